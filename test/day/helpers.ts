import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import type { DayChoices } from '../../shared/protocol/day.ts';
import { Days } from '../../src-main/day/days.ts';
import { enterLine } from '../../src-main/server/order-entry.ts';

export const XYZ = symbolSpec('XYZ', parsePrice('10.00'), { liquidity: 1 });
const ABC = symbolSpec('ABC', parsePrice('5.00'));

/** No crowd, so that the books hold only what a test puts there. */
export const EMPTY_DAY: DayChoices = { kind: null, symbols: [XYZ, ABC], start: clock(10), date: '2026-03-09' };
export const CROWD_DAY: DayChoices = { ...EMPTY_DAY, kind: 'normal', start: clock(9, 31), seed: 7 };

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'boardlot-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function daysIn(folder: string) {
  const days = new Days(folder);
  onTestFinished(() => days.close());
  return days;
}

export async function startDays(choices = EMPTY_DAY) {
  const days = daysIn(tempFolder());
  await days.startNew({ ...choices, paused: true });
  return days;
}

export function resumeDays(folder: string) {
  const days = daysIn(folder);
  if (!days.resume()) throw new Error(days.warnings[0]?.en ?? 'there was no day to resume');
  return days;
}

/** Types lines as in the command bar, and gives the last answer. */
export async function type(days: Days, ...lines: string[]) {
  let answer;
  for (const line of lines) answer = await enterLine(days.session, { key: randomUUID(), line, symbol: 'XYZ' });
  return answer;
}

export function statuses(days: Days) {
  const { store, shown } = days.session;
  return store.orders(shown.instant).map(({ request, status, filled }) => `${request.id} ${status} ${filled}`);
}
