import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import { appointmentOn, rolesOn, type Appointment, type MakerPlan } from '../../shared/market/makers.ts';
import type { Time } from '../../shared/market/time.ts';
import { hasMakerProgram } from '../../shared/market/venues.ts';
import type { MakerDay } from '../../shared/reports/scorecard.ts';
import type { MarketReading } from './followed-market.ts';
import { MakerBook } from './maker-book.ts';
import { MakerTenure } from './maker-tenure.ts';

/** What the member has on one symbol, maker or not, since a role can be taken at any time. */
interface MemberSymbol {
  readonly symbol: string;
  readonly book: MakerBook;
  position: number;
  shares: number;
  active: number;
  dealer: boolean;
  tenure: MakerTenure | null;
}

/** The member's scorecards. Being a symbol's odd-lot dealer is holding its first role, whether the plan says so or not. */
export class Scorecards {
  private readonly market: MarketReading;
  private readonly member: number;
  private plan: MakerPlan;
  private waiting: Appointment[] = [];
  private readonly symbols = new Map<string, MemberSymbol>();
  private readonly changed = new Set<MemberSymbol>();

  constructor(market: MarketReading, member: number, plan: MakerPlan) {
    this.market = market;
    this.member = member;
    this.plan = plan;
    for (const { name: symbol, dealer } of market.setup.symbols) {
      const book = new MakerBook(market, symbol);
      const own = { symbol, book, position: 0, shares: 0, active: 0, dealer: dealer === member, tenure: null };
      this.symbols.set(symbol, own);
      if (own.dealer) this.begin(own, 0);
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
        appointments.filter(({ symbol, from }) => from < this.market.time || this.symbols.get(symbol)?.tenure),
      ]);
    return settled(plan) === settled(this.plan);
  }

  follow(plan: MakerPlan): void {
    this.plan = plan;
    // A symbol's first role begins with the market's own `appointed` event; only a further maker's has none.
    this.waiting = plan.appointments
      .filter(
        ({ symbol, role }) =>
          this.symbols.get(symbol)?.tenure === null && role !== rolesOn(this.market.view(symbol).spec)[0],
      )
      .sort((a, b) => a.from - b.from);
  }

  apply(event: MarketEvent): void {
    const own = this.symbols.get(event.symbol);
    if (!own) return;
    const tenure = own.tenure?.active ? own.tenure : null;
    switch (event.type) {
      case 'accepted':
        if (
          event.request.broker === this.member &&
          (event.request.venue === 'smart' || hasMakerProgram(event.request.venue))
        )
          own.book.add(event.id);
        break;
      case 'trade':
        tenure?.trade(event);
        this.trade(own, event);
        break;
      case 'auction':
        tenure?.auction(event);
        break;
      case 'phase':
        this.changed.add(own);
        break;
      case 'appointed':
        if (event.broker === this.member) this.begin(own, event.time);
        else if (tenure && own.dealer) tenure.active = false;
        own.dealer = event.broker === this.member;
        this.changed.add(own);
        break;
      default:
        if (
          'id' in event &&
          own.book.touch(event.id, event.type === 'rejected' || ('left' in event && event.left === 0))
        )
          this.changed.add(own);
    }
  }

  /** Reads the quotes that have changed. Called whenever the market has come to rest. */
  settle(): void {
    const { time } = this.market;
    while (this.nextDue <= time) {
      const own = this.symbols.get(this.waiting.shift()?.symbol ?? '');
      if (own && !own.tenure) this.begin(own, time);
    }
    if (this.changed.size === 0) return;
    for (const own of this.changed) {
      const { tenure, symbol, position } = own;
      if (!tenure) continue;
      const owed = tenure.active && this.market.view(symbol).phase('alpha') === 'continuous';
      const waived = tenure.appointment.offerWaived && position < tenure.presence.minimumSize;
      tenure.presence.show(time, own.book.shown, owed, waived);
    }
    this.changed.clear();
  }

  report(): MakerDay {
    const symbols = [...this.symbols.values()];
    return {
      scorecards: symbols.flatMap(({ tenure }) => (tenure ? [tenure.scorecard()] : [])),
      traded: symbols
        .filter(({ shares }) => shares > 0)
        .map(({ symbol, shares, active }) => ({ symbol, shares, active })),
    };
  }

  private begin(own: MemberSymbol, from: Time): void {
    const planned = this.plan.appointments.find((each) => each.symbol === own.symbol && each.from <= from);
    const appointment = { ...(planned ?? appointmentOn(this.market.view(own.symbol).spec)), from };
    own.tenure ??= new MakerTenure(this.market, this.member, appointment, this.plan.levels);
    own.tenure.active = true;
    this.changed.add(own);
  }

  private trade(own: MemberSymbol, trade: Trade): void {
    for (const role of ['buyer', 'seller'] as const) {
      const { broker, id, left } = trade[role];
      if (broker !== this.member) continue;
      own.position += role === 'buyer' ? trade.quantity : -trade.quantity;
      own.book.touch(id, left === 0);
      this.changed.add(own);
      if (!hasMakerProgram(trade.venue)) continue;
      own.shares += trade.quantity;
      if (trade.taker === role) own.active += trade.quantity;
    }
  }
}
