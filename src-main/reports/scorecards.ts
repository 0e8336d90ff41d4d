import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import { appointmentOn, rolesOn, type Appointment, type MakerPlan } from '../../shared/market/makers.ts';
import type { Time } from '../../shared/market/time.ts';
import { hasMakerProgram } from '../../shared/market/venues.ts';
import type { MakerDay } from '../../shared/reports/scorecard.ts';
import type { MarketReading } from './followed-market.ts';
import { MakerBook } from './maker-book.ts';
import { MakerTerm } from './maker-term.ts';

/** What the member has on one symbol, maker or not, since a role can be taken at any time. */
interface Holding {
  readonly symbol: string;
  readonly book: MakerBook;
  position: number;
  shares: number;
  active: number;
  dealer: boolean;
  term: MakerTerm | null;
}

/** The member's scorecards. Being a symbol's odd-lot dealer is holding its first role, whether the plan says so or not. */
export class Scorecards {
  private readonly market: MarketReading;
  private readonly member: number;
  private plan: MakerPlan;
  private waiting: Appointment[] = [];
  private readonly holdings = new Map<string, Holding>();
  private readonly changed = new Set<Holding>();

  constructor(market: MarketReading, member: number, plan: MakerPlan) {
    this.market = market;
    this.member = member;
    this.plan = plan;
    for (const { name: symbol, dealer } of market.setup.symbols) {
      const book = new MakerBook(market, symbol);
      const holding = { symbol, book, position: 0, shares: 0, active: 0, dealer: dealer === member, term: null };
      this.holdings.set(symbol, holding);
      if (holding.dealer) this.begin(holding, 0);
    }
    this.follow(plan);
  }

  /** When a planned role next begins. */
  get nextDue(): Time {
    return this.waiting[0]?.from ?? Infinity;
  }

  /** Whether another plan differs only in roles that have yet to begin, so that nothing counted so far changes. */
  canFollow(plan: MakerPlan): boolean {
    const settled = ({ appointments, levels }: MakerPlan): string =>
      JSON.stringify([
        levels,
        appointments.filter(({ symbol, from }) => from < this.market.time || this.holdings.get(symbol)?.term),
      ]);
    return settled(plan) === settled(this.plan);
  }

  follow(plan: MakerPlan): void {
    this.plan = plan;
    // A symbol's first role begins with the market's own `appointed` event; only a further maker's has none.
    this.waiting = plan.appointments
      .filter(
        ({ symbol, role }) =>
          this.holdings.get(symbol)?.term === null && role !== rolesOn(this.market.view(symbol).spec)[0],
      )
      .sort((a, b) => a.from - b.from);
  }

  apply(event: MarketEvent): void {
    const holding = this.holdings.get(event.symbol);
    if (!holding) return;
    const term = holding.term?.active ? holding.term : null;
    switch (event.type) {
      case 'accepted':
        if (
          event.request.broker === this.member &&
          (event.request.venue === 'smart' || hasMakerProgram(event.request.venue))
        )
          holding.book.add(event.id);
        break;
      case 'trade':
        term?.trade(event);
        this.trade(holding, event);
        break;
      case 'auction':
        term?.auction(event);
        break;
      case 'phase':
        this.changed.add(holding);
        break;
      case 'appointed':
        if (event.broker === this.member) this.begin(holding, event.time);
        else if (term && holding.dealer) term.active = false;
        holding.dealer = event.broker === this.member;
        this.changed.add(holding);
        break;
      default:
        if (
          'id' in event &&
          holding.book.touch(event.id, event.type === 'rejected' || ('left' in event && event.left === 0))
        )
          this.changed.add(holding);
    }
  }

  /** Reads the quotes that have changed. Called whenever the market has come to rest. */
  settle(): void {
    const { time } = this.market;
    while (this.nextDue <= time) {
      const holding = this.holdings.get(this.waiting.shift()?.symbol ?? '');
      if (holding && !holding.term) this.begin(holding, time);
    }
    if (this.changed.size === 0) return;
    for (const holding of this.changed) {
      const { term, symbol, position } = holding;
      if (!term) continue;
      const owed = term.active && this.market.view(symbol).phase('alpha') === 'continuous';
      const waived = term.appointment.offerWaived && position < term.presence.minimumSize;
      term.presence.show(time, holding.book.ladder, owed, waived);
    }
    this.changed.clear();
  }

  report(): MakerDay {
    const holdings = [...this.holdings.values()];
    return {
      scorecards: holdings.flatMap(({ term }) => (term ? [term.scorecard()] : [])),
      traded: holdings
        .filter(({ shares }) => shares > 0)
        .map(({ symbol, shares, active }) => ({ symbol, shares, active })),
    };
  }

  private begin(holding: Holding, from: Time): void {
    const planned = this.plan.appointments.find((each) => each.symbol === holding.symbol && each.from <= from);
    const appointment = { ...(planned ?? appointmentOn(this.market.view(holding.symbol).spec)), from };
    holding.term ??= new MakerTerm(this.market, this.member, appointment, this.plan.levels);
    holding.term.active = true;
    this.changed.add(holding);
  }

  private trade(holding: Holding, trade: Trade): void {
    for (const role of ['buyer', 'seller'] as const) {
      const { broker, id, left } = trade[role];
      if (broker !== this.member) continue;
      holding.position += role === 'buyer' ? trade.quantity : -trade.quantity;
      holding.book.touch(id, left === 0);
      this.changed.add(holding);
      if (!hasMakerProgram(trade.venue)) continue;
      holding.shares += trade.quantity;
      if (trade.taker === role) holding.active += trade.quantity;
    }
  }
}
