import { useState, type ReactNode } from 'react';
import { MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import { rewindTo } from '../../../shared/protocol/clock.ts';
import { REPLAY_DIFFERS } from '../../../shared/protocol/explanation.ts';
import { caseOf, whyTopic } from '../../../shared/protocol/why.ts';
import { ask } from '../../app/connection.ts';
import { selectPractice } from '../../services/day/day.ts';
import { attempt } from '../../app/notices.ts';
import { chooseOrder, selectOrderId, selectXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { downloadText } from '../../components/download.ts';
import { TextField } from '../../components/fields.tsx';
import { EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { openInEditor } from '../../services/scenario/state.ts';
import { ReplyDialog } from './Reply.tsx';
import { Story } from './Story.tsx';
import { useText } from './strings.ts';
import './why.css';

function IdEntry({ id }: { readonly id: string }): ReactNode {
  const t = useText();
  const [typed, setTyped] = useState({ over: id, text: id });
  const text = typed.over === id ? typed.text : id;
  return (
    <form
      className="why-id"
      onSubmit={(event) => {
        event.preventDefault();
        chooseOrder(text.trim() || null);
      }}
    >
      <TextField
        bare
        label={t('id')}
        placeholder={t('idShort')}
        maxLength={MAX_NAME_LENGTH}
        value={text}
        onChange={(next) => setTyped({ over: id, text: next })}
      />
    </form>
  );
}

export function Why(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const id = useAppSelector(selectOrderId);
  // Every order of a scenario is written in its text, so nothing in it is secret.
  const xray = useAppSelector((state) => selectXray(state) || selectPractice(state) === 'scenario');
  const why = useTopic(whyTopic, id === null ? null : { id, language, xray });
  const explained = why?.explanation ? why : null;
  const [replying, setReplying] = useState<string | null>(null);
  const withCase = (use: (name: string, text: string) => void) => (): void => {
    if (id !== null) attempt(ask(caseOf, { id }).then(({ name, text }) => use(name, text)));
  };
  const rewind = (): void => {
    if (explained)
      attempt(
        ask(
          rewindTo,
          explained.own ? { order: explained.explanation.id } : { time: explained.explanation.timeline[0]?.time ?? 0 },
        ),
      );
  };
  return (
    <>
      <div className="toolbar">
        <IdEntry id={id ?? ''} />
        <Button icon="rewind" label={t('rewind')} disabled={!explained} onClick={rewind} />
        <Button title={t('replyTitle')} disabled={!explained} onClick={() => setReplying(id)}>
          {t('reply')}
        </Button>
        <Button title={t('openLabel')} disabled={!explained} onClick={withCase(openInEditor)}>
          {t('open')}
        </Button>
        <Button icon="download" label={t('download')} disabled={!explained} onClick={withCase(downloadText)} />
      </div>
      {replying !== null && <ReplyDialog id={replying} onClose={() => setReplying(null)} />}
      {id === null ? (
        <EmptyState title={t('none')} hint={t('noneHint')} />
      ) : why?.explanation === null ? (
        <EmptyState title={id} hint={why.problem[language]} />
      ) : (
        <div className="scroll why-story" tabIndex={0} role="region" aria-label={t('story')}>
          {explained?.differs && <p className="warn">{REPLAY_DIFFERS[language]}</p>}
          {explained ? (
            <Story explanation={explained.explanation} omitted={explained.omitted} />
          ) : (
            <p className="muted">{t('working')}</p>
          )}
        </div>
      )}
    </>
  );
}
