import { useRef, useState, type ReactNode } from 'react';
import { addExercise, reloadExercises } from '../../../shared/protocol/exercises.ts';
import type { ExerciseList as List, ListedExercise } from '../../../shared/protocol/exercises.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { attempt, notify } from '../../app/notices.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Badge } from '../../components/marks.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';
import { useProse } from '../../locales/prose.ts';
import { useLanguage } from '../../locales/strings.ts';
import { sentFile } from '../../services/files/sent-files.ts';
import { scoresIn, ScoreTrend } from './Attempts.tsx';
import { ExerciseDialog } from './ExerciseDialog.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { useText } from './strings.ts';

function TrainerMenu({ folder }: { readonly folder: string }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const picker = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);

  async function add(file: File): Promise<void> {
    try {
      const { title } = await ask(addExercise, await sentFile(file));
      notify(t('added', { title: title[language] }));
    } catch (error) {
      setRefusal(failureIn(error).text);
    }
  }

  return (
    <>
      <Menu face={t('more')}>
        <MenuItem onClick={() => picker.current?.click()}>{t('add')}</MenuItem>
        <MenuItem onClick={() => attempt(ask(reloadExercises, {}))}>{t('reload')}</MenuItem>
        <hr />
        <p className="caption lessons-folder">{t('folder', { folder })}</p>
      </Menu>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".exercise"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void add(file).then(() => (target.value = ''));
        }}
      />
      {refusal && (
        <Dialog title={t('notAdded')} width={640} onClose={() => setRefusal(null)}>
          <p role="alert" className="lessons-problems">
            {refusal[language]}
          </p>
        </Dialog>
      )}
    </>
  );
}

const isPassed = ({ attempts }: ListedExercise): boolean => scoresIn(attempts).some(({ passed }) => passed);

function Standing({ exercise }: { readonly exercise: ListedExercise }): ReactNode {
  const t = useText();
  const scores = scoresIn(exercise.attempts).map(({ score }) => score);
  if (exercise.attempts.at(-1)?.result === null) return <Badge tone="accent">{t('unfinished')}</Badge>;
  if (scores.length === 0) return null;
  return <Badge tone={isPassed(exercise) ? 'buy' : 'warn'}>{t('best', { score: Math.max(...scores) })}</Badge>;
}

interface ExerciseListProps {
  readonly list: List;
  /** The way back to the attempt on the screen. */
  readonly onBack?: () => void;
}

export function ExerciseList({ list: { exercises, folder, problems }, onBack }: ExerciseListProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const language = useLanguage();
  const [chosenId, setChosenId] = useState<string | null>(null);
  const [exporting, setExporting] = useState(false);
  const chosen = exercises.find(({ id }) => id === chosenId);
  return (
    <>
      <div className="toolbar lessons-toolbar">
        {onBack && (
          <Button variant="primary" onClick={onBack}>
            {t('back')}
          </Button>
        )}
        <Button
          icon="download"
          disabled={exercises.every(({ attempts }) => attempts.length === 0)}
          onClick={() => setExporting(true)}
        >
          {t('export')}
        </Button>
        <TrainerMenu folder={folder} />
        <span className="spacer" />
        <span className="muted" data-testid="exercises-progress">
          {t('progress', { passed: exercises.filter(isPassed).length, total: exercises.length })}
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
        <div className="exercises-list">
          {exercises.map((exercise, index) => (
            <button
              key={exercise.id}
              type="button"
              className="lessons-row"
              data-exercise={exercise.id}
              onClick={() => setChosenId(exercise.id)}
            >
              <span className="muted number">{index + 1}</span>
              <span>
                {prose(exercise.title)}{' '}
                <span className="muted exercises-length">{t('minutes', { minutes: exercise.minutes })}</span>
              </span>
              <span className="exercises-standing">
                <ScoreTrend exercise={exercise} />
                <Standing exercise={exercise} />
              </span>
            </button>
          ))}
        </div>
      </div>
      {chosen && <ExerciseDialog exercise={chosen} onClose={() => setChosenId(null)} />}
      {exporting && <ExportDialog exercises={exercises} onClose={() => setExporting(false)} />}
    </>
  );
}
