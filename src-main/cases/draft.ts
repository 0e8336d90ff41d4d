import { Blotter } from '../../shared/accounts/blotter.ts';
import { expectationOf, formatCommand, formatExpectation, formatSetup } from '../../shared/language/format.ts';
import type { Command } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking } from '../../shared/market/orders.ts';
import { MAX_BROKER, type MarketSetup } from '../../shared/market/setup.ts';
import { formatShortTime, type Time } from '../../shared/market/time.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { Market } from '../market/market.ts';
import { describeOrder } from '../scenario/check.ts';
import { outcomeOf, type Extent } from './outcome.ts';

/** One action of a case. `resize` and `cancel` are written only if the order still needs them. */
type Action =
  | { readonly do: 'send'; readonly command: Command; readonly note?: string }
  | { readonly do: 'resize'; readonly id: string; readonly left: number; readonly amend?: Command }
  | { readonly do: 'cancel'; readonly id: string }
  | { readonly do: 'wait' };

export type TimedAction = Action & {
  readonly time: Time;
  /** The order of actions within a millisecond. */
  readonly rank: readonly number[];
  /** Actions of one group are kept or dropped together; those with none are always kept. */
  readonly group?: string;
};

/** A case that has not yet been run and checked. */
export interface Draft {
  readonly setup: MarketSetup;
  readonly member: number;
  readonly id: string;
  readonly actions: readonly TimedAction[];
  readonly extent: Extent;
}

export interface DraftRun {
  readonly lines: readonly string[];
  readonly outcome: string;
}

/** The broker of the orders that a case makes up. */
export const CASE_BROKER = MAX_BROKER;

const MOST_OTHER_TRADES = 8;

export function inOrder(actions: readonly TimedAction[]): TimedAction[] {
  const rankGap = (a: TimedAction, b: TimedAction): number =>
    a.rank.map((rank, index) => rank - (b.rank[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
  return actions.toSorted((a, b) => a.time - b.time || rankGap(a, b));
}

/** Runs the actions on a fresh market, and writes them down with what happens as expectations. */
export function* runDraft({ setup, member, id, actions, extent }: Draft): Work<DraftRun> {
  const market = new Market(setup);
  const blotter = new Blotter();
  const symbol = setup.symbols[0]?.name ?? '';
  const defaults = { symbol, broker: member };
  const fills: Trade[] = [];
  const start = actions[0]?.time ?? 0;
  const lines = [...formatSetup(setup, member), `start ${formatShortTime(start)}`, ''];
  market.advanceTo(start);

  const record = (events: readonly MarketEvent[]): void => {
    for (const event of events) blotter.apply(event);
    const trades = events.filter((event) => event.type === 'trade');
    for (const trade of trades) if (concerns(trade, id)) fills.push(trade);
    for (const { quantity, price, venue } of trades.filter((trade) => trade.suppressed && concerns(trade, id)))
      lines.push(`expect ${formatExpectation({ what: 'fill', id, quantity, price, venue })}`);
    const printed = trades.filter(({ suppressed }) => !suppressed);
    const needed = printed.findLastIndex((trade) => concerns(trade, id)) + 1;
    const told = printed.length - needed > MOST_OTHER_TRADES ? printed.slice(0, needed) : printed;
    for (const trade of told) lines.push(`expect ${formatExpectation(expectationOf(trade))}`);
    if (told.length < printed.length) lines.push('skip trades');
  };

  for (const [place, action] of actions.entries()) {
    if (place % STEPS_BETWEEN_PAUSES === 0) yield;
    if (action.time > market.time) {
      if (lines.at(-1)?.startsWith('at ')) lines.pop();
      if (lines.at(-1) !== '') lines.push('');
      lines.push(`at ${formatShortTime(action.time)}`);
      record(market.advanceTo(action.time));
    }
    const command = commandFor(action, blotter, symbol);
    if (!command) continue;
    const entry = (command.type === 'order' || command.type === 'cross') && command.id === id;
    if (entry)
      lines.push(`expect ${formatExpectation({ what: 'nbbo', symbol, ...market.view(symbol).nbbo }, defaults)}`, '');
    const note = action.do === 'send' && action.note !== undefined ? `  # ${action.note}` : '';
    lines.push(formatCommand(command, defaults) + note);
    record(market.submit(command));
  }
  const order = blotter.get(id);
  if (order) lines.push('', 'expect no trade', `expect ${formatExpectation(describeOrder(market, order))}`);
  return { lines, outcome: outcomeOf(market, order, fills, extent) };
}

function commandFor(action: Action, blotter: Blotter, symbol: string): Command | null {
  if (action.do === 'wait') return null;
  // A case holds a child without its parent.
  if (action.do === 'send')
    return action.command.type === 'order' ? { ...action.command, parent: undefined } : action.command;
  const order = blotter.get(action.id);
  if (!order || !isWorking(order.status)) return null;
  if (action.do === 'cancel') return { type: 'cancel', symbol, id: action.id };
  const quantity = order.filled + action.left;
  if (action.amend?.type === 'amend') return { ...action.amend, id: action.id, quantity };
  return action.left < order.left ? { type: 'amend', symbol, id: action.id, quantity } : null;
}

/** Drops groups of actions, in ever smaller runs, for as long as the outcome stays and `enough` is not met. */
export function* shrink(draft: Draft, outcome: string, enough: number, budget: number): Work<DraftRun> {
  let actions = draft.actions;
  let best = yield* runDraft(draft);
  let groups = [...new Set(actions.flatMap((action) => action.group ?? []))];
  let spent = 0;
  for (let size = Math.ceil(groups.length / 2); size >= 1; size = Math.floor(size / 2)) {
    for (let at = 0; at < groups.length;) {
      if (best.lines.length <= enough || spent > budget) return best;
      const dropped = new Set(groups.slice(at, at + size));
      const fewer = actions.filter((action) => action.group === undefined || !dropped.has(action.group));
      const trial = yield* runDraft({ ...draft, actions: fewer });
      spent += fewer.length;
      if (trial.outcome === outcome)
        [actions, best, groups] = [fewer, trial, groups.filter((group) => !dropped.has(group))];
      else at += size;
    }
  }
  return best;
}
