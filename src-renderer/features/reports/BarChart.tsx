import type { ReactNode } from 'react';
import { classes } from '../../components/classes.ts';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { placesIn } from './figures.ts';

interface ChartBar {
  readonly label: string;
  readonly figure: string | null;
}

interface BarChartProps {
  readonly title: string;
  readonly bars: readonly ChartBar[];
  /** The sign that is good for the member; without one the bars are neutral. */
  readonly good?: 1 | -1;
  /** The end of the scale, where there is a natural one. */
  readonly most?: number;
  readonly className?: string;
}

/** Bars from a common zero, each with its figure. Binary fractions only place the bars. */
export function BarChart({ title, bars, good, most = 0, className }: BarChartProps): ReactNode {
  const format = useFormat();
  const values = bars.map(({ figure }) => Number(figure ?? 0));
  const places = Math.max(0, ...bars.map(({ figure }) => placesIn(figure ?? '')));
  const low = Math.min(0, ...values);
  const span = Math.max(most, ...values) - low || 1;
  const percent = (length: number): string => `${(100 * length) / span}%`;
  return (
    <figure className={classes('reports-chart', className)}>
      <figcaption className="caption">{title}</figcaption>
      <dl className="reports-bars" style={{ maxHeight: `calc(${bars.length} * var(--row))` }}>
        {bars.map(({ label, figure }, at) => {
          const value = values[at] ?? 0;
          const tone = good === undefined ? 'accent' : value * good >= 0 ? 'buy' : 'sell';
          return (
            <div key={label}>
              <dt>{label}</dt>
              <dd className="reports-track" aria-hidden="true">
                <i className="reports-zero" style={{ left: percent(-low) }} />
                <i
                  className={`tone-${tone}`}
                  style={{ left: percent(Math.min(0, value) - low), width: percent(Math.abs(value)) }}
                />
              </dd>
              <dd>{figure === null ? NO_FIGURE : format.decimal(figure, places)}</dd>
            </div>
          );
        })}
      </dl>
    </figure>
  );
}
