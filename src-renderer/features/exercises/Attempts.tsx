import type { ReactNode } from 'react';
import { TOP_SCORE } from '../../../shared/exercises/debrief.ts';
import type { ListedAttempt, ListedExercise } from '../../../shared/protocol/exercises.ts';
import { Button } from '../../components/Button.tsx';
import { Badge } from '../../components/marks.tsx';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useText } from './strings.ts';

const MOST_IN_TREND = { small: 8, large: 40 };

/** The results that count, the oldest first. */
export function scoresIn(attempts: readonly ListedAttempt[]): NonNullable<ListedAttempt['result']>[] {
  return attempts.flatMap(({ result, foresight }) => (result && !foresight ? [result] : []));
}

/** One bar for each scored attempt, against the pass mark. */
export function ScoreTrend({
  exercise,
  large = false,
}: {
  readonly exercise: ListedExercise;
  readonly large?: boolean;
}): ReactNode {
  const t = useText();
  const scores = scoresIn(exercise.attempts).slice(-MOST_IN_TREND[large ? 'large' : 'small']);
  const height = (score: number): string => `${(100 * score) / TOP_SCORE}%`;
  if (scores.length < 2) return null;
  return (
    <span
      role="img"
      className="score-trend"
      data-large={large}
      aria-label={t('trend', { scores: scores.map(({ score }) => score).join(', ') })}
    >
      {scores.map(({ score, passed }, index) => (
        <span key={index} className={passed ? 'buy' : 'sell'} style={{ height: height(score) }} title={String(score)} />
      ))}
      {large && <i style={{ bottom: height(exercise.passMark) }} />}
    </span>
  );
}

function Verdict({ attempt: { result, foresight } }: { readonly attempt: ListedAttempt }): ReactNode {
  const t = useText();
  if (!result) return <Badge tone="accent">{t('unfinished')}</Badge>;
  if (foresight) return <Badge title={t(foresight)}>{t('practice')}</Badge>;
  return <Badge tone={result.passed ? 'buy' : 'sell'}>{t(result.passed ? 'passed' : 'failed')}</Badge>;
}

export function Attempts({
  exercise,
  onOpen,
}: {
  readonly exercise: ListedExercise;
  readonly onOpen: (id: string) => void;
}): ReactNode {
  const t = useText();
  const format = useFormat();
  return (
    <table className="table" aria-label={t('attempts')}>
      <thead>
        <tr>
          <th>{t('started')}</th>
          <th className="number">{t('seed')}</th>
          <th>{t('result')}</th>
          <th className="number">{t('score')}</th>
          <th className="number">{t('cents')}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {exercise.attempts.toReversed().map((attempt) => (
          <tr key={attempt.id}>
            <td>{format.instant(attempt.started)}</td>
            <td className="number">{attempt.seed}</td>
            <td>
              <Verdict attempt={attempt} />
            </td>
            <td className="number">{(attempt.foresight ? null : attempt.result?.score) ?? NO_FIGURE}</td>
            <td className="number">{attempt.result?.cents ? format.decimal(attempt.result.cents, 2) : NO_FIGURE}</td>
            <td className="number">
              <Button variant="quiet" onClick={() => onOpen(attempt.id)}>
                {t(attempt.result ? 'review' : 'goOn')}
              </Button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
