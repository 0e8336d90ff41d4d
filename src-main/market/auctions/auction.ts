import type { Auctioned } from '../../../shared/market/events.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band, Indication } from '../../../shared/market/quotes.ts';
import type { ListingMarket } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { UNLIMITED, type Book } from '../books/book.ts';
import { refill } from '../books/matching.ts';
import { modeOf, preventSelfTrade } from '../books/self-trade.ts';
import type { SymbolState } from '../symbol-state.ts';
import { isSelfTrade, type Part } from '../orders/order.ts';
import { heavierSide } from '../sides.ts';
import { trade, type Terms } from '../trades.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';
import { sharesIn, uncross } from './auction-price.ts';

/** One auction, as its venue sets it up. */
export interface Call {
  readonly venue: TradingVenue & { readonly name: ListingMarket };
  readonly auction: 'open' | 'close';
  readonly books: readonly Book[];
  readonly reference: Price;
  readonly bands: readonly Band[];
  /** The prices that it chooses among, if not all. */
  readonly among?: Band;
  /** Whether `tsx.guarantee` can delay it. */
  readonly guarantees?: boolean;
  /** Who trades with whom, if not as in `auction.allocation`. */
  readonly allocation?: Allocation;
}

export interface Allocation {
  readonly rule: RuleId;
  pairOff(books: readonly Book[], price: Price): Pairing[];
}

export interface Pairing {
  readonly buy: Part;
  readonly sell: Part;
  readonly quantity: number;
}

/** The displayed shares of market orders and of limits better than the price. */
function guaranteedIn(books: readonly Book[], side: BookSide, price: Price): number {
  const levels = books.flatMap((book) => [...book.own(side).levelsTo(price)]);
  return levels.reduce((sum, level) => sum + (level.price === price ? 0 : level.shown), 0);
}

export function isHeldUp({ breached, unfilled }: Indication): boolean {
  return breached !== null || unfilled !== undefined;
}

export function indicate({ venue, auction, books, reference, bands, among, guarantees }: Call): Indication {
  const result = uncross(books, reference, among);
  const unfilled =
    result && guarantees ? guaranteedIn(books, heavierSide(result.surplus) ?? 'bid', result.price) - result.paired : 0;
  const price = result?.price ?? null;
  const surplus = result?.surplus ?? sharesIn(books, 'bid', reference) - sharesIn(books, 'ask', reference);
  return {
    venue: venue.name,
    auction,
    price,
    paired: result?.paired ?? 0,
    imbalance: Math.abs(surplus),
    imbalanceSide: heavierSide(surplus),
    reference,
    bands,
    breached: price === null ? null : (bands.find((band) => price < band.low || price > band.high) ?? null),
    ...(unfilled > 0 && { unfilled }),
  };
}

/** Market orders first, then by price, then by time. */
export function ranked(books: readonly Book[], side: BookSide, price: Price): Part[] {
  const sign = side === 'bid' ? -1 : 1;
  const limitOf = (part: Part): Price => part.price ?? UNLIMITED[side];
  return books
    .flatMap((book) => book.own(side).partsTo(price))
    .sort((a, b) => sign * (limitOf(a) - limitOf(b)) || a.stamp - b.stamp);
}

/** `auction.allocation` */
function pairOff(books: readonly Book[], price: Price): Pairing[] {
  const sells = ranked(books, 'ask', price);
  const pairings: Pairing[] = [];
  let index = 0;
  let sold = 0;
  for (const buy of ranked(books, 'bid', price)) {
    for (let wanted = buy.left, sell = sells[index]; wanted > 0 && sell; sell = sells[index]) {
      const quantity = Math.min(wanted, sell.left - sold);
      pairings.push({ buy, sell, quantity });
      wanted -= quantity;
      sold = (sold + quantity) % sell.left;
      if (sold === 0) index++;
    }
  }
  return pairings;
}

const BY_PRICE_AND_TIME: Allocation = { rule: 'auction.allocation', pairOff };

/** What the auction would do once no pair in it is a self-trade; the later order of such a pair counts as incoming. */
export function prepare(state: SymbolState, call: Call, overrideBands: boolean): Indication {
  for (;;) {
    const indication = indicate(call);
    if (indication.price === null || (isHeldUp(indication) && !overrideBands)) return indication;
    const clashes = (call.allocation ?? BY_PRICE_AND_TIME)
      .pairOff(call.books, indication.price)
      .filter(({ buy, sell }) => isSelfTrade(buy.order, sell.order));
    const prevented = clashes.some(({ buy, sell }) => {
      const [newer, older] = buy.stamp > sell.stamp ? [buy, sell] : [sell, buy];
      return preventSelfTrade(state, newer, older, modeOf(newer));
    });
    if (!prevented) return indication;
  }
}

export function announce(
  state: SymbolState,
  indication: Indication,
  outcome: Auctioned['outcome'],
  rule: RuleId,
): void {
  state.emit({ type: 'auction', time: state.now, symbol: state.symbol, rule, indication, outcome });
}

export function allocate(state: SymbolState, call: Call, price: Price): void {
  const { nbbo } = state.quote;
  const allocation = call.allocation ?? BY_PRICE_AND_TIME;
  const usedUp = new Set<Part>();
  for (const { buy, sell, quantity } of allocation.pairOff(call.books, price)) {
    const terms: Terms = {
      rule: allocation.rule,
      quantity,
      price,
      mark: call.auction,
      nbbo,
      precedence: null,
      darkPricing: null,
    };
    trade(state, call.venue, buy, sell, terms, isSelfTrade(buy.order, sell.order));
    for (const part of [buy, sell]) if (part.place === 'lit' && part.shown === 0) usedUp.add(part);
  }
  // Only where day orders outlast the close is there anything to show after it.
  if (call.auction === 'open' || call.venue.traits.moc) for (const part of usedUp) refill(state, part);
}
