import type { Database } from 'better-sqlite3';
import { checkBlobs } from './blobs.ts';
import { damaged } from './errors.ts';

const FIX_ORDER_FIELDS = 'id compId request route echo clOrdId status quantity price filled value ending asked';

/** For each table, a query that finds a row which cannot be as it was saved. */
const FAULTY_ROWS: Readonly<Record<string, string>> = {
  facts: 'SELECT 1 FROM facts WHERE NOT json_valid(value)',
  answers: 'SELECT 1 FROM answers WHERE NOT json_valid(answer)',
  member_events: `SELECT 1 FROM member_events WHERE NOT json_valid(event) OR event ->> 'time' IS NOT time`,
  member_orders: `SELECT 1 FROM member_orders LEFT JOIN member_events AS first ON first.number = first_event
    WHERE NOT json_valid(state) OR state -> 'request' IS NOT event -> 'request'`,
  member_fills: `SELECT 1 FROM member_fills AS fill LEFT JOIN member_events AS trade ON trade.number = fill.event
    WHERE (fill.time, symbol, venue, quantity, price, rule) IS NOT (trade.time,
      trade.event ->> 'symbol', trade.event ->> 'venue', trade.event ->> 'quantity', trade.event ->> 'price',
      trade.event ->> 'rule')`,
  fix_orders: `SELECT 1 FROM fix_orders WHERE NOT json_valid(state) OR state ->> 'id' IS NOT id
    OR EXISTS (SELECT 1 FROM json_each(state) WHERE instr(' ${FIX_ORDER_FIELDS} ', ' ' || key || ' ') = 0)
    OR outstanding AND (state -> 'request', state ->> 'filled') IS NOT
      (SELECT own.state -> 'request', own.state ->> 'filled' FROM member_orders AS own WHERE own.id = fix_orders.id)`,
};

export function hasTable(db: Database, name: string): boolean {
  return db.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(name) !== undefined;
}

/** Format 1 has checksums only on its blobs, so its rows are compared where they say the same thing twice. */
export function checkFirstFormat(db: Database, file: string): void {
  checkBlobs(db);
  // A branch keeps its parent's FIX orders until it is first opened, though it may lack the orders themselves.
  const ownsFixOrders = (): boolean =>
    hasTable(db, 'fix_state') &&
    db.prepare("SELECT 1 FROM fix_state, facts WHERE key = 'day' AND value ->> 'id' = day").get() !== undefined;
  for (const [table, query] of Object.entries(FAULTY_ROWS)) {
    if ((table === 'fix_orders' && !ownsFixOrders()) || db.prepare(query).get() === undefined) continue;
    throw damaged(file, {
      en: `a row of ${table} is not as it was saved`,
      fr: `une ligne de ${table} a changé depuis l’enregistrement`,
    });
  }
}
