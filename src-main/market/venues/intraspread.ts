import type { OrderRequest } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import { defaultOffset } from '../../../shared/market/settings.ts';
import { within } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { removeFromBook, type HalfBook } from '../books/book.ts';
import { HiddenBook, type HiddenHalf, type Search } from '../books/hidden-book.ts';
import { byStampIn, enteredBefore } from '../books/hidden-queue.ts';
import type { BoundsTest } from '../books/stamp-tree.ts';
import type { SymbolState } from '../symbol-state.ts';
import { bySequence, type Part } from '../orders/order.ts';
import { BOTH_SIDES, isSpread, reaches, type Spread } from '../sides.ts';
import { trade } from '../trades.ts';
import { darkPrice, type DarkPrice } from './dark-price.ts';
import {
  allowsMidpoint,
  choose,
  compOf,
  COMPS_TAKING,
  contendersIn,
  hasDarkPreference,
  mayMeetObstacle,
  minimumOf,
  obstacleBetween,
  takes,
  type Choice,
  type Offer,
} from './dark-priority.ts';
import { TradingVenue, type HoursRejection, type SettleHooks } from './trading-venue.ts';

/** Only an order for SDL orders alone can have the smaller offset (`dark.comp`). */
const TERMS = [
  { comp: 'sdl', offset: 10 },
  { comp: 'sdl', offset: 50 },
  { comp: 'dark', offset: 50 },
  { comp: 'both', offset: 50 },
] as const;

/** Alpha's dark facility. The orders of one book differ in price only by their caps, so the keenest cap has its best price. */
export class IntraSpread extends TradingVenue {
  override readonly setsLastSale = this.state.switches['dark-last-sale'];
  private readonly books = TERMS.map(({ comp, offset }) => ({ comp, offset, book: new HiddenBook(hasDarkPreference) }));
  private readonly forSdl = this.booksTaking('sdl');
  private readonly forDark = this.booksTaking('dark');
  private readonly alpha: TradingVenue;
  /** The NBBO under which resting orders last failed to match; null once anything else may let them. */
  private triedAt: Nbbo | null = null;

  constructor(state: SymbolState, alpha: TradingVenue) {
    super(state, 'intraspread');
    this.alpha = alpha;
  }

  override onBell(): void {
    if (this.state.now === BELL.close) this.close();
  }

  override settleHooks(): SettleHooks {
    return { 'host-phase': this.followAlpha.bind(this), 'dark-orders': this.matchResting.bind(this) };
  }

  /** It trades only while Alpha does. */
  private followAlpha(): void {
    const { state, alpha } = this;
    // Dark orders are taken from 07:00, even where Alpha opens later.
    const phase = alpha.phase === 'closed' ? 'preopen' : alpha.phase;
    if (phase === this.scheduled || !this.enabled || !within(state.now, this.traits.hours)) return;
    this.setPhase(phase, 'dark.entry');
  }

  hoursRejection(request: OrderRequest): HoursRejection | null {
    if (request.kind === 'sdl') {
      return this.phase === 'continuous' ? null : this.closedTo('sdl', { from: BELL.open, to: BELL.close });
    }
    return this.halted || this.state.halt || this.phase === 'closed' ? this.closedTo(null, this.traits.hours) : null;
  }

  enterPart(part: Part): void {
    const { state } = this;
    const { order } = part;
    if (order.request.kind === 'dark') {
      order.offset = order.instructions.offset ?? defaultOffset(state.setup.settings);
      const spread = this.tradingSpread();
      if (spread && this.meetsDark(part, spread)) this.matchDark(part, spread);
      if (part.left > 0) this.rest(part, 'dark', 'dark.entry');
      return;
    }
    if (order.instructions.duration === 'fok') {
      const available = this.fillable(part);
      if (available < part.left) {
        state.cancel(order, 'lit.fok', { available, nbbo: state.quote.nbbo });
        return;
      }
    }
    this.seekDarkLiquidity(part);
    if (part.left > 0) state.cancel(order, 'sdl.immediate', { nbbo: state.quote.nbbo });
  }

  visit(part: Part): void {
    const spread = this.tradingSpread();
    if (spread && allowsMidpoint(part.order.side, part.price, spread)) this.matchDark(part, spread);
  }

  /** The shares that an SDL order would get, up to the first price that `control.threshold` forbids. It stops at enough. */
  private fillable(incoming: Part): number {
    const { side } = incoming.order;
    const spread = this.tradingSpread();
    const levels: { price: Price; total: number }[] = [];
    for (const book of this.forSdl) {
      let inBook = 0;
      for (const { first, total } of book.facing(side).levelsTo()) {
        const offer = spread && offerTo(incoming, first, spread);
        if (!offer || inBook >= incoming.left) break;
        levels.push({ price: offer.pricing.price, total });
        inBook += total;
      }
    }
    let shares = 0;
    for (const { price, total } of levels.sort((a, b) => (side === 'bid' ? a.price - b.price : b.price - a.price))) {
      if (this.state.controls?.breachedBy(price)) break;
      shares += total;
    }
    return shares;
  }

  /** `sdl.immediate`, for an SDL order or the router. */
  seekDarkLiquidity(part: Part): void {
    const spread = this.tradingSpread();
    while (spread && part.left > 0) {
      const choice = choose(part, contenders(part, this.forSdl, spread, {}));
      if (!choice) return;
      const { pricing } = choice.offer;
      this.print(part, choice, pricing.capped ? 'dark.cap' : pricing.rounded ? 'dark.rounding' : 'dark.price', spread);
    }
  }

  /** Refiles an amended Dark order, which keeps its stamp unless it grew. */
  refile(part: Part, grew: boolean): void {
    removeFromBook(part);
    if (grew) part.stamp = this.state.nextStamp();
    part.price = part.order.limit;
    this.addToBook(part);
    // No other pair has changed, so the resting orders need another pass only if this one can trade.
    const spread = this.tradingSpread();
    if (spread && this.meetsDark(part, spread) && this.darkChoice(part, spread)) this.triedAt = null;
  }

  /** One pass of `dark.midpoint` over the resting orders. */
  private matchResting(): void {
    const { forDark } = this;
    if (!forDark.some(({ bid }) => bid.best) || !forDark.some(({ ask }) => ask.best)) return;
    const spread = this.tradingSpread();
    if (spread === this.triedAt) return;
    this.triedAt = spread;
    if (!spread || !BOTH_SIDES.every((side) => forDark.some((book) => isAtMidpoint(book.own(side), spread)))) return;
    const middle = midpoint(spread.bid, spread.ask);
    const parts = forDark.flatMap(({ bid, ask }) => [...bid.partsTo(middle), ...ask.partsTo(middle)]);
    for (const part of parts.sort(bySequence)) {
      if (part.left === 0) continue;
      this.state.controls?.noteArrival();
      this.matchDark(part, spread, enteredBefore(part));
    }
  }

  override addToBook(part: Part): void {
    super.addToBook(part);
    // An order that could not match on entry may do so as soon as trading starts.
    if (!this.tradingSpread()) this.triedAt = null;
  }

  override priceOf(part: Part): Price | null {
    const { nbbo } = this.state.quote;
    return isSpread(nbbo) ? (pricingOf(part, nbbo)?.price ?? null) : null;
  }

  protected bookFor(part: Part): HalfBook | null {
    if (part.place !== 'dark') return null;
    const { instructions, offset, side } = part.order;
    const found = this.books.find((each) => each.comp === compOf(instructions) && each.offset === offset);
    if (!found) throw new Error(`IntraSpread has no book for order ${part.order.id}`);
    return found.book.own(side);
  }

  /** `dark.quote` */
  private tradingSpread(): Spread | null {
    const { nbbo } = this.state.quote;
    return this.phase === 'continuous' && isSpread(nbbo) ? nbbo : null;
  }

  private meetsDark(part: Part, spread: Spread): boolean {
    const { side, instructions } = part.order;
    return takes(instructions, 'dark') && allowsMidpoint(side, part.price, spread);
  }

  private booksTaking(kind: 'sdl' | 'dark'): HiddenBook[] {
    return this.books.filter(({ comp }) => COMPS_TAKING[kind].includes(comp)).map(({ book }) => book);
  }

  private darkChoice(incoming: Part, spread: Spread, within?: BoundsTest): Choice | null {
    const { side } = incoming.order;
    const books = this.forDark.filter((book) => isAtMidpoint(book.facing(side), spread));
    const wanted = (other: Part): boolean => !obstacleBetween(incoming, other);
    return choose(incoming, contenders(incoming, books, spread, { within, wanted }));
  }

  /** `within` is given in a pass over the resting orders, which does not tell again of those that it passes over. */
  private matchDark(part: Part, spread: Spread, within?: BoundsTest): void {
    const told = new Set<Part>();
    while (part.left > 0) {
      if (!within) this.tellPassedOver(part, spread, told);
      const choice = this.darkChoice(part, spread, within);
      if (!choice) return;
      this.print(part, choice, 'dark.midpoint', spread);
    }
  }

  private tellPassedOver(incoming: Part, spread: Spread, told: Set<Part>): void {
    const { id, side } = incoming.order;
    const { now: time, symbol } = this.state;
    const halves = this.forDark.map((book) => book.facing(side));
    const within: BoundsTest = (bounds) => mayMeetObstacle(incoming, bounds);
    for (const other of byStampIn(halves, midpoint(spread.bid, spread.ask), { within })) {
      const obstacle = !told.has(other) && offerTo(incoming, other, spread) && obstacleBetween(incoming, other);
      if (!obstacle) continue;
      told.add(other);
      this.state.emit({ type: 'passed-over', time, symbol, id, other: other.order.id, venue: this.name, ...obstacle });
    }
  }

  private print(incoming: Part, { offer, precedence }: Choice, rule: RuleId, nbbo: Nbbo): void {
    const { price, offset, capped, rounded } = offer.pricing;
    if (this.state.controls?.stops(incoming, price)) return;
    const quantity = Math.min(incoming.left, offer.part.left);
    const darkPricing = { offset, capped, rounded };
    trade(this.state, this, incoming, offer.part, { rule, quantity, price, mark: null, nbbo, precedence, darkPricing });
    this.sendToBack(offer.part);
    this.sendToBack(incoming);
  }

  /** `dark.round-robin` */
  private sendToBack(part: Part): void {
    const booked = part.level !== null;
    removeFromBook(part);
    part.stamp = this.state.nextStamp();
    if (!booked) return;
    this.addToBook(part);
    // A remainder below its minimum is a smaller minimum, which may let other orders match.
    if (minimumOf(part) === part.left) this.triedAt = null;
  }
}

function pricingOf({ order }: Part, spread: Spread): DarkPrice | null {
  return darkPrice(order.side, order.offset ?? 50, order.limit, spread);
}

function isAtMidpoint({ best, side }: HiddenHalf, spread: Spread): boolean {
  return best !== null && allowsMidpoint(side, best.price, spread);
}

/** Null unless the resting order has a price that the incoming one accepts. */
function offerTo(incoming: Part, part: Part | null | undefined, spread: Spread): Offer | null {
  const pricing = part && pricingOf(part, spread);
  return pricing && reaches(incoming.order.side, incoming.price, pricing.price) ? { part, pricing } : null;
}

/** The orders at each book's best price among which `choose` must decide. */
function contenders(incoming: Part, books: readonly HiddenBook[], spread: Spread, search: Search): Offer[] {
  const offers: Offer[] = [];
  for (const book of books) {
    const half = book.facing(incoming.order.side);
    const best = offerTo(incoming, half.best?.first, spread);
    if (!best) continue;
    for (const part of contendersIn(half, best.pricing.price, incoming, search)) {
      const offer = offerTo(incoming, part, spread);
      if (offer) offers.push(offer);
    }
  }
  return offers;
}
