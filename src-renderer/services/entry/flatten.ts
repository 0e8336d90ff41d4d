import { holdingKey, type Holding } from '../../../shared/accounts/holdings.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import type { NewOrder } from '../../../shared/market/orders.ts';
import { cancelAll } from '../../../shared/protocol/orders.ts';
import { ask } from '../../app/connection.ts';
import { store } from '../../app/store.ts';
import { selectBlotter } from '../blotter/state.ts';
import { selectDay } from '../day/day.ts';
import { NO_ID } from './context.ts';
import { inBothLanguages, type Outcome } from './outcome.ts';
import { sendLine, unsent } from './send.ts';
import { report } from './state.ts';

/** The market order that closes what an account holds now; null if it is flat. */
function closingLine({ account, symbol }: Holding): string | null {
  const state = store.getState();
  const held = selectBlotter(state).holdings.get(holdingKey(account.name, symbol))?.position.quantity ?? 0;
  const { member: broker } = selectDay(state);
  const order: NewOrder = {
    type: 'order',
    kind: 'regular',
    id: NO_ID,
    symbol,
    side: held > 0 ? 'sell' : 'buy',
    quantity: Math.abs(held),
    price: null,
    venue: 'smart',
    instructions: {},
    broker,
    account: account.type,
    accountName: account.name,
  };
  return held === 0 ? null : formatCommand(order, { id: true, broker });
}

function flattenHolding(holding: Holding, line: string): Promise<Outcome> {
  const { symbol, account } = holding;
  const before = async (): Promise<string | Outcome> => {
    await ask(cancelAll, { key: crypto.randomUUID(), symbol, account: account.name });
    // An order may have traded before its cancel.
    return closingLine(holding) ?? unsent(inBothLanguages((t) => t('flat', { symbol })));
  };
  return sendLine(line, { before, repeatKey: `flatten ${account.name} ${symbol}` });
}

/**
 * Closes positions at market, each in the account that holds it: those in one symbol or one account, if named. That
 * account's working orders in the symbol, which could reopen the position, are cancelled first.
 */
export async function flatten(symbol?: string, account?: string): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const holding of selectBlotter(store.getState()).holdings.values()) {
    const wanted =
      holding.symbol === (symbol ?? holding.symbol) && holding.account.name === (account ?? holding.account.name);
    const line = wanted ? closingLine(holding) : null;
    if (line !== null) outcomes.push(await flattenHolding(holding, line));
  }
  const [first] = outcomes;
  if (!first) return report(unsent(inBothLanguages((t) => (symbol ? t('flat', { symbol }) : t('allFlat')))));
  // The one that failed must not be hidden behind a later one that went through.
  const failed = outcomes.find(({ state }) => state !== 'accepted');
  if (outcomes.length === 1 || failed?.state === 'unsent') return failed ?? first;
  const text = inBothLanguages((t) => t('flattened', { count: outcomes.length }));
  return report(failed ?? { state: 'accepted', text });
}
