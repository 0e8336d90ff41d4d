import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { LIMIT_NAMES, limitsFor, type HardLimits } from '../../../shared/accounts/limits.ts';
import { setLimits } from '../../../shared/protocol/accounts.ts';
import { ask } from '../../app/connection.ts';
import { defineFlag } from '../../app/flag.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { InActiveWindow } from '../../components/active-window.tsx';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { useFormat } from '../../locales/format.ts';
import { readQuantity } from '../../locales/numbers.ts';
import { useWords } from '../../locales/words.ts';
import { selectDayId, selectDayState } from '../../services/day/day.ts';
import './limits.css';
import { readLimit } from './read-limit.ts';
import { useText } from './strings.ts';

const shown = defineFlag('accountLimitsShown');
const close = (): void => shown.set(false);

function AccountLimitsForm(): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const id = useId();
  const { day, aside, limits } = useAppSelector(selectDayState);
  const fixed = aside !== null && day.limits !== undefined;
  const [edits, setEdits] = useState<ReadonlyMap<string, string>>(new Map());

  function textOf(account: string, name: keyof HardLimits): string {
    const limit = limitsFor(limits, account)[name];
    return edits.get(`${account} ${name}`) ?? (limit === undefined ? '' : format.quantity(limit));
  }
  const read = (account: string, name: keyof HardLimits): number | null | undefined =>
    readLimit(textOf(account, name).replace(name === 'loss' ? /\$/ : '', ''), readQuantity);
  const readable = day.accounts.every((account) => LIMIT_NAMES.every((name) => read(account.name, name) !== undefined));

  function save(event: SubmitEvent): void {
    event.preventDefault();
    if (!readable) return;
    const typed = day.accounts.map(({ name: account }): [string, HardLimits] => [
      account,
      Object.fromEntries(LIMIT_NAMES.map((name) => [name, read(account, name) ?? undefined])),
    ]);
    attempt(ask(setLimits, { limits: Object.fromEntries(typed) }).then(close));
  }

  const actions = (
    <>
      <Button onClick={close}>{words('cancel')}</Button>
      <Button variant="primary" type="submit" form={id} disabled={fixed || !readable}>
        {words('save')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('title')} width={560} onClose={close} actions={actions}>
      <form id={id} className="limits" onSubmit={save}>
        <p className={fixed ? 'warn' : 'muted'}>{t(fixed ? 'fixed' : 'hint')}</p>
        <table className="account-limits">
          <thead>
            <tr>
              {[words('account'), ...LIMIT_NAMES.map((name) => t(name))].map((heading) => (
                <th key={heading} scope="col" className="caption">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {day.accounts.map(({ name: account }) => (
              <tr key={account}>
                <th scope="row">{account}</th>
                {LIMIT_NAMES.map((name) => (
                  <td key={name}>
                    <TextField
                      bare
                      label={t('field', { account, limit: t(name) })}
                      placeholder={t('none')}
                      readOnly={fixed}
                      value={textOf(account, name)}
                      error={read(account, name) === undefined ? t('error') : null}
                      onChange={(text) => setEdits(new Map(edits).set(`${account} ${name}`, text))}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <p className="muted">{t('notes')}</p>
      </form>
    </Dialog>
  );
}

export function AccountLimitsDialog(): ReactNode {
  const day = useAppSelector(selectDayId);
  if (!useAppSelector(shown.select)) return null;
  return (
    <InActiveWindow>
      <AccountLimitsForm key={day} />
    </InActiveWindow>
  );
}

export function AccountLimitsItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => shown.set(true)}>{t('title')}…</MenuItem>;
}
