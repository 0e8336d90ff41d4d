import type { MarketEvent } from '../../../../shared/market/events.ts';
import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Hours, Time } from '../../../../shared/market/time.ts';
import { BELL, type LitVenue } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { isLive } from '../own-orders.ts';
import { Participant, type Firm, type Trigger } from '../participant.ts';
import { behind, keenerBy, shortOf } from '../prices.ts';
import { Random } from '../random.ts';

export interface MakerStyle {
  readonly venue: LitVenue;
  /** Its part of what the makers of that venue show. */
  readonly part: number;
  /** From a move to its answer. */
  readonly latencyMs: number;
  readonly smartLimit?: true;
  /** How many times its usual size it will show to be exempt from a speed bump. */
  readonly stretch?: number;
}

/** The key keeps a dealer's hedge from trading with the same firm's quote. */
export const OWN_FIRM = 'MM';
const QUOTE: Instructions = { postOnly: true, stm: OWN_FIRM };
const REFILL_MS = 150;
/** It adds to a price once it shows less than this share of its usual size there. */
const REFILL_BELOW = 0.5;

/** Keeps a ladder of quotes on both sides of one venue, and holds its place in the queue at each price. */
export class MarketMaker extends Participant<null> {
  readonly hours: Hours;
  protected readonly account = 'principal';
  protected memory = null;
  private readonly style: MakerStyle;
  private readonly size: number;
  /** From when its venue's speed bump would hold an order past the close. */
  private readonly tooLate: Time;
  /** Behind a speed bump it quotes enough to be exempt, so that its cancels overtake those who would pick it off. */
  readonly leastSize: number;
  /** What its last look found. If none of it has changed since, there is nothing to do. */
  private readonly seen = { revision: -1, bid: 0, ask: 0, step: 0 };

  constructor(firm: Firm, style: MakerStyle) {
    super(firm);
    const { spec, day, stats, view, shares } = firm.context;
    const traits = view.traits(style.venue);
    this.style = style;
    this.hours = traits.hours;
    this.size = stats.depth * (shares.get(style.venue) ?? 0) * style.part;
    this.tooLate = firm.context.tooLateFrom(style.venue, Math.max(BELL.close, traits.hours.to));
    const exemptAbove = spec.delayExemptSize ?? day.setup.settings['delay-exempt-size'];
    const exempt = (Math.floor(exemptAbove / view.boardLot) + 1) * view.boardLot;
    this.leastSize =
      traits.delay !== null && !style.smartLimit && exempt <= (style.stretch ?? 2) * this.size ? exempt : 0;
  }

  override notice(trigger: Trigger, time: Time, event: MarketEvent | null): void {
    const { latencyMs, venue } = this.style;
    if (trigger === 'fill') this.wake(time + latencyMs + REFILL_MS);
    else if (trigger === 'move' || (event?.type === 'phase' && event.venue === venue)) this.wake(time + latencyMs);
  }

  protected pauseMs(): number {
    return 5_000;
  }

  protected turn(): void {
    this.react();
  }

  protected override react(): void {
    const { context, style, now } = this;
    if (!context.isTrading(style.venue) || now >= this.tooLate) {
      this.own.cancelAll();
      return;
    }
    const bid = context.consensus.best('bid');
    const ask = shortOf('ask', context.consensus.best('ask'), bid);
    const { seen } = this;
    const { revision } = this.own;
    const { step } = context.consensus;
    if (seen.revision === revision && seen.bid === bid && seen.ask === ask && seen.step === step) return;
    seen.revision = revision;
    seen.bid = bid;
    seen.ask = ask;
    seen.step = step;
    // Both sides are cleared first, so that a new bid never meets its own old offer.
    const bids = this.clear('bid', bid);
    const asks = this.clear('ask', ask);
    this.fill('bid', bid, bids);
    this.fill('ask', ask, asks);
  }

  /** Cancels what has no place on the ladder. Returns the shares that it still shows at each level. */
  private clear(side: BookSide, top: Price): number[] {
    const { stats, consensus } = this.context;
    const shown: number[] = [];
    while (shown.length <= stats.levels) shown.push(0);
    for (const order of this.orders) {
      if (order.side !== side || order.price === null || !isLive(order)) continue;
      const level = Math.floor(keenerBy(side, top, order.price) / consensus.step);
      // One level of slack at the back saves a cancel each time that the price wavers.
      if (level < 0 || level > stats.levels) this.own.cancel(order);
      else shown[level] = (shown[level] ?? 0) + order.left;
    }
    return shown;
  }

  /** In a dear and liquid symbol, a lot at every price would be more than a small venue's share. */
  private quotesAt(price: Price): boolean {
    const { view, spec } = this.context;
    const lots = this.size / view.boardLot;
    return lots >= 1 || spec.liquidity > 1 || this.leastSize > 0 || new Random(this.broker, price).chance(lots);
  }

  private fill(side: BookSide, top: Price, shown: readonly number[]): void {
    const { context, style, size } = this;
    const { view, random, consensus } = context;
    let missed = false;
    for (let level = 0; level < context.stats.levels; level++) {
      const there = shown[level] ?? 0;
      if (there >= REFILL_BELOW * size) continue;
      const { nbbo } = view;
      const price = behind(side, top, level * consensus.step);
      const free = shortOf(
        side,
        shortOf(side, price, side === 'bid' ? nbbo.ask : nbbo.bid),
        view.best(style.venue, opposite(side)),
      );
      // Held back by the lowest price there is, it may have landed on another level.
      if (Math.floor(keenerBy(side, top, price) / consensus.step) !== level) continue;
      if (!this.quotesAt(price)) continue;
      if (free !== price || price === view.best(style.venue, opposite(side))) {
        missed = true;
        continue;
      }
      const quantity = Math.max(this.leastSize, context.inLots(size * random.between(0.7, 1.3) - there));
      this.place(side, quantity, price, style.venue, QUOTE, style.smartLimit ? 'smart-limit' : 'regular');
    }
    // Someone's quote is still in the way, and it wants to be early in the queue once that has gone.
    if (!missed) return;
    this.seen.revision = -1;
    this.wake(this.now + REFILL_MS + style.latencyMs);
  }
}
