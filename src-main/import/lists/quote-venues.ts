import { DEFAULT_LISTING, LIT_VENUES, type LitVenue } from '../../../shared/market/venues.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { DESTINATIONS } from '../../files/market-words.ts';
import type { ImportRules } from '../rules.ts';

export const CONSOLIDATED = 'NBBO';
const ALL_VENUES = /^(|nbbo|cbbo|bbo|all|tous|consolidated|consolid[eé]|composite)$/i;

/** One of the simulator's venues, `CONSOLIDATED`, or the list's own name for another. */
export function venueNamed(text: string, rules: ImportRules): string {
  if (ALL_VENUES.test(text)) return CONSOLIDATED;
  const venue = DESTINATIONS.find(text);
  if (!venue || (venue !== 'smart' && !rules.has(venue))) return excerpt(text, 30).toUpperCase();
  if (LIT_VENUES.some((each) => each === venue)) return venue;
  const [shown, list] = [excerpt(text), LIT_VENUES.join(', ')];
  throw new InputError(
    `"${shown}" is not a venue that shows quotes: ${list}`,
    `« ${shown} » n’est pas un marché qui affiche des cotes : ${list}`,
  );
}

/** Gives each name a book. A venue that is not simulated borrows a protected one that the list does not use. */
export function booksFor(
  names: ReadonlySet<string>,
  rules: ImportRules,
  assume: (text: Bilingual) => void,
): Map<string, LitVenue> {
  const books = new Map<string, LitVenue>(LIT_VENUES.map((venue) => [venue, venue]));
  const free = rules.protectedVenues.filter((venue) => !names.has(venue));
  for (const name of names) {
    if (books.has(name)) continue;
    const isAll = name === CONSOLIDATED;
    const book = isAll && free[0] === DEFAULT_LISTING ? free.shift() : free.pop();
    if (book) books.set(name, book);
    const [en, fr] = isAll
      ? [
          'quotes with no venue are the best of all venues',
          'les cotes sans marché sont les meilleures de tous les marchés',
        ]
      : DESTINATIONS.find(name)
        ? [`these rules have no venue "${name}"`, `ces règles n’ont pas le marché « ${name} »`]
        : [`the venue "${name}" is not simulated`, `le marché « ${name} » n’est pas simulé`];
    assume(
      book
        ? { en: `${en}; those quotes are put on ${book}.`, fr: `${fr}; ces cotes sont placées sur ${book}.` }
        : {
            en: `${en}, and no book is free for those quotes, so they are left out.`,
            fr: `${fr}; aucun registre n’étant libre, ces cotes sont omises.`,
          },
    );
  }
  return books;
}
