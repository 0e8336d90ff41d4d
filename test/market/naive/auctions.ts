import type { ListingMarket } from '../../../shared/market/venues.ts';
import { improved } from './dark.ts';
import { enterBoardLots, queue, sweep } from './lit.ts';
import { closeFits, pegLateLocs, tsxPairs } from './tsx.ts';
import { byTime, forOpen, lower, modeOf, other, ranked, reaches, tick, total, twins } from './world.ts';
import type { Limit, Piece, Sign, World } from './world.ts';

export const willing = (pieces: readonly Piece[], sign: Sign, price: number) =>
  pieces.filter((piece) => piece.ticket.sign === sign && reaches(sign, piece.price, price));

/** Tries every valid price from below the lowest limit to above the highest. */
export function calculatedPrice(
  pieces: readonly Piece[],
  reference: number,
  allowed: (price: number) => boolean = () => true,
): Limit {
  const named = [reference, ...pieces.flatMap((piece) => piece.price ?? [])];
  const highest = tick(Math.max(...named), 1);
  const rows = [];
  for (let price = tick(Math.min(...named), -1) || tick(0, 1); price <= highest; price = tick(price, 1)) {
    const [bids, asks] = [total(willing(pieces, 1, price)), total(willing(pieces, -1, price))];
    if (allowed(price)) rows.push({ price, volume: Math.min(bids, asks), imbalance: Math.abs(bids - asks) });
  }
  const [best] = ranked(rows, (row) => [-row.volume, row.imbalance, Math.abs(row.price - reference), -row.price]);
  return best?.volume ? best.price : null;
}

function fitsBands(world: World, price: number, reference: number, opening: boolean): boolean {
  let edge = reference;
  for (let ticks = 0; ticks < 5; ticks++) edge = tick(edge, price > reference ? 1 : -1);
  const distance = Math.abs(price - reference);
  if (distance * 10 > reference && distance > Math.abs(edge - reference)) return false;
  const { copBand } = world.spec;
  if (!opening || copBand === null || !world.on['live-opening']) return true;
  const marks = [world.best(1, 'alpha'), world.best(-1, 'alpha'), world.last].filter((mark) => mark !== null);
  return price >= Math.min(...marks) - copBand && price <= Math.max(...marks) + copBand;
}

/** Lays each side out one board lot at a time, and reads the pairs across. */
function pairs(world: World, pieces: readonly Piece[], price: number) {
  const lots = (sign: Sign) =>
    ranked(willing(pieces, sign, price), (p) => [p.price !== null, -sign * (p.price ?? 0), p.time]).flatMap((piece) =>
      Array<Piece>(piece.left / world.lot).fill(piece),
    );
  const sells = lots(-1);
  const found: { buy: Piece; sell: Piece; quantity: number }[] = [];
  lots(1).forEach((buy, index) => {
    const [sell, last] = [sells[index], found.at(-1)];
    if (last?.buy === buy && last.sell === sell) last.quantity += world.lot;
    else if (sell) found.push({ buy, sell, quantity: world.lot });
  });
  return found;
}

/** Whether an opening must wait. */
function isHeldUp(world: World, venue: ListingMarket, pieces: readonly Piece[], price: number): boolean {
  if (venue === 'alpha') return !fitsBands(world, price, world.spec.close, true);
  const unfilled = ([1, -1] as const).some((sign) => {
    const guaranteed = willing(pieces, sign, price).reduce((sum, p) => sum + (p.price === price ? 0 : p.shown), 0);
    return guaranteed > total(willing(pieces, other(sign), price));
  });
  return world.isNewTsx(venue) && (unfilled || !fitsBands(world, price, world.spec.close, false));
}

function call(world: World, venue: ListingMarket, mark: 'open' | 'close', reference: number, forced = false) {
  const extension = world.isNewTsx(venue) && world.sessions.get(venue) === 'closing';
  for (;;) {
    const pieces = [...world.at(venue, 'lit'), ...(mark === 'close' ? world.at(venue, 'moc') : [])].filter(
      (p) => !p.odd,
    );
    const price = calculatedPrice(
      pieces,
      reference,
      (each) => !extension || 10 * Math.abs(each - reference) <= reference,
    );
    if (price === null) return null;
    if (mark === 'open' && !forced && isHeldUp(world, venue, pieces, price)) return 'outside';
    if (mark === 'close' && venue === 'alpha' && !fitsBands(world, price, reference, false)) return 'outside';
    if (mark === 'close' && world.isNewTsx(venue) && !extension && !closeFits(world, price)) return 'outside';
    const found = world.isNewTsx(venue) ? tsxPairs(pieces, price, mark) : pairs(world, pieces, price);
    const clashes = found
      .filter(({ buy, sell }) => twins(buy.ticket, sell.ticket))
      .map(({ buy, sell }) => byTime([buy, sell]));
    const [older, newer] = clashes.find(([, later]) => modeOf(later) !== 'suppress') ?? [];
    if (older && newer) {
      world.separate(newer, older, modeOf(newer));
      continue;
    }
    if (mark === 'open' && venue === world.spec.listing) world.salesBeforeOpening = world.sales.length;
    const usedUp = new Set<Piece>();
    for (const { buy, sell, quantity } of found) {
      world.trade(venue, buy, sell, quantity, price, mark, twins(buy.ticket, sell.ticket));
      for (const piece of [buy, sell]) if (piece.spot === 'lit' && piece.shown === 0) usedUp.add(piece);
    }
    for (const piece of usedUp) if (piece.left > 0) world.book(piece, 'lit');
    const following = mark === 'close' ? ['olob', 'tsx-odd', 'moc'] : ['olob'];
    for (const piece of byTime(world.pieces.filter((p) => p.venue === venue && p.odd && following.includes(p.spot)))) {
      if (world.hasDealer && reaches(piece.ticket.sign, piece.price, price)) world.dealerFills(piece, price);
    }
    return price;
  }
}

function leaveOpening(world: World, venue: ListingMarket, price: number): void {
  for (const piece of [...byTime(world.at(venue, 'lit')), ...world.at(venue, 'olob')]) {
    if (forOpen(piece.ticket.words)) world.end(piece.ticket, 'auction.remainder');
    else if (piece.price === null) world.becomeLimit(piece, price);
  }
}

export function open(world: World, venue: ListingMarket, forced = false, reference = world.spec.close): void {
  const price = call(world, venue, 'open', reference, forced);
  world.sessions.set(venue, price === 'outside' ? 'delayed' : 'continuous');
  if (venue === 'alpha') world.alphaChanged = false;
  if (price === 'outside') return;
  world.moment++;
  leaveOpening(world, venue, price ?? reference);
  if (venue === world.spec.listing && price === null) world.salesBeforeOpening = world.sales.length;
  if (venue === world.spec.listing && world.openingPrice === undefined) world.openingPrice = price;
  if (!world.isNewTsx(venue)) return;
  world.tsxJustOpened = true;
  const unfilled = price === null ? [] : [1, -1].flatMap((sign) => willing(world.at(venue, 'lit'), sign, price));
  for (const piece of ranked(unfilled, (p) => [-p.ticket.sign * p.price, p.time])) {
    world.arrival = world.last;
    sweep(world, piece, queue(world, piece.ticket, false, venue, piece.price));
    if (piece.left > 0 && piece.shown === 0) world.book(piece, 'lit');
  }
}

/** Returns false if TSX's close is extended instead. */
export function closingAuction(world: World): boolean {
  const venue = world.spec.listing;
  const isNew = world.isNewTsx(venue);
  const reference = world.ownLast.get(venue) ?? world.spec.close;
  const held = ['continuous', 'closing'].includes(world.phase(venue)) && !(isNew && world.spec.kind === 'etf');
  if (isNew && held && world.phase(venue) === 'continuous') pegLateLocs(world);
  const price = held ? call(world, venue, 'close', reference) : null;
  if (isNew && price === 'outside') return false;
  for (const piece of world.at(venue, 'moc'))
    world.end(piece.ticket, world.halt ? 'halt.regulatory' : 'auction.remainder');
  world.closingPrice = price === 'outside' ? reference : (price ?? reference);
  if (isNew) leaveOpening(world, venue, world.closingPrice);
  return true;
}

function printHeldCross(world: World, piece: Piece, price: number): void {
  const { request } = piece.ticket;
  const client = request.type === 'cross' && world.isSmall(piece.left, price) ? request.client : null;
  const sign = client === 'buy' ? 1 : -1;
  const spread = world.spread();
  if (!client) world.trade('omega', piece, piece, piece.left, price, 'cross');
  else if (spread) world.trade('omega', piece, piece, piece.left, lower(sign, price, improved(spread, sign)), 'cross');
  else world.end(piece.ticket, 'xcross.client', 'rejected');
}

function wakeOlbo(world: World, piece: Piece, cop: number): void {
  const { ticket } = piece;
  const far = world.best(other(ticket.sign));
  const price = far !== null && reaches(ticket.sign, cop, far) ? cop : (world.best(ticket.sign) ?? cop);
  piece.price = ticket.limit = lower(ticket.sign, price, ticket.limit);
  piece.spot = 'new';
  ticket.woken = true;
  world.arrival = world.last;
  enterBoardLots(world, piece);
}

export function followListingMarket(world: World): void {
  if (world.phase('omega') !== 'continuous') return;
  const held = (kind: string) => byTime(world.at('omega', 'held').filter((p) => p.ticket.request.kind === kind));
  const { openingPrice, closingPrice } = world;
  if (openingPrice === null) {
    for (const piece of [...held('x-cop'), ...held('olbo')]) world.end(piece.ticket, 'open.no-price');
  } else if (openingPrice !== undefined) {
    for (const piece of held('x-cop')) printHeldCross(world, piece, openingPrice);
    for (const piece of held('olbo')) wakeOlbo(world, piece, openingPrice);
  }
  if (closingPrice !== null) for (const piece of held('x-moc')) printHeldCross(world, piece, closingPrice);
}
