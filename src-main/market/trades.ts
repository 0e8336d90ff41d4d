import type { DarkPricing, Party, Precedence, Trade, TradeMark } from '../../shared/market/events.ts';
import { makeRateOf } from '../../shared/market/fees.ts';
import type { Side } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { resize } from './books/book.ts';
import type { SymbolState } from './symbol-state.ts';
import type { Order, Part } from './orders/order.ts';
import type { TradingVenue } from './venues/trading-venue.ts';

export interface Terms {
  readonly rule: RuleId;
  readonly quantity: number;
  readonly price: Price;
  readonly mark: TradeMark | null;
  readonly nbbo: Nbbo;
  /** Null in an auction, where neither side takes. */
  readonly precedence: Precedence | null;
  readonly darkPricing: DarkPricing | null;
}

/** Prints a trade between two orders, unless it is a self-trade that is `suppressed`. */
export function trade(
  state: SymbolState,
  venue: TradingVenue,
  taker: Part,
  maker: Part,
  terms: Terms,
  suppressed = false,
): void {
  const { rule, quantity, price, mark, nbbo, precedence, darkPricing } = terms;
  const takerBuys = taker.order.side === 'bid';
  const buyer = takerBuys ? taker.order : maker.order;
  const seller = takerBuys ? maker.order : taker.order;
  fill(state, taker, quantity);
  fill(state, maker, quantity);
  const event: Trade = {
    type: 'trade',
    time: state.now,
    symbol: state.symbol,
    rule,
    venue: venue.name,
    quantity,
    price,
    buyer: partyOf(buyer),
    seller: partyOf(seller),
    taker: precedence === null ? null : takerBuys ? 'buyer' : 'seller',
    mark,
    setsLastSale: !suppressed && recordPrint(state, venue, quantity, price, mark),
    nbbo,
    precedence,
    darkPricing,
  };
  const makeRate = makeRateOf(venue.traits, maker.order.request.kind, price);
  if (!suppressed && makeRate === undefined) state.emit(event);
  else state.emit({ ...event, ...(suppressed && { suppressed }), ...(makeRate !== undefined && { makeRate }) });
  releaseOddPart(state, buyer, price);
  releaseOddPart(state, seller, price);
}

/** Fills a part, whole, against the dealer. Board lots name their venue, whose last sale they set, and the NBBO that they found. */
export function tradeWithDealer(
  state: SymbolState,
  part: Part,
  price: Price,
  rule: RuleId,
  boardLotsOn?: TradingVenue,
  nbbo = state.quote.nbbo,
): void {
  if (state.dealer === null) throw new Error(`${state.symbol} has no dealer to trade with`);
  const { order, left: quantity } = part;
  const buys = order.side === 'bid';
  fill(state, part, quantity);
  const dealer: Party = { id: null, side: buys ? 'sell' : 'buy', broker: state.dealer, anonymous: false, left: 0 };
  state.emit({
    type: 'trade',
    time: state.now,
    symbol: state.symbol,
    rule,
    venue: part.venue,
    quantity,
    price,
    buyer: buys ? partyOf(order) : dealer,
    seller: buys ? dealer : partyOf(order),
    taker: buys ? 'buyer' : 'seller',
    mark: boardLotsOn ? null : 'odd',
    setsLastSale: boardLotsOn !== undefined && recordPrint(state, boardLotsOn, quantity, price, null),
    nbbo,
    precedence: null,
    darkPricing: null,
  });
}

/** Prints a cross, whole, with its one order on both sides. */
export function printCross(state: SymbolState, venue: TradingVenue, part: Part, price: Price, rule: RuleId): void {
  const { order, left: quantity } = part;
  fill(state, part, quantity);
  state.emit({
    type: 'trade',
    time: state.now,
    symbol: state.symbol,
    rule,
    venue: venue.name,
    quantity,
    price,
    buyer: partyOf(order, 'buy'),
    seller: partyOf(order, 'sell'),
    taker: null,
    mark: 'cross',
    setsLastSale: recordPrint(state, venue, quantity, price, 'cross'),
    nbbo: state.quote.nbbo,
    precedence: null,
    darkPricing: null,
  });
}

function fill(state: SymbolState, part: Part, quantity: number): void {
  part.order.filled += quantity;
  if (quantity === part.left) state.drop(part);
  else resize(part, part.left - quantity, Math.max(0, part.shown - quantity));
}

function partyOf(order: Order, crossSide: Side = 'buy'): Party {
  const { id, request, broker, left } = order;
  const side = request.type === 'order' ? request.side : crossSide;
  return { id, side, broker, anonymous: order.instructions.anonymous === true, left };
}

/** Returns whether the print sets the national last sale. */
function recordPrint(
  state: SymbolState,
  venue: TradingVenue,
  quantity: number,
  price: Price,
  mark: TradeMark | null,
): boolean {
  if (quantity < state.boardLot) return false;
  venue.printed(price, quantity);
  if (!venue.setsLastSale) return false;
  state.controls?.noteSale(price, mark === 'open' || mark === 'close');
  state.quote.last = price;
  state.quote.volume += quantity;
  state.oddLotsDue = true;
  return true;
}

function releaseOddPart(state: SymbolState, order: Order, price: Price): void {
  if (!order.board && order.odd?.place === 'attached') tradeWithDealer(state, order.odd, price, 'olob.mixed');
}
