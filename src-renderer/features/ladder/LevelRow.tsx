import type { PointerEvent, ReactNode } from 'react';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Level1 } from '../../../shared/market/quotes.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { classes } from '../../components/classes.ts';
import { Icon } from '../../components/Icon.tsx';
import { PriceText } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { cancelOrder } from '../../services/entry/send.ts';
import type { Resting, PriceLevel } from './price-levels.ts';
import { useText } from './strings.ts';

interface OwnOrdersProps {
  readonly orders: readonly Resting[];
  readonly onGrab: (order: Resting) => void;
}

/** Shows the latest order at a price, and a count of the others. The next shows once it is moved or cancelled. */
function OwnOrders({ orders, onGrab }: OwnOrdersProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const front = orders.at(-1);
  if (!front) return null;
  const described = orders.map(({ id, shares, venue, queue }) => {
    const terms = { id, shares: format.quantity(shares), venue: VENUE_INFO[venue].name };
    return queue
      ? t('queued', { ...terms, place: queue.place, ahead: format.quantity(queue.sharesAhead) })
      : t('unqueued', terms);
  });
  const onPress = (act: () => void) => (event: PointerEvent) => {
    event.stopPropagation();
    if (event.button === 0) act();
  };
  return (
    <span className="ladder-order" title={described.join('\n')} onPointerDown={onPress(() => onGrab(front))}>
      <b>{format.quantity(front.shares)}</b>
      {orders.length > 1 ? `+${orders.length - 1}` : front.queue && `#${front.queue.place}`}
      <span
        className="ladder-cancel"
        title={t('cancel', { id: front.id })}
        onPointerDown={onPress(() => void cancelOrder(front.id))}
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
  /** The order that is being dragged over this row. */
  readonly dropping: Resting | null;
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
    <span role="gridcell" className={classes('ladder-own', side, dropping?.side === side && 'dropping')}>
      <OwnOrders orders={level.own[side]} onGrab={onGrab} />
    </span>
  );
  const depth = (side: BookSide): ReactNode => (
    <span
      role="gridcell"
      id={cursor?.side === side ? cursor.id : undefined}
      className={classes('ladder-depth', side, level1[side] === price && 'best', cursor?.side === side && 'cursor')}
      style={{ backgroundSize: `${Math.ceil((100 * level.sizes[side]) / largest)}% 100%` }}
      onClick={() => onPlace(side, price)}
    >
      {level.sizes[side] > 0 && format.quantity(level.sizes[side])}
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
