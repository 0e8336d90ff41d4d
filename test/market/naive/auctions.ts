import type { ListingMarket } from '../../../shared/market/venues.ts';
import { improved } from './dark.ts';
import { cancelsOldest, enterBoardLots } from './lit.ts';
import { byTime, lower, other, ranked, reaches, tick, total, twins } from './world.ts';
import type { Limit, Piece, Sign, World } from './world.ts';

const willing = (pieces: readonly Piece[], sign: Sign, price: number) =>
  pieces.filter((piece) => piece.ticket.sign === sign && reaches(sign, piece.price, price));

/** Tries every valid price from below the lowest limit to above the highest. */
function calculatedPrice(pieces: readonly Piece[], reference: number): Limit {
  const named = [reference, ...pieces.flatMap((piece) => piece.price ?? [])];
  const highest = tick(Math.max(...named), 1);
  const rows = [];
  for (let price = tick(Math.min(...named), -1) || tick(0, 1); price <= highest; price = tick(price, 1)) {
    const [bids, asks] = [total(willing(pieces, 1, price)), total(willing(pieces, -1, price))];
    rows.push({ price, volume: Math.min(bids, asks), imbalance: Math.abs(bids - asks) });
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

function call(world: World, venue: ListingMarket, mark: 'open' | 'close', reference: number, forced = false) {
  for (;;) {
    const pieces = [...world.at(venue, 'lit'), ...(mark === 'close' ? world.at(venue, 'moc') : [])];
    const price = calculatedPrice(pieces, reference);
    if (price === null) return null;
    if (venue === 'alpha' && !forced && !fitsBands(world, price, reference, mark === 'open')) return 'outside';
    const found = pairs(world, pieces, price);
    const clash = found.find(({ buy, sell }) => twins(buy.ticket, sell.ticket));
    const [older, newer] = clash ? byTime([clash.buy, clash.sell]) : [];
    if (older && newer) {
      world.end((cancelsOldest(newer.ticket) ? older : newer).ticket, 'lit.self-trade');
      continue;
    }
    for (const { buy, sell, quantity } of found) world.trade(venue, buy, sell, quantity, price, mark);
    for (const piece of world.at(venue, 'lit')) if (piece.shown === 0) world.book(piece, 'lit');
    for (const piece of byTime(world.at(venue, 'olob'))) {
      if (reaches(piece.ticket.sign, piece.price, price)) world.dealerFills(piece, price);
    }
    return price;
  }
}

export function open(world: World, venue: ListingMarket, forced = false): void {
  const price = call(world, venue, 'open', world.spec.close, forced);
  world.sessions.set(venue, price === 'outside' ? 'delayed' : 'continuous');
  world.alphaChanged = false;
  if (price === 'outside') return;
  world.moment++;
  for (const piece of [...byTime(world.at(venue, 'lit')), ...world.at(venue, 'olob')]) {
    const { duration } = piece.ticket.words;
    if (duration === 'moo' || duration === 'loo') world.end(piece.ticket, 'auction.remainder');
    else if (piece.price === null) world.becomeLimit(piece, price ?? world.spec.close);
  }
  if (venue === world.spec.listing) world.openingPrice = price;
}

export function closingAuction(world: World): void {
  const venue = world.spec.listing;
  const reference = world.ownLast.get(venue) ?? world.spec.close;
  const price = ['continuous', 'closing'].includes(world.phase(venue)) ? call(world, venue, 'close', reference) : null;
  for (const piece of world.at(venue, 'moc')) world.end(piece.ticket, 'auction.remainder');
  world.closingPrice = price === 'outside' ? reference : (price ?? reference);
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
