import { bookSideOf, type OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Quote } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Order, Part } from '../orders/order.ts';
import { betters, capped, opposite, reaches, stepBack } from '../sides.ts';
import { delayPart } from '../orders/speed-bump.ts';
import { AuctionVenue } from '../venues/auction-venue.ts';
import type { Venues } from '../venues/index.ts';
import { LitBookVenue } from '../venues/lit-book-venue.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';
import { announceRoute, takeQuote } from './protection.ts';

/** The smart order router. It works the parent's own parts, so every fill carries the parent's id. */
export class Router {
  private readonly state: SymbolState;
  private readonly venues: Venues;

  constructor(state: SymbolState, venues: Venues) {
    this.state = state;
    this.venues = venues;
  }

  /** An order is turned away only if it can neither rest nor trade. */
  hoursRejection(request: OrderRequest): Reason | null {
    if (request.quantity < this.state.boardLot) return this.refusal(this.oddLotVenue(request), request);
    const post = this.postVenue(request);
    const rejection = this.refusal(post, request);
    if (!rejection || isBeforeOpen(post) || request.type === 'cross') return rejection;
    const side = bookSideOf(request.side);
    const far = this.state.quote.nbbo[opposite(side)];
    return far !== null && reaches(side, request.price, far) ? null : rejection;
  }

  enter(order: Order): void {
    if (order.board?.place === 'incoming') this.routeBoardLots(order.board);
    if (order.odd?.place === 'incoming') this.routeOddLot(order.odd);
  }

  postVenue(request: OrderRequest): TradingVenue {
    return this.venues[request.instructions.post ?? this.state.spec.listing];
  }

  /** Hands a part to the venue that it was sent to, if that venue takes it now. */
  deliver(part: Part): void {
    const venue = this.venues[part.venue];
    const rejection = this.refusal(venue, { ...part.order.request, price: part.price, quantity: part.left });
    if (rejection) {
      this.state.endPart(part, 'cancelled', rejection.rule);
      return;
    }
    if (venue.traits.oddLots === 'dealer' && part.lot === 'board') this.state.oddLotsDue = true;
    venue.enterPart(part);
  }

  /** A part has come through the speed bump of a book that it was only to try. */
  endVisit(part: Part): void {
    const venue = this.venues[part.venue];
    if (venue.phase === 'continuous') venue.visit(part);
    const darkBooks = this.darkBooks();
    this.goOn(part, venue.traits.lit ? [] : darkBooks.slice(darkBooks.indexOf(venue) + 1));
  }

  private refusal(venue: TradingVenue, request: OrderRequest): Reason | null {
    return venue.hoursRejection(request) ?? venue.sessionRejection(request);
  }

  private routeBoardLots(part: Part): void {
    const { request, instructions } = part.order;
    const { intraspread } = this.venues;
    const trades = !isBeforeOpen(this.postVenue(request));
    if (trades && request.account === 'retail' && intraspread.phase === 'continuous') {
      this.record(part, 'router.dark', 'intraspread');
      intraspread.seekDarkLiquidity(part);
    }
    this.goOn(part, trades && instructions.route === 'dark-first' ? this.darkBooks() : []);
  }

  /** Tries these dark books, sweeps the lit ones and posts the rest. A speed bump breaks it off until `endVisit`. */
  private goOn(part: Part, darkBooks: readonly TradingVenue[]): void {
    const { state } = this;
    const { request, side, instructions } = part.order;
    const post = this.postVenue(request);
    for (const venue of darkBooks) {
      if (part.left === 0 || venue.phase !== 'continuous') continue;
      this.record(part, 'router.dark-first', venue.name);
      if (!this.visit(part, venue)) return;
    }
    while (part.left > 0 && !isBeforeOpen(post)) {
      const quotes = state.quote.quotes(opposite(side));
      const better = instructions.route === 'all' ? this.unprotectedQuote(part, quotes[0]) : null;
      if (better) {
        this.record(part, 'router.all', better.venue, better.price, [better]);
        if (!this.visit(part, this.venues[better.venue])) return;
      } else if (quotes[0] && reaches(side, part.price, quotes[0].price))
        takeQuote(state, part, quotes, 'router.sweep');
      else break;
    }
    if (part.left === 0) return;
    if (instructions.duration === 'fak') state.endPart(part, 'cancelled', 'lit.fak', { nbbo: state.quote.nbbo });
    else this.send(part, post, 'router.post');
  }

  /** False if the part is now on its way there. */
  private visit(part: Part, venue: TradingVenue): boolean {
    if (venue.traits.delay === null) {
      venue.visit(part);
      return true;
    }
    part.venue = venue.name;
    delayPart(this.state, venue, part, true);
    return false;
  }

  /** Where any account's order can meet resting ones. Without `dark-to-dark`, IntraSpread is for SDL orders alone. */
  private darkBooks(): TradingVenue[] {
    const { setup, switches } = this.state;
    return setup.venues
      .map((name) => this.venues[name])
      .filter(({ traits }) => !traits.lit && (traits.kinds.includes('regular') || switches['dark-to-dark']));
  }

  /** The best quote of an unprotected book, if it is within the limit and better than the best protected one. */
  private unprotectedQuote({ order, price: limit }: Part, protectedBest: Quote | undefined): Quote | null {
    let found: Quote | null = null;
    for (const name of this.state.setup.venues) {
      const venue = this.venues[name];
      const open = venue instanceof LitBookVenue && !venue.traits.protected && venue.phase === 'continuous';
      const best = open ? venue.book.facing(order.side).best : null;
      const rival: Quote | undefined = found ?? protectedBest;
      if (!best || !reaches(order.side, limit, best.price)) continue;
      if (!rival || betters(opposite(order.side), best.price, rival.price))
        found = { venue: name, price: best.price, size: best.shown };
    }
    return found;
  }

  private routeOddLot(part: Part): void {
    const { omega } = this.venues;
    const { side, request } = part.order;
    const far = this.state.quote.nbbo[opposite(side)];
    const inside = far === null ? null : stepBack(side, far);
    const worst = inside === null ? part.price : capped(side, inside, part.price);
    const best =
      omega.phase === 'continuous' && (far === null || inside !== null) ? omega.oddBook.facing(side).best : null;
    if (best && reaches(side, worst, best.price)) {
      this.record(part, 'router.odd', 'omega', worst, [{ venue: 'omega', price: best.price, size: best.shown }]);
      omega.takeOddLots(part, worst);
    }
    if (part.left > 0)
      this.send(part, this.oddLotVenue({ ...request, price: part.price, quantity: part.left }), 'router.odd');
  }

  /** Alpha's dealer where there is one; Omega's book where there is none, or while only Omega takes the order. */
  private oddLotVenue(request: OrderRequest): TradingVenue {
    const { alpha, omega } = this.venues;
    if (this.state.dealer === null) return omega;
    const onlyOmega =
      this.state.switches['omega-2013'] &&
      !alpha.isBeforeOpen &&
      this.refusal(alpha, request) &&
      !this.refusal(omega, request);
    return onlyOmega ? omega : alpha;
  }

  private send(part: Part, venue: TradingVenue, rule: RuleId): void {
    part.venue = venue.name;
    this.record(part, rule, venue.name);
    if (venue.traits.delay === null) this.deliver(part);
    else delayPart(this.state, venue, part);
  }

  private record(
    part: Part,
    rule: RuleId,
    venue: Venue,
    price: Price | null = part.price,
    unprotected: readonly Quote[] = [],
  ): void {
    const far = opposite(part.order.side);
    announceRoute(this.state, part, rule, venue, part.left, price, [...unprotected, ...this.state.quote.quotes(far)]);
  }
}

function isBeforeOpen(venue: TradingVenue): boolean {
  return venue instanceof AuctionVenue && venue.isBeforeOpen;
}
