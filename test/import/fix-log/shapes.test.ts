import { expect, test } from 'vitest';
import { imported, QUOTES, SAMPLE } from './logs.ts';

const LINES = SAMPLE.trim().split('\n');

test('the sample runs green with its quotes', () => {
  const { steps, failures } = imported(SAMPLE, QUOTES);
  expect(failures).toEqual([]);
  expect(steps.filter((line) => line.includes('NW-') || line.startsWith('expect'))).toEqual([
    'NW-1001: buy 300 XYZ @ 10.02 on tsx trader=MLAROSE',
    'expect fill NW-1001 200 @ 10.02 on tsx',
    'expect order NW-1001 open filled=200 left=100',
    'amend NW-1001 qty=300 price=10.03',
    'expect fill NW-1001 100 @ 10.03 on chi-x',
    'expect order NW-1001 filled filled=300',
    'NW-1003: buy 50 XYZ @ 10.01 on alpha trader=MLAROSE',
    'expect order NW-1003 open filled=0 left=50',
    'cancel NW-1001',
    'expect refused order.done',
    'NW-1005: sell 100 XYZ @ 10.055 on omega trader=MLAROSE',
    'expect order NW-1005 rejected filled=0',
    'expect order NW-1003 open filled=0 left=50',
  ]);
});

test.each([
  ['31=10.03', '31=10.02', 'fill NW-1001 100 @ 10.02 on chi-x'],
  ['30=CHIC', '30=OMGA', 'fill NW-1001 100 @ 10.03 on omega'],
  ['151=100|14=200', '151=150|14=150', 'order NW-1001 open filled=150'],
  ['150=8|39=8', '150=0|39=0', 'order NW-1005 open'],
])('fails where %s becomes %s', (was, now, failure) => {
  const { failures, notes } = imported(SAMPLE.replace(was, now), QUOTES);
  expect(failures).toEqual([expect.stringContaining(failure)]);
  expect(notes).toContain('CheckSum is wrong');
});

test.each<[string, (log: string) => string]>([
  ...['\x01', '^A', '<SOH>', ' | ', '\\x01', '#001', '<0x01>', '&#1;', '~', '\n'].map(
    (mark): [string, (log: string) => string] => [
      `${JSON.stringify(mark)} between fields`,
      (log) => log.replace(/\|(?! )/g, mark),
    ],
  ),
  [
    'a logger’s prefix and suffix',
    (log) => log.replace(/^.* : (.*)$/gm, '2026-07-15 10:00:00,1 INFO [id=8] <$1> (1 ms)'),
  ],
  ['no line ends', (log) => log.replace(/\n?.* : /g, '')],
  ['no lengths or sums', (log) => log.replace(/\|9=\d+|\|10=\d+\|/g, '')],
  ['no BeginString', (log) => log.replace(/8=FIX.4.2\|9=\d+\|/g, '')],
  ['nanoseconds', (log) => log.replace(/(=\d{8}-[\d:]+\.\d{3})/g, '$1456789')],
  [
    'FIX 4.4',
    (log) =>
      log
        .replaceAll('FIX.4.2', 'FIX.4.4')
        .replace(/150=[12]/g, '150=F')
        .replace('20=3|11=NW-1003|150=0', '11=NW-1003|150=I'),
  ],
  ['binary noise in prices', (log) => log.replace(/(44|31)=10.02\|/g, '$1=10.019999999999999|')],
  ['the newest line first', () => LINES.toReversed().join('\n')],
  ['two files joined the wrong way round', () => [...LINES.slice(5), ...LINES.slice(0, 5)].join('\n')],
  ['long lines wrapped', (log) => log.replace(/.{76}/g, '$&\n')],
  ['long lines wrapped and quoted in a mail', (log) => log.replace(/.{60}/g, '$&\n').replace(/^/gm, '> ')],
  ['a line end inside a Text', (log) => log.replace('wants it', 'wants\nit')],
  ['JSON lines', () => LINES.map((line) => JSON.stringify({ line: line.replace(/\|(?! )/g, '\x01') })).join('\n')],
  ['every line twice', (log) => log.replace(/.+\n/g, '$&$&')],
  ['a resend of everything', (log) => log + log.replace(/52=([^|]+)/g, '43=Y|52=20260715-15:00:00|122=$1')],
  [
    'what was received first',
    (log) =>
      log
        .split('\n')
        .sort((a, b) => Number(b.includes('49=DEALER')) - Number(a.includes('49=DEALER')))
        .join('\n'),
  ],
])('reads the same with %s', (_, change) => {
  expect(imported(change(SAMPLE), QUOTES).scenario).toBe(imported(SAMPLE, QUOTES).scenario);
});

test('says which lines it did not use', () => {
  const { notes } = imported(`Client log\n${SAMPLE}${SAMPLE.split('\n')[2].slice(0, 150)}`);
  expect(notes).toMatch(
    /log:1: no FIX message\nlog:2: a session message.*3 more: line 3, 13, 14\)\nlog:19: a type.*\nlog:21: the message is cut off/,
  );
});

test('a message that is cut off anywhere is named, and never read as another order', () => {
  const order = LINES[2];
  for (let end = order.indexOf('|35=') + 5; end < order.indexOf('|10='); end++) {
    for (const mark of ['', `... [${'truncated '.repeat(20)}]`]) {
      const { steps, notes, scenario } = imported([order.slice(0, end) + mark, LINES[9]]);
      expect(steps).toEqual(['start 10:01:02.750', expect.stringContaining('NW-1003')]);
      expect(notes).toBe('log:1: the message is cut off, and is left out');
      if (!mark) expect(scenario).toContain('the record is not complete');
    }
  }
});

test('fields that have lost their separators are named as such', () => {
  const fused = LINES[2].replaceAll('|', '');
  expect(() => imported(fused)).toThrow('separators between FIX fields are lost');
  expect(imported([LINES[9], fused]).notes).toMatch(/^log:2: the separators between FIX fields are lost/);
});
