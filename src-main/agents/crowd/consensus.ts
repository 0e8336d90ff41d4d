import type { BookSide } from '../../../shared/market/orders.ts';
import { asPrice, MAX_PRICE, tickSize, type Price } from '../../../shared/market/price.ts';
import { fade, type ImpactCurve, type NetVolume } from './impact.ts';
import { behind, keenerBy } from './prices.ts';

/** Room for a bid below, and for a ladder of offers above. */
const LOWEST = 75;
const HIGHEST = MAX_PRICE * 0.95;
/** On a penny stock, one step is wide enough whatever the hour. */
const WIDEST_SPREAD = 0.03;
/** How far the centre may drift towards a maker's price before the maker moves it, in steps. */
const SLACK = 0.4;
const LEAST_EDGE = 0.2;

export interface ConsensusMemory extends NetVolume {
  /** The price that the news alone gives. */
  news: number;
  /** What the makers centre their quotes on; 0 before the first news. */
  centre: number;
  spread: number;
  step: number;
  /** The recent drift of the news, in standard deviations. Clients follow it, though it foretells nothing. */
  trend: number;
}

/**
 * What the crowd takes a symbol to be worth: the news, moved by the net volume that the crowd has traded with others.
 * Its own trades with itself, and anyone's with themselves, change nothing.
 */
export class Consensus {
  readonly memory: ConsensusMemory;
  value = 0;
  private bid = asPrice(0);
  private ask = asPrice(0);
  private readonly curve: ImpactCurve;
  private readonly usualStep: number;

  constructor(curve: ImpactCurve, step: number, memory: ConsensusMemory) {
    this.curve = curve;
    this.usualStep = step;
    this.memory = memory;
    this.value = this.valueAfter(0);
    this.findBest();
  }

  /** An opinion, so it need not lie on a tick. */
  get centre(): number {
    return this.memory.centre;
  }

  get step(): number {
    return this.memory.step;
  }

  get spread(): number {
    return this.memory.spread;
  }

  /** How far the value has run from the centre without the quotes moving yet, in spreads: from -1 to 1. */
  get lead(): number {
    return (this.value - this.memory.centre) / this.memory.spread;
  }

  /** The makers' best price. It lies on a whole number of steps, so that their queues last from one move to the next. */
  best(side: BookSide): Price {
    return side === 'bid' ? this.bid : this.ask;
  }

  /** Whether a price on this side keeps enough of the spread to pay for the move that its fill would cause. */
  isWorthQuoting(side: BookSide, price: number): boolean {
    return keenerBy(side, this.centre, price) > LEAST_EDGE * this.step;
  }

  /** The value if others bought this many more shares from the crowd. */
  valueAfter(shares: number): number {
    return Math.max(LOWEST, Math.min(HIGHEST, this.memory.news * this.curve.factor(this.memory, shares)));
  }

  /**
   * Quotes stay put until the value is a whole spread away, and are then picked off. That makes the midpoint a random
   * walk, and takes from resting orders what they earn from clients. With `closely`, they follow every step.
   */
  hearNews(change: number, elapsedMs: number, width: number, closely: boolean): void {
    const { memory } = this;
    memory.news = Math.max(LOWEST, Math.min(HIGHEST, memory.news * (1 + change)));
    fade(memory, elapsedMs);
    const value = (this.value = this.valueAfter(0));
    const tick = tickSize(asPrice(Math.max(value, memory.centre)));
    const step = tick * Math.max(1, Math.round(this.usualStep / tick));
    const spread = step * Math.max(1, Math.min(width, Math.floor((WIDEST_SPREAD * memory.news) / step)));
    if (spread === memory.spread && Math.abs(value - memory.centre) < (closely ? step : spread)) return;
    memory.step = step;
    memory.spread = spread;
    memory.centre = Math.max(LOWEST, spread / 2 + step * Math.round((value - spread / 2) / step));
    this.findBest();
  }

  /**
   * The quotes follow this at once, or a trader who knew of it could deal at the old ones. Only when they had lagged
   * behind the value the other way does the move close that gap first.
   */
  hearBuying(shares: number): void {
    const { memory, value } = this;
    memory.slow += shares;
    memory.fast += shares;
    memory.lasting += shares;
    this.value = this.valueAfter(0);
    const followed = memory.centre + this.value - value;
    memory.centre =
      shares > 0
        ? Math.max(memory.centre, Math.min(followed, this.value))
        : Math.min(memory.centre, Math.max(followed, this.value));
    this.findBest();
  }

  private findBest(): void {
    const { centre, spread, step } = this.memory;
    const half = spread / 2 - SLACK * step;
    this.bid = behind('bid', step * Math.floor((centre - half) / step), 0);
    this.ask = behind('ask', step * Math.ceil((centre + half) / step), 0);
  }
}
