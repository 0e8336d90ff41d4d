import { createAction, type UnknownAction } from '@reduxjs/toolkit';
import { z } from 'zod';
import { parseScenario, ScenarioError, type Problem, type Scenario } from '../../../shared/language/scenario.ts';
import type { ListPreview } from '../../../shared/protocol/columns.ts';
import type { SentFile } from '../../../shared/protocol/files.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import { definePreference } from '../../app/preferences.ts';
import { addSlice, store } from '../../app/store.ts';
import { downloadText, endOfDownload } from '../../components/download.ts';

/** What an import was made from, so that it can be made again with quotes or another close. */
export interface Sources {
  readonly orders: SentFile | null;
  readonly quotes: SentFile | null;
  readonly closes: string;
  /** The day that was chosen, of files that hold several. */
  readonly date?: string;
}

/** An import that waits for the user to say what a list's columns mean, or which day to take. */
export interface Question {
  readonly files: readonly SentFile[];
  readonly closes: string;
  readonly date?: string;
  readonly about: 'columns' | 'day';
  readonly lists: readonly ListPreview[];
}

export interface Draft {
  readonly name: string;
  readonly text: string;
  readonly sources: Sources;
  readonly notes: readonly Bilingual[];
  /** Set if the text may exist nowhere else. */
  readonly unsaved?: boolean;
}

interface EditorState extends Draft {
  /** Whether the user has changed the text since it was opened or saved. */
  readonly unsaved: boolean;
  readonly problems: readonly Problem[];
  /** The key of the run of this very text, if it has one. */
  readonly runKey: string | null;
  readonly busy: boolean;
  /** Waits for the user to give up unsaved changes. */
  readonly incoming: Draft | null;
  /** What "Save, then replace" replaced, where the page cannot know that it was saved. */
  readonly replaced: Draft | null;
  readonly refusal: Bilingual | null;
  readonly question: Question | null;
  /** A new object for every request. */
  readonly showLine: { readonly line: number } | null;
}

export const NO_SOURCES: Sources = { orders: null, quotes: null, closes: '' };

const EXAMPLE = `symbol XYZ close=10.00
start 10:00

buy 500 @ 10.00 on tsx broker=7
sell 500 @ 10.04 on tsx broker=7
d1: sell 1000 dark broker=9
b1: buy 250 @ 10.04 account=retail

expect trade intraspread 200 @ 10.02 b1/d1
expect trade alpha 50 @ 10.04 b1/dealer odd
expect order b1 filled
`;

const INITIAL: EditorState = {
  name: 'example.scenario',
  text: EXAMPLE,
  sources: NO_SOURCES,
  notes: [],
  unsaved: false,
  problems: [],
  runKey: null,
  busy: false,
  incoming: null,
  replaced: null,
  refusal: null,
  question: null,
  showLine: null,
};

const changed = createAction<Partial<EditorState>>('scenario/changed');

export const selectEditor = addSlice<EditorState>({
  reducerPath: 'scenario',
  reducer: (state: EditorState = INITIAL, action: UnknownAction) =>
    changed.match(action) ? { ...state, ...action.payload } : state,
});

export const editor = (): EditorState => selectEditor(store.getState());
export const change = (some: Partial<EditorState>): void => void store.dispatch(changed(some));

const PAUSE_MS = 400;
/** A longer text is read only when it is run, and is not kept over a restart. */
const LONGEST_AUTOSAVED = 300_000;

const kept = definePreference(
  'scenario.draft',
  z.object({ format: z.literal(1), name: z.string(), text: z.string(), unsaved: z.boolean() }).nullable(),
  null,
);

let lastRead: { readonly text: string; readonly scenario: Scenario } | null = null;

/** The editor's text as a scenario; null, with its problems shown, if it cannot be read. */
export function readEditor(): Scenario | null {
  const { text } = editor();
  try {
    if (lastRead?.text !== text) lastRead = { text, scenario: parseScenario(text) };
    if (editor().problems.length > 0) change({ problems: [] });
    return lastRead.scenario;
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    change({ problems: error.problems });
    return null;
  }
}

let pause: ReturnType<typeof setTimeout> | undefined;

function autosave(): void {
  clearTimeout(pause);
  pause = undefined;
  const { name, text, unsaved } = editor();
  const short = text.length <= LONGEST_AUTOSAVED;
  if (short) readEditor();
  kept.set(short ? { format: 1, name, text, unsaved } : null);
}

/** Brings back the last text, and saves the typing that the page's closing would otherwise cut off. */
export function restoreDraft(): void {
  window.addEventListener('beforeunload', () => {
    if (pause !== undefined) autosave();
  });
  const draft = kept.get();
  if (!draft) return;
  change({ name: draft.name, text: draft.text, unsaved: draft.unsaved });
  readEditor();
}

export function edit(text: string): void {
  change({ text, unsaved: true, runKey: null, problems: [] });
  clearTimeout(pause);
  pause = setTimeout(autosave, PAUSE_MS);
}

export async function save(): ReturnType<typeof endOfDownload> {
  const { name, text } = editor();
  const end = await endOfDownload(downloadText(name, text));
  if (end !== 'not-saved' && editor().text === text) {
    change({ unsaved: false });
    autosave();
  }
  return end;
}

/** If the file is not saved, the question stays on screen. */
export async function saveThenReplace(): Promise<void> {
  const { name, text, sources, notes, incoming } = editor();
  const end = await save();
  if (!incoming || editor().incoming !== incoming || editor().unsaved) return;
  replaceWith(incoming);
  if (end === 'unknown') change({ replaced: { name, text, sources, notes } });
}

export function replaceWith(draft: Draft): void {
  const fresh = { unsaved: false, problems: [], runKey: null, incoming: null, replaced: null, showLine: { line: 1 } };
  change({ ...fresh, ...draft });
  autosave();
  revealPanel('scenario');
}

/** Asks first if that would lose the user's changes. */
export function openDraft(draft: Draft): void {
  const named = {
    ...draft,
    name: `${draft.name.replace(/(\.(scenario|csv|tsv|txt|log|fix|xlsx|zip|gz))+$/i, '')}.scenario`,
  };
  if (editor().unsaved) change({ incoming: named });
  else replaceWith(named);
}

/** Lets another feature put a scenario in the editor. */
export function openInEditor(name: string, text: string): void {
  openDraft({ name, text, sources: NO_SOURCES, notes: [] });
}
