import type { ReactNode } from 'react';
import { CAUSES, type Period } from '../../../shared/exercises/debrief.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { Button } from '../../components/Button.tsx';
import { useFormat } from '../../locales/format.ts';
import { rewindToCost } from './state.ts';
import { useText } from './strings.ts';

const MOST_TOLD = 3;
const CHARGED = CAUSES.filter((cause) => cause !== 'commission');

const spanOf = ({ from, to }: Period): string => `${formatShortTime(from)}–${formatShortTime(to)}`;
const excessOf = ({ costs, algorithm }: Period): number => Number(costs.total) - Number(algorithm);

/** The cost of each stretch beside the algorithm's, then the stretches that lost the most. Each rewinds. */
export function CostPeriods({ periods }: { readonly periods: readonly Period[] }): ReactNode {
  const t = useText();
  const format = useFormat();
  const figures = periods.flatMap(({ costs, algorithm }) => [Number(costs.total), Number(algorithm)]);
  const [low, high] = [Math.min(0, ...figures), Math.max(0.01, ...figures)];
  const share = (dollars: number): string => `${(100 * dollars) / (high - low)}%`;
  const bar = (cost: string): { bottom: string; height: string } => ({
    bottom: share(Math.min(0, Number(cost)) - low),
    height: share(Math.abs(Number(cost))),
  });
  const told = (period: Period): string =>
    t('period', {
      span: spanOf(period),
      cost: format.money(period.costs.total),
      algorithm: format.money(period.algorithm),
    });
  const worst = periods
    .filter((period) => Number(period.costs.total) > 0 && excessOf(period) > 0)
    .sort((a, b) => excessOf(b) - excessOf(a))
    .slice(0, MOST_TOLD);
  return (
    <>
      <div className="cost-chart">
        <i style={{ bottom: share(-low) }} />
        {periods.map((period) => (
          <button
            key={period.from}
            type="button"
            title={told(period)}
            aria-label={told(period)}
            onClick={() => rewindToCost(period)}
          >
            <span className="cost-own" style={bar(period.costs.total)} />
            <span className="cost-rival" style={bar(period.algorithm)} />
          </button>
        ))}
      </div>
      <div className="cost-legend caption">
        <span>{formatShortTime(periods[0]?.from ?? 0)}</span>
        <span>
          <b className="cost-own" /> {t('trainee.short')} <b className="cost-rival" /> {t('algorithm')}
        </span>
        <span>{formatShortTime(periods.at(-1)?.to ?? 0)}</span>
      </div>
      {worst.length === 0 && <p className="muted">{t('noWorse')}</p>}
      {worst.map((period) => {
        const { costs, shares, dearest } = period;
        const cause = CHARGED.reduce((most, each) => (Number(costs[each]) > Number(costs[most]) ? each : most));
        return (
          <div key={period.from} className="assignment-actions" data-testid="costly-period">
            <p>
              {told(period)}{' '}
              <span className="muted">
                {shares > 0 && t('traded', { shares: format.quantity(shares) })}{' '}
                {t(`mostly.${cause}`, { cost: format.money(costs[cause]) })}{' '}
                {dearest && t('dearest', { id: dearest.id })}
              </span>
            </p>
            <span className="spacer" />
            <Button icon="rewind" label={t('rewind', { span: spanOf(period) })} onClick={() => rewindToCost(period)} />
          </div>
        );
      })}
    </>
  );
}
