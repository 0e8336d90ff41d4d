import type { Profile } from '../../shared/market/profiles.ts';
import { LIQUIDITY_LABELS, SIDE_LABELS, STATUS_LABELS } from '../../shared/reports/labels.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { defineStrings } from './strings.ts';

function keyed<Prefix extends string, Name extends string>(
  prefix: Prefix,
  labels: Readonly<Record<Name, Bilingual>>,
  language: Language,
): Record<`${Prefix}.${Name}`, string> {
  const entries = Object.entries<Bilingual>(labels).map(([name, label]) => [`${prefix}.${name}`, label[language]]);
  return Object.fromEntries(entries) as Record<`${Prefix}.${Name}`, string>;
}

/** The words that several features share, so that one thing has one name everywhere. */
export const { useText: useWords, textIn: wordsIn } = defineStrings(
  'words',
  {
    ...keyed('side', SIDE_LABELS, 'en'),
    ...keyed('status', STATUS_LABELS, 'en'),
    ...keyed('liquidity', LIQUIDITY_LABELS, 'en'),
    close: 'Close',
    cancel: 'Cancel',
    save: 'Save',
    defaults: 'Defaults',
    exportCsv: 'Export as CSV',
    noTrades: 'No trades in {{symbol}} yet',
    tradesUnknown: 'Other members’ trades in {{symbol}} are unknown',
    symbol: 'Symbol',
    time: 'Time',
    price: 'Price',
    size: 'Size',
    quantity: 'Quantity',
    side: 'Side',
    venue: 'Venue',
    broker: 'Broker',
    account: 'Account',
    bid: 'Bid',
    ask: 'Offer',
    last: 'Last',
    volume: 'Volume',
    'account.retail': 'Retail',
    'account.client': 'Client',
    'account.principal': 'Principal',
    'phase.closed': 'Closed',
    'phase.preopen': 'Pre-open',
    'phase.delayed': 'Delayed',
    'phase.continuous': 'Open',
    'phase.closing': 'Closing',
    'phase.extended': 'Extended',
    'phase.halted': 'Halted',
    'origin.notice': 'notice',
    'origin.practice': 'practice',
    'origin.choice': 'choice',
    'originMeaning.notice': 'Stated in the venue’s own regulatory notice',
    'originMeaning.practice': 'Published elsewhere, such as in UMIR or an order type guide',
    'originMeaning.choice': 'The sources are silent: this is the simulator’s own decision',
  },
  {
    ...keyed('side', SIDE_LABELS, 'fr'),
    ...keyed('status', STATUS_LABELS, 'fr'),
    ...keyed('liquidity', LIQUIDITY_LABELS, 'fr'),
    close: 'Fermer',
    cancel: 'Annuler',
    save: 'Enregistrer',
    defaults: 'Valeurs par défaut',
    exportCsv: 'Exporter en CSV',
    noTrades: 'Aucune transaction sur {{symbol}}',
    tradesUnknown: 'Les transactions des autres membres sur {{symbol}} sont inconnues',
    symbol: 'Symbole',
    time: 'Heure',
    price: 'Prix',
    size: 'Qté',
    quantity: 'Quantité',
    side: 'Sens',
    venue: 'Marché',
    broker: 'Courtier',
    account: 'Compte',
    bid: 'Acheteur',
    ask: 'Vendeur',
    last: 'Dernier',
    volume: 'Volume',
    'account.retail': 'Détail',
    'account.client': 'Client',
    'account.principal': 'Contrepartiste',
    'phase.closed': 'Fermé',
    'phase.preopen': 'Préouverture',
    'phase.delayed': 'Retardé',
    'phase.continuous': 'Ouvert',
    'phase.closing': 'Clôture',
    'phase.extended': 'Prolongé',
    'phase.halted': 'Suspendu',
    'origin.notice': 'avis',
    'origin.practice': 'pratique',
    'origin.choice': 'choix',
    'originMeaning.notice': 'Énoncée dans l’avis réglementaire du marché',
    'originMeaning.practice': 'Publiée ailleurs, par exemple dans les RUIM ou un guide des types d’ordres',
    'originMeaning.choice': 'Les sources sont muettes : c’est une décision propre au simulateur',
  },
);

export function profileName(profile: Profile, language: Language): string {
  return profile === 'combined' && language === 'fr' ? 'combiné' : profile;
}
