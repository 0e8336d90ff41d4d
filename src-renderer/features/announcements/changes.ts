import type { MemberOrder } from '../../../shared/accounts/member.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { sentences } from '../../../shared/wording/voice.ts';
import { FORMATS } from '../../locales/format.ts';
import { progressSentence } from '../../services/entry/progress.ts';
import { textIn } from './strings.ts';

/** What has happened to an order since the trader was last told. */
export interface Change {
  readonly order: MemberOrder;
  readonly traded: number;
  /** Whether a rule, and not the trader, took shares out. */
  readonly ended: boolean;
  /** It all happened as the order went in, so the answer to its sender has told it. */
  readonly onEntry: boolean;
}

const MOST_NAMED = 3;

const removedFrom = ({ quantity, filled, left }: MemberOrder): number => quantity - filled - left;

/** Remembers how far each order has got, so that nothing is told twice, even after a rewind. */
export class ToldOrders {
  private readonly told = new Map<string, MemberOrder>();
  /** Orders not yet told of, as they first came. On a paused clock, a later fill has the time of the entry too. */
  private readonly arrivals = new Map<string, MemberOrder>();
  private arrived = 0;

  /** Called with every blotter, where `changesIn` waits for a calm moment. */
  noteArrivals(orders: readonly MemberOrder[]): void {
    for (const order of orders.slice(this.arrived))
      if (order.request.parent === undefined) this.arrivals.set(order.request.id, order);
    this.arrived = Math.max(this.arrived, orders.length);
  }

  changesIn(orders: readonly MemberOrder[]): Change[] {
    const changes: Change[] = [];
    for (const order of orders) {
      const before = this.told.get(order.request.id);
      if (before === order) continue;
      const traded = order.filled - (before?.filled ?? 0);
      const removed = removedFrom(order) - (before ? removedFrom(before) : 0);
      if (before && (order.updated < before.updated || traded < 0 || before.left === 0)) continue;
      this.told.set(order.request.id, order);
      // A parent answers for its children's cancels, but nobody has seen the answer to their entry.
      const child = order.request.parent !== undefined;
      const ended = !child && removed > 0 && order.rule !== null && order.rule !== 'order.cancel';
      const { filled, left } = this.arrivals.get(order.request.id) ?? order;
      const asEntered = order.updated === order.entered && order.filled === filled && order.left === left;
      if (traded > 0 || ended) changes.push({ order, traded, ended, onEntry: !child && !before && asEntered });
    }
    this.arrivals.clear();
    return changes;
  }
}

/** A line for each of a few orders, or one line for many. An order may have changed several times. */
export function announcementOf(changes: readonly Change[], language: Language): string {
  const [t, format] = [textIn(language), FORMATS[language]];
  const orders = new Map(changes.map(({ order }) => [order.request.id, order]));
  if (orders.size <= MOST_NAMED)
    return [...orders].map(([id, order]) => `${id} · ${progressSentence(order, language)}`).join('\n');
  const countOf = (some: readonly Change[]): number => new Set(some.map(({ order }) => order.request.id)).size;
  const filled = countOf(changes.filter(({ traded }) => traded > 0));
  const ended = countOf(changes.filter((change) => change.ended));
  const shares = format.quantity(changes.reduce((sum, { traded }) => sum + traded, 0));
  return sentences(filled > 0 && t('traded', { count: filled, shares }), ended > 0 && t('ended', { count: ended }));
}
