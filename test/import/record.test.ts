import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { atDesk, deskFile, opened } from './desk.ts';
import { back, BUY, out, SELL } from './fix-log/logs.ts';

const logged = (lines, options = {}) => opened({ name: 'log', text: lines.join('\n') }, options);
const fill = (time, id, shares, price, more = '') =>
  back(time, `8|11=${id}|150=F|39=1|32=${shares}|31=${price}${more}`);
const EMPTY_MARKET =
  /NBBO|no offer|no bid|no board lot|first at that price|Nothing is ahead|did not come|from broker 999\./;

describe('an imported order', () => {
  test('is told with its logged fill, and no trade that the log denies', () => {
    const { failures, trades, why, told, caseOf } = opened('filled-limit.log');
    expect([failures, trades]).toEqual([[], ['tsx 300 24.98 A1/stand-in1']]);
    expect(why('A1')).toMatchObject({
      summary: 'By the record: Filled. Traded 300 of 300, at an average of 24.98.',
      imported: { agrees: true, record: [{}, { time: 36_000_020, text: 'Filled 300 shares at 24.98 on TSX.' }] },
    });
    expect(told('A1') + told('A2')).not.toMatch(EMPTY_MARKET);
    const kept = atDesk(caseOf('A1'));
    expect([kept.failures, kept.trades, kept.why('A1').imported.agrees]).toEqual([[], trades, true]);
    expect(kept.scenario).not.toContain('expect nbbo');
  });

  test('never has an unknown market told as an empty one, and is found by any ClOrdID', () => {
    const { why, told } = opened('unfilled-no-quotes.log');
    expect(told('A1')).not.toMatch(EMPTY_MARKET);
    expect(why('A2').id).toBe('A1');
    expect(why('A1').imported.unknown).toEqual([
      expect.stringContaining('No quotes were given for XYZ, so the market is unknown'),
      'To settle it, import the file again with the quotes of XYZ from 10:00 to 13:01 on TSX, Alpha, Omega and Chi-X.',
    ]);
  });

  test('has its rejection first, and is not told as waiting', () => {
    const { why, told } = opened('broker-reject.log');
    expect(why('A1')).toMatchObject({ waiting: [], imported: { agrees: false } });
    expect(why('A1').summary).toBe('By the record: Rejected: "Over the credit limit". Nothing traded.');
    expect(told('A1')).not.toMatch(EMPTY_MARKET);
    expect(told('A1')).not.toContain('you sent a cancel');
  });

  test('takes its close, and so its board lot, from its fill', () => {
    const { scenario, failures, trades } = opened('market-order-close.log');
    expect([failures, trades]).toEqual([[], ['tsx 500 0.45 A1/stand-in1']]);
    expect(scenario).toContain('symbol XYZ close=0.45');
  });

  test('that TSX took as an odd lot is said to differ, and to fit the rules of 2024', () => {
    const { comparison } = opened('tsx-odd-lot.log').why('A1').imported;
    expect(comparison.map(({ text }) => text).join('\n')).toMatch(/record differs[^]*The 2024 rules take the order/);
  });

  test('keeps the default rules unless a profile is asked for, and says so', () => {
    const { scenario } = opened('tsx-odd-lot.log');
    expect(scenario).toMatch(/^# Assumed: .*--rules 2024\.$[^]*^rules combined$/m);
    const today = opened('tsx-odd-lot.log', { profile: '2024' });
    expect([today.failures, today.why('A1').imported.agrees]).toEqual([[], true]);
    expect(today.scenario).not.toContain('--rules');
  });

  test('has its quotes on CX2 only under rules that have it', () => {
    const quotes = {
      name: 'q',
      text: 'time,symbol,venue,bid,bid size,ask,ask size\n09:59,XYZ,cx2,24.90,500,25.10,500',
    };
    expect(opened('unfilled-no-quotes.log', { quotes, profile: '2024' }).scenario).toContain('@ 24.90 on cx2');
    expect(opened('unfilled-no-quotes.log', { quotes }).scenario).toContain('these rules have no venue "CX2"');
  });

  test('goes to TSX if it names no venue and only TSX takes its terms, in a list as in a log', () => {
    const text = 'time,symbol,side,quantity,price,type\n10:00,XYZ,buy,100,10,long-life';
    expect(opened({ name: 'list', text }).why('o1').status).toBe('open');
  });

  test('is tried under the other profiles where the two part', () => {
    const { scenario } = logged([
      out('00:00', 'D|11=a|55=XYZ|54=1|38=100|40=2|44=10|100=XATX'),
      back('00:00', '8|11=a|150=0|39=0'),
    ]);
    const { comparison } = atDesk(scenario.replace('rules combined', 'rules 2011')).why('a').imported;
    expect(comparison.map(({ text }) => text).join('\n')).toMatch(
      /differs[^]*Rejected[^]*The 2023.* rules take the order/,
    );
  });

  test('with quotes, is told nothing of trades that the list cannot show', () => {
    const quotes = {
      name: 'q',
      text: 'time,symbol,venue,bid,bid size,ask,ask size\n09:59,XYZ,tsx,24.90,500,25.10,500',
    };
    const told = opened('unfilled-no-quotes.log', { quotes }).told('A1');
    expect(told).toContain('The quotes given did not come to your 25.00');
    expect(told).not.toMatch(/no board lot|Nothing is ahead/);
  });

  test('with quotes, is not told of an auction among stand-ins, nor of what follows from a fill that they lack', () => {
    const rows = ['09:59', '10:06'].map((time) => `${time},XYZ,tsx,9.98,500,10.04,500`);
    const quotes = { name: 'q', text: ['time,symbol,venue,bid,bid size,ask,ask size', ...rows].join('\n') };
    const { why, told } = logged(
      [
        out('00:00', `D|11=a|${BUY}`),
        back('05:00', '8|11=a|150=2|39=2|32=100|31=10'),
        out('10:00', `D|11=low|${BUY.replace('44=10', '44=9')}`),
        out('20:00', 'D|11=moc|55=XYZ|54=2|38=300|40=5|100=XTSE'),
        back('20260715-20:30:00', '8|11=low|150=C|39=C'),
      ],
      { quotes },
    );
    expect(why('a').timeline.map(({ rule }) => rule)).toEqual(['order.checks', 'lit.priority']);
    expect(told('a')).toMatch(/simulator has no such fill.*shows no incoming or hidden order.*Only the venues’ trades/);
    expect(told('low')).not.toMatch(/auction/);
  });

  test('that no market saw still has its record', () => {
    const log = [
      out('00:00', `D|11=a|${BUY}`),
      out('00:01', `D|34=7|11=b|${BUY}`),
      back('00:01', '3|45=7|58=Bad tag #9'),
    ];
    expect(() => logged(log).why('b')).toThrow(/not simulated[^]*Rejected: "Bad tag #9"/);
  });
});

describe('the least market', () => {
  const order = (terms, time = '00:00') => out(time, `D|11=a|55=XYZ|${terms}`);
  const early = (time) => `20260715-13:${time}`;
  test.each([
    [
      'a sweep',
      [
        order('54=1|38=500|40=1'),
        fill('00:00.010', 'a', 200, '10.01', '|30=CHIC'),
        fill('00:07', 'a', 300, '10.03', '|30=XTSE|39=2'),
      ],
    ],
    [
      'fills at rest',
      [order('54=2|38=500|40=2|44=10|100=XTSE'), fill('05:00', 'a', 200, '10'), fill('09:00', 'a', 200, '10')],
    ],
    [
      'a routed order that rested on Omega',
      [order('54=1|38=300|40=2|44=10'), fill('05:00', 'a', 200, '10', '|30=OMGA')],
    ],
    ['an unknown venue', [order('54=1|38=300|40=2|44=10|100=NEOE'), fill('05:00', 'a', 200, '10', '|30=NEOE')]],
    ['an odd lot', [order('54=1|38=37|40=2|44=10'), fill('00:00.020', 'a', 37, '9.99')]],
    ['an odd lot at rest', [order('54=1|38=37|40=2|44=10'), fill('20:00', 'a', 37, '10')]],
    ['an odd lot with the dealer', [order('54=2|38=37|40=1|100=XATS'), fill('00:00.020', 'a', 37, '9.99', '|30=XATS')]],
    ['a mixed lot', [order('54=1|38=250|40=1'), fill('00:00.020', 'a', 250, '10.02')]],
    [
      'a mixed lot at rest',
      [order('54=1|38=250|40=2|44=10|100=XATS'), fill('03:00', 'a', 100, '10'), fill('04:00', 'a', 150, '10')],
    ],
    ['a midpoint', [order('54=1|38=300|40=2|44=10.01'), fill('00:00.020', 'a', 300, '10.005')]],
    [
      'a delayed book',
      [order('54=1|38=300|40=2|44=10|100=XATX'), fill('00:00.020', 'a', 100, '9.99'), fill('02:00', 'a', 100, '10')],
    ],
    ['a stop', [order('54=2|38=300|40=4|44=9.5|99=9.55|100=XTSE'), fill('30:00', 'a', 300, '9.53')]],
    [
      'the opening',
      [order('54=1|38=300|40=2|44=10.2|100=XTSE', early('10:00')), fill(early('30:00.400'), 'a', 300, '10.11')],
    ],
    ['a Dark order', [order('54=1|38=300|40=1|9100=dark'), fill('10:00', 'a', 200, '10.02')], ['combined']],
    [
      'a lit book’s midpoint peg',
      [
        order('54=1|38=300|40=P|18=M|100=XTSE'),
        fill('00:00.020', 'a', 100, '10.01'),
        fill('10:00', 'a', 200, '10.015'),
      ],
    ],
    [
      'a limit order that met a peg',
      [order('54=1|38=300|40=2|44=10.03|100=XTSE'), fill('00:00.020', 'a', 200, '10.015')],
      ['2024'],
    ],
    [
      'a mixed lot on TSX',
      [order('54=1|38=250|40=2|44=10|100=XTSE'), fill('03:00', 'a', 200, '10'), fill('04:00', 'a', 50, '10')],
      ['2024'],
    ],
    ['a fill on CX2', [order('54=1|38=300|40=2|44=10|100=XCX2'), fill('05:00', 'a', 200, '10', '|30=XCX2')]],
    ...['40=1|59=7', '40=2|44=10.05|59=7', '40=2|44=10.02'].map((terms) => [
      `the close, for ${terms}`,
      [order(`54=1|38=300|100=XTSE|${terms}`), fill('20260715-20:00:00.200', 'a', 300, '10.02')],
      ['2024'],
    ]),
    [
      'the extended session',
      [order('54=1|38=300|40=2|44=10|100=XTSE'), fill('20260715-20:20:00', 'a', 300, '10')],
      ['2024'],
    ],
    [
      'an amendment that trades',
      [
        order('54=1|38=300|40=2|44=10|100=XTSE'),
        out('01:00', 'G|11=b|41=a|38=300|44=10.05'),
        back('01:00', '8|11=b|41=a|150=5|39=0'),
        fill('01:00.010', 'b', 200, '10.03'),
      ],
    ],
    [
      'a fill that crossed a cancel',
      [
        order('54=1|38=300|40=2|44=10|100=XTSE'),
        out('01:00', 'F|11=b|41=a'),
        back('01:00.005', '8|11=a|150=2|39=2|32=300|31=10'),
        back('01:00.010', '9|11=b|41=a|39=2|102=0'),
      ],
    ],
  ])('runs %s to the log’s own outcome', (_, lines, profiles = ['combined', '2024']) => {
    const total = Number(/38=(\d+)/.exec(lines[0])[1]);
    let filled = 0;
    const log = lines.map((line) =>
      (filled += Number(/\|32=(\d+)/.exec(line)?.[1] ?? 0)) === total ? line.replace('39=1', '39=2') : line,
    );
    for (const profile of profiles) {
      const { failures, why, scenario } = logged(log, { profile, closes: new Map([['*', 100_000]]) });
      expect(failures, scenario).toEqual([]);
      expect(why('a').imported.agrees, scenario).toBe(true);
    }
  });

  test('does not make an impossible fill come true', () => {
    const { failures, trades, told } = logged([
      out('00:00', `D|11=a|${BUY}`),
      back('00:01', '8|11=a|150=2|39=2|32=100|31=10.10'),
    ]);
    expect([failures.length, trades]).toEqual([2, []]);
    expect(told('a')).toContain('beyond the order’s limit');
  });

  test('keeps a rejected order from trading with the client’s others', () => {
    const log = [
      out('00:00', `D|11=a|${BUY}`),
      out('00:05', `D|11=b|${SELL}`),
      back('00:05', '8|11=b|150=8|39=8|58=Wash'),
    ];
    expect(logged(log).trades).toEqual([]);
  });

  test('leaves two of the client’s orders that met to each other', () => {
    const whole = (time, id) => back(time, `8|11=${id}|150=2|39=2|32=100|31=10`);
    const log = [
      out('00:00', `D|11=x|${BUY}`),
      whole('00:00.010', 'x'),
      out('01:00', `D|11=a|${BUY}`),
      out('02:00', `D|11=b|${SELL}`),
      whole('02:00.005', 'a'),
      whole('02:00.006', 'b'),
    ];
    expect(logged(log)).toMatchObject({ failures: [], trades: ['tsx 100 10 x/stand-in1', 'tsx 100 10 a/b'] });
  });

  test('gives any true log of ordinary orders its own outcome', () => {
    const life = fc.record({
      sells: fc.boolean(),
      venue: fc.constantFrom('', '|100=XTSE', '|100=XATS', '|100=OMGA', '|100=CHIC'),
      taken: fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 3 }),
      given: fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 3 }),
      cancelled: fc.nat(2),
    });
    const property = fc.property(
      fc.array(life, { minLength: 1, maxLength: 6 }),
      fc.constantFrom('combined', '2024'),
      (lives, profile) => {
        const log = lives.flatMap(({ sells, venue, taken, given, cancelled }, index) => {
          const [id, at] = [`o${index}`, (seconds) => `0${index}:${String(seconds).padStart(2, '0')}`];
          let left = 100 * [...taken, ...given].reduce((sum, lots) => sum + lots, cancelled) || 100;
          const traded = (time, lots, cents) =>
            back(
              time,
              `8|11=${id}|150=F|39=${(left -= lots * 100) > 0 ? 1 : 2}|32=${lots * 100}|31=${(10 + (sells ? cents : -cents) / 100).toFixed(2)}|151=${left}`,
            );
          return [
            out(at(0), `D|11=${id}|55=XYZ|54=${sells ? 2 : 1}|38=${left}|40=2|44=10${venue}`),
            back(`${at(0)}.005`, `8|11=${id}|150=0|39=0`),
            ...taken.map((lots, step) => traded(`${at(0)}.01${step}`, lots, taken.length - 1 - step)),
            ...given.map((lots, step) => traded(at(10 + 10 * step), lots, 0)),
            ...(left
              ? [out(at(50), `F|11=c${index}|41=${id}`), back(`${at(50)}.005`, `8|11=c${index}|41=${id}|150=4|39=4`)]
              : []),
          ];
        });
        const { failures, why, trades } = logged(log, { profile });
        expect(failures).toEqual([]);
        expect(trades.filter((trade) => !trade.includes('stand-in'))).toEqual([]);
        for (const index of lives.keys()) expect(why(`o${index}`).imported.agrees).toBe(true);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe('a reply to the client', () => {
  test('has the record, the rules, and the simulator’s choices marked, in either language', () => {
    const { reply } = opened('filled-limit.log');
    expect(reply('A1')).toMatch(
      /record says:\n.*\n- 10:00:00.020 {2}Filled 300 shares at 24.98 on TSX[^]*\[1\*\][^]*\[1\] .* Only the simulator’s choice/,
    );
    expect(reply('A1', 'fr')).toMatch(/Exécution de 300 actions à 24,98 sur TSX[^]*choix du simulateur/);
  });

  test('leaves out other members’ hidden orders', () => {
    const { reply, told } = atDesk(`${deskFile('dark-wrong-reason.scenario').text.replace('at 16:30', '')}
      cancel q3\no: buy 300 dark comp=both\nsecret: sell 700 dark comp=dark maq=700 broker=9\nat 16:30`);
    expect(told('o')).toContain('700');
    expect(reply('o') + reply('b1')).not.toMatch(/secret|700|Order s\b/);
    expect(reply('b1')).toContain('its cap of 10.01 did not improve on the NBBO');
  });
});

test('the record’s words can still be symbols and ids', () => {
  const { steps, symbols, clientRecord } = parseScenario(
    'symbol RECORD close=1\nsymbol QUOTES close=1\nrecord: buy 100 QUOTES\nquotes : buy 100\nstand-ins: buy 100 record\ncancel record',
  );
  expect([steps.length, symbols.length, clientRecord]).toEqual([4, 2, undefined]);
});
