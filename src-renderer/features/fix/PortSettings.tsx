import { useState, type ReactNode } from 'react';
import { configureFix, GATEWAY_COMP_ID, LOOPBACK, type FixStatus } from '../../../shared/protocol/fix.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { ask, failureIn } from '../../app/connection.ts';
import { Button } from '../../components/Button.tsx';
import { TextField } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useText } from './strings.ts';

const MAX_PORT = 65_535;

interface Draft {
  readonly port: string;
  readonly address: string;
  readonly allow: string;
  readonly dropCopy: string;
  readonly cancelOnDisconnect: string;
}

const listIn = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

export function PortSettings({ status }: { readonly status: FixStatus }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [edited, setEdited] = useState<Draft | null>(null);
  const [shown, setShown] = useState(false);
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Bilingual | null>(null);
  const { settings } = status;
  const isOpen = status.port !== null;
  const draft = edited ?? {
    port: String(settings.port),
    address: settings.address,
    allow: settings.allow.join(', '),
    dropCopy: settings.dropCopy?.join(', ') ?? '',
    cancelOnDisconnect: settings.cancelOnDisconnect?.join(', ') ?? '',
  };
  const wanted = {
    port: Number(draft.port),
    address: draft.address.trim(),
    allow: listIn(draft.allow),
    dropCopy: listIn(draft.dropCopy),
    cancelOnDisconnect: listIn(draft.cancelOnDisconnect),
  };
  const badPort = !/^\d+$/.test(draft.port.trim()) || wanted.port > MAX_PORT;
  const needsList = wanted.address !== LOOPBACK && wanted.allow.length === 0;
  const problem = refusal ?? status.fault;

  const configure = (open: boolean): void => {
    if (busy || (open && (badPort || needsList))) return setShown(true);
    setBusy(true);
    ask(configureFix, open ? { ...wanted, open } : { ...settings, open })
      .then(
        () => {
          setEdited(null);
          setRefusal(null);
          setShown(false);
        },
        (error: unknown) => {
          setRefusal(failureIn(error).text);
          setShown(true);
        },
      )
      .finally(() => setBusy(false));
  };

  return (
    <>
      <div className="toolbar">
        <Badge tone={isOpen ? 'buy' : 'neutral'}>{t(isOpen ? 'listening' : 'closed')}</Badge>
        <span className="fix-endpoint muted">
          {t('endpoint', {
            address: settings.address,
            port: String(status.port ?? settings.port),
            compId: GATEWAY_COMP_ID,
          })}
        </span>
        <Button variant="quiet" aria-expanded={shown} onClick={() => setShown(!shown)}>
          {t('settings')}
        </Button>
        <Button variant={isOpen ? undefined : 'primary'} onClick={() => configure(!isOpen)}>
          {t(isOpen ? 'close' : 'open')}
        </Button>
      </div>
      {shown && (
        <form
          className="toolbar fix-settings"
          onSubmit={(event) => {
            event.preventDefault();
            configure(true);
          }}
        >
          <TextField
            label={t('port')}
            inputMode="numeric"
            value={draft.port}
            error={badPort ? t('badPort') : null}
            onChange={(port) => setEdited({ ...draft, port })}
          />
          <TextField
            label={t('address')}
            value={draft.address}
            onChange={(address) => setEdited({ ...draft, address })}
          />
          <TextField
            label={t('allow')}
            placeholder={t('anyone')}
            value={draft.allow}
            error={needsList ? t('needsList') : null}
            onChange={(allow) => setEdited({ ...draft, allow })}
          />
          {(['dropCopy', 'cancelOnDisconnect'] as const).map((list) => (
            <TextField
              key={list}
              label={t(list)}
              placeholder={t('nobody')}
              value={draft[list]}
              onChange={(text) => setEdited({ ...draft, [list]: text })}
            />
          ))}
          <Button type="submit">{t('apply')}</Button>
        </form>
      )}
      {problem && (
        <p role="alert" className="toolbar error">
          {problem[language]}
        </p>
      )}
    </>
  );
}
