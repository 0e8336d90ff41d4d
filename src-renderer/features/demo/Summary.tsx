import type { ReactNode } from 'react';
import { Exact } from '../../../shared/accounts/money.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Takings, TourSummary, LargeOrder } from '../../../shared/protocol/demo.ts';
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

export function Summary({ summary: { orders, presenter, total, largeOrder }, onClose }: SummaryProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const prose = useProse();
  const money = (amount: string | null): string => (amount === null ? NO_FIGURE : format.money(amount));
  const cents = (amount: string | null, shares: number): string =>
    amount === null || shares === 0
      ? NO_FIGURE
      : t('cents', { cents: format.decimal(new Exact(amount).times(100).div(shares).toNumber(), 2) });
  const tile = (id: string, name: string, figure: string, note: string): ReactNode => (
    <div>
      <dt>{name}</dt>
      <dd data-testid={`demo-${id}`}>
        <strong>{figure}</strong> {t('aShare')}
        <small>{note}</small>
      </dd>
    </div>
  );
  const saving = ({ withSpecial, without, quantity }: LargeOrder): ReactNode =>
    tile(
      'saving',
      t('saving'),
      cents(new Exact(without.cost).minus(withSpecial.cost).toFixed(), quantity),
      t('savingNote', {
        withSpecial: money(withSpecial.cost),
        without: money(without.cost),
        shares: format.quantity(withSpecial.onSpecialVenues),
      }),
    );
  const row = (name: string, { shares, measuredShares, improvement, fees }: Takings, venues = ''): ReactNode => (
    <tr key={name}>
      <th scope="row">{name}</th>
      <td>{venues}</td>
      <td className="number">{format.quantity(shares)}</td>
      <td className="number">{cents(improvement, measuredShares)}</td>
      <td className="number">{cents(fees, shares)}</td>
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
    <Dialog title={t('summaryTitle')} width={Math.round(window.innerWidth * 0.8)} onClose={onClose} actions={actions}>
      <dl className="demo-totals">
        {tile(
          'improvement',
          t('improvement'),
          cents(total.improvement, total.measuredShares),
          t('improvementNote', { amount: money(total.improvement), shares: format.quantity(total.measuredShares) }),
        )}
        {largeOrder && saving(largeOrder)}
      </dl>
      {largeOrder && (
        <p className="muted">
          {t('largeOrder', {
            shares: format.quantity(largeOrder.quantity),
            symbol: largeOrder.symbol,
            from: formatShortTime(largeOrder.from),
            until: formatShortTime(largeOrder.until),
          })}
        </p>
      )}
      <table className="demo-table">
        <thead>
          <tr>
            <th scope="col">{t('order')}</th>
            <th scope="col">{t('venues')}</th>
            {(['shares', 'improvementColumn', 'fees'] as const).map((name) => (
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
