import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { Voice } from '../../shared/wording/voice.ts';
import { useLanguage } from './strings.ts';

/** A data file's text in the language on screen. Its author need not type French's no-break spaces. */
export function useProse(): (text: Bilingual) => string {
  const voice = new Voice(useLanguage());
  return ({ en, fr }) => voice.say(en, fr.replace(/(?<=\d) (?=\d{3}\b|h \d)|(?<=\d h) /g, '\u00a0'));
}
