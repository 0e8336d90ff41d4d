import { defineStrings } from '../../locales/strings.ts';

export const { textIn } = defineStrings(
  'open-files',
  {
    quotesKept: '{{name}} is a quote list. Now open the FIX log or order list that goes with it.',
    tooMany: 'Open one file at a time, or two if one of them is a quote list.',
  },
  {
    quotesKept:
      '{{name}} est une liste de cotes. Ouvrez maintenant le journal FIX ou la liste d’ordres qui l’accompagne.',
    tooMany: 'Ouvrez un seul fichier à la fois, ou deux si l’un est une liste de cotes.',
  },
);
