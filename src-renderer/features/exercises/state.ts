import type { Period } from '../../../shared/exercises/debrief.ts';
import { accountFor, type Assignment } from '../../../shared/exercises/exercise.ts';
import type { Time } from '../../../shared/market/time.ts';
import { rewindTo } from '../../../shared/protocol/clock.ts';
import { exerciseTopic, openAttempt, startExercise } from '../../../shared/protocol/exercises.ts';
import type { ExerciseState, Progress } from '../../../shared/protocol/exercises.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { ask } from '../../app/connection.ts';
import { closePanel, revealPanel } from '../../app/dock/dock.ts';
import { split, strip, tabs, type Area } from '../../app/dock/presets.ts';
import { attempt, notify } from '../../app/notices.ts';
import { store, watch, type RootState } from '../../app/store.ts';
import { selectTopic } from '../../app/topics.ts';
import { FORMATS } from '../../locales/format.ts';
import { selectClock, selectRewound } from '../../services/day/day.ts';
import { chooseAccount, chooseOrder, selectAccount, showXray } from '../../services/day/selection.ts';
import { saveSelection } from '../../services/practice/practice.ts';
import { BLANK_DRAFT } from '../../services/ticket/draft.ts';
import { editTicket, selectTicket } from '../../services/ticket/state.ts';
import { textIn } from './strings.ts';

const latestExercise = selectTopic(exerciseTopic, {});

export const selectExercise = (state: RootState): ExerciseState | null => latestExercise(state) ?? null;

/** The trading day's order instructions would mislead here. */
function clearTicket(): void {
  saveSelection();
  const { quantity, price } = selectTicket(store.getState()).draft;
  editTicket({ ...BLANK_DRAFT, quantity, price });
}

export function beginExercise(id: string, seed?: number): void {
  clearTicket();
  attempt(ask(startExercise, { id, ...(seed !== undefined && { seed }) }));
}

export function showAttempt(id: string): void {
  clearTicket();
  attempt(ask(openAttempt, { attempt: id }));
}

/** Shows the market as the period's dearest order traded, and has the Why panel tell of that order. */
export function rewindToCost({ dearest, from }: Period): void {
  const show = (): void => {
    chooseOrder(dearest?.id ?? null);
    if (dearest) revealPanel('why');
  };
  attempt(ask(rewindTo, { time: dearest?.time ?? from }).then(show));
}

export function isOpen({ assignment, filled }: Progress, now: Time): boolean {
  return filled < assignment.quantity && now <= assignment.until;
}

export function askedIn(assignment: Assignment, language: Language): string {
  const { client, type, side, quantity } = assignment;
  return textIn(language)(`${type}.${side}`, { client, quantity: FORMATS[language].quantity(quantity) });
}

export function exerciseAreas(wide: boolean): Area {
  const blotter = tabs(26, 'orders', 'parents', 'fills', 'positions', 'reports');
  const others = tabs(42, 'chart', 'tape', 'auction', 'news');
  if (!wide) {
    const market = split(62, strip, tabs(58, 'level2', 'ladder'), others);
    return split(1, tabs(30, 'exercises'), split(70, split(74, market, tabs(38, 'ticket', 'why')), blotter));
  }
  const market = split(72, strip, split(58, tabs(60, 'level2'), tabs(40, 'ladder')), others);
  return split(
    1,
    tabs(25, 'exercises'),
    split(75, split(74, market, split(28, tabs(62, 'ticket'), tabs(38, 'why'))), blotter),
  );
}

function arrangePanels({ show }: ExerciseState): void {
  showXray(show.includes('xray'));
  if (!show.includes('xray')) closePanel('xray');
  for (const id of ['exercises', 'level2', 'orders', 'ticket', ...show]) revealPanel(id);
}

/** The account that the next order should go to: the selected one, for as long as its client has an order open. */
function accountToWork(state: RootState): string | null {
  const exercise = selectExercise(state);
  if (!exercise || selectRewound(state)) return null;
  const open = exercise.assignments.filter((each) => isOpen(each, selectClock(state).time));
  const names = open.map(({ assignment }) => accountFor(assignment).name);
  const { name, type } = selectAccount(state);
  return names.includes(name) || (type === 'principal' && exercise.house !== 0) ? name : (names[0] ?? null);
}

export function followExercise(): void {
  let told = 0;
  watch(
    (state) => selectExercise(state)?.day,
    () => {
      const exercise = selectExercise(store.getState());
      told = exercise?.assignments.length ?? 0;
      if (!exercise) return;
      arrangePanels(exercise);
      chooseAccount('');
    },
  );
  watch(
    (state) => selectExercise(state)?.assignments.length,
    () => {
      const arrived = selectExercise(store.getState())?.assignments ?? [];
      const fresh = arrived.slice(told);
      told = Math.max(told, arrived.length);
      for (const { assignment } of fresh) notify({ en: askedIn(assignment, 'en'), fr: askedIn(assignment, 'fr') });
    },
  );
  // Only when an order arrives or is done, so that the trainee can still choose any account.
  watch(
    (state) => {
      const exercise = selectExercise(state);
      return (
        exercise &&
        `${exercise.day} ${exercise.assignments.map((each) => isOpen(each, selectClock(state).time)).join()}`
      );
    },
    () => {
      const name = accountToWork(store.getState());
      if (name !== null) chooseAccount(name);
    },
  );
}
