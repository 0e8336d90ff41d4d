import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { toDollars } from '../../../shared/market/price.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { useFormat } from '../../locales/format.ts';
import { useWords } from '../../locales/words.ts';
import './limits.css';
import { readLimit } from './read-limit.ts';
import { readPrice, readQuantity } from '../../locales/numbers.ts';
import { editLimits, orderLimits, selectEntry } from '../../services/entry/state.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { InActiveWindow } from '../../components/active-window.tsx';

const NAMES = ['shares', 'dollars', 'percent'] as const;

function LimitsForm(): ReactNode {
  const t = useEntryText();
  const words = useWords();
  const format = useFormat();
  const id = useId();
  const [texts, setTexts] = useState(() => {
    const shown = (name: (typeof NAMES)[number]): string => {
      const limit = orderLimits.get()[name];
      return limit === null ? '' : format.decimal(limit);
    };
    return { shares: shown('shares'), dollars: shown('dollars'), percent: shown('percent') };
  });
  const limits = {
    shares: readLimit(texts.shares, readQuantity),
    dollars: readLimit(texts.dollars, readQuantity),
    percent: readLimit(texts.percent, (text) => toDollars(readPrice(text.replace(/%\s*$/, ''))).toFixed()),
  };
  const close = (): void => editLimits(false);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const { shares, dollars, percent } = limits;
    if (shares === undefined || dollars === undefined || percent === undefined) return;
    orderLimits.set({ shares, dollars, percent });
    close();
  }

  const actions = (
    <>
      <Button onClick={close}>{words('cancel')}</Button>
      <Button variant="primary" type="submit" form={id}>
        {words('save')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('limits')} width={380} onClose={close} actions={actions}>
      <form id={id} className="limits" onSubmit={save}>
        <p className="muted">{t('limitsHint')}</p>
        {NAMES.map((name) => (
          <TextField
            key={name}
            label={t(`limit.${name}`)}
            value={texts[name]}
            error={limits[name] === undefined ? t(`limitError.${name}`) : null}
            onChange={(text) => setTexts({ ...texts, [name]: text })}
          />
        ))}
      </form>
    </Dialog>
  );
}

export function LimitsDialog(): ReactNode {
  if (!useAppSelector((state) => selectEntry(state).editingLimits)) return null;
  return (
    <InActiveWindow>
      <LimitsForm />
    </InActiveWindow>
  );
}

export function LimitsItem(): ReactNode {
  const t = useEntryText();
  return <MenuItem onClick={() => editLimits(true)}>{t('limits')}…</MenuItem>;
}
