import type { NewCross, NewOrder, OrderRequest, Side } from '../market/orders.ts';
import { HOME_OF } from '../market/venues.ts';
import { InputError } from '../wording/input-error.ts';
import type { OrderWords } from './order-words.ts';

/** What comes before an order's words. The words can override its broker and account. */
export type OrderHead = Pick<OrderRequest, 'id' | 'symbol' | 'quantity' | 'broker' | 'account'>;

type Sender = Omit<OrderWords, 'kind' | 'crossKind' | 'price' | 'venue' | 'client'>;

function entryOf(
  head: OrderHead,
  words: Sender,
): OrderHead & Pick<OrderRequest, 'accountName' | 'trader' | 'instructions'> {
  const { broker = head.broker, account = head.account, accountName, trader, ...instructions } = words;
  return {
    ...head,
    broker,
    account,
    ...(accountName !== undefined && { accountName }),
    ...(trader !== undefined && { trader }),
    instructions,
  };
}

export function orderOf(head: OrderHead, side: Side, words: OrderWords): NewOrder {
  const {
    kind = 'regular',
    price = null,
    venue = kind === 'regular' ? 'smart' : HOME_OF[kind],
    crossKind,
    client,
    ...rest
  } = words;
  if (crossKind ?? client)
    throw new InputError(
      'x-cop, x-moc and client= belong to a cross',
      'x-cop, x-moc et client= sont réservés aux applications',
    );
  return { type: 'order', kind, side, price, venue, ...entryOf(head, rest) };
}

export function crossOf(head: OrderHead, words: OrderWords): NewCross {
  const {
    crossKind = 'regular',
    price = null,
    venue = crossKind === 'regular' ? 'smart' : HOME_OF[crossKind],
    client = null,
    kind,
    ...rest
  } = words;
  if (kind) throw new InputError(`a cross cannot be ${kind}`, `une application ne peut pas être ${kind}`);
  if (venue === 'smart' || (crossKind === 'regular' && price === null))
    throw new InputError(
      'a cross needs "@ PRICE on VENUE", x-cop or x-moc',
      'une application exige « @ PRIX on MARCHÉ », x-cop ou x-moc',
    );
  return { type: 'cross', kind: crossKind, price, venue, client, ...entryOf(head, rest) };
}
