import type { Feature } from '../../app/feature.ts';
import { Confirmation } from './Confirmation.tsx';
import { LimitsDialog, LimitsItem } from './LimitsDialog.tsx';

export const feature: Feature = {
  overlays: [Confirmation, LimitsDialog],
  menuItems: [{ order: 60, component: LimitsItem }],
};
