import { z } from 'zod';
import type { Bilingual } from '../wording/bilingual.ts';

/** What a column of an order list can mean, each with its French name. */
export const ORDER_COLUMNS = {
  time: 'heure',
  date: 'date',
  symbol: 'symbole',
  side: 'sens',
  quantity: 'quantité',
  price: 'prix',
  limit: 'limite',
  venue: 'marché',
  route: 'route',
  id: 'identifiant',
  type: 'type',
  'order type': 'type d’ordre',
  duration: 'durée',
  stop: 'seuil',
  show: 'quantité affichée',
  instructions: 'instructions',
  'all or none': 'tout ou rien',
  anonymous: 'anonyme',
  'post only': 'passif seulement',
  short: 'à découvert',
  broker: 'courtier',
  account: 'compte',
  'account type': 'type de compte',
  event: 'événement',
  status: 'état',
  filled: 'quantité exécutée',
  'fill price': 'prix d’exécution',
  'average price': 'prix moyen',
  'fill time': 'heure d’exécution',
  reason: 'motif',
  currency: 'devise',
  asset: 'type de titre',
  strike: 'prix de levée',
} as const;
export type OrderColumn = keyof typeof ORDER_COLUMNS;

export const QUOTE_COLUMNS = {
  time: 'heure',
  date: 'date',
  symbol: 'symbole',
  venue: 'marché',
  bid: 'cours acheteur',
  'bid size': 'taille acheteur',
  'bid lots': 'lots acheteur',
  ask: 'cours vendeur',
  'ask size': 'taille vendeur',
  'ask lots': 'lots vendeur',
} as const;
export type QuoteColumn = keyof typeof QUOTE_COLUMNS;

export const IGNORED = 'ignore';

/** The user's own meanings for a list's headers. With `headers`, it holds only for a list that has just those. */
export const mapping = z.object({
  headers: z.array(z.string().max(1_000)).max(500).optional(),
  meanings: z.array(z.tuple([z.string().max(1_000), z.string().max(40)])).max(500),
});
export type Mapping = z.infer<typeof mapping>;

/** The top of a list, for choosing what its columns mean. */
export interface ListPreview {
  readonly name: string;
  readonly kind: 'order-list' | 'quote-list';
  readonly headers: readonly string[];
  /** What each header is read as; null where it is unknown. */
  readonly meanings: readonly (string | null)[];
  readonly rows: readonly (readonly string[])[];
  /** Whether its headers are what stops the import. */
  readonly problem: Bilingual | null;
  /** The days that it holds, if more than one. */
  readonly days: readonly string[];
}
