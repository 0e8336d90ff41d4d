import type { OrderRequest } from '../../../shared/market/orders.ts';
import { VENUE_INFO, type Destination } from '../../../shared/market/venues.ts';
import type { EntryText } from './strings.ts';

export function venueName(venue: Destination, t: EntryText): string {
  return venue === 'smart' ? t('venue.smart') : VENUE_INFO[venue].name;
}

export function typeName({ type, kind, price }: OrderRequest, t: EntryText): string {
  if (kind !== 'regular') return t(`type.${kind}`);
  return t(type === 'cross' ? 'type.cross' : price === null ? 'type.market' : 'type.limit');
}
