import { createSelector } from '@reduxjs/toolkit';
import type { Day } from '../../../shared/market/day.ts';
import { venuesOffered } from '../../../shared/market/setup.ts';
import { isLitVenue, type Venue } from '../../../shared/market/venues.ts';
import type { ClockState } from '../../../shared/protocol/clock.ts';
import { dayTopic, type DayState } from '../../../shared/protocol/day.ts';
import { DEMO_PRACTICE } from '../../../shared/protocol/demo.ts';
import { EXERCISE_PRACTICE } from '../../../shared/protocol/exercises.ts';
import { LESSON_PRACTICE } from '../../../shared/protocol/lessons.ts';
import { frameTopic, type WatchRow } from '../../../shared/protocol/market-data.ts';
import { selectConnection } from '../../app/connection.ts';
import { selectPreferencesLoaded } from '../../app/preferences.ts';
import { selectUnresponsive } from '../../app/heartbeat.ts';
import type { RootState } from '../../app/store.ts';
import { followAtOnce, holdTopic, selectTopic } from '../../app/topics.ts';

const latestDay = selectTopic(dayTopic, {});
const latestFrame = selectTopic(frameTopic, {});

export function followDay(): void {
  followAtOnce(dayTopic, {});
  holdTopic(frameTopic, {});
}

/** No feature is started or drawn before this is true, so the selectors below always have an answer. */
export const selectReady = (state: RootState): boolean =>
  selectPreferencesLoaded(state) && latestDay(state) !== undefined && latestFrame(state) !== undefined;

function known<Data>(data: Data | undefined): Data {
  if (data === undefined) throw new Error('The day was read before the host had sent it');
  return data;
}

export const selectDayState = (state: RootState): DayState => known(latestDay(state));
export const selectDay = (state: RootState): Day => selectDayState(state).day;
export const selectDayId = (state: RootState): string => selectDay(state).id;
/** A saved day lacks the venues that were added after it was made. */
export const selectVenues = createSelector([(state: RootState) => selectDay(state).setup], (setup): readonly Venue[] =>
  venuesOffered(setup),
);
export const selectLitVenues = createSelector([selectVenues], (venues) => venues.filter(isLitVenue));
/** The name of the practice market on screen (a lesson, the demo or a scenario), or null for the trading day. */
export const selectPractice = (state: RootState): string | null => selectDayState(state).aside;

/** Changes on every paint while the clock runs: select one field where that is enough. */
export const selectClock = (state: RootState): ClockState => known(latestFrame(state)).clock;
export const selectWatchRows = (state: RootState): readonly WatchRow[] => known(latestFrame(state)).symbols;
/** The id of the day that the quotes on screen belong to. They are painted a moment after a new day arrives. */
export const selectQuotedDay = (state: RootState): string => known(latestFrame(state)).day;
export const selectRewound = (state: RootState): boolean => selectClock(state).rewound !== null;

/** How trading resumes from an earlier time: a lesson, an exercise or the demo discards what followed; any other day branches. */
export function selectResumeMode(state: RootState): 'lesson' | 'exercise' | 'demo' | 'branch' {
  const practice = selectPractice(state);
  return practice === LESSON_PRACTICE || practice === EXERCISE_PRACTICE || practice === DEMO_PRACTICE
    ? practice
    : 'branch';
}

export type TradingBlock = 'disconnected' | 'unresponsive' | 'stopped' | 'rewound';

/** Why no order can be sent now, or null if one can. */
export function selectTradingBlock(state: RootState): TradingBlock | null {
  if (selectConnection(state) !== 'connected') return 'disconnected';
  if (selectUnresponsive(state)) return 'unresponsive';
  if (selectDayState(state).fault) return 'stopped';
  return selectRewound(state) ? 'rewound' : null;
}
