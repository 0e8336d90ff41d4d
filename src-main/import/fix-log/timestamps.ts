import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID } from '../../../shared/protocol/fix.ts';
import type { FixMessage } from '../../fix/codec/message.ts';
import { TAG } from '../../fix/codec/tags.ts';
import { inToronto, parseTimestamp, type Utc } from '../../fix/codec/timestamps.ts';
import type { ScenarioBuilder } from '../builder.ts';

/** How far two machines' clocks, or the timestamps of one event, may be apart. */
export const SKEW_MS = 5 * SECOND_MS;

const LOOSE_TIMESTAMP =
  /(\d{4})[-/]?(\d\d)[-/]?(\d\d)[-T ](\d\d:\d\d:\d\d)(?:[.,](\d{1,12}))?(?: ?([+-])(\d\d):?(\d\d)\b)?/;

const FROM_LOGGER = {
  en: 'a message with no time of its own happened at its logger’s timestamp, in UTC unless that gives an offset.',
  fr: 'un message sans heure a eu lieu à l’heure de son journal, en UTC sauf décalage indiqué.',
};
const LOCAL = {
  en: 'a TransactTime (60) that is behind its SendingTime (52) by Toronto’s offset is in Toronto time already.',
  fr: 'un TransactTime (60) qui retarde sur son SendingTime (52) du décalage de Toronto est déjà à l’heure de Toronto.',
};

export interface Timestamps {
  /** TransactTime. */
  readonly done: Utc | null;
  /** When it was first sent, or failing all else, logged. */
  readonly sent: Utc | null;
}

/** FIX's own timestamp, or a logger's. One with no offset is UTC. */
function timestampIn(text: string | undefined): Utc | null {
  const match = LOOSE_TIMESTAMP.exec(text?.slice(0, 200) ?? '');
  if (!match) return null;
  const [, year, month, day, time, fraction = '0', sign, hours = 0, minutes = 0] = match;
  const timestamp = parseTimestamp(`${year}${month}${day}-${time}.${fraction}`);
  return timestamp === null
    ? null
    : timestamp - (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS;
}

export function timestampsOf(message: FixMessage, prefix: string, builder: ScenarioBuilder): Timestamps {
  const sent = timestampIn(message.get(TAG.OrigSendingTime)) ?? timestampIn(message.get(TAG.SendingTime));
  let done = timestampIn(message.get(TAG.TransactTime));
  if (done === null && sent === null) {
    const logged = timestampIn(prefix);
    if (logged !== null) builder.assume(FROM_LOGGER);
    return { done, sent: logged };
  }
  if (done === null || sent === null || message.get(TAG.SenderCompID) === GATEWAY_COMP_ID) return { done, sent };
  const { day, time } = inToronto(sent);
  const behind = sent - (day * 24 * HOUR_MS + time);
  if (Math.abs(done + behind - sent) < SKEW_MS) {
    builder.assume(LOCAL);
    done += behind;
  }
  // FIX 4.2 engines often give TransactTime in whole seconds only.
  const coarse = !message.get(TAG.TransactTime)?.includes('.') && sent > done && sent - done < SECOND_MS;
  return { done: coarse ? sent : done, sent };
}
