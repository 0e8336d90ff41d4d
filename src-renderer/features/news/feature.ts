import type { Feature } from '../../app/feature.ts';
import { announceHeadlines } from './announce.ts';
import { News } from './News.tsx';

export const feature: Feature = {
  panels: [{ id: 'news', title: { en: 'News', fr: 'Nouvelles' }, component: News, beside: ['chart', 'tape'] }],
  start: announceHeadlines,
};
