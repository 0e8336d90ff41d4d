import { GATEWAY_COMP_ID } from '../../../shared/protocol/fix.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { FIX_4_2, FIX_4_4, type FixMessage, type Version } from '../codec/message.ts';
import { TERM_TAGS } from '../codec/order-tags.ts';
import { matching } from '../codec/tag-values.ts';
import { describeTag, MSG, SESSION_REJECT, TAG } from '../codec/tags.ts';
import { parseTimestamp, type Utc } from '../codec/timestamps.ts';
import { versionOf } from '../codec/versions.ts';
import { LIMITS } from './limits.ts';
import { isRoutingTag } from './route.ts';

/** Why a message gets a session-level Reject. FIX has no code for some causes. */
export interface Violation {
  readonly reason: number | null;
  readonly tag: number | null;
  readonly text: Bilingual;
}

export function violation(reason: Violation['reason'], tag: number, en: string, fr: string): Violation {
  return { reason, tag, text: { en: `${describeTag(tag)} ${en}`, fr: `${describeTag(tag)} ${fr}` } };
}

const HEADER: readonly number[] = [TAG.MsgType, TAG.SenderCompID, TAG.TargetCompID, TAG.MsgSeqNum, TAG.SendingTime];

/** Only what the gateway cannot do without: it has no use for HandlInst or TransactTime. */
const REQUIRED = new Map<string, readonly number[]>([
  [MSG.Logon, [TAG.HeartBtInt]],
  [MSG.TestRequest, [TAG.TestReqID]],
  [MSG.ResendRequest, [TAG.BeginSeqNo, TAG.EndSeqNo]],
  [MSG.SequenceReset, [TAG.NewSeqNo]],
  [MSG.NewOrderSingle, [TAG.ClOrdID, TAG.Symbol, TAG.Side, TAG.OrderQty, TAG.OrdType]],
  [MSG.OrderCancelRequest, [TAG.ClOrdID, TAG.OrigClOrdID]],
  [MSG.OrderCancelReplaceRequest, [TAG.ClOrdID, TAG.OrigClOrdID]],
  [MSG.OrderStatusRequest, [TAG.ClOrdID]],
  [MSG.OrderMassCancelRequest, [TAG.ClOrdID, TAG.MassCancelRequestType]],
  [MSG.MarketDataRequest, [TAG.MDReqID, TAG.SubscriptionRequestType]],
]);

const formats = (test: (value: string) => boolean, ...tags: number[]): [number, typeof test][] =>
  tags.map((tag) => [tag, test]);
const FORMATS = new Map([
  ...formats(
    (value) => value.length <= LIMITS.clOrdIdLength,
    TAG.ClOrdID,
    TAG.OrigClOrdID,
    TAG.MDReqID,
    TAG.OrdStatusReqID,
  ),
  ...formats(matching(/^\d{1,15}$/), TAG.BeginSeqNo, TAG.EndSeqNo, TAG.NewSeqNo, TAG.HeartBtInt, TAG.EncryptMethod),
  ...formats(matching(/^-?(\d+\.?\d*|\.\d+)$/), TAG.OrderQty, TAG.Price, TAG.StopPx, TAG.MaxFloor, TAG.MinQty),
  ...formats(matching(/^\d{8}$/), TAG.ExpireDate),
  ...formats(matching(/^[YN]$/), TAG.PossDupFlag, TAG.PossResend, TAG.GapFillFlag, TAG.ResetSeqNumFlag),
  ...formats(
    (value) => parseTimestamp(value) !== null,
    TAG.SendingTime,
    TAG.OrigSendingTime,
    TAG.TransactTime,
    TAG.ExpireTime,
  ),
]);

/** FIX's own values, simulated or not. A value outside these is no FIX at all. */
const VALUES = new Map<number, RegExp>([
  [TAG.Side, /^[1-9]$/],
  [TAG.OrdType, /^[1-9A-IP]$/],
  [TAG.TimeInForce, /^[0-7]$/],
  [TAG.HandlInst, /^[1-3]$/],
  [TAG.MassCancelRequestType, /^[1-7]$/],
]);
const VALUES_4_4 = new Map([...VALUES, [TAG.Side, /^[1-9A-G]$/], [TAG.OrdType, /^[1-9A-MP]$/]]);

const ONCE = new Set([...HEADER, ...FORMATS.keys(), ...VALUES.keys(), ...TERM_TAGS, ...[...REQUIRED.values()].flat()]);
// It starts each member of a group.
ONCE.delete(TAG.TradingSessionID);

/** Each repeating group that a request may have: its count, and the tag that starts every member. */
const GROUPS: readonly (readonly [count: number, first: number])[] = [
  [TAG.NoAllocs, TAG.AllocAccount],
  [TAG.NoTradingSessions, TAG.TradingSessionID],
  [TAG.NoMsgTypes, TAG.RefMsgType],
  [TAG.NoPartyIDs, TAG.PartyID],
  [TAG.NoMDEntryTypes, TAG.MDEntryType],
  [TAG.NoRelatedSym, TAG.Symbol],
];

/** The header and trailer of every FIX version, routing aside, and Text. */
const ANYWHERE = new Set([
  ...HEADER,
  ...[8, 9, 10, 43, 58, 89, 90, 91, 93, 97, 122, 212, 213, 347, 369, 370, 627, 628, 629, 630, 1128, 1129, 1156],
]);
const LAST_TAG = { [FIX_4_2]: 446, [FIX_4_4]: 956 } as const;
const FIRST_USER_TAG = 5_000;

/** An order's tags vary from system to system, but these two messages have the same one field in every version. */
function strayTagIn(message: FixMessage): Violation | null {
  if (message.type !== MSG.Heartbeat && message.type !== MSG.TestRequest) return null;
  const [tag] =
    message.fields.find(
      ([each]) => each !== TAG.TestReqID && each < FIRST_USER_TAG && !ANYWHERE.has(each) && !isRoutingTag(each),
    ) ?? [];
  if (tag === undefined) return null;
  const reason =
    tag > LAST_TAG[versionOf(message) ?? FIX_4_2]
      ? SESSION_REJECT.InvalidTagNumber
      : SESSION_REJECT.TagNotDefinedForMessageType;
  return violation(reason, tag, 'does not belong in this message', 'n’a pas sa place dans ce message');
}

function miscountIn(message: FixMessage): Violation | null {
  for (const [count, first] of REQUIRED.has(message.type) ? GROUPS : []) {
    if (message.get(count) === undefined) continue;
    if (message.integer(count) !== message.fields.filter(([tag]) => tag === first).length)
      return violation(
        SESSION_REJECT.IncorrectNumInGroupCount,
        count,
        'is not the number of members in its group',
        'n’est pas le nombre de membres du groupe',
      );
  }
  return null;
}

/** A type of any FIX version, or a private one. */
const MESSAGE_TYPE = /^([0-9A-Za-z]|[A-E][A-Z]|U[!-~]{1,16})$/;

export function isCompId(text: string): boolean {
  return text.length <= LIMITS.idLength && /^[!-~]+$/.test(text);
}

function fieldViolation(message: FixMessage, isRead: boolean): Violation | null {
  const seen = new Set<number>();
  const values = versionOf(message) === FIX_4_4 ? VALUES_4_4 : VALUES;
  // Each of a MarketDataRequest's instruments has the tags that an order has once.
  const isOnce = (tag: number): boolean =>
    message.type === MSG.MarketDataRequest ? HEADER.includes(tag) || tag === TAG.MDReqID : ONCE.has(tag);
  for (const [tag, value] of message.fields) {
    if (tag === 0) {
      const name = value.slice(0, Math.min(value.indexOf('='), 9));
      return {
        reason: SESSION_REJECT.InvalidTagNumber,
        tag: Number(name),
        text: { en: `${name} is not a tag number`, fr: `${name} n’est pas un numéro de champ` },
      };
    }
    if (value === '') return violation(SESSION_REJECT.TagWithoutValue, tag, 'has no value', 'n’a pas de valeur');
    // A message that the gateway does not read may repeat tags in its groups.
    if (!isRead && !HEADER.includes(tag)) continue;
    if (seen.has(tag) && isOnce(tag))
      return violation(SESSION_REJECT.TagAppearsMoreThanOnce, tag, 'appears more than once', 'figure plus d’une fois');
    seen.add(tag);
    if (FORMATS.get(tag)?.(value) === false)
      return violation(SESSION_REJECT.IncorrectDataFormat, tag, 'has the wrong format', 'n’a pas le bon format');
    if (values.get(tag)?.test(value) === false)
      return violation(
        SESSION_REJECT.ValueIncorrect,
        tag,
        'has a value that FIX does not define',
        'a une valeur que FIX ne définit pas',
      );
  }
  return null;
}

/** A violation after which the session goes on. */
export function violationIn(message: FixMessage): Violation | null {
  const { type } = message;
  if (message.truncated)
    return violation(
      SESSION_REJECT.ValueIncorrect,
      TAG.BodyLength,
      `is above the limit of ${LIMITS.messageBytes} bytes`,
      `dépasse la limite de ${LIMITS.messageBytes} octets`,
    );
  if (!MESSAGE_TYPE.test(type))
    return violation(
      SESSION_REJECT.InvalidMsgType,
      TAG.MsgType,
      'is not a FIX message type',
      'n’est pas un type de message FIX',
    );
  const resent = message.flag(TAG.PossDupFlag) && type !== MSG.SequenceReset;
  const needed = [...HEADER, ...(resent ? [TAG.OrigSendingTime] : []), ...(REQUIRED.get(type) ?? [])];
  const absent = needed.find((tag) => message.get(tag) === undefined);
  return (
    fieldViolation(message, REQUIRED.has(type)) ??
    strayTagIn(message) ??
    miscountIn(message) ??
    (absent === undefined
      ? null
      : violation(SESSION_REJECT.RequiredTagMissing, absent, 'is required', 'est obligatoire'))
  );
}

/** A violation that ends the session, whatever the message's place in the sequence. */
export function fatalViolationIn(message: FixMessage, compId: string, now: Utc): Violation | null {
  for (const [tag, expected] of [
    [TAG.SenderCompID, compId],
    [TAG.TargetCompID, GATEWAY_COMP_ID],
  ] as const) {
    if ((message.get(tag) ?? expected) !== expected)
      return violation(SESSION_REJECT.CompIDProblem, tag, `must be ${expected}`, `doit être ${expected}`);
  }
  const sent = parseTimestamp(message.get(TAG.SendingTime));
  const first = message.flag(TAG.PossDupFlag) ? parseTimestamp(message.get(TAG.OrigSendingTime)) : null;
  const reason = SESSION_REJECT.SendingTimeAccuracyProblem;
  const limit = LIMITS.clockSkewMs / 1_000;
  if (sent !== null && Math.abs(sent - now) > LIMITS.clockSkewMs)
    return violation(
      reason,
      TAG.SendingTime,
      `is more than ${limit} seconds from the real time in UTC`,
      `s’écarte de plus de ${limit} secondes de l’heure UTC réelle`,
    );
  return sent !== null && first !== null && first > sent
    ? violation(reason, TAG.OrigSendingTime, 'is later than SendingTime', 'est postérieur à SendingTime')
    : null;
}

/** What leaves a message with no place in any sequence. */
export function envelopeFault(message: FixMessage, versions: readonly Version[]): Bilingual | null {
  if (!versions.some((version) => version === versionOf(message)))
    return violation(null, TAG.BeginString, `must be ${versions.join(' or ')}`, `doit être ${versions.join(' ou ')}`)
      .text;
  return message.integer(TAG.MsgSeqNum) === undefined
    ? violation(null, TAG.MsgSeqNum, 'is missing or not a number', 'est absent ou n’est pas un nombre').text
    : null;
}

/** Why a first message is not even answered: an answer would use up a number in somebody's session. */
export function firstMessageFault(message: FixMessage, allow: readonly string[]): Bilingual | null {
  const sender = message.get(TAG.SenderCompID) ?? '';
  if (message.type !== MSG.Logon)
    return { en: 'the first message was not a Logon', fr: 'le premier message n’était pas un Logon' };
  if (message.get(TAG.TargetCompID) !== GATEWAY_COMP_ID)
    return violation(null, TAG.TargetCompID, `must be ${GATEWAY_COMP_ID}`, `doit être ${GATEWAY_COMP_ID}`).text;
  if (!isCompId(sender))
    return violation(
      null,
      TAG.SenderCompID,
      `must be 1 to ${LIMITS.idLength} ASCII characters with no space`,
      `doit compter de 1 à ${LIMITS.idLength} caractères ASCII, sans espace`,
    ).text;
  if (allow.length > 0 && !allow.includes(sender))
    return {
      en: `${sender} is not on the list of SenderCompIDs`,
      fr: `${sender} ne figure pas dans la liste des SenderCompID`,
    };
  return null;
}

/** Why a known client's Logon is answered with a Logout. */
export function logonFault(message: FixMessage, now: Utc): Bilingual | null {
  const found =
    envelopeFault(message, [FIX_4_2, FIX_4_4]) ??
    (violationIn(message) ?? fatalViolationIn(message, message.get(TAG.SenderCompID) ?? '', now))?.text;
  if (found) return found;
  if ((message.integer(TAG.EncryptMethod) ?? 0) !== 0)
    return violation(null, TAG.EncryptMethod, 'must be 0', 'doit valoir 0').text;
  if (message.flag(TAG.ResetSeqNumFlag) && message.integer(TAG.MsgSeqNum) !== 1)
    return violation(null, TAG.MsgSeqNum, 'must be 1 with ResetSeqNumFlag', 'doit valoir 1 avec ResetSeqNumFlag').text;
  return null;
}
