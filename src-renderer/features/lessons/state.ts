import { lessonTopic, startLesson, type LessonState } from '../../../shared/protocol/lessons.ts';
import { ask } from '../../app/connection.ts';
import { selectDay } from '../../services/day/day.ts';
import { closePanel, revealPanel } from '../../app/dock/dock.ts';
import { split, strip, tabs, type Area } from '../../app/dock/presets.ts';
import { attempt } from '../../app/notices.ts';
import { chooseAccount, chooseOrder, showXray } from '../../services/day/selection.ts';
import { store, watch, type RootState } from '../../app/store.ts';
import { selectTopic } from '../../app/topics.ts';
import { selectOrders } from '../../services/blotter/state.ts';
import { BLANK_DRAFT } from '../../services/ticket/draft.ts';
import { editTicket, selectTicket } from '../../services/ticket/state.ts';
import { saveSelection } from '../../services/practice/practice.ts';

const latestLesson = selectTopic(lessonTopic, {});

export const selectLesson = (state: RootState): LessonState | null => latestLesson(state) ?? null;

export function beginLesson(id: string, how: { readonly watch?: boolean; readonly resume?: boolean } = {}): void {
  saveSelection();
  const state = store.getState();
  // A retry keeps the ticket as it was. A different lesson clears its order instructions, which would mislead.
  const { quantity, price } = selectTicket(state).draft;
  if (selectLesson(state)?.id !== id) editTicket({ ...BLANK_DRAFT, quantity, price });
  attempt(ask(startLesson, { id, ...how }));
}

/** The lesson is shown beside every panel that it may refer to. On a narrow screen, Orders takes the full width. */
export function lessonAreas(wide: boolean): Area {
  const market = split(wide ? 66 : 39, strip, tabs(55, 'level2', 'ladder'), tabs(45, 'tape', 'auction'));
  const blotter = tabs(25, 'orders', 'fills', 'positions', 'reports');
  if (!wide) return split(1, split(1, split(75, tabs(36, 'lessons'), market, tabs(25, 'ticket', 'why')), blotter));
  const entry = split(34, tabs(58, 'ticket'), tabs(42, 'why'));
  return split(1, tabs(26, 'lessons'), split(74, split(75, market, entry), blotter));
}

function arrangePanels({ show }: LessonState): void {
  chooseAccount(selectDay(store.getState()).accounts[0]?.name ?? '');
  showXray(show.includes('xray'));
  if (!show.includes('xray')) closePanel('xray');
  for (const id of ['lessons', 'level2', 'tape', 'orders', 'ticket', ...show]) revealPanel(id);
}

export function followLesson(): void {
  watch(
    (state) => selectLesson(state)?.day,
    () => {
      const lesson = selectLesson(store.getState());
      if (!lesson) return;
      arrangePanels(lesson);
      if (lesson.watched) chooseOrder(selectOrders(store.getState())[0]?.request.id ?? null);
    },
  );
}
