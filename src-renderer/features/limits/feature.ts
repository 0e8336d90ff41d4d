import type { Feature } from '../../app/feature.ts';
import { AccountLimitsDialog, AccountLimitsItem } from './AccountLimits.tsx';
import { Confirmation } from './Confirmation.tsx';
import { LimitsDialog, LimitsItem } from './LimitsDialog.tsx';

export const feature: Feature = {
  overlays: [Confirmation, LimitsDialog, AccountLimitsDialog],
  menuItems: [
    { order: 60, component: LimitsItem },
    { order: 61, component: AccountLimitsItem },
  ],
};
