import type { Command } from '../../../shared/market/commands.ts';
import { isQuantity } from '../../../shared/market/lots.ts';
import { MAX_PRICE, type Price } from '../../../shared/market/price.ts';
import { VENUE_INFO, VENUES, type Destination } from '../../../shared/market/venues.ts';
import { badInput } from '../../../shared/wording/bad-input.ts';
import type { SymbolState } from '../symbol-state.ts';

function checkShares(what: string, shares: number | undefined): void {
  if (shares === undefined || isQuantity(shares)) return;
  throw badInput.shares(what, shares);
}

function checkPrice(what: string, price: Price | null | undefined): void {
  if (price === null || price === undefined || (Number.isInteger(price) && price > 0 && price <= MAX_PRICE)) return;
  throw badInput.price(what);
}

/** A venue that a switch brings is left to `profile.off`, which says more. */
function checkVenue({ setup }: SymbolState, venue: Destination | undefined): void {
  if (setup.venues.length === VENUES.length) return;
  if (venue === undefined || venue === 'smart' || setup.venues.includes(venue) || VENUE_INFO[venue].needs) return;
  throw badInput.newerVenue(venue);
}

/** Throws for a command that is no order at all, as against one that a rule rejects. */
export function refuseBadInput(state: SymbolState, command: Command): void {
  if (command.type === 'amend') {
    checkShares('quantity', command.quantity);
    checkPrice('price', command.price);
    checkPrice('stop', command.stop);
  } else if (command.type === 'order' || command.type === 'cross') {
    const { show, maq, stop, post } = command.instructions;
    checkVenue(state, command.venue);
    checkVenue(state, post);
    checkShares('quantity', command.quantity);
    checkShares('show', show);
    checkShares('maq', maq);
    checkPrice('price', command.price);
    checkPrice('stop', stop);
    if (state.orders.has(command.id)) throw badInput.idInUse(command.id);
  }
}
