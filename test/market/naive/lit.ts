import type { Venue } from '../../../shared/market/venues.ts';
import {
  byTime,
  cautious,
  forClose,
  lower,
  modeOf,
  namedAlike,
  other,
  ranked,
  reaches,
  tick,
  total,
  twins,
} from './world.ts';
import type { Limit, Piece, Ticket, World } from './world.ts';

export interface Row {
  readonly piece: Piece;
  readonly price: number;
  readonly size: number;
  readonly reserve: boolean;
}

function prefers(world: World, ticket: Ticket, { venue, odd, ticket: resting }: Piece): boolean {
  const byBroker = ['tsx', 'alpha', 'alpha-x', 'cx2'].includes(venue) || (venue === 'omega' && world.on['omega-2024']);
  return byBroker && !odd && world.phase(venue) === 'continuous' && namedAlike(ticket, resting);
}

/** Every display and every reserve that an order could meet on a venue, in the order of `lit.priority`. */
export function queue(world: World, ticket: Ticket, odd: boolean, venue: Venue, worst: Limit, reserves = true): Row[] {
  const one = world.extendedPrice(venue);
  const rows = world
    .at(venue, odd ? 'omega-odd' : 'lit', other(ticket.sign))
    .flatMap((piece) => [
      { piece, price: piece.price ?? 0, size: piece.shown, reserve: false },
      { piece, price: piece.price ?? 0, size: piece.left - piece.shown, reserve: true },
    ])
    .filter((row) => row.size > 0 && reaches(ticket.sign, one ?? worst, row.price))
    .filter((row) => !row.reserve || (reserves && !ticket.words.bypass))
    .map((row) => ({ ...row, price: one ?? row.price }));
  return ranked(rows, ({ piece, price, reserve }) => [
    ticket.sign * price,
    reserve,
    !(!reserve && prefers(world, ticket, piece)),
    !(one === null && piece.ticket.words.longLife),
    piece.time,
  ]);
}

/** The midpoint pegs that an order meets on a venue before anything else. */
function pegs(world: World, { ticket, price: limit }: Piece, venue: Venue): Row[] {
  const price = world.phase(venue) === 'continuous' ? world.spread()?.mid : undefined;
  if (!price || !reaches(ticket.sign, limit, price) || ticket.words.bypass || ticket.words.postOnly) return [];
  const awake = world.at(venue, 'midpoint', other(ticket.sign)).filter((p) => reaches(p.ticket.sign, p.price, price));
  return ranked(awake, (piece) => [!prefers(world, ticket, piece), piece.time]).map((piece) => ({
    piece,
    price,
    size: piece.left,
    reserve: false,
  }));
}

/** Trades down a list, minding `lit.self-trade` and the threshold. `most` says how much more it may trade. */
export function sweep(
  world: World,
  piece: Piece,
  rows: readonly Row[],
  mode = modeOf(piece),
  most = () => piece.left,
): void {
  const usedUp = new Set<Piece>();
  for (const { piece: resting, price, size } of rows) {
    const wanted = Math.min(piece.left, most());
    if (wanted <= 0 || resting.left === 0) continue;
    const own = twins(piece.ticket, resting.ticket);
    if (!piece.odd && world.beyondThreshold(price)) world.end(piece.ticket, 'control.threshold');
    else if (own && mode !== 'suppress') world.separate(piece, resting, mode);
    else world.trade(resting.venue, piece, resting, Math.min(size, wanted), price, piece.odd ? 'odd' : '', own);
    if (resting.spot === 'lit' && resting.shown === 0) usedUp.add(resting);
  }
  for (const resting of usedUp) if (resting.left > 0) world.book(resting, 'lit');
}

/** Whether a row ends an order that comes to it. */
function stopsAt(world: World, piece: Piece, row: Row): boolean {
  const atTwin = twins(piece.ticket, row.piece.ticket) && ['newest', 'decrement'].includes(modeOf(piece));
  return atTwin || (!piece.odd && world.beyondThreshold(row.price));
}

export function fills(world: World, piece: Piece, rows: readonly Row[]): boolean {
  const stop = rows.findIndex((row) => stopsAt(world, piece, row));
  const usable = rows
    .slice(0, stop < 0 ? rows.length : stop)
    .filter((row) => !twins(piece.ticket, row.piece.ticket) || modeOf(piece) === 'suppress');
  return usable.reduce((sum, row) => sum + row.size, 0) >= piece.left;
}

/** `control.tick-limit` */
function tickLimit(world: World, { ticket: { sign }, venue }: Piece): Limit {
  const bound = world.on['price-controls'] && ['tsx', 'alpha'].includes(venue) && world.phase(venue) === 'continuous';
  const best = bound ? world.ownBest(venue, other(sign)) : null;
  if (best === null) return null;
  const cents = best < 10_000 ? 10 : best < 50_000 ? 25 : best < 500_000 ? 50 : best < 1_000_000 ? 100 : 500;
  return best + sign * cents * 100 > 0 ? cautious(sign, best + sign * cents * 100) : null;
}

/** `tsx.mgf`: the price at which the dealer makes up what the book lacks. */
function guaranteedPrice(world: World, { ticket, venue, price }: Piece): Limit {
  const { words, sign } = ticket;
  const best = world.phase(venue) === 'continuous' ? world.ownBest(venue, other(sign)) : null;
  if (!words.mgf || words.bypass || words.postOnly || !world.hasDealer || best === null) return null;
  const shown = world.at(venue, 'lit', other(sign)).reduce((sum, p) => sum + (p.price === best ? p.shown : 0), 0);
  const small = total(world.piecesOf(ticket)) <= shown + (world.spec.mgf ?? 10 * world.lot);
  return small && best === world.best(other(sign)) && reaches(sign, price, best) ? best : null;
}

/** Whether a fill-or-kill order's board lots can all trade on a lit venue. */
export function boardLotsFill(world: World, piece: Piece): boolean {
  const { ticket, venue, price } = piece;
  const hidden = pegs(world, piece, venue);
  if (ticket.request.kind === 'mid-peg') return fills(world, piece, hidden);
  const sure = guaranteedPrice(world, piece);
  if (
    sure !== null &&
    ![...hidden, ...queue(world, ticket, false, venue, sure)].some((row) => stopsAt(world, piece, row))
  )
    return true;
  const bound = tickLimit(world, piece);
  const shown = atHome(world, ticket, venue, price).filter((row) => reaches(ticket.sign, bound, row.price));
  return fills(world, piece, [...hidden, ...shown]);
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

/** Takes what the cheapest venue displays at a price. Pegs there use up a part of that. */
export function takeDisplayed(world: World, piece: Piece, price: number, mode: string, except?: Venue): void {
  const there = world.quoted(other(piece.ticket.sign), except).filter((each) => each.price === price);
  const venue = (['cx2', 'omega', 'alpha', 'tsx', 'chi-x'] as const).find((name) =>
    there.some((p) => p.venue === name),
  );
  const size = Math.min(
    piece.left,
    there.reduce((sum, p) => sum + (p.venue === venue ? p.shown : 0), 0),
  );
  const before = piece.ticket.filled;
  const unmet = () => size - (piece.ticket.filled - before);
  sweep(world, piece, pegs(world, piece, venue), mode, unmet);
  const unsent = unmet() < size ? piece.left - unmet() : 0;
  sweep(world, piece, queue(world, piece.ticket, false, venue, price, false), mode, () => piece.left - unsent);
}

export function restOrKill(world: World, piece: Piece): void {
  const { words } = piece.ticket;
  if (piece.left === 0) return;
  if (words.duration === 'fak' || words.bypass) world.endPiece(piece, 'lit.fak');
  else {
    if (piece.price === null && !world.beforeOpen(piece.venue)) world.becomeLimit(piece, world.last);
    world.book(piece, !piece.odd ? 'lit' : { omega: 'omega-odd', tsx: 'tsx-odd', alpha: 'olob' }[piece.venue]);
  }
}

function reprice(world: World, piece: Piece, price: number): void {
  const { ticket } = piece;
  ticket.limit = piece.price = price;
  if (ticket.request.venue === 'smart') return;
  for (const part of world.piecesOf(ticket)) {
    part.price = price;
    if (part.spot === 'omega-odd' || part.spot === 'tsx-odd') part.spot = 'new';
  }
}

export function enterBoardLots(world: World, piece: Piece): void {
  const { ticket, venue } = piece;
  const { words, sign } = ticket;
  if (ticket.request.kind === 'mid-peg') {
    sweep(world, piece, pegs(world, piece, venue));
    if (piece.left > 0 && words.duration === 'fak') world.endPiece(piece, 'lit.fak');
    if (piece.left > 0) world.book(piece, 'midpoint');
    return;
  }
  if (forClose(words) || world.beforeOpen(venue)) {
    world.book(piece, forClose(words) ? 'moc' : 'lit');
    return;
  }
  const sure = guaranteedPrice(world, piece);
  sweep(world, piece, [
    ...pegs(world, piece, venue),
    ...(sure === null ? [] : queue(world, ticket, false, venue, sure)),
  ]);
  if (sure !== null && piece.left > 0) world.dealerFills(piece, sure);
  const bound = tickLimit(world, piece);
  const inBound = (row: Row) => reaches(sign, bound, row.price);
  if (words.postOnly && atHome(world, ticket, venue, piece.price).length > 0) world.end(ticket, 'lit.post-only');
  let instruction = words.opr ?? (venue === 'alpha-x' ? 'reprice' : 'route');
  if (words.postOnly && instruction === 'route') instruction = 'reprice';
  while (piece.left > 0) {
    sweep(world, piece, atHome(world, ticket, venue, piece.price).filter(inBound));
    const [next] = piece.left > 0 ? atHome(world, ticket, venue, piece.price) : [];
    if (next && !inBound(next)) {
      if (words.duration === 'fak' || words.bypass) break;
      reprice(world, piece, bound);
      continue;
    }
    const away = awayPrice(world, ticket, venue, piece.price);
    if (piece.left === 0 || away === null || words.bypass) break;
    if (instruction === 'route') takeDisplayed(world, piece, away, 'newest', venue);
    else if (instruction === 'cancel') world.end(ticket, 'protect.cancel');
    else if (words.duration === 'fak') break;
    else if (tick(away, other(sign)) === 0) world.end(ticket, 'protect.reprice');
    else reprice(world, piece, tick(away, other(sign)));
  }
  restOrKill(world, piece);
}

export function matchRestingPegs(world: World, venue: Venue): void {
  for (const piece of ranked(world.at(venue, 'midpoint'), ({ ticket }) => [ticket.entered])) {
    world.arrival = world.last;
    sweep(
      world,
      piece,
      pegs(world, piece, venue).filter((row) => row.piece.ticket.entered < piece.ticket.entered),
    );
  }
}

/** In TSX's extended session, each day order that reaches the price meets those before it. */
export function matchDayOrders(world: World): void {
  const price = world.extendedPrice('tsx');
  for (const piece of price === null ? [] : byTime(world.at('tsx', 'lit'))) {
    if (!reaches(piece.ticket.sign, piece.price, price)) continue;
    sweep(
      world,
      piece,
      queue(world, piece.ticket, false, 'tsx', price).filter((row) => row.piece.time < piece.time),
    );
    if (piece.left > 0 && piece.shown === 0) world.book(piece, 'lit');
  }
}

export function isShortPeg(world: World, { request }: Ticket, mixed: boolean): boolean {
  const short = request.type === 'order' && request.side === 'short' && request.venue === 'alpha';
  return short && mixed && world.on['short-peg'] && world.phase('alpha') !== 'extended';
}

export const shortPegPrice = (world: World, limit: Limit) => lower(-1, cautious(-1, world.last), limit);

function moveTo(world: World, piece: Piece, price: number): void {
  world.touch(piece);
  Object.assign(piece, { price, spot: 'new' });
  world.arrival = world.last;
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
