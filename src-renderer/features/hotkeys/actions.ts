import type { BookSide, Side } from '../../../shared/market/orders.ts';
import { setClock } from '../../../shared/protocol/clock.ts';
import { ask } from '../../app/connection.ts';
import { selectClock, selectDay } from '../../services/day/day.ts';
import { panelElement, revealPanel } from '../../app/dock/dock.ts';
import { attempt } from '../../app/notices.ts';
import { selectSymbol, selectWatchedRow, watchSymbol } from '../../services/day/selection.ts';
import { store } from '../../app/store.ts';
import { inBothLanguages } from '../../services/entry/outcome.ts';
import { flatten } from '../../services/entry/flatten.ts';
import { cancelOrders, sendOrder, unsent } from '../../services/entry/send.ts';
import { report } from '../../services/entry/state.ts';
import { loadTicket } from '../../services/ticket/state.ts';
import type { HotKey } from '../../services/hotkeys/bindings.ts';
import { COMMAND_INPUT_ID, hotKeyLots, showHotKeys } from '../../services/hotkeys/state.ts';

/** A panel that was closed or hidden needs a few frames to draw what takes the focus. */
const MOST_FRAMES = 30;

function focus(element: HTMLElement | null | undefined): void {
  element?.ownerDocument.defaultView?.focus();
  element?.focus();
  if (element?.matches('input')) element.select();
}

/** Goes to the first of these selectors that the panel has, and meanwhile to the panel itself. */
function goTo(id: string, ...selectors: readonly string[]): void {
  revealPanel(id);
  const seek = (frames: number, held: Element | null): void => {
    const panel = panelElement(id);
    if (held && held.ownerDocument.activeElement !== held) return;
    const target = selectors.map((selector) => panel?.querySelector<HTMLElement>(selector)).find(Boolean);
    focus(target ?? panel);
    const holding = panel?.matches(':focus') ? panel : null;
    if (!target && frames > 0)
      (panel?.ownerDocument.defaultView ?? window).requestAnimationFrame(() => seek(frames - 1, holding));
  };
  seek(MOST_FRAMES, null);
}

const goToTicket = (): void => goTo('ticket', '[name=quantity]');
const goToGrid = (id: string): void =>
  goTo(id, '.ag-row-selected .ag-cell', '.ag-row[row-index="0"] .ag-cell', '.ag-row .ag-cell');

function ticketFor(side: Side): void {
  loadTicket({ side });
  goToTicket();
}

/** Joining rests at the near side. Taking is fill and kill at the far side, so it never chases the price or rests. */
function trade(side: Side, at: BookSide): void {
  const row = selectWatchedRow(store.getState());
  if (!row) return;
  const { symbol, boardLot, [at]: price } = row;
  const instructions = (side === 'buy') === (at === 'bid') ? {} : ({ duration: 'fak' } as const);
  if (price === null) report(unsent(inBothLanguages((t) => t(`noQuote.${at}`, { symbol }))));
  else
    void sendOrder(
      { symbol, side, quantity: boardLot * hotKeyLots.get(), price, instructions },
      { repeatKey: `${side} ${at} ${symbol}` },
    );
}

function stepSymbol(by: number): void {
  const state = store.getState();
  const names = selectDay(state).setup.symbols.map((spec) => spec.name);
  const next = names.at((names.indexOf(selectSymbol(state)) + by) % names.length);
  if (next !== undefined) watchSymbol(next);
}

export const ACTIONS: Readonly<Record<HotKey, () => void>> = {
  buy: () => ticketFor('buy'),
  sell: () => ticketFor('sell'),
  short: () => ticketFor('short'),
  joinBid: () => trade('buy', 'bid'),
  joinOffer: () => trade('sell', 'ask'),
  takeOffer: () => trade('buy', 'ask'),
  hitBid: () => trade('sell', 'bid'),
  cancelSymbol: () => void cancelOrders(selectSymbol(store.getState())),
  cancelAll: () => void cancelOrders(),
  flatten: () => void flatten(selectSymbol(store.getState())),
  nextSymbol: () => stepSymbol(1),
  previousSymbol: () => stepSymbol(-1),
  pause: () => attempt(ask(setClock, { paused: !selectClock(store.getState()).paused })),
  command: () => focus(document.getElementById(COMMAND_INPUT_ID)),
  ticket: goToTicket,
  orders: () => goToGrid('orders'),
  fills: () => goToGrid('fills'),
  positions: () => goToGrid('positions'),
  watchlist: () => goToGrid('watchlist'),
  ladder: () => goTo('ladder', '[tabindex="0"]'),
  help: () => showHotKeys(true),
};
