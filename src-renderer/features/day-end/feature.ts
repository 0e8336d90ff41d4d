import type { Feature } from '../../app/feature.ts';
import { DayEndBar, SummaryItem } from './DayEndBar.tsx';
import { showSummaryAtTheEnd } from './state.ts';
import { SummaryDialog } from './Summary.tsx';

export const feature: Feature = {
  topBars: [{ order: 20, component: DayEndBar }],
  menuItems: [{ order: -1, component: SummaryItem }],
  overlays: [SummaryDialog],
  start: showSummaryAtTheEnd,
};
