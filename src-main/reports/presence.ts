import { Exact, perShare, worth } from '../../shared/accounts/money.ts';
import type { MakerTerms } from '../../shared/market/makers.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import { asPrice, formatPrice, tickSize, type Price } from '../../shared/market/price.ts';
import type { Time } from '../../shared/market/time.ts';
import type { QuoteState, Scorecard } from '../../shared/reports/scorecard.ts';
import type { SymbolView } from '../market/symbol-view.ts';
import type { ShownShares } from './maker-book.ts';
import { obligation, percentOf } from './obligation.ts';

type PresenceFigures = Pick<
  Scorecard,
  'minimumSize' | 'maximumSpread' | 'now' | 'presence' | 'sizePercent' | 'averageSpread'
>;

/** `maker.presence`: a stopwatch on the maker's quote. */
export class Presence {
  readonly minimumSize: number;
  private readonly maximumSpread: Price;
  private readonly target: string;
  private since: Time = 0;
  private state: QuoteState = 'not-trading';
  private sizes = { bid: 0, ask: 0 };
  private spread: Price | null = null;
  private sessionMs = 0;
  private presentMs = 0;
  private sizeMs = 0;
  private twoSidedMs = 0;
  private spreadTimesMs = new Exact(0);

  constructor({ spec: { close }, boardLot }: SymbolView, terms: MakerTerms) {
    this.minimumSize = Math.max(1, Number(terms['min-lots'])) * boardLot;
    const tick = tickSize(close);
    const ticks = new Exact(close).times(terms['max-spread-percent']).div(100).divToInt(tick).toNumber();
    this.maximumSpread = asPrice(Math.max(ticks, Number(terms['max-spread-ticks'])) * tick);
    this.target = terms['presence-percent'];
  }

  /** The quote from this time on. `owed` is false outside the continuous session. */
  show(time: Time, book: ShownShares, owed: boolean, offerWaived: boolean): void {
    this.runTo(time);
    const bid = this.depth(book, 'bid');
    const ask = this.depth(book, 'ask');
    this.sizes = { bid: bid.size, ask: ask.size };
    this.spread = bid.price === null || ask.price === null ? null : asPrice(ask.price - bid.price);
    if (!owed) this.state = 'not-trading';
    else if (bid.price === null) this.state = 'no-bid';
    else if (offerWaived) this.state = 'present';
    else if (this.spread === null) this.state = 'no-offer';
    else this.state = this.spread > this.maximumSpread ? 'too-wide' : 'present';
  }

  figures(time: Time): PresenceFigures {
    this.runTo(time);
    const { state, sizes, spread, minimumSize } = this;
    return {
      minimumSize,
      maximumSpread: formatPrice(this.maximumSpread),
      now: { state, bidSize: sizes.bid, askSize: sizes.ask, spread: spread === null ? null : formatPrice(spread) },
      presence: obligation(this.presentMs, this.sessionMs, this.target),
      sizePercent: percentOf(this.sizeMs, this.sessionMs),
      averageSpread: perShare(this.spreadTimesMs, this.twoSidedMs),
    };
  }

  /** One side's whole size, and the price at which it adds up to the minimum. */
  private depth(book: ShownShares, side: BookSide): { size: number; price: Price | null } {
    const sign = side === 'bid' ? -1 : 1;
    let size = 0;
    let price: Price | null = null;
    for (const [level, shown] of [...book[side]].sort(([a], [b]) => sign * (a - b))) {
      size += shown;
      if (size >= this.minimumSize) price ??= level;
    }
    return { size, price };
  }

  private runTo(time: Time): void {
    const ms = time - this.since;
    this.since = time;
    if (this.state === 'not-trading') return;
    this.sessionMs += ms;
    if (this.state === 'present') this.presentMs += ms;
    if (this.state === 'present' || this.state === 'too-wide') this.sizeMs += ms;
    if (this.spread === null) return;
    this.twoSidedMs += ms;
    this.spreadTimesMs = this.spreadTimesMs.plus(worth(ms, this.spread));
  }
}
