import { useEffect, useRef, useState, type ReactNode } from 'react';
import { replyOf } from '../../../shared/protocol/why.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { downloadText } from '../../components/download.ts';
import { Segmented } from '../../components/Segmented.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useText } from './strings.ts';

const LANGUAGE_OPTIONS = [
  { value: 'en', label: 'English' },
  { value: 'fr', label: 'Français' },
] as const;

interface Draft {
  readonly language: Language;
  readonly name: string;
  readonly text: string;
}

/** The reply to the client, to read, mend, and copy or save. */
export function ReplyDialog({ id, onClose }: { readonly id: string; readonly onClose: () => void }): ReactNode {
  const t = useText();
  const onScreen = useLanguage();
  const [language, setLanguage] = useState<Language>(onScreen);
  const [draft, setDraft] = useState<Draft | null>(null);
  const [status, setStatus] = useState('');
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    let wanted = true;
    ask(replyOf, { id, language }).then(
      (reply) => wanted && setDraft({ ...reply, language }),
      (error: unknown) => wanted && setStatus(failureIn(error).text[onScreen]),
    );
    return () => void (wanted = false);
  }, [id, language, onScreen]);
  const ready = draft?.language === language ? draft : null;
  const copy = (text: string): void => {
    const view = field.current?.ownerDocument.defaultView ?? window;
    view.navigator.clipboard.writeText(text).then(
      () => setStatus(t('copied')),
      () => {
        field.current?.select();
        setStatus(t('copyByKeys'));
      },
    );
  };
  const actions = (
    <>
      <span className="muted why-reply-status" role="status">
        {status}
      </span>
      <Button disabled={!ready} onClick={() => ready && downloadText(ready.name, ready.text)}>
        {t('saveReply')}
      </Button>
      <Button variant="primary" disabled={!ready} onClick={() => ready && copy(ready.text)}>
        {t('copy')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('replyTitle')} width={760} onClose={onClose} actions={actions}>
      <Segmented
        label={t('replyLanguage')}
        value={language}
        options={LANGUAGE_OPTIONS}
        onChange={(chosen) => {
          setLanguage(chosen);
          setStatus('');
        }}
      />
      <textarea
        ref={field}
        className="input why-reply"
        aria-label={t('replyTitle')}
        lang={language}
        placeholder={t('working')}
        value={ready?.text ?? ''}
        onChange={({ target }) => ready && setDraft({ ...ready, text: target.value })}
      />
    </Dialog>
  );
}
