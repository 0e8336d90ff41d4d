import { isSymbolName } from '../../shared/language/set-up.ts';
import type { Side } from '../../shared/market/orders.ts';
import { VENUE_INFO, VENUES, type Destination, type Venue } from '../../shared/market/venues.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { Spellings } from './row.ts';

export const SYMBOL_HEADERS = [
  'symbole',
  'ticker',
  'sym',
  'stock',
  'security',
  'instrument',
  'titre',
  'ticker symbol',
  'symbole boursier',
];

export const VENUE_HEADERS = [
  'market',
  'marketplace',
  'exchange',
  'exch',
  'ex destination',
  'destination',
  'mic',
  'route',
  'marché',
  'bourse',
  'place',
  'lieu',
  'plateforme',
  'place de marché',
  'lieu d’exécution',
];

/** A MIC that two venues share means the first of them. */
export function spellingsOf(venue: Venue): string[] {
  const { mic, tapeCode, aliases } = VENUE_INFO[venue];
  const ownsMic = VENUES.find((each) => VENUE_INFO[each].mic === mic) === venue;
  return [...(ownsMic ? [mic] : []), tapeCode, ...aliases];
}

export const DESTINATIONS = new Spellings<Destination>({
  ...(Object.fromEntries(VENUES.map((venue) => [venue, spellingsOf(venue)])) as Record<Venue, string[]>),
  smart: [
    'sor',
    'router',
    'routeur',
    'smart order router',
    'smart router',
    'routeur intelligent',
    'auto',
    'smrt',
    'best',
    'mngd',
  ],
});

export const SIDE_WORDS = new Spellings<Side>({
  buy: [
    'b',
    'bought',
    'bot',
    'buy to cover',
    'bc',
    'btc',
    'bto',
    'cover',
    'cov',
    'buy cover',
    'buy to open',
    'buy to close',
    'long buy',
    'achat',
    'acheter',
    'acheteur',
    'a',
  ],
  sell: ['s', 'sold', 'sld', 'sell long', 'stc', 'sell to close', 'long sell', 'vente', 'vendre', 'vendeur', 'v'],
  short: [
    'ss',
    'sell short',
    'short sell',
    'short sale',
    'shrt',
    'sshort',
    'sto',
    'sell to open',
    'sold short',
    'vente à découvert',
    'découvert',
    'à découvert',
    'vad',
    'vd',
  ],
});

export function readSymbolName(text: string): string {
  const name = text.normalize('NFKC');
  if (isSymbolName(name)) return name.toUpperCase();
  const shown = excerpt(text);
  throw new InputError(
    `"${shown}" cannot be a symbol: use up to 16 letters, digits, dots and dashes, starting with a letter, and no order word`,
    `« ${shown} » ne peut pas être un symbole : au plus 16 lettres, chiffres, points ou tirets, en commençant par une lettre, et pas un mot d’ordre`,
  );
}
