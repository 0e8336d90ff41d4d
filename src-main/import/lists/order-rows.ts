import type { Side } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { clock, SECOND_MS, type Time } from '../../../shared/market/time.ts';
import type { Mapping, OrderColumn } from '../../../shared/protocol/columns.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, readEach } from '../../../shared/wording/lines-error.ts';
import { missingColumns } from '../../files/header.ts';
import { SIDE_WORDS } from '../../files/market-words.ts';
import { keyOf, Spellings } from '../../files/row.ts';
import { readTable, type Table } from '../../files/table.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { listsTrades, ORDER_FORM, type OrderCells } from './order-columns.ts';
import { eventOf, type OrderEvent } from './order-events.ts';
import { isSet, priceIn, typeOf } from './order-terms.ts';
import { readOrderType, type OrderType } from './order-type.ts';
import type { ListClock } from './timed-rows.ts';

/** A row that concerns a stock order of the chosen day. */
export interface ListedRow {
  readonly line: number;
  readonly time: Time;
  /** False where the file gives only the day. */
  readonly timed: boolean;
  readonly row: OrderCells;
  readonly type: OrderType;
  /** An order with its final `said`, one step in an order's life, or a trade. */
  readonly is: 'order' | 'event' | 'trade';
  readonly said: OrderEvent | undefined;
  readonly sideColumn: 'side' | 'type' | 'quantity';
  stop: Price | null;
}

/** What a table's columns and values show that each row is. */
interface Shape extends Pick<ListedRow, 'is' | 'sideColumn' | 'timed'> {
  readonly timeColumn: 'time' | 'fill time' | 'date';
}

const CROSS = new Spellings({ cross: ['x', 'application'] });
const NO_STOCK =
  /^(call|put|opt(ion)?s?|equityandindexoptions|fut(ure)?s?|fop|forex|fx|cash|bonds?|crypto\w*|div(idends?)?|deposits?|withdrawals?|interest|transfers?|fxconversion|fees\w*|corporateactions?|other)$/;
const NO_TRADE =
  /^(div|dividend|dep|deposit|con|wdr|withdrawal|int|interest|fxt|eft|fch|fee|tfi|tf6|rei|brw|cdiv|ach|journal|\w+dividend|\w+interest|\w*transfer)$/;
const MIDNIGHT = /(^|[\sT])(0?0:00(:00)?|12:00(:00)? ?AM)$/i;
const FIRST_UNTIMED = clock(10);

function isNoStockOrder(row: OrderCells): boolean {
  const type = keyOf(row.text('type'));
  return (
    NO_STOCK.test(keyOf(row.text('asset'))) ||
    (type !== 'cash' && NO_STOCK.test(type)) ||
    NO_TRADE.test(keyOf(row.text('side'))) ||
    /[1-9]/.test(row.text('strike')) ||
    // An option's own symbol: its stock, date, right and strike.
    /\d{6}[CP]\d{4,8}$|\d\d?[A-Za-z]{3}\d\d[CP]\d/.test(row.text('symbol'))
  );
}

/** A status is a step if an order has several rows. With no ids, each cancel must follow from a row that says "accepted". */
function statusesAreSteps(rows: readonly OrderCells[]): boolean {
  const ids = rows.filter((row) => row.has('id')).map((row) => row.text('id'));
  if (ids.length > 0) return new Set(ids).size < ids.length;
  const saying = (...said: OrderEvent[]): OrderCells[] =>
    rows.filter((row) => said.some((each) => each === eventOf(row.text('status'))));
  const termsOf = (row: OrderCells): string =>
    (['symbol', 'side', 'price', 'limit'] as const).map((column) => row.text(column)).join();
  const standing = new Set(saying('sent', 'accepted', 'amended').map(termsOf));
  const hasTotals = rows.some((row) => row.has('filled') || row.has('average price') || row.has('fill price'));
  return (
    !hasTotals &&
    saying('sent', 'accepted').length > 0 &&
    saying('cancelled').every((row) => standing.has(termsOf(row)))
  );
}

function shapeOf({ values: rows, columns, header }: Table<OrderColumn, OrderCells>): Shape {
  const has = (column: OrderColumn): boolean => columns.has(column);
  const done =
    rows.every((row) => /^(bot|sld)$/i.test(row.text('side'))) && header.cells.some((cell) => /^comm/i.test(cell));
  const trades = done || listsTrades(has, header.cells);
  const timeColumn =
    trades && has('fill time') ? 'fill time' : has('time') ? 'time' : has('fill time') ? 'fill time' : 'date';
  const timed = rows.some((row) => {
    const text = row.text(timeColumn);
    return !MIDNIGHT.test(text) && (timeColumn !== 'date' ? !/^\d+[-/]\d+[-/]\d+$/.test(text) : /\d:\d\d/.test(text));
  });
  if (timeColumn === 'date' && !timed && !trades) throw missingColumns(header, ['time'], ORDER_FORM);
  const signed =
    rows.some((row) => /^[-−(]/.test(row.text('quantity'))) || header.cells.map(keyOf).includes('datadiscriminator');
  const typed = rows.some((row) => SIDE_WORDS.find(row.text('type')));
  if (!has('side') && !typed && !(signed && trades)) throw missingColumns(header, ['side'], ORDER_FORM);
  const sideColumn = has('side') ? 'side' : typed ? 'type' : 'quantity';
  const steps = !has('event') && has('status') && statusesAreSteps(rows);
  const is = trades ? 'trade' : has('event') || steps ? 'event' : 'order';
  return { is, sideColumn, timeColumn, timed: timed || !trades };
}

function saidIn(row: OrderCells): OrderEvent | undefined {
  const column = row.has('event') ? 'event' : 'status';
  if (!row.has(column) || SIDE_WORDS.find(row.text(column))) return undefined;
  return row.read(column, (text) => {
    const said = eventOf(text);
    if (said) return said;
    throw new InputError(
      `"${excerpt(text)}" is not one of: accepted, open, replaced, partial, filled, cancelled, rejected, expired`,
      `« ${excerpt(text)} » n’est pas l’une de ces valeurs : accepté, actif, modifié, partial, exécuté, annulé, rejeté, expiré`,
    );
  });
}

export function quantityColumn(row: OrderCells): 'quantity' | 'filled' {
  return row.isColumn('quantity') ? 'quantity' : 'filled';
}

export function sideOf({ row, sideColumn, type }: ListedRow): Side | 'cross' {
  const negative = /^[-−(]/.test(row.text(quantityColumn(row)));
  if (sideColumn === 'quantity') return negative ? 'sell' : 'buy';
  if (CROSS.find(row.text(sideColumn)) || type.words.crossKind) return 'cross';
  const side = row.choice(sideColumn, SIDE_WORDS);
  if (side === 'buy' && negative)
    throw new InputError(
      'a purchase cannot have a negative quantity',
      'un achat ne peut pas avoir une quantité négative',
    );
  return side === 'sell' && (isSet(row, 'short') || type.says.has('short')) ? 'short' : side;
}

/** A statement gives an order's stop, or its link to another order, on a line of its own below it. */
function continues(row: OrderCells, above: ListedRow | undefined, builder: ScenarioBuilder): void {
  if (above && readOrderType(row.text('order type')).says.has('stop-market')) above.stop = priceIn(row, 'price');
  else
    builder.assume({
      en: 'an order that the statement links to another, as one-cancels-other or a trigger, stands by itself.',
      fr: 'un ordre que le relevé lie à un autre, par annulation réciproque ou déclenchement, est pris isolément.',
    });
}

function noteOthers(lines: readonly number[], builder: ScenarioBuilder): void {
  const [first] = lines;
  if (first === undefined) return;
  builder.noteLine(first, {
    en: `rows that are no stock orders, such as options or dividends, passed over from here on: ${lines.length}`,
    fr: `lignes qui ne sont pas des ordres sur actions, comme des options ou des dividendes, non lues à partir d’ici : ${lines.length}`,
  });
}

/** The rows of one table, in the file's order. `isSection` is for a table of a broker's statement. */
export function readRows(
  text: string,
  { clock: days, mappings, isSection }: { clock: ListClock; mappings: readonly Mapping[]; isSection: boolean },
  builder: ScenarioBuilder,
): ListedRow[] {
  const table = readTable(text, { ...ORDER_FORM, mappings }, (row) => row);
  for (const { line, text: note } of table.notes) builder.noteLine(line, note);
  if (table.values.length === 0) return [];
  const { timeColumn, ...shape } = shapeOf(table);
  const listed: ListedRow[] = [];
  const others: number[] = [];
  let above: ListedRow | undefined;
  readEach(table.values, (row) => {
    if (isSection && !row.has(timeColumn) && !row.has('symbol')) return above && continues(row, above, builder);
    above = undefined;
    if (isNoStockOrder(row)) return void others.push(row.line);
    const time = shape.timed
      ? days.timeOf(row, timeColumn)
      : days.isWanted(row, timeColumn)
        ? FIRST_UNTIMED + listed.length * SECOND_MS
        : null;
    if (time === null) return;
    const currency = excerpt(row.text('currency')).toUpperCase();
    if (row.has('currency') && !/^(CAD|CDN|CA?\$|\$)$/.test(currency))
      builder.assume({
        en: `prices in ${currency} are taken as they stand, under the rules of Canadian venues.`,
        fr: `les prix en ${currency} sont pris tels quels, sous les règles des marchés canadiens.`,
      });
    const type = typeOf(row, shape.sideColumn === 'type' || (shape.is === 'trade' && /^\d$/.test(row.text('type'))));
    listed.push((above = { ...shape, line: row.line, time, row, type, said: saidIn(row), stop: null }));
  });
  noteOthers(others, builder);
  if (!shape.timed)
    builder.assume({
      en: 'the file gives no time of day, so its rows happen a second apart from 10:00, in the file’s order.',
      fr: 'le fichier ne donne aucune heure : ses lignes ont lieu à une seconde d’intervalle dès 10:00, dans l’ordre du fichier.',
    });
  if (shape.sideColumn === 'quantity')
    builder.assume({
      en: 'a negative quantity is a sale, and a positive one a purchase.',
      fr: 'une quantité négative est une vente, et une quantité positive un achat.',
    });
  return listed;
}
