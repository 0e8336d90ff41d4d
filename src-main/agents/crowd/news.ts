import { ISSUER_SUBJECTS, MARKET_SUBJECTS, type Announcement, type Headline } from '../../../shared/market/news.ts';
import { asPrice, tickSize } from '../../../shared/market/price.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import { clock, MINUTE_MS, SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { busyness, SESSION_MS, type DayPlan } from './day-plan.ts';
import { Random, streamOf } from './random.ts';
import type { DayContext } from './symbol-context.ts';
import type { SymbolStats } from './symbol-stats.ts';

/** A headline, and its move in daily standard deviations. */
interface Story extends Headline {
  readonly size: number;
}

const STORY_HOURS = { from: clock(9, 50), to: clock(15, 30) };
/** As a share of the price. After a larger jump, a marketplace threshold could keep the symbol from trading again. */
const LARGEST_STORY = 0.07;
const MARKET_STORIES = 0.5;
/** Quotes are twice as wide for this long after a headline, and after the opening bell. */
const AFTER_STORY_MS = 3 * MINUTE_MS;
const AFTER_OPEN_MS = 13 * MINUTE_MS;
const SPELL_MS = 10 * MINUTE_MS;
const JUMP_CHANCE = 0.005;
const JUMP_SIZE = 7;
/** Brings a day's variance to one, with its jumps, its busy hours and its headlines. */
const VARIANCE = 0.62;

function storiesOf(seed: number, symbol: string | null, average: number): Story[] {
  const random = new Random(streamOf(seed, `headlines ${symbol ?? ''}`));
  const stories = Array.from({ length: 4 }, (): Story | null => {
    const [happens, good] = [random.chance(average / 4), random.chance(0.5)];
    const time = random.integer(STORY_HOURS.from, STORY_HOURS.to);
    const subject = random.pick(symbol === null ? MARKET_SUBJECTS : ISSUER_SUBJECTS);
    const size = (good ? 1 : -1) * random.between(0.35, 0.7);
    return happens ? { time, symbol, subject, good, size } : null;
  });
  return stories.filter((story) => story !== null);
}

function announced(seed: number, { time, symbol }: Announcement): Story {
  const random = new Random(streamOf(seed, `announcement ${symbol}`), time);
  const good = random.chance(0.5);
  return { time, symbol, subject: 'results', good, size: (good ? 1 : -1) * random.between(0.5, 0.7) };
}

/** One stream's surprise in each second, with variance about 1, in calm and nervous spells. It has no drift to trade on. */
class Surprises {
  private readonly stream: number;
  private readonly random = new Random(0);
  private spell = -1;
  private nervousness = 0;
  private second = -1;
  private surprise = 0;

  constructor(stream: number) {
    this.stream = stream;
  }

  at(second: number): number {
    if (second === this.second) return this.surprise;
    const { random, stream } = this;
    const spell = Math.floor((second * SECOND_MS) / SPELL_MS);
    if (spell !== this.spell) this.nervousness = random.seed(~stream, spell).between(0.6, 1.35);
    this.spell = spell;
    this.second = second;
    random.seed(stream, second);
    return (this.surprise =
      this.nervousness * (random.chance(JUMP_CHANCE) ? JUMP_SIZE * random.sign() : random.bell()));
  }
}

/** The market's own news, which every symbol shares. */
export class MarketNews {
  readonly stories: readonly Story[];
  readonly surprises: Surprises;

  constructor({ seed }: MarketSetup, { scale }: DayPlan) {
    this.surprises = new Surprises(streamOf(seed, 'the index'));
    this.stories = storiesOf(seed, null, MARKET_STORIES * scale.headlines);
  }
}

/** One symbol's news. It follows from the seed and the time alone, so every branch of a day meets the same. */
export class News {
  /** Its own and the market's, with their moves as shares of the price. */
  private readonly stories: readonly Story[];
  private readonly market: MarketNews;
  private readonly stats: SymbolStats;
  private readonly surprises: Surprises;
  private readonly stream: number;
  private readonly random = new Random(0);
  /** The instant of the latest second that was asked about. */
  private instant: Time = -SECOND_MS;

  constructor(day: DayContext, spec: SymbolSpec, stats: SymbolStats) {
    const { plan, marketNews: market, announcements = [] } = day;
    const { seed } = day.setup;
    // An index fund has no issuer's news.
    const own = spec.kind === 'etf' ? [] : storiesOf(seed, spec.name, plan.scale.headlines);
    for (const each of announcements) if (each.symbol === spec.name) own.push(announced(seed, each));
    this.stories = [
      ...own.map((story) => ({
        ...story,
        size: Math.max(-LARGEST_STORY, Math.min(LARGEST_STORY, story.size * stats.ownVolatility)),
      })),
      ...plan.stories.filter(({ symbol }) => symbol === spec.name),
      ...market.stories.map((story) => ({ ...story, size: story.size * stats.marketVolatility })),
    ];
    this.market = market;
    this.stats = stats;
    this.stream = streamOf(seed, `news ${spec.name}`);
    this.surprises = new Surprises(this.stream);
  }

  /** News comes once a second, at an instant that cannot be foreseen, and with every headline. */
  nextAfter(time: Time): Time {
    const second = Math.floor(time / SECOND_MS);
    let next = this.instantIn(second);
    if (next <= time) next = this.instantIn(second + 1);
    for (const story of this.stories) if (story.time > time && story.time < next) next = story.time;
    return next;
  }

  /** How many times their usual width the quotes have in the session. The price is that much more nervous too. */
  width(time: Time): number {
    if (time < BELL.open + AFTER_OPEN_MS) return 2;
    for (const story of this.stories) if (time >= story.time && time < story.time + AFTER_STORY_MS) return 2;
    return 1;
  }

  /** The plain surprise at one of the times of `nextAfter`, as a share of the price over a whole day. */
  moveAt(time: Time): number {
    const { stats, market } = this;
    const second = Math.floor(time / SECOND_MS);
    if (this.instantIn(second) !== time) return 0;
    return this.surprises.at(second) * stats.ownVolatility + market.surprises.at(second) * stats.marketVolatility;
  }

  /** What that surprise and any headline do to the price, as a share of it. */
  changeAt(time: Time): number {
    const width = time < BELL.open ? 1 : this.width(time);
    let change = this.moveAt(time) * Math.sqrt((VARIANCE * busyness(time) * width * SECOND_MS) / SESSION_MS);
    for (const story of this.stories) if (story.time === time) change += story.size;
    return change;
  }

  publishAt(now: Time, day: DayContext): void {
    for (const { time, symbol, subject, good } of this.stories)
      if (time === now) day.publish({ time, symbol, subject, good });
  }

  private instantIn(second: number): Time {
    const start = second * SECOND_MS;
    if (this.instant < start || this.instant >= start + SECOND_MS)
      this.instant = start + this.random.seed(this.stream + 1, second).integer(0, SECOND_MS - 1);
    return this.instant;
  }
}

/** The move since the previous close, as a share of it, and the headlines that tell of it on a gap day. */
export function overnight(
  { seed, settings }: MarketSetup,
  { gap }: DayPlan,
  spec: SymbolSpec,
  { ownVolatility }: SymbolStats,
): { change: number; headlines: readonly Headline[] } {
  const random = new Random(streamOf(seed, `overnight ${spec.name}`));
  const ordinary = 0.25 * ownVolatility * random.bell();
  if (!gap) return { change: ordinary, headlines: [] };
  const overseas: Headline = { time: BELL.preopen, symbol: null, subject: 'overseas', good: gap.sign > 0 };
  if (!gap.symbols.includes(spec.name))
    return { change: ordinary + gap.sign * random.between(0.01, 0.025), headlines: [overseas] };
  const tick = tickSize(asPrice(2 * spec.close)) / spec.close;
  const band = Math.max(settings['open-band-percent'] / 100, settings['open-band-ticks'] * tick);
  // Far enough out that the pre-open's news cannot bring it back.
  const size = band + random.between(0.02, 0.04) + ownVolatility + 3 * tick;
  const change = size < 0.5 ? gap.sign * size : size * 1.2;
  const own: Headline = { ...overseas, symbol: spec.name, subject: 'results', good: change > 0 };
  return { change, headlines: spec.kind === 'etf' ? [overseas] : [overseas, own] };
}
