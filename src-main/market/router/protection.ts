import { isDisplayed } from '../../../shared/market/events.ts';
import type { Instructions, Protection } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Quote } from '../../../shared/market/quotes.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { removeFromBook } from '../books/book.ts';
import { match, type Access } from '../books/matching.ts';
import { modeOf } from '../books/self-trade.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Part } from '../orders/order.ts';
import { stepBack } from '../sides.ts';

/** The instruction in force. `kill` is for orders that never route and never rest. */
export function protectionOf(instructions: Instructions, fallback: Protection): Protection | 'kill' {
  const protection = instructions.opr ?? fallback;
  if (protection === 'dao') return protection;
  if (instructions.bypass) return 'kill';
  const neverRoutes = instructions.postOnly ? 'reprice' : null;
  const inForce = protection === 'route' ? (neverRoutes ?? protection) : protection;
  return inForce === 'reprice' && instructions.duration === 'fak' ? 'kill' : inForce;
}

export function announceRoute(
  state: SymbolState,
  part: Part,
  rule: RuleId,
  venue: Venue,
  quantity: number,
  price: Price | null,
  quotes: readonly Quote[],
): void {
  state.emit({
    type: 'routed',
    time: state.now,
    symbol: state.symbol,
    rule,
    id: part.order.id,
    venue,
    lot: part.lot,
    quantity,
    price,
    quotes,
  });
}

/** Sends a part to take what the first of these protected quotes displays. */
export function takeQuote(
  state: SymbolState,
  part: Part,
  quotes: readonly Quote[],
  rule: 'protect.route' | 'router.sweep',
): void {
  const [quote] = quotes;
  const venue = state.quote.venues.find((candidate) => candidate.name === quote?.venue);
  if (!quote || !venue) throw new Error('there is no protected quote to take');
  const size = Math.min(part.left, quote.size);
  announceRoute(state, part, rule, venue.name, size, quote.price, quotes);
  const access: Access = {
    rule: 'lit.priority',
    worst: quote.price,
    brokerPreference: true,
    reserves: false,
    // A venue's route carries the key but not the mode: a self-trade away ends the routed order.
    stmMode: rule === 'router.sweep' ? modeOf(part) : 'newest',
  };
  // Midpoint orders take the place of displayed shares, since a take is for the size displayed.
  const met = venue.midpoints?.meet(part, access.stmMode, size) ?? 0;
  const unsent = met > 0 ? Math.max(0, part.left - (size - met)) : 0;
  match(state, venue, venue.book.facing(part.order.side), part, access, unsent);
}

/** `protect.reprice` */
export function reprice(state: SymbolState, part: Part, away: Quote): void {
  const { order } = part;
  const price = stepBack(order.side, away.price);
  if (price === null) {
    state.cancel(order, 'protect.reprice', { away });
    return;
  }
  replaceLimit(state, part, price, 'protect.reprice', away.price, away);
}

/** Gives an incoming order a new limit, in both of its parts. */
export function replaceLimit(
  state: SymbolState,
  part: Part,
  price: Price,
  rule: RuleId,
  reference: Price,
  away: Quote | null = null,
): void {
  const { order } = part;
  order.limit = price;
  state.move(part, price, rule, reference, away);
  // The router's odd part is an order of its own on another venue.
  const odd = order.request.venue === 'smart' ? null : order.odd;
  if (!odd) return;
  odd.price = price;
  if (!isDisplayed(odd.place)) return;
  removeFromBook(odd);
  odd.place = 'incoming';
}
