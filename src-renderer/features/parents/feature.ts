import type { Feature } from '../../app/feature.ts';
import { Parents } from './Parents.tsx';

export const feature: Feature = {
  panels: [
    {
      id: 'parents',
      title: { en: 'Parent orders', fr: 'Ordres parents' },
      component: Parents,
      beside: ['orders', 'fills'],
    },
  ],
};
