import { BELL } from '../../../shared/market/venues.ts';
import { nextDay } from '../../../shared/protocol/day.ts';
import { ask } from '../../app/connection.ts';
import { defineFlag } from '../../app/flag.ts';
import { attempt, notify } from '../../app/notices.ts';
import { store, watch, type RootState } from '../../app/store.ts';
import { LOCALES } from '../../locales/strings.ts';
import { selectClock, selectDayId, selectPractice, selectQuotedDay } from '../../services/day/day.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { textIn } from './strings.ts';

export const summaryShown = defineFlag('daySummaryShown');
export const starting = defineFlag('nextDayStarting');

/** Whether the screen shows a trading day that has reached its end. */
export function selectEnded(state: RootState): boolean {
  const { time, rewound, jump } = selectClock(state);
  const current = selectQuotedDay(state) === selectDayId(state);
  return current && time >= BELL.end && !rewound && !jump && selectPractice(state) === null;
}

/** "Tuesday, March 10, 2026". */
export function dateIn(date: string, language: Language): string {
  return new Intl.DateTimeFormat(LOCALES[language], { dateStyle: 'full', timeZone: 'UTC' }).format(new Date(date));
}

export function goToNextDay(): void {
  if (starting.select(store.getState())) return;
  starting.set(true);
  summaryShown.set(false);
  const asked = ask(nextDay, {}).then(({ date }) => {
    const say = (language: Language): string => textIn(language)('begun', { date: dateIn(date, language) });
    notify({ en: say('en'), fr: say('fr') });
  });
  attempt(asked.finally(() => starting.set(false)));
}

/** The summary opens as the day ends before the user's eyes, and not on coming back to a day that is over. */
export function showSummaryAtTheEnd(): void {
  let running: string | null = null;
  watch(selectDayId, () => summaryShown.set(false));
  watch(
    (state) => `${selectQuotedDay(state)} ${selectClock(state).end < BELL.end} ${selectEnded(state)}`,
    () => {
      const state = store.getState();
      const day = selectQuotedDay(state);
      if (selectClock(state).end < BELL.end) running = day;
      else if (selectEnded(state) && running === day) {
        running = null;
        summaryShown.set(true);
      }
    },
  );
}
