import { fills, sweep } from './lit.ts';
import { lower, namedAlike, other, ranked, reaches, tick, twins } from './world.ts';
import type { Limit, Piece, Sign, Spread, Ticket, World } from './world.ts';

/** One tick better than the far quote for an order on this side, or the midpoint of a one-tick spread. */
export function improved(spread: Spread, sign: Sign): number {
  return spread.oneTick ? spread.mid : tick(spread.best(other(sign)), other(sign));
}

export function darkPrice({ sign, offset, limit }: Ticket, spread: Spread): Limit {
  const near = spread.best(sign);
  const tenth = Math.min((spread.best(-1) - spread.best(1)) / 10, Math.abs(tick(near, sign) - near));
  let price = lower(sign, offset === 50 ? spread.mid : near + sign * tenth, limit);
  if (reaches(sign, near, price)) return null;
  while (price >= 5000 && price % 10 !== 0) price += sign;
  return price;
}

function mayMeet(incoming: Piece, resting: Piece, spread: Spread): boolean {
  if (incoming.ticket.request.kind !== 'dark') return resting.ticket.words.comp !== 'dark';
  const size = Math.min(incoming.left, resting.left);
  const willing = ({ ticket: { words, sign, limit }, left }: Piece) =>
    (words.comp ?? 'sdl') !== 'sdl' && reaches(sign, limit, spread.mid) && size >= Math.min(words.maq ?? 0, left);
  return willing(incoming) && willing(resting) && !twins(incoming.ticket, resting.ticket);
}

function darkQueue(world: World, piece: Piece, before = Infinity): { resting: Piece; price: number }[] {
  const spread = world.phase('intraspread') === 'continuous' ? world.spread() : null;
  if (!spread) return [];
  const { sign, request } = piece.ticket;
  const rows = world.at('intraspread', 'dark', other(sign)).flatMap((resting) => {
    const price = darkPrice(resting.ticket, spread);
    const meets = resting.ticket.entered < before && mayMeet(piece, resting, spread);
    return meets && price !== null && reaches(sign, piece.price, price) ? [{ resting, price }] : [];
  });
  return ranked(rows, ({ resting, price }) => [
    sign * price,
    resting.ticket.request.broker !== request.broker ||
      Boolean(resting.ticket.words.jitney ?? request.instructions.jitney),
    resting.left < piece.left,
    resting.time,
  ]);
}

export function takeDark(world: World, piece: Piece, before = Infinity): void {
  while (piece.left > 0) {
    const [row] = darkQueue(world, piece, before);
    if (!row) return;
    if (world.beyondThreshold(row.price)) return world.end(piece.ticket, 'control.threshold');
    world.trade('intraspread', piece, row.resting, Math.min(piece.left, row.resting.left), row.price);
    row.resting.time = ++world.moment;
    piece.time = ++world.moment;
  }
}

export function enterIntraSpread(world: World, piece: Piece): void {
  const { ticket } = piece;
  const rows = darkQueue(world, piece);
  const stop = rows.findIndex((row) => world.beyondThreshold(row.price));
  const offered = rows.reduce((sum, row, index) => sum + (stop < 0 || index < stop ? row.resting.left : 0), 0);
  if (ticket.words.duration === 'fok' && offered < piece.left) world.end(ticket, 'lit.fok');
  takeDark(world, piece);
  if (piece.left === 0) return;
  if (ticket.request.kind === 'dark') world.book(piece, 'dark');
  else world.end(ticket, 'sdl.immediate');
}

const byEntry = (pieces: readonly Piece[]) => ranked(pieces, (piece) => [piece.ticket.entered]);

export function matchRestingDark(world: World): void {
  for (const piece of byEntry(world.at('intraspread', 'dark'))) {
    world.arrival = world.last;
    takeDark(world, piece, piece.ticket.entered);
  }
}

export function drkPrice({ request, sign, limit }: Ticket, spread: Spread): Limit {
  if (request.kind === 'mid-peg') return reaches(sign, limit, spread.mid) ? spread.mid : null;
  return lower(sign, request.kind === 'regular' ? spread.mid : spread.best(sign), limit);
}

function furthest(world: World, ticket: Ticket, spread: Spread): Limit {
  const free = ticket.request.kind === 'smart-peg' && !world.signalOn.has(ticket.sign);
  return free ? lower(ticket.sign, spread.mid, ticket.limit) : drkPrice(ticket, spread);
}

function drkQueue(world: World, { ticket }: Piece, before = Infinity) {
  const spread = world.phase('alpha-drk') === 'continuous' ? world.spread() : null;
  if (!spread) return [];
  const { sign } = ticket;
  const far = spread.best(other(sign));
  const own = ticket.request.kind === 'regular' ? (ticket.limit ?? far) : furthest(world, ticket, spread);
  if (own === null) return [];
  const small =
    world.isSmall(ticket.quantity, far) || (world.on['umir-2020'] && ticket.quantity * far <= 30_000 * 10_000);
  const worst = lower(sign, small ? improved(spread, sign) : far, own);
  const rows = world.at('alpha-drk', 'drk', other(sign)).flatMap((piece) => {
    const [booked, most] = [drkPrice(piece.ticket, spread), furthest(world, piece.ticket, spread)];
    if (piece.ticket.entered >= before || booked === null || most === null || !reaches(sign, worst, most)) return [];
    const reserve = !reaches(sign, worst, booked);
    return [{ piece, price: reserve ? worst : booked, size: piece.left, reserve }];
  });
  return ranked(rows, (row) => [row.reserve, sign * row.price, !namedAlike(ticket, row.piece.ticket), row.piece.time]);
}

export function enterDrk(world: World, piece: Piece): void {
  const { ticket } = piece;
  const { duration } = ticket.words;
  const rows = drkQueue(world, piece);
  if ((duration === 'fok' || duration === 'aon') && !fills(world, piece, rows)) world.end(ticket, 'lit.fok');
  sweep(world, piece, rows);
  if (piece.left === 0) return;
  if (duration === 'fak') world.endPiece(piece, 'lit.fak');
  else world.book(piece, 'drk');
}

export function matchRestingDrk(world: World): void {
  for (const piece of byEntry(world.at('alpha-drk', 'drk'))) {
    world.arrival = world.last;
    sweep(world, piece, drkQueue(world, piece, piece.ticket.entered));
  }
}
