import type { Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type ListingMarket } from '../../../../shared/market/venues.ts';
import { NEVER, PLAIN, type Seat } from '../participant.ts';
import { AuctionDesk } from './auction-desk.ts';

/** Builds one venue's opening auction, faster as 09:30 nears, and goes on while the opening is delayed. */
export class OpeningDesk extends AuctionDesk {
  readonly hours = { from: BELL.preopen, to: BELL.close };
  protected readonly venue: ListingMarket;
  protected readonly atMarket: Instructions = { duration: 'moo' };
  protected readonly atLimit: Instructions = { duration: 'loo' };
  protected readonly clips: number;

  constructor(seat: Seat, venue: ListingMarket) {
    super(seat);
    const { spec, character } = seat.pit;
    this.venue = venue;
    this.clips = (venue === spec.listing ? 1 : 0.25) * (2 + 8 * character.pace);
  }

  protected pauseMs(time: Time): number {
    if (time >= BELL.open) return this.pit.view.phase(this.venue) === 'continuous' ? NEVER : 6_000;
    return (1_000 + (BELL.open - time) / 25) / Math.sqrt(Math.min(1, this.pit.character.pace));
  }

  protected turn(): void {
    const { pit, venue, now } = this;
    const phase = pit.view.phase(venue);
    if (phase === 'preopen' ? pit.arrivesAfter(venue, now, BELL.open) : phase !== 'delayed') return;
    // An order that reached a delayed book late, through a speed bump, would find it open.
    if (phase === 'delayed' && (!pit.switches['live-opening'] || pit.arrivesAfter(venue, now, now))) return;
    this.feed();
    if (venue === pit.spec.listing && now < BELL.open && pit.random.chance(0.04)) this.sendOlbo();
  }

  private sendOlbo(): void {
    const { pit } = this;
    if (!pit.switches['omega-2013'] || !pit.isTrading('omega')) return;
    const side = pit.anySide();
    this.place(side, pit.anySize(1), pit.priceBehind(side, -2), 'omega', PLAIN, 'olbo');
  }
}
