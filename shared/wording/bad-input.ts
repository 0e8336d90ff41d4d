import { formatTime, type Time } from '../market/time.ts';
import type { Venue } from '../market/venues.ts';
import { InputError } from './input-error.ts';

/** The errors that the market throws. It gives the facts, and knows no language. */
export const badInput = {
  shares: (field: string, shares: number): InputError =>
    new InputError(
      `${field} ${shares} must be a whole number of shares from 1 to 100,000,000`,
      `${field} ${shares} : il faut un nombre entier d’actions de 1 à 100 000 000`,
    ),
  price: (field: string): InputError =>
    new InputError(
      `${field} must be above zero and at most 100000.00, with at most four decimals`,
      `${field} : il faut un prix supérieur à zéro, d’au plus 100000.00 et quatre décimales`,
    ),
  idInUse: (id: string): InputError =>
    new InputError(`the id ${id} is already in use`, `l’identifiant ${id} est déjà utilisé`),
  newerVenue: (venue: Venue): InputError =>
    new InputError(
      `this day was made before ${venue} was added: start a new day to use it`,
      `cette journée a été créée avant l’ajout de ${venue} : commencez une nouvelle journée pour l’utiliser`,
    ),
  unknownSymbol: (symbol: string): InputError =>
    new InputError(`unknown symbol ${symbol}`, `symbole inconnu : ${symbol}`),
  repeatedSymbol: (symbol: string): InputError =>
    new InputError(`the symbol ${symbol} is listed twice`, `le symbole ${symbol} figure deux fois`),
  unsavedSymbol: (symbol: string): InputError =>
    new InputError(
      `the saved market has no symbol ${symbol}`,
      `le marché enregistré ne contient pas le symbole ${symbol}`,
    ),
  snapshotFormat: (saved: number, known: number): InputError =>
    new InputError(
      `the market was saved in format ${saved}; this version reads format ${known}`,
      `le marché a été enregistré au format ${saved}; cette version lit le format ${known}`,
    ),
  pastTime: (now: Time, time: Time): InputError =>
    new InputError(
      `the clock is at ${formatTime(now)}, and cannot go back to ${formatTime(time)}`,
      `l’horloge indique ${formatTime(now)} et ne peut pas reculer à ${formatTime(time)}`,
    ),
  endlessTime: (): InputError => new InputError('the clock needs a time of day', 'l’horloge a besoin d’une heure'),
};
