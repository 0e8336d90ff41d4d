import type { RuleSection } from './rule.ts';

const BOTH = ['practice', 'choice'] as const;

export const TSX = {
  'tsx.opening': {
    origins: BOTH,
    en: 'At TSX’s opening, market orders and limits better than the opening price are guaranteed. The side with more volume [the buyers, if they are equal] is taken [by price and time, displayed volume before reserves]. Each of its orders meets guaranteed displayed volume, and then displayed volume at the opening price, taking its own broker’s first in each. Guaranteed reserves come next, and other reserves last.',
    fr: 'À l’ouverture de TSX, les ordres au marché et les limites meilleures que le cours d’ouverture sont garantis. Le côté au plus grand volume [les acheteurs, à égalité] est pris [par prix et ancienneté, le volume affiché avant les réserves]. Chacun de ses ordres rencontre le volume affiché garanti, puis le volume affiché au cours, chaque fois celui de son courtier d’abord; puis les réserves garanties, et enfin les autres réserves.',
  },
  'tsx.guarantee': {
    origins: BOTH,
    en: 'TSX’s opening is delayed if it would [trade and] leave guaranteed displayed volume unfilled, or if its price is outside [the opening band]. Orders are still taken. [It is checked again after each change and on a timer, and an operator can force it.]',
    fr: 'L’ouverture de TSX est retardée si elle devait [négocier et] laisser du volume affiché garanti non exécuté, ou si son cours est hors de [la bande d’ouverture]. Les ordres restent acceptés. [Elle est revérifiée après chaque changement et périodiquement, et un opérateur peut la forcer.]',
  },
  'moc.periods': {
    origins: BOTH,
    en: 'A closing order with no price is a MOC order, and one with a price is a LOC. From 15:50 neither can be cancelled, and the only amendment is a more aggressive LOC price. From 15:56 [exactly] a MOC order is rejected, and neither can be amended. An ETF takes neither, [and closes at TSX’s last sale].',
    fr: 'Un ordre de clôture sans prix est un MOC, et avec un prix, un LOC. Dès 15:50, ni l’un ni l’autre ne s’annule, et la seule modification permise est un prix LOC plus agressif. Dès 15:56 [précisément], un MOC est rejeté, et aucun des deux ne se modifie. Un FNB n’accepte ni l’un ni l’autre, [et clôture au dernier cours de TSX].',
  },
  'moc.pegged': {
    origins: BOTH,
    en: 'A LOC entered from 15:56 is held to the reference price, which is the midpoint of TSX’s own quote [or with no two-sided quote, TSX’s last sale]. [Its price is fixed at 16:00: a bid rounds down to a tick, and an offer up.]',
    fr: 'Un LOC saisi à partir de 15:56 est borné par le prix de référence, soit le milieu des cours de TSX [ou, sans cours des deux côtés, son dernier cours]. [Son prix est fixé à 16:00 : un achat s’arrondit à l’échelon inférieur, une vente à l’échelon supérieur.]',
  },
  'moc.imbalance': {
    origins: BOTH,
    en: 'Every 10 seconds from 15:50, TSX publishes the reference price; the paired volume and the imbalance among MOC orders and the LOC orders that reach the reference; the imbalance of MOC orders alone; and the near and far prices, [with and without the lit book].',
    fr: 'Toutes les 10 secondes dès 15:50, TSX publie le prix de référence; le volume apparié et le déséquilibre des MOC et des LOC qui atteignent la référence; le déséquilibre des seuls MOC; et les prix proche et éloigné, [avec et sans le registre affiché].',
  },
  'moc.close': {
    origins: BOTH,
    en: 'At 16:00 the closing orders and the lit book meet at the auction price. MOC orders meet each other, those of one broker first. Those left over meet limits, their own broker’s first, by price and time. [The rest is allocated as at the opening.] If any board lot traded, odd lots that reach the price then trade at it [with the dealer].',
    fr: 'À 16:00, les ordres de clôture et le registre affiché se rencontrent au prix de l’enchère. Les MOC se rencontrent entre eux, ceux d’un même courtier d’abord. Ceux qui restent rencontrent les limites, celles de leur courtier d’abord, par prix et ancienneté. [Le reste est réparti comme à l’ouverture.] Si un lot régulier s’est négocié, les lots irréguliers qui atteignent le prix s’y négocient ensuite [avec le teneur].',
  },
  'moc.extension': {
    origins: BOTH,
    en: 'If the closing price would lie further than the greater of five ticks and [3%] from TSX’s last sale, or from its average price of the last 20 minutes, the close waits until 16:10. The imbalance is fixed, and only LOC orders against it are taken [unpegged; with no imbalance, on either side]. [Any other order, amendment or cancel is turned away.] The price is then chosen again, within [10% of TSX’s last sale].',
    fr: 'Si le cours de clôture devait s’écarter de plus de cinq échelons et de [3 %] du dernier cours de TSX, ou de son prix moyen des 20 dernières minutes, la clôture attend 16:10. Le déséquilibre est figé, et seuls les LOC qui s’y opposent sont acceptés [sans borne; sans déséquilibre, des deux côtés]. [Tout autre ordre, modification ou annulation est refusé.] Le prix est ensuite choisi de nouveau, à au plus [10 % du dernier cours de TSX].',
  },
  'tsx.extended': {
    origins: BOTH,
    en: 'After its close TSX takes only cancels. From 16:15 to 17:00 it takes only limits at the closing price, rounded up to a tick. Day orders stay until 17:00, and those that reach that price trade at it, [by time].',
    fr: 'Après sa clôture, TSX n’accepte que les annulations. De 16:15 à 17:00, il n’accepte que des limites au cours de clôture, arrondi à l’échelon supérieur. Les ordres de jour restent jusqu’à 17:00, et ceux qui atteignent ce prix s’y négocient, [par ancienneté].',
  },
  'tsx.odd-lot': {
    origins: BOTH,
    en: 'On TSX, an odd lot that reaches the opposite side of the NBBO trades there with the dealer [if the symbol has one], on entry and whenever the NBBO changes, unless it is locked or crossed. Otherwise it meets a resting odd lot of exactly its size, at that order’s price and within the NBBO. Failing that, it rests on Level 2, [where a market order is priced at the last sale]. [A mixed lot’s odd part follows its board lots as an order of its own. Before the open they wait.]',
    fr: 'Sur TSX, un lot irrégulier qui atteint le côté opposé du NBBO s’y négocie avec le teneur [si le symbole en a un], à sa saisie et à chaque changement du NBBO, sauf si celui-ci est figé ou croisé. Sinon, il rencontre un lot irrégulier en attente de taille identique, au prix de celui-ci et dans le NBBO, ou s’inscrit au niveau 2, [un ordre au marché l’étant au dernier cours]. [La part irrégulière d’un lot mixte suit ses lots réguliers comme un ordre distinct. Avant l’ouverture, ils attendent.]',
  },
  'tsx.mgf': {
    origins: BOTH,
    en: 'When a retail order marked MGF reaches TSX’s best price, the dealer supplies at that price the shares that the book lacks. The order must be no larger than the size displayed there plus the minimum guaranteed fill. A bypass order gets nothing. [That price must be the national best. The default is 10 board lots, and on any other account the word is rejected.]',
    fr: 'Un ordre de détail marqué MGF qui atteint le meilleur cours de TSX, sans dépasser la taille qui y est affichée plus l’exécution minimale garantie, obtient du teneur, à ce prix, ce qui manque au registre. Un ordre de contournement n’obtient rien. [Ce cours doit être le meilleur au pays. La valeur par défaut est de 10 lots réguliers, et le mot est rejeté sur tout autre compte.]',
  },
  'tsx.long-life': {
    origins: BOTH,
    en: 'A long-life order ranks ahead of others at its price: among the incoming broker’s own orders, among the other displayed orders, and among reserves. It cannot be amended or cancelled in its first second, [and the request is refused].',
    fr: 'Un ordre de longue durée passe avant les autres à son prix : parmi les ordres du courtier entrant, parmi les autres ordres affichés et parmi les réserves. Il ne peut être ni modifié ni annulé pendant sa première seconde, [et la demande est refusée].',
  },
  'amend.reserve': {
    origins: BOTH,
    en: 'On TSX and Alpha [and Alpha-X], an amendment that changes only an iceberg’s reserve keeps its place.',
    fr: 'Sur TSX et Alpha [et Alpha-X], une modification qui ne change que la réserve d’un iceberg lui laisse son rang.',
  },
} as const satisfies RuleSection;
