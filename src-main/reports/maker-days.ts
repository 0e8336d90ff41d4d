import type { Input } from '../../shared/market/commands.ts';
import type { Day } from '../../shared/market/day.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { MakerDay } from '../../shared/reports/scorecard.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { analyse } from './analysis.ts';

function* symbolsWithRole(record: DayRecord): Work<Set<string>> {
  const { setup, member, makers } = record;
  const symbols = new Set(makers?.appointments.map(({ symbol }) => symbol));
  for (const { name, dealer } of setup.symbols) if (dealer === member) symbols.add(name);
  let steps = 0;
  for (const { command } of record.inputs(0)) {
    if (command.type === 'appoint' && command.broker === member) symbols.add(command.symbol);
    if (++steps % (10 * STEPS_BETWEEN_PAUSES) === 0) yield;
  }
  return symbols;
}

/** A day's scorecards alone. A month has many days, so only the symbols that count are replayed. */
export function* makerDayOf(record: DayRecord): Work<MakerDay> {
  const symbols = yield* symbolsWithRole(record);
  if (symbols.size === 0) return { scorecards: [], traded: [] };
  // An ETF's lead earns a rate on what it trades in every symbol.
  const everything = record.setup.symbols.some((spec) => symbols.has(spec.name) && spec.kind === 'etf');
  function* inputs(): Generator<Input> {
    for (const input of record.inputs(0))
      if (everything || !('symbol' in input.command) || symbols.has(input.command.symbol)) yield input;
  }
  return (yield* analyse({ ...record, inputs })).report().makers;
}

/** A branch repeats the start of its original, so it counts only where the original is gone. */
export function repeatsAnother({ branchOf }: Pick<Day, 'branchOf'>, ids: ReadonlySet<string>): boolean {
  return branchOf !== null && ids.has(branchOf.day);
}
