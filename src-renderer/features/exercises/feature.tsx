import type { ReactNode } from 'react';
import { EXERCISE_PRACTICE, exerciseTopic } from '../../../shared/protocol/exercises.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import type { Feature } from '../../app/feature.ts';
import { holdTopic } from '../../app/topics.ts';
import { MenuItem } from '../../components/Menu.tsx';
import { setPracticeLayout } from '../../services/practice/practice.ts';
import { ExercisesPanel } from './ExercisesPanel.tsx';
import { exerciseAreas, followExercise } from './state.ts';
import { useText } from './strings.ts';

function ExercisesItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => revealPanel('exercises', { focus: true })}>{t('exercises')}</MenuItem>;
}

export const feature: Feature = {
  panels: [
    {
      id: 'exercises',
      title: { en: 'Exercises', fr: 'Exercices' },
      component: ExercisesPanel,
      beside: ['lessons', 'orders'],
    },
  ],
  menuItems: [{ order: 61, component: ExercisesItem }],
  afterFirstDraw: followExercise,
  start() {
    holdTopic(exerciseTopic, {});
    setPracticeLayout(EXERCISE_PRACTICE, exerciseAreas);
  },
};
