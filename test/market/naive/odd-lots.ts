import { fills, queue, restOrKill, sweep, type Row } from './lit.ts';
import { byTime, forClose, forOpen, other, ranked, reaches, twins } from './world.ts';
import type { Limit, Piece, Sign, World } from './world.ts';

export function dealerPrice(world: World, { ticket: { sign }, venue, price: limit }: Piece): Limit {
  const best = (side: Sign) => {
    const own = venue === 'alpha' && world.on['alpha-2024'] ? world.ownBest(venue, side) : null;
    const prices = [world.best(side), own].flatMap((price) => (price === null ? [] : side * price));
    return prices.length > 0 ? side * Math.max(...prices) : null;
  };
  const open = world.phase(venue) === 'continuous' && (best(1) ?? 0) < (best(-1) ?? Infinity);
  const price = world.extendedPrice(venue) ?? (open ? best(other(sign)) : null);
  return world.hasDealer && price !== null && reaches(sign, limit, price) ? price : null;
}

/** The resting odd lots on TSX that one could meet. */
function sameSize(world: World, { ticket, left, price: limit }: Piece): Row[] {
  if (world.phase('tsx') !== 'continuous' || ticket.words.postOnly) return [];
  const within = (price: Limit) =>
    price !== null &&
    price >= (world.best(1) ?? 0) &&
    price <= (world.best(-1) ?? Infinity) &&
    reaches(ticket.sign, limit, price);
  const alike = world.at('tsx', 'tsx-odd', other(ticket.sign)).filter((p) => p.left === left && within(p.price));
  return ranked(alike, (p) => [ticket.sign * p.price, p.time]).map((piece) => ({
    piece,
    price: piece.price,
    size: left,
    reserve: false,
  }));
}

/** What would fill an odd lot on TSX now, as something to call; null if nothing would. */
export function tsxOddFill(world: World, piece: Piece): (() => void) | null {
  const [price, rows] = [dealerPrice(world, piece), sameSize(world, piece)];
  if (price !== null) return () => world.dealerFills(piece, price);
  const row = rows.find((each) => !twins(piece.ticket, each.piece.ticket));
  return fills(world, piece, rows) ? () => sweep(world, piece, [row]) : null;
}

function takeOnTsx(world: World, piece: Piece, before = Infinity): void {
  const price = dealerPrice(world, piece);
  if (price !== null) world.dealerFills(piece, price);
  else
    sweep(
      world,
      piece,
      sameSize(world, piece).filter((row) => row.piece.time < before),
    );
}

export function enterOddLot(world: World, piece: Piece, promised: (() => void) | null = null): void {
  const { ticket } = piece;
  if (piece.venue === 'omega') sweep(world, piece, queue(world, ticket, true, 'omega', piece.price));
  else if (forClose(ticket.words)) return world.book(piece, 'moc');
  else if (piece.venue === 'tsx') {
    if (promised && !tsxOddFill(world, piece)) promised();
    else takeOnTsx(world, piece);
  } else {
    const price = dealerPrice(world, piece);
    if (price !== null) world.dealerFills(piece, price);
  }
  restOrKill(world, piece);
}

export function checkTsxOddLots(world: World): void {
  const opened = world.tsxJustOpened && world.phase('tsx') === 'continuous';
  world.tsxJustOpened = false;
  for (const piece of opened ? byTime(world.at('tsx', 'tsx-odd')) : []) {
    if (piece.left > 0) takeOnTsx(world, piece, piece.time);
    if (piece.left > 0 && forOpen(piece.ticket.words)) world.end(piece.ticket, 'auction.remainder');
    else if (piece.left > 0 && piece.price === null) world.becomeLimit(piece, world.last);
  }
  for (const piece of byTime(world.at('tsx', 'tsx-odd'))) {
    const price = dealerPrice(world, piece);
    if (price !== null) world.dealerFills(piece, price);
  }
}

export function checkOddLots(world: World): void {
  const due = (world.oddLotsDue || world.on['alpha-2024']) && world.phase('alpha') === 'continuous';
  world.oddLotsDue = false;
  for (const piece of due ? byTime(world.at('alpha', 'olob')) : []) {
    const price = dealerPrice(world, piece);
    if (price !== null) world.dealerFills(piece, price);
  }
}
