import type { RuleSection } from './rule.ts';

export const CONTROLS = {
  'control.tick-limit': {
    origins: ['practice', 'choice'],
    en: 'An order sent to TSX or Alpha trades there no further than a set distance from the best price that it finds: $0.10 under $1, $0.25 under $5, $0.50 under $50, $1 under $100, otherwise $5. [If that stops it short of a quote that it would have taken,] the remainder is booked at that distance. [Shares that are routed to a venue have no such limit.]',
    fr: 'Un ordre envoyé à TSX ou à Alpha ne s’y négocie pas au-delà d’une distance fixée du meilleur cours qu’il trouve : 0,10 $ sous 1 $, 0,25 $ sous 5 $, 0,50 $ sous 50 $, 1 $ sous 100 $, sinon 5 $. [Si cela l’arrête avant un cours qu’il aurait pris,] le reste est inscrit à cette distance. [Les prises acheminées n’y sont pas tenues.]',
  },
  'control.threshold': {
    origins: ['practice', 'choice'],
    en: 'From 09:30 to 16:00, nothing trades more than a set percentage from the national last sale [at the order’s arrival], or from that at the start of the minute. [An order that would is cancelled there, and a cross is rejected.] It is 10% for a symbol with a circuit breaker; otherwise, [by the previous close,] 300% under $0.50, 50% under $1, 30% under $5, [20% under $10, 15% under $30, otherwise 10%]. Auctions [and odd lots] are exempt, [and an auction resets both references].',
    fr: 'De 09:30 à 16:00, rien ne se négocie à plus d’un pourcentage fixé du dernier cours national [à l’arrivée de l’ordre], ni de celui du début de la minute. [Un ordre qui le ferait est annulé là, et une application est rejetée.] C’est 10 % pour un symbole à coupe-circuit; sinon, [selon la clôture précédente,] 300 % sous 0,50 $, 50 % sous 1 $, 30 % sous 5 $, [20 % sous 10 $, 15 % sous 30 $, sinon 10 %]. Les enchères [et les lots irréguliers] en sont exemptés, [et une enchère remet les deux références à son prix].',
  },
  'control.breaker': {
    origins: ['practice', 'choice'],
    en: 'From 09:30 to 15:30, ETFs [all of them] and actively traded symbols [those of liquidity 1] halt for five minutes when a trade lies at least 20 ticks and 10% from any trade of the last five minutes. Until 09:50, and for 30 minutes after a halt, it takes 40 ticks and 20%. [Only trades since the last opening count. The command runs to its end first, and no trade is cancelled.]',
    fr: 'De 09:30 à 15:30, les FNB [tous] et les symboles activement négociés [de liquidité 1] sont suspendus cinq minutes quand une transaction s’écarte d’au moins 20 échelons et 10 % d’une transaction des cinq dernières minutes. Jusqu’à 09:50, et pendant 30 minutes après une suspension, il faut 40 échelons et 20 %. [Seules comptent les transactions depuis la dernière ouverture. La commande s’exécute d’abord jusqu’au bout, et aucune transaction n’est annulée.]',
  },
} as const satisfies RuleSection;
