import { useEffect, type ReactNode } from 'react';
import { Button } from '../components/Button.tsx';
import { EmptyState, RuleChip } from '../components/marks.tsx';
import { useLanguage } from '../locales/strings.ts';
import { useWords } from '../locales/words.ts';
import './app.css';
import { selectConnection } from './connection.ts';
import { DockArea } from './dock/DockArea.tsx';
import { features, featuresStarted } from './feature.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { noticeDismissed, selectNotices } from './notices.ts';
import { Slot } from './Slot.tsx';
import { useAppDispatch, useAppSelector } from './store.ts';
import { useText } from './strings.ts';

function Notices(): ReactNode {
  const language = useLanguage();
  const words = useWords();
  const dispatch = useAppDispatch();
  return (
    <div className="notices" aria-live="polite">
      {useAppSelector(selectNotices).map(({ id, text, kind, rule }) => (
        <div key={id} className={`notice tone-${kind === 'error' ? 'sell' : 'accent'}`}>
          <p>
            {typeof text === 'string' ? text : text[language]} {rule && <RuleChip rule={rule} />}
          </p>
          <Button variant="quiet" icon="close" label={words('close')} onClick={() => dispatch(noticeDismissed(id))} />
        </div>
      ))}
    </div>
  );
}

function Waiting(): ReactNode {
  const t = useText();
  const lost = useAppSelector(selectConnection) === 'lost';
  return (
    <main className="frame">
      {lost ? (
        <EmptyState title={t('unreachable')} hint={t('unreachableHint')} />
      ) : (
        <EmptyState title={t('connecting')} />
      )}
    </main>
  );
}

export function App(): ReactNode {
  const overlays = features.flatMap((feature) => feature.overlays ?? []);
  const started = useAppSelector(featuresStarted.select);
  useEffect(() => {
    if (started) for (const feature of features) feature.afterFirstDraw?.();
  }, [started]);
  if (!started) return <Waiting />;
  return (
    <div className="frame">
      <header className="header">
        <Slot name="headerItems" />
      </header>
      <Slot name="topBars" />
      <DockArea />
      <footer>
        <Slot name="bottomBars" />
      </footer>
      {overlays.map((Overlay, index) => (
        <ErrorBoundary key={index}>
          <Overlay />
        </ErrorBoundary>
      ))}
      <Notices />
    </div>
  );
}
