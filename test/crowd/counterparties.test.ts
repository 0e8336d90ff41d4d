import { describe, expect, test } from 'vitest';
import type { NewOrder } from '../../shared/market/orders.ts';
import { PROFILES, rulesOf, type Profile, type Switch } from '../../shared/market/profiles.ts';
import { DEFAULT_MEMBER } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS, SECOND_MS } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { named, Playing } from './playing.ts';

interface Case {
  name: string;
  needs?: Switch;
  /** `near` joins the quote and `far` takes it. */
  at?: 'near' | 'far';
  terms: Partial<NewOrder>;
}

const dark = (instructions: NewOrder['instructions'], quantity = 500) =>
  ({ kind: 'dark', venue: 'intraspread', quantity, instructions }) as const;

const CASES: Case[] = [
  ...(['tsx', 'alpha', 'omega', 'chi-x', 'smart'] as const).flatMap((venue): Case[] => [
    { name: `a resting order on ${venue}`, at: 'near', terms: { venue } },
    { name: `a market order on ${venue}`, terms: { venue } },
  ]),
  { name: 'an odd lot on Alpha', at: 'far', terms: { venue: 'alpha', quantity: 40 } },
  { name: 'a mixed lot on Alpha', at: 'far', terms: { venue: 'alpha', quantity: 140 } },
  { name: 'an odd lot that takes on Omega', needs: 'omega-2013', terms: { venue: 'omega', quantity: 5 } },
  { name: 'a resting odd lot on Omega', needs: 'omega-2013', at: 'near', terms: { venue: 'omega', quantity: 40 } },
  { name: 'an SDL order', needs: 'intraspread', terms: { kind: 'sdl', venue: 'intraspread', account: 'retail' } },
  { name: 'a Dark order at 50%', needs: 'intraspread', terms: dark({ offset: 50 }) },
  { name: 'a Dark order at 10%', needs: 'dark-ten-percent', terms: dark({ offset: 10 }) },
  { name: 'a Dark order for Dark orders', needs: 'dark-to-dark', terms: dark({ comp: 'dark' }) },
  { name: 'a Dark block with a MAQ', needs: 'dark-to-dark', terms: dark({ comp: 'dark', maq: 2_000 }, 5_000) },
  { name: 'a Dark order for both', needs: 'dark-to-dark', terms: dark({ comp: 'both' }) },
  { name: 'a resting order on Alpha-X', needs: 'smart-books', at: 'near', terms: { venue: 'alpha-x' } },
  { name: 'a Smart Limit', needs: 'smart-books', at: 'near', terms: { venue: 'alpha-x', kind: 'smart-limit' } },
  ...(['regular', 'mid-peg', 'smart-peg', 'primary-peg'] as const).map((kind): Case => ({
    name: `a ${kind} order on Alpha DRK`,
    needs: 'smart-books',
    terms: { venue: 'alpha-drk', kind },
  })),
];

/** The seconds until an order first trades, moved to the quote now and then as a trader would. */
function secondsToTrade(day: Playing, { at, terms }: Case, side: 'buy' | 'sell') {
  const from = day.market.time;
  let id = '';
  let limit = null;
  for (let seconds = 0; seconds < 3_600; seconds += 5) {
    const seen = day.events.length;
    const price = at ? day.view.nbbo[(at === 'near') === (side === 'buy') ? 'bid' : 'ask'] : null;
    if (seconds === 0 || (seconds % 30 === 0 && price !== limit)) {
      day.cancel(id);
      limit = price;
      id = day.order({ side, price, ...terms });
    }
    const [fill] = day.wait(5 * SECOND_MS).fillsOf(id, seen);
    if (!fill) continue;
    day.cancel(id);
    return (fill.time - from) / SECOND_MS;
  }
  return Infinity;
}

function waitsOver(seconds: number, name: string, profile: Profile, wanted: (each: Case) => boolean = () => true) {
  const { switches } = rulesOf(profile);
  const day = new Playing({ symbols: named(name), profile, start: clock(10) }).to(clock(10, 2));
  const waits = CASES.filter(({ needs }) => !needs || switches[needs])
    .filter(wanted)
    .flatMap((each) =>
      (['buy', 'sell'] as const).map((side) => ({ name: each.name, side, seconds: secondsToTrade(day, each, side) })),
    );
  return waits.filter((wait) => wait.seconds > seconds);
}

test.each(['QUVO', 'GSPW'])('every kind of order in %s that suits a thin symbol trades within an hour', (name) => {
  expect(
    waitsOver(
      3_600,
      name,
      'combined',
      ({ terms }) => !terms.instructions?.maq && !['smart-limit', 'primary-peg'].includes(terms.kind),
    ),
  ).toEqual([]);
});

// Its quote moves a few times a day, and its queues are as long as a real penny stock's.
test('every kind of order in a penny stock that need not wait in a queue trades within an hour', () => {
  const waitsInQueue = ({ at, terms }: Case) => at === 'near' || terms.kind === 'primary-peg';
  expect(waitsOver(3_600, 'NKLV', 'combined', (each) => !waitsInQueue(each))).toEqual([]);
});

describe.each(PROFILES)('under the rules %s', (profile) => {
  const { switches } = rulesOf(profile);

  test('every kind of order trades within twenty minutes, to buy and to sell', () => {
    expect(waitsOver(1_200, 'BRLQ', profile)).toEqual([]);
  });

  test.each(['BRLQ', 'AVLQ', 'GSPW'])('the auctions and the extended session of %s fill a member', (name) => {
    const symbols = named(name);
    const venue = new Playing({ symbols, profile }).view.spec.listing;
    const crosses = switches['omega-2013'] && !switches['omega-2024'];
    const cross = (day: Playing, kind: 'x-cop' | 'x-moc') => {
      const terms = { quantity: 9_000, price: null, client: null, instructions: {}, broker: DEFAULT_MEMBER };
      day.submit({ type: 'cross', id: kind, symbol: name, kind, venue: 'omega', account: 'client', ...terms });
      return kind;
    };

    const morning = new Playing({ symbols, profile, start: clock(8, 29) }).to(clock(8, 30, 1));
    for (const early of ['omega', 'chi-x'] as const) expect(morning.view.depth(early, 'bid')).not.toEqual([]);
    morning.to(clock(9, 29, 55));
    const opening = [morning.order({ venue, instructions: { duration: 'moo' } })];
    if (crosses) opening.push(cross(morning, 'x-cop'));
    morning.to(clock(9, 30, 1));
    expect(opening.filter((id) => morning.fillsOf(id).length === 0)).toEqual([]);

    const evening = new Playing({ symbols, profile, start: clock(15, 54) }).to(clock(15, 55));
    const closing = [evening.order({ venue, instructions: { duration: 'moc' } })];
    if (crosses) closing.push(cross(evening, 'x-moc'));
    const price = evening.to(BELL.extended + MINUTE_MS).view.level1().closingPrice;
    expect(closing.filter((id) => evening.fillsOf(id).length === 0)).toEqual([]);
    // The price has moved on since the close, so only one side may find anyone to trade with.
    const side = 100 * evening.midCents <= price ? 'buy' : 'sell';
    const late = evening.order({ venue: switches['tsx-2024'] ? 'tsx' : 'alpha', side, price });
    expect(evening.wait(10 * MINUTE_MS).fillsOf(late)).not.toEqual([]);
  });
});

test('an OLBO trades soon after the open, on one side or the other', () => {
  const day = new Playing({ start: clock(9, 29) }).to(clock(9, 29, 50));
  const ids = (['buy', 'sell'] as const).map((side) => day.order({ side, kind: 'olbo', venue: 'omega' }));
  day.to(clock(9, 32));
  expect(ids.flatMap((id) => day.fillsOf(id))).not.toEqual([]);
});
