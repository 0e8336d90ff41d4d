import type { Feature } from '../../app/feature.ts';
import { overrideInPractice } from '../../services/practice/practice.ts';
import { Level2 } from './Level2.tsx';
import { depthView, WHOLE_BOOK } from './state.ts';

export const feature: Feature = {
  panels: [{ id: 'level2', title: { en: 'Level 2', fr: 'Niveau 2' }, component: Level2, beside: ['ladder', 'tape'] }],
  start: () => overrideInPractice(depthView, WHOLE_BOOK),
};
