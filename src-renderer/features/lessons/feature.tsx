import { useEffect, type ReactNode } from 'react';
import { LESSON_PRACTICE, lessonTopic } from '../../../shared/protocol/lessons.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import type { Feature } from '../../app/feature.ts';
import { holdTopic } from '../../app/topics.ts';
import { MenuItem } from '../../components/Menu.tsx';
import { borrowScreenFor, followPractice } from './borrow.ts';
import { LessonsPanel } from './LessonsPanel.tsx';
import { followLesson, lessonAreas } from './state.ts';
import { useText } from './strings.ts';

function LessonsItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => revealPanel('lessons', { focus: true })}>{t('lessons')}</MenuItem>;
}

/** A component, since the dock has to be drawn before a page opened in mid-lesson can arrange it. */
function Stagehand(): ReactNode {
  useEffect(followPractice, []);
  useEffect(followLesson, []);
  return null;
}

export const feature: Feature = {
  panels: [{ id: 'lessons', title: { en: 'Lessons', fr: 'Leçons' }, component: LessonsPanel, beside: ['orders'] }],
  menuItems: [{ order: 60, component: LessonsItem }],
  overlays: [Stagehand],
  start() {
    holdTopic(lessonTopic, {});
    borrowScreenFor(LESSON_PRACTICE, lessonAreas);
  },
};
