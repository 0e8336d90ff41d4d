import type { AlertNews, AlertsUpdate } from '../../shared/protocol/reports.ts';
import { repeatsTrade } from '../day/ids.ts';
import { Surveillance } from '../reports/surveillance.ts';
import type { DayStore } from '../store/day-store.ts';
import type { Feed } from './feeds.ts';
import { EVENTS_A_FRAME } from './pace.ts';

const MOST_FRESH = 3;

/** The member's alerts, raised from its stored events as they are committed. Each event is read once. */
class OwnAlerts {
  /** Each alert, with the number of the event that raised it. */
  readonly raised: { readonly event: number; readonly news: AlertNews }[] = [];
  read = 0;
  private readonly store: DayStore;
  private readonly surveillance: Surveillance;

  constructor(store: DayStore) {
    this.store = store;
    this.surveillance = new Surveillance(store.day.setup, store.day.member);
  }

  readTowards(last: number): void {
    const { store, surveillance, raised } = this;
    if (last <= this.read) return;
    const to = Math.min(last, this.read + EVENTS_A_FRAME);
    for (const row of store.eventsBetween(this.read, to)) {
      if (repeatsTrade(store, row)) continue;
      surveillance.apply(row.event);
      for (const { pattern, time, symbol } of surveillance.alerts.slice(raised.length))
        raised.push({ event: row.number, news: { pattern, time, symbol } });
    }
    this.read = to;
  }
}

const byStore = new WeakMap<DayStore, OwnAlerts>();

/** `again` asks for another frame, while there is more to read. */
export function alertFeed(again: () => void): Feed<AlertsUpdate> {
  let source: DayStore | null = null;
  let toldUpTo = 0;
  let sent: number | null = null;
  return (session) => {
    const { store } = session;
    const last = store.lastEvent(session.shown.instant);
    if (store !== source) [source, toldUpTo, sent] = [store, store.lastEvent(), null];
    const alerts = byStore.get(store) ?? new OwnAlerts(store);
    byStore.set(store, alerts);
    alerts.readTowards(last);
    if (alerts.read < last) again();
    const shown = alerts.raised.filter(({ event }) => event <= last);
    const fresh = shown.filter(({ event }) => event > toldUpTo);
    toldUpTo = fresh.at(-1)?.event ?? toldUpTo;
    if (shown.length === sent) return undefined;
    sent = shown.length;
    return { count: sent, fresh: fresh.slice(-MOST_FRESH).map(({ news }) => news) };
  };
}
