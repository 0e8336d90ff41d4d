import {
  DockviewReact,
  type DockviewTheme,
  type IDockviewHeaderActionsProps,
  type IDockviewPanelHeaderProps,
  type IDockviewPanelProps,
} from 'dockview-react';
import 'dockview-react/dist/styles/dockview.css';
import { useCallback, useEffect, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '../../components/Button.tsx';
import { Icon } from '../../components/Icon.tsx';
import { EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { panelSpec } from '../feature.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { notify } from '../notices.ts';
import { useText } from '../strings.ts';
import { PanelVisible } from '../topics.ts';
import { PanelWindow, STYLE_NONCE } from '../../components/windows.ts';
import './dock.css';
import { startDock, translateTitles } from './dock.ts';
import { PANEL_COMPONENT } from './layout.ts';

const THEME: DockviewTheme = {
  name: 'boardlot',
  className: 'dockview-theme-dark',
  gap: 3,
  dndTabIndicator: 'line',
};

function useDockValue<Value>(event: (listener: () => void) => { dispose(): void }, read: () => Value): Value {
  const subscribe = useCallback(
    (listener: () => void) => {
      const subscription = event(listener);
      return () => subscription.dispose();
    },
    [event],
  );
  return useSyncExternalStore(subscribe, read);
}

function Panel({ api }: IDockviewPanelProps): ReactNode {
  const language = useLanguage();
  const visible = useDockValue(api.onDidVisibilityChange, () => api.isVisible);
  const panelWindow = useDockValue(api.onDidLocationChange, () => api.getWindow());
  const [shown, setShown] = useState(visible);
  if (visible && !shown) setShown(true);
  const spec = panelSpec(api.id);
  if (!spec || !shown) return null;
  return (
    <section className="panel" data-panel={spec.id} aria-label={spec.title[language]} tabIndex={-1}>
      <PanelVisible value={visible}>
        <PanelWindow value={panelWindow}>
          <ErrorBoundary>
            <spec.component />
          </ErrorBoundary>
        </PanelWindow>
      </PanelVisible>
    </section>
  );
}

/** The cross is for the mouse alone, as a tab may hold no other control; the keyboard closes it with Delete. */
function Tab({ api }: IDockviewPanelHeaderProps): ReactNode {
  const language = useLanguage();
  const words = useWords();
  return (
    <span className="dock-tab">
      {panelSpec(api.id)?.title[language]}
      <span
        className="dock-tab-close"
        aria-hidden="true"
        title={words('close')}
        onPointerDown={(event) => event.preventDefault()}
        onClick={() => api.close()}
      >
        <Icon name="close" />
      </span>
    </span>
  );
}

function GroupActions({ api, containerApi, group }: IDockviewHeaderActionsProps): ReactNode {
  const t = useText();
  const location = useDockValue(api.onDidLocationChange, () => api.location.type);
  const maximized = useDockValue(containerApi.onDidMaximizedGroupChange, () => api.isMaximized());

  async function popOut(): Promise<void> {
    if (!(await containerApi.addPopoutGroup(group))) notify(t('popOutBlocked'), 'error');
  }

  if (location === 'popout')
    return <Button variant="quiet" icon="restore" label={t('dockBack')} onClick={() => api.getWindow().close()} />;
  return (
    <div className="dock-actions">
      <Button variant="quiet" icon="popout" label={t('popOut')} onClick={() => void popOut()} />
      {location === 'grid' && (
        <Button
          variant="quiet"
          icon={maximized ? 'restore' : 'maximize'}
          label={t(maximized ? 'restore' : 'maximize')}
          onClick={() => (maximized ? api.exitMaximized() : api.maximize())}
        />
      )}
    </div>
  );
}

function Watermark(): ReactNode {
  const t = useText();
  return (
    <div className="panel">
      <EmptyState title={t('noPanels')} hint={t('noPanelsHint')} />
    </div>
  );
}

const COMPONENTS = { [PANEL_COMPONENT]: Panel };

export function DockArea(): ReactNode {
  const t = useText();
  useEffect(translateTitles, [t]);
  const messages = useMemo(() => {
    const about = (key: 'panelOpened' | 'panelClosed') => (title: string) => t(key, { title });
    return { panelOpened: about('panelOpened'), panelClosed: about('panelClosed') };
  }, [t]);
  return (
    <main className="dock-area">
      <DockviewReact
        theme={THEME}
        components={COMPONENTS}
        defaultTabComponent={Tab}
        rightHeaderActionsComponent={GroupActions}
        watermarkComponent={Watermark}
        messages={messages}
        nonce={STYLE_NONCE}
        floatingGroupBounds="boundedWithinViewport"
        onReady={({ api }) => startDock(api)}
      />
    </main>
  );
}
