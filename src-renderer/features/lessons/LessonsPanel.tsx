import { useState, type ReactNode } from 'react';
import { lessonListTopic } from '../../../shared/protocol/lessons.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { LessonList } from './LessonList.tsx';
import { LessonView } from './LessonView.tsx';
import { selectLesson } from './state.ts';

export function LessonsPanel(): ReactNode {
  const list = useTopic(lessonListTopic, {});
  const lesson = useAppSelector(selectLesson);
  /** The attempt that the learner has left for the list. */
  const [left, setLeft] = useState<string | null>(null);
  if (!lesson) return list && <LessonList list={list} />;
  if (left === lesson.day) return list && <LessonList list={list} current={lesson.id} onBack={() => setLeft(null)} />;
  const ids = list?.lessons.map(({ id }) => id) ?? [];
  const next = ids[ids.indexOf(lesson.id) + 1] ?? null;
  return <LessonView key={lesson.id} lesson={lesson} next={next} onList={() => setLeft(lesson.day)} />;
}
