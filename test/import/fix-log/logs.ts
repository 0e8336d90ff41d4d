import { readFileSync } from 'node:fs';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { importFile, type ImportOptions } from '../../../src-main/import/import.ts';
import { runScenario } from '../../../src-main/scenario/run.ts';

const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');
export const SAMPLE = fixture('client-fix.log');
export const QUOTES = { quotes: { name: 'quotes', text: fixture('client-fix-quotes.csv') } };

export function imported(log: string | string[], options: ImportOptions = {}) {
  const { scenario, notes } = importFile({ name: 'log', text: [log].flat().join('\n') }, options);
  const run = runScenario(parseScenario(scenario));
  const lines = scenario.split('\n').map((line) => line.replace(/\s*#.*/, ''));
  return {
    scenario,
    notes: notes.map(({ en }) => en).join('\n'),
    steps: lines.slice(lines.findIndex((line) => line.startsWith('start'))).filter(Boolean),
    failures: run.failures.map(({ expected, actual }) => `${expected} <> ${actual}`),
    expectations: run.expectations,
  };
}

export const at = (time: string) => (time.includes('-') ? time : `20260715-14:${time}`);
export const out = (time: string, body: string, from = 'C') =>
  `8=FIX.4.2|35=${body.replace('|', `|49=${from}|56=V|52=${at(time)}|`)}|`;
export const back = (time: string, body: string, to = 'C') =>
  `8=FIX.4.2|35=${body.replace('|', `|49=V|56=${to}|52=${at(time)}|`)}|`;
export const BUY = '55=XYZ|54=1|38=100|40=2|44=10|100=XTSE';
export const SELL = BUY.replace('54=1', '54=2');
