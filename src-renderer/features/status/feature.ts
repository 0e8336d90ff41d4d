import type { Feature } from '../../app/feature.ts';
import { BlockedAlert, Banners } from './Banners.tsx';
import { BranchBanner } from './BranchBanner.tsx';
import { warnPopouts } from './popouts.ts';

export const feature: Feature = {
  topBars: [
    { order: 0, component: Banners },
    { order: 1, component: BranchBanner },
  ],
  overlays: [BlockedAlert],
  start: warnPopouts,
};
