import type { Halt } from '../../shared/market/commands.ts';
import type { SymbolHalt } from '../../shared/market/quotes.ts';
import type { Reason } from '../../shared/market/reasons.ts';
import { removeFromBook } from './books/book.ts';
import type { SymbolState } from './symbol-state.ts';
import type { Venues } from './venues/index.ts';
import type { TradingVenue } from './venues/trading-venue.ts';

/** Halts of one venue (`session.halt`) and of the whole symbol (`halt.regulatory`). */
export class Halts {
  private readonly state: SymbolState;
  private readonly venues: Venues;
  private readonly enabled: readonly TradingVenue[];

  constructor(state: SymbolState, venues: Venues, enabled: readonly TradingVenue[]) {
    this.state = state;
    this.venues = venues;
    this.enabled = enabled;
  }

  /** Carries out an operator's command, or says why not. */
  operate({ type, venue: name }: Halt): Reason | null {
    const { halt, now } = this.state;
    if (name !== 'all') {
      const venue = this.venues[name];
      if (halt) return { rule: 'halt.regulatory', halted: true };
      return venue.setHalted(type === 'halt') ? null : { rule: 'session.halt', venue: name, phase: venue.phase };
    }
    if (type === 'halt' ? halt?.until === null : !halt) return { rule: 'halt.regulatory', halted: halt !== null };
    if (type === 'halt') this.begin({ rule: 'halt.regulatory', since: halt?.since ?? now, until: null });
    else this.end();
    return null;
  }

  /** `control.breaker`: begins the halt that a trade has called for. */
  checkBreaker(): void {
    const breaker = this.state.controls?.breaker;
    const halt = breaker?.tripped;
    if (!halt?.until || !breaker) return;
    breaker.tripped = null;
    this.state.schedule(halt.until, { kind: 'reopen' });
    this.begin(halt);
  }

  /** An operator may have ended the breaker's halt, or made it one of their own. */
  reopenOnTimer(): void {
    if (this.state.halt?.until === this.state.now) this.end();
  }

  private begin(halt: SymbolHalt): void {
    this.state.halt = halt;
    for (const venue of this.enabled) venue.followHalt(halt.rule);
  }

  /** The listing market reopens and the others resume. What waited for 09:30 then follows in `open.sequence`. */
  private end(): void {
    const { state, venues } = this;
    state.controls?.breaker?.noteHaltEnd(state.now);
    venues[state.spec.listing].reopen();
    for (const venue of this.enabled) venue.followHalt('halt.regulatory');
    venues.omega.followListingMarket();
    venues.alpha.openIfDue();
    for (const { id, print } of state.waitingStops) {
      const part = state.orders.get(id)?.board;
      if (!part?.level || venues[part.venue].phase !== 'continuous') continue;
      removeFromBook(part);
      state.triggered.push({ part, print });
    }
    state.waitingStops = [];
  }
}
