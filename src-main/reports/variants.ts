import { wordsOf, wordsTaken, type OrderWord } from '../../shared/market/order-words.ts';
import type { Instructions, NewOrder, OrderKind, OrderRequest } from '../../shared/market/orders.ts';
import type { Switches } from '../../shared/market/profiles.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import { venuesOffered, type MarketSetup } from '../../shared/market/setup.ts';
import { traitsOf, type Destination } from '../../shared/market/venues.ts';

/** An order as it would be written for one destination. */
export interface Variant {
  readonly request: OrderRequest;
  readonly asSent: boolean;
  readonly dropped: readonly OrderWord[];
}

/** These say how one venue is to handle the order. The other words say what the trader wants, and always stay. */
const HANDLING = [
  'show',
  'opr',
  'offset',
  'comp',
  'maq',
  'post',
  'attributed',
  'longLife',
  'mgf',
] as const satisfies readonly (keyof Instructions)[];

/** The order as it was sent, then as near to it as each other destination allows. */
export function variantsOf(request: OrderRequest, nbbo: Nbbo, setup: MarketSetup): Variant[] {
  const others = venuesOffered(setup).filter((venue) => venue !== request.venue);
  const moved =
    request.type === 'cross'
      ? others.map((venue) => ({ request: { ...request, venue }, asSent: false, dropped: [] }))
      : [...(request.venue === 'smart' ? [] : ['smart' as const]), ...others].map((venue) =>
          moveTo(venue, request, nbbo, setup.rules.switches),
        );
  return [{ request, asSent: true, dropped: [] }, ...moved];
}

function moveTo(venue: Destination, order: NewOrder, nbbo: Nbbo, switches: Switches): Variant {
  const kinds = venue === 'smart' ? [] : traitsOf(venue, switches).kinds;
  const pegged = order.kind === 'mid-peg' && kinds.includes('mid-peg');
  const kind = kinds.includes('sdl') ? intraSpreadKind(order, nbbo) : pegged ? 'mid-peg' : 'regular';
  const taken = wordsTaken(kind, venue, switches);
  let instructions = order.instructions;
  const dropped: OrderWord[] = [];
  for (const name of HANDLING) {
    const [word] = wordsOf({ [name]: instructions[name] });
    if (word === undefined || taken.includes(word)) continue;
    dropped.push(word);
    instructions = { ...instructions, [name]: undefined };
  }
  // An SDL order is fill and kill without saying so.
  if (order.kind === 'sdl') instructions = { ...instructions, duration: instructions.duration ?? 'fak' };
  if (kind === 'sdl' && instructions.duration === 'fak') instructions = { ...instructions, duration: undefined };
  if (kind === 'sdl' && instructions.duration === 'aon') instructions = { ...instructions, duration: 'fok' };
  return { request: { ...order, venue, kind, instructions }, asSent: false, dropped };
}

/** An order that will not wait seeks dark liquidity, as does a retail one that could trade now. Others rest as Dark. */
function intraSpreadKind({ side, price, account, instructions: { duration } }: NewOrder, nbbo: Nbbo): OrderKind {
  if (duration === 'fak' || duration === 'fok' || duration === 'aon') return 'sdl';
  const marketable = price === null || (side === 'buy' ? price >= (nbbo.ask ?? Infinity) : price <= (nbbo.bid ?? 0));
  return account === 'retail' && marketable ? 'sdl' : 'dark';
}
