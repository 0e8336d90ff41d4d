import type { PointerEvent, ReactNode } from 'react';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Level1 } from '../../../shared/market/quotes.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { classes } from '../../components/classes.ts';
import { Icon } from '../../components/Icon.tsx';
import { PriceText } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { cancelAllOf } from './actions.ts';
import type { Resting, PriceLevel } from './price-levels.ts';
import { useText } from './strings.ts';

interface OwnOrdersProps {
  readonly orders: readonly Resting[];
  readonly onGrab: (orders: readonly Resting[]) => void;
}

const TAGS = { stop: 'STP', open: 'OLBO', close: 'MOC' } as const;
/** The characters that fit beside the cross. A note that would pass them is left to the tooltip. */
const ROOM = 9;

function noteOn(orders: readonly Resting[], { waits, queue }: Resting): string {
  if (waits && orders.every((order) => order.waits === waits)) return TAGS[waits];
  return orders.length > 1 ? `(${orders.length})` : queue ? `#${queue.place}` : '';
}

/** The total of the member's orders at a price. They move and are cancelled together. */
function OwnOrders({ orders, onGrab }: OwnOrdersProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const [first] = orders;
  if (!first) return null;
  const described = orders.map(({ id, shares, venue, queue, waits, limit }) => {
    const terms = { id, shares: format.quantity(shares), venue: VENUE_INFO[venue].name };
    if (waits)
      return t(`waits.${waits === 'stop' && limit ? 'stopLimit' : waits}`, { ...terms, limit: format.price(limit) });
    return queue
      ? t('queued', { ...terms, place: queue.place, ahead: format.quantity(queue.sharesAhead) })
      : t('unqueued', terms);
  });
  const onPress = (act: () => void) => (event: PointerEvent) => {
    event.stopPropagation();
    if (event.button === 0) act();
  };
  const total = format.shortQuantity(orders.reduce((sum, { shares }) => sum + shares, 0));
  const note = noteOn(orders, first);
  return (
    <span
      className={classes('ladder-order', orders.some(({ waits }) => waits) && 'waiting')}
      title={described.join('\n')}
      onPointerDown={onPress(() => onGrab(orders))}
    >
      <b>{total}</b>
      {total.length + note.length <= ROOM && <small>{note}</small>}
      <span
        className="ladder-cancel"
        title={orders.length > 1 ? t('cancelAll', { count: orders.length }) : t('cancel', { id: first.id })}
        onPointerDown={onPress(() => void cancelAllOf(orders))}
      >
        <Icon name="close" />
      </span>
    </span>
  );
}

interface LevelRowProps extends Pick<OwnOrdersProps, 'onGrab'> {
  readonly level: PriceLevel;
  readonly level1: Level1;
  readonly largest: number;
  readonly places: number;
  /** The keyboard's cell, if it is in this row, with the id that the grid knows it by. */
  readonly cursor: { readonly side: BookSide; readonly id: string } | null;
  /** The side of the orders that are being dragged over this row. */
  readonly dropping: BookSide | null;
  readonly onPlace: (side: BookSide, price: Price) => void;
}

export function LevelRow({
  level,
  level1,
  largest,
  places,
  cursor,
  dropping,
  onGrab,
  onPlace,
}: LevelRowProps): ReactNode {
  const format = useFormat();
  const { price } = level;
  const own = (side: BookSide): ReactNode => (
    <span role="gridcell" className={classes('ladder-own', side, dropping === side && 'dropping')}>
      <OwnOrders orders={level.own[side]} onGrab={onGrab} />
    </span>
  );
  const depth = (side: BookSide): ReactNode => (
    <span
      role="gridcell"
      id={cursor?.side === side ? cursor.id : undefined}
      className={classes('ladder-depth', side, level1[side] === price && 'best', cursor?.side === side && 'cursor')}
      style={{ backgroundSize: `${Math.ceil((100 * level.sizes[side]) / largest)}% 100%` }}
      // The second half of a double click on a menu lands here too.
      onClick={(event) => event.detail < 2 && onPlace(side, price)}
    >
      {level.sizes[side] > 0 && format.shortQuantity(level.sizes[side])}
    </span>
  );
  return (
    <div role="row" className="ladder-row" data-price={price}>
      {own('bid')}
      {depth('bid')}
      <span
        role="rowheader"
        className={classes(
          'ladder-price',
          level1.last === price && 'last',
          level1.bid === price && 'buy',
          level1.ask === price && 'sell',
        )}
      >
        <PriceText price={price} places={places} />
      </span>
      {depth('ask')}
      {own('ask')}
    </div>
  );
}
