import type { ReactNode } from 'react';
import { asPrice, parsePrice, UNITS_PER_DOLLAR } from '../../shared/market/price.ts';
import type { Time } from '../../shared/market/time.ts';
import { isDarkVenue, VENUE_INFO } from '../../shared/market/venues.ts';
import type { ParentFigures } from '../../shared/parents/benchmarks.ts';
import type { ParentFill, ParentHistory, PathPoint } from '../../shared/reports/benchmarks.ts';
import { useFormat } from '../locales/format.ts';
import { defineStrings } from '../locales/strings.ts';
import './fills-chart.css';

const { useText } = defineStrings(
  'fillsChart',
  {
    title: 'Fills of {{id}} over the price',
    take: 'Took',
    make: 'Rested',
    dark: 'Dark',
    arrival: 'Arrival',
    vwap: 'VWAP',
    progress: 'Filled, against the schedule (dashed)',
    fill: '{{time}}: {{shares}} at {{price}} on {{venue}}',
  },
  {
    title: 'Exécutions de {{id}} et cours',
    take: 'Prise',
    make: 'Apport',
    dark: 'Opaque',
    arrival: 'Arrivée',
    vwap: 'VWAP',
    progress: 'Quantité exécutée, et calendrier (en tirets)',
    fill: '{{time}} : {{shares}} à {{price}} sur {{venue}}',
  },
);

const KINDS = ['take', 'make', 'dark'] as const;
/** More dots than this hide each other, so the largest fills stand for the rest. */
const MOST_DOTS = 400;
const LEAST_SPAN_MS = 10_000;

function kindOf({ venue, liquidity }: ParentFill): (typeof KINDS)[number] {
  return isDarkVenue(venue) ? 'dark' : liquidity === 'make' ? 'make' : 'take';
}

interface FillsChartProps {
  readonly parent: ParentFigures;
  readonly history: ParentHistory;
}

/** A parent's fills as dots over the last sale, with its progress underneath. */
export function FillsChart({ parent, history: { fills, path } }: FillsChartProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const { request, entered, quantity, arrival, vwap } = parent;
  // One entered before the open has nothing to show until the first trade.
  const from = Math.max(entered, Math.min(path[1]?.time ?? entered, fills[0]?.time ?? Infinity) - LEAST_SPAN_MS);
  const to = Math.max(from + LEAST_SPAN_MS, path.at(-1)?.time ?? 0);
  const levels = { arrival: parsePrice(arrival.price), vwap: vwap && Number(vwap.price) * UNITS_PER_DOLLAR };
  const prices = [...path, ...fills].map(({ price }) => price);
  const low = asPrice(prices.reduce((a, b) => (a < b ? a : b), levels.arrival));
  const high = asPrice(prices.reduce((a, b) => (a > b ? a : b), levels.arrival));
  const x = (time: Time): number => (100 * Math.max(0, time - from)) / (to - from);
  const y = (price: number): number => (high === low ? 50 : (100 * (high - price)) / (high - low));
  const line = (height: (point: PathPoint) => number): string =>
    path.map((point, at) => (at === 0 ? `M0 ${height(point)}` : `H${x(point.time)}V${height(point)}`)).join('');
  const share = (shares: number | null): number => 100 - (100 * Math.min(shares ?? 0, quantity)) / quantity;
  const dots = fills.toSorted((a, b) => b.quantity - a.quantity).slice(0, MOST_DOTS);
  const largest = dots[0]?.quantity ?? 1;
  const title = t('title', { id: request.id });
  return (
    <figure className="fills-chart" aria-label={title}>
      <figcaption>
        {KINDS.map((kind) => (
          <span key={kind} className={`fills-key fills-${kind}`}>
            {t(kind)}
          </span>
        ))}
        <span className="fills-key fills-arrival">{t('arrival')}</span>
        <span className="fills-key fills-vwap">{t('vwap')}</span>
      </figcaption>
      <svg className="fills-plot" role="img" aria-label={title}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path className="fills-price" d={line(({ price }) => y(price))} />
          <path className="fills-arrival" d={`M0 ${y(levels.arrival)}H100`} />
          {levels.vwap !== null && <path className="fills-vwap" d={`M0 ${y(levels.vwap)}H100`} />}
        </svg>
        {dots.map((fill, at) => (
          <circle
            key={at}
            className={`fills-${kindOf(fill)}`}
            cx={`${x(fill.time)}%`}
            cy={`${y(fill.price)}%`}
            r={1.5 + 3 * Math.sqrt(fill.quantity / largest)}
          >
            <title>
              {t('fill', {
                time: format.seconds(fill.time),
                shares: format.quantity(fill.quantity),
                price: format.price(fill.price),
                venue: VENUE_INFO[fill.venue].name,
              })}
            </title>
          </circle>
        ))}
      </svg>
      <div className="fills-prices">
        <span>{format.price(high)}</span>
        {low < high && <span>{format.price(low)}</span>}
      </div>
      <svg className="fills-progress" role="img" viewBox="0 0 100 100" preserveAspectRatio="none">
        <title>{t('progress')}</title>
        <path className="fills-done" d={`${line(({ filled }) => share(filled))}V100H0Z`} />
        {parent.due !== null && <path className="fills-due" d={line(({ due }) => share(due))} />}
      </svg>
      <span className="fills-share">{format.percent(Math.floor((100 * parent.filled) / quantity), 0)}</span>
      <div className="fills-times">
        <span>{format.seconds(from)}</span>
        <span>{format.seconds(to)}</span>
      </div>
    </figure>
  );
}
