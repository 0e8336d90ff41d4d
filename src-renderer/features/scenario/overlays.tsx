import { useEffect, useState, type ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { onEveryWindow } from '../../components/windows.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { openPicked } from '../../services/scenario/open-files.ts';
import './scenario.css';
import { change, replaceWith, saveThenReplace, selectEditor } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

function listenForDrops(view: Window, setOver: (over: boolean) => void): () => void {
  const listening = new AbortController();
  const on = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent, free: boolean) => void): void => {
    const listener = (event: DragEvent): void => {
      const { dataTransfer, target } = event;
      if (!dataTransfer?.types.includes('Files') || (target as Element).matches?.('input[type="file"]')) return;
      // Left alone, the browser would show the file in the place of the terminal.
      event.preventDefault();
      act(event, view.document.querySelector('dialog[open]') === null);
    };
    view.addEventListener(type, listener, { capture: true, signal: listening.signal });
  };
  on('dragover', (_, free) => setOver(free));
  on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
  on('drop', ({ dataTransfer }, free) => {
    setOver(false);
    if (free) openPicked([...(dataTransfer?.files ?? [])]);
  });
  return () => listening.abort();
}

export function DropZone(): ReactNode {
  const t = useText();
  const [over, setOver] = useState(false);
  useEffect(() => onEveryWindow((view) => listenForDrops(view, setOver)), []);
  if (!over) return null;
  return (
    <div className="scenario-drop">
      <strong>{t('dropTitle')}</strong>
      <p>{t('dropHint')}</p>
    </div>
  );
}

export function RefusalDialog(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const refusal = useAppSelector((state) => selectEditor(state).refusal);
  if (!refusal) return null;
  return (
    <Dialog title={t('cannotOpen')} width={640} onClose={() => change({ refusal: null })}>
      <p role="alert" className="scenario-lines" tabIndex={0}>
        {refusal[language]}
      </p>
    </Dialog>
  );
}

export function ReplaceDialog(): ReactNode {
  const t = useText();
  const words = useWords();
  const name = useAppSelector((state) => selectEditor(state).name);
  const incoming = useAppSelector((state) => selectEditor(state).incoming);
  if (!incoming) return null;
  const keep = (): void => change({ incoming: null });
  const actions = (
    <>
      <Button onClick={keep}>{words('cancel')}</Button>
      <Button variant="danger" onClick={() => replaceWith(incoming)}>
        {t('replace')}
      </Button>
      <Button variant="primary" data-autofocus onClick={() => void saveThenReplace()}>
        {t('saveFirst')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('replaceTitle')} onClose={keep} actions={actions}>
      <p>{t('replaceText', { name })}</p>
    </Dialog>
  );
}
