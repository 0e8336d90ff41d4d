import {
  useId,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import type { BookSide } from '../../../shared/market/orders.ts';
import { tickSize, type Price } from '../../../shared/market/price.ts';
import type { Book } from '../../../shared/protocol/market-data.ts';
import { chooseOrder } from '../../services/day/selection.ts';
import { useViewport } from '../../components/use-viewport.ts';
import { extraWidth, missingDecimals } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import { amendOrder, cancelOrder } from '../../services/entry/send.ts';
import { LevelRow } from './LevelRow.tsx';
import { centreOf, levelsOf, ticksFrom, topFollowing, type Resting } from './price-levels.ts';
import { useText } from './strings.ts';

interface LevelsProps {
  readonly book: Book;
  readonly following: boolean;
  readonly onFollowing: (following: boolean) => void;
  readonly onPlace: (side: BookSide, price: Price) => void;
}

interface Drag {
  readonly order: Resting;
  readonly over: Price;
}

const WHEEL_PX_A_ROW = 40;

export function Levels({ book, following, onFollowing, onPlace }: LevelsProps): ReactNode {
  const t = useText();
  const words = useWords();
  const cursorId = useId();
  const grid = useRef<HTMLDivElement>(null);
  const wheelDelta = useRef(0);
  const { rowPx, fit } = useViewport(grid);
  const centre = centreOf(book.level1);
  const [placed, setTop] = useState<Price | null>(null);
  const [pointedAt, setPointedAt] = useState(false);
  const [cursor, setCursor] = useState<{ side: BookSide; price: Price } | null>(null);
  const [drag, setDrag] = useState<Drag | null>(null);

  // While the pointer or the keyboard is aiming at a row, only the user moves the rows.
  const still = !following || pointedAt || cursor !== null || drag !== null;
  const top = placed !== null && still ? placed : topFollowing(placed, centre, fit);
  if (top !== placed && fit > 0) setTop(top);
  const levels = levelsOf(book, top, fit);
  const bottom = levels.at(-1)?.price ?? top;

  function priceUnder(event: PointerEvent<HTMLElement>): Price | undefined {
    const { top: y, left, right } = event.currentTarget.getBoundingClientRect();
    const within = event.clientX >= left && event.clientX <= right;
    return within ? levels[Math.floor((event.clientY - y) / rowPx) - 1]?.price : undefined;
  }

  function drop(event: PointerEvent<HTMLElement>): void {
    const price = priceUnder(event);
    if (drag && price !== undefined && price !== drag.order.price) void amendOrder(drag.order.id, { price });
    setDrag(null);
  }

  function onWheel({ deltaY }: WheelEvent): void {
    const rows = Math.trunc((wheelDelta.current += deltaY) / WHEEL_PX_A_ROW);
    if (rows === 0) return;
    wheelDelta.current = 0;
    onFollowing(false);
    setTop(ticksFrom(top, -rows));
  }

  function aim(side: BookSide, price: Price): void {
    setCursor({ side, price });
    if (price > top) setTop(price);
    if (price < bottom) setTop(ticksFrom(price, fit - 1));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, repeat } = event;
    const { side, price } = cursor ?? { side: 'bid', price: centre };
    const order = cursor && levels.find((level) => level.price === price)?.own[side].at(-1);
    const ticks = { ArrowUp: 1, ArrowDown: -1, PageUp: fit, PageDown: -fit }[key];
    if (ticks !== undefined && shiftKey) {
      if (!order || repeat) return;
      void amendOrder(order.id, { price: ticksFrom(price, ticks) });
      aim(side, ticksFrom(price, ticks));
    } else if (ticks !== undefined) aim(side, cursor ? ticksFrom(price, ticks) : price);
    else if (key === 'ArrowLeft' || key === 'ArrowRight') aim(key === 'ArrowLeft' ? 'bid' : 'ask', price);
    else if (key === 'Home') {
      setTop(topFollowing(null, centre, fit));
      setCursor({ side, price: centre });
      onFollowing(true);
    } else if (key === 'Escape' && (cursor || drag)) {
      setCursor(null);
      setDrag(null);
    } else if (key === 'Enter' && cursor && !repeat) onPlace(side, price);
    else if ((key === 'Delete' || key === 'Backspace') && order && !repeat) void cancelOrder(order.id);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function startDrag(order: Resting): void {
    chooseOrder(order.id);
    setDrag({ order, over: order.price });
  }

  const largest = Math.max(1, ...levels.flatMap(({ sizes }) => [sizes.bid, sizes.ask]));
  return (
    <div
      ref={grid}
      role="grid"
      tabIndex={0}
      className="ladder"
      style={{ '--price-width': `calc(${4 + 0.6 * extraWidth(top)} * var(--text-size))` } as CSSProperties}
      aria-label={t('title')}
      aria-description={t('help')}
      aria-activedescendant={cursor && cursor.price <= top && cursor.price >= bottom ? cursorId : undefined}
      onPointerOver={() => setPointedAt(true)}
      onPointerLeave={() => {
        setPointedAt(false);
        setDrag(null);
      }}
      onPointerMove={(event) => drag && setDrag({ ...drag, over: priceUnder(event) ?? drag.order.price })}
      onPointerUp={drop}
      onWheel={onWheel}
      onKeyDown={onKeyDown}
      onBlur={() => setCursor(null)}
    >
      <div role="row" className="ladder-row ladder-head caption" title={t('help')}>
        {[t('ownBids'), words('side.buy'), words('price'), words('side.sell'), t('ownAsks')].map((title) => (
          <span key={title} role="columnheader">
            {title}
          </span>
        ))}
      </div>
      {levels.map((level, place) => (
        <LevelRow
          key={place}
          {...{ level, largest, onPlace }}
          level1={book.level1}
          places={4 - missingDecimals(tickSize(bottom), 4)}
          cursor={cursor?.price === level.price ? { side: cursor.side, id: cursorId } : null}
          dropping={drag?.over === level.price ? drag.order : null}
          onGrab={startDrag}
        />
      ))}
    </div>
  );
}
