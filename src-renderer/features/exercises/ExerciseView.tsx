import { useState, type ReactNode } from 'react';
import { LIMIT_NAMES } from '../../../shared/accounts/limits.ts';
import { accountFor, HOUSE } from '../../../shared/exercises/exercise.ts';
import { formatShortTime, SECOND_MS } from '../../../shared/market/time.ts';
import { jumpTo, setClock } from '../../../shared/protocol/clock.ts';
import type { ExerciseState, ListedExercise } from '../../../shared/protocol/exercises.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { ConfirmDialog } from '../../components/ConfirmDialog.tsx';
import { Hints } from '../../components/training.tsx';
import { useFormat } from '../../locales/format.ts';
import { useProse } from '../../locales/prose.ts';
import { selectClock } from '../../services/day/day.ts';
import { Assignments } from './Assignments.tsx';
import { DebriefView } from './DebriefView.tsx';
import { beginExercise } from './state.ts';
import { useText } from './strings.ts';

interface OfExercise {
  readonly exercise: ExerciseState;
}

function TimeLeft({ exercise: { end } }: OfExercise): ReactNode {
  const t = useText();
  const seconds = useAppSelector((state) => Math.max(0, Math.ceil((end - selectClock(state).time) / SECOND_MS)));
  const left = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return <span className="muted number">{t('timeLeft', { end: formatShortTime(end), left })}</span>;
}

/** The file's own goals, and the limits of the accounts that are in play. */
function Terms({ exercise: { goals, limits, assignments, houseMayKeep } }: OfExercise): ReactNode {
  const t = useText();
  const prose = useProse();
  const format = useFormat();
  const known = [HOUSE.name, ...assignments.map(({ assignment }) => accountFor(assignment).name)];
  const limited = Object.entries(limits).flatMap(([account, each]) => {
    const told = LIMIT_NAMES.flatMap((name) =>
      each[name] === undefined ? [] : t(`limit.${name}`, { limit: format.quantity(each[name]) }),
    );
    return known.includes(account) ? t('limits', { account, limits: told.join(', ') }) : [];
  });
  const flat =
    houseMayKeep === null
      ? []
      : [t(houseMayKeep === 0 ? 'endFlat' : 'endWith', { most: format.quantity(houseMayKeep) })];
  return (
    <ul className="exercise-terms muted">
      {[...goals.map(prose), ...flat, ...limited, t('conduct')].map((term, index) => (
        <li key={index}>{term}</li>
      ))}
    </ul>
  );
}

function Desk({ exercise }: OfExercise): ReactNode {
  const t = useText();
  const prose = useProse();
  const format = useFormat();
  const { assignments, houseMayKeep, house, strays, brief, start } = exercise;
  const fresh = useAppSelector((state) => selectClock(state).end === start);
  const briefing = (
    <>
      {brief.map((paragraph, index) => (
        <p key={index}>{prose(paragraph)}</p>
      ))}
      <Terms exercise={exercise} />
    </>
  );
  return (
    <>
      {fresh && briefing}
      {strays > 0 && (
        <p role="alert" className="lesson-note tone-sell">
          {t('strays', { shares: format.quantity(strays) })}
        </p>
      )}
      {houseMayKeep !== null && <strong>{t('house', { shares: format.decimal(house, 0, { signed: true }) })}</strong>}
      {assignments.length > 0 && <Assignments assignments={assignments} />}
      {!fresh && briefing}
    </>
  );
}

function Controls({
  exercise: { start, end },
  onHint,
}: OfExercise & { readonly onHint: (() => void) | null }): ReactNode {
  const t = useText();
  const paused = useAppSelector((state) => selectClock(state).paused);
  const fresh = useAppSelector((state) => selectClock(state).end === start);
  const [ending, setEnding] = useState(false);

  return (
    <>
      {onHint && <Button onClick={onHint}>{t('hint')}</Button>}
      <Button onClick={() => setEnding(true)}>{t('toEnd')}</Button>
      <span className="spacer" />
      <Button
        variant={paused ? 'primary' : undefined}
        icon={paused ? 'play' : 'pause'}
        onClick={() => attempt(ask(setClock, { paused: !paused }))}
      >
        {t(!paused ? 'pause' : fresh ? 'run' : 'goOn')}
      </Button>
      {ending && (
        <ConfirmDialog
          title={t('toEndTitle')}
          text={t('toEndText')}
          action={t('toEnd')}
          variant="primary"
          onConfirm={() => attempt(ask(jumpTo, { time: end }))}
          onClose={() => setEnding(false)}
        />
      )}
    </>
  );
}

interface ExerciseViewProps extends OfExercise {
  /** Missing if its file has been removed since the attempt was made. */
  readonly listed: ListedExercise | undefined;
  readonly onList: () => void;
}

export function ExerciseView({ exercise, listed, onList }: ExerciseViewProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const [hintsShown, setHintsShown] = useState(0);
  const { id, title, seed, foresight, hints, ending } = exercise;
  return (
    <>
      <div className="toolbar lessons-toolbar">
        <Button variant="quiet" icon="menu" onClick={onList}>
          {t('all')}
        </Button>
        <span className="spacer" />
        {ending ? <span className="muted">{t('seedIs', { seed })}</span> : <TimeLeft exercise={exercise} />}
      </div>
      <article key={String(!ending)} className="scroll lesson exercise" tabIndex={0} aria-label={prose(title)}>
        <h2>{prose(title)}</h2>
        {foresight && (
          <p className="lesson-note tone-warn" data-testid="foresight">
            {t(foresight)}
          </p>
        )}
        {ending ? <DebriefView exercise={exercise} ending={ending} listed={listed} /> : <Desk exercise={exercise} />}
        {!ending && <Hints hints={hints.slice(0, hintsShown)} />}
      </article>
      <div className="lesson-actions">
        {!ending && (
          <Controls
            exercise={exercise}
            onHint={hintsShown < hints.length ? () => setHintsShown(hintsShown + 1) : null}
          />
        )}
        {ending && listed && <Button onClick={() => beginExercise(id, seed)}>{t('practise')}</Button>}
        {ending && <span className="spacer" />}
        {ending && listed?.seed === null && (
          <Button variant="primary" onClick={({ detail }) => detail < 2 && beginExercise(id)}>
            {t('again')}
          </Button>
        )}
      </div>
    </>
  );
}
