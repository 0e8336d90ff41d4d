import { useId, useState, type ReactNode } from 'react';
import { formatCommand } from '../../../shared/language/format.ts';
import type { ParentTerms } from '../../../shared/market/parents.ts';
import { asPrice } from '../../../shared/market/price.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import type { ParentFigures } from '../../../shared/parents/benchmarks.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { capitalised } from '../../../shared/wording/voice.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { TextField } from '../../components/fields.tsx';
import { priceText, readPrice, readQuantity } from '../../locales/numbers.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { sendLine } from '../../services/entry/send.ts';
import { readRate, readUntil } from '../../services/ticket/read-draft.ts';
import { useText } from './strings.ts';

type Term = keyof ParentTerms;

const PRICE = { read: readPrice, write: (value: number) => priceText(asPrice(value)) };
const TERMS: Readonly<Record<Term, { read(text: string): number; write(value: number): string }>> = {
  quantity: { read: readQuantity, write: String },
  price: PRICE,
  until: { read: readUntil, write: formatShortTime },
  rate: { read: readRate, write: String },
  target: PRICE,
  stopLoss: PRICE,
};

function termsOf({ request, rate }: ParentFigures): Term[] {
  if (request.exit) return ['target', 'stopLoss'];
  return rate === null ? ['quantity', 'price', 'until'] : ['quantity', 'price', 'until', 'rate'];
}

interface AmendDialogProps {
  /** As it stood when the dialog opened. */
  readonly parent: ParentFigures;
  readonly onClose: () => void;
}

export function AmendDialog({ parent, onClose }: AmendDialogProps): ReactNode {
  const t = useText();
  const words = useWords();
  const language = useLanguage();
  const form = useId();
  const { id, symbol } = parent.request;
  const [typed, setTyped] = useState<Partial<Record<Term, string>>>({});
  const [refusal, setRefusal] = useState<Bilingual | null>(null);
  const changes: Partial<Record<Term, number>> = {};
  const problems: Partial<Record<Term, string>> = {};
  for (const term of termsOf(parent)) {
    const text = typed[term]?.trim();
    if (text === '' && parent[term] !== null) problems[term] = t('kept');
    if (!text) continue;
    try {
      const value = TERMS[term].read(text);
      if (value !== parent[term]) changes[term] = value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems[term] = `${capitalised(error.text[language])}.`;
    }
  }
  const ready = Object.keys(changes).length > 0 && Object.keys(problems).length === 0;

  async function amend(): Promise<void> {
    const line = formatCommand({ type: 'parent-change', change: 'amend', symbol, id, ...(changes as ParentTerms) });
    const { state, text } = await sendLine(line);
    if (state === 'accepted') onClose();
    else setRefusal(text);
  }

  const actions = (
    <>
      <Button onClick={onClose}>{words('close')}</Button>
      <Button variant="primary" type="submit" form={form} disabled={!ready}>
        {t('amend')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('amendTitle', { id })} width={360} actions={actions} onClose={onClose}>
      <form
        id={form}
        className="parents-terms"
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) void amend();
        }}
      >
        {termsOf(parent).map((term) => (
          <TextField
            key={term}
            label={t(term)}
            value={typed[term] ?? (parent[term] === null ? '' : TERMS[term].write(parent[term]))}
            error={problems[term]}
            onChange={(text) => setTyped({ ...typed, [term]: text })}
          />
        ))}
      </form>
      {refusal && (
        <p className="error" role="alert">
          {refusal[language]}
        </p>
      )}
    </Dialog>
  );
}
