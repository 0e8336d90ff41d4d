import { memo, type ReactNode } from 'react';
import type { Lot } from '../../../shared/market/lots.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { xrayTopic } from '../../../shared/protocol/market-data.ts';
import { csvPrice, type CsvCell } from '../../../shared/reports/csv.ts';
import { useBook } from '../../services/book/use-book.ts';
import { selectLitVenues } from '../../services/day/day.ts';
import { selectSymbol, selectXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { ExportButton } from '../../components/ExportButton.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { missingDecimals } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { hiddenParts } from '../../services/book/hidden.ts';
import { depthRows, venuesOutside, type DepthRow } from './depth.ts';
import { DepthSide } from './DepthSide.tsx';
import './level2.css';
import { depthView, selectDepthView } from './state.ts';
import { useText } from './strings.ts';

const SIDES = ['bid', 'ask'] as const;
const LOTS = ['board', 'odd'] as const;

const ViewChoice = memo(function ViewChoice(): ReactNode {
  const t = useText();
  const words = useWords();
  const view = useAppSelector(selectDepthView);
  const venues = useAppSelector(selectLitVenues);
  return (
    <>
      <Segmented
        label={t('view')}
        value={view.by}
        options={[
          { value: 'order', label: t('byOrder') },
          { value: 'price', label: t('byPrice') },
        ]}
        onChange={(by) => depthView.set({ ...view, by })}
      />
      <Select
        bare
        label={words('venue')}
        value={view.venue}
        options={[
          { value: 'all', label: t('allVenues') },
          ...venues.map((value) => ({ value, label: VENUE_INFO[value].name })),
        ]}
        onChange={(venue) => depthView.set({ ...view, venue })}
      />
      <span className="caption" title={t('outside')}>
        {t('legend')}
      </span>
    </>
  );
});

export function Level2(): ReactNode {
  const t = useText();
  const words = useWords();
  const view = useAppSelector(selectDepthView);
  const symbol = useAppSelector(selectSymbol);
  const book = useBook();
  const hidden = hiddenParts(useTopic(xrayTopic, useAppSelector(selectXray) ? { symbol } : null)?.orders ?? []);

  const rowsOf = (lot: Lot): Record<BookSide, DepthRow[]> => ({
    bid: book ? depthRows(book, 'bid', lot, view, hidden) : [],
    ask: book ? depthRows(book, 'ask', lot, view, hidden) : [],
  });
  const rows = { board: rowsOf('board'), odd: rowsOf('odd') };
  const all = LOTS.flatMap((lot) => SIDES.flatMap((side) => rows[lot][side].map((row) => ({ lot, side, row }))));
  const places = 4 - Math.min(2, ...all.map(({ row }) => missingDecimals(row.price, 4)));
  const outside = book ? venuesOutside(book) : [];

  const csv = (): CsvCell[][] => [
    [
      t('lot'),
      words('side'),
      words('venue'),
      words('broker'),
      words('quantity'),
      words('price'),
      t('own'),
      t('hiddenMark'),
    ],
    ...all.map(({ lot, side, row }) => [
      t(`lot.${lot}`),
      words(side),
      row.venues.map((venue) => VENUE_INFO[venue].name).join(' '),
      row.broker,
      row.size,
      csvPrice(row.price),
      row.own,
      row.hidden ? t('hiddenMark') : null,
    ]),
  ];
  const sidesOf = (lot: Lot): ReactNode =>
    SIDES.map((side) => (
      <DepthSide
        key={side}
        {...{ side, lot, outside, places }}
        rows={rows[lot][side]}
        imported={book?.known !== undefined}
        byPrice={lot === 'board' && view.by === 'price'}
      />
    ));

  return (
    <>
      <div className="toolbar">
        <ViewChoice />
        {book?.level1.halt && <Badge tone="warn">{words('phase.halted')}</Badge>}
        <ExportButton name={`level2-${symbol}`} rows={csv} />
      </div>
      {book?.known && <p className="level2-known">{t(`known.${book.known}`)}</p>}
      <div className="level2-board">{sidesOf('board')}</div>
      <h2 className="level2-divider caption">
        {t('oddLots')} · {t('oddLotsHint')}
      </h2>
      <div className="level2-odd">{sidesOf('odd')}</div>
    </>
  );
}
