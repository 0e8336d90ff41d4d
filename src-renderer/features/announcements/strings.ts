import { defineStrings } from '../../locales/strings.ts';

export const { useText, textIn } = defineStrings(
  'announcements',
  {
    sound: 'Sound for fills',
    on: 'On',
    off: 'Off',
    gaveUp: '{{id}} has paused itself. {{reason}}',
    traded_one: '1 order traded {{shares}} shares.',
    traded_other: '{{count}} orders traded {{shares}} shares in all.',
    ended_one: 'The market ended 1 order. See Orders.',
    ended_other: 'The market ended {{count}} orders. See Orders.',
  },
  {
    sound: 'Son des exécutions',
    on: 'Activé',
    off: 'Désactivé',
    gaveUp: '{{id}} s’est mis en pause. {{reason}}',
    traded_one: '1 ordre a négocié {{shares}} actions.',
    traded_other: '{{count}} ordres ont négocié {{shares}} actions en tout.',
    ended_one: 'Le marché a mis fin à 1 ordre. Voyez Ordres.',
    ended_other: 'Le marché a mis fin à {{count}} ordres. Voyez Ordres.',
  },
);
