import { parseAction } from '../../../shared/language/actions.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import type { Amend, Command } from '../../../shared/market/commands.ts';
import type { NewOrder } from '../../../shared/market/orders.ts';
import { cancelAll, enter } from '../../../shared/protocol/orders.ts';
import type { ParamsOf } from '../../../shared/protocol/wire.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { selectDay, selectTradingBlock, selectWatchRows } from '../day/day.ts';
import { notify } from '../../app/notices.ts';
import { chooseOrder, selectAccount, selectSymbol } from '../day/selection.ts';
import { store, type RootState } from '../../app/store.ts';
import { holdRedraws, redrawIn } from '../../components/redraw.ts';
import { findOrder, selectBlotter } from '../blotter/state.ts';
import { actionContext, NO_ID } from './context.ts';
import { breachesOf, type Breach, type Exposure } from './limits.ts';
import { outcomeOf, inBothLanguages, type Outcome } from './outcome.ts';
import { shortSaleWarning } from './short-sale.ts';
import { confirm, orderLimits, report } from './state.ts';

/** The usual length of a double click. An equal line within it is a repeat, and starts the wait again. */
const REPEAT_MS = 500;

interface SendOptions {
  /** The caller prevents double clicks itself, so an equal line is sent as a second order. */
  readonly deliberate?: boolean;
  /** Identifies a repeat, where a moving market could change the line between two clicks. By default, the line. */
  readonly repeatKey?: string;
  /** Runs once the order is confirmed, and gives the line to send in its place, or the outcome of sending none. */
  readonly before?: () => Promise<string | Outcome>;
}

const NOTHING_YET = { repeatKey: '', at: 0 };
const underWay = new Set<string>();
let latest = NOTHING_YET;

export const unsent = (text: Outcome['text']): Outcome => ({ state: 'unsent', text });

function exposureOf(command: Command, state: RootState): Exposure | null {
  if (command.type === 'order' || command.type === 'cross' || command.type === 'parent')
    return { ...command, newQuantity: true, newPrice: true };
  const order = (command.type === 'amend' || command.type === 'parent-change') && findOrder(state, command.id);
  if (!order) return null;
  const { quantity = order.quantity, price = order.price } = command;
  return { quantity, price, newQuantity: quantity > order.quantity, newPrice: price !== order.price };
}

export function breachesBy(command: Command, state: RootState): Breach[] {
  const exposure = exposureOf(command, state);
  const market = selectWatchRows(state).find((row) => 'symbol' in command && row.symbol === command.symbol);
  return exposure && market ? breachesOf(exposure, market, orderLimits.select(state)) : [];
}

/** A line that names no account goes to the selected one if that is of its type, as the host decides. */
export function warningFor(command: Command, state: RootState): Bilingual | null {
  const { name, type } = selectAccount(state);
  const named =
    'side' in command && 'account' in command && command.account === type ? { accountName: name, ...command } : command;
  return shortSaleWarning(named, selectBlotter(state), selectDay(state).member);
}

/** Everything that trades goes through here: nothing is sent while trading is blocked, and every outcome is shown. */
async function sendUnlessBlocked(work: () => Promise<Outcome>): Promise<Outcome> {
  const block = selectTradingBlock(store.getState());
  if (block) return report(unsent(inBothLanguages((t) => t(`block.${block}`))));
  const release = holdRedraws();
  try {
    return report(await work());
  } catch (error) {
    const { text, word } = failureIn(error);
    return report({ state: 'failed', text, word });
  } finally {
    release();
  }
}

async function sendOnce(repeatKey: string, work: () => Promise<Outcome>): Promise<Outcome> {
  const now = performance.now();
  const repeat = underWay.has(repeatKey) || (latest.repeatKey === repeatKey && now - latest.at < REPEAT_MS);
  latest = { repeatKey, at: now };
  if (repeat) {
    // The first one's outcome stays in the command bar.
    const text = inBothLanguages((t) => t('repeated'));
    notify(text);
    return unsent(text);
  }
  underWay.add(repeatKey);
  const outcome = await sendUnlessBlocked(work);
  underWay.delete(repeatKey);
  if (outcome.state === 'unsent') latest = NOTHING_YET;
  return outcome;
}

async function submit(line: string, before: SendOptions['before']): Promise<Outcome> {
  const state = store.getState();
  const action = parseAction(line, actionContext(state));
  const breaches = action.type === 'command' ? breachesBy(action.command, state) : [];
  if (action.type === 'command' && breaches.length > 0) {
    const id = 'id' in action.command && action.command.id === NO_ID ? true : undefined;
    const confirmed = await confirm({
      line: formatCommand(action.command, { id, broker: selectDay(state).member }),
      breaches,
    });
    if (!confirmed) return unsent(inBothLanguages((t) => t('declined')));
  }
  const final = before ? await before() : line;
  if (typeof final !== 'string') return final;
  const warning = action.type === 'command' && !before ? warningFor(action.command, state) : null;
  const typed = { line: final, symbol: selectSymbol(state), account: selectAccount(state).name };
  const outcome = outcomeOf(await ask(enter, { ...typed, key: crypto.randomUUID() }));
  // A line may speak for another broker, or name an order that does not exist; neither is in the blotter.
  const entered = action.type === 'command' && 'account' in action.command && action.command;
  if (outcome.id !== undefined && entered && entered.broker === selectDay(state).member)
    redrawIn(0, chooseOrder.bind(null, outcome.id));
  return warning && outcome.state === 'accepted' ? { ...outcome, warning } : outcome;
}

/**
 * Sends one action of the scenario language, for the chosen account. It asks before breaking a limit, takes a double
 * click as one, and shows the outcome in the command bar. It never throws.
 */
export function sendLine(line: string, { deliberate, repeatKey = line, before }: SendOptions = {}): Promise<Outcome> {
  const work = (): Promise<Outcome> => submit(line, before);
  return deliberate ? sendUnlessBlocked(work) : sendOnce(repeatKey, work);
}

export type QuickOrder = Pick<NewOrder, 'symbol' | 'side' | 'quantity' | 'price'> &
  Partial<Pick<NewOrder, 'venue' | 'instructions'>>;

/** Sends an ordinary order; by default a day order, through the router. */
export function sendOrder(
  { venue = 'smart', instructions = {}, ...terms }: QuickOrder,
  sending?: SendOptions,
): Promise<Outcome> {
  const { broker, account } = actionContext(store.getState());
  const order: NewOrder = { ...terms, type: 'order', kind: 'regular', id: NO_ID, venue, instructions, broker, account };
  return sendLine(formatCommand(order, { id: true, broker, account }), sending);
}

export function amendOrder(
  id: string,
  change: Pick<Amend, 'quantity' | 'price' | 'offset' | 'stop'>,
): Promise<Outcome> {
  return sendLine(formatCommand({ type: 'amend', symbol: '', id, ...change }));
}

export function pauseParent(id: string, paused: boolean): Promise<Outcome> {
  return sendLine(formatCommand({ type: 'parent-change', change: paused ? 'pause' : 'resume', symbol: '', id }));
}

export function cancelOrder(id: string): Promise<Outcome> {
  return sendLine(formatCommand({ type: 'cancel', symbol: '', id }));
}

/** Cancels the member's working orders, in every symbol unless one is named. */
export function cancelOrders(
  symbol?: string,
  among: Pick<ParamsOf<typeof cancelAll>, 'side' | 'account'> = {},
): Promise<Outcome> {
  return sendUnlessBlocked(async () => {
    const { count } = await ask(cancelAll, { key: crypto.randomUUID(), symbol, ...among });
    if (count === 0) return unsent(inBothLanguages((t) => t('noneToCancel')));
    return { state: 'accepted', text: inBothLanguages((t) => t('cancelled', { count })) };
  });
}
