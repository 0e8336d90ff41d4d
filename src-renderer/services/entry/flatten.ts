import { holdingKey, type Holding } from '../../../shared/accounts/holdings.ts';
import { answerableAccount, limitsFor } from '../../../shared/accounts/limits.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import type { NewOrder } from '../../../shared/market/orders.ts';
import { cancelAll, preview } from '../../../shared/protocol/orders.ts';
import { ask } from '../../app/connection.ts';
import { store } from '../../app/store.ts';
import { selectBlotter } from '../blotter/state.ts';
import { selectDay, selectDayState, selectWatchRows } from '../day/day.ts';
import { NO_ID } from './context.ts';
import { inBothLanguages, type Outcome } from './outcome.ts';
import { sendLine, unsent } from './send.ts';
import { report } from './state.ts';

/** More orders than this from one key would be a surprise. Flatten can be pressed again. */
const MOST_ORDERS = 20;

function heldNow({ account, symbol }: Holding): number {
  return selectBlotter(store.getState()).holdings.get(holdingKey(account.name, symbol))?.position.quantity ?? 0;
}

/** The account's hard limit on an order's size, in whole board lots where it allows one. */
function largestOrder({ account, symbol }: Holding): number {
  const state = store.getState();
  const { size = Infinity } = limitsFor(
    selectDayState(state).limits,
    answerableAccount(selectDay(state).accounts, account),
  );
  const boardLot = selectWatchRows(state).find((row) => row.symbol === symbol)?.boardLot ?? 1;
  return Math.floor(size / boardLot) * boardLot || size;
}

/** The market order that closes what an account holds now, or as much as one order may. Null if it is flat. */
function closingLine(holding: Holding): string | null {
  const { account, symbol } = holding;
  const held = heldNow(holding);
  const { member: broker } = selectDay(store.getState());
  const order: NewOrder = {
    type: 'order',
    kind: 'regular',
    id: NO_ID,
    symbol,
    side: held > 0 ? 'sell' : 'buy',
    quantity: Math.min(Math.abs(held), largestOrder(holding)),
    price: null,
    venue: 'smart',
    instructions: {},
    broker,
    account: account.type,
    accountName: account.name,
  };
  return held === 0 ? null : formatCommand(order, { id: true, broker });
}

/** Whether the market would turn the order away even with the working orders gone, as when it is closed or halted. */
async function isHopeless(line: string, symbol: string): Promise<boolean> {
  const { events } = await ask(preview, { line, symbol });
  return events.some(({ type, rule }) => type === 'rejected' && rule !== 'limit.position');
}

async function flattenHolding(holding: Holding): Promise<Outcome[]> {
  const { symbol, account } = holding;
  const before = async (): Promise<string | Outcome> => {
    const line = closingLine(holding);
    // A position that cannot be closed keeps the stops that guard it.
    if (line !== null && (await isHopeless(line, symbol))) return line;
    await ask(cancelAll, { key: crypto.randomUUID(), symbol, account: account.name });
    // An order may have traded before its cancel.
    return closingLine(holding) ?? unsent(inBothLanguages((t) => t('flat', { symbol })));
  };
  const count = Math.min(MOST_ORDERS, Math.max(1, Math.ceil(Math.abs(heldNow(holding)) / largestOrder(holding))));
  const outcomes: Outcome[] = [];
  for (let line = closingLine(holding); line !== null && outcomes.length < count; line = closingLine(holding)) {
    const outcome = await sendLine(line, {
      before,
      repeatKey: `flatten ${account.name} ${symbol}`,
      deliberate: outcomes.length > 0,
    });
    outcomes.push(outcome);
    if (outcome.state !== 'accepted') break;
  }
  return outcomes;
}

let flattening = false;

/**
 * Closes positions at market, each in the account that holds it: those in one symbol or one account, if named. That
 * account's working orders in the symbol, which could reopen the position, are cancelled first.
 */
export async function flatten(symbol?: string, account?: string): Promise<Outcome> {
  // Two at once could each cancel the other's order, or both close the same shares.
  if (flattening) return unsent(inBothLanguages((t) => t('repeated')));
  flattening = true;
  try {
    return await flattenEach(symbol, account);
  } finally {
    flattening = false;
  }
}

async function flattenEach(symbol: string | undefined, account: string | undefined): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const holding of selectBlotter(store.getState()).holdings.values()) {
    const wanted =
      holding.symbol === (symbol ?? holding.symbol) && holding.account.name === (account ?? holding.account.name);
    if (wanted) outcomes.push(...(await flattenHolding(holding)));
  }
  const [first] = outcomes;
  if (!first)
    return report(unsent(inBothLanguages((t) => (symbol && !account ? t('flat', { symbol }) : t('allFlat')))));
  // The one that failed must not be hidden behind a later one that went through.
  const failed = outcomes.find(({ state }) => state !== 'accepted');
  if (outcomes.length === 1 || failed?.state === 'unsent') return failed ?? first;
  const text = inBothLanguages((t) => t('flattened', { count: outcomes.length }));
  return report(failed ?? { state: 'accepted', text });
}
