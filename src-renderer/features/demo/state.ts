import { demoTopic, showChapter, steerDemo, type DemoMove, type DemoState } from '../../../shared/protocol/demo.ts';
import { ask } from '../../app/connection.ts';
import { closePanel, maximizePanel, panelElement, revealPanel } from '../../app/dock/dock.ts';
import { split, strip, tabs, type Area } from '../../app/dock/presets.ts';
import { attempt } from '../../app/notices.ts';
import type { RootState } from '../../app/store.ts';
import { selectTopic } from '../../app/topics.ts';
import { chooseOrder, showXray, watchSymbol } from '../../services/day/selection.ts';
import { BLANK_DRAFT } from '../../services/ticket/draft.ts';
import { editTicket, loadTicket, resetPriceAndSize } from '../../services/ticket/state.ts';

const latestDemo = selectTopic(demoTopic, {});

export const selectDemo = (state: RootState): DemoState | null => latestDemo(state) ?? null;

export const controlDemo = (move: DemoMove): void => attempt(ask(steerDemo, { move }));

export const openChapter = (step: number): void => attempt(ask(showChapter, { step }));

/** Few and large panels, since the caption takes some height and the audience sits far away. */
export function demoAreas(): Area {
  const overview = split(55, strip, tabs(1, 'watchlist', 'chart', 'tape', 'auction'));
  const upper = split(63, overview, tabs(45, 'level2', 'ladder'));
  return split(1, split(78, upper, tabs(37, 'orders', 'fills', 'positions', 'reports')), tabs(22, 'ticket', 'why'));
}

/** Brings a step's panels to the front and outlines them. The returned function takes the outlines off. */
export function spotlight({ symbol, panels, maximize, ticket }: DemoState): () => void {
  watchSymbol(symbol);
  showXray(panels.includes('xray'));
  if (!panels.includes('xray')) closePanel('xray');
  editTicket(BLANK_DRAFT);
  resetPriceAndSize();
  if (ticket) loadTicket(ticket);
  for (const id of panels) revealPanel(id);
  const restore = maximize ? maximizePanel(panels[0] ?? '') : null;
  let lit: Element[] = [];
  // A panel that was behind a tab is drawn on the next frame.
  let frame = requestAnimationFrame(function light() {
    lit = panels.flatMap((id) => panelElement(id)?.closest('.dv-groupview') ?? []);
    for (const group of lit) group.setAttribute('data-spotlight', '');
    if (lit.length < panels.length) frame = requestAnimationFrame(light);
  });
  return () => {
    restore?.();
    cancelAnimationFrame(frame);
    for (const group of lit) group.removeAttribute('data-spotlight');
  };
}

export function followOrder(id: string | undefined): void {
  if (id !== undefined) chooseOrder(id);
}
