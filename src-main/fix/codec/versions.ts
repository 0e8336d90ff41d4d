import { CANADIAN_TAGS } from './canadian-tags.ts';
import {
  decode,
  encodeFields,
  FIX_4_2,
  FIX_4_4,
  type FixMessage,
  type OutgoingField,
  type Version,
} from './message.ts';
import { MSG, SESSION_REJECT, STATE, TAG, TRANSACTION } from './tags.ts';

// The gateway writes and stores a message in one form, which is FIX 4.2's with all that either version can carry.
// It takes a version's own form only on its way out, so a client may come back in the other version.

const AT_THE_CLOSE = '7';
/** FIX 4.4 says "on close" in TimeInForce alone. */
const OFF_CLOSE: Readonly<Record<string, string>> = { 5: '1', A: '1', B: '2' };
const [PROPRIETARY_ID, CLIENT_ROLE] = ['D', 3];

/** The first release took these, and its dictionary has none of them on a report. */
const FIRST_TAKEN: readonly number[] = [
  TAG.CanadianAccountType,
  TAG.CanadianTrader,
  TAG.Anonymous,
  TAG.Bypass,
  TAG.BrokerNumber,
];

function reportIn42({ fields }: FixMessage): OutgoingField[] {
  const echoes = fields.some(
    ([tag]) => tag === TAG.CopyMsgIndicator || (CANADIAN_TAGS.includes(tag) && !FIRST_TAKEN.includes(tag)),
  );
  return fields.filter(([tag, value]) => {
    if (tag === TAG.TimeInForce) return value !== AT_THE_CLOSE;
    return tag !== TAG.CopyMsgIndicator && tag !== TAG.OrdStatusReqID && (echoes || !FIRST_TAKEN.includes(tag));
  });
}

function reportIn44(report: FixMessage): OutgoingField[] {
  const isTrade = !isStatus(report) && /^[12]$/.test(report.get(TAG.ExecType) ?? '');
  const offClose = OFF_CLOSE[report.get(TAG.OrdType) ?? ''];
  return report.fields.flatMap(([tag, value]): OutgoingField[] => {
    switch (tag) {
      case TAG.ExecTransType:
        return [];
      case TAG.ExecType:
        return [[tag, isStatus(report) ? STATE.OrderStatus : isTrade ? STATE.Trade : value]];
      case TAG.OrdStatus:
        return [[tag, value === STATE.Replaced ? STATE.New : value]];
      case TAG.LastShares:
      case TAG.LastPx:
        return isTrade ? [[tag, value]] : [];
      case TAG.OrdType:
        return [
          [tag, offClose ?? value],
          [TAG.TimeInForce, offClose && AT_THE_CLOSE],
        ];
      case TAG.TimeInForce:
        return offClose ? [] : [[tag, value]];
      case TAG.ClientID:
        return [
          [TAG.NoPartyIDs, 1],
          [TAG.PartyID, value],
          [TAG.PartyIDSource, PROPRIETARY_ID],
          [TAG.PartyRole, CLIENT_ROLE],
        ];
      default:
        return [[tag, value]];
    }
  });
}

export function versionOf(message: FixMessage): Version | null {
  const named = message.get(TAG.BeginString);
  return named === FIX_4_2 || named === FIX_4_4 ? named : null;
}

/** A stored body as this version's dictionary would have it. */
export function inVersion(version: Version, type: string, body: string): string {
  if (type === MSG.ExecutionReport) return encodeFields((version === FIX_4_2 ? reportIn42 : reportIn44)(decode(body)));
  if (type !== MSG.Reject || version === FIX_4_4) return body;
  return encodeFields(
    decode(body).fields.filter(
      ([tag, value]) => tag !== TAG.SessionRejectReason || Number(value) <= SESSION_REJECT.InvalidMsgType,
    ),
  );
}

/** Whether an ExecutionReport only answers a request for status, in either version. */
export function isStatus(message: FixMessage): boolean {
  return message.get(TAG.ExecTransType) === TRANSACTION.Status || message.get(TAG.ExecType) === STATE.OrderStatus;
}
