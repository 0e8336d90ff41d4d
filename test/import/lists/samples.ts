import { parseScenario } from '../../../shared/language/scenario.ts';
import { importFile } from '../../../src-main/import/import.ts';
import { parseCloses } from '../../../src-main/import/options.ts';
import { runScenario } from '../../../src-main/scenario/run.ts';

export const ORDERS = 'time,symbol,side,quantity,price,venue,id,type\n';
export const QUOTES = 'time,symbol,venue,bid,bid size,ask,ask size\n';

export function imported(orders: string, quotes?: string, closes: string[] = []) {
  return importFile(
    { name: 'o.csv', text: orders },
    { closes: parseCloses(closes), ...(quotes && { quotes: { name: 'q.csv', text: quotes } }) },
  );
}
export const actions = (scenario: string) =>
  scenario.slice(scenario.indexOf('\nstart')).split('\n').filter(Boolean).slice(1);
export const failures = (scenario: string, expectations: string) =>
  runScenario(parseScenario(scenario + expectations)).failures;
