import type { ActionContext } from '../../../shared/language/actions.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { selectClock, selectDay } from '../day/day.ts';
import { selectAccount, selectSymbol } from '../day/selection.ts';
import type { RootState } from '../../app/store.ts';
import { findOrder } from '../blotter/state.ts';

/** Stands in for the id that the host gives an order. */
export const NO_ID = '';

/** The defaults for a typed line: the selected symbol and account, the member and the time. */
export function actionContext(state: RootState): ActionContext & { readonly switches: Switches } {
  const { setup, member } = selectDay(state);
  return {
    symbols: setup.symbols.map((spec) => spec.name),
    symbol: selectSymbol(state),
    switches: setup.rules.switches,
    broker: member,
    account: selectAccount(state).type,
    now: selectClock(state).time,
    symbolOfOrder: (id) => findOrder(state, id)?.request.symbol ?? null,
    newId: () => NO_ID,
  };
}
