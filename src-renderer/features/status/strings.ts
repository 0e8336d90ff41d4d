import { defineStrings } from '../../locales/strings.ts';

export const { useText, textIn } = defineStrings(
  'status',
  {
    disconnected: 'Connection lost.',
    disconnectedHint: 'Prices are stale and no order can be sent. Reconnecting…',
    unresponsive: 'The market is not answering.',
    unresponsiveHint: 'It may only be busy. Until it answers, prices are stale and no order can be sent.',
    stopped: 'Trading has stopped.',
    rewound: 'Rewound: this is the past.',
    xray: 'X-ray on',
    retry: 'Try again',
    dismiss: 'Dismiss',
    practice: 'Practice market',
    practiceHint: 'Your trading day is paused, and nothing here is saved in it.',
    back: 'Back to the trading day',
  },
  {
    disconnected: 'Connexion perdue.',
    disconnectedHint: 'Les cours sont périmés et aucun ordre ne peut partir. Reconnexion…',
    unresponsive: 'Le marché ne répond pas.',
    unresponsiveHint:
      'Il est peut-être occupé. D’ici sa réponse, les cours sont périmés et aucun ordre ne peut partir.',
    stopped: 'La négociation est arrêtée.',
    rewound: 'Retour en arrière : ceci est le passé.',
    xray: 'Rayons X activés',
    retry: 'Réessayer',
    dismiss: 'Masquer',
    practice: 'Marché d’exercice',
    practiceHint: 'Votre journée de négociation est en pause, et rien d’ici n’y est enregistré.',
    back: 'Revenir à la journée',
  },
);
