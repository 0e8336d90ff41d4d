export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;
export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

function variance(values: readonly number[]) {
  const centre = mean(values);
  return sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

/** The mean of independent days, with its standard error. */
export function estimate(values: readonly number[]) {
  return { value: mean(values), error: Math.sqrt(variance(values) / values.length) };
}

/** Any figure of a set of days, with the standard error that leaving out one day at a time gives. */
export function jackknife<Day>(days: readonly Day[], figure: (days: readonly Day[]) => number) {
  const without = days.map((_, index) => figure(days.toSpliced(index, 1)));
  return { value: figure(days), error: (days.length - 1) * Math.sqrt(variance(without) / days.length) };
}

export function autocorrelation(values: readonly number[], lag: number) {
  const centre = mean(values);
  return mean(values.slice(lag).map((value, index) => (value - centre) * (values[index] - centre))) / variance(values);
}

export const seeds = (count: number, first = 1) => Array.from({ length: count }, (_, index) => first + index);
