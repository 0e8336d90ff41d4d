import { useState, type ReactNode } from 'react';
import {
  CHECK_GROUPS,
  clearFixChecklist,
  fixChecklist,
  haltForFix,
  PROVOCATIONS,
  provokeFix,
  type Check,
  type FixSessionRow,
  type Shown,
} from '../../../shared/protocol/fix.ts';
import type { CsvCell } from '../../../shared/reports/csv.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { ExportButton } from '../../components/ExportButton.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useCheckText } from './check-strings.ts';

const GROUPS = Object.keys(CHECK_GROUPS) as (keyof typeof CHECK_GROUPS)[];

interface SessionProps {
  readonly session: FixSessionRow;
  /** Sends a request, and shows why if it fails. */
  readonly attempt: (asking: Promise<unknown>) => void;
}

/** The buttons for a check that the client cannot bring about by itself. */
function Provoke({ check, session, attempt }: SessionProps & { readonly check: Check }): ReactNode {
  const t = useCheckText();
  const symbol = useAppSelector(selectSymbol);
  const what = PROVOCATIONS.find((each) => each === check);
  if (what) {
    return (
      <Button
        disabled={session.peer === null}
        onClick={() => attempt(ask(provokeFix, { compId: session.compId, what }))}
      >
        {t(`provoke.${what}`)}
      </Button>
    );
  }
  if (check !== 'halt') return null;
  return [true, false].map((halted) => (
    <Button key={String(halted)} onClick={() => attempt(ask(haltForFix, { symbol, halted }))}>
      {t(halted ? 'halt' : 'resume', { symbol })}
    </Button>
  ));
}

function SessionChecks({ session, attempt, children }: SessionProps & { readonly children: ReactNode }): ReactNode {
  const t = useCheckText();
  const format = useFormat();
  const { compId } = session;
  const checks = useTopic(fixChecklist, { compId }) ?? [];
  const shownOf = (check: Check): Shown | null => checks.find((each) => each.check === check)?.shown ?? null;
  const count = checks.filter(({ shown }) => shown).length;

  const report = (): CsvCell[][] => [
    [t('session'), t('group'), t('check'), t('how'), t('result'), t('when'), t('evidence')],
    ...GROUPS.flatMap((group) =>
      CHECK_GROUPS[group].map((check): CsvCell[] => {
        const shown = shownOf(check);
        const about = [compId, t(`groups.${group}`), t(`names.${check}`), t(`hows.${check}`)];
        return [...about, t(shown ? 'shown' : 'notShown'), shown && format.instant(shown.time), shown?.evidence];
      }),
    ),
  ];

  return (
    <>
      <div className="toolbar">
        {children}
        <span className="fix-progress" role="status">
          {checks.length > 0 && t('progress', { shown: String(count), all: String(checks.length) })}
        </span>
        <Button variant="quiet" disabled={count === 0} onClick={() => attempt(ask(clearFixChecklist, { compId }))}>
          {t('clear')}
        </Button>
        <ExportButton name={`fix-certification-${compId.replace(/[^\w-]/g, '_')}`} rows={report} />
      </div>
      <section className="fix-checks" aria-label={t('checklist')} tabIndex={0}>
        <table className="table">
          {GROUPS.map((group) => (
            <tbody key={group}>
              <tr>
                <th colSpan={2}>{t(`groups.${group}`)}</th>
              </tr>
              {CHECK_GROUPS[group].map((check) => {
                const shown = shownOf(check);
                return (
                  <tr key={check}>
                    <td>
                      <Badge tone={shown ? 'buy' : 'neutral'} title={shown ? format.instant(shown.time) : undefined}>
                        {t(shown ? 'shown' : 'notShown')}
                      </Badge>
                    </td>
                    <td className="fix-value">
                      <div className="fix-check">
                        <div>
                          <div>{t(`names.${check}`)}</div>
                          <div className={shown ? 'muted mono' : 'muted'}>{shown?.evidence ?? t(`hows.${check}`)}</div>
                        </div>
                        <Provoke {...{ check, session, attempt }} />
                      </div>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          ))}
        </table>
      </section>
    </>
  );
}

export function Checklist({ sessions }: { readonly sessions: readonly FixSessionRow[] }): ReactNode {
  const t = useCheckText();
  const language = useLanguage();
  const [chosen, setChosen] = useState<string | null>(null);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);
  const session = sessions.find(({ compId }) => compId === chosen) ?? sessions[0];
  if (!session) return <EmptyState title={t('noneTitle')} hint={t('noneHint')} />;
  // The list puts those logged on first, and the checklist must stay with a client that is cut off.
  if (session.compId !== chosen) setChosen(session.compId);

  const attempt = (asking: Promise<unknown>): void =>
    void asking.then(
      () => setRefusal(null),
      (error: unknown) => setRefusal(failureIn(error).text),
    );

  return (
    <>
      <SessionChecks session={session} attempt={attempt}>
        <Select
          bare
          label={t('session')}
          value={session.compId}
          options={sessions.map(({ compId }) => ({ value: compId, label: compId }))}
          onChange={setChosen}
        />
      </SessionChecks>
      {refusal && (
        <p role="alert" className="toolbar error">
          {refusal[language]}
        </p>
      )}
    </>
  );
}
