import { Fragment, type ReactNode } from 'react';
import type { Grade } from '../../../shared/lessons/lesson.ts';
import type { LessonState } from '../../../shared/protocol/lessons.ts';
import { Button } from '../../components/Button.tsx';
import { RuleChip } from '../../components/marks.tsx';
import { reveal } from '../../components/reveal.ts';
import { Goal } from '../../components/training.tsx';
import { useProse } from '../../locales/prose.ts';
import { beginLesson } from './state.ts';
import { useText } from './strings.ts';

export function Answer({ lesson: { id, answer, watched } }: { readonly lesson: LessonState }): ReactNode {
  const t = useText();
  return (
    <section ref={reveal} className="lesson-note tone-neutral">
      <h3>{t('answer')}</h3>
      {answer.map((lines, turn) => (
        <Fragment key={turn}>
          {turn > 0 && <p className="muted">{t('then')}</p>}
          {lines.map((line, index) => (
            <code key={index}>{line}</code>
          ))}
        </Fragment>
      ))}
      {!watched && (
        <Button icon="play" onClick={() => beginLesson(id, { watch: true })}>
          {t('watch')}
        </Button>
      )}
    </section>
  );
}

export function GradeView({ lesson, grade }: { readonly lesson: LessonState; readonly grade: Grade }): ReactNode {
  const t = useText();
  const prose = useProse();
  const { passed, goals, fouls, mistakes } = grade;
  const findings = [...fouls, ...mistakes];
  return (
    <div ref={reveal} role="status" className="lesson-grade" data-testid="lesson-grade">
      <section className={`lesson-note tone-${passed ? 'buy' : 'sell'}`}>
        <h3 className="lesson-verdict">{t(lesson.watched ? 'watched' : passed ? 'passed' : 'notPassed')}</h3>
        <ul>
          {goals.map(({ text, met, measured }, index) => (
            <Goal key={index} text={text} met={met} measured={measured && t('measured', { figure: prose(measured) })} />
          ))}
        </ul>
      </section>
      {findings.length > 0 && <h3>{t('wrong')}</h3>}
      {findings.map(({ text, rule }, index) => (
        <p key={index}>
          {prose(text)} {rule && <RuleChip rule={rule} />}
        </p>
      ))}
      {lesson.watched && <Answer lesson={lesson} />}
      {passed && lesson.debrief.map((paragraph, index) => <p key={index}>{prose(paragraph)}</p>)}
    </div>
  );
}
