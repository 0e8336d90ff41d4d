import { defineStrings } from '../../locales/strings.ts';

export const { useText } = defineStrings(
  'chart',
  {
    interval: 'Candle length',
    minutes: '{{minutes}} min',
    picture: 'Price and volume of {{symbol}}. Bars: {{bars}}. Marks for your fills: {{marks}}.',
    readout: 'O {{open}}  H {{high}}  L {{low}}  C {{close}}  Vol {{volume}}',
    'mark.news': 'News',
    'mark.bid': 'B {{shares}}',
    'mark.ask': 'S {{shares}}',
  },
  {
    interval: 'Durée des barres',
    minutes: '{{minutes}} min',
    picture: 'Cours et volume de {{symbol}}. Barres : {{bars}}. Repères de vos exécutions : {{marks}}.',
    readout: 'O {{open}}  H {{high}}  B {{low}}  C {{close}}  Vol. {{volume}}',
    'mark.news': 'Nouvelle',
    'mark.bid': 'A {{shares}}',
    'mark.ask': 'V {{shares}}',
  },
);
