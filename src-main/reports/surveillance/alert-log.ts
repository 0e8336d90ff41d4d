import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { PATTERN_RULES, type Alert, type AlertOrder, type Pattern } from '../../../shared/reports/day-report.ts';
import type { Watched } from './watched.ts';

/** How close together orders must come to be read as one act. */
export const WINDOW_MS = MINUTE_MS;

/** An alert stays open to later orders of the same act. */
interface OpenAlert {
  readonly alert: Alert & { readonly orders: AlertOrder[] };
  readonly ids: Set<string>;
  latest: Time;
}

export class AlertLog {
  readonly alerts: Alert[] = [];
  private readonly openAlerts = new Map<string, OpenAlert>();

  /** `suspect` is whoever is behind the orders, in their symbol. */
  raise(pattern: Pattern, suspect: string, time: Time, orders: readonly Watched[]): void {
    const [first] = orders;
    if (!first) return;
    const key = `${pattern}\n${suspect}`;
    let open = this.openAlerts.get(key);
    if (!open || time - open.latest >= WINDOW_MS) {
      const { symbol, broker, trader = null } = first.request;
      const [number, rule] = [this.alerts.length + 1, PATTERN_RULES[pattern]];
      open = {
        alert: { number, pattern, rule, time, symbol, broker, trader, orders: [] },
        ids: new Set(),
        latest: time,
      };
      this.openAlerts.set(key, open);
      this.alerts.push(open.alert);
    }
    open.latest = time;
    for (const { request, time: entered, shares, price } of orders) {
      const { id, venue } = request;
      if (open.ids.has(id)) continue;
      open.ids.add(id);
      const side = request.type === 'cross' ? 'cross' : request.side;
      // A cancelled order is shown at the size that the market saw.
      open.alert.orders.push({ id, time: entered, side, quantity: shares || request.quantity, price, venue });
    }
  }
}
