import type { RuleSection } from './rule.ts';

export const SMART_BOOKS = {
  'delay.random': {
    origins: ['notice', 'choice'],
    en: 'Under the rules of 2023, orders reach Alpha 1 to 3 ms late, at random. [So do amendments and cancels. Requests for one order never overtake each other.]',
    fr: 'Selon les règles de 2023, les ordres parviennent à Alpha avec un retard aléatoire de 1 à 3 ms. [Il en va de même des modifications et des annulations. Les demandes visant un même ordre ne se dépassent jamais.]',
  },
  'delay.static': {
    origins: ['notice', 'practice'],
    en: 'Orders, amendments and cancels reach Alpha-X and Alpha DRK after a fixed delay, 3 ms by default. An order on its way is pending.',
    fr: 'Les ordres, modifications et annulations parviennent à Alpha-X et à Alpha DRK après un délai fixe, de 3 ms par défaut. Un ordre en route est en transit.',
  },
  'delay.exempt': {
    origins: ['notice', 'choice'],
    en: 'A post-only order larger than the symbol’s minimum size [500 by default] skips Alpha’s delay. [So do its amendments and cancel, and the same holds on Alpha-X.]',
    fr: 'Un ordre passif seulement qui dépasse la taille minimale du symbole [500 par défaut] échappe au délai d’Alpha. [Ses modifications et son annulation aussi, et il en va de même sur Alpha-X.]',
  },
  'signal.decay': {
    origins: ['choice'],
    en: 'TMX’s Quote Decay Signal is proprietary. The stand-in turns on for a side when the protected books at its unchanged best price fall from two or more to one, and off after 10 ms by default or when that price changes.',
    fr: 'Le signal d’érosion des cours de TMX est exclusif. Son substitut s’allume pour un côté quand les registres protégés au meilleur prix, inchangé, passent de deux ou plus à un seul, et s’éteint après 10 ms par défaut ou quand ce prix change.',
  },
  'smart-limit.off': {
    origins: ['notice'],
    en: 'A Smart Limit is a displayed order on Alpha-X. With the signal off, it books at its limit.',
    fr: 'Un Smart Limit est un ordre affiché sur Alpha-X. Signal éteint, il est inscrit à sa limite.',
  },
  'smart-limit.on': {
    origins: ['notice', 'practice'],
    en: 'While its side’s signal is on, a Smart Limit at or better than the best price is booked one tick behind that price, and loses its time priority.',
    fr: 'Tant que le signal de son côté est allumé, un Smart Limit égal ou supérieur au meilleur cours est inscrit un échelon derrière ce cours et perd sa priorité temporelle.',
  },
  'smart-limit.back': {
    origins: ['choice'],
    en: 'When the signal goes off, a moved Smart Limit enters again at the best price on its side, or at its limit if that is less aggressive.',
    fr: 'Quand le signal s’éteint, un Smart Limit déplacé entre de nouveau au meilleur cours de son côté, ou à sa limite si elle est moins agressive.',
  },
  'drk.price': {
    origins: ['practice', 'choice'],
    en: 'Nothing on Alpha DRK is displayed, or trades without a two-sided, unlocked, uncrossed NBBO. Limit and market orders are booked no further than the midpoint. A midpoint peg sits at the midpoint, and cannot trade while that is beyond its limit. Primary and Smart Pegs sit at their own side of the NBBO.',
    fr: 'Rien n’est affiché sur Alpha DRK, et rien ne s’y négocie sans un NBBO à deux côtés, ni figé ni croisé. Les ordres limités et au marché sont inscrits au plus au point milieu; l’ordre indexé au milieu s’y tient et dort au-delà de sa limite; les ordres à indexation primaire et les Smart Peg se tiennent à leur côté du NBBO.',
  },
  'drk.smart-peg': {
    origins: ['practice', 'choice'],
    en: 'While its side’s signal is off, a Smart Peg may also trade as far as the midpoint, within its limit, giving no more than the incoming order needs. [With the signal on it has no discretion.]',
    fr: 'Tant que le signal de son côté est éteint, un Smart Peg peut aussi se négocier jusqu’au point milieu, dans sa limite, sans céder plus que l’ordre entrant n’exige. [Signal allumé, il n’a aucune latitude.]',
  },
  'drk.improvement': {
    origins: ['practice'],
    en: 'An order coming into Alpha DRK never trades outside the NBBO. Unless it is over 50 board lots or $100,000, it must get a tick better than the quote, or the midpoint of a one-tick spread (UMIR 6.6). Since 2020 an order of over 50 board lots must also be worth over $30,000 to count as large.',
    fr: 'Un ordre entrant sur Alpha DRK ne se négocie jamais hors du NBBO. À moins de dépasser 50 lots réguliers ou 100 000 $, il doit obtenir un échelon de mieux que le cours, ou le point milieu d’un écart d’un échelon (RUIM 6.6). Depuis 2020, un ordre de plus de 50 lots réguliers doit aussi valoir plus de 30 000 $ pour compter comme grand.',
  },
  'drk.priority': {
    origins: ['practice', 'choice'],
    en: 'On Alpha DRK, orders at their booked price come first: by price, own broker, then time. Smart Pegs using discretion follow [by own broker, then time].',
    fr: 'Sur Alpha DRK, les ordres à leur prix inscrit passent d’abord : par prix, par courtier, puis par ancienneté. Les Smart Peg qui usent de leur latitude suivent [par courtier, puis par ancienneté].',
  },
} as const satisfies RuleSection;
