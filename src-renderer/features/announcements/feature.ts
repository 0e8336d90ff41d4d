import type { Feature } from '../../app/feature.ts';
import { announceOrders } from './announce.ts';
import { SoundItem } from './SoundItem.tsx';

export const feature: Feature = {
  menuItems: [{ order: 70, component: SoundItem }],
  start: announceOrders,
};
