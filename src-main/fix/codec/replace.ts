import type { OrderWords } from '../../../shared/language/order-words.ts';
import type { Amend } from '../../../shared/market/commands.ts';
import { isOnClose, type Instructions, type OrderRequest } from '../../../shared/market/orders.ts';
import type { FixMessage } from './message.ts';
import { readTag, readTerms, sharesOf, type OnFault } from './order-tags.ts';
import { TagError } from './refusal.ts';
import { absent, SIDES, symbolOf, throwFault } from './requests.ts';
import { isZero } from './tag-values.ts';
import { TAG } from './tags.ts';

function unchangeable(tag: number): TagError {
  return new TagError(tag, 'order.unsupported', {
    en: `it differs from the order's; only quantity, price, stop price and a Dark offset can change`,
    fr: 'il diffère de l’ordre; seuls la quantité, le prix, le prix stop et le décalage d’un ordre Dark peuvent changer',
  });
}

/** The tags that can give a term, besides tag 9100. */
const SOURCES: Readonly<Partial<Record<keyof OrderWords, readonly number[]>>> = {
  kind: [TAG.ExecInst],
  duration: [TAG.TimeInForce, TAG.ExecInst, TAG.OrdType],
  until: [TAG.ExpireTime],
  show: [TAG.MaxFloor],
  stop: [TAG.StopPx],
  postOnly: [TAG.ExecInst],
  opr: [TAG.ExecInst],
  bypass: [TAG.Bypass],
  anonymous: [TAG.Anonymous],
  maq: [TAG.MinQty],
  notSimulated: [TAG.SettlmntTyp],
  broker: [TAG.ExecBroker, TAG.BrokerNumber, TAG.PartyID],
  account: [TAG.CanadianAccountType],
  accountName: [TAG.Account],
  jitney: [TAG.Jitney],
  insider: [TAG.RegulationID],
  significant: [TAG.RegulationID],
  ncib: [TAG.NCIB],
  sme: [TAG.ShortMarkingExempt],
  stm: [TAG.NoTradeKey],
  stmMode: [TAG.NoTradeFeat],
};

/** What a term is when an order does not give it. */
const DEFAULT_TERMS: OrderWords = { comp: 'sdl', stmMode: 'newest' };

/** What a replace must know of its order besides the request. A log's reader knows none of it. */
export interface KnownOrder {
  /** What the client's accepted requests have given for a tag. */
  readonly stated?: (tag: number) => string | undefined;
  /** Whether its stop has been reached. */
  readonly triggered?: boolean;
  /** The simulated day's. */
  readonly date?: string;
}

/** Each term that a tag takes away by no longer saying it, as `111=0` does an iceberg's display. */
const WITHDRAWALS: readonly (readonly [tag: number, term: (terms: Instructions) => unknown])[] = [
  [TAG.MaxFloor, ({ show }) => show],
  [TAG.MinQty, ({ maq }) => maq],
  [TAG.TimeInForce, ({ duration }) => duration !== 'aon' && duration],
  [TAG.TimeInForce, ({ until }) => until],
  [TAG.ExecInst, ({ duration }) => duration === 'aon'],
  [TAG.ExecInst, ({ postOnly }) => postOnly],
  [TAG.ExecInst, ({ opr }) => opr === 'dao'],
  [TAG.Anonymous, ({ anonymous }) => anonymous],
  [TAG.Bypass, ({ bypass }) => bypass],
  [TAG.RegulationID, ({ insider, significant }) => insider ?? significant],
  [TAG.NCIB, ({ ncib }) => ncib],
];

function withdrawnTags(message: FixMessage, order: OrderRequest, said: OrderWords, { stated }: KnownOrder): number[] {
  const changes = (tag: number): boolean => message.get(tag) !== undefined && message.get(tag) !== stated?.(tag);
  const tags = WITHDRAWALS.filter(([tag, term]) => changes(tag) && term(order.instructions) && !term(said));
  const unpegs = /[MR]/.test(stated?.(TAG.ExecInst) ?? '') && !/[MR]/.test(message.get(TAG.ExecInst) ?? 'M');
  return [...tags.map(([tag]) => tag), ...(unpegs ? [TAG.ExecInst] : [])];
}

/** Whether the order, once replaced, would really be of the OrdType that the replace names. */
function fitsOrdType(message: FixMessage, order: OrderRequest, said: OrderWords, known: KnownOrder): boolean {
  const [type, before] = [message.get(TAG.OrdType), known.stated?.(TAG.OrdType)];
  if (type === undefined || type === before) return true;
  const { stop, duration } = order.instructions;
  const leaves = (types: string): boolean => !types.includes(type) && (before === undefined || types.includes(before));
  if (stop !== undefined && !known.triggered && leaves('34')) return false;
  if (isOnClose(duration) && !isOnClose(said.duration) && leaves('5AB')) return false;
  if (before === 'P' && !/[MR]/.test(message.get(TAG.ExecInst) ?? '')) return false;
  const hasLimit = order.price !== null || /^[24B]$/.test(before ?? '');
  if ('135'.includes(type)) return Boolean(said.price) || !hasLimit;
  return !'24B'.includes(type) || Boolean(said.price) || hasLimit || order.kind !== 'regular';
}

/** A cancel or a replace need not repeat the order's symbol and side, but may not contradict them. */
export function checkSameOrder(message: FixMessage, order: OrderRequest, onFault: OnFault = throwFault): void {
  const side = SIDES.get(message.get(TAG.Side) ?? '');
  if ((symbolOf(message) ?? order.symbol) !== order.symbol) onFault(unchangeable(TAG.Symbol));
  if (order.type === 'order' && message.get(TAG.Side) !== undefined && side !== order.side)
    onFault(unchangeable(TAG.Side));
}

/** An OrderCancelReplaceRequest as an amendment. A term that it leaves out stays as it is. */
export function readReplace(
  message: FixMessage,
  order: OrderRequest,
  onFault: OnFault = throwFault,
  known: KnownOrder = {},
): Amend {
  const quantity = readTag(message, TAG.OrderQty, sharesOf);
  const { price, offset, venue, ...others } = readTerms(
    message,
    onFault,
    order.type === 'order' ? { kind: order.kind, stop: order.instructions.stop, stm: order.instructions.stm } : {},
    known.date,
  );
  const { instructions, broker, account, accountName } = order;
  // The stop may have been amended since, so the market is left to tell whether this one differs.
  const stop = instructions.stop && message.get(TAG.StopPx) !== undefined ? others.stop : undefined;
  const current: OrderWords = {
    ...DEFAULT_TERMS,
    ...instructions,
    ...(stop && { stop }),
    broker,
    account,
    accountName,
    ...(order.type === 'order' ? { kind: order.kind } : { crossKind: order.kind, client: order.client ?? undefined }),
  };
  for (const [field, value] of Object.entries(others) as [keyof OrderWords, unknown][]) {
    // Another trader may amend an order, and a retail account is a client's.
    const harmless = field === 'trader' || (value === 'client' && account === 'retail');
    if (!harmless && current[field] !== value)
      onFault(unchangeable(SOURCES[field]?.find((tag) => message.get(tag) !== undefined) ?? TAG.OrderWords));
  }
  for (const tag of withdrawnTags(message, order, others, known)) onFault(unchangeable(tag));
  if (venue !== undefined && venue !== order.venue) onFault(unchangeable(TAG.ExDestination));
  if (!fitsOrdType(message, order, { ...others, price }, known)) onFault(unchangeable(TAG.OrdType));
  if (stop && !known.triggered && isZero(message.get(TAG.StopPx) ?? '')) onFault(unchangeable(TAG.StopPx));
  if (quantity === undefined && !price && !stop && offset === undefined) absent(TAG.OrderQty);
  return {
    type: 'amend',
    symbol: order.symbol,
    id: order.id,
    ...(quantity !== undefined && { quantity }),
    ...(price && { price }),
    ...(offset !== undefined && { offset }),
    ...(stop && !isZero(message.get(TAG.StopPx) ?? '') && { stop }),
  };
}
