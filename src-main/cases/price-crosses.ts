import { boardLotFor } from '../../shared/market/lots.ts';
import { bookSideOf, type NewCross, type OrderRequest } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL, longestDelay, traitsOf, type Venue } from '../../shared/market/venues.ts';
import { restingPrice } from '../market/sides.ts';
import { CASE_BROKER, type TimedAction } from './draft.ts';
import type { MarketState } from './market-states.ts';

interface CrossOptions {
  /** When the case's first action is. */
  readonly start: Time;
  /** Whether the close's price is set before that, and not just before the close. */
  readonly early: boolean;
  readonly idFor: (name: string) => string;
}

/** A cross on an empty book is the language's way to give a venue its last sale. */
export function priceCrosses(
  request: OrderRequest,
  setup: MarketSetup,
  states: readonly MarketState[],
  { start, early, idFor }: CrossOptions,
): TimedAction[] {
  const [spec] = setup.symbols;
  const [first] = states;
  if (!spec || !first) return [];
  const cross = (name: string, venue: Venue, price: Price, time: Time, note: string): TimedAction => {
    const id = idFor(name);
    const command: NewCross = {
      type: 'cross',
      id,
      kind: 'regular',
      symbol: spec.name,
      quantity: boardLotFor(spec.close),
      price,
      venue,
      broker: CASE_BROKER,
      account: 'client',
      client: null,
      instructions: {},
    };
    return { do: 'send', command, note, time, rank: [-3], group: id };
  };
  const actions: TimedAction[] = [];
  const closing = states
    .flatMap(({ keyStep }) => keyStep.auctions)
    .find((auction) => auction.closeReference !== null)?.closeReference;
  const reference =
    closing ??
    (request.venue === 'smart' || traitsOf(request.venue, setup.rules.switches).extendedHours
      ? first.closingPrice
      : null);
  if (reference !== null && reference !== spec.close) {
    const latest = BELL.close - 2 - longestDelay(spec.listing, setup) * 50;
    const time = early ? Math.min(latest, Math.max(BELL.open, start - 1 - longestDelay(spec.listing, setup))) : latest;
    actions.push(cross('close', spec.listing, reference, time, 'sets the price that the close starts from'));
  }
  const last = restingPrice(request.type === 'order' ? bookSideOf(request.side) : 'bid', first.last);
  if (first.last !== spec.close && start >= BELL.earlyOpen)
    actions.push(cross('last', 'omega', last, start, 'sets the last sale'));
  return actions;
}
