import { wordsOf } from '../../../shared/market/order-words.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { atHome, awayPrice, isShortPeg, queue, retreat, shortPegPrice } from './lit.ts';
import { isValid, other, tick, type Limit, type Ticket, type World } from './world.ts';

const LIT = 'fak fok aon until show stop post-only bypass opr=reprice opr=cancel opr=dao';
const NAMED = 'inside-match pi-iceberg roc special-terms';
const TAKES: Record<string, string> = {
  smart: 'fak post',
  tsx: `${LIT} ${NAMED} opr=route moo loo moc`,
  alpha: `${LIT} ${NAMED} opr=route moo loo moc`,
  omega: `${LIT} ${NAMED} opr=route`,
  'chi-x': `${LIT} ${NAMED} opr=route`,
  'alpha-x': `${LIT} ${NAMED}`,
  'alpha-drk': 'fak fok aon until',
  dark: 'until offset comp maq',
  sdl: 'until fok',
  olbo: 'opr=route opr=reprice opr=cancel opr=dao',
  'smart-limit': 'until show post-only opr=reprice opr=cancel opr=dao',
};
const NOT_ODD: Record<string, string> = {
  alpha: 'show pi-iceberg inside-match moo loo moc post-only bypass',
  omega: 'show stop aon',
};

export function takesNow(world: World, venue: Venue, request: OrderRequest): boolean {
  const { kind, instructions, quantity } = request;
  const { duration = 'day', bypass } = instructions;
  const phase = world.phase(venue);
  if (venue === 'tsx' && world.spec.listing !== 'tsx') return true;
  if (venue === 'intraspread' && kind !== 'sdl') return phase !== 'closed' && !world.halted.has('intraspread');
  if ((kind === 'olbo' || kind === 'x-cop') && !world.between('08:30', '09:30')) return false;
  if (kind === 'x-moc' && (!world.between('15:40', '17:00') || world.closingPrice !== null)) return false;
  if (venue !== 'tsx' && venue !== 'alpha') return phase === 'continuous';
  if (phase === 'continuous') return !['moo', 'loo'].includes(duration);
  if (phase === 'extended') return !['moo', 'loo', 'moc'].includes(duration);
  const immediate = bypass || ['fak', 'fok'].includes(duration) || (duration === 'aon' && quantity >= world.lot);
  const queues = phase === 'preopen' || (phase === 'delayed' && world.on['live-opening']);
  return queues && !immediate && request.type === 'order';
}

export function offClosingPrice(world: World, venue: string, request: OrderRequest): boolean {
  if (venue !== 'alpha' || world.phase('alpha') !== 'extended') return false;
  return request.type === 'cross' || request.instructions.stop !== undefined || request.price !== world.closingPrice;
}

function lacksSwitch({ on }: World, { kind, venue, instructions: words }: OrderRequest): boolean {
  const darkToDark = (words.comp ?? 'sdl') !== 'sdl' || words.maq !== undefined || words.stm !== undefined;
  const rests = venue === 'smart' ? words.post : venue;
  return (
    (venue === 'intraspread' && !on.intraspread) ||
    (kind === 'dark' && ((words.offset === 10 && !on['dark-ten-percent']) || (darkToDark && !on['dark-to-dark']))) ||
    (['olbo', 'x-cop', 'x-moc'].includes(kind) && !on['omega-2013']) ||
    ((rests === 'alpha-x' || rests === 'alpha-drk') && !on['smart-books'])
  );
}

function isUnsupported(world: World, request: OrderRequest, filled: number): boolean {
  const { kind, venue, price, instructions } = request;
  const { duration = 'day', post, show = 0 } = instructions;
  const words: string[] = wordsOf(instructions).filter((word) => word !== 'anonymous');
  if ((venue === 'smart' ? post : venue) === 'tsx' && world.spec.listing !== 'tsx') return true;
  if (request.type === 'cross') return venue === 'intraspread' || venue === 'alpha-drk' || words.length > 0;
  const odd = kind === 'regular' && request.quantity < world.lot;
  const takes = `stm ${TAKES[kind] ?? TAKES[venue] ?? ''}`.split(' ');
  // The last odd shares of an iceberg are no odd-lot iceberg.
  const notOdd = (NOT_ODD[venue] ?? '').split(' ').filter((word) => word !== 'show' || filled < world.lot);
  return (
    (kind === 'regular' && venue === 'intraspread') ||
    post === 'intraspread' ||
    words.some((word) => (odd && word.startsWith('opr') ? false : !takes.includes(word))) ||
    (odd && words.some((word) => notOdd.includes(word))) ||
    show % world.lot !== 0 ||
    ((kind === 'smart-limit' || duration === 'loo') && price === null) ||
    (duration === 'moo' && price !== null) ||
    (duration === 'moc' && venue !== world.spec.listing) ||
    (['moo', 'loo', 'moc'].includes(duration) && words.some((word) => ['stop', 'post-only', 'bypass'].includes(word)))
  );
}

/** The first rule of `order.checks` that rejects a request. */
export function firstFault(world: World, request: OrderRequest, inHours: boolean, filled = 0): string | undefined {
  const { kind, venue, price, instructions: words } = request;
  const uneven = request.quantity % world.lot > 0;
  const toDealer = uneven && (venue === 'alpha' || venue === 'smart');
  const omegaTakes = world.on['omega-2013'] && kind !== 'olbo' && (venue === 'omega' || venue === 'smart');
  const faults = {
    'profile.off': lacksSwitch(world, request),
    'session.hours': !inHours || (venue !== 'smart' && (words.until ?? Infinity) <= world.now),
    'price.tick': [price ?? 100, words.stop ?? 100].some((each) => !isValid(each)),
    'order.unsupported': isUnsupported(world, request, filled),
    'order.not-simulated': words.notSimulated !== undefined,
    'olob.no-dealer': toDealer && !world.hasDealer && !omegaTakes,
    'surveillance.odd-lot': toDealer && world.hasDealer && world.barred.has(request.broker),
    'lot.board-only': uneven && !toDealer && !omegaTakes,
    'sdl.retail-only': kind === 'sdl' && request.account !== 'retail',
    'dark.comp': (words.comp ?? 'sdl') !== 'sdl' && words.offset === 10,
    'extended.price': offClosingPrice(world, venue, request),
  };
  return Object.entries(faults).find(([, holds]) => holds)?.[0];
}

function postOnlyTrades(world: World, ticket: Ticket, venue: Venue, quantity: number, limit: Limit): boolean {
  const [board, odd] = [quantity >= world.lot, quantity % world.lot > 0];
  const price = isShortPeg(world, ticket, odd) ? shortPegPrice(world, limit) : (retreat(world, ticket, limit) ?? limit);
  if (board && !world.beforeOpen(venue) && atHome(world, ticket, venue, price).length > 0) return true;
  const away = board ? awayPrice(world, ticket, venue, price) : null;
  const oddPrice = away === null ? price : tick(away, other(ticket.sign)) || price;
  return odd && venue === 'omega' && queue(world, ticket, true, venue, oddPrice).length > 0;
}

/** The faults that depend on the quotes. */
export function quoteFault(world: World, ticket: Ticket, quantity: number, price: Limit): string | undefined {
  const { request, words } = ticket;
  if (request.type === 'order') {
    const asleep = words.stop !== undefined && !ticket.woken;
    if (!words.postOnly || asleep || request.venue === 'smart') return undefined;
    return postOnlyTrades(world, ticket, request.venue, quantity, price) ? 'lit.post-only' : undefined;
  }
  if (price === null) return undefined;
  if (price < (world.best(1) ?? 0) || price > (world.best(-1) ?? Infinity)) return 'lit.cross';
  if (!request.client || !world.isSmall(quantity, price)) return undefined;
  return world.spread() && price !== world.best(request.client === 'buy' ? -1 : 1) ? undefined : 'xcross.client';
}
