import { Fragment, type ReactNode } from 'react';
import { CAUSES, type Debrief, type Performance } from '../../../shared/exercises/debrief.ts';
import { RIVALS } from '../../../shared/exercises/exercise.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import type { ExerciseState, ListedExercise } from '../../../shared/protocol/exercises.ts';
import { Icon } from '../../components/Icon.tsx';
import { RuleChip } from '../../components/marks.tsx';
import { Goal } from '../../components/training.tsx';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useProse } from '../../locales/prose.ts';
import { scoresIn, ScoreTrend } from './Attempts.tsx';
import { CostPeriods } from './CostPeriods.tsx';
import { useText } from './strings.ts';

const TRADERS = ['trainee', ...RIVALS] as const;

interface Row {
  readonly name: string;
  readonly meaning?: string;
  readonly strong?: boolean;
  readonly figure: (performance: Performance) => string;
}

function Comparison({
  heading,
  rows,
  debrief,
}: {
  readonly heading: string;
  readonly rows: readonly Row[];
  readonly debrief: Debrief;
}): ReactNode {
  const t = useText();
  return (
    <table className="table exercise-table">
      <thead>
        <tr>
          <th>{heading}</th>
          {TRADERS.map((trader) => (
            <th key={trader} className="number">
              {t(trader === 'trainee' ? 'trainee.short' : trader)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, meaning, strong, figure }, index) => (
          <tr key={index} data-strong={strong}>
            <th scope="row" title={meaning}>
              {name}
            </th>
            {TRADERS.map((trader) => (
              <td key={trader} className="number">
                {figure(debrief.performances[trader])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Verdict({
  exercise: { passMark, foresight },
  debrief,
}: {
  readonly exercise: ExerciseState;
  readonly debrief: Debrief;
}): ReactNode {
  const t = useText();
  const prose = useProse();
  const { passed, score, goals, fouls } = debrief;
  const broken = fouls.length > 0 || goals.some(({ met }) => !met);
  return (
    <section
      role="status"
      className={`lesson-note lesson-grade tone-${foresight ? 'neutral' : passed ? 'buy' : 'sell'}`}
      data-testid="exercise-verdict"
    >
      <h3 className="lesson-verdict">
        {t(foresight ? 'wouldScore' : passed ? 'passedWith' : 'failedWith', { score })}
      </h3>
      <p className="muted">{broken ? t('broken') : t('scale', { passMark })}</p>
      <ul>
        {fouls.map(({ text, rule }, index) => (
          <li key={`foul ${index}`}>
            <span className="sell">
              <Icon name="warning" />
            </span>
            <span>
              {prose(text)} {rule && <RuleChip rule={rule} />}
            </span>
          </li>
        ))}
        {goals.map(({ text, met, measured }, index) => (
          <Goal key={index} text={text} met={met} measured={measured && prose(measured)} />
        ))}
      </ul>
    </section>
  );
}

interface DebriefViewProps {
  readonly exercise: ExerciseState;
  readonly ending: NonNullable<ExerciseState['ending']>;
  readonly listed: ListedExercise | undefined;
}

export function DebriefView({ exercise, ending: { debrief, advice, plays }, listed }: DebriefViewProps): ReactNode {
  const t = useText();
  const prose = useProse();
  const format = useFormat();
  const { performances, periods } = debrief;
  const causes = CAUSES.filter((cause) => TRADERS.some((trader) => Number(performances[trader].costs[cause]) !== 0));
  const costs: Row[] = [
    ...causes.map((cause): Row => ({
      name: t(cause),
      meaning: t(`meaning.${cause}`),
      figure: (each) => format.decimal(each.costs[cause], 2),
    })),
    { name: t('total'), strong: true, figure: (each) => format.decimal(each.costs.total, 2) },
    { name: t('shares'), figure: ({ shares }) => format.quantity(shares) },
    { name: t('cents'), figure: ({ cents }) => (cents === null ? NO_FIGURE : format.decimal(cents, 2)) },
  ];
  const house: Row = { name: t('theHouse'), figure: (each) => format.decimal(each.house ?? 0, 2) };
  const benchmarks = performances.trainee.outcomes.map(({ order, average, benchmark }, at): Row => ({
    name: `${formatShortTime(order.time)} ${order.client}, ${t(`benchmark.${order.benchmark}`)}`,
    meaning: t('against', {
      average: average ? format.decimal(average, 4) : NO_FIGURE,
      benchmark: benchmark ? format.decimal(benchmark, 4) : NO_FIGURE,
    }),
    figure({ outcomes }) {
      const bps = outcomes[at]?.bps ?? null;
      return bps === null ? NO_FIGURE : format.decimal(bps, 1);
    },
  }));
  return (
    <>
      <Verdict exercise={exercise} debrief={debrief} />
      <Comparison heading={t('cost')} rows={costs} debrief={debrief} />
      <p className="caption">{t('costNote')}</p>
      <h3>{t('where')}</h3>
      <CostPeriods periods={periods} />
      {benchmarks.length > 0 && (
        <>
          <h3>{t('clientsView')}</h3>
          <Comparison heading={t('bps')} rows={benchmarks} debrief={debrief} />
          <p className="caption">{t('bpsNote')}</p>
        </>
      )}
      {performances.trainee.house !== null && (
        <>
          <Comparison heading={t('profit')} rows={[house]} debrief={debrief} />
          <p className="caption">{t('profitNote')}</p>
        </>
      )}
      {advice.map((paragraph, index) => (
        <p key={index}>{prose(paragraph)}</p>
      ))}
      {listed && scoresIn(listed.attempts).length > 1 && (
        <>
          <h3>{t('overTime')}</h3>
          <ScoreTrend exercise={listed} large />
        </>
      )}
      <section className="lesson-note tone-neutral">
        {RIVALS.map((rival) => (
          <Fragment key={rival}>
            <h3>{t(`did.${rival}`)}</h3>
            {plays[rival].map((line, index) => (
              <code key={index}>{line}</code>
            ))}
          </Fragment>
        ))}
      </section>
    </>
  );
}
