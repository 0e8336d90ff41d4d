import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { isLive } from '../own-orders.ts';
import { Participant, type Trigger } from '../participant.ts';
import { behind, keenerBy } from '../prices.ts';

const LATENCY_MS = 250;
const POST_ONLY: Instructions = { postOnly: true, anonymous: true };

/** Steps a tick ahead of whoever steps ahead of the makers in a wide spread, for as long as that price is worth having. */
export class QuoteImprover extends Participant<null> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'principal';
  protected memory = null;

  override notice(trigger: Trigger, time: Time): void {
    const stirred = trigger === 'quote' ? (this.priceFor('bid') ?? this.priceFor('ask')) : this.orders[0];
    if (stirred) this.wake(time + LATENCY_MS);
  }

  protected pauseMs(): number {
    return this.orders.length > 0 ? 5_000 : 60_000;
  }

  /** Withdrawing shows whether the other order is still there. */
  protected turn(): void {
    this.own.cancelAll();
    this.react();
  }

  protected override react(): void {
    const { context, now } = this;
    for (const order of this.orders)
      if (!context.consensus.isWorthQuoting(order.side, order.price ?? 0)) this.own.cancel(order);
    for (const side of ['bid', 'ask'] as const) {
      const price = this.priceFor(side);
      const venue = context.protectedVenue();
      if (!price || !venue) continue;
      for (const order of this.orders) if (order.side === side) this.own.cancel(order);
      this.place(side, context.inLots(context.stats.depth / 2), price, venue, POST_ONLY);
      this.schedule(now + 5_000);
    }
  }

  private priceFor(side: BookSide): Price | null {
    const { view, consensus } = this.context;
    const { bid, ask } = view.nbbo;
    const [near, far] = side === 'bid' ? [bid, ask] : [ask, bid];
    if (near === null || keenerBy(side, near, consensus.best(side)) <= 0) return null;
    if (this.orders.some((order) => order.price === near && isLive(order))) return null;
    const price = behind(side === 'bid' ? 'ask' : 'bid', near, 1);
    return price !== far && consensus.isWorthQuoting(side, price) ? price : null;
  }
}
