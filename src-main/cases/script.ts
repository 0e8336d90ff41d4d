import { Blotter } from '../../shared/accounts/blotter.ts';
import { expectationOf, formatCommand, formatExpectation, formatSetup } from '../../shared/language/format.ts';
import type { Command } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import { formatShortTime, type Time } from '../../shared/market/time.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { Market } from '../market/market.ts';
import { describeOrder } from '../scenario/check.ts';
import { outcomeOf, type Extent } from './outcome.ts';

/** One step of a case. `resize` and `retire` are written only if the order still needs them. */
export type Deed =
  | { readonly do: 'send'; readonly command: Command; readonly note?: string }
  | { readonly do: 'resize'; readonly id: string; readonly left: number; readonly amend?: Command }
  | { readonly do: 'retire'; readonly id: string }
  | { readonly do: 'wait' };

export type Cue = Deed & {
  readonly time: Time;
  /** The order of cues within a millisecond. */
  readonly rank: readonly number[];
  /** Cues of one group are kept or dropped together; those with none are always kept. */
  readonly group?: string;
};

export interface Script {
  readonly setup: MarketSetup;
  readonly member: number;
  readonly id: string;
  readonly cues: readonly Cue[];
  readonly extent: Extent;
}

export interface Performance {
  readonly lines: readonly string[];
  readonly outcome: string;
}

const MOST_OTHER_TRADES = 8;

export function inOrder(cues: readonly Cue[]): Cue[] {
  const lead = (a: Cue, b: Cue): number =>
    a.rank.map((rank, index) => rank - (b.rank[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
  return cues.toSorted((a, b) => a.time - b.time || lead(a, b));
}

/** Runs the cues on a fresh market, and writes them down with what happens as expectations. */
export function* perform({ setup, member, id, cues, extent }: Script): Work<Performance> {
  const market = new Market(setup);
  const blotter = new Blotter();
  const symbol = setup.symbols[0]?.name ?? '';
  const unsaid = { symbol, broker: member };
  const fills: Trade[] = [];
  const start = cues[0]?.time ?? 0;
  const lines = [...formatSetup(setup, member), `start ${formatShortTime(start)}`, ''];
  market.advanceTo(start);

  const absorb = (events: readonly MarketEvent[]): void => {
    for (const event of events) blotter.apply(event);
    const trades = events.filter((event) => event.type === 'trade');
    for (const trade of trades) if (concerns(trade, id)) fills.push(trade);
    const needed = trades.findLastIndex((trade) => concerns(trade, id)) + 1;
    const told = trades.length - needed > MOST_OTHER_TRADES ? trades.slice(0, needed) : trades;
    for (const trade of told) lines.push(`expect ${formatExpectation(expectationOf(trade))}`);
    if (told.length < trades.length) lines.push('skip trades');
  };

  for (const [place, cue] of cues.entries()) {
    if (place % STEPS_BETWEEN_PAUSES === 0) yield;
    if (cue.time > market.time) {
      if (lines.at(-1)?.startsWith('at ')) lines.pop();
      if (lines.at(-1) !== '') lines.push('');
      lines.push(`at ${formatShortTime(cue.time)}`);
      absorb(market.advanceTo(cue.time));
    }
    const command = commandFor(cue, blotter, symbol);
    if (!command) continue;
    const entry = (command.type === 'order' || command.type === 'cross') && command.id === id;
    if (entry)
      lines.push(`expect ${formatExpectation({ what: 'nbbo', symbol, ...market.view(symbol).nbbo }, unsaid)}`, '');
    const note = cue.do === 'send' && cue.note !== undefined ? `  # ${cue.note}` : '';
    lines.push(formatCommand(command, unsaid) + note);
    absorb(market.submit(command));
  }
  const order = blotter.get(id);
  if (order) lines.push('', 'expect no trade', `expect ${formatExpectation(describeOrder(market, order))}`);
  return { lines, outcome: outcomeOf(market, order, fills, extent) };
}

function commandFor(deed: Deed, blotter: Blotter, symbol: string): Command | null {
  if (deed.do === 'wait') return null;
  if (deed.do === 'send') return deed.command;
  const order = blotter.get(deed.id);
  if (!order || !isWorking(order.status)) return null;
  if (deed.do === 'retire') return { type: 'cancel', symbol, id: deed.id };
  const quantity = order.filled + deed.left;
  if (deed.amend?.type === 'amend') return { ...deed.amend, id: deed.id, quantity };
  return deed.left < order.left ? { type: 'amend', symbol, id: deed.id, quantity } : null;
}

/** Drops groups of cues, in ever smaller runs, for as long as the outcome stays and `enough` is not met. */
export function* shrink(script: Script, outcome: string, enough: number, budget: number): Work<Performance> {
  let cues = script.cues;
  let best = yield* perform(script);
  let groups = [...new Set(cues.flatMap((cue) => cue.group ?? []))];
  let spent = 0;
  for (let size = Math.ceil(groups.length / 2); size >= 1; size = Math.floor(size / 2)) {
    for (let at = 0; at < groups.length;) {
      if (best.lines.length <= enough || spent > budget) return best;
      const dropped = new Set(groups.slice(at, at + size));
      const fewer = cues.filter((cue) => cue.group === undefined || !dropped.has(cue.group));
      const trial = yield* perform({ ...script, cues: fewer });
      spent += fewer.length;
      if (trial.outcome === outcome)
        [cues, best, groups] = [fewer, trial, groups.filter((group) => !dropped.has(group))];
      else at += size;
    }
  }
  return best;
}
