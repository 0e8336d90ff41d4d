import type { ReactNode } from 'react';
import { byAccount, totalOf, type HoldingValue, type Results } from '../../../shared/accounts/holdings.ts';
import { sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { jumpTo } from '../../../shared/protocol/clock.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { selectPositions, trendOfMoney } from '../../services/blotter/positions.ts';
import { selectBlotter } from '../../services/blotter/state.ts';
import { selectClock, selectDay, selectPractice, selectTradingBlock } from '../../services/day/day.ts';
import './day-end.css';
import { NextDayButton } from './DayEndBar.tsx';
import { Overnight } from './Overnight.tsx';
import { dateIn, selectEnded, summaryShown } from './state.ts';
import { useText } from './strings.ts';

const RESULT_COLUMNS = ['realised', 'open', 'fees', 'today'] as const;
const close = (): void => summaryShown.set(false);

function Figures({ today }: { readonly today: Money }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { carried } = useAppSelector(selectDay);
  const { orders, fills, shares, improvement } = useAppSelector(selectBlotter);
  const figure = (name: string, value: string, className?: string): ReactNode => (
    <div>
      <dt className="caption">{name}</dt>
      <dd className={className}>{value}</dd>
    </div>
  );
  const result = (name: string, amount: Money): ReactNode =>
    figure(name, format.money(amount, 2, { signed: true }), trendOfMoney(amount));
  return (
    <dl className="day-figures">
      {result(t('today'), today)}
      {carried && result(t('overDays', { count: carried.days + 1 }), sumMoney([carried.result, today]))}
      {figure(t('orderCount'), format.quantity(orders.length))}
      {figure(t('fills'), format.quantity(fills.length))}
      {figure(t('shares'), format.quantity(shares))}
      {figure(t('improvement'), format.money(improvement))}
    </dl>
  );
}

function Accounts({ positions }: { readonly positions: readonly HoldingValue[] }): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const groups = byAccount(useAppSelector(selectDay).accounts, positions);
  if (groups.length === 0) return <p className="muted">{t('noPositions')}</p>;
  const results = (row: Results): ReactNode =>
    RESULT_COLUMNS.map((name) => (
      <td key={name} className={name === 'today' ? trendOfMoney(row[name]) : undefined}>
        {format.decimal(row[name], 2)}
      </td>
    ));
  const total = (name: string, rows: readonly HoldingValue[]): ReactNode => (
    <tr className="day-total">
      <th scope="row" colSpan={5}>
        {name}
      </th>
      {results(totalOf(rows))}
    </tr>
  );
  const headings = [t('position'), t('cost'), t('mark'), ...RESULT_COLUMNS.map((name) => t(name))];
  return (
    <table className="day-accounts">
      <thead>
        <tr>
          {[words('account'), words('symbol'), ...headings].map((heading) => (
            <th key={heading} scope="col" className="caption">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      {groups.map(([account, rows]) => (
        <tbody key={account}>
          {rows.map((row) => (
            <tr key={row.symbol}>
              <th scope="row">{account}</th>
              <td>{row.symbol}</td>
              <td>{format.quantity(row.quantity)}</td>
              <td>{row.averageCost && format.decimal(row.averageCost, 4)}</td>
              <td>{format.price(row.mark)}</td>
              {results(row)}
            </tr>
          ))}
          {groups.length > 1 && rows.length > 1 && total(t('totalOf', { account }), rows)}
        </tbody>
      ))}
      {positions.length > 1 && <tfoot>{total(t('total'), positions)}</tfoot>}
    </table>
  );
}

function FinishButton(): ReactNode {
  const t = useText();
  const busy = useAppSelector((state) => selectTradingBlock(state) !== null || selectClock(state).jump !== null);
  // The summary comes back by itself at the end.
  const finish = (): void => {
    close();
    attempt(ask(jumpTo, { time: BELL.end }));
  };
  return (
    <Button disabled={busy} onClick={finish}>
      {t('finish')}
    </Button>
  );
}

function Summary(): ReactNode {
  const t = useText();
  const words = useWords();
  const language = useLanguage();
  const { date, carried } = useAppSelector(selectDay);
  const ended = useAppSelector(selectEnded);
  const practice = useAppSelector(selectPractice) !== null;
  const positions = useAppSelector(selectPositions);
  const actions = (
    <>
      <Button onClick={close}>{words('close')}</Button>
      {ended ? <NextDayButton /> : !practice && <FinishButton />}
    </>
  );
  // A key that was meant for the market must not end the day, so no button starts with the focus.
  return (
    <Dialog
      title={t(ended ? 'title' : 'titleSoFar', { date: dateIn(date, language) })}
      width={760}
      onClose={close}
      actions={actions}
    >
      <div className="day-summary" tabIndex={0} role="group" aria-label={t('summary')} data-autofocus>
        <Figures today={totalOf(positions).today} />
        <Accounts positions={positions} />
        {carried && carried.positions.length > 0 && <p className="muted">{t('sinceClose')}</p>}
        {ended && <Overnight />}
      </div>
    </Dialog>
  );
}

export function SummaryDialog(): ReactNode {
  return useAppSelector(summaryShown.select) && <Summary />;
}
