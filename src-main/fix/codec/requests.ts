import { randomInt } from 'node:crypto';
import type { OrderWords } from '../../../shared/language/order-words.ts';
import { isOrderId, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { Amend } from '../../../shared/market/commands.ts';
import {
  isOnClose,
  type AccountType,
  type Instructions,
  type OrderRequest,
  type Side,
} from '../../../shared/market/orders.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { HOME_OF, traitsOf } from '../../../shared/market/venues.ts';
import type { FixMessage } from './message.ts';
import { readTag, readTerms, sharesOf, type OnFault } from './order-tags.ts';
import { TagError } from './refusal.ts';
import { isZero, spellable } from './tag-values.ts';
import { TAG } from './tags.ts';

const SIDES = new Map<string, Side | 'cross'>([
  ['1', 'buy'],
  ['2', 'sell'],
  ['5', 'short'],
  ['6', 'short'],
  ['8', 'cross'],
  ['9', 'cross'],
]);

/** What a NewOrderSingle leaves to whoever reads it. */
export interface OrderContext {
  readonly id: string;
  readonly symbol: string;
  readonly broker: number;
  readonly account: AccountType;
  /** The simulated day's, if the order is for a running day. */
  readonly date?: string;
  readonly switches?: Switches;
}

export function throwFault(fault: TagError): never {
  throw fault;
}

function absent(tag: number): never {
  throw new TagError(tag, 'fix.bad-input', { en: 'it is missing', fr: 'il manque' });
}

/** Symbol with its suffix, as in `BBD.B`. */
export function symbolOf(message: FixMessage): string | undefined {
  const symbol = message.get(TAG.Symbol)?.trim();
  const suffix = message.get(TAG.SymbolSfx)?.trim();
  return symbol && (suffix ? `${symbol}.${suffix}` : symbol).toUpperCase();
}

/** An id that the scenario language can spell, as near to this text as can be, and not yet taken. */
export function freeOrderId(text: string, isTaken: (id: string) => boolean): string {
  const stem = spellable(text).replace(/[:/]/g, '_');
  // Long ClOrdIDs can all share one stem, and counting up through them would take ever longer.
  for (let count = 1; ; count = count < 9 ? count + 1 : randomInt(10, 1e9)) {
    const suffix = count === 1 ? '' : `~${count}`;
    const id = stem.slice(0, MAX_NAME_LENGTH - suffix.length).toWellFormed() + suffix;
    if (isOrderId(id) && !isTaken(id)) return id;
  }
}

export function sideOf(value: string): Side | 'cross' {
  const side = SIDES.get(value);
  if (side) return side;
  throw new TagError(TAG.Side, 'order.unsupported', {
    en: `"${value}" is not buy (1), sell (2), short (5, 6) or cross (8, 9)`,
    fr: `« ${value} » n’est ni un achat (1), ni une vente (2), ni une vente à découvert (5, 6), ni une application (8, 9)`,
  });
}

/** A NewOrderSingle as a command. Throws a `TagError` if no order can be made of it. */
export function readOrder(message: FixMessage, context: OrderContext, onFault: OnFault = throwFault): OrderRequest {
  const side = readTag(message, TAG.Side, sideOf) ?? absent(TAG.Side);
  const quantity = readTag(message, TAG.OrderQty, sharesOf) ?? absent(TAG.OrderQty);
  const {
    kind,
    crossKind,
    client,
    price = null,
    venue,
    broker = context.broker,
    account = context.account,
    accountName,
    trader,
    ...instructions
  } = readTerms(message, onFault, {}, context.date);
  // Where orders are anonymous by default, saying "not anonymous" asks for the opposite.
  const anonymousThere = context.switches && venue && venue !== 'smart' && traitsOf(venue, context.switches).anonymous;
  const attributed = anonymousThere && !instructions.anonymous && /^n$/i.test(message.get(TAG.Anonymous) ?? '');
  const entry = {
    id: context.id,
    symbol: context.symbol,
    quantity,
    price,
    broker,
    account,
    ...(accountName !== undefined && { accountName }),
    ...(trader !== undefined && { trader }),
    instructions: attributed ? { ...instructions, attributed } : instructions,
  };
  const isCross = side === 'cross' || crossKind !== undefined;
  if (isCross ? kind !== undefined : client !== undefined) {
    throw new TagError(TAG.OrderWords, 'order.unsupported', {
      en: isCross ? `a cross cannot be ${kind}` : 'client= belongs on a cross, with Side 8',
      fr: isCross
        ? `une application ne peut pas être ${kind}`
        : 'client= ne vaut que pour une application, avec Side 8',
    });
  }
  if (!isCross) {
    const home = kind === undefined || kind === 'regular' ? 'smart' : HOME_OF[kind];
    return { type: 'order', ...entry, kind: kind ?? 'regular', side, venue: venue ?? home };
  }
  const place = venue ?? (crossKind ? 'omega' : 'smart');
  if (place === 'smart' || (!crossKind && price === null)) {
    throw new TagError(TAG.Side, 'order.unsupported', {
      en: 'a cross needs Price (44) and ExDestination (100), or x-cop or x-moc in tag 9100',
      fr: 'une application exige Price (44) et ExDestination (100), ou x-cop ou x-moc dans le champ 9100',
    });
  }
  return { type: 'cross', ...entry, kind: crossKind ?? 'regular', venue: place, client: client ?? null };
}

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
const UNSAID: OrderWords = { comp: 'sdl', stmMode: 'newest' };

/** What a replace must know of its order besides the request. A log's reader knows none of it. */
export interface Standing {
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

function withdrawnTags(message: FixMessage, order: OrderRequest, said: OrderWords, { stated }: Standing): number[] {
  const changes = (tag: number): boolean => message.get(tag) !== undefined && message.get(tag) !== stated?.(tag);
  const tags = WITHDRAWALS.filter(([tag, term]) => changes(tag) && term(order.instructions) && !term(said));
  const unpegs = /[MR]/.test(stated?.(TAG.ExecInst) ?? '') && !/[MR]/.test(message.get(TAG.ExecInst) ?? 'M');
  return [...tags.map(([tag]) => tag), ...(unpegs ? [TAG.ExecInst] : [])];
}

/** Whether the order, once replaced, would really be of the OrdType that the replace names. */
function fitsOrdType(message: FixMessage, order: OrderRequest, said: OrderWords, standing: Standing): boolean {
  const [type, before] = [message.get(TAG.OrdType), standing.stated?.(TAG.OrdType)];
  if (type === undefined || type === before) return true;
  const { stop, duration } = order.instructions;
  const leaves = (types: string): boolean => !types.includes(type) && (before === undefined || types.includes(before));
  if (stop !== undefined && !standing.triggered && leaves('34')) return false;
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
  known: Standing = {},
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
  const standing: OrderWords = {
    ...UNSAID,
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
    if (!harmless && standing[field] !== value)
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
