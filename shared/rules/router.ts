import type { RuleSection } from './rule.ts';

export const ROUTER = {
  'router.dark': {
    origins: ['choice'],
    en: 'The router first tries a retail order’s board lots in IntraSpread, as an SDL order, when it is open.',
    fr: 'Le routeur essaie d’abord les lots réguliers d’un ordre de détail dans IntraSpread, comme ordre SDL, quand il est ouvert.',
  },
  'router.sweep': {
    origins: ['choice'],
    en: 'The router takes protected displayed quotes, best price first. At one price the lowest taking fee goes first: by default Omega, Alpha, TSX, then Chi-X.',
    fr: 'Le routeur prend les cours protégés affichés, le meilleur prix d’abord. À prix égal, les frais de prise les plus bas l’emportent : par défaut Omega, Alpha, TSX, puis Chi-X.',
  },
  'router.all': {
    origins: ['choice'],
    en: 'With route=all, the router also goes to an unprotected book whenever it displays a better price than the protected quotes. The board lots wait out that book’s order delay, take what is then no worse than the NBBO, and go on.',
    fr: 'Avec route=all, le routeur va aussi dans un registre non protégé dès que celui-ci affiche un meilleur prix que les cours protégés. Les lots réguliers subissent le délai de ce registre, prennent ce qui n’y est alors pas pire que le NBBO, puis poursuivent.',
  },
  'router.dark-first': {
    origins: ['choice'],
    en: 'With route=dark-first, the router tries the board lots in each open dark book before any lit one: in IntraSpread against Dark orders at the midpoint, where the profile allows it, then on Alpha DRK, after its order delay. Nothing rests there.',
    fr: 'Avec route=dark-first, le routeur essaie les lots réguliers dans chaque registre opaque ouvert avant tout registre visible : dans IntraSpread contre les ordres Dark au milieu de l’écart, si le profil le permet, puis sur Alpha DRK, après son délai. Rien n’y reste inscrit.',
  },
  'router.post': {
    origins: ['choice'],
    en: 'The router rests the remainder on the chosen venue, by default the listing market. Before that venue opens, the board lots go straight to its auction.',
    fr: 'Le routeur inscrit le reste sur le marché choisi, par défaut le marché d’inscription. Avant l’ouverture de ce marché, les lots réguliers vont directement à son enchère.',
  },
  'router.odd': {
    origins: ['choice'],
    en: 'The router handles the odd part last. It takes Omega odd lots priced better than the NBBO, then goes to Alpha’s odd-lot book, or to Omega’s if the symbol has no dealer.',
    fr: 'Le routeur traite la part irrégulière en dernier. Elle prend les lots irréguliers d’Omega meilleurs que le NBBO, puis va au registre des lots irréguliers d’Alpha, ou à celui d’Omega si le symbole n’a pas de teneur.',
  },
} as const satisfies RuleSection;
