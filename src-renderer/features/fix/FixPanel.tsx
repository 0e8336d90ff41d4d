import { useState, type ReactNode } from 'react';
import { fixStatus, fixTraffic, type FixEntry, type FixSessionRow } from '../../../shared/protocol/fix.ts';
import { useTopic } from '../../app/topics.ts';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { Checklist } from './Checklist.tsx';
import { addEntries } from './entries.ts';
import './fix.css';
import { Messages } from './Messages.tsx';
import { PortSettings } from './PortSettings.tsx';
import { useText } from './strings.ts';

const VIEWS = ['messages', 'certification'] as const;

function Sessions({ sessions }: { readonly sessions: readonly FixSessionRow[] }): ReactNode {
  const t = useText();
  return (
    <section className="fix-sessions" aria-label={t('sessions')} tabIndex={0}>
      <table className="table">
        <thead>
          <tr>
            <th>{t('session')}</th>
            <th>{t('state')}</th>
            <th className="number">{t('nextIn')}</th>
            <th className="number">{t('nextOut')}</th>
          </tr>
        </thead>
        <tbody>
          {sessions.map(({ compId, peer, version, nextIn, nextOut }) => (
            <tr key={compId}>
              <td>{compId}</td>
              <td>
                <Badge
                  tone={peer === null ? 'neutral' : 'buy'}
                  title={peer === null ? undefined : `${version ?? ''} ${peer}`}
                >
                  {t(peer === null ? 'away' : 'loggedOn')}
                </Badge>
              </td>
              <td className="number">{nextIn}</td>
              <td className="number">{nextOut}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {sessions.length === 0 && <p className="fix-note muted">{t('noSessions')}</p>}
    </section>
  );
}

function Fields({ entry }: { readonly entry: FixEntry }): ReactNode {
  const t = useText();
  const language = useLanguage();
  return (
    <section className="fix-fields" aria-label={t('fields')} tabIndex={0}>
      {entry.note && <p className="fix-note warn">{entry.note[language]}</p>}
      {entry.fields.length > 0 && (
        <table className="table">
          <thead>
            <tr>
              <th className="number">{t('tag')}</th>
              <th>{t('name')}</th>
              <th>{t('value')}</th>
            </tr>
          </thead>
          <tbody>
            {entry.fields.map(({ tag, name, value, meaning }, index) => (
              <tr key={index}>
                <td className="number muted">{tag || ''}</td>
                <td>{name}</td>
                <td className="fix-value">
                  <span className="mono">{value}</span> <span className="muted">{meaning}</span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

export function FixPanel(): ReactNode {
  const t = useText();
  const status = useTopic(fixStatus, {});
  const entries = useTopic(fixTraffic, {}, addEntries);
  const [chosen, setChosen] = useState<FixEntry | null>(null);
  const [view, setView] = useState<(typeof VIEWS)[number]>('messages');
  if (!status || !entries) return null;
  const unused = status.port === null && status.sessions.length === 0 && entries.length === 0;
  return (
    <>
      <PortSettings status={status} />
      {!unused && (
        <div className="toolbar">
          <Segmented
            label={t('view')}
            value={view}
            options={VIEWS.map((value) => ({ value, label: t(value) }))}
            onChange={setView}
          />
        </div>
      )}
      {unused ? (
        <EmptyState title={t('offTitle')} hint={t('offHint')} />
      ) : view === 'certification' ? (
        <Checklist sessions={status.sessions} />
      ) : (
        <div className="fix-body">
          <Sessions sessions={status.sessions} />
          <Messages entries={entries} onChoose={setChosen} />
          {chosen && <Fields entry={chosen} />}
        </div>
      )}
    </>
  );
}
