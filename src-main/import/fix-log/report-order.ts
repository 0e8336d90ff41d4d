import { ruleIn } from '../../fix/codec/refusal.ts';
import { STATE } from '../../fix/codec/tags.ts';
import { EPSILON_MS } from '../entry.ts';
import type { Chain, LoggedRequest } from './chains.ts';
import type { TimedEntry } from './one-day.ts';
import type { Report } from './reports.ts';

/**
 * In a file that is not in order of time, such as two sessions' logs joined, a line's place says nothing of what
 * came first within a millisecond. A fill then follows all the requests of its symbol and millisecond.
 */
export function settleTies(timed: readonly TimedEntry[], chains: readonly Chain[]): void {
  if (timed.every(({ time }, index) => time >= (timed[index - 1]?.time ?? 0))) return;
  const keyOf = ({ request }: Chain, time: number): string => `${request?.symbol ?? ''} ${Math.floor(time)}`;
  const last = new Map<string, number>();
  for (const { chain, time } of chains.flatMap(({ requests }) => requests))
    last.set(keyOf(chain, time), Math.max(time, last.get(keyOf(chain, time)) ?? 0));
  for (const chain of chains) {
    for (const fill of chain.reports.filter(({ kind }) => kind === 'fill'))
      fill.notBefore = Math.max(fill.notBefore ?? 0, (last.get(keyOf(chain, fill.time)) ?? 0) + EPSILON_MS);
  }
}

/** Puts one order's reports in the order in which they happened. */
export function sortReports(reports: Report[]): void {
  // A resend brings reports late, and a coarse clock stamps several alike. CumQty says which came first, unless a bust lowers it.
  const byTotal = reports.every(
    ({ kind, filled }) => kind !== 'correction' && (kind !== 'fill' || filled !== undefined),
  );
  const total = ({ filled, execType }: Report): number => filled ?? (execType === STATE.New ? 0 : Infinity);
  reports.sort((a, b) => Math.floor(a.time) - Math.floor(b.time) || (byTotal && total(a) - total(b)) || 0);
  let notBefore = 0;
  for (const report of reports) notBefore = report.time = Math.max(report.time, report.notBefore ?? 0, notBefore);
}

/** Some venues confirm a cancel or a replace under the order's ClOrdID, or under none. */
export function matchLooseAnswers(requests: readonly LoggedRequest[], reports: readonly Report[]): void {
  const taken = new Set(requests.flatMap(({ type, answer }) => (type === 'order' ? [] : [answer])));
  for (const [type, state] of [
    ['cancel', STATE.Canceled],
    ['amend', STATE.Replaced],
  ]) {
    const waiting = requests.filter((logged) => logged.type === type && !logged.answer).reverse();
    for (const report of reports) {
      const logged = waiting.at(-1);
      const confirms = report.kind === 'change' && report.execType === state && !ruleIn(report.text);
      if (!logged || !confirms || taken.has(report) || logged.time > report.time) continue;
      logged.answer = report;
      waiting.pop();
    }
  }
}
