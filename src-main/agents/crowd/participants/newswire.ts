import { midpoint } from '../../../../shared/market/price.ts';
import { SECOND_MS, within, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import type { SymbolView } from '../../../market/symbol-view.ts';
import type { ConsensusMemory } from '../consensus.ts';
import { News, overnight } from '../news.ts';
import { NEVER } from '../alarms.ts';
import { Participant, SESSION } from '../participant.ts';
import type { DayContext } from '../symbol-context.ts';
import type { SymbolStats } from '../symbol-stats.ts';

/** How long clients in a liquid symbol remember a trend. */
const TREND_MS = 240 * SECOND_MS;
/** Outside the session, quotes are at least this many steps wide, and this share of a day's standard deviation. */
const OFF_HOURS_STEPS = 3;
const OFF_HOURS_SHARE = 0.24;

/** Brings the news to the consensus and the headlines to the public, at the same instant. It sends no orders. */
export class Newswire extends Participant<{ lastAt: Time }> {
  readonly hours = { from: BELL.preopen, to: BELL.end };
  protected readonly account = 'principal';
  protected override readonly worksInHalt = true;
  protected memory = { lastAt: 0 };
  private readonly news = new News(this.context.day, this.context.spec, this.context.stats);

  override start(time: Time): void {
    const from = (this.memory.lastAt = Math.max(time, this.hours.from));
    this.tell(0, from);
    this.schedule(this.news.nextAfter(from));
  }

  protected pauseMs(): number {
    return NEVER;
  }

  protected turn(): void {
    const { context, now } = this;
    const surprise = this.news.moveAt(now) / context.stats.volatility;
    const { memory } = context.consensus;
    const weight = (SECOND_MS * Math.min(1, context.stats.pace)) / TREND_MS;
    memory.trend = memory.trend * (1 - weight) + surprise * Math.sqrt(2 * weight);
    this.tell(this.news.changeAt(now), now);
    this.news.publishAt(now, context.day);
    // The quotes change their width on the bell itself.
    const bell = now < BELL.open ? BELL.open : now < BELL.close ? BELL.close : NEVER;
    this.schedule(Math.min(bell, this.news.nextAfter(now)));
  }

  private tell(change: number, now: Time): void {
    const { consensus, stats, spec, view } = this.context;
    const open = within(now, SESSION);
    const offHours = Math.max(
      OFF_HOURS_STEPS,
      Math.round((OFF_HOURS_SHARE * stats.volatility * spec.close) / stats.step),
    );
    consensus.hearNews(
      change,
      now - this.memory.lastAt,
      open ? this.news.width(now) : offHours,
      !open || view.halt !== null,
    );
    this.memory.lastAt = now;
  }
}

/** A new crowd takes the market as it finds it; before the open, an empty one has moved overnight. */
export function firstConsensus(day: DayContext, view: SymbolView, stats: SymbolStats): ConsensusMemory {
  const { bid, ask } = view.nbbo;
  const calm = { slow: 0, fast: 0, lasting: 0, centre: 0, spread: 0, step: stats.step, trend: 0 };
  if (bid !== null && ask !== null) return { ...calm, news: midpoint(bid, ask) };
  if (day.start >= BELL.open) return { ...calm, news: view.last };
  const { change, headlines } = overnight(day.setup, day.plan, view.spec, stats);
  for (const headline of headlines) day.publish(headline);
  return { ...calm, news: view.last + view.spec.close * change };
}
