import { defineStrings } from '../../locales/strings.ts';

export const { useText } = defineStrings(
  'account-limits',
  {
    title: 'Account limits',
    hint: 'An order beyond a hard limit is rejected, whether it comes from the screen, from FIX or from an algorithm. Leave a field empty for no limit.',
    notes: 'Working orders count toward a position. At the loss limit, an account can still reduce its positions.',
    fixed: 'These limits came with this practice market, and cannot be changed.',
    size: 'Order size, in shares',
    position: 'Position in a symbol, in shares',
    loss: 'Loss today, in dollars',
    field: '{{account}}: {{limit}}',
    none: 'No limit',
    error: 'Enter a whole number from 1 to 100,000,000.',
  },
  {
    title: 'Limites des comptes',
    hint: 'Un ordre qui dépasse une limite ferme est rejeté, qu’il vienne de l’écran, de FIX ou d’un algorithme. Un champ vide lève la limite.',
    notes:
      'Les ordres actifs comptent dans la position. À sa limite de perte, un compte peut encore réduire ses positions.',
    fixed: 'Ces limites sont celles de ce marché d’entraînement, et ne peuvent pas être changées.',
    size: 'Taille d’un ordre, en actions',
    position: 'Position par symbole, en actions',
    loss: 'Perte du jour, en dollars',
    field: '{{account}} : {{limit}}',
    none: 'Aucune',
    error: 'Entrez un nombre entier de 1 à 100 000 000.',
  },
);
