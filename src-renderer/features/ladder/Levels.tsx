import {
  useId,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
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
import { cancelAllOf, moveOrders } from './actions.ts';
import { LevelRow } from './LevelRow.tsx';
import { centreOf, levelsOf, ticksFrom, topFollowing, type PriceLevel, type Resting } from './price-levels.ts';
import { useText } from './strings.ts';

interface LevelsProps {
  readonly book: Book;
  readonly following: boolean;
  readonly onFollowing: (following: boolean) => void;
  readonly onPlace: (side: BookSide, price: Price) => void;
  readonly onMenu: (event: MouseEvent, level: PriceLevel, last: Price) => void;
  /** Whether a menu is open on a row. */
  readonly held: boolean;
}

interface Drag {
  readonly orders: readonly Resting[];
  readonly side: BookSide;
  readonly from: Price;
  readonly over: Price;
}

const WHEEL_PX_A_ROW = 40;

export function Levels({ book, following, onFollowing, onPlace, onMenu, held }: LevelsProps): ReactNode {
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
  const still = !following || held || pointedAt || cursor !== null || drag !== null;
  const top = placed !== null && still ? placed : topFollowing(placed, centre, fit);
  if (top !== placed && fit > 0) setTop(top);
  const levels = levelsOf(book, top, fit);
  const bottom = levels.at(-1)?.price ?? top;

  function priceUnder(event: MouseEvent<HTMLElement>): Price | undefined {
    const { top: y, left, right } = event.currentTarget.getBoundingClientRect();
    const within = event.clientX >= left && event.clientX <= right;
    return within ? levels[Math.floor((event.clientY - y) / rowPx) - 1]?.price : undefined;
  }

  function drop(event: PointerEvent<HTMLElement>): void {
    const price = priceUnder(event);
    if (drag && price !== undefined && price !== drag.from) void moveOrders(drag.orders, price);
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
    const orders = (cursor && levels.find((level) => level.price === price)?.own[side]) ?? [];
    const ticks = { ArrowUp: 1, ArrowDown: -1, PageUp: fit, PageDown: -fit }[key];
    if (ticks !== undefined && shiftKey) {
      if (orders.length === 0 || repeat) return;
      void moveOrders(orders, ticksFrom(price, ticks));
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
    else if ((key === 'Delete' || key === 'Backspace') && orders.length > 0 && !repeat) void cancelAllOf(orders);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function startDrag(orders: readonly Resting[]): void {
    const latest = orders.at(-1);
    if (!latest) return;
    chooseOrder(latest.id);
    setDrag({ orders, side: latest.side, from: latest.price, over: latest.price });
  }

  /** The menu key is sent to the grid itself, and means the keyboard's row. */
  function onContextMenu(event: MouseEvent<HTMLElement>): void {
    const price = event.target === event.currentTarget ? cursor?.price : priceUnder(event);
    const level = levels.find((each) => each.price === price);
    if (level) onMenu(event, level, book.level1.last);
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
      onPointerMove={(event) => drag && setDrag({ ...drag, over: priceUnder(event) ?? drag.from })}
      onPointerUp={drop}
      onWheel={onWheel}
      onContextMenu={onContextMenu}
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
          dropping={drag?.over === level.price ? drag.side : null}
          onGrab={startDrag}
        />
      ))}
    </div>
  );
}
