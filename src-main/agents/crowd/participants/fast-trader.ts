import type { MarketEvent } from '../../../../shared/market/events.ts';
import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL, type LitVenue } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { Participant, type Cue } from '../participant.ts';
import { signOf } from '../prices.ts';

const LATENCY_MS = 1;
const REST_MS = 20;
/** What a quote must give away, in strides, to be worth the fee. */
const LEAST_GAIN = 0.15;
const MOST_CLIPS = 8;
const TAKE: Instructions = { duration: 'fak', opr: 'cancel', anonymous: true };
const TARGETS: readonly LitVenue[] = ['omega', 'chi-x', 'tsx', 'alpha', 'alpha-x'];

/**
 * Picks off quotes that the price has left behind, a millisecond after it moves and so before any maker. Only a speed
 * bump or a Smart Limit gets a quote out of its way. It also unlocks a locked or crossed market.
 */
export class FastTrader extends Participant<{ restsUntil: Time }> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.end };
  protected readonly account = 'principal';
  protected memory = { restsUntil: 0 };

  override notice(cue: Cue, time: Time, event: MarketEvent | null): void {
    if (event?.type === 'quote') {
      const { bid, ask } = event.nbbo;
      const locked = bid !== null && ask !== null && bid >= ask;
      if (!locked && !this.isStale('ask', bid, false) && !this.isStale('bid', ask, false)) return;
    } else if (cue === 'phase') return;
    this.wake(Math.max(time + LATENCY_MS, this.memory.restsUntil));
  }

  /** A quote on an unprotected book changes no NBBO, so it also looks of its own accord. */
  protected pauseMs(): number {
    return 5_000;
  }

  protected turn(): void {
    this.react();
  }

  protected override react(): void {
    const { bid, ask } = this.pit.view.nbbo;
    const locked = bid !== null && ask !== null && bid >= ask;
    this.strike('bid', locked);
    this.strike('ask', locked);
  }

  private strike(side: BookSide, locked: boolean): void {
    const { pit, now } = this;
    const far = opposite(side);
    for (const venue of TARGETS) {
      if (!this.isStale(side, pit.view.best(venue, far), locked)) continue;
      if (!pit.isTrading(venue) || pit.arrivesAfter(venue, now, BELL.close)) continue;
      const stale = pit.view.depth(venue, far, 'board', 5).filter(({ price }) => this.isStale(side, price, locked));
      const shown = stale.reduce((sum, quote) => sum + quote.size, 0);
      this.memory.restsUntil = now + REST_MS;
      this.place(side, Math.min(shown, MOST_CLIPS * pit.character.clip), stale.at(-1)?.price ?? null, venue, TAKE);
    }
  }

  private isStale(side: BookSide, quoted: Price | null, locked: boolean): boolean {
    const { price, stride } = this.pit.consensus;
    return quoted !== null && signOf(side) * (price - quoted) >= (locked ? 0 : LEAST_GAIN * stride);
  }
}
