// How the realism benchmark prints a figure, with its standard error and its target.
import { estimate } from '../realism/statistics.ts';

export const figure = (value: number) => value.toLocaleString('en-CA', { maximumSignificantDigits: 3 });
export const told = ({ value, error }, unit = '') =>
  `${figure(value)} ± ${Number(error.toPrecision(2)).toLocaleString('en-CA')}${unit}`;

export function row(measure: string, result: string, target: string, holds: boolean | null) {
  console.log(
    `${holds === null ? '     ' : holds ? 'holds' : 'SHORT'}  ${measure}: ${result}${target && `  [${target}]`}`,
  );
}

export function inRange(measure: string, found, low: number, high: number, unit = '') {
  const target = high === Infinity ? `at least ${low}` : low === -Infinity ? `under ${high}` : `${low} to ${high}`;
  row(measure, told(found, unit), target + unit, found.value >= low && found.value <= high);
}

export function loses(measure: string, traders) {
  const profit = estimate(traders.map((trader) => trader.profit));
  const earned = estimate(traders.map((trader) => trader.profit - trader.luck));
  row(measure, `${told(profit, ' $')}; ${told(earned, ' $')} without the news`, 'loses', earned.value < 0);
}

export function less(measure: string, better: number[], worse: number[], unit: string) {
  const gain = estimate(better.map((value, index) => worse[index] - value));
  row(
    measure,
    `${told(estimate(better), unit)} against ${told(estimate(worse), unit)}`,
    'clearly less',
    gain.value > 2 * gain.error,
  );
}
