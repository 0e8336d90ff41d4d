import { useState, type ReactNode } from 'react';
import { exerciseListTopic } from '../../../shared/protocol/exercises.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { ExerciseList } from './ExerciseList.tsx';
import './exercises.css';
import { ExerciseView } from './ExerciseView.tsx';
import { selectExercise } from './state.ts';

export function ExercisesPanel(): ReactNode {
  const list = useTopic(exerciseListTopic, {});
  const exercise = useAppSelector(selectExercise);
  /** The attempt that the trainee has left for the list. */
  const [left, setLeft] = useState<string | null>(null);
  if (!exercise) return list && <ExerciseList list={list} />;
  if (left === exercise.day) return list && <ExerciseList list={list} onBack={() => setLeft(null)} />;
  const listed = list?.exercises.find(({ id }) => id === exercise.id);
  return (
    <ExerciseView key={exercise.attempt} exercise={exercise} listed={listed} onList={() => setLeft(exercise.day)} />
  );
}
