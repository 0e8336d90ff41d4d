import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Level } from './level.ts';

const PAGE_LEVELS = 128;

interface Page {
  /** The levels' ranks, apart from them so that a search stays in one run of memory. */
  readonly ranks: number[];
  readonly levels: Level[];
}

/** The index of the first of these rising numbers that is not below `rank`. */
function search(ranks: readonly number[], rank: number): number {
  let low = 0;
  for (let size = ranks.length; size > 0; size >>= 1) {
    // A mask and not a branch, which the processor would guess wrong half of the time.
    const below = ((ranks[low + (size >> 1)] ?? rank) - rank) >> 31;
    low += below & (size - (size >> 1));
  }
  return low;
}

/**
 * One side's price levels, worst first, so that the busy end is the cheap one. They lie in pages, so that a new
 * price shifts one page and not the whole book. An emptied level stays until it is the best, so a cancel shifts nothing.
 */
export class Ladder {
  private readonly sign: number;
  private readonly pages: Page[] = [];
  /** The highest rank on each page but the last. */
  private readonly bounds: number[] = [];

  constructor(side: BookSide) {
    this.sign = side === 'bid' ? 1 : -1;
  }

  find(price: Price): Level | null {
    const rank = this.rankOf(price);
    const page = this.pages[search(this.bounds, rank)];
    const level = page?.levels[search(page.ranks, rank)];
    return level?.price === price ? level : null;
  }

  insert(level: Level): Level {
    const rank = this.rankOf(level.price);
    const at = search(this.bounds, rank);
    const { ranks, levels } = (this.pages[at] ??= { ranks: [], levels: [] });
    const index = search(ranks, rank);
    const better = levels[index];
    level.worse = this.levelBefore(at, index);
    if (better) better.worse = level;
    ranks.splice(index, 0, rank);
    levels.splice(index, 0, level);
    if (ranks.length > PAGE_LEVELS) {
      this.pages.splice(at + 1, 0, { ranks: ranks.splice(PAGE_LEVELS / 2), levels: levels.splice(PAGE_LEVELS / 2) });
      this.bounds.splice(at, 0, ranks.at(-1) ?? rank);
    }
    return level;
  }

  /** Drops the empty levels at the busy end, and returns the best that is left. */
  bestWithOrders(): Level | null {
    for (let page = this.pages.at(-1); page; page = this.pages.at(-1)) {
      while (page.levels.at(-1)?.first === null) {
        page.levels.pop();
        page.ranks.pop();
      }
      const best = page.levels.at(-1);
      if (best) return best;
      this.pages.pop();
      this.bounds.pop();
    }
    return null;
  }

  /** The best level with orders that is worse than this price. */
  behind(price: Price): Level | null {
    const rank = this.rankOf(price);
    const at = search(this.bounds, rank);
    let level = this.levelBefore(at, search(this.pages[at]?.ranks ?? [], rank));
    while (level && !level.first) level = level.worse;
    return level;
  }

  private levelBefore(page: number, index: number): Level | null {
    if (index > 0) return this.pages[page]?.levels[index - 1] ?? null;
    return page > 0 ? (this.pages[page - 1]?.levels.at(-1) ?? null) : null;
  }

  /** Higher is better, on either side. */
  private rankOf(price: Price): number {
    return (this.sign * price) | 0;
  }
}
