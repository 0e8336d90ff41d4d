import { leavePractice } from '../../../shared/protocol/day.ts';
import { startDemo } from '../../../shared/protocol/demo.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import type { Preference } from '../../app/preferences.ts';
import { selectPractice } from '../day/day.ts';
import { showTemporaryLayout } from '../../app/dock/dock.ts';
import type { Area } from '../../app/dock/presets.ts';
import { chooseAccount, selectAccount, selectSymbol, selectXray, showXray, watchSymbol } from '../day/selection.ts';
import { store, watch } from '../../app/store.ts';
import { editTicket, selectTicket } from '../ticket/state.ts';

const layouts = new Map<string, (wide: boolean) => Area>();
/** Preferences that a lesson or the demo sets. `save` returns a function that restores the user's value. */
const overrides: { readonly apply: () => void; readonly save: () => () => void }[] = [];

let restoreSelection: (() => void) | null = null;
let restoreLayout: (() => void) | null = null;

/** Shows this layout while the practice market of this name is on screen. */
export function setPracticeLayout(practice: string, areas: (wide: boolean) => Area): void {
  layouts.set(practice, areas);
}

/** For a preference that could hide what a lesson's task or the demo's caption points at. */
export function overrideInPractice<Value>(preference: Preference<Value>, value: NoInfer<Value>): void {
  overrides.push({ apply: () => preference.set(value), save: () => preference.set.bind(null, preference.get()) });
}

/** Returns the function that brings back the selection and the ticket as they are now. */
function snapshot(): () => void {
  const state = store.getState();
  const [symbol, account, xray] = [selectSymbol(state), selectAccount(state).name, selectXray(state)];
  const { draft } = selectTicket(state);
  const preferences = overrides.map(({ save }) => save());
  return () => {
    // A lesson's order type or instructions must not be left in the ticket for a real order.
    editTicket(draft);
    watchSymbol(symbol);
    chooseAccount(account);
    showXray(xray);
    for (const restore of preferences) restore();
  };
}

/** Call it before asking the host for a lesson or the demo, while the selection is still the trading day's. */
export function saveSelection(): void {
  if (selectPractice(store.getState()) === null) restoreSelection = snapshot();
}

export function beginDemo(): void {
  saveSelection();
  attempt(ask(startDemo, {}));
}

export const endPractice = (): void => attempt(ask(leavePractice, {}));

/** Switches to a lesson's or the demo's layout when it starts, and restores the user's layout and selection after. */
export function followPractice(): void {
  watch(selectPractice, (practice) => {
    const areas = layouts.get(practice ?? '');
    if (areas) {
      // A page opened in mid-lesson has saved nothing yet.
      restoreSelection ??= snapshot();
      restoreLayout = showTemporaryLayout(areas);
      for (const { apply } of overrides) apply();
      return;
    }
    const restores = [restoreLayout, restoreSelection];
    restoreLayout = restoreSelection = null;
    for (const restore of restores) restore?.();
  });
}
