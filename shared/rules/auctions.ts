import type { RuleSection } from './rule.ts';

export const AUCTIONS = {
  'auction.entry': {
    origins: ['practice'],
    en: 'Before the open, orders queue without trading, and the indicative price and imbalance are published; FAK, FOK and bypass orders are rejected. MOO and LOO are taken only before the open, and MOC, undisplayed, only by the listing market from 07:00 to 16:00.',
    fr: 'Avant l’ouverture, les ordres s’accumulent sans se négocier, et le prix indicatif et le déséquilibre sont publiés; les ordres FAK, FOK et de contournement sont rejetés. MOO et LOO ne sont acceptés qu’avant l’ouverture, et MOC, non affiché, que par le marché d’inscription, de 07:00 à 16:00.',
  },
  'auction.price': {
    origins: ['notice', 'practice'],
    en: 'The auction price is the valid price that trades the most volume. A tie goes to the price that leaves the least imbalance, then to the one nearest the reference price, and then to the higher. Icebergs count in full, and odd lots do not count.',
    fr: 'Le prix de l’enchère est le prix valide qui négocie le plus grand volume, puis laisse le moindre déséquilibre, puis est le plus proche de la référence, puis le plus élevé. Les icebergs comptent en entier; les lots irréguliers ne comptent pas.',
  },
  'auction.allocation': {
    origins: ['choice'],
    en: 'Each side is ranked market orders first, then by price, then by time, and the two lists are paired off. There is no broker preference, and orders left over are neither routed nor repriced.',
    fr: 'Chaque côté est classé ainsi : ordres au marché, puis prix, puis ancienneté; les deux listes sont ensuite appariées. Il n’y a pas de préférence du courtier, et les ordres restants ne sont ni acheminés ni réévalués.',
  },
  'auction.remainder': {
    origins: ['practice'],
    en: 'Unfilled MOO, LOO and MOC orders are cancelled. Other market orders become limits at the opening price, or at the previous close if nothing traded.',
    fr: 'Les ordres MOO, LOO et MOC non exécutés sont annulés. Les autres ordres au marché deviennent limités au cours d’ouverture, ou à la clôture précédente si rien ne s’est négocié.',
  },
  'auction.close': {
    origins: ['notice', 'choice'],
    en: 'MOC orders and the lit book meet on the listing market: TSX at 16:05, [Alpha at 16:00. With no closing trade, or on Alpha a price outside its band, nothing trades and the closing price is that venue’s last sale.]',
    fr: 'Les ordres MOC et le registre affiché se rencontrent sur le marché d’inscription : TSX à 16:05, [Alpha à 16:00. Sans transaction de clôture, ou sur Alpha avec un prix hors de sa bande, rien ne se négocie et le cours de clôture est le dernier cours de ce marché.]',
  },
  'open.sequence': {
    origins: ['choice'],
    en: 'At 09:30 the listing market opens; Omega prints X-COP crosses, then activates OLBO orders; then Alpha opens, if it is not the listing market. TSX is never delayed.',
    fr: 'À 09:30, le marché d’inscription ouvre; Omega exécute les applications X-COP, puis active les ordres OLBO; Alpha ouvre ensuite s’il n’est pas le marché d’inscription. TSX n’est jamais retardé.',
  },
  'open.band': {
    origins: ['notice', 'choice'],
    en: 'Alpha’s opening price must lie within a band. [By default it is 10% of the previous close, and never less than five ticks.]',
    fr: 'Le cours d’ouverture d’Alpha doit se situer dans une bande. [Par défaut, elle vaut 10 % de la clôture précédente, et jamais moins de cinq échelons.]',
  },
  'open.market-band': {
    origins: ['notice'],
    en: 'For some symbols, Alpha’s opening price must also lie within a set distance of the range of the NBB, the NBO and the national last sale.',
    fr: 'Pour certains symboles, le cours d’ouverture d’Alpha doit aussi rester à une distance fixée de l’intervalle formé par le NBB, le NBO et le dernier cours national.',
  },
  'open.delayed': {
    origins: ['notice', 'choice'],
    en: 'An opening price outside a band delays Alpha’s opening. From 2012, orders are still taken, the price is checked after each change and on a timer [every 5 seconds], and the book opens once it fits [or nothing would trade]. An operator can always force the opening.',
    fr: 'Un cours d’ouverture hors d’une bande retarde l’ouverture d’Alpha. À partir de 2012, les ordres restent acceptés, le cours est revérifié après chaque changement et périodiquement [toutes les 5 secondes], et le registre ouvre dès qu’il convient [ou que rien ne se négocierait]. Un opérateur peut toujours forcer l’ouverture.',
  },
  'extended.price': {
    origins: ['choice'],
    en: 'Alpha’s extended session takes only limit orders at the listing market’s closing price. Board lots match by time; odd lots trade at once with the dealer.',
    fr: 'La séance prolongée d’Alpha n’accepte que des ordres limités au cours de clôture du marché d’inscription. Les lots réguliers s’apparient par ancienneté; les lots irréguliers se négocient aussitôt avec le teneur.',
  },
} as const satisfies RuleSection;
