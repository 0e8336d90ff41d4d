import type { ReactNode } from 'react';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Takings, TourSummary } from '../../../shared/protocol/demo.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useProse } from '../../locales/prose.ts';
import { beginDemo, endPractice } from '../../services/practice/practice.ts';
import { useText } from './strings.ts';

interface SummaryProps {
  readonly summary: TourSummary;
  readonly onClose: () => void;
}

export function Summary({ summary: { orders, presenter, total }, onClose }: SummaryProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const prose = useProse();
  const money = (amount: string | null): string => (amount === null ? NO_FIGURE : format.money(amount));
  const row = (name: string, { shares, improvement, fees }: Takings, venues = ''): ReactNode => (
    <tr key={name}>
      <th scope="row">{name}</th>
      <td>{venues}</td>
      <td className="number">{format.quantity(shares)}</td>
      <td className="number">{money(improvement)}</td>
      <td className="number">{money(fees)}</td>
    </tr>
  );
  const actions = (
    <>
      <Button onClick={beginDemo}>{t('again')}</Button>
      <Button data-autofocus onClick={onClose}>
        {t('explore')}
      </Button>
      <Button variant="primary" onClick={endPractice}>
        {t('leave')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('summaryTitle')} width={Math.round(window.innerWidth * 0.72)} onClose={onClose} actions={actions}>
      <dl className="demo-totals">
        {(['improvement', 'fees'] as const).map((name) => (
          <div key={name}>
            <dt>{t(name)}</dt>
            <dd data-testid={`demo-${name}`}>{money(total[name])}</dd>
          </div>
        ))}
      </dl>
      <table className="demo-table">
        <thead>
          <tr>
            <th scope="col">{t('order')}</th>
            <th scope="col">{t('venues')}</th>
            {(['shares', 'improvement', 'fees'] as const).map((name) => (
              <th key={name} scope="col" className="number">
                {t(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {orders.map((order) =>
            row(prose(order.label), order, order.venues.map((venue) => VENUE_INFO[venue].name).join(', ')),
          )}
          {presenter.shares > 0 && row(t('presenter'), presenter)}
        </tbody>
        <tfoot>{row(t('total'), total)}</tfoot>
      </table>
      <p className="muted">{t('method')}</p>
    </Dialog>
  );
}
