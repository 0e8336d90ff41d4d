import type { Lot } from '../../shared/market/lots.ts';
import type { BookSide, DarkOffset, OrderRequest } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { SymbolHalt } from '../../shared/market/quotes.ts';
import { ANONYMOUS_BROKER } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Venue } from '../../shared/market/venues.ts';
import type { SavedControls } from './controls/price-controls.ts';
import type { OddLotBan, SymbolState } from './symbol-state.ts';
import { byStamp, Order, type Part } from './orders/order.ts';
import type { SignalMemory } from './venues/signal.ts';
import type { SymbolMarket } from './symbol-market.ts';
import type { Timer } from './timers.ts';
import type { SavedVenue } from './venues/trading-venue.ts';

/** Saved days hold snapshots, so a new field is optional, and any other change needs a new number. */
export const SNAPSHOT_FORMAT = 1;

interface SavedPart {
  readonly lot: Lot;
  readonly venue: Venue;
  readonly place: Part['place'];
  readonly left: number;
  readonly shown: number;
  readonly price: Price | null;
  readonly stamp: number;
  readonly arrives: Time | null;
}

interface SavedOrder {
  readonly request: OrderRequest;
  readonly sequence: number;
  readonly entered: Time;
  readonly quantity: number;
  readonly filled: number;
  readonly limit: Price | null;
  readonly offset: DarkOffset | null;
  readonly amendedStop?: Price;
  /** By its venue's default. */
  readonly anonymous?: true;
  readonly activated: boolean;
  readonly steppedBack: boolean;
  readonly lastArrival: Time;
  readonly parts: readonly SavedPart[];
}

export interface SavedSymbol {
  readonly stamp: number;
  readonly last: Price;
  readonly volume: number;
  readonly dealer: number | null;
  /** The odd-lot bans. */
  readonly bars: readonly OddLotBan[];
  readonly opened: boolean;
  readonly openingPrice: Price | null;
  readonly closingPrice: Price | null;
  readonly halt?: SymbolHalt;
  readonly waitingStops?: SymbolState['waitingStops'];
  readonly controls?: SavedControls;
  /** Only those that the day has. */
  readonly venues: Readonly<Record<Venue, SavedVenue>>;
  readonly signals: Readonly<Record<BookSide, SignalMemory>>;
  readonly timers: readonly Timer[];
  readonly orders: readonly SavedOrder[];
}

function saveOrder(order: Order): SavedOrder {
  const { request, sequence, entered, quantity, filled, limit, offset, activated, steppedBack, lastArrival } = order;
  const parts = order.parts.map(({ lot, venue, place, left, shown, price, stamp, arrives }) => ({
    lot,
    venue,
    place,
    left,
    shown,
    price,
    stamp,
    arrives,
  }));
  const saved = { request, sequence, entered, quantity, filled, limit, offset, activated, steppedBack, lastArrival };
  const anonymous = order.instructions !== request.instructions;
  return {
    ...saved,
    parts,
    ...(order.amendedStop && { amendedStop: order.amendedStop }),
    ...(anonymous && { anonymous }),
  };
}

function loadOrder({ request, sequence, entered, parts, anonymous, ...fields }: SavedOrder): Order {
  const instructions = anonymous && { ...request.instructions, anonymous };
  const order = Object.assign(new Order(request, sequence, entered, instructions), fields);
  for (const { lot, left, venue, ...rest } of parts) Object.assign(order.addPart(lot, left, venue), rest);
  return order;
}

export function saveSymbol({ state, venues, signals }: SymbolMarket): SavedSymbol {
  const { stamp, dealer, bans, opened, openingPrice, closingPrice } = state;
  return {
    stamp,
    dealer,
    bars: bans,
    opened,
    openingPrice,
    closingPrice,
    ...(state.halt && { halt: state.halt, waitingStops: state.waitingStops }),
    ...(state.controls && { controls: state.controls.save() }),
    last: state.quote.last,
    volume: state.quote.volume,
    venues: Object.fromEntries(state.setup.venues.map((name) => [name, venues[name].save()])) as Record<
      Venue,
      SavedVenue
    >,
    signals: { bid: { ...signals.bid.memory }, ask: { ...signals.ask.memory } },
    timers: state.timers.save(),
    orders: state.workingOrders().map(saveOrder),
  };
}

/** Fills a newly made symbol market. Queues are rebuilt from the stamps. */
export function loadSymbol(market: SymbolMarket, saved: SavedSymbol, now: Time): void {
  const { state, venues, signals } = market;
  const { stamp, dealer, bars, opened, openingPrice, closingPrice } = saved;
  Object.assign(state, { now, stamp, dealer, bans: bars, opened, openingPrice, closingPrice });
  state.halt = saved.halt ?? null;
  state.waitingStops = saved.waitingStops ?? [];
  if (saved.controls) state.controls?.load(saved.controls);
  state.quote.last = saved.last;
  state.quote.volume = saved.volume;
  state.timers.load(saved.timers);
  signals.bid.memory = { ...saved.signals.bid };
  signals.ask.memory = { ...saved.signals.ask };
  const orders = saved.orders.map(loadOrder);
  for (const order of orders) state.orders.add(order);
  for (const part of orders.flatMap((order) => order.parts).sort(byStamp)) venues[part.venue].addToBook(part);
  for (const name of state.setup.venues) venues[name].load(saved.venues[name]);
  state.quote.revision++;
  market.published = state.quote.nbbo;
}

/** The symbol as one broker may know it: its own orders whole, and of the others only what is displayed. */
export function seenBy(broker: number, saved: SavedSymbol): SavedSymbol {
  const orders = saved.orders.flatMap((order): SavedOrder[] => {
    if (order.request.broker === broker) return [order];
    const { request } = order;
    const shown = order.parts.filter((part) => part.shown > 0 && part.price !== null);
    if (request.type === 'cross' || shown.length === 0) return [];
    const anonymous = order.anonymous ?? request.instructions.anonymous;
    const displayed: OrderRequest = {
      ...request,
      kind: 'regular',
      side: request.side === 'buy' ? 'buy' : 'sell',
      broker: anonymous ? ANONYMOUS_BROKER : request.broker,
      instructions: anonymous ? { anonymous } : {},
    };
    const parts = shown.map((part) => ({ ...part, left: part.shown }));
    return [{ ...order, request: displayed, steppedBack: false, parts }];
  });
  const own = new Set(orders.filter((order) => order.request.broker === broker).map((order) => order.request.id));
  const timers = saved.timers.filter(({ task }) => task.kind !== 'request' || own.has(task.command.id));
  return { ...saved, orders, timers, waitingStops: saved.waitingStops?.filter(({ id }) => own.has(id)) };
}
