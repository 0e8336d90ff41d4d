import type { Booked, Trade } from '../../../shared/market/events.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Pattern } from '../../../shared/reports/day-report.ts';
import { opposite } from '../../market/sides.ts';
import { WINDOW_MS, type AlertLog } from './alert-log.ts';
import { Activities, LOOK_BACK, recent, stopWaiting, traderOf } from './odd-lot-activity.ts';
import { signOf, type Watched } from './watched.ts';

/** A lit order that narrowed the NBBO. */
interface Narrowing {
  readonly time: Time;
  readonly price: Price;
  /** Its owner's last odd lot that had that price or better from the dealer. */
  dealt: { readonly order: Watched; readonly time: Time } | null;
}

const suspectOf = (order: Watched): string => order.owner ?? traderOf(order);

/** `surveillance.odd-lot`, in one symbol. */
export class OddLots {
  private readonly boardLot: number;
  private readonly log: AlertLog;
  private readonly activities = new Activities();
  /** Each owner's working orders that narrowed the quote. */
  private readonly narrowings = new Map<string, Map<Watched, Narrowing>>();

  constructor(boardLot: number, log: AlertLog) {
    this.boardLot = boardLot;
    this.log = log;
  }

  /** Odd lots sent to Alpha on one side that could have been a board lot. */
  sentToDealer(order: Watched, now: Time): void {
    if (!this.isOddLot(order)) return;
    const sent = this.activities.of(order, now).sent[order.side];
    const earlier = recent(sent.pieces, now).filter((each) => each.order.shares > 0 && this.isOddLot(each.order));
    sent.pieces = [...earlier.filter((each) => each.order !== order), { order, time: now }];
    const pieces = sent.pieces.map((each) => each.order);
    const shares = pieces.reduce((sum, each) => sum + each.shares, 0);
    if (shares < this.boardLot && now - sent.split >= WINDOW_MS) return;
    sent.pieces = [];
    sent.split = now;
    this.raise('splitting', order, now, pieces);
  }

  /** Before the order takes note of the event's NBBO. */
  booked(order: Watched, event: Booked): void {
    const { place, time } = event;
    if (place === 'attached') stopWaiting(order);
    if (place === 'olob' && order.price !== null && this.isOddLot(order)) {
      const { resting } = this.activities.of(order, time);
      order.waiting = resting[order.side].add(order);
      const [facing] = resting[opposite(order.side)];
      if (facing) this.raise('both-sides', order, time, [facing, order]);
    }
    if (place === 'lit') this.checkNarrowing(order, event);
  }

  ended(order: Watched, now: Time, cancelled: boolean): void {
    stopWaiting(order);
    const own = this.narrowings.get(suspectOf(order));
    const dealt = own?.get(order)?.dealt;
    own?.delete(order);
    if (cancelled && dealt && now - dealt.time < WINDOW_MS)
      this.log.raise('moving-price', suspectOf(order), now, [order, dealt.order]);
  }

  /** A trade of fewer shares than a board lot. A side is undefined if it is the dealer's, or is not watched. */
  traded(buy: Watched | undefined, sell: Watched | undefined, trade: Trade): void {
    const either = buy ?? sell;
    if (buy && sell) this.checkMatch(buy, sell, trade);
    else if (either && (trade.buyer.id === null || trade.seller.id === null)) this.checkDealt(either, trade);
  }

  private isOddLot({ shares }: Watched): boolean {
    return shares < this.boardLot;
  }

  private checkNarrowing(order: Watched, { time, price, nbbo, ahead }: Booked): void {
    const { side } = order;
    const suspect = suspectOf(order);
    const own = this.narrowings.get(suspect);
    own?.delete(order);
    if (price === null || price !== nbbo[side]) return;
    const before = order.nbbo[side];
    const narrows = ahead === 0 && before !== null && before !== price;
    // An order that joins its owner's own narrowing keeps the quote there once the first has gone.
    if (!narrows && !this.latestOf(suspect).some(([other, its]) => other.side === side && its.price === price)) return;
    this.narrowings.set(suspect, (own ?? new Map<Watched, Narrowing>()).set(order, { time, price, dealt: null }));
  }

  private latestOf(suspect: string): [Watched, Narrowing][] {
    return [...(this.narrowings.get(suspect) ?? [])].slice(-LOOK_BACK);
  }

  /** An odd lot with one owner on both sides. A cross has two, unless the firm crosses with itself. */
  private checkMatch(buy: Watched, sell: Watched, { time }: Trade): void {
    const { request } = buy;
    const oneOwner =
      request.type === 'cross'
        ? request.account === 'principal' && request.client === null
        : suspectOf(buy) === suspectOf(sell);
    if (oneOwner) this.raise('wash', buy, time, [buy, sell]);
  }

  private checkDealt(order: Watched, trade: Trade): void {
    const { time, quantity, buyer, seller, rule } = trade;
    stopWaiting(order);
    if (rule === 'olob.mixed') return;
    this.checkMoved(order, trade);
    if (!this.isOddLot(order)) return;

    const activity = this.activities.of(order, time);
    const dealt = recent(activity.dealt.slice(-LOOK_BACK), time);
    const undone = dealt.find((each) => each.order.side !== order.side && each.quantity === quantity);
    activity.dealt = undone ? dealt.filter((each) => each !== undone) : [...dealt, { order, time, quantity }];
    if (undone) this.raise('wash', order, time, [undone.order, order]);
    else if (buyer.broker === seller.broker && order.request.account === 'principal')
      this.raise('wash', order, time, [order]);
  }

  /** Where the narrowing is old, or somebody has stepped ahead of it, one odd lot may be chance: it takes a second. */
  private checkMoved(order: Watched, { time, price }: Trade): void {
    const suspect = suspectOf(order);
    const found = this.latestOf(suspect).filter(
      ([lit, narrowing]) => lit.side !== order.side && signOf(lit.side) * (price - narrowing.price) >= 0,
    );
    const isPlain = (narrowing: Narrowing): boolean => narrowing.price === price && time - narrowing.time < WINDOW_MS;
    const [lit, narrowing] = found.find(([, each]) => isPlain(each)) ?? found[0] ?? [];
    if (!lit || !narrowing) return;
    const earlier = narrowing.dealt ? [narrowing.dealt.order] : [];
    narrowing.dealt = { order, time };
    if (isPlain(narrowing) || earlier.length > 0)
      this.log.raise('moving-price', suspect, time, [lit, ...earlier, order]);
  }

  private raise(pattern: Pattern, by: Watched, time: Time, orders: readonly Watched[]): void {
    this.log.raise(pattern, traderOf(by), time, orders);
  }
}
