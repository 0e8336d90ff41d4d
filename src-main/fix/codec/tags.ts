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
  SettlCurrency: 120,
  ForexReq: 121,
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
  NoRelatedSym: 146,
  ExecType: 150,
  LeavesQty: 151,
  CashOrderQty: 152,
  SecurityType: 167,
  EffectiveTime: 168,
  OrderQty2: 192,
  MaturityMonthYear: 200,
  StrikePrice: 202,
  SecurityExchange: 207,
  MaxShow: 210,
  PegDifference: 211,
  XmlDataLen: 212,
  XmlData: 213,
  MDReqID: 262,
  SubscriptionRequestType: 263,
  MarketDepth: 264,
  MDUpdateType: 265,
  AggregatedBook: 266,
  NoMDEntryTypes: 267,
  NoMDEntries: 268,
  MDEntryType: 269,
  MDEntryPx: 270,
  MDEntrySize: 271,
  MDEntryDate: 272,
  MDEntryTime: 273,
  MDMkt: 275,
  MDUpdateAction: 279,
  MDReqRejReason: 281,
  MDEntryBuyer: 288,
  MDEntrySeller: 289,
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
  DiscretionInst: 388,
  DiscretionOffset: 389,
  PriceType: 423,
  ExpireDate: 432,
  CxlRejResponseTo: 434,
  PartyIDSource: 447,
  PartyID: 448,
  PartyRole: 452,
  NoPartyIDs: 453,
  CFICode: 461,
  OrderPercent: 516,
  MassCancelRequestType: 530,
  MassCancelResponse: 531,
  MassCancelRejectReason: 532,
  TotalAffectedOrders: 533,
  MaturityDate: 541,
  Username: 553,
  Password: 554,
  OrdStatusReqID: 790,
  CopyMsgIndicator: 797,
  PegMoveType: 835,
  TargetStrategy: 847,
  ParticipationRate: 849,
  QtyType: 854,
  NewPassword: 925,
  DisplayQty: 1138,
  CanadianAccountType: 6750,
  CanadianTrader: 6751,
  Jitney: 6757,
  Anonymous: 6761,
  RegulationID: 6763,
  CrossType: 6773,
  BrokerNumber: 6774,
  Bypass: 6791,
  NCIB: 6792,
  NoTradeFeat: 7713,
  NoTradeKey: 7714,
  ShortMarkingExempt: 7729,
  SeekPriceImprovement: 7731,
  DisplayRange: 8020,
  CustomerAccount: 8025,
  AlgorithmID: 8026,
  CustomerLEI: 8027,
  BrokerLEI: 8028,
  OrderWords: 9100,
  ConditionalOrder: 23012,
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
  MarketDataRequest: 'V',
  MarketDataSnapshot: 'W',
  MarketDataUpdate: 'X',
  MarketDataRequestReject: 'Y',
  BusinessMessageReject: 'j',
  OrderMassCancelRequest: 'q',
  OrderMassCancelReport: 'r',
} as const;

/** The values that ExecType and OrdStatus share. `Restated` is an ExecType only, as are FIX 4.4's last two. */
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
  OrderStatus: 'I',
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
  TagAppearsMoreThanOnce: 13,
  IncorrectNumInGroupCount: 16,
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
export const BUSINESS_REJECT = { Other: 0, UnsupportedMessageType: 3 } as const;
export const MASS_CANCEL = { Rejected: '0', ForSymbol: '1', All: '7' } as const;
export const MASS_CANCEL_REJECT = { NotSupported: 0, UnknownSymbol: 1, Other: 99 } as const;
export const SUBSCRIPTION = { Snapshot: '0', Subscribe: '1', Unsubscribe: '2' } as const;
export const ENTRY_TYPE = { Bid: '0', Offer: '1', Trade: '2' } as const;
export const UPDATE_ACTION = { New: '0', Change: '1', Delete: '2' } as const;
export const MARKET_DATA_REJECT = {
  UnknownSymbol: '0',
  DuplicateMDReqID: '1',
  InsufficientBandwidth: '2',
  UnsupportedSubscriptionRequestType: '4',
  UnsupportedMarketDepth: '5',
  UnsupportedMDUpdateType: '6',
  UnsupportedAggregatedBook: '7',
  UnsupportedMDEntryType: '8',
} as const;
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
      [TAG.BusinessRejectReason, BUSINESS_REJECT],
      [TAG.MassCancelRequestType, MASS_CANCEL],
      [TAG.MassCancelResponse, MASS_CANCEL],
      [TAG.MassCancelRejectReason, MASS_CANCEL_REJECT],
      [TAG.SubscriptionRequestType, SUBSCRIPTION],
      [TAG.MDEntryType, ENTRY_TYPE],
      [TAG.MDUpdateAction, UPDATE_ACTION],
      [TAG.MDReqRejReason, MARKET_DATA_REJECT],
      [TAG.RegulationID, { Insider: 'IA', SignificantShareholder: 'SS', NotApplicable: 'NA' }],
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

/** The requests that act on orders. Each has a ClOrdID of its own. */
export const ORDER_REQUESTS: readonly string[] = [
  MSG.NewOrderSingle,
  MSG.OrderCancelRequest,
  MSG.OrderCancelReplaceRequest,
  MSG.OrderMassCancelRequest,
];
