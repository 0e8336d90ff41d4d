import type { ReactNode } from 'react';
import { accountOf } from '../../../shared/accounts/account.ts';
import { markOf } from '../../../shared/accounts/holdings.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import { nextBusinessDay } from '../../../shared/market/calendar.ts';
import { boardLotFor } from '../../../shared/market/lots.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { useAppSelector } from '../../app/store.ts';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { selectOrders } from '../../services/blotter/state.ts';
import { selectDay, selectWatchRows } from '../../services/day/day.ts';
import { dateIn } from './state.ts';
import { useText } from './strings.ts';

/** What the next day will bring: its date, the orders that carry over, and the board lots that change. */
export function Overnight(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { date, member, accounts } = useAppSelector(selectDay);
  const orders = useAppSelector(selectOrders).filter(({ status }) => isWorking(status));
  const lots = useAppSelector(selectWatchRows).filter((row) => boardLotFor(markOf(row)) !== row.boardLot);
  return (
    <section>
      <h3>{t('nextIs', { date: dateIn(nextBusinessDay(date), language) })}</h3>
      <p className="muted">{t('carries')}</p>
      {lots.map((row) => (
        <p key={row.symbol} className="warn">
          {t('newLot', {
            symbol: row.symbol,
            close: format.price(markOf(row)),
            from: format.quantity(row.boardLot),
            to: format.quantity(boardLotFor(markOf(row))),
          })}
        </p>
      ))}
      <p>{orders.length === 0 ? t('noOrders') : t('orders', { count: orders.length })}</p>
      {orders.map(({ request, left, price, stop = request.instructions.stop }) => (
        <code key={request.id}>
          {formatCommand(
            {
              ...request,
              accountName: undefined,
              quantity: left,
              price,
              instructions: { ...request.instructions, stop },
            },
            { broker: member, account: request.account },
          )}
          <span className="muted"> {accountOf(accounts, request).name}</span>
        </code>
      ))}
    </section>
  );
}
