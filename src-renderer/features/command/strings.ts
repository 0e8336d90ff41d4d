import { defineStrings } from '../../locales/strings.ts';

export const { useText } = defineStrings(
  'command',
  {
    command: 'Command',
    words: 'Completions',
    hint: 'Tab completes a word, ↑ recalls a line, Enter sends it.',
    keys: 'Hot keys',
    flat: 'no position',
    accounts: 'in {{count}} accounts',
    result: 'P&L',
    today: 'Day',
    positionHint: 'P&L is this symbol’s, and Day is today’s in all symbols, both after fees. Click for Positions.',
  },
  {
    command: 'Commande',
    words: 'Suggestions',
    hint: 'Tab complète un mot, ↑ rappelle une ligne, Entrée l’envoie.',
    keys: 'Raccourcis',
    flat: 'aucune position',
    accounts: 'dans {{count}} comptes',
    result: 'Résultat',
    today: 'Jour',
    positionHint:
      'Résultat de ce symbole, et résultat du jour sur tous les symboles, après frais. Cliquez pour voir les positions.',
  },
);
