import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import { wordsOf } from '../../../shared/market/order-words.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { atHome, awayPrice, isShortPeg, queue, retreat, shortPegPrice } from './lit.ts';
import { forClose, forOpen, isValid, other, timeOf, tick, type Limit, type Ticket, type World } from './world.ts';

const LIT = 'fak fok aon until show stop post-only bypass opr=reprice opr=cancel opr=dao';
const NAMED = 'inside-match pi-iceberg roc special-terms';
const TAKES: Record<string, string> = {
  smart: 'fak post',
  tsx: `${LIT} ${NAMED} opr=route moo loo moc loc long-life mgf`,
  alpha: `${LIT} ${NAMED} opr=route moo loo moc`,
  omega: `${LIT} ${NAMED} opr=route`,
  'chi-x': `${LIT} ${NAMED} opr=route`,
  cx2: `${LIT} ${NAMED} opr=route`,
  'mid-peg': 'fak fok aon until',
  'alpha-x': `${LIT} ${NAMED}`,
  'alpha-drk': 'fak fok aon until',
  dark: 'until offset comp maq',
  sdl: 'until fok',
  olbo: 'opr=route opr=reprice opr=cancel opr=dao',
  'smart-limit': 'until show post-only opr=reprice opr=cancel opr=dao',
};
const ANYWHERE = ['anonymous', 'jitney', 'sme', 'insider', 'significant', 'ncib'];
const NOT_ODD: Record<string, string> = {
  alpha: 'show pi-iceberg inside-match moo loo moc post-only bypass',
  omega: 'show stop aon',
  tsx: 'show pi-iceberg inside-match moo loo post-only bypass',
};

export function takesNow(world: World, venue: Venue, request: OrderRequest): boolean {
  const { kind, instructions, quantity } = request;
  const { duration = 'day', bypass } = instructions;
  const phase = world.phase(venue);
  if (venue === 'tsx' && world.spec.listing !== 'tsx') return true;
  if (venue === 'intraspread' && kind !== 'sdl')
    return phase !== 'closed' && !world.halted.has('intraspread') && !world.halt;
  if (venue === 'alpha' && world.on['alpha-2024'])
    return phase === 'continuous' || forOpen(instructions) || forClose(instructions);
  if (world.isNewTsx(venue) && phase === 'closing') return true;
  if ((kind === 'olbo' || kind === 'x-cop') && !world.between('08:30', '09:30')) return false;
  if (kind === 'x-moc' && (!world.between('15:40', '17:00') || world.closingPrice !== null)) return false;
  if (venue !== 'tsx' && venue !== 'alpha') return phase === 'continuous';
  if (phase === 'continuous') return !['moo', 'loo'].includes(duration);
  if (phase === 'extended') return !forOpen(instructions) && !forClose(instructions);
  const immediate = bypass || ['fak', 'fok'].includes(duration) || (duration === 'aon' && quantity >= world.lot);
  const queues = world.beforeOpen(venue) && (phase !== 'delayed' || world.on['live-opening'] || venue === 'tsx');
  return queues && !immediate && request.type === 'order';
}

/** What the close, or the session after it, forbids. */
export function sessionFault(world: World, venue: Venue, request: OrderRequest): string | null {
  const { type, kind, price, instructions: words } = request;
  const one = world.extendedPrice(venue);
  if (one !== null && (type === 'cross' || kind !== 'regular' || words.stop !== undefined || price !== one))
    return 'extended.price';
  if (!world.isNewTsx(venue)) return null;
  if (world.phase(venue) === 'closing') {
    const offsets = forClose(words) && price !== null && (request.side === 'buy' ? 1 : -1) !== world.imbalance.sign;
    return offsets ? null : 'moc.extension';
  }
  const late = price === null && world.now >= timeOf('15:56');
  return forClose(words) && (late || world.spec.kind === 'etf') ? 'moc.periods' : null;
}

/** Why TSX lets nobody amend or cancel an order now. */
export function lockedBy(world: World, ticket: Ticket, { type, price, quantity }: Amend | Cancel): string | undefined {
  if (!world.piecesOf(ticket).some((piece) => world.isNewTsx(piece.venue))) return undefined;
  if (world.phase('tsx') === 'closing') return 'moc.extension';
  if (ticket.words.longLife && world.now - ticket.sentAt < 1000) return 'tsx.long-life';
  if (!forClose(ticket.words) || world.now < timeOf('15:50')) return undefined;
  const bolder = type === 'amend' && price && ticket.limit && ticket.sign * (price - ticket.limit) > 0;
  return bolder && (quantity ?? ticket.quantity) === ticket.quantity && world.now < timeOf('15:56')
    ? undefined
    : 'moc.periods';
}

function lacksSwitch({ on }: World, { kind, venue, instructions: words }: OrderRequest): boolean {
  const darkToDark = (words.comp ?? 'sdl') !== 'sdl' || words.maq !== undefined || words.stm !== undefined;
  const rests = venue === 'smart' ? words.post : venue;
  return (
    (venue === 'intraspread' && !on.intraspread) ||
    (kind === 'dark' && ((words.offset === 10 && !on['dark-ten-percent']) || (darkToDark && !on['dark-to-dark']))) ||
    (['olbo', 'x-cop', 'x-moc'].includes(kind) && (!on['omega-2013'] || on['omega-2024'])) ||
    ((words.longLife || words.mgf || words.duration === 'loc') && !on['tsx-2024']) ||
    (words.attributed && !on['omega-2024']) ||
    (rests === 'cx2' && !on.cx2) ||
    (kind === 'mid-peg' && !on['smart-books'] && !(on['lit-midpoint'] && venue !== 'alpha-drk')) ||
    ((rests === 'alpha-x' || rests === 'alpha-drk') && !on['smart-books'])
  );
}

function isUnsupported(world: World, request: OrderRequest, filled: number): boolean {
  const { kind, venue, price, instructions } = request;
  const { duration = 'day', post, show = 0 } = instructions;
  const words: string[] = wordsOf(instructions).filter(
    (word) => !ANYWHERE.includes(word) && !(word === 'attributed' && venue === 'omega'),
  );
  if ((venue === 'smart' ? post : venue) === 'tsx' && world.spec.listing !== 'tsx') return true;
  if (request.type === 'cross') return venue === 'intraspread' || venue === 'alpha-drk' || words.length > 0;
  const odd = kind === 'regular' && request.quantity < world.lot;
  const takes = `stm ${TAKES[kind] ?? TAKES[venue] ?? ''}`.split(' ');
  // The last odd shares of an iceberg are no odd-lot iceberg.
  const notOdd = ((venue !== 'tsx' || world.on['tsx-2024'] ? NOT_ODD[venue] : '') ?? '')
    .split(' ')
    .filter((word) => word !== 'show' || filled < world.lot);
  return (
    (kind === 'regular' && venue === 'intraspread') ||
    (kind === 'mid-peg' &&
      venue !== 'alpha-drk' &&
      !(world.on['lit-midpoint'] && ['tsx', 'omega', 'chi-x'].includes(venue))) ||
    (venue === 'alpha' && world.on['alpha-2024'] && forOpen(instructions)) ||
    (instructions.attributed && request.instructions.anonymous) ||
    post === 'intraspread' ||
    words.some((word) => (odd && word.startsWith('opr') ? false : !takes.includes(word))) ||
    (odd && words.some((word) => notOdd.includes(word))) ||
    show % world.lot !== 0 ||
    ((kind === 'smart-limit' || duration === 'loo' || duration === 'loc') && price === null) ||
    (duration === 'moo' && price !== null) ||
    (forClose(instructions) && venue !== world.spec.listing) ||
    ((forOpen(instructions) || forClose(instructions)) &&
      words.some((word) => ['stop', 'post-only', 'bypass'].includes(word)))
  );
}

/** The first rule of `order.checks` that rejects a request. */
export function firstFault(
  world: World,
  request: OrderRequest,
  refusal: string | null,
  filled = 0,
): string | undefined {
  const { kind, venue, price, instructions: words } = request;
  const uneven = request.quantity % world.lot > 0;
  const toDealer = uneven && (venue === 'alpha' || venue === 'smart');
  const omegaTakes =
    world.on['omega-2013'] &&
    (kind === 'regular' || kind === 'x-cop' || kind === 'x-moc') &&
    (venue === 'omega' || venue === 'smart');
  const session =
    venue === 'smart' ? (refusal === 'session.hours' ? null : refusal) : sessionFault(world, venue, request);
  const faults = {
    'profile.off': lacksSwitch(world, request),
    'session.hours': refusal === 'session.hours' || (venue !== 'smart' && (words.until ?? Infinity) <= world.now),
    'price.tick': [price ?? 100, words.stop ?? 100].some((each) => !isValid(each)),
    'order.unsupported': isUnsupported(world, request, filled),
    'order.not-simulated': words.notSimulated !== undefined,
    'olob.no-dealer': toDealer && !world.hasDealer && !omegaTakes,
    'surveillance.odd-lot': toDealer && world.hasDealer && world.barred.has(request.broker),
    'lot.board-only': uneven && !toDealer && !omegaTakes && !(world.isNewTsx(venue) && kind === 'regular'),
    'sdl.retail-only': kind === 'sdl' && request.account !== 'retail',
    'dark.comp': (words.comp ?? 'sdl') !== 'sdl' && words.offset === 10,
    [session ?? 'none']: session !== null,
    'tsx.mgf': words.mgf && request.account !== 'retail',
    'order.markers': words.sme && request.side === 'short',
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
  const improves = world.spread() && price !== world.best(request.client === 'buy' ? -1 : 1);
  if (request.client && world.isSmall(quantity, price) && !improves) return 'xcross.client';
  return quantity >= world.lot && world.beyondThreshold(price, world.last) ? 'control.threshold' : undefined;
}
