import { useState, type ReactNode } from 'react';
import { TextField } from '../../components/fields.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { TimeEntry } from '../../components/TimeEntry.tsx';
import { wholeHistory } from '../../services/blotter/state.ts';
import { useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { goTo, scrubTo } from './state.ts';
import { useText } from './strings.ts';

const MOST_LISTED = 8;

/** The latest orders and fills that match a search, as they stood when the menu opened. */
export function GoTo(): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const [history] = useState(wholeHistory);
  const [search, setSearch] = useState('');
  const matches = (id: string | null, symbol: string): boolean =>
    `${id ?? ''} ${symbol}`.toLowerCase().includes(search.trim().toLowerCase());
  const latest = <Item,>(items: readonly Item[]): Item[] => items.slice(-MOST_LISTED).reverse();
  const orders = latest(history.orders.filter(({ request }) => matches(request.id, request.symbol)));
  const fills = latest(history.fills.filter(({ orderId, symbol }) => matches(orderId, symbol)));

  return (
    <>
      <TimeEntry label={t('aTime')} action={t('go')} onEnter={scrubTo} />
      <hr />
      <TextField
        bare
        className="rewind-find"
        label={t('find')}
        placeholder={t('find')}
        value={search}
        onChange={setSearch}
      />
      {orders.length + fills.length === 0 && <p className="caption">{t('nothing')}</p>}
      {orders.length > 0 && <span className="caption">{t('orders')}</span>}
      {orders.map(({ request, entered }) => (
        <MenuItem
          key={request.id}
          note={format.time(entered)}
          onClick={() => goTo({ order: request.id }, request.symbol, request.id)}
        >
          <b>{request.id}</b> {request.type === 'order' ? words(`side.${request.side}`) : 'XT'}{' '}
          {format.quantity(request.quantity)} {request.symbol}
          {request.price !== null && ` @ ${format.price(request.price)}`}
        </MenuItem>
      ))}
      {fills.length > 0 && <span className="caption">{t('fills')}</span>}
      {fills.map(({ number, orderId, time, side, quantity, symbol, price }) => (
        <MenuItem key={number} note={format.time(time)} onClick={() => goTo({ fill: number }, symbol, orderId)}>
          <b>{orderId}</b> {words(`side.${side}`)} {format.quantity(quantity)} {symbol} @ {format.price(price)}
        </MenuItem>
      ))}
    </>
  );
}
