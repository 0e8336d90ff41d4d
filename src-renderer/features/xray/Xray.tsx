import type { ReactNode } from 'react';
import { formatInstructions } from '../../../shared/language/format.ts';
import type { Side } from '../../../shared/market/orders.ts';
import { formatPrice } from '../../../shared/market/price.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { xrayTopic } from '../../../shared/protocol/market-data.ts';
import { csvPrice, type CsvCell } from '../../../shared/reports/csv.ts';
import { selectDay } from '../../services/day/day.ts';
import { selectSymbol, selectXray, showXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { ExportButton } from '../../components/ExportButton.tsx';
import { EmptyState, PriceText } from '../../components/marks.tsx';
import { Rows, type RowsColumn } from '../../components/Rows.tsx';
import { sharesWidth, useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { hiddenParts, type HiddenPart } from '../../services/book/hidden.ts';
import { useText } from './strings.ts';

const KINDS: readonly HiddenPart['what'][] = [
  'dark',
  'drk',
  'midpoint',
  'reserve',
  'olob',
  'attached',
  'held',
  'moc',
  'transit',
  'overnight',
];
const QUEUED: readonly HiddenPart['what'][] = ['dark', 'drk', 'reserve'];

const sideOf = ({ order: { request } }: HiddenPart): Side | 'cross' =>
  request.type === 'order' ? request.side : 'cross';
const buys = (hidden: HiddenPart): boolean => sideOf(hidden) === 'buy';
const placeOf = ({ what, part }: HiddenPart): number | null =>
  QUEUED.includes(what) && part.price !== null ? part.ordersAhead + 1 : null;

/** By kind, bids before offers, then as they would trade: best price, then place. */
function byPriority(a: HiddenPart, b: HiddenPart): number {
  const rank = (hidden: HiddenPart): number =>
    hidden.part.price === null ? Number.MAX_SAFE_INTEGER : hidden.part.price * (buys(hidden) ? -1 : 1);
  return (
    KINDS.indexOf(a.what) - KINDS.indexOf(b.what) ||
    Number(buys(b)) - Number(buys(a)) ||
    rank(a) - rank(b) ||
    a.part.ordersAhead - b.part.ordersAhead
  );
}

/** In the scenario language's words, with the limit and the offset as amended. */
function termsOf({ order: { request, limit, offset, stop }, what }: HiddenPart): string {
  const kind = request.kind === 'regular' || request.kind === what ? '' : request.kind;
  const price = limit === null || what === 'reserve' ? '' : `@ ${formatPrice(limit)}`;
  return [kind, price, formatInstructions({ ...request.instructions, offset: offset ?? undefined, stop })]
    .filter(Boolean)
    .join(' ');
}

export function Xray(): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const on = useAppSelector(selectXray);
  const symbol = useAppSelector(selectSymbol);
  const member = useAppSelector((state) => selectDay(state).member);
  const rows = hiddenParts(useTopic(xrayTopic, on ? { symbol } : null)?.orders ?? []).sort(byPriority);

  if (!on) {
    return (
      <EmptyState title={t('off')} hint={t('offHint')}>
        <Button onClick={() => showXray(true)}>{t('turnOn')}</Button>
      </EmptyState>
    );
  }

  const columns: RowsColumn<HiddenPart>[] = [
    { title: t('what'), width: '8.4ch', className: 'xray-kind', cell: ({ what }) => t(`what.${what}`) },
    { title: words('venue'), width: '5.4ch', className: 'muted', cell: ({ part }) => VENUE_INFO[part.venue].tapeCode },
    {
      title: t('broker'),
      width: '3.2ch',
      className: 'muted',
      cell: ({ order }) => format.broker(order.request.broker),
    },
    {
      title: words('side'),
      width: '4.6ch',
      cell: (row) => (
        <span className={buys(row) ? 'buy' : sideOf(row) === 'cross' ? '' : 'sell'}>{t(`side.${sideOf(row)}`)}</span>
      ),
    },
    {
      title: words('size'),
      width: `${sharesWidth(
        rows.map(({ size }) => size),
        6.5,
      )}ch`,
      className: 'number',
      cell: ({ size }) => format.quantity(size),
    },
    {
      title: t('now'),
      width: '8.4ch',
      className: 'number',
      cell: ({ part, what }) =>
        part.price === null && QUEUED.includes(what) ? t('asleep') : <PriceText price={part.price} />,
    },
    { title: t('place'), width: '5ch', className: 'number', cell: placeOf },
    { title: t('terms'), width: '1fr', className: 'muted clip', cell: termsOf },
  ];
  // The terms hold figures, so they get a character's room each beside the columns of fixed width.
  const characters = columns.slice(0, -1).reduce((sum, { width }) => sum + parseFloat(width), 0);
  const longest = Math.max(0, ...rows.map((row) => termsOf(row).length));
  const minWidth = `calc(${characters + longest}ch + ${columns.length} * var(--pad))`;
  const csv = (): CsvCell[][] => [
    columns.map(({ title }) => title),
    ...rows.map((row) => [
      t(`what.${row.what}`),
      VENUE_INFO[row.part.venue].name,
      row.order.request.broker,
      t(`side.${sideOf(row)}`),
      row.size,
      csvPrice(row.part.price),
      placeOf(row),
      termsOf(row),
    ]),
  ];
  return (
    <div className="grid">
      <Rows
        minWidth={minWidth}
        label={t('title')}
        columns={columns}
        rows={rows}
        rowClass={({ order }) => order.request.broker === member && 'own'}
        rowTitle={termsOf}
        emptyText={t('empty', { symbol })}
      />
      <div className="grid-corner">
        <ExportButton name={`xray-${symbol}`} rows={csv} />
      </div>
    </div>
  );
}
