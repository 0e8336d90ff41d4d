import type { MarketEvent } from '../../../../shared/market/events.ts';
import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import { tickSize, type Price } from '../../../../shared/market/price.ts';
import { clock, within, type Hours, type Time } from '../../../../shared/market/time.ts';
import { BELL, isListingMarket, traitsOf, type LitVenue } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { busyness } from '../day-plan.ts';
import { FAK, isLive, Participant, SESSION, type Cue, type OwnOrder, type Seat } from '../participant.ts';
import { behind, shortOf, signOf } from '../prices.ts';

export interface MakerStyle {
  readonly venue: LitVenue;
  /** How far its best prices stand from its own idea of the price, in strides. */
  readonly edge: number;
  /** The size of its best quotes. */
  readonly clips: number;
  /** From a move to its answer. */
  readonly latencyMs: number;
  readonly smartLimit?: true;
}

const POST_ONLY: Instructions = { postOnly: true };
const SETTLED = clock(9, 40);
/** The inventory, in its own quote sizes, at which it leans hardest and starts to pay to get out. */
const INVENTORY_LIMIT = 15;
const LEAN_STRIDES = 0.5;
const WIDEST_EDGE = 0.015;
const REFILL_MS = 150;

/** Keeps a ladder of quotes on both sides of one venue, and leans it against its inventory. */
export class MarketMaker extends Participant<null> {
  readonly hours: Hours;
  protected readonly account = 'principal';
  protected memory = null;
  private readonly style: MakerStyle;
  private readonly size: number;
  /** Behind a speed bump it quotes enough to be exempt, so that its cancels overtake those who would pick it off. */
  private readonly leastSize: number;

  constructor(seat: Seat, style: MakerStyle) {
    super(seat);
    const { spec, day, switches, character, view } = seat.pit;
    this.style = style;
    const traits = traitsOf(style.venue, switches);
    this.hours = isListingMarket(style.venue) ? SESSION : traits.hours;
    this.size = style.clips * character.clip;
    const bump = traits.delay !== null && !style.smartLimit;
    const exemptAbove = spec.delayExemptSize ?? day.setup.settings['delay-exempt-size'];
    const exempt = (Math.floor(exemptAbove / view.boardLot) + 1) * view.boardLot;
    this.leastSize = bump && exempt <= 6 * this.size ? exempt : 0;
  }

  override notice(cue: Cue, time: Time, event: MarketEvent | null): void {
    const { latencyMs, venue } = this.style;
    if (cue === 'fill') this.wake(time + latencyMs + REFILL_MS);
    else if (cue === 'move' || (event?.type === 'phase' && event.venue === venue)) this.wake(time + latencyMs);
  }

  protected pauseMs(time: Time): number {
    return 2_750 / (this.pit.pace * Math.sqrt(busyness(time)));
  }

  protected turn(): void {
    const { orders } = this;
    this.quote(orders[this.pit.random.integer(0, orders.length - 1)]);
    this.hedge();
  }

  protected override react(): void {
    this.quote(undefined);
  }

  /** `renewed` is an order to replace even if its price is still right. */
  private quote(renewed: OwnOrder | undefined): void {
    const { pit, style, now } = this;
    if (!pit.isTrading(style.venue) || pit.arrivesAfter(style.venue, now, BELL.close)) {
      this.cancelAll();
      return;
    }
    const { price, stride } = pit.consensus;
    const inventory = Math.max(-1, Math.min(1, this.position / (INVENTORY_LIMIT * this.size)));
    // On a penny stock, a stride is wide enough whatever the hour.
    const edge = Math.min(style.edge * stride * this.caution(), Math.max(style.edge * stride, price * WIDEST_EDGE));
    // Never so far that it would quote through the consensus.
    const centre = price - inventory * Math.min(edge, LEAN_STRIDES * stride);
    const bid = behind('bid', centre, edge);
    const ask = shortOf('ask', behind('ask', centre, edge), bid);
    const spacing = stride - (stride % tickSize(price));
    // Both sides are cleared first, so that a new bid never meets its own old offer.
    const bids = this.clear('bid', bid, spacing, renewed);
    const asks = this.clear('ask', ask, spacing, renewed);
    this.fill('bid', bid, spacing, bids, 1 - inventory / 2);
    this.fill('ask', ask, spacing, asks, 1 + inventory / 2);
    if (renewed) this.cancel(renewed);
  }

  /** Spreads are wide outside the session, and narrow over its first ten minutes. */
  private caution(): number {
    const { now } = this;
    const { spread } = this.pit.day.plan.temper;
    if (!within(now, SESSION)) return 5 * spread;
    return now < SETTLED ? spread * (1 + (SETTLED - now) / (SETTLED - BELL.open)) : spread;
  }

  /** Cancels what has no place on the ladder. Returns one bit for each rung that still has an order. */
  private clear(side: BookSide, top: Price, spacing: number, renewed: OwnOrder | undefined): number {
    const { rungs } = this.pit.character;
    let taken = 0;
    for (const order of this.orders) {
      if (order.side !== side || order.price === null || !isLive(order) || order.venue === 'smart') continue;
      const rung = Math.floor((signOf(side) * (top - order.price)) / spacing);
      // One rung of slack at the back saves a cancel each time that the price wavers.
      if (rung < 0 || rung > rungs || taken & (1 << rung)) this.cancel(order);
      else if (order !== renewed) taken |= 1 << rung;
    }
    return taken;
  }

  private fill(side: BookSide, top: Price, spacing: number, taken: number, appetite: number): void {
    const { pit, style } = this;
    const { view, random } = pit;
    for (let rung = 0; rung < pit.character.rungs; rung++) {
      if (taken & (1 << rung)) continue;
      const { nbbo } = view;
      const wanted = shortOf(side, behind(side, top, rung * spacing), side === 'bid' ? nbbo.ask : nbbo.bid);
      const home = view.best(style.venue, opposite(side));
      const price = shortOf(side, wanted, home);
      // Held back by another's quote, or by the lowest price there is, it may have landed on another rung.
      if (price === home || Math.floor((signOf(side) * (top - price)) / spacing) !== rung) continue;
      const quantity = pit.inLots(this.size * appetite * (1 + rung / 3) * random.between(0.4, 1.6));
      const kind = style.smartLimit ? 'smart-limit' : 'regular';
      this.place(side, Math.max(quantity, this.leastSize), price, style.venue, POST_ONLY, kind);
    }
  }

  private hedge(): void {
    const { pit, position } = this;
    if (Math.abs(position) <= INVENTORY_LIMIT * this.size || !pit.isTrading(pit.spec.listing)) return;
    const side = position > 0 ? 'ask' : 'bid';
    const far = pit.farTouch(side);
    // Its own best quote would be the first that it met.
    if (far === null || this.orders.some((order) => order.price === far && order.left > 0)) return;
    this.place(side, pit.inLots(2 * this.size), far, 'smart', FAK);
  }
}
