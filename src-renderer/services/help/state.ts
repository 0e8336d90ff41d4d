import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { addSlice, store } from '../../app/store.ts';

export const HELP_PAGES = ['glossary', 'rules', 'venues'] as const;
type HelpPage = (typeof HELP_PAGES)[number];

export interface Help {
  readonly page: HelpPage;
  readonly search: string;
  /** The rule to bring into view. */
  readonly rule: RuleId | null;
}

const slice = createSlice({
  name: 'help',
  initialState: null as Help | null,
  reducers: { changed: (_, { payload }: PayloadAction<Help | null>) => payload },
});
/** Null while Help is closed. */
export const selectHelp = addSlice<Help | null>(slice);
export const showHelp = (help: Help | null): void => void store.dispatch(slice.actions.changed(help));

/** Opens the glossary, searching for these words if there are any. */
export const openHelp = (search = ''): void => showHelp({ page: 'glossary', search, rule: null });
export const openRule = (rule: RuleId): void => showHelp({ page: 'rules', search: '', rule });
