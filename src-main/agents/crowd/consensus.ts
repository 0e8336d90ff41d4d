import { asPrice, MAX_PRICE, tickSize, type Price } from '../../../shared/market/price.ts';
import type { Character } from './character.ts';

/** Room for a bid below, and for a ladder of offers above. */
const LOWEST = 75;
const HIGHEST = MAX_PRICE * 0.95;
/** The volume, in clips, that pulls the consensus half of the way to its price. */
const HALF_PULL_CLIPS = 20;
/** A print further away than this many strides is taken for a mistake, and counts as if it were this far. */
const MOST_STRIDES = 15;
const LASTING_SHARE = 0.6;
const FADE_MS = 120_000;

/** Both are multiples of the previous close. */
export interface ConsensusMemory {
  /** The news so far, and the lasting part of what the tape has shown. */
  lasting: number;
  /** The pressure of recent trades, which fades. */
  passing: number;
}

/** What the crowd takes a symbol to be worth, from the news and the public tape alone. */
export class Consensus {
  readonly memory: ConsensusMemory;
  /** An opinion, so it need not lie on a tick. */
  price = asPrice(0);
  /** The usual distance between a maker's prices. */
  stride = 0;
  private readonly close: Price;
  private readonly character: Character;
  private readonly halfPull: number;

  constructor(close: Price, character: Character, activity: number, memory: ConsensusMemory) {
    this.close = close;
    this.character = character;
    // Ten times the flow must not make ten times the noise.
    this.halfPull = HALF_PULL_CLIPS * character.clip * Math.sqrt(Math.max(1, activity));
    this.memory = memory;
    this.update();
  }

  /** Where the price will be once recent pressure has faded. */
  get value(): Price {
    return this.priceAt(this.memory.lasting);
  }

  hearNews(change: number, elapsedMs: number): void {
    const { memory, close } = this;
    memory.lasting = Math.max(LOWEST / close, Math.min(HIGHEST / close, memory.lasting * (1 + change)));
    memory.passing *= FADE_MS / (FADE_MS + elapsedMs);
    this.update();
  }

  hearTrade(price: Price, quantity: number): void {
    const most = MOST_STRIDES * this.stride;
    const distance = Math.max(-most, Math.min(most, price - this.price)) / this.close;
    const pull = (distance * quantity) / (quantity + this.halfPull);
    this.memory.lasting += pull * LASTING_SHARE;
    this.memory.passing += pull * (1 - LASTING_SHARE);
    this.update();
  }

  private update(): void {
    this.price = this.priceAt(this.memory.lasting + this.memory.passing);
    this.stride = Math.max(tickSize(this.price), Math.round(this.price * this.character.stride));
  }

  private priceAt(multiple: number): Price {
    return asPrice(Math.round(Math.max(LOWEST, Math.min(HIGHEST, this.close * multiple))));
  }
}
