import type { Ending } from '../../../shared/market/events.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import {
  bookSideOf,
  type BookSide,
  type Instructions,
  type NewOrder,
  type Protection,
} from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { defaultProtection, type Venue } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { Book, removeFromBook, type HalfBook } from '../books/book.ts';
import { available, match, type Access } from '../books/matching.ts';
import { modeOf } from '../books/self-trade.ts';
import { StopBook } from '../books/stops.ts';
import { tickLimitFrom } from '../controls/tick-limit.ts';
import type { SymbolState } from '../symbol-state.ts';
import { isFillAndKill, isFillOrKill, isSelfTrade, type Order, type Part } from '../orders/order.ts';
import { protectionOf, replaceLimit, reprice, takeQuote } from '../router/protection.ts';
import { capped, opposite, reaches, stepBack } from '../sides.ts';
import { MidpointBook } from './midpoint-book.ts';
import { TradingVenue, type HoursRejection, type SettleHooks } from './trading-venue.ts';

/** A displayed board-lot book with stops and order protection: what every lit venue has in common. */
export abstract class LitBookVenue extends TradingVenue {
  readonly book: Book;
  /** Null where it takes no midpoint orders. */
  readonly midpoints: MidpointBook | null;
  override readonly settlesAfterEveryOrder: boolean = false;
  private readonly defaultProtection: Protection;
  private readonly stops = new StopBook();

  constructor(state: SymbolState, name: Venue) {
    super(state, name);
    this.defaultProtection = defaultProtection(this.traits);
    const onBestPrice = (): void => {
      state.quote.revision++;
    };
    this.book = new Book({ brokerPreference: this.traits.brokerPreference, onBestPrice });
    this.midpoints = this.traits.kinds.includes('mid-peg') ? new MidpointBook(state, this) : null;
    if (this.enabled && this.traits.protected) state.quote.venues.push(this);
  }

  override settleHooks(): SettleHooks {
    return this.midpoints ? { 'lit-midpoints': this.midpoints.matchResting.bind(this.midpoints) } : {};
  }

  override priceOf(part: Part): Price | null {
    return this.midpoints && part.place === 'midpoint' ? this.midpoints.priceOf(part) : part.price;
  }

  override enter(order: Order): void {
    if (isFillOrKill(order.instructions, order.board !== null)) {
      const shares = this.fillable(order);
      if (shares < order.left) {
        this.state.cancel(order, 'lit.fok', { available: shares, ...this.obstaclesTo(order) });
        return;
      }
    }
    super.enter(order);
  }

  enterPart(part: Part): void {
    const { state } = this;
    const { order } = part;
    const { side, instructions } = order;
    const protection = protectionOf(instructions, this.defaultProtection);
    if (instructions.postOnly && this.tradesAtHome(side, part.price, instructions) !== null) {
      state.cancel(order, 'lit.post-only');
      return;
    }
    if (this.midpoints && !this.passMidpoints(this.midpoints, part)) return;
    const tickLimit = this.tickLimit(side);
    for (;;) {
      const away = this.awayPrice(side, part.price);
      this.tradeAtHome(part, away, protection === 'dao', tickLimit);
      if (part.left === 0) return;
      if (tickLimit !== null && this.stopAtTickLimit(part, tickLimit)) {
        if (part.left === 0) return;
        continue;
      }
      if (away === null || protection === 'dao') break;
      const quotes = state.quote.quotes(opposite(side), this);
      const [best] = quotes;
      if (protection === 'route') takeQuote(state, part, quotes, 'protect.route');
      else if (protection === 'kill') state.endPart(part, 'cancelled', 'lit.fak', { away: best });
      else if (protection === 'cancel') state.cancel(order, 'protect.cancel', { away: best });
      else if (best) reprice(state, part, best);
      if (part.left === 0) return;
    }
    this.leaveRemainder(part, 'lit', this.restingRule(part));
  }

  visit(part: Part): void {
    this.tradeAtHome(part, this.awayPrice(part.order.side, part.price), false, null);
  }

  /** `lit.post-only`, asked before an order or amendment changes anything. */
  postOnlyRejection(request: NewOrder): Reason | null {
    if (this.phase !== 'continuous' || request.quantity < this.state.boardLot) return null;
    const against = this.tradesAtHome(bookSideOf(request.side), this.entryPrice(request), request.instructions);
    return against === null ? null : { rule: 'lit.post-only', against };
  }

  override displayedBook(lot: Lot): Book | null {
    return lot === 'board' ? this.book : null;
  }

  override printed(price: Price, quantity: number): void {
    super.printed(price, quantity);
    this.stops.trigger(price, this.state.triggered);
  }

  /** The price at which an order would enter the book, where a venue's pegs can change it. */
  protected entryPrice(request: NewOrder): Price | null {
    return request.price;
  }

  /** The price that a post-only order is left with, once order protection has repriced its board lots. */
  protected passivePrice({ side, price, quantity, instructions }: NewOrder): Price | null {
    const checked = quantity >= this.state.boardLot && instructions.opr !== 'dao';
    const away = checked ? this.awayPrice(bookSideOf(side), price) : null;
    return away === null ? price : (stepBack(bookSideOf(side), away) ?? price);
  }

  /** The shares of an order that could trade at once, for `lit.fok`. */
  protected fillable(order: Order): number {
    const { board, side } = order;
    if (!board) return 0;
    const pegs = this.midpoints?.available(board) ?? { shares: 0, stopped: false };
    const hidden = Math.min(pegs.shares, board.left);
    if (pegs.stopped || order.request.kind === 'mid-peg') return hidden;
    const worst = this.worstAtHome(side, board.price, order.instructions);
    const tickLimit = this.tickLimit(side);
    const access = this.access(board, 'lit.priority', tickLimit === null ? worst : capped(side, tickLimit, worst));
    return hidden + available(this.state, this.book.facing(side), board, board.left - hidden, access);
  }

  /** `lit.midpoint`. Returns whether any of the part goes on to the displayed book. */
  private passMidpoints(midpoints: MidpointBook, part: Part): boolean {
    midpoints.meet(part, modeOf(part));
    if (part.left > 0 && part.order.request.kind === 'mid-peg') {
      if (isFillAndKill(part.order.instructions))
        this.state.endPart(part, 'cancelled', 'lit.fak', { nbbo: this.state.quote.nbbo });
      else this.rest(part, 'midpoint', 'lit.midpoint');
    }
    return part.left > 0 && part.place === 'incoming';
  }

  private tickLimit(side: BookSide): Price | null {
    return this.traits.tickLimit ? tickLimitFrom(side, this.book.facing(side).best?.price) : null;
  }

  /** If the tick limit has kept a part from the next quote here, it becomes its limit. Returns whether it has. */
  private stopAtTickLimit(part: Part, tickLimit: Price): boolean {
    const { side, instructions } = part.order;
    const next = this.tradesAtHome(side, part.price, instructions);
    if (next === null || reaches(side, tickLimit, next)) return false;
    if (isFillAndKill(instructions)) this.state.endPart(part, 'cancelled', 'lit.fak', { tickLimit });
    else replaceLimit(this.state, part, tickLimit, 'control.tick-limit', next);
    return true;
  }

  /** What may have stopped a fill-or-kill order, for its explanation. */
  private obstaclesTo(order: Order): Ending {
    const { board, side, instructions } = order;
    const { quote } = this.state;
    if (!board) return this.traits.oddLots === 'book' ? {} : { nbbo: quote.nbbo };
    if (order.request.kind === 'mid-peg') return { nbbo: quote.nbbo };
    const checked = instructions.opr !== 'dao' && this.phase !== 'extended';
    const away = checked && this.awayPrice(side, board.price) !== null ? quote.quotes(opposite(side), this)[0] : null;
    const mayStop = instructions.stm !== undefined && instructions.stmMode !== 'suppress';
    const reached = !mayStop ? [] : this.book.facing(side).partsTo(away?.price ?? board.price);
    const twin = reached.find((part) => isSelfTrade(order, part.order));
    return { ...(away && { away }), ...(twin && { other: twin.order.id }) };
  }

  protected access(part: Part, rule: RuleId, worst: Price | null): Access {
    return {
      rule,
      worst,
      brokerPreference: this.phase === 'continuous',
      reserves: !part.order.instructions.bypass,
      stmMode: modeOf(part),
    };
  }

  protected leaveRemainder(part: Part, place: 'lit' | 'omega-odd' | 'extended', rule: RuleId): void {
    if (isFillAndKill(part.order.instructions)) {
      this.state.endPart(part, 'cancelled', 'lit.fak');
      return;
    }
    if (part.price === null) this.state.setLimit(part, this.state.quote.last, 'lit.market');
    this.rest(part, place, rule);
  }

  /** Takes a booked part out, and enters it again at another price as an incoming order. */
  protected moveAndEnter(part: Part, to: Price, rule: RuleId, reference: Price): void {
    removeFromBook(part);
    part.place = 'incoming';
    this.state.move(part, to, rule, reference);
    this.state.controls?.noteArrival();
    this.enterPart(part);
  }

  private restingRule(part: Part): RuleId {
    const { side, instructions, request } = part.order;
    if (instructions.opr === 'dao' && this.awayPrice(side, part.price) !== null) return 'protect.dao';
    if (request.kind === 'olbo') return 'olbo.priority';
    if (request.kind === 'smart-limit') return part.order.steppedBack ? 'smart-limit.on' : 'smart-limit.off';
    if ((instructions.show ?? part.left) < part.left) return 'lit.iceberg';
    if (instructions.longLife) return 'tsx.long-life';
    if (!instructions.anonymous) return 'lit.priority';
    return request.instructions.anonymous ? 'lit.anonymous' : 'omega.priority';
  }

  protected bookFor(part: Part): HalfBook | null {
    if (part.place === 'held') return this.stops.bookFor(part);
    if (part.place === 'midpoint') return this.midpoints?.book.own(part.order.side) ?? null;
    return part.place === 'lit' || part.place === 'extended' ? this.book.own(part.order.side) : null;
  }

  protected override keyOf(part: Part): Price | null {
    return part.place === 'held' ? part.order.stop : part.price;
  }

  /** The best protected price on the other venues, if this limit reaches it. */
  private awayPrice(side: BookSide, limit: Price | null): Price | null {
    const { nbbo } = this.state.quote;
    const best = side === 'bid' ? nbbo.ask : nbbo.bid;
    if (best === null || !reaches(side, limit, best)) return null;
    const away = this.state.quote.bestPrice(opposite(side), this);
    return away !== null && reaches(side, limit, away) ? away : null;
  }

  private worstAtHome(side: BookSide, limit: Price | null, instructions: Instructions): Price | null {
    const unchecked = instructions.opr === 'dao' || this.phase === 'extended';
    return unchecked ? limit : (this.awayPrice(side, limit) ?? limit);
  }

  /** The price at which such an order would first trade here, if it would. */
  private tradesAtHome(side: BookSide, limit: Price | null, instructions: Instructions): Price | null {
    const { best } = this.book.facing(side);
    return best && reaches(side, this.worstAtHome(side, limit, instructions), best.price) ? best.price : null;
  }

  private tradeAtHome(part: Part, away: Price | null, directed: boolean, tickLimit: Price | null): void {
    const { order } = part;
    const half = this.book.facing(order.side);
    if (!half.best || !reaches(order.side, part.price, half.best.price)) return;
    const rule = directed && away !== null ? 'protect.dao' : order.instructions.bypass ? 'lit.bypass' : 'lit.priority';
    const worst = directed ? part.price : (away ?? part.price);
    match(
      this.state,
      this,
      half,
      part,
      this.access(part, rule, tickLimit === null ? worst : capped(order.side, tickLimit, worst)),
    );
  }
}

/** A lit venue that its row describes in full. */
export class PlainLitVenue extends LitBookVenue {
  hoursRejection(): HoursRejection | null {
    return this.unlessContinuous();
  }
}
