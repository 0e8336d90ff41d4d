import type { RuleSection } from './rule.ts';

export const REPORTS = {
  'maker.roles': {
    origins: ['notice'],
    en: 'An Alpha listing has one Lead Market Maker and may have further Market Makers, except that an ETF has only the lead; any other symbol has one Market Maker. The lead, or else the Market Maker, is the odd-lot dealer.',
    fr: 'Un titre inscrit à Alpha a un teneur de marché principal et peut avoir d’autres teneurs, sauf un FNB, qui n’a que le principal; tout autre symbole a un seul teneur. Le principal, ou à défaut ce teneur, est le teneur de lots irréguliers.',
  },
  'maker.presence': {
    origins: ['notice'],
    en: 'On an Alpha listing, a maker must show at least the minimum size on both sides, within the maximum spread, for 99% of the continuous session. Performance is assessed monthly, and an appointment reviewed over three months.',
    fr: 'Sur un titre inscrit à Alpha, le teneur doit afficher au moins la taille minimale des deux côtés, dans l’écart maximal, pendant 99 % de la séance continue. Le rendement est évalué chaque mois, et le mandat revu sur trois mois.',
  },
  'maker.volume': {
    origins: ['notice'],
    en: 'On other symbols, the maker’s passive continuous volume on Alpha must reach a set share of the volume on all lit markets.',
    fr: 'Sur les autres symboles, le volume passif du teneur en continu sur Alpha doit atteindre une part fixée du volume de tous les marchés affichés.',
  },
  'maker.opening': {
    origins: ['notice'],
    en: 'The opening rebate is earned daily by a set share of the opening volume, if the opening was not delayed and, for other symbols, Alpha opened near the listing market. Second-tier makers of Alpha listings cannot earn it.',
    fr: 'La remise d’ouverture se gagne chaque jour par une part fixée du volume d’ouverture, si l’ouverture n’a pas été retardée et, pour les autres symboles, si Alpha a ouvert près du marché d’inscription. Les teneurs de second rang des titres d’Alpha n’y ont pas droit.',
  },
  'maker.benefits': {
    origins: ['notice'],
    en: 'On an Alpha listing, a month that meets the criteria earns better rebates, and for a lead a share of trading revenue. On other symbols, a month that meets the volume test earns credits from a fixed pool, and a better rate on odd lots.',
    fr: 'Sur un titre inscrit à Alpha, un mois conforme aux critères donne de meilleures remises et, au teneur principal, une part des revenus de négociation. Sur les autres symboles, un mois conforme au critère de volume donne des crédits d’une enveloppe fixe et un meilleur tarif sur les lots irréguliers.',
  },
  'surveillance.odd-lot': {
    origins: ['notice'],
    en: 'Flagged for review: splitting board lots into odd lots, odd-lot limits on both sides at once, odd-lot wash trades, and lit orders that move the price of one’s own odd lot. An operator can bar a trader or a whole member from odd lots.',
    fr: 'Sont signalés pour examen : le fractionnement de lots réguliers en lots irréguliers, des limites irrégulières des deux côtés à la fois, les opérations fictives en lots irréguliers et les ordres affichés qui déplacent le prix de son propre lot irrégulier. Un opérateur peut interdire les lots irréguliers à un négociateur ou à tout un membre.',
  },
  'surveillance.wash-trade': {
    origins: ['practice', 'choice'],
    en: 'UMIR 2.2 forbids a false appearance of trading activity. [The simulator’s own heuristic flags a trade with one owner on both sides, and two accounts of one broker that keep passing shares back and forth or meeting outside the NBBO. A self-trade key prevents an accidental one.]',
    fr: 'La règle 2.2 des RUIM interdit de créer une fausse apparence d’activité. [L’heuristique propre au simulateur signale une transaction dont les deux côtés ont le même propriétaire, et deux comptes d’un courtier qui, à répétition, se renvoient des actions ou se rencontrent hors du NBBO. Une clé d’autonégociation évite de le faire par accident.]',
  },
  'surveillance.spoofing': {
    origins: ['practice', 'choice'],
    en: 'UMIR 2.2 forbids a false appearance of interest in buying or selling. [The simulator’s own heuristic flags an owner who shows far more on one side than it wants on the other, trades on that other side, and withdraws the display within a minute.]',
    fr: 'La règle 2.2 des RUIM interdit de créer une fausse apparence d’intérêt à l’achat ou à la vente. [L’heuristique propre au simulateur signale celui qui affiche d’un côté bien plus qu’il ne veut de l’autre, négocie de cet autre côté, puis retire ses ordres affichés dans la minute.]',
  },
  'surveillance.ramping': {
    origins: ['practice', 'choice'],
    en: 'UMIR 2.2 forbids trading that creates an artificial price. [The simulator’s own heuristic flags an owner who builds a position by taking liquidity hard enough to push the price, starts to trade it back within five minutes, and goes on to undo half of it.]',
    fr: 'La règle 2.2 des RUIM interdit les transactions qui créent un prix artificiel. [L’heuristique propre au simulateur signale celui qui bâtit une position en prenant assez de liquidité pour pousser le cours, commence à la défaire dans les cinq minutes et en dénoue la moitié.]',
  },
  'surveillance.marking-close': {
    origins: ['practice', 'choice'],
    en: 'UMIR 2.2 forbids trading that creates an artificial price, the closing price included. [The simulator’s own heuristic flags a burst of taking in the last five minutes that is hard enough to push the price. Closing a position, keeping an earlier pace and MOC orders are not flagged.]',
    fr: 'La règle 2.2 des RUIM interdit les transactions qui créent un prix artificiel, y compris à la clôture. [L’heuristique propre au simulateur signale une rafale de prises de liquidité, dans les cinq dernières minutes, assez forte pour pousser le cours. Dénouer une position, garder son rythme ou passer un ordre MOC n’est pas signalé.]',
  },
  'report.markout': {
    origins: ['notice', 'choice'],
    en: 'A markout is the market’s price [the NBBO midpoint] a given time after a fill, less the fill’s price, signed so that positive is good for the order.',
    fr: 'L’écart après exécution est le prix du marché [le point milieu du NBBO] un temps donné après une exécution, moins le prix de celle-ci, de signe positif quand il favorise l’ordre.',
  },
  'finet.loss': {
    origins: ['notice', 'choice'],
    en: 'A defaulter’s loss beyond its collateral is shared among survivors by the value of their recent trades with it, or failing those by their fund contributions. [Whole days are counted, and the shares add up to the cent.]',
    fr: 'La perte d’un défaillant au-delà de sa garantie est répartie entre les survivants selon la valeur de leurs opérations récentes avec lui ou, à défaut, selon leurs contributions au fonds. [Les jours entiers sont comptés, et les parts concordent au cent près.]',
  },
} as const satisfies RuleSection;
