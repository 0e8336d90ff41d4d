import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { failureIn } from './connection.ts';
import { addSlice, store } from './store.ts';

export interface Notice {
  readonly id: number;
  readonly text: Bilingual | string;
  readonly kind: 'info' | 'error';
  readonly rule?: RuleId;
  /** A notice takes the place of the last one on its subject. */
  readonly subject?: string;
}

const MOST_SHOWN = 3;
const SHOWN_MS = { info: 5_000, error: 12_000 } as const;

const subjectOf = ({ subject, text }: Notice): string => subject ?? JSON.stringify(text);

const slice = createSlice({
  name: 'notices',
  initialState: [] as Notice[],
  reducers: {
    raised: (notices, { payload }: PayloadAction<Notice>) =>
      [...notices.filter((notice) => subjectOf(notice) !== subjectOf(payload)), payload].slice(-MOST_SHOWN),
    dismissed: (notices, { payload }: PayloadAction<number>) => notices.filter(({ id }) => id !== payload),
  },
});
export const selectNotices = addSlice(slice);
export const noticeDismissed = slice.actions.dismissed;

let lastId = 0;

/** Shows a message for a few seconds. */
export function notify(
  text: Notice['text'],
  kind: Notice['kind'] = 'info',
  more?: Pick<Notice, 'rule' | 'subject'>,
): void {
  const id = ++lastId;
  store.dispatch(slice.actions.raised({ id, text, kind, ...more }));
  setTimeout(() => store.dispatch(noticeDismissed(id)), SHOWN_MS[kind]);
}

/** Lets work go on in the background, and shows its failure as a notice. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => notify(failureIn(error).text, 'error'));
}
