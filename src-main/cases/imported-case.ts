import { formatAssumption, formatRecord } from '../../shared/language/record-lines.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import type { Work } from '../../shared/work.ts';
import { replayed } from '../explain/explain.ts';
import type { Subject } from '../explain/subject.ts';
import type { Case } from './export-case.ts';

const LONGEST_COMMENT = 600;

/** An imported order's case keeps its record, and says that its expectations are only the simulator's. */
export function* withRecord(found: Case, subject: Subject): Work<Case> {
  const client = subject.record.clientRecord?.();
  if (!client) return found;
  const { summary, imported } = (yield* replayed(subject)).tell({ language: 'en', xray: true });
  if (!imported) return found;
  const { id, symbol } = subject.request;
  const entries = client.entries.filter((entry) => entry.id === id);
  const quotes = client.quotes.filter((span) => span.symbol === symbol);
  const told = [
    summary,
    ...imported.comparison.map(({ text }) => text),
    ...imported.unknown,
    'The "record" lines are what the client’s file says. The actions and expectations are what the simulator does.',
  ];
  const head = [
    ...told.map((text) => `# ${excerpt(text, LONGEST_COMMENT)}`),
    ...imported.assumed.map((text) => formatAssumption(text, 'en')),
  ];
  const marked = (line: string): string =>
    client.standIns !== null && line.includes(` broker=${client.standIns}`) ? `${line}  # stand-in` : line;
  const lines = found.text.split('\n').flatMap((line) => {
    if (line.startsWith('rules ')) return [...head, line];
    if (line.startsWith('start ')) return [...formatRecord({ entries, quotes, standIns: client.standIns }), line];
    // Without quotes, that would tell an unknown market as an empty one.
    return line.startsWith('expect nbbo ') && quotes.length === 0 ? [] : [marked(line)];
  });
  return { ...found, text: lines.join('\n') };
}
