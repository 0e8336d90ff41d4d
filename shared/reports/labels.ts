import type { Liquidity } from '../accounts/fills.ts';
import type { MakerRole } from '../market/makers.ts';
import type { OrderStatus, Side } from '../market/orders.ts';
import { VENUE_INFO, type Destination } from '../market/venues.ts';
import type { Bilingual, Language } from '../wording/bilingual.ts';
import type { Pattern } from './day-report.ts';
import type { Horizon, OrderType } from './quality.ts';
import type { BenefitKind, OpeningOutcome } from './scorecard.ts';

// The screen, the command line and CSV files all name things from here.

export function both(en: string, fr = en): Bilingual {
  return { en, fr };
}

export function venueLabel(venue: Destination, language: Language): string {
  return venue === 'smart' ? both('Router', 'Routeur')[language] : VENUE_INFO[venue].name;
}

export function yesOrNo(value: boolean | null, language: Language): string | null {
  return value === null ? null : (value ? both('yes', 'oui') : both('no', 'non'))[language];
}

export const HORIZON_LABELS: Readonly<Record<Horizon, string>> = {
  '10ms': '10 ms',
  '100ms': '100 ms',
  '1s': '1 s',
  '1min': '1 min',
};

export const TYPE_LABELS: Readonly<Record<OrderType, Bilingual>> = {
  market: both('Market', 'Au marché'),
  limit: both('Limit', 'À cours limité'),
  'odd-lot': both('Odd lot', 'Lot irrégulier'),
  iceberg: both('Iceberg'),
  stop: both('On-stop', 'À seuil'),
  'post-only': both('Post-only', 'Passif seulement'),
  fak: both('FAK'),
  fok: both('FOK'),
  moo: both('MOO'),
  loo: both('LOO'),
  moc: both('MOC'),
  dark: both('Dark'),
  sdl: both('SDL'),
  olbo: both('OLBO'),
  'smart-limit': both('Smart Limit'),
  'smart-peg': both('Smart Peg'),
  'mid-peg': both('Midpoint peg', 'Indexé au milieu'),
  'primary-peg': both('Primary peg', 'Indexé primaire'),
  cross: both('Cross', 'Application'),
  'x-cop': both('X-COP'),
  'x-moc': both('X-MOC'),
  dealer: both('As dealer', 'Comme teneur'),
};

export const SIDE_LABELS: Readonly<Record<Side | 'cross', Bilingual>> = {
  buy: both('Buy', 'Achat'),
  sell: both('Sell', 'Vente'),
  short: both('Short', 'À découvert'),
  cross: TYPE_LABELS.cross,
};

export const LIQUIDITY_LABELS: Readonly<Record<Liquidity, Bilingual>> = {
  take: both('Take', 'Prise'),
  make: both('Make', 'Apport'),
  auction: both('Auction', 'Enchère'),
  cross: TYPE_LABELS.cross,
  dealer: both('Dealer', 'Teneur'),
};

export const STATUS_LABELS: Readonly<Record<OrderStatus, Bilingual>> = {
  pending: both('Pending', 'En transit'),
  held: both('Held', 'Retenu'),
  open: both('Open', 'Actif'),
  filled: both('Filled', 'Exécuté'),
  cancelled: both('Cancelled', 'Annulé'),
  rejected: both('Rejected', 'Rejeté'),
  expired: both('Expired', 'Expiré'),
};

export const ROLE_LABELS: Readonly<Record<MakerRole, Bilingual>> = {
  lead: both('Lead Market Maker', 'Teneur de marché principal'),
  maker: both('Market Maker', 'Teneur de marché'),
};

export const OPENING_LABELS: Readonly<Record<OpeningOutcome, Bilingual>> = {
  earned: both('Rebate earned', 'Remise obtenue'),
  'not-open': both('Not open yet', 'Pas encore ouvert'),
  'not-appointed': both('Role taken too late', 'Rôle pris trop tard'),
  'second-tier': both('For the lead only', 'Réservée au principal'),
  delayed: both('Opening delayed', 'Ouverture retardée'),
  'no-trade': both('No opening trade', 'Aucune opération'),
  'too-far': both('Far from TSX’s price', 'Loin du prix de la TSX'),
  'too-little': both('Share too small', 'Part insuffisante'),
};

export const BENEFIT_LABELS: Readonly<Record<BenefitKind, Bilingual>> = {
  'passive-rebate': both('Better passive rebate', 'Meilleure remise passive'),
  'odd-lot-rebate': both('Odd-lot rebate', 'Remise sur lots irréguliers'),
  'opening-rebate': both('Opening rebate', 'Remise d’ouverture'),
  'revenue-share': both('Share of trading revenue', 'Part des revenus de négociation'),
  'etf-active-rate': both('ETF lead’s active rate', 'Tarif actif du teneur de FNB'),
  credit: both('Credit from the pool', 'Crédit de l’enveloppe'),
  'odd-lot-active-rate': both('Active rate for odd lots dealt', 'Tarif actif pour lots irréguliers'),
};

export const PATTERN_LABELS: Readonly<Record<Pattern, Bilingual>> = {
  splitting: both('Board lot split into odd lots', 'Lot régulier fractionné'),
  'both-sides': both('Odd-lot limits on both sides', 'Limites des deux côtés'),
  wash: both('Odd-lot wash trade', 'Opération fictive'),
  'moving-price': both('Lit order moved the price', 'Prix déplacé par un ordre affiché'),
  'self-trade': both('Wash trade', 'Opération fictive avec soi-même'),
  'matched-orders': both('Matched orders', 'Ordres concertés'),
  spoofing: both('Spoofing or layering', 'Ordres trompeurs'),
  ramping: both('Price pushed, then traded into', 'Cours poussé, puis exploité'),
  'marking-close': both('Marking the close', 'Clôture manipulée'),
};

/** Why each is forbidden. UMIR, or RUIM in French, is the Universal Market Integrity Rules. */
export const PATTERN_REASONS: Readonly<Record<Pattern, Bilingual>> = {
  splitting: both(
    'The dealer’s guaranteed fill is for true odd lots: cutting up a board lot to get it jumps the queue at the dealer’s expense.',
    'L’exécution garantie par le teneur est réservée aux vrais lots irréguliers : fractionner un lot régulier pour l’obtenir, c’est éviter la file à ses dépens.',
  ),
  'both-sides': both(
    'Odd-lot limits on both sides earn the spread from a dealer who must fill them, which is not what the guarantee is for.',
    'Des limites irrégulières des deux côtés gagnent l’écart aux dépens d’un teneur obligé de les exécuter, ce qui détourne la garantie.',
  ),
  wash: both(
    'Odd lots that leave their owner where it began print trades that mean nothing, and abuse the odd-lot facility.',
    'Des lots irréguliers qui ramènent leur propriétaire au point de départ créent des transactions vides de sens et détournent le service.',
  ),
  'moving-price': both(
    'The dealer must fill odd lots at the best quote, so narrowing that quote yourself makes it trade at an artificial price (UMIR 2.2).',
    'Le teneur doit exécuter les lots irréguliers au meilleur cours : le resserrer soi-même lui impose un prix artificiel (RUIM 2.2).',
  ),
  'self-trade': both(
    'A trade in which the shares do not change owner gives a false appearance of trading activity, which UMIR 2.2 forbids.',
    'Une transaction où les actions ne changent pas de propriétaire crée une fausse apparence d’activité, ce qu’interdit la règle 2.2 des RUIM.',
  ),
  'matched-orders': both(
    'Two accounts that arrange trades with each other give a false appearance of activity or an artificial price, which UMIR 2.2 forbids.',
    'Deux comptes qui arrangent des transactions entre eux créent une fausse apparence d’activité ou un prix artificiel, ce qu’interdit la règle 2.2 des RUIM.',
  ),
  spoofing: both(
    'Orders shown only to help a trade on the other side give a false appearance of interest in the stock, which UMIR 2.2 forbids.',
    'Des ordres affichés seulement pour favoriser une transaction de sens contraire créent une fausse apparence d’intérêt, ce qu’interdit la règle 2.2 des RUIM.',
  ),
  ramping: both(
    'Driving a price up to sell into it, or down to buy, makes others trade at an artificial price, which UMIR 2.2 forbids.',
    'Faire monter un cours pour vendre, ou baisser pour acheter, fait négocier les autres à un prix artificiel, ce qu’interdit la règle 2.2 des RUIM.',
  ),
  'marking-close': both(
    'Funds and margins are valued at the close, so trading to move it sets an artificial price, which UMIR 2.2 forbids.',
    'Les fonds et les marges sont évalués à la clôture : négocier pour la déplacer fixe un prix artificiel, ce qu’interdit la règle 2.2 des RUIM.',
  ),
};

/** What a reader must know to take the figures rightly. */
export const NOTES = {
  signs: both(
    'Positive improvement and markouts are good; positive slippage and fees are costs.',
    'Une amélioration ou un écart positif est favorable; un glissement ou des frais positifs sont un coût.',
  ),
  markouts: both(
    'Markouts are dollars a share, and blank until their time has passed or while the NBBO lacks a side.',
    'Les écarts sont en dollars par action, et absents tant que leur délai court ou qu’il manque un côté au NBBO.',
  ),
  whatIf: both(
    'Everyone else does just what they did that day: nobody reacts to the order.',
    'Tous les autres refont exactement ce qu’ils ont fait ce jour-là : personne ne réagit à l’ordre.',
  ),
  illustrative: both(
    'Alpha’s notice gives only the 99% presence. The other default terms and rebates are illustrative.',
    'L’avis d’Alpha ne donne que la présence de 99 %. Les autres conditions et remises par défaut sont illustratives.',
  ),
} as const;
