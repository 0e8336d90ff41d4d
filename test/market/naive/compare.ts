import { deepStrictEqual } from 'node:assert';
import { Blotter } from '../../../shared/accounts/blotter.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import type { ClosingImbalance } from '../../../shared/market/quotes.ts';
import { LIT_VENUES, VENUES } from '../../../shared/market/venues.ts';
import { Market } from '../../../src-main/market/market.ts';
import { stepsOf, take, type Day } from '../days.ts';
import { darkPrice, drkPrice } from './dark.ts';
import { NaiveMarket } from './market.ts';
import { ranked, type Piece, type World } from './world.ts';

function tapeOf(event: MarketEvent): string[] {
  if (event.type === 'refused') return [`refused ${event.id} ${event.rule}`];
  if (event.type !== 'trade') return [];
  const { venue, quantity, price, buyer, seller, mark, suppressed } = event;
  return [
    `${venue} ${quantity} @ ${price} ${buyer.id ?? 'dealer'}/${seller.id ?? 'dealer'} ${mark ?? ''}`.trim() +
      (suppressed ? ' suppressed' : ''),
  ];
}

const BOOKS = [
  ...LIT_VENUES.map((venue) => [venue, 'board'] as const),
  ['omega', 'odd'] as const,
  ['tsx', 'odd'] as const,
];

function imbalanceOf(published: ClosingImbalance | null): string {
  if (!published) return '';
  const { time, reference, paired, near, far, ...rest } = published;
  const signed = (shares: number, side: string | null) => (side === 'ask' ? -shares : shares);
  return [
    time,
    reference,
    paired,
    signed(rest.imbalance, rest.imbalanceSide),
    signed(rest.marketImbalance, rest.marketImbalanceSide),
    near,
    far,
  ].join();
}

function realState(market: Market, blotter: Blotter, events: readonly MarketEvent[]): string[] {
  const view = market.view('XYZ');
  const finished = events.flatMap((event) => blotter.apply(event)).filter((order) => !isWorking(order.status));
  return [
    ...events.flatMap(tapeOf),
    ...finished.map(({ request, filled, status, rule }) => `${request.id} ${filled} ${status} ${rule}`).sort(),
    ...market.workingOrders('XYZ').flatMap(({ request, filled, parts }) =>
      parts.map(({ venue, place, quantity, price }) => {
        const spot = place === 'extended' ? 'lit' : place;
        return `${request.id} ${filled} ${venue} ${spot} ${quantity} ${place === 'attached' ? '' : price}`;
      }),
    ),
    ...BOOKS.flatMap(([venue, lot]) =>
      [...view.orders(venue, 'bid', lot), ...view.orders(venue, 'ask', lot)].map(
        ({ id, broker, size, price }) => `${venue} ${id} ${broker} ${size}@${price}`,
      ),
    ),
    `${view.nbbo.bid} x ${view.nbbo.ask} last ${view.last} ${view.signal('bid').on} ${view.signal('ask').on}`,
    VENUES.map((venue) => view.phase(venue)).join(),
    `${view.level1().closingPrice} ${imbalanceOf(view.imbalance)}`,
  ];
}

function priceNow(world: World, { spot, ticket, price }: Piece) {
  if (spot !== 'dark' && spot !== 'drk' && spot !== 'midpoint') return spot === 'attached' ? '' : price;
  const spread = world.spread();
  return spread && (spot === 'dark' ? darkPrice : drkPrice)(ticket, spread);
}

function naiveState(world: World): string[] {
  const tickets = [...world.tickets.values()];
  const finished = tickets.filter((ticket) => world.piecesOf(ticket).length === 0);
  for (const { request } of finished) world.tickets.delete(request.id);
  return [
    ...world.tape.splice(0),
    ...finished
      .map(
        ({ request, filled, quantity, ending }) =>
          `${request.id} ${filled} ${filled < quantity ? ending : 'filled null'}`,
      )
      .sort(),
    ...tickets.flatMap((ticket) =>
      world
        .piecesOf(ticket)
        .map((p) => `${ticket.request.id} ${ticket.filled} ${p.venue} ${p.spot} ${p.left} ${priceNow(world, p)}`),
    ),
    ...BOOKS.flatMap(([venue, lot]) =>
      ranked(
        world.at(venue, lot === 'odd' ? `${venue}-odd` : 'lit').filter((piece) => piece.price !== null),
        ({ ticket, price, time }) => [-ticket.sign, -ticket.sign * (price ?? 0), time],
      ).map(
        ({ ticket: { request, words }, shown, price }) =>
          `${venue} ${request.id} ${words.anonymous ? 1 : request.broker} ${shown}@${price}`,
      ),
    ),
    `${world.best(1)} x ${world.best(-1)} last ${world.last} ${world.signalOn.has(1)} ${world.signalOn.has(-1)}`,
    VENUES.map((venue) => world.phase(venue)).join(),
    `${world.closingPrice} ${world.imbalance?.text ?? ''}`,
  ];
}

export function compare(day: Day): void {
  const { settings, symbols } = day.setup;
  const setup = { ...day.setup, settings: { ...settings, 'random-delay-max-ms': settings['random-delay-min-ms'] } };
  const [market, naive, blotter] = [new Market(setup), new NaiveMarket(setup, symbols[0]), new Blotter()];
  for (const step of stepsOf(day)) {
    const real = realState(market, blotter, take(market, step));
    take(naive, step);
    const plain = naiveState(naive.world);
    deepStrictEqual(real, plain);
  }
}
