import type { ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useWords } from '../../locales/words.ts';
import { change, openDraft, selectEditor } from '../../services/scenario/state.ts';
import { useText } from './strings.ts';

/** The way back for a user who cancelled the browser's own Save dialog. */
export function ReplacedBar(): ReactNode {
  const t = useText();
  const words = useWords();
  const replaced = useAppSelector((state) => selectEditor(state).replaced);
  if (!replaced) return null;
  return (
    <div className="toolbar scenario-import">
      <span className="muted">{t('handedToBrowser', { name: replaced.name })}</span>
      <Button onClick={() => openDraft({ ...replaced, unsaved: true })}>{t('bringBack')}</Button>
      <Button variant="quiet" icon="close" label={words('close')} onClick={() => change({ replaced: null })} />
    </div>
  );
}
