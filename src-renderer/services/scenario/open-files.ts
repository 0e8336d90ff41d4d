import { openFiles, type FileKind, type SentFile } from '../../../shared/protocol/files.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { notify } from '../../app/notices.ts';
import { currentLanguage } from '../../locales/strings.ts';
import { checkSentSize, sentFile } from '../files/sent-files.ts';
import { change, editor, NO_SOURCES, openDraft } from './state.ts';
import { textIn } from './strings.ts';

/** A quote list that came before its orders. */
let waitingQuotes: SentFile | null = null;

async function open(files: readonly SentFile[], closes: string): Promise<void> {
  const names = files.map(({ name }) => name).join(', ');
  checkSentSize(
    names,
    files.reduce((bytes, { base64 }) => bytes + Math.floor(base64.length * 0.75) - 2, 0),
  );
  const { kinds, scenario, notes } = await ask(openFiles, {
    files: [...files],
    closes: closes.split(/[\s;$]+/).filter(Boolean),
    language: currentLanguage(),
  });
  const fileOf = (...wanted: FileKind[]): SentFile | null =>
    files[kinds.findIndex((kind) => wanted.includes(kind))] ?? null;
  const [orders, quotes] = [fileOf('fix-log', 'order-list'), fileOf('quote-list')];
  const { sources } = editor();
  if (scenario === null) {
    if (sources.orders) return open([sources.orders, ...files], sources.closes);
    waitingQuotes = quotes;
    return notify(textIn(currentLanguage())('quotesKept', { name: names }));
  }
  const waiting = waitingQuotes;
  waitingQuotes = null;
  if (orders && !quotes && waiting) return open([orders, waiting], closes);
  openDraft({
    name: orders?.name ?? names,
    text: scenario,
    notes,
    sources: orders ? { orders, quotes, closes } : NO_SOURCES,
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
  const { orders, quotes, closes } = { ...editor().sources, ...some };
  whileBusy(() =>
    open(
      [orders, quotes].filter((file) => file !== null),
      closes,
    ),
  );
}
