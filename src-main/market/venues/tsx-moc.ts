import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import { isOnClose, type BookSide, type OrderRequest } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import type { Band, ClosingImbalance } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { MINUTE_MS } from '../../../shared/market/time.ts';
import type { MocPeriods } from '../../../shared/market/venue-table.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { uncrossInterest, type Interest } from '../auctions/auction-price.ts';
import { bandAround, type Turnover } from '../auctions/bands.ts';
import { Book, removeFromBook, UNLIMITED } from '../books/book.ts';
import { byStamp, type Order, type Part } from '../orders/order.ts';
import { betters, capped, heavierSide, restingPrice } from '../sides.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { AuctionVenue } from './auction-venue.ts';

const VWAP_FROM = BELL.close - 20 * MINUTE_MS;
const EXTENSION_PERCENT = 3;
const EXTENSION_TICKS = 5;
const FINAL_PERCENT = 10;

/** TSX's closing orders under `tsx-2024`: their periods, their imbalance, and the bands of the close. */
export class Moc {
  readonly periods: MocPeriods;
  /** The odd lots, which follow the auction. */
  readonly oddLots = new Book();
  /** TSX's board-lot trades of the last 20 minutes before the close. */
  turnover: Turnover = { value: 0, shares: 0 };
  private readonly state: SymbolState;
  private readonly tsx: AuctionVenue;
  private readonly boardLots: Book;

  constructor(state: SymbolState, tsx: AuctionVenue, boardLots: Book) {
    if (!tsx.traits.moc) throw new Error(`${tsx.name} has no MOC periods`);
    this.periods = tsx.traits.moc;
    this.state = state;
    this.tsx = tsx;
    this.boardLots = boardLots;
  }

  /** The rule under which a closing order is booked now. */
  get entryRule(): RuleId {
    const { now } = this.state;
    return now >= BELL.close ? 'moc.extension' : now >= this.periods.freeze ? 'moc.pegged' : 'moc.periods';
  }

  /** By time. */
  get parts(): Part[] {
    return [...this.boardLots.partsTo(), ...this.oddLots.partsTo()].sort(byStamp);
  }

  notePrint(price: Price, quantity: number): void {
    if (this.state.now < VWAP_FROM) return;
    this.turnover = { value: this.turnover.value + price * quantity, shares: this.turnover.shares + quantity };
  }

  /** `moc.periods`, for a new order. */
  rejection({ instructions, price }: OrderRequest): Reason | null {
    if (!isOnClose(instructions.duration)) return null;
    if (this.state.spec.kind === 'etf') return { rule: 'moc.periods', cause: 'etf' };
    const { freeze } = this.periods;
    return price === null && this.state.now >= freeze ? { rule: 'moc.periods', cause: 'market', from: freeze } : null;
  }

  /** `moc.periods`, for a closing order that is booked. */
  refusal(order: Order, command: Amend | Cancel): Reason | null {
    const { now } = this.state;
    const { imbalance, freeze } = this.periods;
    if (now < imbalance) return null;
    if (command.type === 'cancel') return { rule: 'moc.periods', cause: 'cancel', from: imbalance };
    if (now >= freeze) return { rule: 'moc.periods', cause: 'frozen', from: freeze };
    const { price, quantity = order.quantity } = command;
    const bolder = price !== undefined && order.limit !== null && betters(order.side, price, order.limit);
    return bolder && quantity === order.quantity ? null : { rule: 'moc.periods', cause: 'amend', from: imbalance };
  }

  /** `moc.pegged`: fixes the prices of the LOC orders that came in the freeze. They keep their time. */
  fixPegs(): void {
    const { reference } = this;
    for (const part of this.parts) {
      const price = this.priceAt(part, reference);
      if (price === null || price === part.price) continue;
      removeFromBook(part);
      if (part.lot === 'odd' && part.order.board) part.price = price;
      else this.state.move(part, price, 'moc.pegged', reference);
      this.tsx.addToBook(part);
    }
  }

  /** `moc.imbalance`. For an extension the pegs are fixed already, and the reference is the last sale. */
  imbalance(extension: boolean): ClosingImbalance {
    const { tsx, boardLots } = this;
    const reference = extension ? tsx.last : this.reference;
    const sharesOn = (side: BookSide, price: Price): number =>
      boardLots
        .own(side)
        .partsTo(price)
        .reduce((sum, { left }) => sum + left, 0);
    const closing = (side: BookSide): Interest[] =>
      boardLots
        .own(side)
        .partsTo()
        .map((part) => ({
          price: (extension ? part.price : this.priceAt(part, reference)) ?? UNLIMITED[side],
          shares: part.left,
        }));
    const lit = (side: BookSide): Interest[] =>
      [...tsx.book.own(side).levelsTo()].map(({ price, total }) => ({ price, shares: total }));
    const [bids, asks] = [sharesOn('bid', reference), sharesOn('ask', reference)];
    const market = sharesOn('bid', UNLIMITED.bid) - sharesOn('ask', UNLIMITED.ask);
    return {
      venue: tsx.name,
      time: this.state.now,
      reference,
      paired: Math.min(bids, asks),
      imbalance: Math.abs(bids - asks),
      imbalanceSide: heavierSide(bids - asks),
      marketImbalance: Math.abs(market),
      marketImbalanceSide: heavierSide(market),
      near: uncrossInterest((side) => [...closing(side), ...lit(side)], tsx.last)?.price ?? null,
      far: uncrossInterest(closing, tsx.last)?.price ?? null,
      extension,
    };
  }

  /** `moc.extension`: a closing price outside one of these extends the close. */
  bands(): Band[] {
    const references = [{ value: this.tsx.last, shares: 1 }, ...(this.turnover.shares > 0 ? [this.turnover] : [])];
    return references.map((each) => bandAround('moc.extension', each, EXTENSION_PERCENT, EXTENSION_TICKS));
  }

  /** The prices that an extended close chooses among. */
  finalBand(): Band {
    return bandAround('moc.extension', { value: this.tsx.last, shares: 1 }, FINAL_PERCENT, 0);
  }

  /** The midpoint of TSX's own quote, or with none its last sale. */
  private get reference(): Price {
    const { bid, ask } = this.tsx.book;
    return bid.best && ask.best ? midpoint(bid.best.price, ask.best.price) : this.tsx.last;
  }

  private priceAt({ order, price }: Part, reference: Price): Price | null {
    return order.entered < this.periods.freeze ? price : capped(order.side, restingPrice(order.side, reference), price);
  }
}
