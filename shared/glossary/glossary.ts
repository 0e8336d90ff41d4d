import { VENUE_INFO, VENUES, type Venue } from '../market/venues.ts';
import type { Language } from '../wording/bilingual.ts';
import { DESK } from './desk.ts';
import type { Entry } from './entry.ts';
import { MARKET } from './market.ts';
import { ORDERS } from './orders.ts';

export type { Entry } from './entry.ts';

function venueEntry(venue: Venue): Entry {
  const { name, tapeCode, lit } = VENUE_INFO[venue];
  return {
    term: { en: tapeCode, fr: tapeCode },
    also: name === tapeCode ? undefined : [name],
    en: `The code of ${name}, a ${lit ? 'lit' : 'dark'} venue.`,
    fr: `Le code du marché ${lit ? 'transparent' : 'opaque'} ${name}.`,
  };
}

export const GLOSSARY: readonly Entry[] = [...ORDERS, ...MARKET, ...DESK, ...VENUES.map(venueEntry)];

export function namesOf({ term, also = [] }: Entry): string[] {
  return [term.en, term.fr, ...also];
}

/** Text without its case, accents and hyphens, so that "xcop" finds X-COP. */
export function searchable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{Mn}-]/gu, '')
    .replace(/'/g, '’')
    .toLowerCase();
}

/** The entries that a search finds: those that it names first, and otherwise in the alphabet's order. */
export function searchGlossary(search: string, language: Language): Entry[] {
  const whole = searchable(search).trim();
  const words = whole.split(/\s+/);
  const rankOf = (entry: Entry): number => {
    const names = namesOf(entry).map(searchable);
    const has = (text: string): boolean => words.every((word) => text.includes(word));
    const ranks = [names.includes(whole), has(names.join(' ')), has([...names, searchable(entry[language])].join(' '))];
    return ranks.indexOf(true);
  };
  return GLOSSARY.map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.entry.term[language].localeCompare(b.entry.term[language], language))
    .map(({ entry }) => entry);
}
