import type { Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type ListingMarket } from '../../../../shared/market/venues.ts';
import { NEVER, PLAIN, type Firm } from '../participant.ts';
import { AuctionDesk } from './auction-desk.ts';

/** Builds one venue's opening auction, faster as 09:30 nears, and goes on while the opening is delayed. */
export class OpeningDesk extends AuctionDesk {
  readonly hours = { from: BELL.preopen, to: BELL.close };
  protected readonly venue: ListingMarket;
  protected readonly atMarket: Instructions = { duration: 'moo' };
  protected readonly atLimit: Instructions = { duration: 'loo' };
  protected readonly bell = BELL.open;
  protected readonly dayShare: number;
  protected readonly depthShare: number;

  constructor(firm: Firm, venue: ListingMarket) {
    super(firm);
    this.venue = venue;
    this.depthShare = venue === firm.context.spec.listing ? 0.8 : 0.2;
    this.dayShare = 0.02 * this.depthShare;
  }

  protected pauseMs(time: Time): number {
    if (time >= BELL.open) return this.context.view.phase(this.venue) === 'continuous' ? NEVER : 6_000;
    return 1_000 + (BELL.open - time) / 25;
  }

  protected turn(): void {
    const { context, venue, now } = this;
    if (!this.takesOrders()) return;
    this.feed();
    if (venue === context.spec.listing && now < BELL.open && context.random.chance(0.04)) this.sendOlbo();
  }

  protected override react(): void {
    if (this.takesOrders()) this.priceLadder();
  }

  private takesOrders(): boolean {
    const { context, venue, now } = this;
    const phase = context.view.phase(venue);
    if (phase === 'preopen') return !context.arrivesAfter(venue, now, BELL.open);
    // An order that reached a delayed book late, through a speed bump, would find it open.
    return phase === 'delayed' && context.switches['live-opening'] && !context.arrivesAfter(venue, now, now);
  }

  private sendOlbo(): void {
    const { context } = this;
    if (!context.switches['omega-2013'] || !context.isTrading('omega')) return;
    const side = context.anySide();
    this.place(side, context.anySize(1), context.pegLimit(side), 'omega', PLAIN, 'olbo');
  }
}
