import type { ReactNode } from 'react';
import { LESSON_PRACTICE, lessonTopic } from '../../../shared/protocol/lessons.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import type { Feature } from '../../app/feature.ts';
import { holdTopic } from '../../app/topics.ts';
import { MenuItem } from '../../components/Menu.tsx';
import { setPracticeLayout } from '../../services/practice/practice.ts';
import { LessonsPanel } from './LessonsPanel.tsx';
import { followLesson, lessonAreas } from './state.ts';
import { useText } from './strings.ts';

function LessonsItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => revealPanel('lessons', { focus: true })}>{t('lessons')}</MenuItem>;
}

export const feature: Feature = {
  panels: [{ id: 'lessons', title: { en: 'Lessons', fr: 'Leçons' }, component: LessonsPanel, beside: ['orders'] }],
  menuItems: [{ order: 60, component: LessonsItem }],
  afterFirstDraw: followLesson,
  start() {
    holdTopic(lessonTopic, {});
    setPracticeLayout(LESSON_PRACTICE, lessonAreas);
  },
};
