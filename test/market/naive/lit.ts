import type { Venue } from '../../../shared/market/venues.ts';
import { byTime, cautious, lower, namedAlike, other, ranked, reaches, tick, twins } from './world.ts';
import type { Limit, Piece, Ticket, World } from './world.ts';

interface Row {
  readonly piece: Piece;
  readonly price: number;
  readonly size: number;
  readonly reserve: boolean;
}

/** Every display and every reserve that an order could meet on a venue, in the order of `lit.priority`. */
export function queue(world: World, ticket: Ticket, odd: boolean, venue: Venue, worst: Limit, reserves = true): Row[] {
  const prefers = ['tsx', 'alpha', 'alpha-x'].includes(venue) && world.phase(venue) === 'continuous';
  const rows = world
    .at(venue, odd ? 'omega-odd' : 'lit', other(ticket.sign))
    .flatMap((piece) => [
      { piece, price: piece.price ?? 0, size: piece.shown, reserve: false },
      { piece, price: piece.price ?? 0, size: piece.left - piece.shown, reserve: true },
    ])
    .filter((row) => row.size > 0 && reaches(ticket.sign, worst, row.price))
    .filter((row) => !row.reserve || (reserves && !ticket.words.bypass));
  return ranked(rows, ({ piece, price, reserve }) => [
    ticket.sign * price,
    reserve,
    !(prefers && !reserve && namedAlike(ticket, piece.ticket)),
    piece.time,
  ]);
}

/** Trades down a list, minding `lit.self-trade`. */
export function sweep(world: World, piece: Piece, rows: readonly Row[], oldest: boolean): void {
  const usedUp = new Set<Piece>();
  for (const { piece: resting, price, size } of rows) {
    if (piece.left === 0 || resting.left === 0) continue;
    if (twins(piece.ticket, resting.ticket)) world.end((oldest ? resting : piece).ticket, 'lit.self-trade');
    else world.trade(resting.venue, piece, resting, Math.min(size, piece.left), price, piece.odd ? 'odd' : '');
    if (resting.spot === 'lit' && resting.shown === 0) usedUp.add(resting);
  }
  for (const resting of usedUp) if (resting.left > 0) world.book(resting, 'lit');
}

export const cancelsOldest = (ticket: Ticket) => ticket.words.stmMode === 'oldest';

export function fills(piece: Piece, rows: readonly Row[]): boolean {
  const stop = cancelsOldest(piece.ticket) ? -1 : rows.findIndex((row) => twins(piece.ticket, row.piece.ticket));
  const usable = rows.filter((row, index) => (stop < 0 || index < stop) && !twins(piece.ticket, row.piece.ticket));
  return usable.reduce((sum, row) => sum + row.size, 0) >= piece.left;
}

/** The away price, if this order must mind it. */
export function awayPrice(world: World, ticket: Ticket, venue: Venue, limit: Limit): Limit {
  if (ticket.words.opr === 'dao' || world.phase(venue) === 'extended') return null;
  const away = world.best(other(ticket.sign), venue);
  return away !== null && reaches(ticket.sign, limit, away) ? away : null;
}

export function atHome(world: World, ticket: Ticket, venue: Venue, limit: Limit): Row[] {
  return queue(world, ticket, false, venue, awayPrice(world, ticket, venue, limit) ?? limit);
}

/** Takes what the cheapest venue displays at a price. */
export function takeDisplayed(world: World, piece: Piece, price: number, oldest: boolean, except?: Venue): void {
  const there = world.quoted(other(piece.ticket.sign), except).filter((each) => each.price === price);
  const venue = (['omega', 'alpha', 'tsx', 'chi-x'] as const).find((name) => there.some((p) => p.venue === name));
  if (venue) sweep(world, piece, queue(world, piece.ticket, false, venue, price, false), oldest);
}

function restOrKill(world: World, piece: Piece): void {
  const { words } = piece.ticket;
  if (piece.left === 0) return;
  if (words.duration === 'fak' || words.bypass) world.endPiece(piece, 'lit.fak');
  else {
    if (piece.price === null) world.becomeLimit(piece, world.last);
    world.book(piece, !piece.odd ? 'lit' : piece.venue === 'omega' ? 'omega-odd' : 'olob');
  }
}

function reprice(world: World, piece: Piece, price: number): void {
  const { ticket } = piece;
  ticket.limit = piece.price = price;
  if (ticket.request.venue === 'smart') return;
  for (const part of world.piecesOf(ticket)) {
    part.price = price;
    if (part.spot === 'omega-odd') part.spot = 'new';
  }
}

export function enterBoardLots(world: World, piece: Piece): void {
  const { ticket, venue } = piece;
  const { words, sign } = ticket;
  if (words.duration === 'moc' || world.beforeOpen(venue)) {
    world.book(piece, words.duration === 'moc' ? 'moc' : 'lit');
    return;
  }
  if (words.postOnly && atHome(world, ticket, venue, piece.price).length > 0) world.end(ticket, 'lit.post-only');
  let instruction = words.opr ?? (venue === 'alpha-x' ? 'reprice' : 'route');
  if (words.postOnly && instruction === 'route') instruction = 'reprice';
  while (piece.left > 0) {
    sweep(world, piece, atHome(world, ticket, venue, piece.price), cancelsOldest(ticket));
    const away = awayPrice(world, ticket, venue, piece.price);
    if (piece.left === 0 || away === null || words.bypass) break;
    if (instruction === 'route') takeDisplayed(world, piece, away, false, venue);
    else if (instruction === 'cancel') world.end(ticket, 'protect.cancel');
    else if (words.duration === 'fak') break;
    else if (tick(away, other(sign)) === 0) world.end(ticket, 'protect.reprice');
    else reprice(world, piece, tick(away, other(sign)));
  }
  restOrKill(world, piece);
}

export function dealerPrice(world: World, piece: Piece): Limit {
  if (world.phase('alpha') === 'extended') return world.closingPrice;
  const { sign } = piece.ticket;
  const far = world.best(other(sign));
  const locked = far !== null && world.best(sign) !== null && !world.spread();
  return far !== null && !locked && reaches(sign, piece.price, far) ? far : null;
}

export function enterOddLot(world: World, piece: Piece): void {
  const { ticket } = piece;
  if (piece.venue === 'omega') {
    sweep(world, piece, queue(world, ticket, true, 'omega', piece.price), cancelsOldest(ticket));
  } else if (world.beforeOpen('alpha')) {
    world.book(piece, 'olob');
    return;
  } else {
    const price = dealerPrice(world, piece);
    if (price !== null) world.dealerFills(piece, price);
  }
  restOrKill(world, piece);
}

export function checkOddLots(world: World): void {
  const due = world.oddLotsDue && world.phase('alpha') === 'continuous';
  world.oddLotsDue = false;
  for (const piece of due ? byTime(world.at('alpha', 'olob')) : []) {
    const price = dealerPrice(world, piece);
    if (price !== null) world.dealerFills(piece, price);
  }
}

export function isShortPeg(world: World, { request }: Ticket, mixed: boolean): boolean {
  const short = request.type === 'order' && request.side === 'short' && request.venue === 'alpha';
  return short && mixed && world.on['short-peg'] && world.phase('alpha') !== 'extended';
}

export const shortPegPrice = (world: World, limit: Limit) => lower(-1, cautious(-1, world.last), limit);

export function moveTo(world: World, piece: Piece, price: number): void {
  world.touch(piece);
  Object.assign(piece, { price, spot: 'new' });
  enterBoardLots(world, piece);
}

export function moveShortPegs(world: World): void {
  if (world.phase('alpha') === 'halted') return;
  for (const piece of byTime([...world.at('alpha', 'lit', -1), ...world.at('alpha', 'moc', -1)])) {
    if (piece.left === 0 || !isShortPeg(world, piece.ticket, world.piecesOf(piece.ticket).length > 1)) continue;
    const price = shortPegPrice(world, piece.ticket.limit);
    if (price !== piece.price) moveTo(world, piece, price);
  }
}

/** Where the signal sends a Smart Limit at this price, if anywhere. */
export function retreat(world: World, { request, sign }: Ticket, price: Limit): Limit {
  const best = request.kind === 'smart-limit' && world.signalOn.has(sign) ? world.best(sign) : null;
  return best !== null && reaches(sign, price, best) ? tick(best, other(sign)) || null : null;
}

export function moveSmartLimits(world: World): void {
  if (world.phase('alpha-x') !== 'continuous') return;
  for (const piece of ranked(world.at('alpha-x', 'lit'), (each) => [-each.ticket.sign, each.time])) {
    const { ticket } = piece;
    const on = world.signalOn.has(ticket.sign);
    const back = ticket.moved ? lower(ticket.sign, world.best(ticket.sign) ?? ticket.limit ?? 0, ticket.limit) : null;
    const price = on ? retreat(world, ticket, piece.price) : back;
    if (price === null || piece.left === 0) continue;
    ticket.moved = on;
    moveTo(world, piece, price);
  }
}
