import { defineStrings } from '../../locales/strings.ts';

export const { useText, textIn } = defineStrings(
  'ladder',
  {
    title: 'Ladder',
    help: 'Click the Buy or Sell column to place an order, and drag one of yours to amend it. Right-click for a stop. Keys: arrows move, Enter places, Shift+↑↓ amends, Delete cancels, Home centres.',
    size: 'Order size',
    follow: 'Follow the market',
    ownBids: 'My bids',
    ownAsks: 'My offers',
    queued: 'Order {{id}}: {{shares}} on {{venue}}, number {{place}} in the queue, behind {{ahead}} shares',
    unqueued: 'Order {{id}}: {{shares}} on {{venue}}',
    cancel: 'Cancel order {{id}}',
    cancelAll: 'Cancel these {{count}} orders',
    presets: 'Usual sizes',
    stopTerms: '{{shares}} stop {{stop}} · {{venue}}',
    'waits.stop': 'Order {{id}}: a stop for {{shares}} on {{venue}}, at market once this price trades there',
    'waits.stopLimit':
      'Order {{id}}: a stop for {{shares}} on {{venue}}, limited to {{limit}} once this price trades there',
    'waits.open': 'Order {{id}}: {{shares}} on {{venue}}, held until the open',
    'waits.close': 'Order {{id}}: {{shares}} on {{venue}}, for the closing auction',
  },
  {
    title: 'Échelle',
    help: 'Cliquez dans la colonne Achat ou Vente pour passer un ordre, et faites glisser un des vôtres pour le modifier. Cliquez à droite pour un ordre stop. Touches : les flèches déplacent, Entrée passe l’ordre, Maj+↑↓ modifie, Suppr annule, Début recentre.',
    size: 'Taille de l’ordre',
    follow: 'Suivre le marché',
    ownBids: 'Mes achats',
    ownAsks: 'Mes ventes',
    queued: 'Ordre {{id}} : {{shares}} sur {{venue}}, au rang {{place}}, derrière {{ahead}} actions',
    unqueued: 'Ordre {{id}} : {{shares}} sur {{venue}}',
    cancel: 'Annuler l’ordre {{id}}',
    cancelAll: 'Annuler ces {{count}} ordres',
    presets: 'Tailles courantes',
    stopTerms: '{{shares}}, seuil {{stop}} · {{venue}}',
    'waits.stop': 'Ordre {{id}} : stop de {{shares}} sur {{venue}}, au marché dès que ce prix s’y négocie',
    'waits.stopLimit':
      'Ordre {{id}} : stop de {{shares}} sur {{venue}}, limité à {{limit}} dès que ce prix s’y négocie',
    'waits.open': 'Ordre {{id}} : {{shares}} sur {{venue}}, retenu jusqu’à l’ouverture',
    'waits.close': 'Ordre {{id}} : {{shares}} sur {{venue}}, pour l’enchère de clôture',
  },
);
