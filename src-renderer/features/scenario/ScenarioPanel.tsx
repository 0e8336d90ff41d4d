import { lazy, Suspense, useMemo, useRef, useState, type ReactNode } from 'react';
import type { ScenarioProgress } from '../../../shared/protocol/scenario.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { CompareDialog } from './CompareDialog.tsx';
import { ReplacedBar } from './ReplacedBar.tsx';
import { ImportBar, PickButton } from './ImportBar.tsx';
import type { Marks } from './marks.ts';
import { run, selectProgress, selectShownProgress } from './running.ts';
import './scenario.css';
import { change, readEditor, save, selectEditor } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

// The editor's library is large, and most launches never show it.
const Editor = lazy(() => import('./Editor.tsx'));

function useMarks(progress: ScenarioProgress | null): Marks {
  const t = useText();
  const language = useLanguage();
  const problems = useAppSelector((state) => selectEditor(state).problems);
  return useMemo(() => {
    const failures = progress?.failures ?? [];
    const nextLine = progress && (progress.nextLine ?? Infinity);
    const cutShort = progress !== null && progress.failed > failures.length;
    return {
      problems: [
        ...problems.map(({ line, column, length, text }) => ({
          line,
          message: text[language],
          word: { column, length },
        })),
        ...failures.map(({ line, actual }) => ({ line, message: t('actual', { actual }) })),
      ],
      nextLine,
      judgedBefore: (cutShort ? failures.at(-1)?.line : nextLine) ?? 0,
    };
  }, [problems, progress, language, t]);
}

function Status({
  progress,
  onProblem,
}: {
  readonly progress: ScenarioProgress | null;
  readonly onProblem: () => void;
}): ReactNode {
  const t = useText();
  const { name, unsaved, problems, busy } = useAppSelector(selectEditor);
  const shown = useAppSelector((state) => Boolean(selectShownProgress(state)));
  const problem =
    problems.length > 0
      ? t('problems', { count: problems.length })
      : progress?.failed && t('failed', { failed: progress.failed, total: progress.expectations });
  const place =
    progress &&
    (progress.nextLine === null ? t('finished') : t('progress', { done: progress.stepsDone, steps: progress.steps }));
  return (
    <div className="scenario-status">
      <span className="scenario-name" title={name}>
        {name}
        {unsaved && ' •'}
      </span>
      <span role="status" className="scenario-outcome">
        <span className="muted">
          {busy ? t('working') : (place ?? (!problem && (shown ? t('edited') : t('ready'))))}
        </span>
        {problem ? (
          <Button variant="quiet" className="error" title={t('nextMark')} onClick={onProblem}>
            {problem}
          </Button>
        ) : (
          Boolean(progress?.expectations) && (
            <span className="buy">{t('held', { count: progress?.expectations ?? 0 })}</span>
          )
        )}
      </span>
    </div>
  );
}

export function ScenarioPanel(): ReactNode {
  const t = useText();
  const progress = useAppSelector(selectProgress);
  const marks = useMarks(progress);
  const cursorRef = useRef(1);
  const [comparing, setComparing] = useState(false);
  const started = progress !== null && progress.stepsDone > 0;

  function showNextProblem(): void {
    const problem = marks.problems.find(({ line }) => line > cursorRef.current) ?? marks.problems[0];
    if (problem) change({ showLine: { line: problem.line } });
  }

  return (
    <>
      <div className="toolbar">
        <Button variant="primary" icon="play" title={t('runHint')} onClick={() => run('end')}>
          {t('run')}
        </Button>
        <Button icon="next" title={t('stepHint')} disabled={progress?.nextLine === null} onClick={() => run('step')}>
          {t('step')}
        </Button>
        <span className="scenario-moves">
          <Button variant="quiet" icon="previous" label={t('back')} disabled={!started} onClick={() => run('back')} />
          <Button
            variant="quiet"
            icon="centre"
            label={t('toCursor')}
            onClick={() => run({ line: cursorRef.current })}
          />
          <Button variant="quiet" icon="rewind" label={t('restart')} disabled={!started} onClick={() => run('start')} />
        </span>
        <span className="spacer" />
        <Button variant="quiet" onClick={() => (readEditor() ? setComparing(true) : showNextProblem())}>
          {t('compare')}
        </Button>
        <PickButton title={t('openHint')}>{t('open')}</PickButton>
        <Button variant="quiet" icon="download" label={t('save')} onClick={() => void save()} />
      </div>
      <ImportBar />
      <ReplacedBar />
      <Suspense fallback={<div className="scenario-editor" />}>
        <Editor label={t('editor')} marks={marks} cursorRef={cursorRef} />
      </Suspense>
      <Status progress={progress} onProblem={showNextProblem} />
      {comparing && <CompareDialog onClose={() => setComparing(false)} />}
    </>
  );
}
