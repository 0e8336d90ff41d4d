import type { Refused } from '../../shared/market/events.ts';
import { TAPE_LENGTH } from '../../shared/market/tape.ts';
import type { barsTopic, tapeTopic } from '../../shared/protocol/market-data.ts';
import { BLOTTER_PAGE, type BlotterUpdate, type OrderDetail } from '../../shared/protocol/orders.ts';
import type { DataOf } from '../../shared/protocol/wire.ts';
import type { Session } from '../day/session.ts';
import type { Bar, Tape } from '../day/tape.ts';
import type { DayStore } from '../store/day-store.ts';
import { ownStanding } from './books.ts';
import { visibleEvents } from './masking.ts';
import { candlesOf, earlyValues } from './vwap.ts';

/** Gives what is new since it was last asked, if anything. It keeps a cursor and no queue, so a slow reader costs nothing. */
export type Feed<Data> = (session: Session) => Data | undefined;

/**
 * The member's orders and fills, from the file. A subscriber that takes the `wholeDay` is sent each of them once, and in
 * a rewind only how the past differs. Any other is sent everything again when the screen goes back.
 */
export function blotterFeed({
  wholeDay = false,
}: { readonly wholeDay?: boolean | undefined } = {}): Feed<BlotterUpdate> {
  let source: DayStore | null = null;
  // Each is the number of an event: how far the subscriber is to be brought, has been brought, and now shows.
  let [goal, sent, shown] = [0, 0, 0];
  let toldUpTo = 0;
  return (session) => {
    const { store } = session;
    const last = store.lastEvent(session.shown.instant);
    const reset = store !== source || (last < goal && !wholeDay);
    if (!reset && sent === goal && shown === last) return undefined;
    if (store !== source) toldUpTo = store.lastEvent();
    if (reset) [goal, sent, shown] = [wholeDay ? toldUpTo : 0, 0, 0];
    source = store;
    goal = Math.max(goal, last);
    const after = sent;
    sent = Math.min(goal, after + BLOTTER_PAGE);
    const complete = sent === goal;
    const from = sent === after ? shown : sent;
    shown = complete ? last : sent;
    const fresh = store.eventsBetween(Math.max(after, toldUpTo), sent).map(({ event }) => event);
    toldUpTo = Math.max(toldUpTo, sent);
    return {
      reset,
      ...(reset && { opening: { accounts: store.day.accounts, positions: store.day.carried?.positions ?? [] } }),
      orders: sent === after ? [] : store.ordersBetween(after, sent, goal),
      fills: store.fillsBetween(after, sent),
      refusals: fresh.filter((event): event is Refused => event.type === 'refused'),
      complete,
      ...(shown < sent && { past: { ...store.countsAfter(shown), changed: store.ordersChanged(from, shown) } }),
    };
  };
}

export function tapeFeed(symbol: string): Feed<DataOf<typeof tapeTopic>> {
  let source: Tape | null = null;
  let sent = 0;
  return (session) => {
    const { tape } = session.shown;
    const { prints } = tape.of(symbol);
    const last = prints.at(-1)?.number ?? 0;
    const reset = tape !== source || last - sent > TAPE_LENGTH;
    const count = reset ? TAPE_LENGTH : last - sent;
    source = tape;
    sent = last;
    return count > 0 ? { reset, prints: prints.slice(-count) } : undefined;
  };
}

export function barsFeed(symbol: string): Feed<DataOf<typeof barsTopic>> {
  let source: Tape | null = null;
  let sent: Bar | undefined;
  let valued = false;
  return (session) => {
    const { tape } = session.shown;
    const own = tape.of(symbol);
    const early = earlyValues(session.store, symbol, own);
    const reset = tape !== source || valued !== (early !== null);
    const from = reset ? 0 : (sent?.time ?? 0);
    if (!reset && own.bars.at(-1) === sent) return undefined;
    source = tape;
    sent = own.bars.at(-1);
    valued = early !== null;
    return { reset, bars: candlesOf(own, early).filter(({ time }) => time >= from) };
  };
}

export function orderDetail(session: Session, id: string): OrderDetail | null {
  const { store } = session;
  const { market, instant } = session.shown;
  const order = store.order(id, instant);
  if (!order) return null;
  const events = visibleEvents(store, store.orderEvents(id, instant));
  return { order, events, standing: ownStanding(market, order.request.symbol, id) };
}
