import Sqlite from 'better-sqlite3';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../shared/protocol/file-size.ts';
import { boardlot as run } from '../boardlot.ts';

const folder = mkdtempSync(join(tmpdir(), 'boardlot-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, content: string | Buffer) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

function boardlot(...args: string[]) {
  const { status, stdout, stderr } = run(args, { cwd: folder });
  const slashed = (text: string) => text.replaceAll('\\', '/');
  return { status, stdout: slashed(stdout), stderr: slashed(stderr) };
}

const ODD_LOT =
  'symbol XYZ close=10.00\nsell 50 @ 10.05 on omega broker=7\nb: buy 50 @ 10.05 on omega\nexpect order b filled\n';
write('good/deep/odd.SCENARIO', Buffer.from(`\ufeff${ODD_LOT.replaceAll('\n', '\r\n')}`, 'utf16le'));
write('good/notes.txt', 'not a scenario');
write('odd.scenario', ODD_LOT);
write('wrong.scenario', `${ODD_LOT}expect last 10.05`);
write('typo.scenario', `${ODD_LOT}buy 0`);

test('run searches folders, links included, and exits 0', () => {
  symlinkSync(join(folder, 'good'), join(folder, 'good/loop'), 'junction');
  expect(boardlot('run', 'good')).toEqual({
    status: 0,
    stdout: 'ok    good/deep/odd.SCENARIO (1 expectation)\n',
    stderr: '',
  });
});

test('run exits 1 with the file, line, expected and actual, here under another profile', () => {
  const { status, stdout } = boardlot('run', 'odd.scenario', '--rules', '2012');
  expect(status).toBe(1);
  expect(stdout).toMatch(/odd.scenario:4: .*\n +expected: order b filled\n +actual: +order b rejected/);
});

test('run exits 2 for what it cannot read, and still runs the rest', () => {
  mkdirSync(join(folder, 'empty'));
  write('huge.scenario', '');
  truncateSync(join(folder, 'huge.scenario'), MAX_FILE_BYTES + 1);
  const { status, stdout, stderr } = boardlot(
    'run',
    'typo.scenario',
    'gone',
    'empty',
    'huge.scenario',
    'wrong.scenario',
    'odd.scenario',
  );
  expect(status).toBe(2);
  expect(stdout).toContain('1 passed, 1 failed, 4 unreadable');
  expect(stderr.trim().split('\n')).toEqual([
    'typo.scenario:5: quantity 0 must be above zero',
    'gone: no such file or folder',
    'empty: the folder holds no .scenario file',
    'huge.scenario: the file is too large: 201 MB, and the size limit is 200 MB',
  ]);
});

test('run --db saves the member’s fills, and an unreadable scenario or a foreign file changes nothing', () => {
  expect(boardlot('run', 'wrong.scenario', '--db', 'day.db').status).toBe(1);
  const saved = readFileSync(join(folder, 'day.db'));
  expect(boardlot('run', 'typo.scenario', '--db', 'day.db').status).toBe(2);
  expect(boardlot('run', 'odd.scenario', 'wrong.scenario', '--db', 'day.db').stderr).toContain('one at a time');
  expect(readFileSync(join(folder, 'day.db')).equals(saved)).toBe(true);
  expect(boardlot('run', 'odd.scenario', '--db', 'odd.scenario').status).toBe(2);
  expect(readFileSync(join(folder, 'odd.scenario'), 'utf8')).toBe(ODD_LOT);
  write('none.scenario', 'symbol XYZ close=1');
  expect(boardlot('run', 'none.scenario', '--db', 'day.db').stdout).toContain('now day.db.previous');
  const db = new Sqlite(join(folder, 'day.db.previous'));
  expect(db.prepare('SELECT order_id, side, venue, quantity, price FROM fills').raw().all()).toEqual([
    ['b', 'buy', 'omega', 50, '10.05'],
  ]);
  db.close();
});

test('compare shows both outcomes at their line', () => {
  const { status, stdout } = boardlot('compare', 'odd.scenario', '--rules', '2012', '--rules', '2013');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /odd.scenario:3: b: buy 50 .*\n {2}2012 .*lot.board-only[^]*\n {2}2013 .*trade omega 50 @ 10.05/,
  );
  expect(boardlot('compare', 'odd.scenario', '--rules', '2012', '--rules', '2013', '--lang', 'fr').stdout).toContain(
    'Seulement dans 2013',
  );
  expect(boardlot('compare', 'odd.scenario', '--rules', '2012')).toMatchObject({ status: 2, stdout: '' });
});

test('import prints a scenario that run reads, and tells of what it passed over', () => {
  write(
    'orders.csv',
    Buffer.from(
      'Relevé\r\nHeure;Symbole;Côté;Quantité;Prix;Marché;Id\r\n10:00;XYZ;achat;100;10,02;TSX;b\r\n',
      'latin1',
    ),
  );
  write('quotes.csv', 'time,symbol,venue,bid,bid size,ask,ask size\n10:00,XYZ,tsx,10.00,100,10.02,100\n');
  const { status, stdout, stderr } = boardlot('import', 'orders.csv', '--quotes', 'quotes.csv', '--close', '9.50');
  expect([status, stderr]).toEqual([0, 'orders.csv:1: text above the header, passed over: Relevé\n']);
  write('imported.scenario', `${stdout}expect order b filled\n`);
  expect(stdout).toContain('close=9.50');
  expect(boardlot('run', 'imported.scenario').status).toBe(0);
  expect(boardlot('import', 'good')).toEqual({ status: 2, stdout: '', stderr: 'good: this is a folder, not a file\n' });
});

test('explain --at says when an order has not been entered yet', () => {
  write('later.scenario', 'symbol XYZ close=10.00\nat 11:00\nb: buy 100 @ 10.00');
  expect(boardlot('explain', 'later.scenario', 'b', '--at', '10:30').stderr).toContain('no order "b" by 10:30');
});
