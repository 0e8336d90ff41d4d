import { useState, type ReactNode } from 'react';
import { MAX_SEED } from '../../../shared/language/set-up.ts';
import type { ListedExercise } from '../../../shared/protocol/exercises.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { useProse } from '../../locales/prose.ts';
import { Attempts, ScoreTrend } from './Attempts.tsx';
import { beginExercise, showAttempt } from './state.ts';
import { useText } from './strings.ts';

/** An exercise's brief and past attempts, and the way to begin another. */
export function ExerciseDialog({
  exercise,
  onClose,
}: {
  readonly exercise: ListedExercise;
  readonly onClose: () => void;
}): ReactNode {
  const t = useText();
  const prose = useProse();
  const { id, title, brief, attempts, minutes, passMark } = exercise;
  const [typed, setTyped] = useState(String(exercise.seed ?? ''));
  const seed = typed.trim() === '' ? undefined : Number(typed);
  const valid = /^\s*\d*\s*$/.test(typed) && (seed ?? 0) <= MAX_SEED;
  const seen = attempts.some((attempt) => attempt.seed === seed);
  // Beginning its seed again would turn it into practice.
  const unfinished = attempts.findLast(
    (attempt) => !attempt.result && !attempt.foresight && attempt.seed === (seed ?? attempt.seed),
  );

  function open(attempt: string): void {
    onClose();
    showAttempt(attempt);
  }

  function begin(): void {
    onClose();
    beginExercise(id, seed);
  }

  return (
    <Dialog
      title={prose(title)}
      width={620}
      onClose={onClose}
      actions={
        <>
          <Button
            data-autofocus={unfinished ? undefined : true}
            variant={unfinished ? undefined : 'primary'}
            disabled={!valid}
            onClick={begin}
          >
            {t(seen ? 'practise' : 'begin')}
          </Button>
          {unfinished && (
            <Button data-autofocus variant="primary" onClick={() => open(unfinished.id)}>
              {t('goOnUnfinished')}
            </Button>
          )}
        </>
      }
    >
      <div className="exercise-dialog">
        {brief.map((paragraph, index) => (
          <p key={index}>{prose(paragraph)}</p>
        ))}
        <p className="muted">
          {t('length', { minutes })} {t('scale', { passMark })}
        </p>
        <TextField
          label={t('seed')}
          inputMode="numeric"
          value={typed}
          readOnly={exercise.seed !== null}
          hint={t(seen ? 'seedSeen' : exercise.seed === null ? 'seedHint' : 'seedFixed')}
          error={valid ? null : t('seedError', { most: MAX_SEED })}
          onChange={setTyped}
        />
        <ScoreTrend exercise={exercise} large />
        {attempts.length > 0 && <Attempts exercise={exercise} onOpen={open} />}
      </div>
    </Dialog>
  );
}
