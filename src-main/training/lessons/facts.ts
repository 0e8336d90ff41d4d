import { concerns, type MarketEvent, type Refused, type Rejected, type Trade } from '../../../shared/market/events.ts';
import { wordsOf } from '../../../shared/market/order-words.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Attempt, OwnQuote } from './attempt.ts';

/** An order, a fill or a working part, as a condition's filters see it. */
export interface Fact {
  readonly traits: readonly string[];
  readonly quantity: number;
  readonly price: Price | null;
  readonly time: Time;
}

/** What the learner did, from the market's events. */
export interface Facts {
  /** As last amended. An order that was taken back before anything traded is forgotten. */
  readonly orders: readonly (Fact & { readonly id: string; readonly life: readonly MarketEvent[] })[];
  readonly fills: readonly Fact[];
  readonly working: readonly Fact[];
  readonly rejected: readonly (Fact & { readonly event: Rejected | Refused })[];
  readonly quotes: readonly OwnQuote[];
  readonly tradedWithSelf: boolean;
}

export function sideOf(request: OrderRequest): 'buy' | 'sell' | 'cross' {
  return request.type === 'cross' ? 'cross' : request.side === 'buy' ? 'buy' : 'sell';
}

function factOf(request: OrderRequest, time: Time, boardLot: number): Fact {
  const { kind, venue, account, quantity, price, instructions } = request;
  const { offset = 50, comp = 'sdl', opr = 'route', post } = instructions;
  const traits = [
    ...[sideOf(request), kind, `to=${venue}`, `account=${account}`, `opr=${opr}`, ...wordsOf(instructions)],
    price === null ? 'market' : 'limit',
    quantity < boardLot ? 'odd' : quantity % boardLot === 0 ? 'board' : 'mixed',
    ...(kind === 'dark' ? [`offset=${offset}`, `comp=${comp}`] : []),
    ...(post ? [`post=${post}`] : []),
    ...(request.type === 'cross' && request.client ? [`client=${request.client}`] : []),
  ];
  return { traits, quantity, price, time };
}

function traitsOf({ venue, rule, mark, price, nbbo }: Trade): string[] {
  const outside = price < (nbbo.bid ?? price) || price > (nbbo.ask ?? price);
  return [
    `on=${venue}`,
    `rule=${rule}`,
    ...(mark === 'open' || mark === 'close' ? ['auction'] : []),
    ...(outside ? ['outside-nbbo'] : []),
  ];
}

function amendedBy(request: OrderRequest, event: MarketEvent): OrderRequest {
  if (event.type !== 'amended') return request;
  const instructions = { ...request.instructions, ...(event.offset && { offset: event.offset }) };
  return { ...request, quantity: event.quantity, price: event.price, instructions };
}

export function factsOf(
  { events, market, quotes }: Pick<Attempt, 'events' | 'market' | 'quotes'>,
  member: number,
): Facts {
  const entries = events.flatMap((event) =>
    (event.type === 'accepted' || event.type === 'rejected') && event.request.broker === member ? [event] : [],
  );
  const own = new Set<string | null>(entries.map(({ id }) => id));
  const trades = events.filter((event) => event.type === 'trade');
  const isOwnTrade = (event: MarketEvent): boolean =>
    event.type === 'trade' && (own.has(event.buyer.id) || own.has(event.seller.id));
  const facts = { orders: [] as Facts['orders'][number][], fills: [] as Fact[], working: [] as Fact[] };
  const rejected: Facts['rejected'][number][] = [];

  for (const entry of entries) {
    const { id, symbol, time } = entry;
    const life = events.filter((event) => concerns(event, id));
    const order = factOf(life.reduce(amendedBy, entry.request), time, market.view(symbol).boardLot);
    const also = (...traits: string[]): Fact => ({ ...order, traits: [...order.traits, ...traits] });
    if (entry.type === 'rejected') {
      rejected.push({ ...also(`rule=${entry.rule}`), event: entry });
      continue;
    }
    for (const event of life) {
      if (event.type === 'refused') rejected.push({ ...also(`rule=${event.rule}`), event });
      if (event.type !== 'trade') continue;
      const { traits } = also(...traitsOf(event));
      facts.fills.push({ traits, quantity: event.quantity, price: event.price, time: event.time });
    }
    for (const { venue, quantity, price } of market.standing(symbol, id)?.parts ?? [])
      facts.working.push({ ...also(`on=${venue}`), quantity, price });
    const end = life.findLast(({ type }) => type === 'cancelled');
    const takenBack =
      end?.rule === 'order.cancel' && !events.slice(events.indexOf(entry), events.indexOf(end)).some(isOwnTrade);
    if (!takenBack) facts.orders.push({ ...also(...life.map(({ rule }) => `rule=${rule}`)), id, life });
  }
  const tradedWithSelf = trades.some(
    ({ buyer, seller }) => buyer.id !== seller.id && own.has(buyer.id) && own.has(seller.id),
  );
  return { ...facts, rejected, quotes, tradedWithSelf };
}
