import { defineStrings } from '../../locales/strings.ts';

export const { useText: useFeeText } = defineStrings(
  'fees',
  {
    'fees.title': 'Fee schedule',
    'fees.units':
      'Dollars a share; a negative rate is a rebate. The defaults come from different years, and Chi-X’s are placeholders.',
    'fees.effect':
      'Reports use the edited schedule at once, and new days start with it. This day’s Fills, Positions and router keep the schedule that it began with.',
    'fees.wrong': '{{cell}}: write under a dollar, with up to six decimals.',
    'band.under-1': 'Under $1',
    'band.1-to-5': '$1 to $5',
    'band.from-5': 'From $5',
    'rate.take': 'Take',
    'rate.make': 'Make',
  },
  {
    'fees.title': 'Barème des frais',
    'fees.units':
      'Dollars par action; un tarif négatif est une remise. Les valeurs par défaut datent d’années différentes, et celles de Chi-X sont fictives.',
    'fees.effect':
      'Les rapports appliquent aussitôt le barème modifié, et les nouvelles séances l’adoptent. Les exécutions, les positions et le routeur de cette séance gardent son barème de départ.',
    'fees.wrong': '{{cell}} : écrivez moins d’un dollar, à six décimales au plus.',
    'band.under-1': 'Moins de 1 $',
    'band.1-to-5': 'De 1 $ à 5 $',
    'band.from-5': 'À partir de 5 $',
    'rate.take': 'Prise',
    'rate.make': 'Apport',
  },
);
