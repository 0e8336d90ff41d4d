import { selectDayState } from '../../app/day.ts';
import { borrowLayout } from '../../app/dock/dock.ts';
import type { Area } from '../../app/dock/presets.ts';
import { chooseAccount, selectAccount, selectSymbol, selectXray, showXray, watchSymbol } from '../../app/selection.ts';
import { store, watch } from '../../app/store.ts';
import { depthView, WHOLE_BOOK } from '../level2/state.ts';
import { viewPreference as reportView } from '../reports/state.ts';
import { editTicket, selectTicket } from '../ticket/state.ts';

const layouts = new Map<string, (wide: boolean) => Area>();

/** What the user had on screen, while it is lent. */
let giveBack: (() => void) | null = null;
let returnLayout: (() => void) | null = null;

function remember(): () => void {
  const state = store.getState();
  const [symbol, account, xray] = [selectSymbol(state), selectAccount(state).name, selectXray(state)];
  const { draft } = selectTicket(state);
  const [depth, report] = [depthView.get(), reportView.get()];
  return () => {
    // A lesson's order type or DAO must not be left in the ticket for a real order.
    editTicket(draft);
    watchSymbol(symbol);
    chooseAccount(account);
    showXray(xray);
    depthView.set(depth);
    reportView.set(report);
  };
}

/** Call it before asking for the aside, while the selection is still the trading day's. */
export function keepSelection(): void {
  if (selectDayState(store.getState()).aside === null) giveBack = remember();
}

/** Shows a layout for as long as an aside of this name is on, then gives back the user's layout and selection. */
export function borrowScreenFor(aside: string, areas: (wide: boolean) => Area): void {
  layouts.set(aside, areas);
}

export function followPractice(): () => void {
  return watch(
    (state) => selectDayState(state).aside,
    (aside) => {
      const areas = layouts.get(aside ?? '');
      if (areas) {
        // A page opened in mid-lesson has remembered nothing yet.
        giveBack ??= remember();
        returnLayout = borrowLayout(areas);
        // The user's own choices could hide what a task or a caption points at.
        depthView.set(WHOLE_BOOK);
        reportView.set('quality');
        return;
      }
      const restores = [returnLayout, giveBack];
      returnLayout = giveBack = null;
      for (const restore of restores) restore?.();
    },
  );
}
