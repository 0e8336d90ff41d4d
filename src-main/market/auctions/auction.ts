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
}

interface Pairing {
  readonly buy: Part;
  readonly sell: Part;
  readonly quantity: number;
}

export function indicate({ venue, auction, books, reference, bands }: Call): Indication {
  const result = uncross(books, reference);
  const price = result?.price ?? null;
  const surplus = result?.surplus ?? sharesIn(books, 'bid', reference) - sharesIn(books, 'ask', reference);
  return {
    venue: venue.name,
    auction,
    price,
    paired: result?.paired ?? 0,
    imbalance: Math.abs(surplus),
    imbalanceSide: surplus === 0 ? null : surplus > 0 ? 'bid' : 'ask',
    reference,
    bands,
    breached: price === null ? null : (bands.find((band) => price < band.low || price > band.high) ?? null),
  };
}

function ranked(books: readonly Book[], side: BookSide, price: Price): Part[] {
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

/** What the auction would do once no pair in it is a self-trade; the later order of such a pair counts as incoming. */
export function prepare(state: SymbolState, call: Call, overrideBands: boolean): Indication {
  for (;;) {
    const indication = indicate(call);
    if (indication.price === null || (indication.breached && !overrideBands)) return indication;
    const clashes = pairOff(call.books, indication.price).filter(({ buy, sell }) => isSelfTrade(buy.order, sell.order));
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
  const pairings = pairOff(call.books, price);
  for (const { buy, sell, quantity } of pairings) {
    const terms: Terms = {
      rule: 'auction.allocation',
      quantity,
      price,
      mark: call.auction,
      nbbo,
      precedence: null,
      darkPricing: null,
    };
    trade(state, call.venue, buy, sell, terms, isSelfTrade(buy.order, sell.order));
  }
  // Only the last pair can leave an order part filled.
  const last = pairings.at(-1);
  for (const part of last ? [last.buy, last.sell] : []) {
    if (call.auction === 'open' && part.shown === 0) refill(state, part);
  }
}
