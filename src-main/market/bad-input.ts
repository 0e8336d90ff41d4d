import type { Command } from '../../shared/market/commands.ts';
import { isQuantity } from '../../shared/market/lots.ts';
import { MAX_PRICE, type Price } from '../../shared/market/price.ts';
import { VENUE_INFO, type Destination } from '../../shared/market/venues.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Floor } from './floor.ts';

function checkShares(what: string, shares: number | undefined): void {
  if (shares === undefined || isQuantity(shares)) return;
  throw new InputError(
    `${what} ${shares} must be a whole number of shares from 1 to 100,000,000`,
    `${what} ${shares} : il faut un nombre entier d’actions de 1 à 100 000 000`,
  );
}

function checkPrice(what: string, price: Price | null | undefined): void {
  if (price === null || price === undefined || (Number.isInteger(price) && price > 0 && price <= MAX_PRICE)) return;
  throw new InputError(
    `${what} must be above zero and at most 100000.00, with at most four decimals`,
    `${what} : il faut un prix supérieur à zéro, d’au plus 100000.00 et quatre décimales`,
  );
}

/** A venue that a switch brings is left to `profile.off`, which says more. */
function checkVenue({ setup }: Floor, venue: Destination | undefined): void {
  if (venue === undefined || venue === 'smart' || setup.venues.includes(venue) || VENUE_INFO[venue].needs) return;
  throw new InputError(
    `this day was made before ${venue} was added: start a new day to use it`,
    `cette journée a été créée avant l’ajout de ${venue} : commencez une nouvelle journée pour l’utiliser`,
  );
}

/** Throws for a command that is no order at all, as against one that a rule rejects. */
export function refuseBadInput(floor: Floor, command: Command): void {
  if (command.type === 'amend') {
    checkShares('quantity', command.quantity);
    checkPrice('price', command.price);
  } else if (command.type === 'order' || command.type === 'cross') {
    const { show, maq, stop, post } = command.instructions;
    checkVenue(floor, command.venue);
    checkVenue(floor, post);
    checkShares('quantity', command.quantity);
    checkShares('show', show);
    checkShares('maq', maq);
    checkPrice('price', command.price);
    checkPrice('stop', stop);
    if (floor.orders.get(command.id))
      throw new InputError(`the id ${command.id} is already in use`, `l’identifiant ${command.id} est déjà utilisé`);
  }
}
