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

const packedList = (name: string): string =>
  `CREATE TABLE ${name} (number INTEGER PRIMARY KEY, data ANY NOT NULL) STRICT;`;

// The cast makes it compare as a column of text does.
const textTerm = (key: string): string => `CAST(shared.terms ->> '${key}' AS TEXT)`;

// A table that keeps its name waits in a temporary one, since renaming it would rewrite the views that a user has added.
const THIRD = `
CREATE TABLE member_terms (number INTEGER PRIMARY KEY, terms TEXT NOT NULL UNIQUE) STRICT;
CREATE TABLE member_working (number INTEGER PRIMARY KEY, state TEXT NOT NULL) STRICT;
CREATE TABLE member_parents (id TEXT PRIMARY KEY, first_event INTEGER NOT NULL) STRICT, WITHOUT ROWID;
${packedList('member_event_list')}
${packedList('member_order_list')}

CREATE TEMP TABLE old_orders AS SELECT number, id, first_event, last_event,
  (SELECT json_group_array(number - first_event ORDER BY number) FROM member_events WHERE order_id = id) AS events,
  iif(working, NULL, row_number() OVER (PARTITION BY working ORDER BY last_event)) AS finished,
  json_object(
    'symbol', state ->> '$.request.symbol', 'side', coalesce(state ->> '$.request.side', 'cross'),
    'kind', state ->> '$.request.kind', 'venue', state ->> '$.request.venue', 'status', state ->> 'status',
    'rule', state ->> 'rule', 'broker', state ->> '$.request.broker', 'account', state ->> '$.request.account',
    'accountName', state ->> '$.request.accountName', 'trader', state ->> '$.request.trader',
    'instructions', state -> '$.request.instructions'
  ) AS terms,
  state ->> '$.request.parent' AS parent, state ->> 'entered' AS entered, state ->> 'updated' AS updated,
  state ->> 'quantity' AS quantity, state ->> 'price' AS price, state ->> 'filled' AS filled, state ->> 'left' AS remaining
FROM member_orders;
CREATE TEMP TABLE old_fills AS SELECT number, event, time,
  (SELECT number FROM member_orders WHERE id = order_id) AS order_number,
  json_object(
    'kind', kind, 'symbol', symbol, 'side', side, 'venue', venue, 'liquidity', liquidity, 'mark', mark, 'rule', rule,
    'account', account, 'accountName', account_name
  ) AS terms,
  quantity, price, bid, ask, fee, improvement, contra
FROM member_fills;
INSERT OR IGNORE INTO member_terms (terms) SELECT terms FROM old_orders UNION ALL SELECT terms FROM old_fills;
INSERT INTO member_working SELECT number, state FROM member_orders WHERE working;
INSERT INTO member_order_list SELECT finished, state FROM old_orders JOIN member_orders USING (number) WHERE NOT working;
INSERT INTO member_parents SELECT order_id, min(number) FROM member_events
  WHERE order_id NOT IN (SELECT id FROM member_orders) AND order_id IS NOT NULL GROUP BY order_id;
INSERT INTO member_event_list
  SELECT number, '[' || position || ',' || json_quote(order_id) || ',' || event || ']' FROM member_events;
DROP TABLE member_events;
DROP TABLE member_orders;
DROP TABLE member_fills;

CREATE TABLE member_orders (
  number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, first_event INTEGER NOT NULL, last_event INTEGER NOT NULL,
  events TEXT NOT NULL, finished INTEGER, terms INTEGER NOT NULL, parent TEXT, entered INTEGER NOT NULL,
  updated INTEGER NOT NULL, quantity INTEGER NOT NULL, price INTEGER, filled INTEGER NOT NULL, remaining INTEGER NOT NULL
) STRICT;
CREATE INDEX member_orders_by_event ON member_orders (last_event, first_event);
INSERT INTO member_orders SELECT old.number, id, first_event, last_event, events, finished, shared.number, parent,
  entered, updated, quantity, price, filled, remaining
FROM old_orders AS old JOIN member_terms AS shared USING (terms) ORDER BY old.number;
CREATE TABLE member_fills (
  number INTEGER PRIMARY KEY, event INTEGER NOT NULL, time INTEGER NOT NULL, order_number INTEGER,
  terms INTEGER NOT NULL, quantity INTEGER NOT NULL, price INTEGER NOT NULL, bid INTEGER, ask INTEGER,
  fee TEXT NOT NULL, improvement TEXT, contra INTEGER NOT NULL
) STRICT;
CREATE INDEX member_fills_by_event ON member_fills (event);
INSERT INTO member_fills SELECT old.number, event, time, order_number, shared.number, quantity, price, bid, ask, fee,
  improvement, contra
FROM old_fills AS old JOIN member_terms AS shared USING (terms) ORDER BY old.number;
DROP TABLE old_orders;
DROP TABLE old_fills;

${packedList('answer_list')}
CREATE TEMP TABLE old_answers AS SELECT key, row_number() OVER (ORDER BY rowid) AS number FROM answers;
INSERT INTO answer_list SELECT number, answer FROM old_answers JOIN answers USING (key);
DROP TABLE answers;
CREATE TABLE answers (key TEXT PRIMARY KEY, answer INTEGER NOT NULL) STRICT, WITHOUT ROWID;
INSERT INTO answers SELECT * FROM old_answers;
DROP TABLE old_answers;

${packedList('fix_message_list')}
CREATE TEMP TABLE old_messages AS
  SELECT comp_id, seq, row_number() OVER (ORDER BY comp_id, seq) AS number, unsent FROM fix_messages;
INSERT INTO fix_message_list
  SELECT number, json_object('type', type, 'time', time, 'body', body) FROM old_messages JOIN fix_messages USING (comp_id, seq);
DROP TABLE fix_messages;
CREATE TABLE fix_messages (
  comp_id TEXT NOT NULL, seq INTEGER NOT NULL, message INTEGER NOT NULL, delivery INTEGER NOT NULL,
  PRIMARY KEY (comp_id, seq)
) STRICT, WITHOUT ROWID;
INSERT INTO fix_messages SELECT * FROM old_messages;
DROP TABLE old_messages;

${packedList('fix_order_list')}
CREATE TABLE fix_outstanding (id TEXT PRIMARY KEY, state TEXT NOT NULL) STRICT;
CREATE TABLE fix_order_ids (id TEXT PRIMARY KEY, finished INTEGER, tags INTEGER) STRICT, WITHOUT ROWID;
INSERT INTO fix_outstanding SELECT id, state FROM fix_orders WHERE outstanding ORDER BY rowid;
INSERT INTO fix_order_ids SELECT id, row_number() OVER (ORDER BY rowid), NULL FROM fix_orders WHERE NOT outstanding;
INSERT INTO fix_order_list SELECT finished, state FROM fix_order_ids JOIN fix_orders USING (id);
DROP TABLE fix_orders;

CREATE TEMP TABLE old_tags AS
  SELECT order_id, json_group_object(CAST(tag AS TEXT), value ORDER BY tag) AS terms FROM fix_order_tags GROUP BY order_id;
INSERT OR IGNORE INTO member_terms (terms) SELECT terms FROM old_tags;
INSERT INTO fix_order_ids SELECT order_id, NULL, number FROM old_tags JOIN member_terms USING (terms) WHERE true
  ON CONFLICT DO UPDATE SET tags = excluded.tags;
DROP TABLE old_tags;
DROP TABLE fix_order_tags;

DROP VIEW order_tags;
CREATE VIEW order_tags AS SELECT own.id AS order_id, CAST(pair.key AS INTEGER) AS tag, CAST(pair.value AS TEXT) AS value
FROM member_orders AS own JOIN fix_order_ids USING (id)
JOIN member_terms AS shared ON shared.number = tags, json_each(shared.terms) AS pair
ORDER BY own.number, tag;

DROP VIEW orders;
CREATE VIEW orders AS SELECT
  id AS order_id, ${clockText('entered')} AS entered, ${clockText('updated')} AS updated,
  shared.terms ->> 'symbol' AS symbol, shared.terms ->> 'side' AS side, shared.terms ->> 'kind' AS kind,
  shared.terms ->> 'venue' AS venue, quantity,
  ${priceText('own.price')} AS price,
  shared.terms ->> 'status' AS status, filled, remaining, shared.terms ->> 'rule' AS rule,
  shared.terms ->> 'broker' AS broker, shared.terms ->> 'account' AS account_type,
  shared.terms ->> 'accountName' AS account_name, shared.terms ->> 'trader' AS trader,
  shared.terms ->> 'instructions' AS instructions, parent
FROM member_orders AS own JOIN member_terms AS shared ON shared.number = own.terms ORDER BY own.number;

DROP VIEW fills;
CREATE VIEW fills AS SELECT
  fill.number AS fill_id, ${clockText('time')} AS time, id AS order_id,
  ${textTerm('symbol')} AS symbol, ${textTerm('side')} AS side, ${textTerm('venue')} AS venue, quantity,
  ${priceText('price')} AS price,
  ${textTerm('kind')} AS kind, ${textTerm('liquidity')} AS liquidity, ${textTerm('mark')} AS mark,
  ${textTerm('rule')} AS rule, fee, improvement,
  ${priceText('bid')} AS nbb,
  ${priceText('ask')} AS nbo,
  contra AS contra_broker, ${textTerm('account')} AS account_type, ${textTerm('accountName')} AS account_name,
  parent
FROM member_fills AS fill JOIN member_terms AS shared ON shared.number = fill.terms
LEFT JOIN (SELECT number, id, parent FROM member_orders) AS own ON own.number = order_number ORDER BY fill.number;
`;

/** No table changes. New blobs are packed in ways that an older version would take for damage. */
const FOURTH = '';

/** The tables that a `PackedList` keeps. */
export const PACKED_LISTS = [
  'member_event_list',
  'member_order_list',
  'answer_list',
  'fix_message_list',
  'fix_order_list',
] as const;

/**
 * Migration N takes a file from version N to N + 1. Add to the end, and never change one that has shipped.
 * Whatever a migration creates gets its checksum, and is checked on opening.
 */
export const MIGRATIONS: readonly string[] = [FIRST, SECOND, THIRD, FOURTH];
