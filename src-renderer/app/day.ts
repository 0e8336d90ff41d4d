import type { Day } from '../../shared/market/day.ts';
import type { ClockState } from '../../shared/protocol/clock.ts';
import { dayTopic, type DayState } from '../../shared/protocol/day.ts';
import { DEMO_PRACTICE } from '../../shared/protocol/demo.ts';
import { LESSON_PRACTICE } from '../../shared/protocol/lessons.ts';
import { frameTopic, type WatchRow } from '../../shared/protocol/market-data.ts';
import { selectConnection } from './connection.ts';
import { selectPreferencesLoaded } from './preferences.ts';
import { selectSilent } from './silence.ts';
import type { RootState } from './store.ts';
import { followAtOnce, holdTopic, selectTopic } from './topics.ts';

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

/** Changes on every paint while the clock runs: select one field where that is enough. */
export const selectClock = (state: RootState): ClockState => known(latestFrame(state)).clock;
export const selectWatchRows = (state: RootState): readonly WatchRow[] => known(latestFrame(state)).symbols;
/** A new day's quotes are painted a moment after the day itself. */
export const selectQuotedDay = (state: RootState): string => known(latestFrame(state)).day;
export const selectRewound = (state: RootState): boolean => selectClock(state).rewound !== null;

/** What going on from an earlier instant does: a lesson and the demo go back to it, and any other day branches. */
export function selectWayBack(state: RootState): 'lesson' | 'demo' | 'branch' {
  const { aside } = selectDayState(state);
  return aside === LESSON_PRACTICE || aside === DEMO_PRACTICE ? aside : 'branch';
}

export type TradingBlock = 'disconnected' | 'silent' | 'stopped' | 'rewound';

/** Why no order can be sent now, or null if one can. */
export function selectTradingBlock(state: RootState): TradingBlock | null {
  if (selectConnection(state) !== 'connected') return 'disconnected';
  if (selectSilent(state)) return 'silent';
  if (selectDayState(state).fault) return 'stopped';
  return selectRewound(state) ? 'rewound' : null;
}
