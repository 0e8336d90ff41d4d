import { readFileSync } from 'node:fs';
import { parseScenario } from '../../shared/language/scenario.ts';
import { finish } from '../../shared/work.ts';
import { exportCase } from '../../src-main/cases/export-case.ts';
import { explain, replyTo } from '../../src-main/explain/explain.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { importFile } from '../../src-main/import/import.ts';
import { runScenario } from '../../src-main/scenario/run.ts';

export const deskFile = (name: string) => ({
  name,
  text: readFileSync(new URL(`../fixtures/desk/${name}`, import.meta.url), 'utf8'),
});

/** A scenario as the desk uses it: run, explained, answered and made into a case. */
export function atDesk(scenario: string) {
  const run = runScenario(parseScenario(scenario));
  const subject = (id) => findSubject(run.record, id);
  const why = (id, language = 'en') => explain(subject(id), { language, xray: true });
  return {
    scenario,
    actions: scenario
      .slice(scenario.indexOf('\nstart'))
      .split('\n')
      .filter((line) => /^\S+: (?!.*stand-in)|^amend|^cancel (?!stand-in)/.test(line)),
    failures: run.failures.map(({ expected, actual }) => `${expected} <> ${actual}`),
    trades: run.trades.map(
      ({ venue, quantity, price, buyer, seller }) => `${venue} ${quantity} ${price / 1e4} ${buyer.id}/${seller.id}`,
    ),
    why,
    told: (id, language = 'en') => JSON.stringify(why(id, language)),
    reply: (id, language = 'en') => finish(replyTo(subject(id), language)),
    caseOf: (id) => finish(exportCase(subject(id))).text,
  };
}

export function opened(file, options = {}) {
  const { scenario, notes } = importFile(typeof file === 'string' ? deskFile(file) : file, options);
  return { ...atDesk(scenario), notes: notes.map(({ en }) => en).join('\n') };
}
