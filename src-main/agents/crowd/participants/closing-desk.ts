import type { Instructions } from '../../../../shared/market/orders.ts';
import { clock, MINUTE_MS, type Hours, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { AuctionDesk } from './auction-desk.ts';

export const CLOSING_FROM = clock(15, 15);
/** It withdraws a side that the price has run through by this share of a day's standard deviation. */
const MOST_STALE = 0.1;
/** Of the day's volume. */
const INDEX_IMBALANCE = 0.08;
const LAST_OFFSET_MS = MINUTE_MS;

/** Index funds' MOC orders, and the limit orders that meet an imbalance. */
export class ClosingDesk extends AuctionDesk {
  protected readonly venue = this.context.spec.listing;
  readonly hours: Hours = {
    from: CLOSING_FROM,
    to: this.context.view.traits(this.venue).closingAuction ?? BELL.close,
  };
  protected readonly bell: Time = BELL.close;
  protected readonly atMarket: Instructions = { duration: 'moc' };
  protected readonly atLimit = this.atMarket;
  private readonly indexFlow = this.context.day.plan.indexFlows.get(this.context.spec.name) ?? 0;
  protected readonly dayShare = this.indexFlow === 0 ? 0.085 : 0.45;
  protected readonly depthShare = 1;

  protected pauseMs(time: Time): number {
    return 1_000 + Math.max(0, BELL.close - time) / 40;
  }

  protected turn(): void {
    if (!this.takesOrders()) return;
    this.priceLadder();
    this.sendMarketOrders(this.unmetFlow(0));
  }

  /** Others meet the funds' net orders once the imbalance is published, so that none is left as a gift at the close. */
  protected unmetFlow(usualShare: number, published = BELL.xMocEntry): number {
    const { now, bell, indexFlow, context } = this;
    const left = Math.max(0, Math.min(1, (bell - LAST_OFFSET_MS - now) / (bell - LAST_OFFSET_MS - published)));
    return left * context.stats.volume * (indexFlow * INDEX_IMBALANCE + usualShare);
  }

  /** TSX takes only cancels between the bell and its auction, while the price moves on elsewhere. */
  protected override react(): void {
    const { consensus, stats } = this.context;
    if (this.takesOrders()) return this.priceLadder();
    const move = consensus.centre - this.memory.centre;
    if (Math.abs(move) <= Math.max(2 * consensus.step, MOST_STALE * stats.volatility * consensus.centre)) return;
    for (const order of this.orders) if (order.side === (move > 0 ? 'ask' : 'bid')) this.own.cancel(order);
  }

  protected takesOrders(): boolean {
    const { context, venue } = this;
    return context.isTrading(venue) && !context.arrivesAfter(venue, this.now, BELL.close);
  }
}
