import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { formatPrice } from '../../shared/market/price.ts';
import { PROFILES, SWITCHES } from '../../shared/market/profiles.ts';
import { runScenario } from '../../src-main/scenario/run.ts';

const QUOTED = 'buy 100 @ 10.00 on tsx; sell 100 @ 10.10 on tsx';

function play(rules: string, lines: string, close = '10.00') {
  const events = [];
  const scenario = parseScenario(`rules ${rules}\nsymbol XYZ close=${close}\n${lines.replaceAll('; ', '\n')}`);
  const { market } = runScenario(scenario, { events: (batch) => events.push(...batch) });
  const own = events.filter(({ id }) => id === 'it');
  return { view: market.view('XYZ'), own, rule: own.find(({ type }) => type === 'rejected')?.rule };
}

/** Whether the market takes the order that is labelled `it`, or else rejects it under this rule. */
const takes =
  (lines: string, otherwise = 'profile.off') =>
  (rules: string) => {
    const { own, rule } = play(rules, lines);
    expect(rule ?? own[0].type).toMatch(new RegExp(`^(accepted|${otherwise})$`));
    return rule === undefined;
  };

/** For each switch: something that a trader can see, and the profiles in which it happens. */
const BEHAVIOURS = [
  ['intraspread', 'takes a Dark order', takes('it: buy 100 dark'), '2011 2012 2013 combined'],
  ['dark-ten-percent', 'takes the 10% offset', takes('it: buy 100 dark offset=10'), '2011 2012 combined'],
  ['dark-to-dark', 'lets Dark orders meet', takes('it: buy 100 dark comp=dark'), '2012 2013 combined'],
  [
    'dark-last-sale',
    'sets the last sale on IntraSpread',
    (rules) => formatPrice(play(rules, `${QUOTED}; buy 100 dark; sell 100 sdl account=retail`).view.last) === '10.05',
    '2012 2013 combined',
  ],
  [
    'live-opening',
    'takes orders during a delayed opening',
    takes(
      'start 09:00; buy 500 @ 12.00 on alpha; sell 500 @ 12.00 on alpha; at 09:35; it: buy 100 @ 9.00 on alpha',
      'session.hours',
    ),
    '2012 2013 2023 2024 combined',
  ],
  [
    'short-peg',
    'holds a mixed-lot short sale at the last sale',
    (rules) => formatPrice(play(rules, 'short 150 @ 9.90 on alpha; wait 1s').view.best('alpha', 'ask')) === '10.00',
    '2011 2012 combined',
  ],
  [
    'omega-2013',
    'takes an odd lot on Omega',
    takes('it: buy 50 @ 10.00 on omega', 'lot.board-only'),
    '2013 2023 2024 combined',
  ],
  [
    'alpha-delay',
    'delays Alpha, and leaves it out of the NBBO',
    (rules) => {
      const { own, view } = play(rules, 'it: buy 100 @ 10.00 on alpha; wait 1s');
      const delayed = own.some(({ type }) => type === 'delayed');
      expect(view.nbbo.bid === null).toBe(delayed);
      return delayed && own.some(({ rule }) => rule === 'delay.random');
    },
    '2023',
  ],
  ['smart-books', 'takes an order on Alpha-X', takes('it: buy 100 @ 10.00 on alpha-x'), '2023 2024 combined'],
  [
    'umir-2020',
    'holds 60 lots of a cheap stock to price improvement',
    (rules) => {
      const lines =
        'buy 100 @ 2.00 on tsx; sell 100 @ 2.10 on tsx; buy 6000 primary-peg; wait 1s; it: sell 6000 @ 2.00 on alpha-drk fak; wait 1s';
      return play(`${rules} smart-books=on`, lines, '2.00').own.some(({ type }) => type === 'cancelled');
    },
    '2023 2024 combined',
  ],
  ['tsx-2024', 'takes a long-life order', takes('it: buy 100 @ 10.00 on tsx long-life'), '2024'],
  [
    'alpha-2024',
    'trades on Alpha at 09:00',
    (rules) => play(rules, 'start 09:00').view.phase('alpha') === 'continuous',
    '2024',
  ],
  ['omega-2024', 'takes an attributed order', takes('it: buy 100 @ 10.00 on omega attributed'), '2024'],
  ['cx2', 'takes an order on CX2', takes('it: buy 100 @ 10.00 on cx2'), '2024'],
  [
    'lit-midpoint',
    'takes a midpoint peg on TSX',
    takes('it: buy 100 on tsx mid-peg', 'profile.off|order.unsupported'),
    '2024',
  ],
  [
    'price-controls',
    'takes no cross far from the last sale',
    (rules) => !takes('it: cross 100 @ 20.00 on tsx', 'control.threshold')(rules),
    '2024',
  ],
];

describe.each(BEHAVIOURS)('%s: the market %s', (name, _, happens, profiles) => {
  test(`in ${profiles}, and in no other profile`, () => {
    expect(PROFILES.filter((profile) => happens(profile)).join(' ')).toBe(profiles);
  });

  test('only while the switch is on', () => {
    expect([happens(`combined ${name}=on`), happens(`combined ${name}=off`)]).toEqual([true, false]);
  });
});

test('every switch has a behaviour above', () => {
  expect(BEHAVIOURS.map(([name]) => name)).toEqual(SWITCHES);
});
