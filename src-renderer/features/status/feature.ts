import type { Feature } from '../../app/feature.ts';
import { BlockedAlert, Banners } from './Banners.tsx';
import { warnPopouts } from './popouts.ts';

export const feature: Feature = {
  topBars: [{ order: 0, component: Banners }],
  overlays: [BlockedAlert],
  start: warnPopouts,
};
