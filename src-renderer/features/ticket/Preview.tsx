import type { ReactNode } from 'react';
import { breachIn } from '../../../shared/market/commands.ts';
import type { Booked, MarketEvent, ParentEvent, Trade } from '../../../shared/market/events.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { isDarkVenue, POST_VENUES, VENUE_INFO } from '../../../shared/market/venues.ts';
import { arrivalOf } from '../../../shared/parents/parent.ts';
import { reasonSentence, sentenceFor } from '../../../shared/wording/sentence.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { selectDay } from '../../services/day/day.ts';
import { selectWatchedRow } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { PriceText, RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { HoursOffer } from '../../services/entry/HoursOffer.tsx';
import { costOf, stepsOf } from './estimate.ts';
import { useText, type TicketText } from './strings.ts';
import { usePreview } from './use-preview.ts';

interface StepProps {
  readonly event: MarketEvent;
  readonly request: OrderRequest;
}

function placeOf(event: Trade | Booked, t: TicketText): string {
  const venue = VENUE_INFO[event.venue].name;
  const odd = event.type === 'trade' ? event.mark === 'odd' : ['omega-odd', 'tsx-odd', 'olob'].includes(event.place);
  if (event.rule === 'lit.midpoint') return t('place.midpoint', { venue });
  if (event.type === 'trade')
    return event.buyer.id === null || event.seller.id === null
      ? t('place.dealer', { venue })
      : odd
        ? t('place.odd', { venue })
        : venue;
  if (event.place === 'attached') return t('place.attached');
  if (event.place === 'moc') return t('place.close', { venue });
  return odd ? t('place.odd', { venue }) : event.rule === 'auction.entry' ? t('place.open', { venue }) : venue;
}

function Step({ event, request }: StepProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const sentence = sentenceFor(event, request.id, language);
  switch (event.type) {
    case 'trade':
    case 'booked': {
      const hidden = event.type === 'booked' && (event.place === 'dark' || event.place === 'drk');
      return (
        <li className="ticket-step" title={sentence}>
          <span className="muted">{t(event.type === 'trade' ? 'step.trade' : 'step.rest')} </span>
          <span>{format.quantity(event.quantity)} </span>
          <span>
            {event.price === null ? (
              t(hidden ? 'step.asleep' : 'atMarket')
            ) : (
              <PriceText price={event.price} places={3} />
            )}{' '}
          </span>
          <span>{placeOf(event, t)}</span>
        </li>
      );
    }
    case 'split': {
      const [total, board, odd] = [event.board + event.odd, event.board, event.odd].map(format.quantity);
      return <li title={sentence}>{t('step.split', { total: total ?? '', board: board ?? '', odd: odd ?? '' })}</li>;
    }
    case 'routed':
      return <li title={sentence}>{t('step.tryDark')}</li>;
    case 'delayed':
      return <li>{t('step.delay', { ms: event.arrives - event.time, venue: VENUE_INFO[event.venue].name })}</li>;
    case 'rejected':
      return (
        <li className="error">
          {reasonSentence(event.reason, language)} <RuleChip rule={event.rule} /> <HoursOffer reason={event.reason} />
        </li>
      );
    default:
      return <li>{sentence}</li>;
  }
}

function Estimate({
  events,
  request,
}: {
  readonly events: readonly MarketEvent[];
  readonly request: OrderRequest;
}): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { setup } = useAppSelector(selectDay);
  const last = useAppSelector((state) => selectWatchedRow(state)?.last);
  const accepted = events.find((event) => event.type === 'accepted');
  const steps = stepsOf(events);
  // The preview sees no other member's Dark order, so it would always say that an SDL order gets nothing.
  if (request.kind === 'sdl' && accepted)
    return <p>{t('step.seek', { nbbo: new Voice(language).nbbo(accepted.nbbo) })}</p>;
  const cost = last === undefined ? null : costOf(events, request.id, last, setup);
  const hiddenBook =
    request.kind === 'mid-peg' || POST_VENUES.filter(isDarkVenue).some((venue) => venue === request.venue);
  const rebate = cost?.fee.startsWith('-');
  return (
    <>
      <ol className="ticket-steps">
        {steps.map((event, index) => (
          <Step key={index} event={event} request={request} />
        ))}
      </ol>
      {accepted && hiddenBook && <p className="muted">{t('step.hidden')}</p>}
      {cost && (
        <p className="ticket-cost" title={t('ifFilled')}>
          <span className="muted">{t('value')}</span> {format.money(cost.value)}{' '}
          <span className="muted">{t(rebate ? 'rebate' : 'fee')}</span> {format.money(cost.fee.replace('-', ''))}
        </p>
      )}
    </>
  );
}

function ParentPreview({ event }: { readonly event: ParentEvent }): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const breach = breachIn(event.command);
  return (
    <p className={breach && 'error'}>
      {breach ? reasonSentence(breach, language) : t('step.parent', { price: format.price(arrivalOf(event)) })}{' '}
      <RuleChip rule={event.rule} />
    </p>
  );
}

/** What the market says that this line would do. */
export function Preview({ line }: { readonly line: string | null }): ReactNode {
  const language = useLanguage();
  const answer = usePreview(line);
  if (!answer) return null;
  if ('failure' in answer) return <p className="error">{answer.failure.text[language]}</p>;
  const { command, events } = answer.preview;
  const [first] = events;
  if (first?.type === 'parent') return <ParentPreview event={first} />;
  if (command?.type !== 'order' && command?.type !== 'cross') return null;
  return (
    <div className="ticket-estimate" aria-busy={answer.line !== line}>
      <Estimate events={events} request={command} />
    </div>
  );
}
