/** "BLOT", which marks an SQLite file as a saved day. */
export const APPLICATION_ID = 0x424c4f54;

/** What `fix_state` holds. The migrations now cover the gateway's tables, so it has no reason to rise. */
export const FIX_FORMAT = 1;

const clockText = (column: string): string =>
  `printf('%02d:%02d:%02d.%03d', ${column} / 3600000, ${column} / 60000 % 60, ${column} / 1000 % 60, ${column} % 1000)`;

// Whole-number arithmetic, with two to four decimals as on the screen.
const priceText = (column: string): string => `CASE
    WHEN ${column} IS NULL THEN NULL
    WHEN ${column} % 100 = 0 THEN printf('%d.%02d', ${column} / 10000, ${column} % 10000 / 100)
    WHEN ${column} % 10 = 0 THEN printf('%d.%03d', ${column} / 10000, ${column} % 10000 / 10)
    ELSE printf('%d.%04d', ${column} / 10000, ${column} % 10000) END`;

// Programs read these views by position, so `more` columns go at the end.
const fillsView = (more = ''): string => `CREATE VIEW fills AS SELECT
  number AS fill_id, ${clockText('time')} AS time, order_id, symbol, side, venue, quantity,
  ${priceText('price')} AS price,
  kind, liquidity, mark, rule, fee, improvement,
  ${priceText('bid')} AS nbb,
  ${priceText('ask')} AS nbo,
  contra AS contra_broker, account AS account_type, account_name${more}
FROM member_fills ORDER BY number;`;

const ordersView = (more = ''): string => `CREATE VIEW orders AS SELECT
  id AS order_id, ${clockText("(state ->> 'entered')")} AS entered, ${clockText("(state ->> 'updated')")} AS updated,
  state ->> '$.request.symbol' AS symbol, coalesce(state ->> '$.request.side', 'cross') AS side,
  state ->> '$.request.kind' AS kind, state ->> '$.request.venue' AS venue, state ->> 'quantity' AS quantity,
  ${priceText("(state ->> 'price')")} AS price,
  state ->> 'status' AS status, state ->> 'filled' AS filled, state ->> 'left' AS remaining, state ->> 'rule' AS rule,
  state ->> '$.request.broker' AS broker, state ->> '$.request.account' AS account_type,
  state ->> '$.request.accountName' AS account_name, state ->> '$.request.trader' AS trader,
  state ->> '$.request.instructions' AS instructions${more}
FROM member_orders ORDER BY number;`;

const FIRST = `
CREATE TABLE facts (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE input_batches (position INTEGER PRIMARY KEY, count INTEGER NOT NULL, data BLOB NOT NULL) STRICT;
CREATE TABLE input_tail (piece INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;
CREATE TABLE checkpoints (
  position INTEGER PRIMARY KEY, time INTEGER NOT NULL, market BLOB NOT NULL, session BLOB NOT NULL
) STRICT;

CREATE TABLE member_events (
  number INTEGER PRIMARY KEY, position INTEGER NOT NULL, time INTEGER NOT NULL, order_id TEXT, event TEXT NOT NULL
) STRICT;
CREATE INDEX member_events_by_order ON member_events (order_id);
CREATE INDEX member_events_by_instant ON member_events (position, time);
CREATE TABLE member_orders (
  number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, first_event INTEGER NOT NULL, last_event INTEGER NOT NULL,
  working INTEGER NOT NULL, state TEXT NOT NULL
) STRICT;
CREATE INDEX member_orders_working ON member_orders (number) WHERE working;
CREATE TABLE member_fills (
  number INTEGER PRIMARY KEY, event INTEGER NOT NULL, time INTEGER NOT NULL, order_id TEXT, kind TEXT NOT NULL,
  symbol TEXT NOT NULL, side TEXT NOT NULL, venue TEXT NOT NULL, quantity INTEGER NOT NULL, price INTEGER NOT NULL,
  liquidity TEXT NOT NULL, mark TEXT, rule TEXT NOT NULL, bid INTEGER, ask INTEGER, fee TEXT NOT NULL,
  improvement TEXT, contra INTEGER NOT NULL, account TEXT NOT NULL, account_name TEXT
) STRICT;
CREATE INDEX member_fills_by_event ON member_fills (event);

CREATE TABLE other_orders (id TEXT PRIMARY KEY, symbol TEXT NOT NULL, position INTEGER NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE answers (key TEXT PRIMARY KEY, answer TEXT NOT NULL) STRICT;

${fillsView()}

${ordersView()}
`;

// The inputs also name their senders, which format 1 cannot read.
const SECOND = `
CREATE TABLE checksums (name TEXT PRIMARY KEY, definition INTEGER NOT NULL, content INTEGER NOT NULL) STRICT, WITHOUT ROWID;

-- A day of format 1 has these five only if the FIX gateway had joined it.
CREATE TABLE IF NOT EXISTS fix_state (format INTEGER NOT NULL, day TEXT NOT NULL, executions INTEGER NOT NULL) STRICT;
CREATE TABLE IF NOT EXISTS fix_sessions (
  comp_id TEXT PRIMARY KEY, next_in INTEGER NOT NULL, next_out INTEGER NOT NULL, used INTEGER NOT NULL,
  began INTEGER NOT NULL
) STRICT;
CREATE INDEX IF NOT EXISTS fix_sessions_used ON fix_sessions (used);
CREATE TABLE IF NOT EXISTS fix_messages (
  comp_id TEXT NOT NULL, seq INTEGER NOT NULL, type TEXT NOT NULL, time INTEGER NOT NULL, body TEXT NOT NULL,
  unsent INTEGER NOT NULL, PRIMARY KEY (comp_id, seq)
) STRICT, WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS fix_orders (id TEXT PRIMARY KEY, outstanding INTEGER NOT NULL, state TEXT NOT NULL) STRICT;
CREATE TABLE IF NOT EXISTS fix_client_ids (
  comp_id TEXT NOT NULL, cl_ord_id TEXT NOT NULL, order_id TEXT, PRIMARY KEY (comp_id, cl_ord_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE fix_answers (
  comp_id TEXT NOT NULL, cl_ord_id TEXT NOT NULL, type TEXT NOT NULL, fields TEXT NOT NULL,
  PRIMARY KEY (comp_id, cl_ord_id)
) STRICT;
CREATE TABLE fix_checks (
  comp_id TEXT NOT NULL, item TEXT NOT NULL, time INTEGER NOT NULL, evidence TEXT NOT NULL, PRIMARY KEY (comp_id, item)
) STRICT, WITHOUT ROWID;
CREATE TABLE fix_order_tags (
  order_id TEXT NOT NULL, tag INTEGER NOT NULL, value TEXT NOT NULL, PRIMARY KEY (order_id, tag)
) STRICT, WITHOUT ROWID;
CREATE VIEW order_tags AS SELECT order_id, tag, value
FROM member_orders JOIN fix_order_tags ON order_id = id ORDER BY number, tag;

DROP VIEW fills;
${fillsView(",\n  (SELECT state ->> '$.request.parent' FROM member_orders WHERE id = order_id) AS parent")}
DROP VIEW orders;
${ordersView(",\n  state ->> '$.request.parent' AS parent")}
`;

/**
 * Migration N takes a file from version N to N + 1. Add to the end, and never change one that has shipped.
 * Whatever a migration creates gets its checksum, and is checked on opening.
 */
export const MIGRATIONS: readonly string[] = [FIRST, SECOND];
