import type { Command } from '../../shared/market/commands.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { FeeSchedule } from '../../shared/market/fees.ts';
import { DEFAULT_MAKER_PLAN } from '../../shared/market/makers.ts';
import type { OrderRequest } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import type { DayReport } from '../../shared/reports/day-report.ts';
import type { MeasuredFill } from '../../shared/reports/quality.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { Benchmarks } from './benchmarks.ts';
import { FollowedMarket } from './followed-market.ts';
import { ExecutionQuality } from './quality.ts';
import { Scorecards } from './scorecards.ts';
import { Surveillance } from './surveillance.ts';

const RECENT_ORDERS = 50;

/** Whose alerts are wanted. The member's alone need only its own symbols, each from its first order there. */
export type Alerts = 'all' | 'own';

/** Every report on a day from one replay, which can go on from where it stopped as a live day grows. */
export class Analysis {
  /** The member's latest orders, the newest first. */
  recentOrders: readonly OrderRequest[] = [];
  readonly benchmarks: Benchmarks;
  private readonly member: number;
  private readonly market: FollowedMarket;
  private readonly quality: ExecutionQuality;
  private readonly scorecards: Scorecards;
  private readonly surveillance: Surveillance;
  private position = 0;

  constructor({ setup, member, makers = DEFAULT_MAKER_PLAN }: DayRecord, alerts: Alerts = 'all') {
    const followed = setup.symbols.filter(({ dealer }) => alerts === 'all' || dealer === member);
    this.member = member;
    this.market = new FollowedMarket(
      setup,
      followed.map(({ name }) => name),
    );
    this.quality = new ExecutionQuality(this.market, member);
    this.benchmarks = new Benchmarks(member);
    this.scorecards = new Scorecards(this.market, member, makers);
    this.surveillance = new Surveillance(setup, alerts === 'all' ? null : member, member);
  }

  /** How far the replay has come. */
  get time(): Time {
    return this.market.time;
  }

  /** Whether a later record of the same day can be read from here on. If not, it needs a new analysis. */
  canRead({ end, makers = DEFAULT_MAKER_PLAN }: DayRecord): boolean {
    return end >= this.time && this.scorecards.canFollow(makers);
  }

  *read(record: DayRecord): Work<this> {
    const { end, makers = DEFAULT_MAKER_PLAN } = record;
    const { market } = this;
    for (const { symbol } of makers.appointments) if (!market.follows(symbol)) yield* this.join(record, symbol);
    this.scorecards.follow(makers);
    for (const { time, command, sender } of record.inputs(this.position)) {
      if (time > end) break;
      const followed = !('symbol' in command) || market.follows(command.symbol);
      const own = 'broker' in command && command.broker === this.member;
      const pause = (this.position + 1) % STEPS_BETWEEN_PAUSES === 0;
      if (followed || own || pause) this.runClock(time);
      if (!followed && own) yield* this.join(record, command.symbol);
      // A report on one of the crowd's brokers, whose unnamed orders are many clients'.
      if (own && sender === 'crowd') this.surveillance.oneClient = null;
      if (followed || own) this.submit(command);
      this.position++;
      if (pause) yield;
    }
    this.runClock(end);
    return this;
  }

  report(fees: FeeSchedule = this.market.setup.fees): DayReport {
    this.quality.chargeBy(fees);
    return {
      member: this.member,
      end: this.time,
      quality: this.quality.report(),
      parents: this.benchmarks.summaries(this.time, fees, (symbol) => this.market.view(symbol).level1().closingPrice),
      makers: this.scorecards.report(),
      surveillance: this.surveillance.report(),
    };
  }

  fills(fees: FeeSchedule = this.market.setup.fees): MeasuredFill[] {
    this.quality.chargeBy(fees);
    return this.quality.fills();
  }

  private *join(record: DayRecord, symbol: string): Work<void> {
    const { market } = this;
    const joined = yield* market.join(record, symbol, this.position);
    const { time } = market;
    this.absorb(
      joined.map((name) => ({ type: 'quote', rule: 'quote.nbbo', time, symbol: name, nbbo: market.view(name).nbbo })),
    );
  }

  private submit(command: Command): void {
    this.absorb(this.market.current.submit(command));
    if ((command.type === 'order' || command.type === 'cross') && command.broker === this.member)
      this.recentOrders = [command, ...this.recentOrders.slice(0, RECENT_ORDERS - 1)];
  }

  /** Stops wherever something is due, since a maker's quote has to be read as it stood then. */
  private runClock(to: Time): void {
    const { scorecards } = this;
    const market = this.market.current;
    do this.absorb(market.advanceTo(Math.max(market.time, Math.min(to, market.nextDue, scorecards.nextDue))));
    while (market.time < to);
  }

  private absorb(events: readonly MarketEvent[]): void {
    for (const event of events) {
      this.quality.apply(event);
      this.benchmarks.apply(event);
      this.scorecards.apply(event);
      this.surveillance.apply(event);
    }
    this.scorecards.settle();
  }
}

export function analyse(record: DayRecord, alerts: Alerts = 'all'): Work<Analysis> {
  return new Analysis(record, alerts).read(record);
}
