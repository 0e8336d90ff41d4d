import type { Instructions } from '../../../../shared/market/orders.ts';
import { clock, type Time } from '../../../../shared/market/time.ts';
import { BELL, traitsOf } from '../../../../shared/market/venues.ts';
import { AuctionDesk } from './auction-desk.ts';

/** It withdraws a side that the price has run through by this share of a day's standard deviation. */
const MOST_STALE = 0.1;

/** Index funds' MOC orders, and the limit orders that meet an imbalance. */
export class ClosingDesk extends AuctionDesk {
  protected readonly venue = this.context.spec.listing;
  readonly hours = {
    from: clock(15, 15),
    to: traitsOf(this.venue, this.context.switches).closingAuction ?? BELL.close,
  };
  protected readonly bell = BELL.close;
  protected readonly atMarket: Instructions = { duration: 'moc' };
  protected readonly atLimit = this.atMarket;
  protected readonly dayShare = 0.085;
  protected readonly depthShare = 1;

  protected pauseMs(time: Time): number {
    return 1_000 + Math.max(0, BELL.close - time) / 40;
  }

  protected turn(): void {
    if (this.takesOrders()) this.feed();
  }

  /** TSX takes only cancels between the bell and its auction, while the price moves on elsewhere. */
  protected override react(): void {
    const { consensus, stats } = this.context;
    if (this.takesOrders()) return this.priceLadder();
    const move = consensus.centre - this.memory.centre;
    if (Math.abs(move) <= Math.max(2 * consensus.step, MOST_STALE * stats.volatility * consensus.centre)) return;
    for (const order of this.orders) if (order.side === (move > 0 ? 'ask' : 'bid')) this.cancel(order);
  }

  private takesOrders(): boolean {
    const { context, venue } = this;
    return context.isTrading(venue) && !context.arrivesAfter(venue, this.now, BELL.close);
  }
}
