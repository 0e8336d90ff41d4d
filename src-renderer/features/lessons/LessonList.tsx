import { useState, type ReactNode } from 'react';
import { addLesson, clearProgress, reloadLessons, type LessonList as List } from '../../../shared/protocol/lessons.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { Button } from '../../components/Button.tsx';
import { ConfirmDialog } from '../../components/ConfirmDialog.tsx';
import { Badge } from '../../components/marks.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { LeftOut } from '../../components/training.tsx';
import { useProse } from '../../locales/prose.ts';
import { beginDemo } from '../../services/practice/practice.ts';
import { TrainerMenu } from '../../services/practice/TrainerMenu.tsx';
import { beginLesson } from './state.ts';
import { useText } from './strings.ts';

interface LessonListProps {
  readonly list: List;
  /** The lesson that is under way, and the way back to it. */
  readonly current?: string;
  readonly onBack?: () => void;
}

export function LessonList({ list: { lessons, folder, problems }, current, onBack }: LessonListProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const [clearing, setClearing] = useState(false);
  const passed = lessons.filter((lesson) => lesson.passed).length;
  const next = lessons.find((lesson) => lesson.underWay) ?? lessons.find((lesson) => !lesson.passed);
  // Lessons with one English topic stand together, though only one of them may give its French.
  const topics = Map.groupBy(lessons, ({ topic }) => topic?.en ?? '');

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
        <TrainerMenu t={t} folder={folder} extension=".scenario" add={addLesson} reload={reloadLessons}>
          <MenuItem onClick={() => setClearing(true)}>{t('clear')}</MenuItem>
        </TrainerMenu>
        <span className="spacer" />
        <span className="muted" data-testid="lessons-progress">
          {t('progress', { passed, total: lessons.length })}
        </span>
      </div>
      <div className="scroll">
        <LeftOut problems={problems} />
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
      {clearing && (
        <ConfirmDialog
          title={t('clearTitle')}
          text={t('clearText')}
          action={t('clearNow')}
          onConfirm={() => attempt(ask(clearProgress, {}))}
          onClose={() => setClearing(false)}
        />
      )}
    </>
  );
}
