import type { ReactNode } from 'react';
import type { ListedLesson, LessonList as List } from '../../../shared/protocol/lessons.ts';
import { Button } from '../../components/Button.tsx';
import { Badge } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useProse } from '../../locales/prose.ts';
import { beginDemo } from '../../services/practice/practice.ts';
import { beginLesson } from './state.ts';
import { useText } from './strings.ts';
import { TrainerMenu } from './TrainerMenu.tsx';

interface LessonListProps {
  readonly list: List;
  /** The lesson that is under way, and the way back to it. */
  readonly current?: string;
  readonly onBack?: () => void;
}

export function LessonList({ list: { lessons, folder, problems }, current, onBack }: LessonListProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const language = useLanguage();
  const passed = lessons.filter((lesson) => lesson.passed).length;
  const next = lessons.find((lesson) => lesson.underWay) ?? lessons.find((lesson) => !lesson.passed);
  // Lessons with one English topic stand together, though only one of them may give its French.
  const topics = new Map<string, ListedLesson[]>();
  for (const lesson of lessons)
    topics.set(lesson.topic?.en ?? '', [...(topics.get(lesson.topic?.en ?? '') ?? []), lesson]);

  return (
    <>
      <div className="toolbar lessons-toolbar">
        {onBack && (
          <Button variant="primary" onClick={onBack}>
            {t('back')}
          </Button>
        )}
        {!onBack && next && (
          <Button variant="primary" onClick={() => beginLesson(next.id, { resume: true })}>
            {t(next.underWay ? 'back' : 'continue')}
          </Button>
        )}
        <Button icon="play" onClick={beginDemo}>
          {t('demo')}
        </Button>
        <TrainerMenu folder={folder} />
        <span className="spacer" />
        <span className="muted" data-testid="lessons-progress">
          {t('progress', { passed, total: lessons.length })}
        </span>
      </div>
      <div className="scroll">
        {problems.length > 0 && (
          <div role="alert" className="lesson-note tone-warn lessons-problems">
            <h3>{t('leftOut')}</h3>
            {problems.map((problem) => (
              <p key={problem.en}>{problem[language]}</p>
            ))}
          </div>
        )}
        <div className="lessons-topics">
          {[...topics].map(([name, members]) => (
            <section key={name}>
              <h3>{members[0]?.topic ? prose(members[0].topic) : t('own')}</h3>
              {members.map((lesson) => (
                <button
                  key={lesson.id}
                  type="button"
                  className="lessons-row"
                  data-lesson={lesson.id}
                  aria-current={lesson.id === current}
                  onClick={() =>
                    lesson.id === current && onBack ? onBack() : beginLesson(lesson.id, { resume: true })
                  }
                >
                  <span className="muted number">{lessons.indexOf(lesson) + 1}</span>
                  <span>{prose(lesson.title)}</span>
                  {lesson.underWay && <Badge tone="accent">{t('underWay')}</Badge>}
                  {!lesson.underWay && lesson.passed && <Badge tone="buy">{t('passed')}</Badge>}
                  {!lesson.underWay && !lesson.passed && lesson.attempts > 0 && (
                    <Badge tone="warn">{t('tries', { count: lesson.attempts })}</Badge>
                  )}
                </button>
              ))}
            </section>
          ))}
        </div>
      </div>
    </>
  );
}
