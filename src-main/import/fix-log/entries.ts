import { MINUTE_MS } from '../../../shared/market/time.ts';
import { GATEWAY_COMP_ID } from '../../../shared/protocol/fix.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { FixMessage } from '../../fix/codec/message.ts';
import { isAdmin, MSG, ORDER_REQUESTS, TAG } from '../../fix/codec/tags.ts';
import type { Utc } from '../../fix/codec/timestamps.ts';
import { isStatus } from '../../fix/codec/versions.ts';
import type { ScenarioBuilder } from '../builder.ts';
import type { LineNotes } from './line-notes.ts';
import { decodeLogged, hasCheckSum, hasLostSeparators, integrityOf, linesOf, type LoggedText } from './log-lines.ts';
import { timestampsOf, type Timestamps } from './timestamps.ts';

/** A message that concerns an order. */
export interface LogEntry extends LoggedText, Timestamps {
  readonly type: string;
  readonly isRequest: boolean;
  readonly client: string;
  readonly counterparty: string;
  /** The client's CompID and its counterparty's, whichever of them sent the message. */
  readonly session: string;
  readonly clOrdId: string | undefined;
  readonly origClOrdId: string | undefined;
  /** A request's MsgSeqNum, or the one that a Reject refers to. */
  readonly seq: string | undefined;
  /** Null if nothing tells when it happened. */
  at: Utc | null;
}

const ANSWERS: readonly string[] = [MSG.ExecutionReport, MSG.OrderCancelReject, MSG.Reject, MSG.BusinessMessageReject];

const CUT: Bilingual = { en: 'the message is cut off, and is left out', fr: 'le message est tronqué, et il est omis' };
const SEPARATORS_LOST: Bilingual = {
  en: 'the separators between FIX fields are lost, as when SOH is copied from a screen: use the log file itself, or put | between the fields',
  fr: 'les séparateurs des champs FIX sont perdus, comme quand SOH est copié d’un écran : prenez le journal lui-même, ou mettez | entre les champs',
};
const INCOMPLETE: Bilingual = {
  en: 'a request or report that is damaged in the log is left out, so the record is not complete.',
  fr: 'une demande ou un rapport endommagé dans le journal est omis : le relevé est donc incomplet.',
};

function concernsOrders(type: string): boolean {
  return ORDER_REQUESTS.includes(type) || ANSWERS.includes(type);
}

function messagesIn(text: string, builder: ScenarioBuilder, lineNotes: LineNotes): LoggedText[] {
  const all: LoggedText[] = [];
  for (const { line, source, messages } of linesOf(text)) {
    for (const message of messages) all.push(message);
    if (messages.length > 0 || source.trim() === '') continue;
    if (hasLostSeparators(source)) {
      builder.noteLine(line, SEPARATORS_LOST);
      builder.assume(INCOMPLETE);
    } else lineNotes.add('other', line);
  }
  if (all.length === 0 && hasLostSeparators(text)) throw new InputError(SEPARATORS_LOST.en, SEPARATORS_LOST.fr);
  return all;
}

function entryOf(logged: LoggedText, message: FixMessage, builder: ScenarioBuilder): LogEntry {
  const { type } = message;
  const isRequest = ORDER_REQUESTS.includes(type);
  const [sender = '', target = ''] = [message.get(TAG.SenderCompID), message.get(TAG.TargetCompID)];
  const [client, counterparty] = isRequest ? [sender, target] : [target, sender];
  const { done, sent } = timestampsOf(message, logged.prefix, builder);
  // A status report describes the time at which it is sent, though its TransactTime may be that of the last event.
  const isPresent = isStatus(message) && sender !== GATEWAY_COMP_ID;
  return {
    // Spelled out, since a spread takes twice the memory, a million times over.
    line: logged.line,
    prefix: logged.prefix,
    text: logged.text,
    separator: logged.separator,
    type,
    isRequest,
    client,
    counterparty,
    session: `${client}>${counterparty}`,
    clOrdId: message.get(TAG.ClOrdID),
    origClOrdId: message.get(TAG.OrigClOrdID),
    seq: message.get(isRequest ? TAG.MsgSeqNum : TAG.RefSeqNum),
    done,
    sent,
    at: isPresent ? (sent ?? done) : (done ?? sent),
  };
}

/** A log viewer exports the latest message first. Each sender is compared only with itself, since clocks differ. */
function isNewestFirst(entries: readonly LogEntry[]): boolean {
  const latest = new Map<string, Utc>();
  let rises = 0;
  for (const { session, isRequest, sent, done } of entries) {
    const [key, timestamp] = [`${isRequest} ${session}`, sent ?? done];
    if (timestamp === null) continue;
    rises += Math.sign(timestamp - (latest.get(key) ?? timestamp));
    latest.set(key, timestamp);
  }
  return rises < 0;
}

/** Some systems copy the order's TransactTime into its cancels, replaces and their rejects. */
function dropCopiedTimes(entries: readonly LogEntry[]): void {
  const requests = entries.filter(({ isRequest }) => isRequest);
  const done = new Map(requests.map((entry) => [`${entry.session} ${entry.clOrdId ?? ''}`, entry.done]));
  for (const entry of entries) {
    if (entry.origClOrdId === undefined || entry.type === MSG.ExecutionReport || isFromGateway(entry)) continue;
    if (entry.done !== null && entry.done === done.get(`${entry.session} ${entry.origClOrdId}`))
      entry.at = Math.max(entry.done, entry.sent ?? 0);
  }
}

function isFromGateway({ isRequest, counterparty, done }: LogEntry): boolean {
  return !isRequest && counterparty === GATEWAY_COMP_ID && done !== null;
}

/** Boardlot's own gateway reports on the simulated clock, while its clients timestamp their requests with the real one. */
function useSimulatedClock(entries: readonly LogEntry[], builder: ScenarioBuilder): void {
  const isSimulated = ({ done, sent }: LogEntry): boolean =>
    done !== null && sent !== null && Math.abs(done - sent) > MINUTE_MS;
  if (!entries.some((entry) => isFromGateway(entry) && isSimulated(entry))) return;
  builder.assume({
    en: 'this is a log of Boardlot’s own gateway, so each request happened at the simulated time of its first answer.',
    fr: 'ce journal vient de la passerelle de Boardlot : chaque demande a donc eu lieu à l’heure simulée de sa première réponse.',
  });
  const keyOf = ({ session, clOrdId }: LogEntry): string => `${session} ${clOrdId ?? ''}`;
  const backwards = entries.toReversed();
  // A request's first answer is the next in the file, unless the file has all that was received first.
  const answers = new Map(backwards.filter(isFromGateway).map((entry) => [keyOf(entry), entry.at]));
  for (const entry of backwards) {
    if (isFromGateway(entry)) answers.set(keyOf(entry), entry.at);
    else entry.at = entry.isRequest ? (answers.get(keyOf(entry)) ?? null) : null;
  }
}

/** The log's requests and answers, oldest first. */
export function readEntries(text: string, builder: ScenarioBuilder, lineNotes: LineNotes): LogEntry[] {
  const entries: LogEntry[] = [];
  const messages = messagesIn(text, builder, lineNotes);
  const checksummed = messages.filter(hasCheckSum).length * 2 >= messages.length;
  for (const logged of messages) {
    const message = decodeLogged(logged);
    const integrity = integrityOf(message, checksummed);
    if (integrity === 'cut') {
      builder.noteLine(logged.line, CUT);
      // What is left of the next field may cling to MsgType.
      if (concernsOrders(message.type.charAt(0))) builder.assume(INCOMPLETE);
    } else if (concernsOrders(message.type)) {
      if (integrity === 'edited') lineNotes.add(integrity, logged.line);
      entries.push(entryOf(logged, message, builder));
    } else lineNotes.add(isAdmin(message.type) ? 'session' : 'type', logged.line);
  }
  if (isNewestFirst(entries)) entries.reverse();
  dropCopiedTimes(entries);
  useSimulatedClock(entries, builder);
  return entries;
}
