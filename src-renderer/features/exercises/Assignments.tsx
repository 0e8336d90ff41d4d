import { useState, type ReactNode } from 'react';
import { accountFor, HOUSE, type BlockOffer, type ClientOrder } from '../../../shared/exercises/exercise.ts';
import { formatPrice, toDollars } from '../../../shared/market/price.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import type { Progress } from '../../../shared/protocol/exercises.ts';
import { store, useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { TextField } from '../../components/fields.tsx';
import { Badge } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { selectClock } from '../../services/day/day.ts';
import { chooseAccount, selectAccount, selectSymbolSpec } from '../../services/day/selection.ts';
import { sendLine } from '../../services/entry/send.ts';
import { editTicket, loadTicket, nearPrice } from '../../services/ticket/state.ts';
import { askedIn, isOpen } from './state.ts';
import { useText } from './strings.ts';

/** The house's price for a block follows its own side of the quote until one is typed. */
function Bid({ offer: { side, quantity } }: { readonly offer: BlockOffer }): ReactNode {
  const t = useText();
  const format = useFormat();
  const [typed, setTyped] = useState('');
  const { listing } = useAppSelector(selectSymbolSpec);
  const near = useAppSelector((state) => nearPrice(state, side === 'sell' ? 'buy' : 'sell'));
  const price = typed.trim() || (near && formatPrice(near));

  function cross(): void {
    chooseAccount(HOUSE.name);
    void sendLine(`cross ${quantity} @ ${price} on ${listing} client=${side}`, {
      repeatKey: `block ${side} ${quantity}`,
    });
  }

  return (
    <div className="assignment-actions">
      <TextField
        bare
        label={t('price')}
        inputMode="decimal"
        placeholder={format.price(near)}
        value={typed}
        onChange={setTyped}
      />
      <Button variant={side === 'sell' ? 'buy' : 'sell'} disabled={!price} onClick={cross}>
        {t(`take.${side}`)}
      </Button>
    </div>
  );
}

function work({ client, side }: ClientOrder, left: number): void {
  chooseAccount(client);
  loadTicket({ side, quantity: left, price: nearPrice(store.getState(), side) });
  editTicket({ account: '' });
}

function AssignmentCard({ progress }: { readonly progress: Progress }): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { assignment, filled, average } = progress;
  const { type, quantity } = assignment;
  const open = useAppSelector((state) => isOpen(progress, selectClock(state).time));
  const selected = useAppSelector((state) => selectAccount(state).name === accountFor(assignment).name);
  const until = formatShortTime(assignment.until);
  const missed = type === 'order' ? 'sell' : 'neutral';
  return (
    <li
      className={`lesson-note assignment tone-${open ? 'accent' : filled === quantity ? 'buy' : missed}`}
      data-client={assignment.client}
    >
      <div className="assignment-actions">
        <strong>{askedIn(assignment, language)}</strong>
        <span className="spacer" />
        {!open && (
          <Badge tone={filled === quantity ? 'buy' : missed}>{t(filled === quantity ? 'done' : `over.${type}`)}</Badge>
        )}
        {open && type === 'order' && (
          <Button title={t('workHint')} onClick={() => work(assignment, quantity - filled)}>
            {t('work')}
          </Button>
        )}
      </div>
      {open && (
        <span className="muted">
          {type === 'order'
            ? t('orderTerms', { until, benchmark: t(`benchmark.${assignment.benchmark}`) })
            : t('offerTerms', { until, commission: format.decimal(toDollars(assignment.commission).times(100)) })}{' '}
          {type === 'order' && !selected && <span className="warn">{t('otherAccount')}</span>}
        </span>
      )}
      {open && type === 'order' && <progress aria-label={t('filled')} max={quantity} value={filled} />}
      {average !== null && (
        <span>
          {t('filledAt', { filled: format.quantity(filled), average: format.decimal(average, 4) })}
          {filled < quantity && t('left', { left: format.quantity(quantity - filled) })}
        </span>
      )}
      {open && type === 'offer' && <Bid offer={assignment} />}
    </li>
  );
}

/** The latest first, so that a new one is seen. */
export function Assignments({ assignments }: { readonly assignments: readonly Progress[] }): ReactNode {
  return (
    <ul className="assignments" data-testid="assignments">
      {assignments.toReversed().map((progress) => (
        <AssignmentCard key={progress.assignment.line} progress={progress} />
      ))}
    </ul>
  );
}
