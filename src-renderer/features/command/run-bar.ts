import { failureOf } from '../../../shared/protocol/wire.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { store, type RootState } from '../../app/store.ts';
import { ordersAndParents } from '../../services/blotter/state.ts';
import { selectDay } from '../../services/day/day.ts';
import { chooseAccount, watchSymbol } from '../../services/day/selection.ts';
import { actionContext } from '../../services/entry/context.ts';
import { flatten } from '../../services/entry/flatten.ts';
import type { Outcome } from '../../services/entry/outcome.ts';
import { cancelOrders, sendLine } from '../../services/entry/send.ts';
import { report } from '../../services/entry/state.ts';
import { openHelp } from '../../services/help/state.ts';
import { readBar, type BarRequest } from './read-bar.ts';
import { lineOf, typedPlace, type BarContext } from './shorthand.ts';
import { textIn } from './strings.ts';

function barContext(state: RootState): BarContext {
  const { accounts, setup } = selectDay(state);
  return {
    ...actionContext(state),
    accounts,
    ids: ordersAndParents(state).map(({ request }) => request.id),
    listingOf: (symbol) => setup.symbols.find(({ name }) => name === symbol)?.listing,
  };
}

async function carryOut(request: BarRequest, text: string): Promise<Outcome | null> {
  switch (request.type) {
    case 'lines': {
      let outcome: Outcome | null = null;
      for (const pieces of request.lines) {
        outcome = await sendLine(lineOf(pieces), { deliberate: true });
        if (outcome.word) return { ...outcome, word: typedPlace(pieces, outcome.word, text.trimEnd().length) };
      }
      return outcome;
    }
    case 'cancel-all': {
      const { symbol, ...among } = request.scope;
      await cancelOrders(symbol, among);
      return null;
    }
    case 'flatten':
      await flatten(request.scope.symbol, request.scope.account);
      return null;
    case 'help':
      openHelp(request.search);
      return null;
    case 'symbol':
    case 'account': {
      const { type, name } = request;
      (type === 'symbol' ? watchSymbol : chooseAccount)(name);
      const say = (language: 'en' | 'fr'): string => textIn(language)(`chosen.${type}`, { name });
      return report({ state: 'accepted', text: { en: say('en'), fr: say('fr') } });
    }
  }
}

/** Carries out what was typed in the command bar. The outcome, if it gives one, points at the word as it was typed. */
export function runBar(text: string): Promise<Outcome | null> {
  try {
    const request = readBar(text, barContext(store.getState()));
    return request ? carryOut(request, text) : Promise.resolve(null);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { text: fault, word } = failureOf(error);
    return Promise.resolve(report({ state: 'failed', text: fault, word }));
  }
}
