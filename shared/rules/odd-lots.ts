import type { RuleSection } from './rule.ts';

export const ODD_LOTS = {
  'olob.entry': {
    origins: ['notice'],
    en: 'Odd lots on Alpha trade only with the symbol’s odd-lot dealer, never with each other, and their book is on no public feed. They cannot be icebergs or auction orders.',
    fr: 'Sur Alpha, les lots irréguliers ne se négocient qu’avec le teneur de lots irréguliers du symbole, jamais entre eux, et leur registre ne figure dans aucun flux public. Ils ne peuvent être ni icebergs ni ordres d’enchère.',
  },
  'olob.no-dealer': {
    origins: ['choice'],
    en: 'Where a symbol has no odd-lot dealer, Alpha rejects odd and mixed lots.',
    fr: 'Quand un symbole n’a pas de teneur de lots irréguliers, Alpha rejette les lots irréguliers et mixtes.',
  },
  'olob.incoming': {
    origins: ['notice', 'practice'],
    en: 'An incoming odd lot that reaches the opposite side of the NBBO trades there at once with the dealer, unless the NBBO is locked or crossed. Otherwise it is booked. A market order is then priced at the national last sale.',
    fr: 'Un lot irrégulier entrant qui atteint le côté opposé du NBBO s’y négocie aussitôt avec le teneur, sauf si le NBBO est figé ou croisé. Sinon, il est inscrit, au dernier cours national s’il est au marché.',
  },
  'olob.trigger': {
    origins: ['notice', 'choice'],
    en: 'Booked odd lots are checked against the NBBO only after a trade that sets the national last sale, or a new or amended board-lot order on Alpha. A quote on another market triggers nothing. [They are checked in order of entry.]',
    fr: 'Les lots irréguliers inscrits ne sont comparés au NBBO qu’après une transaction qui fixe le dernier cours national, ou un ordre en lots réguliers nouveau ou modifié sur Alpha. Un cours sur un autre marché ne déclenche rien. [Ils sont vérifiés dans l’ordre de leur saisie.]',
  },
  'olob.mixed': {
    origins: ['notice', 'choice'],
    en: 'A mixed lot’s board part goes to the lit book. Its odd part stays hidden, and trades with the dealer when the last board lot does, at that price. [It is cancelled with the board part.]',
    fr: 'La part régulière d’un lot mixte va au registre affiché. Sa part irrégulière reste cachée et se négocie avec le teneur en même temps que le dernier lot régulier, au même prix. [Elle est annulée avec la part régulière.]',
  },
  'olob.open': {
    origins: ['notice', 'choice'],
    en: 'Odd lots take no part in Alpha’s opening auction. If it traded, those that reach its price then trade at it with the dealer [in order of entry]. If not, market orders become limits at the previous close.',
    fr: 'Les lots irréguliers ne participent pas à l’enchère d’ouverture d’Alpha. Si elle donne lieu à une transaction, ceux qui atteignent son prix s’y négocient ensuite avec le teneur [dans l’ordre de leur saisie]. Sinon, les ordres au marché deviennent limités à la clôture précédente.',
  },
  'olob.close': {
    origins: ['notice'],
    en: 'If Alpha’s closing auction traded, odd lots that reach the closing price then trade at it with the dealer.',
    fr: 'Si l’enchère de clôture d’Alpha donne lieu à une transaction, les lots irréguliers qui atteignent le cours de clôture s’y négocient ensuite avec le teneur.',
  },
  'olob.short-peg': {
    origins: ['notice'],
    en: 'Where the profile has it, a mixed-lot short sale on Alpha is priced at the higher of its limit and the national last sale, and follows the last sale.',
    fr: 'Si le profil le prévoit, une vente à découvert en lot mixte sur Alpha prend le plus élevé de sa limite et du dernier cours national, et suit ce cours.',
  },
} as const satisfies RuleSection;
