import { z } from 'zod';
import { mapping, type Mapping } from '../../../shared/protocol/columns.ts';
import {
  MOST_MAPPINGS,
  openFiles,
  previewLists,
  type FileKind,
  type SentFile,
} from '../../../shared/protocol/files.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { notify } from '../../app/notices.ts';
import { definePreference } from '../../app/preferences.ts';
import { currentLanguage } from '../../locales/strings.ts';
import { checkSentSize, sentFile } from '../files/sent-files.ts';
import { change, editor, NO_SOURCES, openDraft, type Question } from './state.ts';
import { textIn } from './strings.ts';

/** A quote list that came before its orders. */
let waitingQuotes: SentFile | null = null;

/** What the user has said that lists' columns mean, the latest first. Each holds for lists with the same headers. */
const mappings = definePreference('import.mappings', z.array(mapping), []);

/** A refusal that the user can answer becomes a question. */
async function open(files: readonly SentFile[], closes: string, date?: string): Promise<void> {
  try {
    await openAsGiven(files, closes, date);
  } catch (error) {
    const lists = await ask(previewLists, { files: [...files], mappings: mappings.get() }).catch(() => []);
    const days = date === undefined && lists.some((list) => list.days.length > 0);
    const about = lists.some(({ problem }) => problem) ? 'columns' : days ? 'day' : null;
    if (!about) throw error;
    change({ question: { files, closes, date, about, lists } });
  }
}

async function openAsGiven(files: readonly SentFile[], closes: string, date?: string): Promise<void> {
  const names = files.map(({ name }) => name).join(', ');
  checkSentSize(
    names,
    files.reduce((bytes, { base64 }) => bytes + Math.floor(base64.length * 0.75) - 2, 0),
  );
  const { kinds, scenario, notes } = await ask(openFiles, {
    files: [...files],
    closes: closes.split(/[\s;$]+/).filter(Boolean),
    language: currentLanguage(),
    mappings: mappings.get(),
    date,
  });
  const fileOf = (...wanted: FileKind[]): SentFile | null =>
    files[kinds.findIndex((kind) => wanted.includes(kind))] ?? null;
  const [orders, quotes] = [fileOf('fix-log', 'order-list'), fileOf('quote-list')];
  const { sources } = editor();
  if (scenario === null) {
    if (sources.orders) return open([sources.orders, ...files], sources.closes, sources.date);
    waitingQuotes = quotes;
    return notify(textIn(currentLanguage())('quotesKept', { name: names }));
  }
  const waiting = waitingQuotes;
  waitingQuotes = null;
  if (orders && !quotes && waiting) return open([orders, waiting], closes, date);
  openDraft({
    name: orders?.name ?? names,
    text: scenario,
    notes,
    sources: orders ? { orders, quotes, closes, date } : NO_SOURCES,
  });
}

function whileBusy(work: () => Promise<void>): void {
  change({ busy: true });
  work().then(
    () => change({ busy: false }),
    (error: unknown) => change({ busy: false, refusal: failureIn(error).text }),
  );
}

/** Opens what was picked or dropped. A quote list alone joins the import on screen, or else the next one. */
export function openPicked(files: readonly File[]): void {
  if (files.length === 0) return;
  whileBusy(async () => {
    if (files.length > 2) throw new InputError(textIn('en')('tooMany'), textIn('fr')('tooMany'));
    await open(await Promise.all(files.map(sentFile)), '');
  });
}

export function importAgain(some: { readonly quotes?: null; readonly closes?: string }): void {
  const { orders, quotes, closes, date } = { ...editor().sources, ...some };
  whileBusy(() =>
    open(
      [orders, quotes].filter((file) => file !== null),
      closes,
      date,
    ),
  );
}

/** Shows the columns of the import on screen, so that a wrong guess can be mended. */
export function askAboutColumns(): void {
  const { orders, quotes, closes, date } = editor().sources;
  const files = [orders, quotes].filter((file) => file !== null);
  whileBusy(async () => {
    const lists = await ask(previewLists, { files, mappings: mappings.get() });
    if (lists.length > 0) change({ question: { files, closes, date, about: 'columns', lists } });
    else notify(textIn(currentLanguage())('noColumns'));
  });
}

/** Tries the import again. A mapping is remembered for the next list with the same headers. */
export function answer({ files, closes, date }: Question, given: { mapping?: Mapping; date?: string }): void {
  const { mapping: chosen } = given;
  const others = mappings.get().filter(({ headers }) => String(headers) !== String(chosen?.headers));
  if (chosen) mappings.set([chosen, ...others].slice(0, MOST_MAPPINGS));
  change({ question: null });
  whileBusy(() => open(files, closes, given.date ?? date));
}
