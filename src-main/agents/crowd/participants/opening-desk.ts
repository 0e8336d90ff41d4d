import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type ListingMarket } from '../../../../shared/market/venues.ts';
import { NEVER } from '../alarms.ts';
import { PLAIN, type Firm, type Trigger } from '../participant.ts';
import { behind } from '../prices.ts';
import { AuctionDesk, type Interest } from './auction-desk.ts';

/** Builds one venue's opening auction, faster as 09:30 nears, and again while it is delayed or the symbol is halted. */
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

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'phase' && this.isReopening) this.wake(time + 1);
    else super.notice(trigger, time);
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
    if (!this.takesOrders()) return;
    if (this.orders.length > 0) return this.priceLadder();
    this.feed();
    this.schedule(this.now + this.pauseMs(this.now));
  }

  /**
   * Of prices that trade as much, the one nearest the reference wins. Beyond a limit that is only partly filled, that
   * would delay TSX's opening (`tsx.guarantee`), so a lot one tick behind each limit keeps the price on it.
   */
  protected override ladderOn(side: BookSide): Interest[] {
    const { switches, view } = this.context;
    const ladder = super.ladderOn(side);
    if (!switches['tsx-2024']) return ladder;
    return [...ladder, ...ladder.map(({ price }) => ({ price: behind(side, price, 1), quantity: view.boardLot }))];
  }

  private get isReopening(): boolean {
    const { view, spec } = this.context;
    return view.halt !== null && this.venue === spec.listing;
  }

  private takesOrders(): boolean {
    const { context, venue, now } = this;
    const phase = context.view.phase(venue);
    if (context.view.halt) return this.isReopening && phase === 'halted';
    if (phase === 'preopen') return !context.arrivesAfter(venue, now, BELL.open);
    // An order that reached a delayed book late, through a speed bump, would find it open.
    return phase === 'delayed' && context.switches['live-opening'] && !context.arrivesAfter(venue, now, now);
  }

  private sendOlbo(): void {
    const { context } = this;
    if (!context.takesOmegaAuctionOrders) return;
    const side = context.anySide();
    this.place(side, context.anySize(1), context.pegLimit(side), 'omega', PLAIN, 'olbo');
  }
}
