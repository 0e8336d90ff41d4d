import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Digest } from '../../src-main/agents/crowd/figures/digest.ts';
import { openDay } from '../../src-main/cli/open-day.ts';
import { Replay } from '../../src-main/market/replay.ts';
import { boardlot } from '../boardlot.ts';

const folder = mkdtempSync(join(tmpdir(), 'boardlot-simulate-'));
const list = join(folder, 'symbols.csv');
writeFileSync(list, 'symbole;clôture;liquidité\nABC;2,50;3\n');
afterAll(() => rmSync(folder, { recursive: true }));

const simulate = (args: string[], env = {}) => boardlot(['simulate', '--day', 'quiet', ...args], { env });

test('prints the figures, and last a digest that the saved day and any other computer agree with', () => {
  const file = join(folder, 'day.db');
  const { status, stdout, stderr } = simulate(['--seed', '7', '--symbols', list, '--db', file]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  for (const figure of [
    'commands',
    'volume by venue',
    'median spread',
    'locked or crossed',
    'odd-lot share',
    'dark share',
  ])
    expect(stdout).toContain(`\n${figure}:`);

  const day = openDay(file);
  const digest = new Digest();
  new Replay(day).runTo(day.end, (event) => digest.add(event));
  day.close();
  expect(stdout.trimEnd().split('\n').at(-1)).toBe(`digest: ${digest}`);
  expect(simulate(['--seed', '7', '--symbols', list], { TZ: 'Asia/Tokyo', LC_ALL: 'fr_CA.UTF-8' }).stdout).toBe(stdout);
});

test.each([
  [['--seed', '1.5'], '--seed: "1.5" is not a whole number'],
  [['--day', 'wild'], 'quiet, normal, volatile, gap, halt'],
  [['--rules', '1999'], '--rules'],
  [['--symbols', list, '--db', list], list],
])('refuses %j, and changes nothing', (args, message) => {
  const { status, stdout, stderr } = simulate(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(readFileSync(list, 'utf8')).toContain('ABC');
});
