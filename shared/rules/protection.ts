import type { RuleSection } from './rule.ts';

export const PROTECTION = {
  'protect.route': {
    origins: ['notice', 'choice'],
    en: 'An order that reaches a better protected quote on another venue is sent to it (Alpha’s TTM, Omega’s SOR). [The best price goes first, and at one price the order’s own venue does. Another venue is sent only the size that it displays, and the remainder rests on the order’s own venue.]',
    fr: 'Un ordre qui atteint un meilleur cours protégé sur un autre marché y est acheminé (TTM d’Alpha, SOR d’Omega). [Le meilleur prix passe d’abord, et le marché d’origine à prix égal. Chaque prise porte sur la taille affichée, et le reste est inscrit au marché d’origine.]',
  },
  'protect.reprice': {
    origins: ['notice', 'choice'],
    en: 'An order marked to reprice (Omega’s OPRF) is booked one tick short of the protected quote that it would lock or trade through. [It stays there.]',
    fr: 'Un ordre à réévaluer (OPRF d’Omega) est inscrit à un échelon en deçà du cours protégé qu’il figerait ou dépasserait. [Il y reste.]',
  },
  'protect.cancel': {
    origins: ['notice'],
    en: 'An order marked to cancel is cancelled where it would lock or trade through a protected quote on another venue.',
    fr: 'Un ordre marqué pour annulation est annulé là où il figerait ou dépasserait un cours protégé d’un autre marché.',
  },
  'protect.dao': {
    origins: ['notice'],
    en: 'A directed action order is not checked against other venues: it may trade through, lock or cross their quotes.',
    fr: 'Un ordre à traitement imposé n’est pas comparé aux autres marchés : il peut dépasser, figer ou croiser leurs cours.',
  },
} as const satisfies RuleSection;
