import { asPrice, midpoint, tickSize } from '../../../../shared/market/price.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import type { SymbolView } from '../../../market/symbol-view.ts';
import { characterOf } from '../character.ts';
import type { ConsensusMemory } from '../consensus.ts';
import { busyness, SESSION_MS } from '../day-plan.ts';
import { Participant } from '../participant.ts';
import type { Day } from '../pit.ts';
import type { Random } from '../random.ts';

const JUMP_CHANCE = 0.03;
const JUMP_SIZE = 5;
/** Keeps the variance of a day the same with jumps as without. */
const JUMP_SCALE = 1 / Math.sqrt(1 - JUMP_CHANCE + JUMP_CHANCE * JUMP_SIZE * JUMP_SIZE);

interface Memory {
  lastAt: Time | null;
  /** A spell is a stretch of the day with its own nervousness and trend. */
  spellEnds: Time;
  nervousness: number;
  trend: number;
}

/** The world outside, which everyone sees at once: the symbol's own news, and the market as a whole. */
export class News extends Participant<Memory> {
  readonly hours = { from: BELL.preopen, to: BELL.end };
  protected readonly account = 'principal';
  protected memory: Memory = { lastAt: null, spellEnds: 0, nervousness: 1, trend: 0 };

  protected pauseMs(time: Time): number {
    return 1_200 / Math.sqrt(this.pit.pace * busyness(time));
  }

  protected turn(): void {
    const { memory, now } = this;
    const { random, character, consensus } = this.pit;
    const { plan } = this.pit.day;
    if (now >= memory.spellEnds) {
      memory.spellEnds = now + random.integer(3, 25) * MINUTE_MS;
      memory.nervousness = random.between(0.5, 1.4);
      memory.trend = 2.5 * random.bell();
    }
    const lastAt = memory.lastAt ?? now;
    memory.lastAt = now;
    const shareOfDay = (busyness(lastAt) * (now - lastAt)) / SESSION_MS;
    const surprise = random.bell() * JUMP_SCALE * (random.chance(JUMP_CHANCE) ? JUMP_SIZE : 1);
    const own = memory.nervousness * surprise * Math.sqrt(shareOfDay) + memory.trend * shareOfDay;
    const market = plan.index(now) - plan.index(lastAt);
    const change = own * character.ownVolatility + market * character.marketVolatility;
    consensus.hearNews(change * plan.temper.volatility, now - lastAt);
  }
}

/** A new crowd takes the market as it finds it; before the open, an empty one has moved overnight. */
export function firstConsensus(day: Day, view: SymbolView, random: Random): ConsensusMemory {
  const { bid, ask } = view.nbbo;
  const { close } = view.spec;
  if (bid !== null && ask !== null) return { lasting: midpoint(bid, ask) / close, passing: 0 };
  const overnight = day.start < BELL.open ? overnightMove(day, view, random) : 0;
  return { lasting: view.last / close + overnight, passing: 0 };
}

function overnightMove({ plan, setup }: Day, { spec }: SymbolView, random: Random): number {
  const { gap, temper } = plan;
  const volatility = characterOf(spec).ownVolatility * temper.volatility;
  const ordinary = 0.25 * volatility * random.bell();
  if (!gap) return ordinary;
  if (!gap.symbols.includes(spec.name)) return ordinary + gap.sign * random.between(0.01, 0.025);
  const tick = tickSize(asPrice(2 * spec.close)) / spec.close;
  const band = Math.max(setup.settings['open-band-percent'] / 100, setup.settings['open-band-ticks'] * tick);
  // Far enough out that the pre-open's news cannot bring it back.
  const size = band + random.between(0.02, 0.04) + volatility + 3 * tick;
  return size < 0.5 ? gap.sign * size : size * 1.2;
}
