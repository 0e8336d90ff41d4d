import { Exact } from '../../shared/accounts/money.ts';
import type { Percent } from '../../shared/reports/quality.ts';
import type { Obligation } from '../../shared/reports/scorecard.ts';

export function percentOf(part: number, whole: number): Percent | null {
  return whole === 0 ? null : new Exact(part).times(100).div(whole).toFixed(2, Exact.ROUND_DOWN);
}

export function obligation(part: number, whole: number, targetPercent: string): Obligation {
  const target = new Exact(targetPercent);
  const met = whole === 0 ? null : target.times(whole).lte(new Exact(part).times(100));
  return { part, whole, percent: percentOf(part, whole), target: target.toFixed(2), met };
}
