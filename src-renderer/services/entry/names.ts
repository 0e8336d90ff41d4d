import type { OrderRequest } from '../../../shared/market/orders.ts';
import { ALGORITHMS } from '../../../shared/market/parents.ts';
import { VENUE_INFO, type Destination } from '../../../shared/market/venues.ts';
import type { EntryText } from './strings.ts';

export function venueName(venue: Destination, t: EntryText): string {
  return venue === 'smart' ? t('venue.smart') : VENUE_INFO[venue].name;
}

/** What a trader calls an order: its kind, or for a regular one, the word that matters most. */
export type OrderType =
  | Exclude<OrderRequest['kind'], 'regular'>
  | 'limit'
  | 'market'
  | 'stop'
  | 'stop-limit'
  | 'iceberg'
  | 'on-open'
  | 'on-close'
  | 'cross'
  | ParentType;

export const PARENT_TYPES = [...ALGORITHMS, 'by-hand'] as const;
export type ParentType = (typeof PARENT_TYPES)[number];

export function typeOf({
  type,
  kind,
  price,
  instructions: { stop, show, duration },
}: OrderRequest): Exclude<OrderType, ParentType> {
  if (kind !== 'regular') return kind;
  if (type === 'cross') return 'cross';
  if (stop !== undefined) return price === null ? 'stop' : 'stop-limit';
  if (duration === 'moo' || duration === 'loo') return 'on-open';
  if (duration === 'moc' || duration === 'loc') return 'on-close';
  if (price === null) return 'market';
  return show === undefined ? 'limit' : 'iceberg';
}

export function typeName(request: OrderRequest, t: EntryText): string {
  return t(`type.${typeOf(request)}`);
}
