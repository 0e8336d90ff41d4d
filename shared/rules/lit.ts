import type { RuleSection } from './rule.ts';

export const LIT = {
  'lit.priority': {
    origins: ['notice', 'practice'],
    en: 'Trades happen at the resting order’s price, and the best price goes first. At one price, displayed volume trades in order of time, and iceberg reserves follow. On TSX, Alpha and Alpha-X, displayed orders of the incoming order’s own broker go first, unless either is anonymous or jitney.',
    fr: 'Les transactions se font au prix de l’ordre en attente, le meilleur d’abord; à prix égal, le volume affiché par ancienneté, puis les réserves des icebergs. Sur TSX, Alpha et Alpha-X, les ordres affichés du courtier de l’ordre entrant passent en premier, sauf si l’un des deux est anonyme ou jitney.',
  },
  'lit.anonymous': {
    origins: ['practice'],
    en: 'An anonymous order shows as broker 001 on Level 2 and the tape, and gives up broker preference.',
    fr: 'Un ordre anonyme paraît sous le courtier 001 au niveau 2 et sur le ruban, et renonce à la préférence du courtier.',
  },
  'lit.iceberg': {
    origins: ['practice', 'choice'],
    en: 'An iceberg shows only part of its size, and its reserve trades in one print after all displayed volume. A used-up display is then refilled at the back of its price. [Reserves rank by their latest display time.]',
    fr: 'Un iceberg n’affiche qu’une partie de sa taille, et sa réserve se négocie en une seule transaction après tout le volume affiché. Un affichage épuisé est ensuite renouvelé en fin de file. [Les réserves se classent selon leur dernier affichage.]',
  },
  'lit.market': {
    origins: ['practice'],
    en: 'What a market order cannot fill is booked as a limit at the national last sale.',
    fr: 'Ce qu’un ordre au marché ne peut exécuter est inscrit à cours limité, au dernier cours national.',
  },
  'lit.fak': {
    origins: ['practice'],
    en: 'Fill and kill (IOC) trades what it can at once, after routing if it routes, and the remainder is cancelled.',
    fr: 'Un ordre FAK (IOC) exécute aussitôt ce qu’il peut, après acheminement le cas échéant, et le reste est annulé.',
  },
  'lit.fok': {
    origins: ['practice', 'choice'],
    en: 'Fill or kill trades in full at once, or is cancelled with nothing changed. [It never routes. What counts is its own venue’s volume within order protection, reserves included, up to where a self-trade would stop it.]',
    fr: 'Un ordre FOK s’exécute aussitôt en entier, ou est annulé sans que rien ne change. [Il n’est jamais acheminé. Seul compte le volume de son marché dans les limites de la protection des ordres, réserves comprises, jusqu’à une éventuelle autonégociation.]',
  },
  'lit.post-only': {
    origins: ['practice'],
    en: 'A post-only order is rejected if it would trade on its own book. It never routes: it is repriced instead.',
    fr: 'Un ordre passif seulement est rejeté s’il devait se négocier dans son propre registre. Il n’est jamais acheminé : il est plutôt réévalué.',
  },
  'lit.bypass': {
    origins: ['notice', 'choice'],
    en: 'A bypass order trades with displayed volume only. [It never routes, and its remainder is cancelled.]',
    fr: 'Un ordre de contournement ne se négocie qu’avec le volume affiché. [Il n’est jamais acheminé, et son reste est annulé.]',
  },
  'lit.stop': {
    origins: ['practice', 'choice'],
    en: 'An on-stop order is held until, after its entry, a board-lot trade on its own venue prints at or beyond its stop. Triggered orders enter in their order of entry, and can trigger others. [The stop can be amended until it triggers, and the order then counts as entered afresh.]',
    fr: 'Un ordre stop est retenu jusqu’à ce qu’une transaction en lots réguliers sur son propre marché, après sa saisie, atteigne son seuil. Les ordres déclenchés entrent dans l’ordre de leur saisie et peuvent en déclencher d’autres. [Le seuil peut être modifié jusqu’au déclenchement; l’ordre compte alors comme saisi de nouveau.]',
  },
  'lit.self-trade': {
    origins: ['practice', 'choice'],
    en: 'Two orders of one broker with the same self-trade key never trade in public, [and the incoming order’s mode decides]. “Newest” cancels the incoming order, and “oldest” the resting one. “Decrement” cancels the smaller, and the larger loses as many shares and goes on; [equal orders are both cancelled]. With “suppress”, board lots trade, but the trade is not public, sets no last sale and triggers no stop.',
    fr: 'Deux ordres d’un même courtier portant la même clé d’autonégociation ne se négocient jamais en public, [et le mode de l’ordre entrant décide]. « Newest » annule l’ordre entrant, et « oldest » l’ordre en attente. « Decrement » annule le plus petit, et le plus grand perd autant d’actions et continue; [deux ordres égaux sont annulés]. Avec « suppress », les lots réguliers se négocient, mais la transaction n’est pas publique, ne fixe pas le dernier cours et ne déclenche aucun ordre stop.',
  },
  'lit.cross': {
    origins: ['notice', 'choice'],
    en: 'An intentional cross prints whole at its price, which must be at or within the NBBO. [Otherwise it is rejected. Resting orders do not interfere.]',
    fr: 'Une application intentionnelle s’exécute en entier à son prix, qui doit se situer dans le NBBO, bornes comprises. [Sinon, elle est rejetée. Les ordres en attente ne s’interposent pas.]',
  },
} as const satisfies RuleSection;
