import { BELL } from '../../../shared/market/venues.ts';
import type { Mapping } from '../../../shared/protocol/columns.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readEach } from '../../../shared/wording/lines-error.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';
import { writeOrder } from './listed-order.ts';
import { ListedOrders } from './listed-orders.ts';
import { readRows, type ListedRow } from './order-rows.ts';
import { sectionsOf } from './sections.ts';
import { inTimeOrder, ListClock } from './timed-rows.ts';

/** Leaves room after each row for what follows from it. */
function spaced(rows: readonly ListedRow[]): ListedRow[] {
  let time = -1;
  return rows.map((listed) => ({ ...listed, time: (time = Math.max(listed.time, time + 8 * EPSILON_MS)) }));
}

/** Adds a list's orders to a scenario, and returns the list's date if it has one. */
export function importOrderList(text: string, builder: ScenarioBuilder, mappings: readonly Mapping[]): string | null {
  const clock = new ListClock(builder.date ?? undefined);
  const sections = sectionsOf(text);
  const reading = { clock, mappings, isSection: sections !== null };
  const tables = (sections ?? [text]).map((table) => inTimeOrder(readRows(table, reading, builder)));
  clock.checkOneDay();
  for (const { line, text: note } of clock.notes) builder.noteLine(line, note);
  if (sections) {
    builder.noteLine(1, {
      en: 'of this statement, only the tables of stock orders and trades are read',
      fr: 'de ce relevé, seuls les tableaux d’ordres et de transactions sur actions sont lus',
    });
  }
  const rows = spaced(tables.flatMap((table) => table.rows).sort((a, b) => a.time - b.time));
  if (rows.length === 0) throw new InputError('the list holds no order', 'la liste ne contient aucun ordre');
  if (tables.some(({ moved }) => moved))
    builder.assume({
      en: 'the orders happened in the order of their times, which is not the file’s.',
      fr: 'les ordres suivent leurs heures, et non l’ordre du fichier.',
    });
  for (const { row } of rows) if (row.has('id')) builder.idFor(row.text('id'));
  if (rows.some(({ time }) => time < BELL.preopen || time >= BELL.end))
    builder.assume({
      en: 'times are Toronto’s, on a 24-hour clock. Every venue is closed before 07:00 and from 17:00.',
      fr: 'les heures sont celles de Toronto, sur 24 heures. Tous les marchés sont fermés avant 07:00 et dès 17:00.',
    });
  const gathered = new ListedOrders(builder, clock);
  readEach(rows, (listed) => gathered.take(listed));
  gathered.settle();
  readEach(gathered.orders, ({ time, request }) => builder.command(time, request));
  readEach(gathered.orders, (order) => writeOrder(order, builder));
  return clock.date;
}
