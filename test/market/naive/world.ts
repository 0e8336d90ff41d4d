// A second market, as slow and plain as it can be: one array of shares, scanned and sorted for every question.
// It shares no code with the real one, and knows one symbol.
import type { Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import type { MarketSetup, SymbolSpec } from '../../../shared/market/setup.ts';
import type { Phase, Venue } from '../../../shared/market/venues.ts';

/** 1 buys and -1 sells, so that a rule written for a buy mirrors itself. */
export type Sign = 1 | -1;
export type Limit = number | null;

export interface Ticket {
  readonly request: OrderRequest;
  words: Instructions;
  readonly sign: Sign;
  readonly entered: number;
  readonly sentAt: number;
  quantity: number;
  filled: number;
  limit: Limit;
  offset: number;
  /** A stop or OLBO that has come alive. */
  woken?: boolean;
  /** A Smart Limit that the signal moved, or a short sale that follows the last sale. */
  moved?: boolean;
  lastArrival: number;
  /** How shares of it last left the market without trading. */
  ending?: string;
}

export type Spot =
  | 'tsx-odd'
  | 'midpoint'
  | 'new'
  | 'transit'
  | 'held'
  | 'lit'
  | 'omega-odd'
  | 'olob'
  | 'attached'
  | 'dark'
  | 'drk'
  | 'moc';

export interface Piece {
  readonly ticket: Ticket;
  odd: boolean;
  venue: Venue;
  spot: Spot;
  left: number;
  shown: number;
  price: Limit;
  time: number;
}

export interface Spread {
  readonly mid: number;
  readonly oneTick: boolean;
  best(sign: Sign): number;
}

export const other = (sign: Sign): Sign => (sign === 1 ? -1 : 1);
export const reaches = (sign: Sign, limit: Limit, price: number) => limit === null || sign * (limit - price) >= 0;
export const lower = (sign: Sign, price: number, limit: Limit) =>
  limit === null || reaches(sign, limit, price) ? price : limit;
export const isValid = (price: number) => price > 0 && price % (price < 5000 ? 50 : 100) === 0;
export const total = (pieces: readonly Piece[]) => pieces.reduce((sum, piece) => sum + piece.left, 0);
export const twins = (a: Ticket, b: Ticket) =>
  a.words.stm !== undefined && a.words.stm === b.words.stm && a.request.broker === b.request.broker;
export const namedAlike = (a: Ticket, b: Ticket) =>
  a.request.broker === b.request.broker && [a, b].every(({ words }) => !words.anonymous && !words.jitney);
export const forClose = ({ duration }: Instructions) => duration === 'moc' || duration === 'loc';
export const forOpen = ({ duration }: Instructions) => duration === 'moo' || duration === 'loo';
export const modeOf = ({ ticket, odd }: Piece) =>
  odd && ticket.words.stmMode === 'suppress' ? 'newest' : (ticket.words.stmMode ?? 'newest');

/** The next valid price up or down; zero if there is none below. */
export function tick(price: number, direction: Sign): number {
  let next = direction * (Math.floor((direction * price) / 50) + 1) * 50;
  while (next > 0 && !isValid(next)) next += direction * 50;
  return Math.max(0, next);
}

/** Sorts by each key in turn, lowest first. */
export function ranked<Item>(items: readonly Item[], keys: (item: Item) => (number | boolean)[]): Item[] {
  return items
    .map((item) => ({ item, key: keys(item).map(Number) }))
    .sort((a, b) => a.key.map((key, index) => key - (b.key[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ item }) => item);
}

export const byTime = (pieces: readonly Piece[]) => ranked(pieces, (piece) => [piece.time]);

export class World {
  readonly setup: MarketSetup;
  readonly spec: SymbolSpec;
  readonly on: MarketSetup['rules']['switches'];
  readonly lot: number;
  readonly tickets = new Map<string, Ticket>();
  readonly sessions = new Map<Venue, Phase>();
  readonly halted = new Set<Venue>();
  readonly ownLast = new Map<Venue, number>();
  readonly barred = new Set<number>();
  readonly signalOn = new Set<Sign>();
  /** Trades and refusals, as text. */
  tape: string[] = [];
  pieces: Piece[] = [];
  triggered: Piece[] = [];
  now = 0;
  /** Counts everything that happens, and so gives time priority too. */
  moment = 0;
  last: number;
  hasDealer: boolean;
  oddLotsDue = false;
  alphaChanged = false;
  /** A halt of the symbol, and when it ends by itself. */
  halt: { until: number | null } | null = null;
  haltEnded = -Infinity;
  waitingStops: Piece[] = [];
  /** Every print that set the last sale, and how many came before the listing market last opened. */
  readonly sales: { time: number; venue: Venue; price: number; quantity: number; auction: boolean }[] = [];
  salesBeforeOpening: number | null = null;
  /** The last sale when the order in hand arrived. */
  arrival = 0;
  tripped = false;
  tsxJustOpened = false;
  imbalance: { text: string; sign: number } | null = null;
  /** Undefined until the listing market has opened. */
  openingPrice: Limit | undefined;
  closingPrice: Limit = null;

  constructor(setup: MarketSetup, spec: SymbolSpec) {
    this.setup = setup;
    this.spec = spec;
    this.on = setup.rules.switches;
    this.lot = spec.close >= 10_000 ? 100 : spec.close >= 1000 ? 500 : 1000;
    this.last = spec.close;
    this.hasDealer = spec.dealer !== null;
  }

  between(from: string, to: string): boolean {
    return this.now >= timeOf(from) && this.now < timeOf(to);
  }

  phase(venue: Venue): Phase {
    const session = this.sessions.get(venue) ?? 'closed';
    if (this.halted.has(venue) || (this.halt && (session !== 'closed' || this.now < this.firstHour(venue))))
      return 'halted';
    if (venue !== 'intraspread') return session;
    if (!this.on.intraspread || !this.between('07:00', '16:00')) return 'closed';
    return this.phase('alpha') === 'closed' ? 'preopen' : this.phase('alpha');
  }

  /** When a venue's day starts; zero if it has none. */
  firstHour(venue: Venue): number {
    const { on } = this;
    const hours = {
      tsx: this.spec.listing === 'tsx' && '07:00',
      alpha: on['alpha-2024'] ? '08:00' : '07:00',
      intraspread: on.intraspread && '07:00',
      'alpha-x': on['smart-books'] && '09:30',
      'alpha-drk': on['smart-books'] && '09:30',
      omega: on['omega-2024'] ? '08:00' : '08:30',
      'chi-x': '08:30',
      cx2: on.cx2 && '08:30',
    };
    return timeOf(hours[venue] || '00:00');
  }

  unopened(venue: Venue): boolean {
    return ['preopen', 'delayed'].includes(this.sessions.get(venue));
  }

  beforeOpen(venue: Venue): boolean {
    if (!this.halt) return this.unopened(venue);
    return venue === this.spec.listing && (this.unopened(venue) || this.sessions.get(venue) === 'continuous');
  }

  isSlow(venue: Venue): boolean {
    return (
      venue === 'alpha-x' ||
      venue === 'alpha-drk' ||
      (venue === 'alpha' && (this.on['alpha-delay'] || this.on['alpha-2024']))
    );
  }

  isNewTsx(venue: string): boolean {
    return venue === 'tsx' && this.on['tsx-2024'];
  }

  /** The one price of a venue's extended session. */
  extendedPrice(venue: Venue): Limit {
    if (this.phase(venue) !== 'extended') return null;
    return venue === 'tsx' ? cautious(-1, this.closingPrice) : this.closingPrice;
  }

  get hasBreaker(): boolean {
    return this.on['price-controls'] && (this.spec.kind === 'etf' || this.spec.liquidity === 1);
  }

  /** `control.threshold` */
  beyondThreshold(price: number, arrival = this.arrival): boolean {
    if (!this.on['price-controls'] || !this.between('09:30', '16:00')) return false;
    const dollars = this.spec.close / 10_000;
    const byClose =
      dollars < 0.5 ? 300 : dollars < 1 ? 50 : dollars < 5 ? 30 : dollars < 10 ? 20 : dollars < 30 ? 15 : 10;
    const minute = Math.floor(this.now / 60_000) * 60_000;
    const atMinute = this.sales.findLast((sale) => sale.auction || sale.time < minute)?.price ?? this.spec.close;
    return [arrival, atMinute].some((mark) => 100 * Math.abs(price - mark) > mark * (this.hasBreaker ? 10 : byClose));
  }

  /** `lit.self-trade`, in any mode but `suppress`. */
  separate(newer: Piece, older: Piece, mode: string): void {
    const least = Math.min(newer.left, older.left);
    for (const piece of mode === 'decrement' ? [newer, older] : [mode === 'oldest' ? older : newer]) {
      if (mode !== 'decrement' || piece.left === least) this.end(piece.ticket, 'lit.self-trade');
      else {
        piece.ticket.quantity -= least;
        piece.left -= least;
        piece.shown = Math.min(piece.shown, piece.left);
      }
    }
  }

  at(venue: Venue, spot: Spot, sign?: Sign): Piece[] {
    return this.pieces.filter((p) => p.venue === venue && p.spot === spot && (!sign || p.ticket.sign === sign));
  }

  /** The board part first. */
  piecesOf(ticket: Ticket): Piece[] {
    return this.pieces.filter((piece) => piece.ticket === ticket).sort((a, b) => Number(a.odd) - Number(b.odd));
  }

  /** The protected orders on one side. */
  quoted(sign: Sign, except?: Venue): Piece[] {
    return this.pieces.filter(
      ({ ticket, spot, venue }) =>
        spot === 'lit' &&
        ticket.sign === sign &&
        venue !== except &&
        !this.isSlow(venue) &&
        this.phase(venue) === 'continuous',
    );
  }

  best(sign: Sign, except?: Venue): Limit {
    const prices = this.quoted(sign, except).map((piece) => sign * (piece.price ?? 0));
    return prices.length > 0 ? sign * Math.max(...prices) : null;
  }

  ownBest(venue: Venue, sign: Sign): Limit {
    const prices = this.at(venue, 'lit', sign).map((piece) => sign * piece.price);
    return prices.length > 0 ? sign * Math.max(...prices) : null;
  }

  spread(): Spread | null {
    const [bid, ask] = [this.best(1), this.best(-1)];
    if (bid === null || ask === null || bid >= ask) return null;
    return { mid: (bid + ask) / 2, oneTick: tick(bid, 1) === ask, best: (sign) => (sign === 1 ? bid : ask) };
  }

  isSmall(quantity: number, price: number): boolean {
    return quantity <= 50 * this.lot && quantity * price <= 100_000 * 10_000;
  }

  addPiece(ticket: Ticket, odd: boolean, left: number, venue: Venue): Piece {
    const piece: Piece = { ticket, odd, venue, spot: 'new', left, shown: 0, price: ticket.limit, time: 0 };
    this.pieces.push(piece);
    return piece;
  }

  book(piece: Piece, spot: Spot): void {
    const display = piece.odd ? piece.left : Math.min(piece.left, piece.ticket.words.show ?? Infinity);
    Object.assign(piece, {
      spot,
      time: ++this.moment,
      shown: ['lit', 'omega-odd', 'tsx-odd'].includes(spot) ? display : 0,
    });
    this.touch(piece);
  }

  touch(piece: Piece): void {
    this.moment++;
    if (piece.venue === 'alpha' && piece.spot === 'lit') this.alphaChanged = true;
  }

  remove(piece: Piece): void {
    this.touch(piece);
    piece.left = 0;
    this.pieces = this.pieces.filter((each) => each !== piece);
  }

  end(ticket: Ticket, rule: string, status = 'cancelled'): void {
    for (const piece of this.piecesOf(ticket)) this.remove(piece);
    ticket.ending = `${status} ${rule}`;
  }

  endPiece(piece: Piece, rule: string, status = 'cancelled'): void {
    for (const each of this.piecesOf(piece.ticket)) if (each === piece || each.spot === 'attached') this.remove(each);
    piece.ticket.ending = `${status} ${rule}`;
  }

  /** What is left of a market order takes a limit, at a valid price. */
  becomeLimit(piece: Piece, price: number): void {
    piece.price = piece.ticket.limit = cautious(piece.ticket.sign, price);
  }

  /** With no second piece the dealer is the other side; a cross is both. */
  trade(venue: Venue, a: Piece, b: Piece | null, quantity: number, price: number, mark = '', suppressed = false): void {
    const sides = a.ticket.sign === 1 ? [a, b] : [b, a];
    const names = sides.map((piece) => piece?.ticket.request.id ?? 'dealer');
    this.tape.push(
      `${venue} ${quantity} @ ${price} ${names.join('/')} ${mark}`.trim() + (suppressed ? ' suppressed' : ''),
    );
    for (const piece of new Set([a, b ?? a])) {
      piece.ticket.filled += quantity;
      piece.left -= quantity;
      piece.shown = Math.max(0, piece.shown - quantity);
      if (piece.left === 0) this.remove(piece);
    }
    this.moment++;
    if (quantity >= this.lot && !suppressed) this.printed(venue, price, quantity, mark);
    for (const piece of sides) {
      const [rest] = piece ? this.piecesOf(piece.ticket) : [];
      if (rest?.spot === 'attached') this.dealerFills(rest, price);
    }
  }

  dealerFills(piece: Piece, price: number): void {
    this.trade(piece.venue, piece, null, piece.left, price, piece.odd ? 'odd' : '');
  }

  private printed(venue: Venue, price: number, quantity: number, mark: string): void {
    this.ownLast.set(venue, price);
    for (const piece of this.isNewTsx(venue) && this.now >= timeOf('16:00') ? [] : this.at(venue, 'held')) {
      const { sign, words } = piece.ticket;
      if (words.stop !== undefined && reaches(sign, price, words.stop)) this.triggered.push(piece);
    }
    if (venue === 'intraspread' && !this.on['dark-last-sale']) return;
    this.tripped ||= this.trips(price);
    this.sales.push({ time: this.now, venue, price, quantity, auction: mark === 'open' || mark === 'close' });
    this.last = price;
    this.oddLotsDue = true;
  }

  /** `control.breaker` */
  private trips(price: number): boolean {
    if (!this.hasBreaker || this.salesBeforeOpening === null || !this.between('09:30', '15:30')) return false;
    const wide = this.now < timeOf('09:50') || this.now < this.haltEnded + 30 * 60_000;
    return this.sales.slice(this.salesBeforeOpening).some(({ time, price: earlier }) => {
      const [low, high] = [Math.min(price, earlier), Math.max(price, earlier)];
      const halfCents = Math.max(0, Math.min(high, 5000) - low);
      const farInTicks = 2 * halfCents + (high - low - halfCents) >= (wide ? 4000 : 2000);
      return this.now - time <= 5 * 60_000 && farInTicks && (high - low) * (wide ? 5 : 10) >= earlier;
    });
  }
}

export function cautious(sign: Sign, price: number): number {
  return isValid(price) ? price : tick(price, other(sign)) || tick(price, 1);
}

export function timeOf(text: string): number {
  return (Number(text.slice(0, 2)) * 60 + Number(text.slice(3))) * 60_000;
}
