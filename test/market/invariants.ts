// What must hold after every step of any day, judged from the events and the public views alone.
import { deepStrictEqual, equal, ok } from 'node:assert/strict';
import { Blotter } from '../../shared/accounts/blotter.ts';
import type { Command } from '../../shared/market/commands.ts';
import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import { isOnClose, isWorking } from '../../shared/market/orders.ts';
import { ceilToTick, isOnTick } from '../../shared/market/price.ts';
import { LIT_VENUES, VENUES } from '../../shared/market/venues.ts';
import { Market } from '../../src-main/market/market.ts';
import { stepsOf, take, type Day } from './days.ts';

const SIDES = ['bid', 'ask'] as const;

interface Step {
  readonly market: Market;
  readonly blotter: Blotter;
  readonly command: Command | null;
  readonly events: readonly MarketEvent[];
}

/** Runs a day. Whatever `before` reads ahead of a step is handed to `after`. */
function eachStep<Seen>(day: Day, after: (step: Step, seen: Seen) => void, before?: (market: Market) => Seen): Step {
  const state = { market: new Market(day.setup), blotter: new Blotter(), command: null, events: [] };
  for (const step of stepsOf(day)) {
    const seen = before?.(state.market);
    const events = take(state.market, step);
    for (const event of events) state.blotter.apply(event);
    after({ ...state, command: typeof step === 'number' ? null : step, events }, seen as Seen);
  }
  return state;
}

const tradesIn = (events: readonly MarketEvent[]) => events.filter((event) => event.type === 'trade');
const idsIn = ({ buyer, seller }: Trade) => new Set([buyer.id, seller.id].filter((id) => id !== null));

export function sharesAreConserved(day: Day): void {
  const left = new Map<string, number>();
  const filled = new Map<string, number>();
  const add = (map: Map<string, number>, id: string, shares: number) => map.set(id, (map.get(id) ?? 0) + shares);
  eachStep(day, ({ market, events }) => {
    for (const event of events) {
      if (event.type === 'accepted') left.set(event.id, event.request.quantity);
      else if (event.type === 'rejected') left.set(event.id, 0);
      else if (event.type === 'cancelled' || event.type === 'expired') add(left, event.id, -event.quantity);
      else if (event.type === 'amended') {
        ok(event.left + (filled.get(event.id) ?? 0) <= event.quantity);
        left.set(event.id, event.left);
      } else if (event.type === 'trade') {
        ok(Number.isInteger(event.quantity) && event.quantity > 0);
        for (const id of idsIn(event)) {
          add(filled, id, event.quantity);
          equal(add(left, id, -event.quantity).get(id), (id === event.buyer.id ? event.buyer : event.seller).left);
        }
      }
    }
    const working = market.workingOrders('XYZ').map((order) => [order.request.id, order.left]);
    deepStrictEqual(
      working,
      [...left].filter(([, shares]) => shares !== 0),
    );
  });
  ok(
    [...left.values()].every((shares) => shares === 0),
    'an order outlived the day',
  );
}

export function noFillIsBeyondItsLimit(day: Day): void {
  const limits = new Map<string, number | null>();
  const asked = new Map<string, Command[]>();
  eachStep(day, ({ command, events }) => {
    if (command?.type === 'amend') asked.set(command.id, [...(asked.get(command.id) ?? []), command]);
    for (const event of events) {
      if (event.type === 'accepted') limits.set(event.id, event.request.price);
      const answers = event.type === 'amended' || (event.type === 'refused' && event.request === 'amend');
      if (answers) {
        // A request that is refused as it is sent is the latest; one that arrives is the earliest.
        const answered = command ? asked.get(event.id)?.pop() : asked.get(event.id)?.shift();
        if (event.type === 'amended') limits.set(event.id, answered?.price ?? limits.get(event.id));
      }
      if (event.type !== 'trade') continue;
      ok(event.price <= (limits.get(event.buyer.id) ?? Infinity), 'a buyer paid too much');
      ok(event.price >= (limits.get(event.seller.id) ?? 0), 'a seller got too little');
    }
  });
}

export function noContinuousBookIsCrossed(day: Day): void {
  eachStep(day, ({ market }) => {
    const view = market.view('XYZ');
    for (const venue of LIT_VENUES.filter((each) => ['continuous', 'extended'].includes(view.phase(each)))) {
      for (const lot of ['board', 'odd'] as const) {
        const [bids, asks] = SIDES.map((side) => view.depth(venue, side, lot));
        const [bid, ask] = [bids[0]?.price ?? 0, asks[0]?.price ?? Infinity];
        // TSX's odd lots meet only their own size, and after its close orders meet only at one price.
        const one = venue === 'tsx' && view.phase(venue) === 'extended' && ceilToTick(view.level1().closingPrice);
        ok((venue === 'tsx' && lot === 'odd') || (one ? bid < one || ask > one : bid < ask), `${venue} is crossed`);
        ok([...bids, ...asks].every(({ price, size }) => isOnTick(price) && size > 0));
      }
    }
  });
}

/** The quotes are read before the step, and then worn down by the step's own events. */
export function onlyDirectedOrdersTradeThrough(day: Day): void {
  const quotesIn = (market: Market) => {
    const view = market.view('XYZ');
    const counted = view.venues().filter((status) => status.protected && status.phase === 'continuous');
    return counted.flatMap(({ venue }) =>
      SIDES.flatMap((side) => view.orders(venue, side).map((row) => ({ ...row, side }))),
    );
  };
  const check = ({ market, blotter, events }: Step, quotes: ReturnType<typeof quotesIn>) => {
    const inExtended = ({ venue, time }: Trade) =>
      time >= (market.view('XYZ').traits(venue).extendedHours?.from ?? Infinity);
    // Whether the latest displayed trade was one that TSX's opening left to do.
    let opened = false;
    for (const event of events) {
      if (event.type === 'trade' && event.rule !== 'lit.iceberg') opened = event.rule === 'tsx.opening';
      const gone = (row: (typeof quotes)[number]) =>
        event.type === 'phase'
          ? row.venue === event.venue
          : ['cancelled', 'expired', 'amended', 'repriced'].includes(event.type) && row.id === event.id;
      quotes = quotes.filter((row) => !gone(row));
      if (event.type !== 'trade' || event.mark === 'odd') continue;
      for (const row of quotes) if (idsIn(event).has(row.id)) row.size -= event.quantity;
      const lit = LIT_VENUES.includes(event.venue);
      const unchecked =
        ['tsx.extended', 'extended.price', 'tsx.opening'].includes(event.rule) ||
        (event.rule === 'lit.iceberg' && (opened || inExtended(event)));
      if (!lit || unchecked || !event.taker || blotter.get(event[event.taker].id)?.request.instructions.opr === 'dao')
        continue;
      const better = (row: (typeof quotes)[number]) =>
        event.taker === 'buyer'
          ? row.side === 'ask' && row.price < event.price
          : row.side === 'bid' && row.price > event.price;
      deepStrictEqual(
        quotes.filter((row) => row.size > 0 && better(row)),
        [],
      );
    }
  };
  eachStep(day, check, quotesIn);
}

export function oddLotsNeverMoveLevel1(day: Day): void {
  const level1 = (market: Market) => market.view('XYZ').level1();
  const check = ({ market, blotter, command, events }: Step, before: ReturnType<typeof level1>) => {
    const { boardLot, last, volume, bidSize, askSize } = level1(market);
    const boardTrades = tradesIn(events).filter((trade) => trade.quantity >= boardLot);
    if (boardTrades.length === 0) deepStrictEqual([last, volume], [before.last, before.volume]);
    equal(bidSize % boardLot || askSize % boardLot, 0);
    // Self-trade management can make an odd lot cancel a mixed one, board lots and all.
    const odd = command?.type === 'order' && command.quantity < boardLot && blotter.get(command.id);
    if (odd && !events.some((event) => event.rule === 'lit.self-trade')) deepStrictEqual(level1(market), before);
  };
  eachStep(day, check, level1);
}

export function darkTradesAreInsideTheNbbo(day: Day): void {
  const check = ({ command, events }: Step, before: Trade['nbbo']) => {
    for (const { venue, price, nbbo, rule } of tradesIn(events)) {
      // An SDL order trades before anything can move the quote, so its trades must tell the one that stood.
      if (command?.kind === 'sdl' && venue === 'intraspread' && events[1]?.nbbo === nbbo) deepStrictEqual(nbbo, before);
      const { bid, ask } = nbbo;
      if (venue === 'intraspread') ok(bid !== null && bid < price && price < ask);
      if (rule === 'lit.midpoint') ok(bid !== null && bid < ask && 2 * price === bid + ask);
      if (venue === 'alpha-drk') ok(bid !== null && bid < ask && bid <= price && price <= ask);
    }
  };
  eachStep(day, check, (market) => market.view('XYZ').nbbo);
}

export function nothingHiddenIsPublic(day: Day): void {
  eachStep(day, ({ market }) => {
    const view = market.view('XYZ');
    const orders = new Map(market.workingOrders('XYZ').map((order) => [order.request.id, order]));
    const rows = VENUES.flatMap((venue) =>
      SIDES.flatMap((side) =>
        (['board', 'odd'] as const).flatMap((lot) => {
          const found = view.orders(venue, side, lot);
          const sum = (list: readonly { size: number }[]) => list.reduce((shares, { size }) => shares + size, 0);
          equal(sum(view.depth(venue, side, lot)), sum(found));
          return found.map((row) => ({ ...row, side, lot }));
        }),
      ),
    );
    for (const { id, venue, lot, size, broker } of rows) {
      const { request, status, left } = orders.get(id);
      const { show = Infinity, anonymous, duration } = request.instructions;
      ok(request.type === 'order' && status !== 'held' && !isOnClose(duration) && LIT_VENUES.includes(venue));
      ok(request.kind !== 'mid-peg');
      ok(
        lot === 'board'
          ? size % view.boardLot === 0 && size <= Math.min(show, left)
          : venue === 'omega' || venue === 'tsx',
      );
      const byDefault =
        request.venue === 'omega' && day.setup.rules.switches['omega-2024'] && !request.instructions.attributed;
      equal(broker, anonymous || byDefault ? 1 : request.broker);
    }
    const counted = view.venues().flatMap((each) => (each.protected && each.phase === 'continuous' ? each.venue : []));
    const level1 = view.level1();
    for (const side of SIDES) {
      const quoted = rows.filter((row) => row.side === side && row.lot === 'board' && counted.includes(row.venue));
      const best = quoted.length === 0 ? null : Math[side === 'bid' ? 'max' : 'min'](...quoted.map((row) => row.price));
      const size = quoted.reduce((shares, row) => shares + (row.price === best ? row.size : 0), 0);
      deepStrictEqual([level1[side], level1[`${side}Size`]], [best, size]);
    }
  });
}

/** From a halt's first event until its reopening auction, or until a venue resumes. */
export function nothingTradesInAHalt(day: Day): void {
  let halted = false;
  eachStep(day, ({ market, events }) => {
    for (const event of events) {
      if (event.type === 'phase' && event.halt) halted = true;
      else if ((event.type === 'phase' || event.type === 'auction') && event.rule === 'halt.regulatory') halted = false;
      ok(!halted || event.type !== 'trade', 'something traded in a halt');
    }
    const view = market.view('XYZ');
    halted = view.halt !== null;
    if (halted) ok(view.venues().every(({ phase }) => phase === 'halted' || phase === 'closed'));
  });
}

export function fillOrKillIsWhole(day: Day): void {
  eachStep(day, ({ market, blotter, command, events }) => {
    const { boardLot } = market.view('XYZ');
    for (const id of new Set(
      events.flatMap((event) => (event.type === 'trade' ? [...idsIn(event)] : (event.id ?? []))),
    )) {
      const order = blotter.get(id);
      const duration = order?.request.instructions.duration;
      if (!order || (duration !== 'fok' && duration !== 'aon')) continue;
      ok(order.filled === 0 || order.filled === order.quantity, `${id} was filled in part`);
      ok(order.status !== 'open' || (duration === 'aon' && order.left < boardLot), `${id} rests`);
      if (order.rule !== 'lit.fok' || command?.type !== 'order' || command.id !== id) continue;
      ok(!events.some((event) => event.type === 'cancelled' && event.id !== id), `${id} cancelled another order`);
    }
  });
}

export function aRefusalChangesNothing(day: Day): void {
  // The twin is never sent what was refused.
  const [market, twin] = [new Market(day.setup), new Market(day.setup)];
  for (const step of stepsOf(day)) {
    const events = take(market, step);
    if (typeof step === 'number' || !['refused', 'rejected'].includes(events[0]?.type)) take(twin, step);
    else deepStrictEqual([events.length, JSON.stringify(market.snapshot())], [1, JSON.stringify(twin.snapshot())]);
  }
}

export function blotterAgreesWithTheMarket(day: Day): void {
  eachStep(day, ({ market, blotter }) => {
    const brief = ({ request, status, quantity, filled, left }) =>
      `${request.id} ${status} ${quantity} ${filled} ${left}`;
    const working = [...blotter.all()].filter((order) => isWorking(order.status));
    deepStrictEqual(working.map(brief), market.workingOrders('XYZ').map(brief));
    for (const order of working) equal(brief(market.standing('XYZ', order.request.id)), brief(order));
  });
}

/** Every published quote is the true one, and no event comes before its time. */
export function eventsTellTheQuoteInOrder(day: Day): void {
  let [time, nbbo] = [0, { bid: null, ask: null }];
  eachStep(day, ({ market, events }) => {
    for (const event of events) {
      ok(event.time >= time && event.time <= market.time);
      time = event.time;
      if (event.type === 'quote') nbbo = event.nbbo;
    }
    deepStrictEqual(nbbo, market.view('XYZ').nbbo);
    ok(market.nextDue > market.time);
  });
}
