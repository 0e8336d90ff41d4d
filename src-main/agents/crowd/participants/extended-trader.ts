import type { BookSide } from '../../../../shared/market/orders.ts';
import { ceilToTick, isOnTick } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { Participant, type Trigger } from '../participant.ts';
import { keenerBy } from '../prices.ts';

const PATIENCE_MS = 90_000;

/** Clients who missed the close, and trade at its price in the extended session while that price is still fair. */
export class ExtendedTrader extends Participant<null> {
  readonly hours = { from: BELL.extended, to: BELL.end };
  protected readonly account = 'client';
  protected memory = null;

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'move' && this.orders.length > 0) this.wake(time + 1);
  }

  protected pauseMs(): number {
    return 20_000 / Math.sqrt(Math.sqrt(this.context.stats.pace));
  }

  protected turn(): void {
    const { context } = this;
    const { closingPrice } = context.view.level1();
    const venue = context.view.venues().find(({ phase }) => phase === 'extended')?.venue;
    if (closingPrice === null || !venue || context.arrivesAfter(venue, this.now, BELL.end)) return;
    // TSX rounds a closing price between two ticks up, and Alpha takes no order at all.
    if (!isOnTick(closingPrice) && !context.view.traits(venue).moc) return;
    const price = ceilToTick(closingPrice);
    const drawn = context.anySide();
    const side = this.isFair(drawn, price) ? drawn : opposite(drawn);
    this.place(side, context.anySize(1), price, venue, { until: this.now + PATIENCE_MS });
  }

  protected override react(): void {
    for (const order of this.orders) if (!this.isFair(order.side, order.price ?? 0)) this.own.cancel(order);
  }

  private isFair(side: BookSide, price: number): boolean {
    const { centre, step } = this.context.consensus;
    return keenerBy(side, price, centre) <= step;
  }
}
