import { SAME_TIME_MS, type RecordEntry } from '../../../shared/market/client-record.ts';
import type { MarketEvent, Trade } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { tickSize } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL, exchangeOf } from '../../../shared/market/venues.ts';
import { isEnd, venueIn } from './record-words.ts';

/** The first point at which the record and the simulator differ. Either may have nothing there. */
export interface Parting {
  readonly time: Time;
  readonly said: RecordEntry | null;
  readonly done: MarketEvent | null;
}

function near({ time, logged }: RecordEntry, event: MarketEvent): boolean {
  return logged === 'unknown' || Math.abs(time - event.time) <= SAME_TIME_MS;
}

function isSameFill(entry: RecordEntry, trade: Trade, routed: boolean): boolean {
  const { price, average } = entry;
  const venue = venueIn(entry);
  return (
    near(entry, trade) &&
    (price === undefined || price === trade.price) &&
    (average === undefined || Math.abs(average - trade.price) < tickSize(average)) &&
    // The broker's router is not the simulator's.
    (routed || !venue || exchangeOf(venue) === exchangeOf(trade.venue))
  );
}

function inFills(entries: readonly RecordEntry[], trades: readonly Trade[], routed: boolean, due: Time): Parting[] {
  const unclaimed = new Map(trades.map((trade) => [trade, trade.quantity]));
  const missing = entries.filter((entry) => {
    let wanted = entry.what === 'fill' ? (entry.quantity ?? 0) : 0;
    for (const [trade, shares] of unclaimed) {
      if (wanted === 0) break;
      if (!isSameFill(entry, trade, routed)) continue;
      if (shares > wanted) unclaimed.set(trade, shares - wanted);
      else unclaimed.delete(trade);
      wanted -= Math.min(wanted, shares);
    }
    return wanted > 0;
  });
  const [said] = missing;
  const [done] = unclaimed.keys();
  if (said) return [{ time: Math.min(said.time, done?.time ?? Infinity), said, done: done ?? null }];
  return done && done.time <= due ? [{ time: done.time, said: null, done }] : [];
}

function inEnds(entries: readonly RecordEntry[], events: readonly MarketEvent[]): Parting[] {
  const said = entries.find(isEnd) ?? null;
  const done =
    events.find(
      (event) => event.type === 'rejected' || ((event.type === 'cancelled' || event.type === 'expired') && !event.left),
    ) ?? null;
  if (done?.type === 'rejected' && said?.what !== 'rejected') {
    const taken = entries.find(({ what }) => what !== 'sent' && what !== 'amend' && what !== 'cancel');
    return taken ? [{ time: done.time, said: taken, done }] : [];
  }
  if (!said) {
    const later = done && entries.find(({ what, time }) => what === 'amended' && time > done.time + SAME_TIME_MS);
    return done && later ? [{ time: done.time, said: later, done }] : [];
  }
  // Venues differ on the word for an order that ends at once, or with the day.
  const withTheDay = said.time >= BELL.close && (done?.time ?? BELL.close) >= BELL.close;
  if (withTheDay || (done && near(said, done))) return [];
  return [
    { time: Math.min(said.time, done?.time ?? Infinity), said, done: done && done.time < said.time ? done : null },
  ];
}

function inRequests(entries: readonly RecordEntry[], events: readonly MarketEvent[]): Parting[] {
  return entries.flatMap((said): Parting[] => {
    if (said.what !== 'refused' && said.what !== 'amended') return [];
    const answers = events.filter(
      (event) =>
        near(said, event) && (event.type === 'refused' || event.type === 'amended' || event.rule === 'order.cancel'),
    );
    const agrees = answers.some(({ type }) => (type === 'refused') === (said.what === 'refused'));
    const done = answers.findLast(({ time }) => time <= said.time) ?? answers[0];
    return agrees || !done ? [] : [{ time: done.time, said, done }];
  });
}

/** `events` are the order's own. A trade after `due` may still be reported. */
export function partingOf(
  request: OrderRequest,
  entries: readonly RecordEntry[],
  events: readonly MarketEvent[],
  due: Time,
): Parting | null {
  const trades = events.filter((event) => event.type === 'trade');
  const partings = [
    ...inEnds(entries, events),
    ...inFills(entries, trades, request.venue === 'smart', due),
    ...inRequests(entries, events),
  ];
  return partings.sort((a, b) => a.time - b.time)[0] ?? null;
}
