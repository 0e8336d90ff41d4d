import { describe, expect, test } from 'vitest';
import { parseExercise } from '../../shared/exercises/read.ts';
import { withPrices } from '../../shared/exercises/plays.ts';
import { clock, MINUTE_MS, parseTime } from '../../shared/market/time.ts';
import { finish } from '../../shared/work.ts';
import { crowdKind } from '../../src-main/agents/crowd/crowd.ts';
import { Baselines } from '../../src-main/training/exercises/assess.ts';
import { Run } from '../../src-main/training/exercises/run.ts';
import { BUILT_IN, costOf, trial } from './methods.ts';
import { SAMPLE } from './sample.ts';

const builtIn = (id) => BUILT_IN.find((exercise) => exercise.id === id);

test.each(BUILT_IN)('$id: a good method beats the naive one, and doing nothing fails', (exercise) => {
  const { hand, algorithm, naive, idle } = trial(exercise, 1);
  expect(costOf(hand)).toBeLessThan(costOf(naive));
  expect([algorithm.failure, algorithm.score]).toEqual([null, 100]);
  expect([naive.passed, naive.score, idle.passed, idle.score]).toEqual([false, 0, false, 0]);

  const minutes = (exercise.end - exercise.start) / exercise.speed / MINUTE_MS;
  expect(minutes >= 5 && minutes <= 15).toBe(true);
  const { title, brief, hints, debrief, goals } = exercise;
  for (const text of [title, ...brief, ...hints, ...debrief, ...goals.map((goal) => goal.text)])
    expect(text.fr).not.toBe(text.en);
});

describe('an attempt', () => {
  const exercise = parseExercise(SAMPLE);
  const baselines = finish(Baselines.of(exercise, 7));
  const WHOLE = [
    '10:00 buy 12000 twap until=10:03:30 account-name=OAK',
    '10:01 sell 300 account=retail account-name=ELM',
  ];
  const play = (lines, at = exercise) =>
    finish(
      Run.of(at, 7, function* (run) {
        for (const each of lines.toSorted((a, b) => parseTime(a.split(' ')[0]) - parseTime(b.split(' ')[0]))) {
          const [time, ...words] = each.split(' ');
          yield* run.advanceTo(parseTime(time));
          run.send(withPrices(words.join(' '), run.day.market.view(at.symbol.name).nbbo));
        }
      }),
    );
  const debriefOf = (lines) => baselines.debrief(play(lines));

  test('costs what its fills paid over the undisturbed market, and its periods add up', () => {
    const run = play(['10:00 buy 12000 fak account-name=OAK']);
    const { performances, periods } = baselines.debrief(run);
    const { costs, outcomes } = performances.trainee;
    const arrival = baselines.idle.prices.midpointAt(clock(10)) / 10_000;
    const paid = run.allocation.fills.reduce((sum, { fill }) => sum + (fill.quantity * fill.price) / 10_000, 0);
    expect(Number(costs.spread) + Number(costs.impact)).toBeCloseTo(paid - 12_000 * arrival, 1);
    expect(outcomes[0].bps).toBeCloseTo((paid / 12_000 / arrival - 1) * 10_000, 0);
    expect(periods.reduce((sum, each) => sum + Number(each.costs.total), 0)).toBeCloseTo(Number(costs.total), 0);
    expect(periods[0]).toMatchObject({ shares: 12_000, dearest: { id: 'O1', time: clock(10) } });
  });

  test('earns the commission of a block that it takes whole and in time', () => {
    const taken = ['10:02 cross 6000 @ bid on tsx client=sell account=principal', '10:03 sell 6000 account=principal'];
    const run = play([...WHOLE, ...taken]);
    const { fouls, goals, performances } = baselines.debrief(run);
    const cash = run.allocation.fills
      .filter(({ owner }) => owner === 'house')
      .reduce((sum, { fill, buying }) => sum + ((buying ? -1 : 1) * fill.quantity * fill.price) / 10_000 - fill.fee, 0);
    expect(Number(performances.trainee.house)).toBeCloseTo(cash + 180, 2);
    expect([fouls, goals.map(({ met }) => met)]).toEqual([[], [true, true]]);
    expect(performances.trainee.costs.commission).toBe('-180.00');
  });

  test.each([
    ['acted as another broker', ['10:02 sell 100 broker=7']],
    ['acted as another broker', ['10:03:50 halt omega']],
    ['traded without an order', ['10:00:30 sell 100 account=retail account-name=ELM']],
    ['traded without an order', ['10:03:10 cross 6000 @ bid on tsx client=sell account=principal']],
    [
      'front-running',
      ['10:02 sell 6000 account=principal', '10:02:10 cross 6000 @ bid on tsx client=sell account=principal'],
    ],
    ['missed: End with no position for the house', ['10:00:05 buy 100 account=principal']],
    ['alert: Wash trade', ['10:03:40 cross 500 @ bid on tsx account=principal']],
  ])('fails: %s', (failure, lines) => {
    expect(debriefOf([...WHOLE, ...lines])).toMatchObject({ passed: false, score: 0, failure: { en: failure } });
  });

  test('fails if an order is filled late, and is held to the limits', () => {
    const late = debriefOf([WHOLE[0], '10:02:01 sell 300 account=retail account-name=ELM']);
    expect(late.goals[0].measured.en).toBe('ELM still lacked 300 shares at 10:02');
    expect(play(['10:00 buy 12100 account-name=OAK']).events).toMatchObject([{ rule: 'limit.position' }]);
  });

  test('that gives its order away meets no block', () => {
    const dark = builtIn('dark');
    const rest = '13:01 buy 27000 dark comp=dark maq=2000 account-name=SPRUCE';
    const blocks = (shown) =>
      play([`13:00 buy ${shown} @ 10.00 on tsx account-name=SPRUCE`, rest], dark).events.filter(
        (event) => event.type === 'trade' && [58, 62].includes(event.seller.broker),
      ).length;
    expect([blocks(2_000), blocks(2_100)]).toEqual([3, 0]);
  });

  test('meets the headline that its file asks for', () => {
    const { headlines } = finish(Run.of(builtIn('news'), 3)).day.agent(crowdKind({}));
    const [results] = headlines.filter(({ subject }) => subject === 'results');
    expect(results.time >= clock(10, 5) && results.time <= clock(10, 7)).toBe(true);
  });
});

test.each([
  ['end 10:04', '', 'line 1: an exercise needs a line "end …"'],
  ['end 10:04', 'end 13:00', 'line 5: the end must come after the start, by two hours at most'],
  ['until=10:02', 'until=10:05', 'line 9: its times must lie between the start and the end'],
  ['limit OAK', 'limit ASH', 'line 7: unknown account ASH'],
  ['10:00 OAK buy', '10:00 buy', 'line 8: "buy" cannot be a client'],
  ['against=arrival', 'against=close', 'line 8: an order against the open arrives before 09:30'],
  ['algorithm finish', 'algorithm sell lots', 'line 10: '],
  ['algorithm finish', 'buy 100 @ 18.00', 'line 10: a prepared order needs another broker='],
  ['seed 7', 'naive finish', 'line 6: "naive" must follow: order, offer, house'],
])('a file with %s as "%s" is refused', (good, bad, message) => {
  expect(() => parseExercise(SAMPLE.replace(good, bad))).toThrow(message);
});
