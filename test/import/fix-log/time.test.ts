import { expect, test } from 'vitest';
import { at, back, BUY, imported, out, QUOTES, SAMPLE, SELL } from './logs.ts';

test('a file of several days gives one, and names the rest', () => {
  const log = [out('20260306-14:30:00', `D|11=winter|${BUY}`), out('20260309-14:30:00', `D|11=summer|${BUY}`)];
  expect(imported(log)).toMatchObject({
    steps: ['start 09:30', expect.stringContaining('winter:')],
    notes: expect.stringContaining('--date 2026-03-09'),
  });
  expect(imported(log, { date: '2026-03-09' }).steps).toEqual(['start 10:30', expect.stringContaining('summer:')]);
  expect(() => imported(log, { date: '2026-03-10' })).toThrow('2026-03-06, 2026-03-09');
});

test('a log from outside hours is moved into them, unless its orders were rejected', () => {
  const order = out('20260715-02:00:00', `D|11=a|${BUY}`);
  expect(imported(order).scenario).toMatch(/# Assumed: the log starts at 22:00.*start 10:00\n/s);
  expect(imported([order, back('20260715-02:00:00', '8|11=a|150=8|39=8')])).toMatchObject({
    failures: [],
    expectations: 1,
  });
});

test.each([
  ['XTSE', '20260715-20:30:00'],
  ['OMGA', '20260115-12:15:00'],
  ['XATS', '20260715-20:10:00'],
])('a log in which %s takes an order at %s, while closed, is moved too', (venue, time) => {
  const order = out(time, `D|11=a|${BUY.replace('XTSE', venue)}`);
  const taken = imported([order, back(time, '8|11=a|150=0|39=0')]);
  expect(taken).toMatchObject({ failures: [], expectations: 1, scenario: expect.stringContaining('are moved') });
  const refused = imported([order, back(time, '8|11=a|150=8|39=8')]);
  expect(refused).toMatchObject({ failures: [], scenario: expect.not.stringContaining('are moved') });
});

test('one early order in a day’s log keeps its time, with a comment', () => {
  const { scenario } = imported([out('20260715-10:00:00', `D|11=a|${BUY}`), out('00:00', `D|11=b|${SELL}`)]);
  expect(scenario).toMatch(/# Assumed: an order sent while its venue is closed.*start 06:00\n/s);
});

test('a message with no time takes its logger’s, or is placed with a comment', () => {
  expect(imported(`2026-07-15T11:00:00.250-04:00 8=FIX.4.2|35=D|11=a|${BUY}`).steps[0]).toBe('start 11:00:00.250');
  expect(imported(`35=D|11=a|${BUY}`).scenario).toContain('# Assumed: the log has no times');
});

test('a fill reported seconds late agrees, and one reported minutes late does not', () => {
  const log = (time: string) => [
    out('00:01', `D|11=a|${BUY.replace('44=10', '44=10.02')}`),
    back('00:01', '8|11=a|150=0|39=0'),
    back(time, '8|11=a|150=2|39=2|32=100|31=10.02'),
  ];
  expect(imported(log('00:03'), QUOTES).failures).toEqual([]);
  expect(imported(log('02:00'), QUOTES).failures).toEqual([expect.stringMatching(/^order a open.* <> order a filled/)]);
});

test('a venue whose clock is behind, or that has a speed bump, still agrees', () => {
  const peg = '55=XYZ|54=1|38=100|40=2|44=10|100=XATX';
  const log = [
    out('00:01.500', `D|11=a|${BUY}`),
    back('00:01.000', '8|11=a|150=0|39=0|151=100'),
    out('00:05.000', `D|11=b|${peg}`),
    back('00:05.000', '8|11=b|150=A|39=A'),
    back('00:05.001', '8|11=b|150=0|39=0|151=100'),
    out('00:07.000', 'F|11=c|41=b'),
    back('00:07.001', '8|11=c|41=b|150=4|39=4'),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 3 });
});

test('a day that has only a cancel is not the one taken', () => {
  expect(imported([out('20260714-14:00:00', 'F|11=z|41=y'), out('00:01', `D|11=a|${BUY}`)]).scenario).toContain(
    'this is 2026-07-15',
  );
});

test('midnight in UTC is within the day', () => {
  const log = [
    out('20260115-21:50:00', `D|11=a|${BUY.replace('XTSE', 'OMGA')}`),
    back('20260116-00:30:00', '8|11=a|150=3|39=3'),
  ];
  expect(imported(log)).toMatchObject({
    steps: ['start 16:50', expect.any(String), 'at 19:30', 'expect order a expired filled=0'],
    failures: [],
  });
});

test('an order’s time limit moves with its log', () => {
  const log = [
    out('20260715-02:00:00', `D|11=a|${BUY}|59=6|126=20260715-02:05:00`),
    back('20260715-02:05:00', '8|11=a|150=C|39=C'),
  ];
  expect(imported(log)).toMatchObject({
    scenario: expect.stringContaining('until=10:05'),
    failures: [],
    expectations: 1,
  });
});

test('a TransactTime in Toronto time is known by its SendingTime', () => {
  const { steps, scenario } = imported(SAMPLE.replaceAll('60=20260715-14', '60=20260715-10'));
  expect(steps).toEqual(imported(SAMPLE).steps);
  expect(scenario).toContain('in Toronto time already');
});

test('a cancel, its reject and a status that repeat the order’s TransactTime happen when they are sent', () => {
  const stale = `60=${at('00:01')}`;
  const log = [
    out('00:01', `D|11=a|${BUY}|${stale}`),
    out('00:20', `D|11=s|${SELL}`),
    back('00:20', '8|11=a|150=2|39=2|32=100|31=10|14=100'),
    out('00:30', `F|11=b|41=a|${stale}`),
    back('00:30', `9|11=b|41=a|102=0|${stale}`),
    back('00:40', `8|11=a|20=3|150=2|39=2|14=100|${stale}`),
  ];
  expect(imported(log)).toMatchObject({ failures: [], expectations: 4 });
});

test('a fill waits for the order that caused it, though the venue’s clock puts it first', () => {
  const log = (time: string) => [
    out('00:00', `D|11=a|${BUY}`),
    out(time, `D|11=b|${SELL}`, 'D'),
    back('00:05.100', '8|11=a|150=2|39=2|32=100|31=10|14=100'),
  ];
  expect(imported(log('00:05.300'))).toMatchObject({ failures: [], expectations: 2 });
  expect(imported(log('00:05.300')).scenario).not.toContain('stand-in');
  expect(imported(log('01:00')).scenario).toContain('stand-in, for the fill of a');
});

test('a fill follows its cause of the same millisecond, however the files were joined', () => {
  const filled = (id: string, to: string) => back('00:30', `8|11=${id}|150=2|39=2|32=100|31=10|14=100`, to);
  const [a, b, later] = [
    out('00:00', `D|11=a|${BUY}`),
    out('00:30', `D|11=b|${SELL}`, 'D'),
    out('01:00', `D|11=c|${BUY}`),
  ];
  for (const log of [
    [a, filled('a', 'C'), later, b, filled('b', 'D')],
    [filled('a', 'C'), filled('b', 'D'), a, b, later],
  ])
    expect(imported(log)).toMatchObject({ failures: [], expectations: 4 });
});
