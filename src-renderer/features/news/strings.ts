import { defineStrings } from '../../locales/strings.ts';

export const { useText } = defineStrings(
  'news',
  {
    title: 'Headlines',
    market: 'Market',
    good: 'Good news',
    bad: 'Bad news',
    fictional: 'All news here is fictional, and made up by the simulator.',
    empty: 'No news yet',
    emptyHint: 'A headline appears at the instant that it moves the price.',
    noCrowd: 'A day with no crowd has no news.',
  },
  {
    title: 'Manchettes',
    market: 'Marché',
    good: 'Bonne nouvelle',
    bad: 'Mauvaise nouvelle',
    fictional: 'Toutes ces nouvelles sont fictives, inventées par le simulateur.',
    empty: 'Aucune nouvelle pour l’instant',
    emptyHint: 'Une manchette paraît à l’instant où elle fait bouger le cours.',
    noCrowd: 'Une séance sans foule n’a pas de nouvelles.',
  },
);
