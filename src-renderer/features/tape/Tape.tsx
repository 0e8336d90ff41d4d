import { memo, type ReactNode } from 'react';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { tapeTopic, type Print } from '../../../shared/protocol/market-data.ts';
import { csvPrice, type CsvCell } from '../../../shared/reports/csv.ts';
import { useNoTradesText } from '../../services/book/use-book.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { classes } from '../../components/classes.ts';
import { ExportButton } from '../../components/ExportButton.tsx';
import { PriceText } from '../../components/marks.tsx';
import { Rows, type RowsColumn } from '../../components/Rows.tsx';
import { useThrottled } from '../../components/use-throttled.ts';
import { extraWidth, sharesWidth, useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { addPrints, conditionsOf } from './prints.ts';
import { useText } from './strings.ts';
import './tape.css';

const REDRAW_MS = 140;
const NO_PRINTS: readonly Print[] = [];

interface PrintsProps {
  readonly symbol: string;
  readonly prints: readonly Print[];
  readonly emptyText: string;
}

const Prints = memo(function Prints({ symbol, prints, emptyText }: PrintsProps): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();

  const conditions = (print: Print): string =>
    conditionsOf(print)
      .map((condition) => t(condition))
      .join(' ');
  const columns: RowsColumn<Print>[] = [
    {
      title: words('time'),
      width: 'minmax(10.6ch, 1.2fr)',
      className: 'muted',
      cell: (print) => format.time(print.time),
    },
    {
      title: words('price'),
      width: `minmax(${10 + (prints[0] ? extraWidth(prints[0].price) : 0)}ch, 1fr)`,
      className: 'tape-price number',
      cell: (print) => <PriceText price={print.price} />,
    },
    {
      title: words('size'),
      width: `minmax(${sharesWidth(
        prints.map((print) => print.quantity),
        6.5,
      )}ch, 1fr)`,
      className: 'number',
      cell: (print) => format.quantity(print.quantity),
    },
    {
      title: t('buyer'),
      width: 'minmax(5ch, 0.7fr)',
      className: 'muted number',
      cell: (print) => format.broker(print.buyer),
    },
    {
      title: t('seller'),
      width: 'minmax(5ch, 0.7fr)',
      className: 'muted number',
      cell: (print) => format.broker(print.seller),
    },
    {
      title: words('venue'),
      width: 'minmax(6.5ch, 0.8fr)',
      className: 'tape-venue muted',
      cell: (print) => VENUE_INFO[print.venue].tapeCode,
    },
    { title: t('conditions'), width: 'minmax(7ch, 1fr)', className: 'tape-conditions warn', cell: conditions },
  ];
  const meaning = (print: Print): string =>
    [
      VENUE_INFO[print.venue].name,
      ...conditionsOf(print).map((condition) => t(`meaning.${condition}`)),
      ...(print.taker ? [t(`taker.${print.taker}`)] : []),
      ...(print.own ? [t('own')] : []),
    ].join(', ');
  const csv = (): CsvCell[][] => [
    columns.map(({ title }) => title),
    ...prints.map((print) => [
      { time: print.time },
      csvPrice(print.price),
      print.quantity,
      print.buyer,
      print.seller,
      VENUE_INFO[print.venue].name,
      conditions(print),
    ]),
  ];

  return (
    <div className="grid">
      <Rows
        label={t('title')}
        columns={columns}
        rows={prints}
        rowClass={(print) => classes(print.taker && `took-${print.taker}`, print.own && 'own')}
        rowTitle={meaning}
        emptyText={prints === NO_PRINTS ? undefined : emptyText}
      />
      <div className="grid-corner">
        <ExportButton name={`trades-${symbol}`} rows={csv} />
      </div>
    </div>
  );
});

export function Tape(): ReactNode {
  const symbol = useAppSelector(selectSymbol);
  const prints = useThrottled(useTopic(tapeTopic, { symbol }, addPrints), REDRAW_MS) ?? NO_PRINTS;
  const emptyText = useNoTradesText();
  // The throttled prints may still be the previous symbol's.
  return (
    <Prints
      symbol={symbol}
      emptyText={emptyText}
      prints={prints[0] && prints[0].symbol !== symbol ? NO_PRINTS : prints}
    />
  );
}
