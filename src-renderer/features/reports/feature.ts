import type { Feature } from '../../app/feature.ts';
import { overrideInPractice } from '../../services/practice/practice.ts';
import { AlertsButton, followAlerts } from './own-alerts.tsx';
import { ReportsPanel } from './ReportsPanel.tsx';
import { viewPreference } from './state.ts';

export const feature: Feature = {
  panels: [{ id: 'reports', title: { en: 'Reports', fr: 'Rapports' }, component: ReportsPanel, beside: ['orders'] }],
  headerItems: [{ order: 60, component: AlertsButton }],
  start() {
    overrideInPractice(viewPreference, 'quality');
    followAlerts();
  },
};
