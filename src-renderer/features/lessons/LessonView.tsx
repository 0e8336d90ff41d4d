import { useState, type MouseEvent, type ReactNode } from 'react';
import { moveOn, type LessonState } from '../../../shared/protocol/lessons.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { Button } from '../../components/Button.tsx';
import { Hints } from '../../components/training.tsx';
import { endPractice } from '../../services/practice/practice.ts';
import { Answer, GradeView } from './GradeView.tsx';
import { useProse } from '../../locales/prose.ts';
import { beginLesson } from './state.ts';
import { useText } from './strings.ts';

interface LessonViewProps {
  readonly lesson: LessonState;
  readonly next: string | null;
  readonly onList: () => void;
}

/** The buttons change under the pointer, so the second half of a double click must not count. */
const singleClick = (act: () => void) => (event: MouseEvent) => event.detail < 2 && act();

export function LessonView({ lesson, next, onList }: LessonViewProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const [hintsShown, setHintsShown] = useState(0);
  /** The attempt in which the learner asked for the answer. */
  const [answerIn, setAnswerIn] = useState<string | null>(null);
  const { id, day, title, brief, tasks, taskCount, hints, grade, watched } = lesson;
  const task = tasks.at(-1);
  const answerShown = answerIn === day && !watched;
  const won = grade?.passed === true && !watched;
  const retry = singleClick(() => beginLesson(id));

  return (
    <>
      <div className="toolbar lessons-toolbar">
        <Button variant="quiet" icon="menu" onClick={onList}>
          {t('all')}
        </Button>
        <span className="spacer" />
        {!grade && (
          <Button variant="quiet" icon="rewind" onClick={retry}>
            {t('restart')}
          </Button>
        )}
      </div>
      <article key={day} className="scroll lesson" tabIndex={0} aria-label={prose(title)}>
        <h2>{prose(title)}</h2>
        {brief.map((paragraph, index) => (
          <p key={index}>{prose(paragraph)}</p>
        ))}
        {task && (
          <section className="lesson-note tone-accent" aria-live="polite" data-testid="lesson-task">
            <h3>{taskCount > 1 ? t('taskOf', { number: tasks.length, count: taskCount }) : t('task')}</h3>
            <p>{prose(task)}</p>
          </section>
        )}
        {!grade && <p className="muted">{t('how')}</p>}
        {!grade && <Hints hints={hints.slice(0, hintsShown)} />}
        {grade && <GradeView lesson={lesson} grade={grade} />}
        {answerShown && <Answer lesson={lesson} />}
      </article>
      <div className="lesson-actions">
        {!grade && hintsShown < hints.length && (
          <Button onClick={() => setHintsShown(hintsShown + 1)}>{t('hint')}</Button>
        )}
        {(grade !== null || hintsShown >= hints.length) && !answerShown && !watched && (
          <Button onClick={singleClick(() => setAnswerIn(day))}>{t('showAnswer')}</Button>
        )}
        {won && <Button onClick={retry}>{t('retry')}</Button>}
        <span className="spacer" />
        <Button
          variant="primary"
          onClick={singleClick(() => {
            if (!grade) attempt(ask(moveOn, { task: tasks.length }));
            else if (won && next === null) endPractice();
            else if (won && next !== null) beginLesson(next, { resume: true });
            else beginLesson(id);
          })}
        >
          {!grade && t(tasks.length < taskCount ? 'moveOn' : 'moveOnAndGrade')}
          {grade && !won && t(watched ? 'tryIt' : 'retry')}
          {won && t(next === null ? 'finish' : 'continue')}
        </Button>
      </div>
    </>
  );
}
