import { useState, type ReactNode } from 'react';
import { addExercise, reloadExercises } from '../../../shared/protocol/exercises.ts';
import type { ExerciseList as List, ListedExercise } from '../../../shared/protocol/exercises.ts';
import { Button } from '../../components/Button.tsx';
import { Badge } from '../../components/marks.tsx';
import { LeftOut } from '../../components/training.tsx';
import { useProse } from '../../locales/prose.ts';
import { TrainerMenu } from '../../services/practice/TrainerMenu.tsx';
import { scoresIn, ScoreTrend } from './Attempts.tsx';
import { ExerciseDialog } from './ExerciseDialog.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { useText } from './strings.ts';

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
        <TrainerMenu t={t} folder={folder} extension=".exercise" add={addExercise} reload={reloadExercises} />
        <span className="spacer" />
        <span className="muted" data-testid="exercises-progress">
          {t('progress', { passed: exercises.filter(isPassed).length, total: exercises.length })}
        </span>
      </div>
      <div className="scroll">
        <LeftOut problems={problems} />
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
