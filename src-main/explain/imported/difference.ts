import { SAME_TIME_MS, type RecordEntry } from '../../../shared/market/client-record.ts';
import type { MarketEvent, Trade } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { tickSize } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL, exchangeOf } from '../../../shared/market/venues.ts';
import { isEnd, isRequest, venueIn } from './record-words.ts';

/** The first point at which the record and the simulator differ. Either may have nothing there. */
export interface Difference {
  readonly time: Time;
  readonly recorded: RecordEntry | null;
  readonly simulated: MarketEvent | null;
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

function inFills(entries: readonly RecordEntry[], trades: readonly Trade[], routed: boolean, due: Time): Difference[] {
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
  const [recorded] = missing;
  const [simulated] = unclaimed.keys();
  if (recorded) {
    // A much later trade at another price is no version of this fill, but only follows from its absence.
    const alike = simulated && (simulated.time <= recorded.time + SAME_TIME_MS || simulated.price === recorded.price);
    return [
      { time: Math.min(recorded.time, simulated?.time ?? Infinity), recorded, simulated: alike ? simulated : null },
    ];
  }
  return simulated && simulated.time <= due ? [{ time: simulated.time, recorded: null, simulated }] : [];
}

function inEnds(entries: readonly RecordEntry[], events: readonly MarketEvent[]): Difference[] {
  const recorded = entries.find(isEnd) ?? null;
  const simulated =
    events.find(
      (event) => event.type === 'rejected' || ((event.type === 'cancelled' || event.type === 'expired') && !event.left),
    ) ?? null;
  if (simulated?.type === 'rejected' && recorded?.what !== 'rejected') {
    const taken = entries.find((entry) => !isRequest(entry));
    return taken ? [{ time: simulated.time, recorded: taken, simulated }] : [];
  }
  if (!recorded) {
    const later =
      simulated && entries.find(({ what, time }) => what === 'amended' && time > simulated.time + SAME_TIME_MS);
    return simulated && later ? [{ time: simulated.time, recorded: later, simulated }] : [];
  }
  // Venues differ on the word for an order that ends at once, or with the day.
  const withTheDay = recorded.time >= BELL.close && (simulated?.time ?? BELL.close) >= BELL.close;
  if (withTheDay || (simulated && near(recorded, simulated))) return [];
  return [
    {
      time: Math.min(recorded.time, simulated?.time ?? Infinity),
      recorded,
      simulated: simulated && simulated.time < recorded.time ? simulated : null,
    },
  ];
}

function inRequests(entries: readonly RecordEntry[], events: readonly MarketEvent[]): Difference[] {
  return entries.flatMap((recorded): Difference[] => {
    if (recorded.what !== 'refused' && recorded.what !== 'amended') return [];
    const answers = events.filter(
      (event) =>
        near(recorded, event) &&
        (event.type === 'refused' || event.type === 'amended' || event.rule === 'order.cancel'),
    );
    const agrees = answers.some(({ type }) => (type === 'refused') === (recorded.what === 'refused'));
    const simulated = answers.findLast(({ time }) => time <= recorded.time) ?? answers[0];
    return agrees || !simulated ? [] : [{ time: simulated.time, recorded, simulated }];
  });
}

/** `events` are the order's own. A trade after `due` may still be reported. */
export function firstDifference(
  request: OrderRequest,
  entries: readonly RecordEntry[],
  events: readonly MarketEvent[],
  due: Time,
): Difference | null {
  const trades = events.filter((event) => event.type === 'trade');
  const differences = [
    ...inEnds(entries, events),
    ...inFills(entries, trades, request.venue === 'smart', due),
    ...inRequests(entries, events),
  ];
  return differences.sort((a, b) => a.time - b.time)[0] ?? null;
}
