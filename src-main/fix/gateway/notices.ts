import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';

/** Few enough to fit in a pipe: a write to a full one would stop the market. */
export const MOST_NOTICES = 200;
const LONGEST_NOTICE = 200;

export type OnNote = (party: string, note: Bilingual) => void;

/** Says each of the FIX panel's notes once, for someone who has no panel open. */
export function noticesTo(say: (line: string) => void): OnNote {
  const said = new Set<string>();
  return (party, { en }) => {
    // A client that tries again comes from another port each time.
    const line = excerpt(`FIX ${party.replace(/(?<=[.:][\da-f]+):\d+$/, '')}: ${en}`, LONGEST_NOTICE);
    if (said.size >= MOST_NOTICES || said.has(line)) return;
    said.add(line);
    say(line);
    if (said.size === MOST_NOTICES) say('FIX: further notes are shown only in the FIX panel');
  };
}
