import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { saveRecord } from '../../src-main/day/run-day.ts';
import { boardlot as run } from '../boardlot.ts';
import { QUOTED, recordOf } from '../reports/day.ts';

const folder = mkdtempSync(join(tmpdir(), 'boardlot-'));
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
const boardlot = (...args: string[]) => run(args, { cwd: folder });

const DAY = `${QUOTED.replace('close=10.00', 'close=10.00\nmaker year=2')}=1+1: buy 300 on tsx\nwait 1s`;
write('day.scenario', DAY);

test('a saved day gives the same JSON as its scenario, in dollars and clock times', () => {
  saveRecord(join(folder, 'day.db'), recordOf(DAY), '');
  const report = JSON.parse(boardlot('report', 'day.db', '--json').stdout);
  expect(report).toEqual(JSON.parse(boardlot('report', 'day.scenario', '--json').stdout));
  expect(report).toMatchObject({
    format: 1,
    end: '10:00:01.000',
    quality: { total: { fees: '0.81' } },
    makers: { scorecards: [{ symbol: 'XYZ', year: 2 }] },
    fills: [
      { time: '10:00:00.000', price: '10.02', nbbo: { bid: '10.00' }, markouts: { '1s': '-0.01', '1min': null } },
    ],
  });
});

test('French CSV at another fee, with a formula made harmless', () => {
  const { stdout } = boardlot(
    'report',
    'day.scenario',
    '--csv',
    '--table',
    'fills',
    '--lang',
    'fr',
    '--fee',
    'tsx take=0.01',
  );
  expect(stdout.split('\r\n')[1]).toBe(
    "10:00:00,000;'=1+1;XYZ;Achat;TSX;Au marché;Prise;300;10,02;10,00;10,02;0,00;3,00;3,00;-0,01;-0,01;-0,01;",
  );
});

test('what if names an order that the day lacks', () => {
  expect(boardlot('report', 'day.scenario', '--what-if', 'x')).toMatchObject({
    status: 2,
    stderr: '--what-if: the day has no order x\n',
  });
});

test('a complaint about the input is in the language asked for', () => {
  expect(boardlot('report', 'day.scenario', '--what-if', 'x', '--lang', 'fr')).toMatchObject({
    status: 2,
    stderr: '--what-if : la journée ne compte aucun ordre x\n',
  });
});

test('a folder of dated days gives their months', () => {
  mkdirSync(join(folder, 'days'));
  for (const date of ['2026-01-30', '2026-02-02', '2026-02-03']) write(`days/${date}.scenario`, DAY);
  const { stdout } = boardlot('report', '--month', 'days');
  expect(stdout).toMatch(/2026-01 +XYZ +Market Maker +1 +Volume/);
  expect(stdout).toMatch(/2026-02 +XYZ +Market Maker +2 +Volume/);
});

test('the files and the example in finet-loss --help work as written', () => {
  const help = boardlot('finet-loss', '--help').stdout;
  for (const name of ['trades', 'contributions'])
    write(`${name}.csv`, new RegExp(`${name}\\.csv:.*\\n((?:  .*\\n)+)`).exec(help)[1]);
  const example = help.split('boardlot ').at(-1).replace('\\', '').trim().split(/\s+/);
  expect(boardlot(...example).stdout).toMatch(/Birch .* 400000\.00\nCedar .* 200000\.00\nTotal .* 600000\.00/);
  const misspelt = boardlot(...example, '--defaulter', 'Mapel');
  expect([misspelt.status, misspelt.stderr]).toEqual([2, expect.stringContaining('"Mapel" is in neither file')]);
});
