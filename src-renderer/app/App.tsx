import { useEffect, type ReactNode } from 'react';
import { EmptyState } from '../components/marks.tsx';
import './app.css';
import { selectConnection } from './connection.ts';
import { DockArea } from './dock/DockArea.tsx';
import { features, featuresStarted } from './feature.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { NoticeList } from './NoticeList.tsx';
import { Slot } from './Slot.tsx';
import { useAppSelector } from './store.ts';
import { useText } from './strings.ts';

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
      <NoticeList />
    </div>
  );
}
