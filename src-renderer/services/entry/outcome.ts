import { averagePrice } from '../../../shared/accounts/money.ts';
import { breachIn } from '../../../shared/market/commands.ts';
import type { MarketEvent, Trade } from '../../../shared/market/events.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Entered } from '../../../shared/protocol/orders.ts';
import type { Failure } from '../../../shared/protocol/wire.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import type { Bilingual, Language } from '../../../shared/wording/bilingual.ts';
import { sentenceFor } from '../../../shared/wording/sentence.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { FORMATS } from '../../locales/format.ts';
import { finalBookings } from './final-bookings.ts';
import { entryTextIn, type EntryText } from './strings.ts';

/** What became of something that the user sent. `rejected` is the market's answer; `unsent` and `failed` never reached it. */
export interface Outcome {
  readonly state: 'accepted' | 'rejected' | 'unsent' | 'failed';
  readonly text: Bilingual;
  /** The order that it concerns. */
  readonly id?: string;
  readonly rule?: RuleId;
  readonly reason?: Reason;
  /** When the market answered. */
  readonly time?: Time;
  /** The order's `progressKey` when this was first shown. */
  readonly progress?: string;
  readonly word?: Failure['word'];
  /** Something to know about an order that went through. */
  readonly warning?: Bilingual;
}

/** Events that an outcome leaves out. The Why panel shows them. */
const INTERMEDIATE: readonly MarketEvent['type'][] = ['accepted', 'arrived', 'split', 'routed', 'trade', 'quote'];

export function inBothLanguages(write: (t: EntryText, language: Language) => string): Bilingual {
  return { en: write(entryTextIn('en'), 'en'), fr: write(entryTextIn('fr'), 'fr') };
}

function tradesSentence(trades: readonly Trade[], t: EntryText, language: Language): string {
  const voice = new Voice(language);
  const average = averagePrice(trades) ?? '0';
  return t(new Set(trades.map((trade) => trade.price)).size > 1 ? 'tradedAround' : 'traded', {
    shares: voice.shares(trades.reduce((sum, trade) => sum + trade.quantity, 0)),
    price: FORMATS[language].decimal(average, Math.min(4, average.length - average.indexOf('.') - 1)),
    venues: voice.list([...new Set(trades.map((trade) => voice.venue(trade.venue)))]),
  });
}

export function outcomeOfEvents(events: readonly MarketEvent[], id: string | undefined): Outcome {
  const rejection = events.find((event) => event.type === 'rejected' || event.type === 'refused');
  if (rejection)
    return {
      state: 'rejected',
      id,
      rule: rejection.rule,
      ...(rejection.type === 'rejected' && { reason: rejection.reason, time: rejection.time }),
      text: inBothLanguages((_, to) => sentenceFor(rejection, id ?? null, to)),
    };
  const parent = events.find((event) => event.type === 'parent');
  if (parent && breachIn(parent.command))
    return {
      state: 'rejected',
      id,
      rule: parent.rule,
      text: inBothLanguages((_, to) => sentenceFor(parent, null, to)),
    };
  const trades = events.filter((event) => event.type === 'trade');
  // For an amendment or an operator's command, show the first event; for a new order, where its shares end up.
  const ends = finalBookings(events).filter((event) => !INTERMEDIATE.includes(event.type));
  const shown = id === undefined || ends[0]?.type === 'amended' ? ends.slice(0, 1) : ends.slice(-2);
  const text = inBothLanguages((t, language) => {
    const sentences = shown.map((event) => sentenceFor(event, id ?? null, language));
    if (trades.length > 0)
      sentences.splice(shown[0]?.type === 'amended' ? 1 : 0, 0, tradesSentence(trades, t, language));
    return sentences.join(' ') || t('done');
  });
  return { state: 'accepted', id, text, time: events.at(-1)?.time };
}

export function outcomeOf(entered: Entered): Outcome {
  if (entered.type === 'command')
    return outcomeOfEvents(entered.events, 'id' in entered.command ? entered.command.id : undefined);
  return { state: 'accepted', text: inBothLanguages((t, to) => t('clock', { time: FORMATS[to].time(entered.time) })) };
}
