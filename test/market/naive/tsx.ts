// TSX's auctions under `tsx-2024`.
import { calculatedPrice, willing } from './auctions.ts';
import { cautious, lower, namedAlike, ranked, tick, timeOf, total, type Piece, type World } from './world.ts';

const lastSale = (world: World) => world.ownLast.get('tsx') ?? world.spec.close;

function referenceOf(world: World): number {
  const [bid, ask] = [world.ownBest('tsx', 1), world.ownBest('tsx', -1)];
  return bid !== null && ask !== null ? (bid + ask) / 2 : lastSale(world);
}

function pegged({ ticket: { sign, sentAt }, price }: Piece, reference: number) {
  return sentAt < timeOf('15:56') ? price : lower(sign, cautious(sign, reference), price);
}

export function pegLateLocs(world: World): void {
  const reference = referenceOf(world);
  for (const piece of world.at('tsx', 'moc')) piece.price = pegged(piece, reference);
}

export function publishImbalance(world: World, extension: boolean): void {
  const reference = extension ? lastSale(world) : referenceOf(world);
  const closing = world.at('tsx', 'moc').filter((piece) => !piece.odd);
  const priced = closing.map((piece) => ({ ...piece, price: extension ? piece.price : pegged(piece, reference) }));
  const [bids, asks] = [total(willing(closing, 1, reference)), total(willing(closing, -1, reference))];
  const market = closing.reduce((sum, { price, ticket, left }) => sum + (price === null ? ticket.sign * left : 0), 0);
  const [near, far] = [[...priced, ...world.at('tsx', 'lit')], priced].map((each) =>
    calculatedPrice(each, lastSale(world)),
  );
  const text = [world.now, reference, Math.min(bids, asks), bids - asks, market, near, far].join();
  world.imbalance = { text, sign: Math.sign(bids - asks) };
}

/** Whether a closing price is within five ticks or 3% of the last sale, and of the average of the last 20 minutes. */
export function closeFits(world: World, price: number): boolean {
  const late = world.sales.filter((sale) => sale.venue === 'tsx' && sale.time >= timeOf('15:40'));
  return [[{ price: lastSale(world), quantity: 1 }], late].every((sales) => {
    const shares = sales.reduce((sum, sale) => sum + sale.quantity, 0);
    const value = sales.reduce((sum, sale) => sum + sale.quantity * sale.price, 0);
    const toward = price * shares > value ? -1 : 1;
    let back = price;
    for (let ticks = 0; ticks < 5; ticks++) back = tick(back, toward);
    return toward * (back * shares - value) >= 0 || 100 * Math.abs(price * shares - value) <= 3 * value;
  });
}

/** Who trades with whom, and how much, under `tsx.opening` and `moc.close`. */
export function tsxPairs(pieces: readonly Piece[], price: number, mark: 'open' | 'close') {
  const [bids, asks] = ([1, -1] as const).map((sign) =>
    ranked(willing(pieces, sign, price), (p) => [p.price !== null, -sign * (p.price ?? 0), p.time]).map((piece) => ({
      piece,
      left: piece.left,
      shown: piece.spot === 'moc' ? piece.left : piece.shown,
    })),
  );
  const found: { buy: Piece; sell: Piece; quantity: number }[] = [];
  const pair = (a, b, quantity: number) => {
    if (quantity <= 0) return;
    for (const each of [a, b])
      Object.assign(each, { left: each.left - quantity, shown: Math.max(0, each.shown - quantity) });
    const [buy, sell] = a.piece.ticket.sign === 1 ? [a.piece, b.piece] : [b.piece, a.piece];
    found.push({ buy, sell, quantity });
  };
  const alike = (a, b) => namedAlike(a.piece.ticket, b.piece.ticket);
  const isMarket = ({ piece }) => piece.price === null;

  const markets = (side) => (mark === 'close' ? side.filter(isMarket) : []);
  const limits = (side) => side.filter((each) => !isMarket(each));
  for (const [takers, others] of [
    [markets(bids), markets(asks)],
    [markets(bids), limits(asks)],
    [markets(asks), limits(bids)],
  ])
    for (const own of [true, false])
      for (const a of takers) for (const b of others) if (!own || alike(a, b)) pair(a, b, Math.min(a.left, b.left));

  const [taken, others] = total(bids) >= total(asks) ? [bids, asks] : [asks, bids];
  for (const volume of ['shown', 'left']) {
    for (const a of taken) {
      const atPrice = (b) => b.piece.price === price;
      for (const b of ranked(others, (each) => [atPrice(each), !alike(a, each), each.piece.time]))
        pair(a, b, Math.min(a[volume], b.shown));
      for (const b of ranked(others, (each) => [atPrice(each), each.piece.time]))
        pair(a, b, Math.min(a[volume], b.left));
    }
  }
  return found;
}
