import type { RuleSection } from './rule.ts';

export const INTRASPREAD = {
  'dark.entry': {
    origins: ['notice'],
    en: 'A Dark order is a hidden day order in board lots, open to any account, taken from 07:00 to 16:00 and absent from every feed and auction. It takes no auction type, fill condition, handling flag, iceberg or stop.',
    fr: 'Un ordre Dark est un ordre de jour caché, en lots réguliers, ouvert à tout compte, accepté de 07:00 à 16:00 et absent de tout flux et de toute enchère. Il n’accepte ni type d’enchère, ni condition d’exécution, ni indicateur de traitement, ni iceberg, ni seuil.',
  },
  'dark.price': {
    origins: ['notice', 'choice'],
    en: 'A Dark order follows its own side of the NBBO, and improves on it by an offset. The offset is either 10% of the spread, up to one tick, or 50% of the spread [the default].',
    fr: 'Un ordre Dark améliore son côté du NBBO d’un décalage, et le suit : 10 % de l’écart, d’au plus un échelon, ou 50 % de l’écart [par défaut].',
  },
  'dark.rounding': {
    origins: ['notice', 'choice'],
    en: 'IntraSpread prices have at most three decimals from $0.50, and four below. [A finer price is rounded in favour of the incoming order.]',
    fr: 'Les prix d’IntraSpread ont au plus trois décimales à partir de 0,50 $, et quatre en dessous. [Un prix plus fin est arrondi en faveur de l’ordre entrant.]',
  },
  'dark.cap': {
    origins: ['notice', 'choice'],
    en: 'An optional cap limits a Dark order’s price. [A capped order trades at its cap while that still improves on the NBBO, and otherwise waits.]',
    fr: 'Un plafond facultatif limite le prix d’un ordre Dark. [L’ordre plafonné se négocie à son plafond tant que celui-ci améliore le NBBO; sinon, il attend.]',
  },
  'dark.quote': {
    origins: ['notice'],
    en: 'Nothing trades in IntraSpread while the NBBO lacks a side, or is locked or crossed.',
    fr: 'Rien ne se négocie dans IntraSpread tant qu’il manque un côté au NBBO, ou qu’il est figé ou croisé.',
  },
  'dark.priority': {
    origins: ['notice', 'choice'],
    en: 'Dark orders rank by price, then the incoming order’s own broker, then size enough to fill it (smart size), then the queue. [The choice is made afresh after every fill.]',
    fr: 'Les ordres Dark se classent par prix, puis selon le courtier de l’ordre entrant, puis selon qu’ils peuvent le combler (taille intelligente), puis selon la file. [Le choix est refait après chaque exécution.]',
  },
  'dark.round-robin': {
    origins: ['notice', 'choice'],
    en: 'A Dark order goes to the back of the queue when it enters, trades or grows. [Other amendments keep its place.]',
    fr: 'Un ordre Dark passe en fin de file quand il entre, se négocie ou grossit. [Les autres modifications lui laissent son rang.]',
  },
  'dark.comp': {
    origins: ['notice', 'choice'],
    en: 'COMP says whom a Dark order trades with: SDL orders [the default], Dark orders, or both. Trading with Dark orders needs the 50% offset.',
    fr: 'COMP indique avec qui un ordre Dark se négocie : les ordres SDL [par défaut], les ordres Dark, ou les deux. Négocier avec des ordres Dark exige le décalage de 50 %.',
  },
  'dark.midpoint': {
    origins: ['notice', 'choice'],
    en: 'Two Dark orders trade at the midpoint, whether incoming or resting. [Both caps must allow it. Resting orders are tried in order of first entry, each against those before it.]',
    fr: 'Deux ordres Dark se négocient au point milieu, qu’ils soient entrants ou en attente. [Les deux plafonds doivent le permettre. Les ordres en attente sont essayés selon leur première saisie, chacun contre ceux qui le précèdent.]',
  },
  'dark.maq': {
    origins: ['notice', 'choice'],
    en: 'MAQ is the least that a Dark order will trade with any one Dark order; it does not apply against SDL orders. [When less is left, what is left is the minimum.]',
    fr: 'La MAQ est le minimum qu’un ordre Dark négocie avec un même ordre Dark; elle ne s’applique pas aux ordres SDL. [S’il en reste moins, ce reste devient le minimum.]',
  },
  'dark.self-trade': {
    origins: ['notice', 'practice'],
    en: 'Two Dark orders of one broker with the same self-trade key do not trade with each other. Both stay, and trade with others.',
    fr: 'Deux ordres Dark d’un même courtier portant la même clé d’autonégociation ne se négocient pas entre eux. Tous deux restent et se négocient avec d’autres.',
  },
  'sdl.entry': {
    origins: ['notice'],
    en: 'A Seek Dark Liquidity (SDL) order is a market or limit order in board lots, taken only while Alpha trades continuously. It may be FOK.',
    fr: 'Un ordre SDL (recherche de liquidité opaque) est un ordre au marché ou limité, en lots réguliers, accepté seulement quand Alpha négocie en continu. Il peut être FOK.',
  },
  'sdl.retail-only': {
    origins: ['notice'],
    en: 'An SDL order is rejected unless the account is retail.',
    fr: 'Un ordre SDL est rejeté si le compte n’est pas de détail.',
  },
  'sdl.immediate': {
    origins: ['notice'],
    en: 'An SDL order trades only with Dark orders, at their prices within its limit, and never with a lit book. The remainder is cancelled.',
    fr: 'Un ordre SDL ne se négocie qu’avec des ordres Dark, à leurs prix et dans sa limite, jamais avec un registre affiché. Le reste est annulé.',
  },
} as const satisfies RuleSection;
