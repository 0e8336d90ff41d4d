import type { Comp, OrderRequest } from '../../../shared/market/orders.ts';
import { midpoint, type Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import { defaultOffset } from '../../../shared/market/settings.ts';
import { within } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { Book, removeFromBook, type HalfBook } from '../books/book.ts';
import type { SymbolState } from '../symbol-state.ts';
import { byStamp, type Part } from '../orders/order.ts';
import { isSpread, opposite, reaches, type Spread } from '../sides.ts';
import { trade } from '../trades.ts';
import { darkPrice, type DarkPrice } from './dark-price.ts';
import {
  allowsMidpoint,
  choose,
  compOf,
  COMPS_TAKING,
  obstacleBetween,
  takes,
  type Choice,
  type Offer,
} from './dark-priority.ts';
import { TradingVenue, type HoursRejection, type SettleHooks } from './trading-venue.ts';

// A Dark order's place in the queue is its stamp alone, which runs across caps.
const darkBook = (): Book => new Book({ queued: false });

/** Alpha's dark facility. Its books are keyed by cap, so that orders capped out of the spread cost nothing. */
export class IntraSpread extends TradingVenue {
  override readonly setsLastSale = this.state.switches['dark-last-sale'];
  private readonly books: Readonly<Record<Comp, Book>> = { sdl: darkBook(), dark: darkBook(), both: darkBook() };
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
      if (spread && this.meetsDark(part, spread)) {
        const offers = this.darkOffers(part, spread).sort((a, b) => byStamp(a.part, b.part));
        this.matchDark(part, offers, spread, true);
      }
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
    if (!spread || !allowsMidpoint(part.order.side, part.price, spread)) return;
    const offers = this.darkOffers(part, spread).sort((a, b) => byStamp(a.part, b.part));
    this.matchDark(part, offers, spread, true);
  }

  /** The shares that an SDL order would get, as far as the first price that `control.threshold` forbids. */
  private fillable(part: Part): number {
    const sign = part.order.side === 'bid' ? 1 : -1;
    let shares = 0;
    for (const offer of this.sdlOffers(part).sort((a, b) => sign * (a.pricing.price - b.pricing.price))) {
      if (this.state.controls?.breachedBy(offer.pricing.price)) break;
      shares += offer.part.left;
    }
    return shares;
  }

  /** `sdl.immediate`, for an SDL order or the router. */
  seekDarkLiquidity(part: Part): void {
    const { nbbo } = this.state.quote;
    const offers = this.sdlOffers(part);
    while (part.left > 0) {
      const choice = choose(
        part,
        offers.filter((offer) => offer.part.left > 0),
      );
      if (!choice) return;
      const { pricing } = choice.offer;
      this.print(part, choice, pricing.capped ? 'dark.cap' : pricing.rounded ? 'dark.rounding' : 'dark.price', nbbo);
    }
  }

  /** Refiles an amended Dark order, which keeps its stamp unless it grew. */
  refile(part: Part, grew: boolean): void {
    if (grew) part.stamp = this.state.nextStamp();
    if (part.price !== part.order.limit) {
      removeFromBook(part);
      part.price = part.order.limit;
      this.addToBook(part);
    }
    // No other pair has changed, so the resting orders need another pass only if this one can trade.
    const spread = this.tradingSpread();
    const offers = spread && this.meetsDark(part, spread) ? this.darkOffers(part, spread) : [];
    if (!spread || offers.some((offer) => !obstacleBetween(part, offer.part))) this.triedAt = null;
  }

  /** One pass of `dark.midpoint` over the resting orders. */
  private matchResting(): void {
    const { dark, both } = this.books;
    if (!(dark.bid.best ?? both.bid.best) || !(dark.ask.best ?? both.ask.best)) return;
    const spread = this.tradingSpread();
    if (spread === this.triedAt) return;
    this.triedAt = spread;
    if (!spread) return;
    const middle = midpoint(spread.bid, spread.ask);
    const atMiddle = (half: HalfBook): boolean => half.best !== null && reaches(half.side, half.best.price, middle);
    if (![dark.bid, both.bid].some(atMiddle) || ![dark.ask, both.ask].some(atMiddle)) return;
    const parts = [...dark.partsTo(middle), ...both.partsTo(middle)].sort(
      (a, b) => a.order.sequence - b.order.sequence,
    );
    for (const part of parts) {
      if (part.left === 0) continue;
      const earlier = this.darkOffers(part, spread).filter((offer) => offer.part.order.sequence < part.order.sequence);
      this.state.controls?.noteArrival();
      this.matchDark(part, earlier, spread, false);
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
    return part.place === 'dark' ? this.books[compOf(part.order.instructions)].own(part.order.side) : null;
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

  private offers(incoming: Part, kind: 'sdl' | 'dark', from: Price, spread: Spread): Offer[] {
    const { side } = incoming.order;
    return COMPS_TAKING[kind]
      .flatMap((comp) => this.books[comp].facing(side).partsTo(from))
      .flatMap((part) => {
        const pricing = pricingOf(part, spread);
        return pricing && reaches(side, incoming.price, pricing.price) ? [{ part, pricing }] : [];
      });
  }

  private sdlOffers(incoming: Part): Offer[] {
    const spread = this.tradingSpread();
    return spread ? this.offers(incoming, 'sdl', spread[opposite(incoming.order.side)], spread) : [];
  }

  private darkOffers(incoming: Part, spread: Spread): Offer[] {
    return this.offers(incoming, 'dark', midpoint(spread.bid, spread.ask), spread);
  }

  private matchDark(part: Part, offers: readonly Offer[], spread: Spread, tellSkips: boolean): void {
    const told = new Set<Part>();
    while (part.left > 0) {
      const open = offers.filter(({ part: other }) => {
        if (other.left === 0) return false;
        const obstacle = obstacleBetween(part, other);
        if (obstacle && tellSkips && !told.has(other)) {
          told.add(other);
          const { now: time, symbol } = this.state;
          this.state.emit({
            type: 'passed-over',
            time,
            symbol,
            id: part.order.id,
            other: other.order.id,
            venue: this.name,
            ...obstacle,
          });
        }
        return !obstacle;
      });
      const choice = choose(part, open);
      if (!choice) return;
      this.print(part, choice, 'dark.midpoint', spread);
    }
  }

  private print(incoming: Part, { offer, precedence }: Choice, rule: RuleId, nbbo: Nbbo): void {
    const { price, ...darkPricing } = offer.pricing;
    if (this.state.controls?.stops(incoming, price)) return;
    const quantity = Math.min(incoming.left, offer.part.left);
    trade(this.state, this, incoming, offer.part, { rule, quantity, price, mark: null, nbbo, precedence, darkPricing });
    // `dark.round-robin`. A smaller remainder is also a smaller minimum, which may let other orders match.
    offer.part.stamp = this.state.nextStamp();
    incoming.stamp = this.state.nextStamp();
    this.triedAt = null;
  }
}

function pricingOf({ order }: Part, spread: Spread): DarkPrice | null {
  return darkPrice(order.side, order.offset ?? 50, order.limit, spread);
}
