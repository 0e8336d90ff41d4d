import type { RuleSection } from './rule.ts';

export const VENUES_2024 = {
  'alpha.continuous': {
    origins: ['practice', 'choice'],
    en: 'Under the rules of 2024, Alpha trades from 08:00 to 17:00, with no auction and no extended session, and takes no MOO, LOO or MOC order. [A symbol listed on Alpha is listed on TSX instead.]',
    fr: 'Selon les règles de 2024, Alpha négocie de 08:00 à 17:00, sans enchère ni séance prolongée, et n’accepte aucun ordre MOO, LOO ou MOC. [Un symbole inscrit à Alpha est plutôt inscrit à TSX.]',
  },
  'delay.alpha': {
    origins: ['practice'],
    en: 'Under the rules of 2024, requests reach Alpha 1 ms late, and its quotes are not protected. A large post-only order skips the delay.',
    fr: 'Selon les règles de 2024, les demandes atteignent Alpha avec 1 ms de retard, et ses cours ne sont pas protégés. Un ordre passif de grande taille échappe au délai.',
  },
  'olob.quote': {
    origins: ['practice'],
    en: 'Under the rules of 2024, Alpha’s dealer fills an odd lot at the better of the NBBO and Alpha’s own quote, on entry and whenever either changes, unless together they are locked or crossed.',
    fr: 'Selon les règles de 2024, le teneur d’Alpha exécute un lot irrégulier au meilleur du NBBO et des cours d’Alpha, à sa saisie et à chaque changement de l’un d’eux, sauf s’ils sont ensemble figés ou croisés.',
  },
  'omega.priority': {
    origins: ['practice', 'choice'],
    en: 'Under the rules of 2024, Omega trades from 08:00, with broker preference. Orders sent to it are anonymous unless marked attributed. [Those routed to it stay as they are. OLBO, X-COP and X-MOC, which it no longer lists, are rejected.]',
    fr: 'Selon les règles de 2024, Omega négocie dès 08:00, avec préférence du courtier. Les ordres qui lui sont envoyés sont anonymes, sauf s’ils sont marqués comme attribués. [Ceux qui y sont acheminés restent tels quels. OLBO, X-COP et X-MOC, qu’il n’offre plus, sont rejetés.]',
  },
  'cx2.book': {
    origins: ['practice', 'choice'],
    en: 'Nasdaq CX2 is a protected lit book with broker preference. [It has the hours and order words of Chi-X. It pays the taker and charges the maker, at placeholder fees, so at one price the router goes there first.]',
    fr: 'Nasdaq CX2 est un registre affiché protégé, avec préférence du courtier. [Il a les heures et les mots d’ordre de Chi-X. Il paie le preneur et facture le fournisseur de liquidité, à des frais fictifs; à prix égal, le routeur y va donc en premier.]',
  },
  'lit.midpoint': {
    origins: ['practice', 'choice'],
    en: 'A midpoint peg on TSX, Omega or Chi-X is hidden, follows the midpoint of the NBBO within its limit, and takes no part in auctions. An incoming board lot that reaches the midpoint meets such orders first, by that book’s broker preference and then time, unless it is bypass or post-only. [Two pegs meet each other. A routed order meets them, but the router does not look for them.]',
    fr: 'Un ordre indexé au milieu sur TSX, Omega ou Chi-X est caché, suit le milieu du NBBO dans sa limite et ne prend pas part aux enchères. Un lot régulier entrant qui atteint le milieu rencontre d’abord ces ordres, selon la préférence du courtier de ce registre puis l’ancienneté, sauf s’il est de contournement ou passif seulement. [Deux ordres indexés se rencontrent. Un ordre acheminé les rencontre, mais le routeur ne les cherche pas.]',
  },
} as const satisfies RuleSection;
