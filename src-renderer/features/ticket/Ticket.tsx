import { type KeyboardEvent, type ReactNode } from 'react';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { NewParent } from '../../../shared/market/parents.ts';
import { capitalised } from '../../../shared/wording/voice.ts';
import type { TradingBlock } from '../../services/day/day.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { breachSentence } from '../../services/entry/limits.ts';
import { OutcomeText } from '../../services/entry/OutcomeText.tsx';
import { breachesBy, warningFor } from '../../services/entry/send.ts';
import { useEntryText } from '../../services/entry/strings.ts';
import { FormContext } from './controls.tsx';
import { isCross } from '../../services/ticket/draft.ts';
import { describeOrder } from './describe.ts';
import { Instructions } from './Instructions.tsx';
import { Preview } from './Preview.tsx';
import {
  holdPrice,
  selectParsedDraft,
  selectTicket,
  selectTicketPhase,
  sendTicket,
  type TicketPhase,
} from '../../services/ticket/state.ts';
import { useText } from './strings.ts';
import { Terms } from './Terms.tsx';
import './ticket.css';

function isBlocked(phase: TicketPhase): phase is TradingBlock {
  return phase === 'disconnected' || phase === 'unresponsive' || phase === 'stopped' || phase === 'rewound';
}

function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
  const again = event.ctrlKey || event.metaKey;
  const target = event.target as HTMLElement;
  if (!again && !target.matches('input, [role=radio], .ticket-send')) return;
  event.preventDefault();
  if (!event.repeat) void sendTicket({ again });
}

function LimitWarnings({ request }: { readonly request: OrderRequest | NewParent }): ReactNode {
  const entry = useEntryText();
  const format = useFormat();
  const language = useLanguage();
  const text = useAppSelector((state) =>
    [
      warningFor(request, state)?.[language] ?? [],
      breachesBy(request, state).map((breach) => breachSentence(breach, entry, format)),
    ]
      .flat()
      .join(' '),
  );
  return text && <p className="warn">{text}</p>;
}

function SendButton({ phase }: { readonly phase: TicketPhase }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const symbol = useAppSelector(selectSymbol);
  const { draft, request, account } = useAppSelector(selectParsedDraft);
  const cross = isCross(draft.type);
  const answered = phase === 'sent' || phase === 'rejected';
  const blocked = isBlocked(phase);
  const { headline, terms } = request
    ? describeOrder(request, account.name, language)
    : { headline: t(`send.${cross ? 'cross' : draft.side}`, { terms: symbol }), terms: [] };
  return (
    <Button
      className="ticket-send"
      variant={answered || blocked ? undefined : cross ? 'primary' : draft.side === 'buy' ? 'buy' : 'sell'}
      disabled={blocked || request === null}
      onClick={(event) => event.detail < 2 && void sendTicket({ again: true })}
    >
      <span>
        {phase === 'editing' ? headline : t(answered ? 'again' : `phase.${phase}`)}{' '}
        {answered && <kbd>{t('againHint')}</kbd>}
      </span>
      {!blocked && <small>{(phase === 'editing' ? terms : [headline, ...terms]).join(' · ')}</small>}
    </Button>
  );
}

export function Ticket(): ReactNode {
  const t = useText();
  const entry = useEntryText();
  const language = useLanguage();
  const { outcome } = useAppSelector(selectTicket);
  const phase = useAppSelector(selectTicketPhase);
  const form = useAppSelector(selectParsedDraft);
  const { request, problems, line } = form;
  const blocked = isBlocked(phase);

  return (
    <div className="ticket" data-phase={phase} onKeyDown={onKeyDown} onFocus={holdPrice}>
      <div className="ticket-form">
        <FormContext value={form}>
          <Terms />
          <Instructions />
        </FormContext>
      </div>
      <div className="ticket-preview" role="group" aria-label={t('preview')} tabIndex={0}>
        {blocked ? (
          <p className="warn">{entry(`block.${phase}`)}</p>
        ) : outcome ? (
          <OutcomeText outcome={outcome} />
        ) : (
          <>
            <h3 className="caption">{t('preview')}</h3>
            {Object.entries(problems).map(([field, text]) => (
              <p key={field} className="error">
                {capitalised(text[language])}.
              </p>
            ))}
            {request && <LimitWarnings request={request} />}
            <Preview line={line} />
          </>
        )}
      </div>
      <code className="ticket-line" title={t('line')}>
        {line}
      </code>
      <SendButton phase={phase} />
    </div>
  );
}
