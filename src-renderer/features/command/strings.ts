import { defineStrings } from '../../locales/strings.ts';

export const { useText, textIn } = defineStrings(
  'command',
  {
    command: 'Command',
    words: 'Completions',
    hint: 'Tab completes a word, ↑ recalls a line, Enter sends it. Type help for the glossary.',
    'chosen.symbol': 'The panels now show {{name}}.',
    'chosen.account': 'New orders now go to {{name}}.',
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
    hint: 'Tab complète un mot, ↑ rappelle une ligne, Entrée l’envoie. Tapez aide pour le glossaire.',
    'chosen.symbol': 'Les panneaux montrent maintenant {{name}}.',
    'chosen.account': 'Les nouveaux ordres iront au compte {{name}}.',
    keys: 'Raccourcis',
    flat: 'aucune position',
    accounts: 'dans {{count}} comptes',
    result: 'Résultat',
    today: 'Jour',
    positionHint:
      'Résultat de ce symbole, et résultat du jour sur tous les symboles, après frais. Cliquez pour voir les positions.',
  },
);
