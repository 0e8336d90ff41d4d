import type { BookSide } from '../../../shared/market/orders.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import type { MenuGroups } from '../../components/ContextMenu.tsx';
import { FORMATS } from '../../locales/format.ts';
import { venueName } from '../../services/entry/names.ts';
import { cancelAction, tradingAction, whyAction } from '../../services/entry/order-actions.ts';
import { sendOrder } from '../../services/entry/send.ts';
import { entryTextIn } from '../../services/entry/strings.ts';
import { loadTicket } from '../../services/ticket/state.ts';
import type { DepthRow } from './depth.ts';

/** The router takes only protected quotes, so a price that several venues show goes to it. */
export function destinationOf({ venues }: DepthRow): Destination {
  return (venues.length === 1 && venues[0]) || 'smart';
}

/** A row's right-click menu. Taking a row is fill and kill, so it never rests if the row has gone. */
export function rowMenu(row: DepthRow, shown: BookSide, symbol: string, language: Language): MenuGroups {
  const [entry, format] = [entryTextIn(language), FORMATS[language]];
  const { price, size: quantity, own } = row;
  const venue = destinationOf(row);
  const side = shown === 'bid' ? 'sell' : 'buy';
  const terms = `${format.quantity(quantity)} @ ${format.price(price)} · ${venueName(venue, entry)} · FAK`;
  const take = (): Promise<unknown> =>
    sendOrder({ symbol, side, quantity, price, venue, instructions: { duration: 'fak' } });
  return [
    own === null && !row.hidden ? [tradingAction(entry(`menu.${side}`, { terms }), take, side)] : [],
    (['buy', 'sell'] as const).map((each) => ({
      label: entry(`menu.load.${each}`),
      disabled: row.hidden,
      run: () => loadTicket({ side: each, price, venue }),
    })),
    own === null ? [] : [whyAction(own, entry), cancelAction(own, entry)],
  ];
}
