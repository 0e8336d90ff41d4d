import { defineStrings } from '../../locales/strings.ts';

export const { textIn } = defineStrings(
  'open-files',
  {
    quotesKept: '{{name}} is a quote list. Now open the FIX log or order list that goes with it.',
    noColumns: 'A FIX log has no columns to choose.',
    tooMany: 'Open one file at a time, or two if one of them is a quote list.',
  },
  {
    quotesKept:
      '{{name}} est une liste de cotes. Ouvrez maintenant le journal FIX ou la liste d’ordres qui l’accompagne.',
    noColumns: 'Un journal FIX n’a pas de colonnes à choisir.',
    tooMany: 'Ouvrez un seul fichier à la fois, ou deux si l’un est une liste de cotes.',
  },
);
