// The figures that describe the crowd's days with no member in them.
import { estimate, jackknife, sum } from '../realism/statistics.ts';
import { inRange, row, told } from './realism-rows.ts';

const sumOf = (days, read) => sum(days.map(typeof read === 'string' ? (day) => day[read] : read));
const ratio = (days, top, bottom, scale = 1) =>
  jackknife(days, (some) => (scale * sumOf(some, top)) / sumOf(some, bottom));
const shareOfVolume = (days, part) => ratio(days, part, 'volume', 100);

export function venueShares(days, name: string, judged: boolean) {
  const shares = ['tsx', 'chi-x', 'alpha', 'omega'].map((venue) => shareOfVolume(days, (day) => day.volumes[venue]));
  const ordered = shares.every(({ value }, index) => index === 0 || value < shares[index - 1].value);
  row(
    `TSX, Chi-X, Alpha, Omega under ${name}`,
    shares.map((share) => told(share, '%')).join(', '),
    judged ? 'in that order' : '',
    judged ? ordered : null,
  );
  const dark = shareOfVolume(days, 'dark');
  if (judged) inRange('  dark', dark, 4, 10, '%');
  else row('  dark', told(dark, '%'), '', null);
}

/** A day has only thirteen half hours, so the variance ratio takes `moreDays` too. */
export function texture(days, moreDays) {
  const average = (read) => estimate(days.map(read));
  const life = average((day) => day.medianLifeMs / 1_000);
  const [lag1, lag20] = [0, 1].map((lag) => average((day) => day.signs[lag]));
  const kurtosis = average((day) => day.kurtosis);
  const openingSpread = average((day) => day.openingSpread);
  const locked = average((day) => 100 * day.lockedShare);
  const all = [...days, ...moreDays];
  inRange('Orders for each trade', ratio(days, 'orders', 'trades'), 10, 25);
  inRange('Median life of an order that rests', life, -Infinity, 5, ' s');
  inRange('Autocorrelation of trade signs, lag 1', lag1, 0.3, Infinity);
  inRange('  lag 20', lag20, 0.05, Infinity);
  inRange(
    `Variance ratio, 10 s to 30 min, over ${all.length} days`,
    ratio(all, 'longVariance', 'shortVariance'),
    0.7,
    1.3,
  );
  inRange('Kurtosis of 10 s returns', kurtosis, 6, Infinity);
  inRange('Half-spread that a passive fill keeps after 10 s', ratio(days, 'kept', 'half', 100), -Infinity, 35, '%');
  inRange('Spread from 09:30 to 09:45, over midday’s', openingSpread, 1.5, Infinity);
  inRange('The closing auction’s share of volume', shareOfVolume(days, 'close'), 5, 15, '%');
  row('Short sales’ share of volume', told(shareOfVolume(days, 'short'), '%'), '', null);
  row('Time locked or crossed', told(locked, '%'), '', null);
}
