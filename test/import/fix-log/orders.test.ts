import { expect, test } from 'vitest';
import { back, BUY, imported, out, QUOTES, SELL } from './logs.ts';

const TAKE = '55=XYZ|54=1|38=300|40=2|44=10.02|100=XTSE';
const PART = '150=1|39=1|32=200|31=10.02|14=200|151=100';

test('two sessions may use one ClOrdID, and each side of a trade is checked', () => {
  const fill = '8|11=1|17=e|150=2|39=2|32=100|31=10|14=100';
  const log = [
    out('00:00', `D|11=1|${BUY}`),
    out('00:05', `D|11=1|${SELL}`, 'D'),
    back('00:05', fill, 'D'),
    back('00:05', fill),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 4 });
});

test('a repeated ClOrdID is an order only if it was taken', () => {
  const twice = [out('00:00', `D|11=a|${BUY}`), back('00:00', '8|11=a|150=0|39=0'), out('00:05', `D|11=a|${BUY}`)];
  const refused = imported([
    ...twice,
    back('00:05', '8|11=a|150=8|39=8'),
    out('00:09', 'F|11=b|41=a'),
    back('00:09', '8|11=b|150=4|39=4'),
  ]);
  expect(refused).toMatchObject({
    failures: [],
    expectations: 2,
    notes: expect.stringContaining('log:3: the order a is left out'),
  });
  expect(
    imported([...twice, back('00:05', '8|11=a|150=0|39=0')]).steps.filter((line) => line.includes('buy')),
  ).toHaveLength(2);
});

test('good till cancelled is kept where it is taken, and elsewhere lasts for the day', () => {
  const { scenario, steps } = imported([
    out('00:00', 'D|11=a|55=XYZ|54=1|38=100|40=2|44=10|100=XTSE|59=1'),
    out('00:00', 'D|11=b|55=XYZ|54=1|38=100|40=2|44=10|100=XATX|59=1'),
  ]);
  expect(steps.slice(1, 3)).toEqual(['a: buy 100 XYZ @ 10.00 on tsx gtc', 'b: buy 100 XYZ @ 10.00 on alpha-x']);
  expect(scenario).toContain('lasts for the day');
});

test('what cannot be spelled or simulated is said, and adds no line', () => {
  const { scenario, steps } = imported(
    out('00:00', 'D|11=a/b #1|55=ry|65=pr a|54=1|38=100|40=2|44=10|100=XNYS|59=5|76=BRKR|58=x|44=11'),
  );
  expect(steps).toEqual(['start 10:00', 'a_b__1: buy 100 RY.PR.A @ 10.00']);
  for (const said of [
    'stands for "a/b #1"',
    'unknown venue "XNYS"',
    'lasts for the day',
    'broker 100',
    'the first counts',
    'previous close',
  ])
    expect(scenario).toContain(said);
});

test('what is left out is named at its line', () => {
  const log = [
    out('00:00', `D|11=a|${BUY}`),
    out('00:01', `D|11=b|${BUY.replace('44=10', '44=ten')}`),
    out('00:02', 'F|11=c|41=gone'),
    out('00:03', `D|34=9|11=d|${BUY}`),
    back('00:03', '3|45=9|58=Required tag missing'),
    back('00:04', '8|11=old|150=2|39=2|14=500|32=100'),
  ];
  const { steps, notes } = imported(log);
  expect(steps.filter((line) => !/^(at|start) /.test(line))).toEqual(['a: buy 100 XYZ @ 10.00 on tsx']);
  for (const said of [
    /log:2: .*Price \(44\)/,
    /log:3: .*not in the log/,
    /log:4: .*Required tag missing/,
    /log:6: a report for old/,
  ])
    expect(notes).toMatch(said);
  expect(() => imported(log[1])).toThrow(/log:1: .*Price \(44\)/);
  expect(() => imported(out('00:00', '0|112=x'))).toThrow('no whole NewOrderSingle');
});

test('a drop copy’s requests are rebuilt from its reports', () => {
  const log = [
    back('00:00', `8|11=a|150=0|39=0|151=100|${BUY}`),
    back('00:05', `8|11=b|41=a|150=5|39=5|151=300|${BUY.replace('38=100', '38=300')}`),
    back('00:09', `8|11=c|41=b|150=4|39=4|${BUY}`),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 3 });
});

test('a refused cancel fails if the simulator takes it, whatever the reason given', () => {
  const log = [
    out('00:00', `D|11=a|${BUY}`),
    back('00:00', '8|11=a|150=0|39=0'),
    out('00:05', 'F|11=b|41=a'),
    back('00:05', '9|11=b|41=a|39=0|102=2'),
  ];
  expect(imported(log).failures).toEqual([expect.stringMatching(/^order a open.* <> order a cancelled/)]);
});

test('an order that runs out is cancelled or expired as the simulator would say it', () => {
  const log = [
    out('00:00', `D|11=a|${BUY}|59=3`),
    back('00:00', '8|11=a|150=C|39=C'),
    out('00:01', `D|11=b|${BUY}`),
    back('20260715-20:05:01', '8|11=b|150=3|39=3'),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 2 });
});

test('an order that a Reject turned away may come again under its ClOrdID', () => {
  const [order, reject] = [out('00:00', `D|34=2|11=a|${BUY}`), back('00:00', '3|45=2|58=no HandlInst')];
  const again = [out('00:05', `D|34=3|11=a|${BUY}`), back('00:05', '8|11=a|150=0|39=0')];
  expect(imported([order, reject, ...again]).steps).toEqual([
    'start 10:00',
    'at 10:00:05',
    'a: buy 100 XYZ @ 10.00 on tsx',
    'expect order a open filled=0',
  ]);
  expect(imported([reject, order, out('00:05', `D|34=3|11=b|${BUY}`)]).notes).toMatch(/^log:2: .*no HandlInst/);
});

test('the answers to an order that is left out are named too', () => {
  const log = [
    out('00:00', `D|11=a|${BUY}`),
    out('00:01', 'D|11=b|55=XYZ|54=1|38=0'),
    back('00:01', '8|11=b|150=8|39=8'),
  ];
  expect(imported(log).notes).toMatch(/log:2: .*OrderQty.*\nlog:3: an answer to a request that is left out/);
});

test.each(['150=H', '20=1|150=1'])('a bust (%s) leaves the later totals true, and a new fill counts', (bust) => {
  const log = [
    out('00:01', `D|11=a|${TAKE.replace('38=300', '38=500')}`),
    back('00:01', '8|11=a|17=1|150=1|39=1|32=200|31=10.02|14=200|151=300'),
    back('00:01', `8|11=a|17=2|19=1|${bust}|39=0|32=200|31=10.02|14=0|151=300`),
    out('00:10', `D|11=s|${TAKE.replace('54=1|38=300', '54=2|38=200')}`),
    back('00:10', `8|11=a|17=3|${PART}`),
    out('00:20', 'F|11=b|41=a'),
    back('00:20', '8|11=b|41=a|17=4|150=4|39=4|14=200|151=0'),
  ];
  const { steps, failures } = imported(log, QUOTES);
  expect(failures).toEqual([]);
  expect(steps.filter((line) => line.startsWith('expect'))).toEqual([
    'expect fill a 200 @ 10.02',
    'expect fill a 200 @ 10.02',
    'expect order a open filled=400 left=100',
    'expect order a cancelled filled=400',
  ]);
});

test('a fill that comes again under another ExecID counts once', () => {
  const own = [out('00:01', `D|11=a|${TAKE}`), back('00:01', `8|11=a|17=1|${PART}`)];
  const drop = [
    back('00:01', `8|11=a|17=d1|150=0|39=0|${TAKE}`, 'DROP'),
    back('00:01', `8|11=a|17=d2|${PART}`, 'DROP'),
  ];
  const { steps } = imported(own, QUOTES);
  for (const log of [
    [...drop, ...own],
    [...own, ...drop],
    [...own, back('00:01', `8|97=Y|11=a|17=2|${PART}`)],
  ])
    expect(imported(log, QUOTES)).toMatchObject({ steps, notes: expect.stringContaining('counts once') });
  const side = (id: string) => back('00:01', `8|11=x|17=${id}|150=2|39=2|32=100|31=10|14=100`);
  expect(
    imported([out('00:01', `D|11=x|${BUY.replace('54=1', '54=8')}`), side('buy'), side('sell')], QUOTES),
  ).toMatchObject({
    failures: [],
    expectations: 2,
  });
});

test('a cancel or a replace may be confirmed under the order’s own ClOrdID', () => {
  const log = [
    out('20260715-20:30:00', `D|11=a|${BUY.replace('XTSE', 'OMGA')}`),
    back('20260715-20:30:00', '8|11=a|150=0|39=0'),
    out('20260715-20:31:00', 'G|11=b|41=a|38=200'),
    back('20260715-20:31:00', '8|11=a|150=5|39=5|151=200'),
    out('20260715-20:32:00', 'F|11=c|41=b'),
    back('20260715-20:32:00', '8|11=a|150=4|39=4'),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 3 });
});

test('a mass cancel explains its cancels, and one with no request at all is where the records part', () => {
  const [order, cancelled] = [out('00:01', `D|11=a|${BUY}`), back('00:09', '8|11=a|150=4|39=4')];
  expect(imported([order, out('00:09', 'q|11=m|530=7'), cancelled])).toMatchObject({ failures: [], expectations: 1 });
  expect(imported([order, cancelled])).toMatchObject({
    failures: [expect.stringMatching(/^order a cancelled/)],
    scenario: expect.stringContaining('add "cancel a" here'),
  });
});

test('an order with no venue goes to one that takes its terms, unless it was sent to this gateway', () => {
  const line = (terms: string, to = 'V') =>
    imported(out('00:00', `D|11=a|55=XYZ|38=500|${terms}`).replace('56=V', `56=${to}`)).steps[1];
  expect(line('54=1|40=1|59=3')).toBe('a: buy 500 XYZ fak');
  expect(line('54=1|40=5')).toBe('a: buy 500 XYZ on tsx moc');
  expect(line('54=1|40=1|59=4|100=XNYS')).toBe('a: buy 500 XYZ on tsx fok');
  expect(line('54=8|40=2|44=10')).toBe('a: cross 500 XYZ @ 10.00 on tsx');
  expect(line('54=1|40=1|111=100', 'OMEGA')).toBe('a: buy 500 XYZ on omega show=100');
  expect(line('54=1|40=1|111=100', 'BOARDLOT')).toBe('a: buy 500 XYZ show=100');
});

test('a replace moves a stop along with its quantity', () => {
  const { steps } = imported([out('00:00', `D|11=a|${BUY}|99=11`), out('00:00', 'G|11=b|41=a|38=200|99=12')]);
  expect(steps.at(-1)).toBe('amend a qty=200 stop=12.00');
});

test('FIX 4.4 gives the broker as a party, and may give the symbol as an id', () => {
  const parties = '453=2|448=12|447=D|452=12|448=079|447=D|452=1';
  expect(imported(out('00:00', `D|11=a|${parties}|${BUY.replace('55=XYZ', '55=[N/A]|48=XYZ')}`)).steps[1]).toBe(
    'a: buy 100 XYZ @ 10.00 on tsx broker=79',
  );
});

test('what is assumed of several parties is said', () => {
  const [first, passedOn] = [out('00:00', `D|11=a|${BUY}`), out('00:00', `D|11=x|${BUY}`, 'V').replace('56=V', '56=W')];
  expect(imported([first, passedOn]).scenario).toMatch(/V both receives and sends.*whichever session sent them/s);
  expect(imported(first).scenario).not.toMatch(/both receives|whichever session/);
});

test('fills that add up to more than any order still give a scenario that runs', () => {
  const fill = (time: string) => back(time, '8|11=a|150=1|39=1|32=99999999|31=10');
  expect(imported([out('00:00', `D|11=a|${BUY}`), fill('00:10'), fill('00:20')]).steps.at(-1)).toBe(
    'expect order a open filled=100000000',
  );
});
