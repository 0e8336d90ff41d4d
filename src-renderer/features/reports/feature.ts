import type { Feature } from '../../app/feature.ts';
import { overrideInPractice } from '../../services/practice/practice.ts';
import { ReportsPanel } from './ReportsPanel.tsx';
import { viewPreference } from './state.ts';

export const feature: Feature = {
  panels: [{ id: 'reports', title: { en: 'Reports', fr: 'Rapports' }, component: ReportsPanel, beside: ['orders'] }],
  start: () => overrideInPractice(viewPreference, 'quality'),
};
