/** The tags that Boardlot reads, writes or names on screen. Those above 5000 are Canadian, and 9100 is its own. */
export const TAG = {
  Account: 1,
  AvgPx: 6,
  BeginSeqNo: 7,
  BeginString: 8,
  BodyLength: 9,
  CheckSum: 10,
  ClOrdID: 11,
  CumQty: 14,
  Currency: 15,
  EndSeqNo: 16,
  ExecID: 17,
  ExecInst: 18,
  ExecRefID: 19,
  ExecTransType: 20,
  HandlInst: 21,
  IDSource: 22,
  LastMkt: 30,
  LastPx: 31,
  LastShares: 32,
  MsgSeqNum: 34,
  MsgType: 35,
  NewSeqNo: 36,
  OrderID: 37,
  OrderQty: 38,
  OrdStatus: 39,
  OrdType: 40,
  OrigClOrdID: 41,
  PossDupFlag: 43,
  Price: 44,
  RefSeqNum: 45,
  Rule80A: 47,
  SecurityID: 48,
  SenderCompID: 49,
  SenderSubID: 50,
  SendingTime: 52,
  Side: 54,
  Symbol: 55,
  TargetCompID: 56,
  TargetSubID: 57,
  Text: 58,
  TimeInForce: 59,
  TransactTime: 60,
  SettlmntTyp: 63,
  SymbolSfx: 65,
  ExecBroker: 76,
  NoAllocs: 78,
  AllocAccount: 79,
  Signature: 89,
  SecureDataLen: 90,
  SecureData: 91,
  SignatureLength: 93,
  RawDataLength: 95,
  RawData: 96,
  PossResend: 97,
  EncryptMethod: 98,
  StopPx: 99,
  ExDestination: 100,
  CxlRejReason: 102,
  OrdRejReason: 103,
  HeartBtInt: 108,
  ClientID: 109,
  MinQty: 110,
  MaxFloor: 111,
  TestReqID: 112,
  LocateReqd: 114,
  OnBehalfOfCompID: 115,
  OnBehalfOfSubID: 116,
  OrigSendingTime: 122,
  GapFillFlag: 123,
  ExpireTime: 126,
  DeliverToCompID: 128,
  DeliverToSubID: 129,
  PrevClosePx: 140,
  ResetSeqNumFlag: 141,
  SenderLocationID: 142,
  TargetLocationID: 143,
  OnBehalfOfLocationID: 144,
  DeliverToLocationID: 145,
  ExecType: 150,
  LeavesQty: 151,
  CashOrderQty: 152,
  SecurityType: 167,
  EffectiveTime: 168,
  SecurityExchange: 207,
  MaxShow: 210,
  PegDifference: 211,
  XmlDataLen: 212,
  XmlData: 213,
  TradingSessionID: 336,
  EncodedTextLen: 354,
  EncodedText: 355,
  RefTagID: 371,
  RefMsgType: 372,
  SessionRejectReason: 373,
  ExecRestatementReason: 378,
  BusinessRejectRefID: 379,
  BusinessRejectReason: 380,
  NoMsgTypes: 384,
  NoTradingSessions: 386,
  DiscretionOffset: 389,
  ExpireDate: 432,
  CxlRejResponseTo: 434,
  PartyID: 448,
  PartyRole: 452,
  Username: 553,
  Password: 554,
  CanadianAccountType: 6750,
  CanadianTrader: 6751,
  Anonymous: 6761,
  Bypass: 6791,
  OrderWords: 9100,
} as const;

export const MSG = {
  Heartbeat: '0',
  TestRequest: '1',
  ResendRequest: '2',
  Reject: '3',
  SequenceReset: '4',
  Logout: '5',
  ExecutionReport: '8',
  OrderCancelReject: '9',
  Logon: 'A',
  NewOrderSingle: 'D',
  OrderCancelRequest: 'F',
  OrderCancelReplaceRequest: 'G',
  OrderStatusRequest: 'H',
  BusinessMessageReject: 'j',
  OrderMassCancelRequest: 'q',
} as const;

/** The values that ExecType and OrdStatus share. `Restated` and `Trade` are ExecTypes only, and `Trade` is FIX 4.4's. */
export const STATE = {
  New: '0',
  PartiallyFilled: '1',
  Filled: '2',
  DoneForDay: '3',
  Canceled: '4',
  Replaced: '5',
  PendingCancel: '6',
  Rejected: '8',
  PendingNew: 'A',
  Expired: 'C',
  Restated: 'D',
  PendingReplace: 'E',
  Trade: 'F',
} as const;
export type State = (typeof STATE)[keyof typeof STATE];

export const SESSION_REJECT = {
  InvalidTagNumber: 0,
  RequiredTagMissing: 1,
  TagNotDefinedForMessageType: 2,
  TagWithoutValue: 4,
  ValueIncorrect: 5,
  IncorrectDataFormat: 6,
  CompIDProblem: 9,
  SendingTimeAccuracyProblem: 10,
  InvalidMsgType: 11,
} as const;

export const ORDER_REJECT = {
  BrokerOption: 0,
  UnknownSymbol: 1,
  ExchangeClosed: 2,
  ExceedsLimit: 3,
  UnknownOrder: 5,
  DuplicateOrder: 6,
} as const;
export const CANCEL_REJECT = { TooLateToCancel: 0, UnknownOrder: 1, BrokerOption: 2, AlreadyPending: 3 } as const;
export const RESTATEMENT = { Renewal: 1, VerbalChange: 2, Repricing: 3, BrokerOption: 4, PartialDecline: 5 } as const;
export const TRANSACTION = { New: '0', Cancel: '1', Correct: '2', Status: '3' } as const;

const ADMIN: ReadonlySet<string> = new Set([
  MSG.Heartbeat,
  MSG.TestRequest,
  MSG.ResendRequest,
  MSG.Reject,
  MSG.SequenceReset,
  MSG.Logout,
  MSG.Logon,
]);

/** Whether a message type belongs to the session layer. */
export function isAdmin(type: string): boolean {
  return ADMIN.has(type);
}

type Values = Readonly<Record<string, string | number>>;

function byValue(values: Values): ReadonlyMap<string, string> {
  return new Map(Object.entries(values).map(([name, value]) => [String(value), name]));
}

const TAG_NAMES = byValue(TAG);
const VALUE_NAMES = new Map(
  (
    [
      [TAG.MsgType, MSG],
      [TAG.ExecType, STATE],
      [TAG.OrdStatus, STATE],
      [TAG.ExecTransType, TRANSACTION],
      [TAG.SessionRejectReason, SESSION_REJECT],
      [TAG.OrdRejReason, ORDER_REJECT],
      [TAG.CxlRejReason, CANCEL_REJECT],
      [TAG.ExecRestatementReason, RESTATEMENT],
      [TAG.CxlRejResponseTo, { OrderCancelRequest: 1, OrderCancelReplaceRequest: 2 }],
      [TAG.BusinessRejectReason, { UnsupportedMessageType: 3 }],
      [TAG.Side, { Buy: 1, Sell: 2, SellShort: 5, SellShortExempt: 6, Cross: 8, CrossShort: 9 }],
      [
        TAG.OrdType,
        { Market: 1, Limit: 2, Stop: 3, StopLimit: 4, MarketOnClose: 5, OnClose: 'A', LimitOnClose: 'B', Pegged: 'P' },
      ],
      [
        TAG.TimeInForce,
        {
          Day: 0,
          GoodTillCancel: 1,
          AtTheOpening: 2,
          ImmediateOrCancel: 3,
          FillOrKill: 4,
          GoodTillDate: 6,
          AtTheClose: 7,
        },
      ],
      [
        TAG.ExecInst,
        { ParticipateDontInitiate: 6, AllOrNone: 'G', MidPricePeg: 'M', PrimaryPeg: 'R', IntermarketSweep: 'f' },
      ],
      [TAG.CanadianAccountType, { Client: 'CL', NonClient: 'NC', Inventory: 'IN', Specialist: 'ST' }],
    ] satisfies [number, Values][]
  ).map(([tag, values]): [number, ReadonlyMap<string, string>] => [tag, byValue(values)]),
);

export function tagName(tag: number): string | null {
  return TAG_NAMES.get(String(tag)) ?? null;
}

export function valueName(tag: number, value: string): string | null {
  return VALUE_NAMES.get(tag)?.get(value) ?? null;
}

/** `Price (44)`, for messages to people. */
export function describeTag(tag: number): string {
  const name = tagName(tag);
  return name === null ? `tag ${tag}` : `${name} (${tag})`;
}
