import type { BookSide } from '../../../../shared/market/orders.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { isLive, type OwnOrder } from '../own-orders.ts';
import { FAK, Participant, SESSION } from '../participant.ts';
import { keenerBy, shortOf, signOf } from '../prices.ts';

interface Memory {
  /** The position that it is working towards, and when it gives up. */
  target: number;
  deadline: Time;
}

/** Works one large order after another: an iceberg that follows the quote, dark slices, and the odd sweep. */
export class Institution extends Participant<Memory> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory: Memory = { target: 0, deadline: 0 };

  protected pauseMs(time: Time): number {
    return this.flowPause(25_000, time, 90_000);
  }

  protected turn(): void {
    const { context, memory, now } = this;
    const { random } = context;
    if (now >= memory.deadline) {
      this.own.cancelAll();
      memory.target =
        this.position +
        signOf(context.anySide()) * context.inLots(context.stats.volume * 0.004 * (0.3 + random.size()));
      memory.deadline = now + random.integer(8, 30) * MINUTE_MS;
      return;
    }
    const wanted = memory.target - this.position;
    const side = wanted > 0 ? 'bid' : 'ask';
    const working = this.orders.reduce((sum, order) => sum + order.left, 0);
    const spare = Math.abs(wanted) - working;
    const iceberg = this.orders.find(isLive);
    if (iceberg) this.follow(iceberg);
    if (spare < context.view.boardLot) return;
    if (iceberg) this.take(side, Math.min(spare, context.anySize(2, side)));
    else
      this.postIceberg(side, Math.min(spare, context.inLots(Math.min(8 * context.stats.clip, context.stepVolume / 4))));
  }

  private postIceberg(side: BookSide, quantity: number): void {
    const { context } = this;
    const venue = context.anyVenue();
    if (!venue || venue === 'alpha-x' || context.arrivesAfter(venue, this.now, BELL.close)) return;
    const price = shortOf(side, context.priceBehind(side, 0), context.farTouch(side));
    this.place(side, quantity, price, venue, { show: context.stats.clip, anonymous: true });
  }

  private follow(iceberg: OwnOrder): void {
    const { context } = this;
    const { side, price, venue } = iceberg;
    const wanted = shortOf(side, context.priceBehind(side, 0), context.farTouch(side));
    if (price === null || keenerBy(side, wanted, price) < 2 * context.consensus.step) return;
    if (venue !== 'smart' && context.isTrading(venue)) this.own.reprice(iceberg, wanted);
    else this.own.cancel(iceberg);
  }

  private take(side: BookSide, quantity: number): void {
    const { context } = this;
    const far = context.farTouch(side);
    if (far === null || context.clientSide() !== side) return;
    if (context.random.chance(0.3)) {
      if (context.isTrading(context.spec.listing)) this.place(side, quantity, far, 'smart', FAK);
    } else if (context.isTrading('alpha-drk') && !context.arrivesAfter('alpha-drk', this.now, BELL.close))
      this.place(side, quantity, far, 'alpha-drk', FAK);
  }
}
