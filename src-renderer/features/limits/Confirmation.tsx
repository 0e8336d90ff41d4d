import type { ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { useFormat } from '../../locales/format.ts';
import './limits.css';
import { breachSentence } from '../../services/entry/limits.ts';
import { answer, selectConfirmation } from '../../services/entry/state.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { InActiveWindow } from '../../components/active-window.tsx';

export function Confirmation(): ReactNode {
  const t = useEntryText();
  const format = useFormat();
  const confirmation = useAppSelector(selectConfirmation);
  if (!confirmation) return null;
  // Neither the second half of a double click nor a second Enter may answer, so no button starts with the focus.
  const actions = (
    <>
      <Button variant="primary" onClick={(event) => event.detail < 2 && answer(true)}>
        {t('confirmSend')}
      </Button>
      <Button onClick={(event) => event.detail < 2 && answer(false)}>{t('confirmBack')}</Button>
    </>
  );
  return (
    <InActiveWindow key={confirmation.line}>
      <Dialog title={t('confirmTitle')} onClose={() => answer(false)} actions={actions}>
        <div className="confirmation" tabIndex={-1} data-autofocus>
          <code>{confirmation.line}</code>
          {confirmation.breaches.map((breach) => (
            <p key={breach.limit}>{breachSentence(breach, t, format)}</p>
          ))}
        </div>
      </Dialog>
    </InActiveWindow>
  );
}
