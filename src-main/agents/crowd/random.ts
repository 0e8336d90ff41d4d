const UINT32_RANGE = 0x1_0000_0000;

/**
 * Seeded draws. They are shaped with arithmetic alone, because `Math.log`, `exp`, `pow` and the like may
 * differ in their last bit from one computer to another. The generator is xoroshiro128+, written here because a library's
 * cannot be seeded again, and a day seeds one three million times.
 */
export class Random {
  /** The halves of its two words of 64 bits. */
  private firstHigh = 0;
  private firstLow = 0;
  private secondHigh = 0;
  private secondLow = 0;

  constructor(stream: number, time = 0) {
    this.seed(stream, time);
  }

  /**
   * The draws of one stream at one time. They depend on nothing that happened before, so whatever the member does,
   * the day keeps its news and its clients' orders, and there is no state to save.
   */
  seed(stream: number, time: number): this {
    this.firstHigh = mix(stream ^ mix(time + 1));
    this.firstLow = mix(this.firstHigh + stream);
    this.secondHigh = mix(this.firstLow + time);
    this.secondLow = mix(this.firstHigh ^ this.firstLow) | 1;
    return this;
  }

  /** From 0 up to, but not including, 1. */
  unit(): number {
    const { firstHigh, firstLow, secondLow } = this;
    const high = firstHigh ^ this.secondHigh;
    const low = firstLow ^ secondLow;
    this.firstHigh = shifted(firstHigh, firstLow, 24) ^ high ^ shifted(high, low, 16);
    this.firstLow = shifted(firstLow, firstHigh, 24) ^ low ^ shifted(low, 0, 16);
    this.secondHigh = shifted(low, high, 5);
    this.secondLow = shifted(high, low, 5);
    return ((firstLow + secondLow) >>> 0) / UINT32_RANGE;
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

/** One half of a word, shifted left and filled from the other half. */
function shifted(half: number, other: number, bits: number): number {
  return (half << bits) | (other >>> (32 - bits));
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return ((second ^ (second >>> 15)) + 0x9e3779b9) | 0;
}
