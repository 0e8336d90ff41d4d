import type { Halt } from '../../shared/market/commands.ts';
import { bookSideOf, type BookSide } from '../../shared/market/orders.ts';
import { tickAbove, tickBelow, type Price } from '../../shared/market/price.ts';
import type { Standing } from '../../shared/market/standing.ts';
import { exchangeOf, HOME_OF, isDarkVenue, isLitVenue, type Venue } from '../../shared/market/venues.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { requeuedBy } from '../explain/resting-order.ts';
import { replayOf, type Subject } from '../explain/subject.ts';
import type { Market } from '../market/market.ts';
import type { Step } from '../market/replay.ts';
import { delayedMarket } from './delayed-opening.ts';
import { idsAhead, quotingIds, type KeyStep } from './key-steps.ts';

/** Another working order, which the case may need a stand-in for. */
export interface OtherOrder {
  readonly standing: Standing;
  /** The step in which it last joined a queue; null if that was before the replay began. */
  readonly since: Step | null;
  /** Whether the key step is thought to need it. */
  readonly essential: boolean;
}

/** The market just before a key step. */
export interface MarketState {
  readonly keyStep: KeyStep;
  readonly own: Standing | null;
  readonly others: readonly OtherOrder[];
  readonly signals: Readonly<Record<BookSide, boolean>>;
  readonly halted: readonly Halt['venue'][];
  /** The market whose opening is delayed. */
  readonly delayed: Venue | null;
  readonly last: Price;
  readonly closingPrice: Price | null;
  readonly dealer: number | null;
}

const MOST_HIDDEN = 6;

function hiddenIds({ request }: Subject, orders: readonly Standing[]): string[] {
  const retail = request.venue === 'smart' && request.account === 'retail';
  const venue = retail ? HOME_OF.sdl : request.venue;
  if (!isDarkVenue(venue)) return [];
  const facing = ({ request: other, parts }: Standing): boolean =>
    request.type === 'order' &&
    other.type === 'order' &&
    parts[0]?.venue === venue &&
    parts[0].place !== 'transit' &&
    bookSideOf(other.side) !== bookSideOf(request.side);
  return orders
    .filter(facing)
    .slice(0, MOST_HIDDEN)
    .map((order) => order.request.id);
}

/** An auction's price also depends on the orders next to it that did not trade. */
function bordersAuction({ auctions }: KeyStep, { parts }: Standing): boolean {
  return auctions.some(({ venue, price }) =>
    parts.some(
      (part) =>
        part.venue === venue &&
        price !== null &&
        part.price !== null &&
        part.price >= tickBelow(price) &&
        part.price <= tickAbove(price),
    ),
  );
}

function stateOf(subject: Subject, market: Market, keyStep: KeyStep, since: ReadonlyMap<string, Step>): MarketState {
  const { id, symbol } = subject.request;
  const view = market.view(symbol);
  // The order that stands for merged fills must meet nobody else, and needs quotes only where they set its price.
  const alone = keyStep.kind === 'merged' && keyStep.taken.every(({ venue }) => isLitVenue(venue));
  const orders = market.workingOrders(symbol, (request) => !alone || request.id === id);
  const thorough = keyStep.kind === 'entry' || keyStep.kind === 'end';
  const wanted = new Set([
    ...keyStep.ids,
    ...quotingIds(view, id, thorough),
    ...(keyStep.kind === 'end' ? idsAhead(view, id) : []),
    ...(thorough ? hiddenIds(subject, orders) : []),
  ]);
  return {
    keyStep,
    own: orders.find((order) => order.request.id === id) ?? null,
    others: orders
      .filter((order) => order.request.id !== id)
      .map((standing) => ({
        standing,
        since: since.get(standing.request.id) ?? null,
        essential: wanted.has(standing.request.id) || bordersAuction(keyStep, standing),
      })),
    signals: { bid: view.signal('bid').on, ask: view.signal('ask').on },
    halted: view.halt
      ? ['all']
      : view
          .venues()
          .filter(
            ({ venue, phase }) =>
              phase === 'halted' && (exchangeOf(venue) === venue || view.phase(exchangeOf(venue)) !== 'halted'),
          )
          .map(({ venue }) => venue),
    delayed: delayedMarket(view) ?? null,
    last: view.last,
    closingPrice: view.level1().closingPrice,
    dealer: view.dealer,
  };
}

/** Replays the order's life again, and looks at the market just before each key step. */
export function* statesOf(subject: Subject, keySteps: readonly KeyStep[]): Work<MarketState[]> {
  const replay = replayOf(subject);
  const since = new Map<string, Step>();
  const states: MarketState[] = [];
  for (const keyStep of keySteps) {
    for (const step of replay.steps(subject.until)) {
      if (step.index >= keyStep.step.index) break;
      if (step.index % STEPS_BETWEEN_PAUSES === 0) yield;
      for (const event of replay.run(step)) {
        for (const id of requeuedBy(event)) since.set(id, step);
        if (event.type === 'cancelled' && event.left === 0) since.delete(event.id);
      }
    }
    if (keyStep.kind === 'end') replay.runTo(subject.until);
    states.push(stateOf(subject, replay.market, keyStep, since));
    yield;
  }
  return states;
}
