import type { Side } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import type { MenuGroups } from '../../components/ContextMenu.tsx';
import { FORMATS } from '../../locales/format.ts';
import { venueName } from '../../services/entry/names.ts';
import { cancelAction, tradingAction, whyAction } from '../../services/entry/order-actions.ts';
import { amendOrder, cancelOrder, sendOrder } from '../../services/entry/send.ts';
import { entryTextIn } from '../../services/entry/strings.ts';
import { loadTicket } from '../../services/ticket/state.ts';
import { moveOf, type PriceLevel, type Resting } from './price-levels.ts';
import { textIn } from './strings.ts';

/** One at a time, since each may ask for confirmation. It stops at the first that the trader declines. */
export async function moveOrders(orders: readonly Resting[], to: Price): Promise<void> {
  for (const order of orders) if ((await amendOrder(order.id, moveOf(order, to))).state === 'unsent') return;
}

export function cancelAllOf(orders: readonly Resting[]): Promise<unknown> {
  return Promise.all(orders.map(({ id }) => cancelOrder(id)));
}

/** What the ladder's toolbar says of the next order. */
export interface LadderTerms {
  readonly symbol: string;
  readonly quantity: number;
  readonly venue: Destination;
  /** The router takes no stop. */
  readonly stopVenue: Destination;
}

const MOST_LISTED = 8;

/** The right-click menu of a row. A stop is offered on the side where it would not be reached at once. */
export function levelMenu({ price, own }: PriceLevel, last: Price, terms: LadderTerms, language: Language): MenuGroups {
  const [t, entry, format] = [textIn(language), entryTextIn(language), FORMATS[language]];
  const { symbol, quantity, venue, stopVenue } = terms;
  const [shares, at] = [format.quantity(quantity), format.price(price)];
  const sides = ['buy', 'sell'] as const satisfies Side[];
  const stopSides = sides.filter((side) => (side === 'buy' ? price > last : price < last));
  const orders = [...own.bid, ...own.ask];
  const [only] = orders.length === 1 ? orders : [];
  return [
    sides.map((side) =>
      tradingAction(
        entry(`menu.${side}`, { terms: `${shares} @ ${at} · ${venueName(venue, entry)}` }),
        () => sendOrder({ symbol, side, quantity, price, venue }),
        side,
      ),
    ),
    stopSides.map((side) =>
      tradingAction(
        entry(`menu.${side}`, { terms: t('stopTerms', { shares, stop: at, venue: venueName(stopVenue, entry) }) }),
        () => sendOrder({ symbol, side, quantity, price: null, venue: stopVenue, instructions: { stop: price } }),
        side,
      ),
    ),
    sides.map((side) => ({
      label: entry(`menu.load.${side}`),
      run: () => loadTicket({ side, price, quantity, venue }),
    })),
    [
      ...(only ? [whyAction(only.id, entry)] : []),
      ...orders.slice(-MOST_LISTED).map(({ id, shares: left }) => cancelAction(id, entry, format.quantity(left))),
      ...(orders.length > 1
        ? [tradingAction(t('cancelAll', { count: orders.length }), () => cancelAllOf(orders))]
        : []),
    ],
  ];
}
