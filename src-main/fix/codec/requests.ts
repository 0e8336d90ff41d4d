import { randomInt } from 'node:crypto';
import type { OrderWords } from '../../../shared/language/order-words.ts';
import { isOrderId, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { Amend } from '../../../shared/market/commands.ts';
import type { AccountType, OrderRequest, Side } from '../../../shared/market/orders.ts';
import { HOME_OF } from '../../../shared/market/venues.ts';
import type { FixMessage } from './message.ts';
import { readTag, readTerms, sharesOf, spellable, type OnFault } from './order-tags.ts';
import { TagError } from './refusal.ts';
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
    const id = stem.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
    if (isOrderId(id) && !isTaken(id)) return id;
  }
}

function sideOf(value: string): Side | 'cross' {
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
  } = readTerms(message, onFault);
  const entry = {
    id: context.id,
    symbol: context.symbol,
    quantity,
    price,
    broker,
    account,
    ...(accountName !== undefined && { accountName }),
    ...(trader !== undefined && { trader }),
    instructions,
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
    en: `it differs from the order's; only quantity, price and a Dark offset can change`,
    fr: 'il diffère de l’ordre; seuls la quantité, le prix et le décalage d’un ordre Dark peuvent changer',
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
  broker: [TAG.ExecBroker],
  account: [TAG.CanadianAccountType],
  accountName: [TAG.Account],
};

/** What a term is when an order does not give it. */
const UNSAID: OrderWords = { comp: 'sdl', stmMode: 'newest' };

/** The tags that take a term away. On a new order they say nothing. */
function withdrawnTags(message: FixMessage, { instructions }: OrderRequest, said: OrderWords): number[] {
  const withdrawals = [
    ['show', TAG.MaxFloor],
    ['maq', TAG.MinQty],
    ['anonymous', TAG.Anonymous],
  ] as const;
  return withdrawals
    .filter(([field]) => instructions[field] !== undefined && said[field] === undefined)
    .map(([, tag]) => tag)
    .filter((tag) => /^(0+\.?0*|N)$/i.test(message.get(tag) ?? ''));
}

/** A cancel or a replace need not repeat the order's symbol and side, but may not contradict them. */
export function checkSameOrder(message: FixMessage, order: OrderRequest, onFault: OnFault = throwFault): void {
  const side = SIDES.get(message.get(TAG.Side) ?? '');
  if ((symbolOf(message) ?? order.symbol) !== order.symbol) onFault(unchangeable(TAG.Symbol));
  if (order.type === 'order' && message.get(TAG.Side) !== undefined && side !== order.side)
    onFault(unchangeable(TAG.Side));
}

/** An OrderCancelReplaceRequest as an amendment. A term that it leaves out stays as it is. */
export function readReplace(message: FixMessage, order: OrderRequest, onFault: OnFault = throwFault): Amend {
  const quantity = readTag(message, TAG.OrderQty, sharesOf);
  const { price, offset, venue, ...others } = readTerms(
    message,
    onFault,
    order.type === 'order' ? { kind: order.kind, stop: order.instructions.stop } : {},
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
  for (const tag of withdrawnTags(message, order, others)) onFault(unchangeable(tag));
  if (venue !== undefined && venue !== order.venue) onFault(unchangeable(TAG.ExDestination));
  if (!price && order.price !== null && message.get(TAG.OrdType) === '1') onFault(unchangeable(TAG.OrdType));
  if (quantity === undefined && !price && !stop && offset === undefined) absent(TAG.OrderQty);
  return {
    type: 'amend',
    symbol: order.symbol,
    id: order.id,
    ...(quantity !== undefined && { quantity }),
    ...(price && { price }),
    ...(offset !== undefined && { offset }),
    ...(stop && { stop }),
  };
}
