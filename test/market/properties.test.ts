import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { PHASES, VENUES } from '../../shared/market/venues.ts';
import { RULES } from '../../shared/rules/catalogue.ts';
import { eachDay, forAllDays, LONG_DAYS, sampleDays, TIMEOUT_MS } from './days.ts';
import * as invariants from './invariants.ts';
import * as repeatability from './repeatability.ts';
import { REPORT_RULES, SHOWN_BY_FACTS } from './rule-evidence.ts';

/** The seeded days send no parent order, no GTC order and no choice of route. Scenarios cover those. */
const NOT_SEEDED = /^(parent|algo|bracket)\.|^(order\.gtc|router\.all|router\.dark-first)$/;
const TWO_SYMBOLS = ['XYZ', 'ABC'];

test.each([
  ['shares are conserved, and nothing outlives the day', 200, invariants.sharesAreConserved],
  ['no fill is beyond its limit', 200, invariants.noFillIsBeyondItsLimit],
  ['no continuous book is crossed in itself', 200, invariants.noContinuousBookIsCrossed],
  ['only a directed action order trades through a protected quote', 200, invariants.onlyDirectedOrdersTradeThrough],
  ['odd lots never move Level 1', 200, invariants.oddLotsNeverMoveLevel1],
  ['IntraSpread trades strictly inside the NBBO, and Alpha DRK within it', 200, invariants.darkTradesAreInsideTheNbbo],
  ['nothing hidden reaches a public view', 100, invariants.nothingHiddenIsPublic],
  ['nothing trades while the symbol is halted', 150, invariants.nothingTradesInAHalt],
  ['a FOK trades whole or not at all', 200, invariants.fillOrKillIsWhole],
  ['a refused request changes nothing', 60, invariants.aRefusalChangesNothing],
  ['a blotter agrees with the market', 150, invariants.blotterAgreesWithTheMarket],
  ['events come in order and tell of every quote', 150, invariants.eventsTellTheQuoteInOrder],
  ['a market restored from JSON at any point goes on alike', 60, repeatability.aRestoredMarketGoesOnAlike],
  ['a preview changes nothing and reveals nothing', 60, repeatability.aPreviewIsHarmless],
])('%s', (_, days, property) => forAllDays(days, property), TIMEOUT_MS);

test.each([
  ['symbols are independent', repeatability.symbolsAreIndependent],
  ['a replay from a checkpoint agrees with the day', repeatability.aReplayFromACheckpointAgrees],
])('%s', (_, property) => forAllDays(60, property, TWO_SYMBOLS), TIMEOUT_MS);

test('the same commands give the same events in another process, time zone and locale', () => {
  const days = sampleDays(40, TWO_SYMBOLS);
  const script = `import { readFileSync } from 'node:fs';
    import { digestOf } from ${JSON.stringify(new URL('repeatability.ts', import.meta.url).href)};
    process.stdout.write(digestOf(JSON.parse(readFileSync(0, 'utf8'))));`;
  const digest = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    input: JSON.stringify(days),
    env: { ...process.env, TZ: 'Asia/Kathmandu', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' },
    encoding: 'utf8',
  });
  expect(digest).toBe(repeatability.digestOf(days));
});

// The days of one profile cannot reach the rules of the others.
test.skipIf(process.env.BOARDLOT_PROFILE)(
  'the seeded days reach every kind of trade, every phase and every way to end',
  () => {
    const wanted = [
      ...Object.keys(RULES).filter(
        (rule) => !REPORT_RULES.test(rule) && !NOT_SEEDED.test(rule) && !(rule in SHOWN_BY_FACTS),
      ),
      ...PHASES,
      ...VENUES.map((venue) => `${venue} null`),
      ...[
        'tsx open',
        'tsx close',
        'alpha open',
        'alpha close',
        'alpha odd',
        'omega odd',
        'omega cross',
        'tsx cross',
        'tsx odd',
      ],
      ...['time', 'broker', 'long-life', 'reserve', 'smart-size', 'round-robin', 'discretion'].map(
        (reason) => `by ${reason}`,
      ),
      ...['2011', '2012', '2013', '2023', '2024', 'combined'].map((profile) => `by ${profile}`),
      ...['lot 100', 'lot 500', 'lot 1000'],
    ];
    const seen = new Set<string>();
    for (const day of eachDay(Math.max(1500, LONG_DAYS))) {
      if (wanted.every((fact) => seen.has(fact))) break;
      const { close } = day.setup.symbols[0];
      for (const event of repeatability.eventsOf(day)) {
        seen.add(event.rule);
        if (event.type === 'phase') seen.add(event.phase);
        if (event.type !== 'trade') continue;
        for (const fact of [event.precedence, day.setup.rules.profile]) seen.add(`by ${fact}`);
        seen.add(`${event.venue} ${event.mark}`).add(`lot ${close >= 10_000 ? 100 : close >= 1000 ? 500 : 1000}`);
      }
    }
    expect(wanted.filter((fact) => !seen.has(fact))).toEqual([]);
  },
);
