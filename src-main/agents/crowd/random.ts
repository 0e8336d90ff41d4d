import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

const UINT32_RANGE = 0x1_0000_0000;

/**
 * Seeded draws. They are shaped with arithmetic alone, because `Math.log`, `exp`, `pow` and the like may
 * differ in their last bit from one computer to another.
 */
export class Random {
  private readonly generator: RandomGenerator;

  /**
   * The draws of one stream at one time. They depend on nothing that happened before, so whatever the member does,
   * the day keeps its news and its clients' orders, and there is no state to save.
   */
  constructor(stream: number, time = 0) {
    const first = mix(stream ^ mix(time + 1));
    const second = mix(first + stream);
    this.generator = xoroshiro128plusFromState([first, second, mix(second + time), mix(first ^ second) | 1]);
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

  sign(): 1 | -1 {
    return this.chance(0.5) ? 1 : -1;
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

/** A stream of its own for each name, so that neighbouring seeds and symbols have nothing in common. */
export function streamOf(seed: number, name: string): number {
  let value = mix(seed);
  for (let index = 0; index < name.length; index++) value = mix(value + name.charCodeAt(index));
  return value;
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return ((second ^ (second >>> 15)) + 0x9e3779b9) | 0;
}
