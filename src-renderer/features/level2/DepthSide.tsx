import type { ReactNode } from 'react';
import type { Lot } from '../../../shared/market/lots.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import { VENUE_INFO, type Venue } from '../../../shared/market/venues.ts';
import { useAppSelector } from '../../app/store.ts';
import { chooseOrder, selectSymbol } from '../../services/day/selection.ts';
import { classes } from '../../components/classes.ts';
import { useContextMenu } from '../../components/ContextMenu.tsx';
import { PriceText } from '../../components/marks.tsx';
import { Rows, type RowsColumn } from '../../components/Rows.tsx';
import { extraWidth, sharesWidth, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { loadTicket } from '../../services/ticket/state.ts';
import type { DepthRow } from './depth.ts';
import { destinationOf, rowMenu } from './menu.ts';
import { useText } from './strings.ts';

interface DepthSideProps {
  readonly side: BookSide;
  readonly lot: Lot;
  readonly byPrice: boolean;
  readonly rows: readonly DepthRow[];
  readonly outside: readonly Venue[];
  /** The most decimals on either side. */
  readonly places: number;
  /** On an imported day, a side with no rows may not have been empty. */
  readonly imported: boolean;
}

const SHADED_BANDS = 4;

export function DepthSide({ side, lot, byPrice, rows, outside, places, imported }: DepthSideProps): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const language = useLanguage();
  const symbol = useAppSelector(selectSymbol);
  const [menu, openMenu] = useContextMenu();
  const isOutside = (row: DepthRow, venue: Venue): boolean => lot === 'board' && !row.hidden && outside.includes(venue);
  const allOutside = (row: DepthRow): boolean => row.venues.every((venue) => isOutside(row, venue));
  const edge = side === 'bid' ? 'clip' : 'clip number';

  const venues: RowsColumn<DepthRow> = {
    title: t(byPrice ? 'venues' : 'venue'),
    width: byPrice ? '1fr' : '5.6ch',
    className: `${byPrice ? 'level2-venues' : 'level2-venue'} ${edge}`,
    cell: (row) => row.venues.map((venue) => VENUE_INFO[venue].tapeCode + (isOutside(row, venue) ? '†' : '')).join(' '),
  };
  const broker: RowsColumn<DepthRow> = {
    title: t('broker'),
    width: '5ch',
    className: `level2-broker ${edge}`,
    cell: (row) => format.broker(row.broker ?? 0),
  };
  const sizeWidth = sharesWidth(
    rows.map((row) => row.size),
    byPrice ? 6.8 : 0,
  );
  const size: RowsColumn<DepthRow> = {
    title: words('size'),
    width: byPrice ? `${sizeWidth}ch` : `minmax(${sizeWidth}ch, 1fr)`,
    className: 'level2-size number',
    cell: (row) => format.quantity(row.size),
  };
  const price: RowsColumn<DepthRow> = {
    title: words(side),
    width: `${4.6 + places + (rows[0] ? extraWidth(rows[0].price) / 2 : 0)}ch`,
    className: 'level2-price number',
    cell: (row) => <PriceText price={row.price} places={places} />,
  };
  const columns = byPrice ? [venues, size, price] : [venues, broker, size, price];

  function choose(row: DepthRow, column: RowsColumn<DepthRow> | null): void {
    if (row.own !== null && !byPrice) return chooseOrder(row.own);
    if (row.hidden) return;
    const venue = destinationOf(row);
    const quantity = lot === 'odd' || column === size ? { quantity: row.size } : {};
    loadTicket({ side: side === 'bid' ? 'sell' : 'buy', price: row.price, venue, ...quantity });
  }

  const names = { board: { bid: 'bids', ask: 'asks' }, odd: { bid: 'oddBids', ask: 'oddAsks' } } as const;
  return (
    <>
      <Rows
        label={t(names[lot][side])}
        className={`level2-side tone-${side === 'bid' ? 'buy' : 'sell'}`}
        columns={side === 'bid' ? columns : columns.toReversed()}
        rows={rows}
        rowClass={(row) =>
          row.hidden
            ? classes('hidden', row.own !== null && 'own')
            : row.own !== null
              ? 'own'
              : lot === 'board' && `band-${row.band < SHADED_BANDS ? row.band : SHADED_BANDS + (row.band % 2)}`
        }
        rowTitle={(row) =>
          row.hidden ? t('hidden') : row.own !== null ? t('own') : allOutside(row) ? t('outside') : undefined
        }
        emptyText={t(imported ? 'unknown' : lot === 'odd' ? 'none' : side === 'bid' ? 'noBids' : 'noAsks')}
        onChoose={choose}
        onMenu={(event, row) =>
          openMenu(event, `${symbol} ${format.price(row.price)}`, rowMenu(row, side, symbol, language))
        }
      />
      {menu}
    </>
  );
}
