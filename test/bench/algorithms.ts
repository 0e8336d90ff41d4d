// How each algorithm does in the crowd, against the same order sent at once on the same seed.
// npx node test/bench/algorithms.ts [SEEDS] [PROFILE]
import { parseAction } from '../../shared/language/actions.ts';
import { rulesOf } from '../../shared/market/profiles.ts';
import { marketSetup } from '../../shared/market/setup.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { isDarkVenue } from '../../shared/market/venues.ts';
import { Algorithms } from '../../src-main/agents/algorithms/algorithms.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { Market } from '../../src-main/market/market.ts';
import { Benchmarks } from '../../src-main/reports/benchmarks.ts';
import { Surveillance } from '../../src-main/reports/surveillance.ts';

const [seeds = '10', profile = 'combined'] = process.argv.slice(2);
const [SYMBOL] = DEFAULT_SYMBOLS;
const [START, END] = [clock(10), clock(11)];
const SHARES = 50_000;
const METHODS = {
  'at once': () => [`P: buy ${SHARES} by-hand`, `buy ${SHARES} parent=P`],
  twap: () => [`P: buy ${SHARES} twap until=11:00`],
  vwap: () => [`P: buy ${SHARES} vwap until=11:00`],
  'pov=10': () => [`P: buy ${SHARES} pov=10 until=11:00`],
  seek: (ask) => [`P: buy ${SHARES} @ ${(ask / 10_000 + 0.05).toFixed(2)} seek until=11:00`],
};

function play(seed, linesAt) {
  const setup = marketSetup([SYMBOL], { seed, rules: rulesOf(profile) });
  const market = new Market(setup);
  const benchmarks = new Benchmarks(100);
  const surveillance = new Surveillance(setup, 100, 100);
  const crowd = new Crowd(market, { kind: 'normal', memberBroker: 100, start: START - 5 * MINUTE_MS });
  const agents = Object.entries({ crowd, algorithms: new Algorithms(market) });
  const sequencer = new Sequencer(market, agents, {
    events(events) {
      for (const event of events) for (const each of [benchmarks, surveillance]) each.apply(event);
    },
  });
  sequencer.runTo(START);
  const symbol = SYMBOL.name;
  const context = { symbols: [symbol], symbol, broker: 100, account: 'client', now: START };
  const view = market.view(symbol);
  for (const line of linesAt(view.nbbo.ask))
    sequencer.submit(parseAction(line, { ...context, symbolOfOrder: () => null, newId: () => 'A' }).command, 'screen');
  const mids = [];
  for (let time = START + MINUTE_MS / 2; time < END; time += MINUTE_MS) {
    sequencer.runTo(time);
    mids.push((view.nbbo.bid + view.nbbo.ask) / 2);
  }
  sequencer.runTo(END);
  const [summary] = benchmarks.summaries(END, setup.fees, () => null);
  return { report: { ...summary, ...benchmarks.historyOf('P') }, mids, alerts: surveillance.report().alerts };
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const shareOf = ({ fills, filled }, wanted) =>
  (100 * fills.filter(wanted).reduce((sum, fill) => sum + fill.quantity, 0)) / filled;

const rows = new Map(Object.keys(METHODS).map((name) => [name, []]));
for (let seed = 1; seed <= Number(seeds); seed++) {
  // The same day without the order: what the price would have done anyway is luck, and no method's cost.
  const { mids } = play(seed, () => []);
  for (const [name, linesAt] of Object.entries(METHODS)) {
    const { report, alerts } = play(seed, linesAt);
    const { fills, filled, arrival, path } = report;
    const undisturbed = ({ time }) =>
      time === START ? arrival.price * 10_000 : mids[Math.min(mids.length - 1, Math.floor((time - START) / MINUTE_MS))];
    const paid = fills.reduce((sum, fill) => sum + fill.quantity * fill.price, 0) + report.fees * 10_000;
    const cost = (paid / fills.reduce((sum, fill) => sum + fill.quantity * undisturbed(fill), 0) - 1) * 10_000;
    rows.get(name).push({
      'filled %': (100 * filled) / SHARES,
      'cost bp': cost,
      'beats at once %': 100 * (cost < (rows.get('at once')[seed - 1]?.['cost bp'] ?? -Infinity)),
      'arrival bp': arrival.bps,
      'vwap bp': report.vwap.bps,
      'worst gap %': (100 * Math.max(...path.map(({ filled: done, due }) => Math.abs(done - (due ?? done))))) / SHARES,
      'volume %': report.participation,
      'rested %': shareOf(report, ({ liquidity }) => liquidity === 'make'),
      'dark %': shareOf(report, ({ venue }) => isDarkVenue(venue)),
      alerts: alerts.length,
      children: new Set(fills.map(({ child }) => child)).size,
    });
  }
}
const averaged = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, Number(mean(runs.map((run) => run[key])).toFixed(1))]));
console.table(Object.fromEntries(Array.from(rows, ([name, runs]) => [name, averaged(runs)])));
