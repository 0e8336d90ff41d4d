import type { MemberOrder } from '../../../shared/accounts/member.ts';
import type { BlotterUpdate, PastBlotter } from '../../../shared/protocol/orders.ts';
import { applyUpdate, EMPTY_BLOTTER, withFills, type MemberBlotter } from './blotter.ts';

/** A seek adds up the fills since the subtotal before it, so this keeps it quick. */
const FILLS_A_SUBTOTAL = 1_000;

interface Subtotal extends Pick<MemberBlotter, 'holdings' | 'shares' | 'improvement'> {
  readonly count: number;
}

/** Holds all of the member's day, so that a rewind needs from the host only the few orders that were working then. */
export class WholeDay {
  whole = EMPTY_BLOTTER;
  /** At the instant that the screen shows. */
  shown = EMPTY_BLOTTER;
  private subtotals: Subtotal[] = [];
  /** Orders as they stood at the instant shown, by number. */
  private readonly earlier = new Map<number, MemberOrder>();

  /** A long history changes what is shown only once all of its pages are in. */
  apply(update: BlotterUpdate): void {
    const { reset, complete, past } = update;
    if (reset) {
      this.whole = applyUpdate(this.whole, { ...update, orders: [], fills: [] });
      this.subtotals = [];
    }
    const { fills, holdings, shares, improvement } = this.whole;
    if (fills.length >= (this.subtotals.at(-1)?.count ?? -Infinity) + FILLS_A_SUBTOTAL)
      this.subtotals.push({ count: fills.length, holdings, shares, improvement });
    this.whole = applyUpdate(this.whole, { ...update, reset: false });
    if (!past || reset) this.earlier.clear();
    if (complete) this.shown = past ? this.at(past) : this.whole;
  }

  private at({ orders: lastOrder, fills: count, changed }: PastBlotter): MemberBlotter {
    const { whole, shown, earlier } = this;
    for (const number of earlier.keys()) if (number > lastOrder) earlier.delete(number);
    for (const order of changed) earlier.set(order.number, order);
    const orders = whole.orders
      .filter(({ number }) => number <= lastOrder)
      .map((each) => earlier.get(each.number) ?? each);
    if (count === shown.fills.length && shown.version === whole.version) return { ...shown, orders };
    const { count: added = 0, ...subtotal } = this.subtotals.findLast((each) => each.count <= count) ?? {};
    const start = { ...whole, ...subtotal, orders, fills: whole.fills.slice(0, added) };
    return withFills(start, whole.fills.slice(added, count));
  }
}
