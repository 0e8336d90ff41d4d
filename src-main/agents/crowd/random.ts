import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

const UINT32_RANGE = 0x1_0000_0000;

/**
 * Seeded draws. They are shaped with arithmetic alone, because `Math.log`, `exp`, `pow` and the like may
 * differ in their last bit from one computer to another.
 */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(state: readonly number[]) {
    this.generator = xoroshiro128plusFromState(state);
  }

  /** A stream of its own for each name, so that neighbouring seeds and symbols have nothing in common. */
  static named(seed: number, name: string): Random {
    return new Random([0, 1, 2, 3].map((word) => hash(`${word} ${seed} ${name}`)));
  }

  get state(): readonly number[] {
    return this.generator.getState();
  }

  /** From 0 up to, but not including, 1. */
  unit(): number {
    return (this.generator.next() >>> 0) / UINT32_RANGE;
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.unit();
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return low + Math.floor((high - low + 1) * this.unit());
  }

  pick<Item>(items: readonly [Item, ...Item[]]): Item {
    return items[this.integer(0, items.length - 1)] ?? items[0];
  }

  /** Bell-shaped, with mean 0 and variance 1. */
  bell(): number {
    return 2 * (this.unit() + this.unit() + this.unit()) - 3;
  }

  /** Mean 1, mostly less and at most 4: the gaps between arrivals. */
  gap(): number {
    return 4 * this.unit() * this.unit();
  }

  /** Mean 1, with a long tail up to 9: the sizes of orders. */
  size(): number {
    const draw = this.unit();
    return draw / (1.05 - draw) / 2.2;
  }
}

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x85ebca6b);
    value ^= value >>> 15;
  }
  return Math.imul(value, 0xc2b2ae35);
}
