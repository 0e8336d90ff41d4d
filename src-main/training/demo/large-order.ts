import { fillsOf, type Fill } from '../../../shared/accounts/fills.ts';
import { Exact, sumMoney, worth } from '../../../shared/accounts/money.ts';
import { sharesIn } from '../../../shared/market/lots.ts';
import { midpoint, toDollars } from '../../../shared/market/price.ts';
import { rulesOf, type Switches } from '../../../shared/market/profiles.ts';
import { DEFAULT_MEMBER, marketSetup } from '../../../shared/market/setup.ts';
import { MINUTE_MS, SECOND_MS } from '../../../shared/market/time.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { LargeOrder, WorkedOrder } from '../../../shared/protocol/demo.ts';
import type { Work } from '../../../shared/work.ts';
import { algorithmsKind } from '../../agents/algorithms/algorithms.ts';
import { crowdKind } from '../../agents/crowd/crowd.ts';
import { DEFAULT_SYMBOLS } from '../../agents/crowd/symbols.ts';
import { Sequencer } from '../../agents/sequencer.ts';
import { Market } from '../../market/market.ts';
import { TOUR } from './tour.ts';

const NO_SPECIAL_VENUES: Partial<Switches> = { intraspread: false, 'smart-books': false };
const BETWEEN_PAUSES_MS = 20 * SECOND_MS;

function* work(seed: number, switches: Partial<Switches>): Work<WorkedOrder> {
  const { symbol, quantity, from, until } = TOUR.largeOrder;
  const symbols = DEFAULT_SYMBOLS.filter(({ name }) => name === symbol);
  const market = new Market(marketSetup(symbols, { seed, rules: rulesOf('combined', switches) }));
  const kinds = [crowdKind({ kind: TOUR.kind, memberBroker: DEFAULT_MEMBER, start: from - MINUTE_MS }), algorithmsKind];
  const fills: Fill[] = [];
  const sequencer = new Sequencer(
    market,
    kinds.map((kind) => [kind.name, kind.start(market, 0)]),
    {
      events(events) {
        for (const event of events)
          if (event.type === 'trade') fills.push(...fillsOf(event, DEFAULT_MEMBER, market.setup.fees));
      },
    },
  );
  sequencer.runTo(from);
  const { nbbo, last } = market.view(symbol);
  const arrival = toDollars(midpoint(nbbo.bid ?? last, nbbo.ask ?? last));
  const order = { id: 'LARGE', symbol, side: 'buy', quantity, price: null, broker: DEFAULT_MEMBER } as const;
  sequencer.submit(
    { ...order, type: 'parent', strategy: 'twap', account: 'client', instructions: { until } },
    'scenario',
  );
  for (; market.time < until; yield) sequencer.runTo(market.time + BETWEEN_PAUSES_MS);

  const filled = sharesIn(fills);
  const paid = fills.reduce(
    (sum, fill) => sum.plus(worth(fill.quantity, fill.price)),
    new Exact(sumMoney(fills.map(({ fee }) => fee))),
  );
  return {
    filled,
    onSpecialVenues: sharesIn(fills.filter(({ venue }) => VENUE_INFO[venue].needs !== undefined)),
    cost: paid.minus(arrival.times(filled)).toFixed(2),
  };
}

/** One order worked by TWAP twice, on a day with the same news: with IntraSpread, Alpha-X and Alpha DRK, and without. */
export function* compareLargeOrder(seed = TOUR.seed): Work<LargeOrder> {
  return { ...TOUR.largeOrder, withSpecial: yield* work(seed, {}), without: yield* work(seed, NO_SPECIAL_VENUES) };
}
