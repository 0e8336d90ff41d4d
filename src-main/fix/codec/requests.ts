import { randomInt } from 'node:crypto';
import { isOrderId, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { AccountType, OrderRequest, Side } from '../../../shared/market/orders.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { HOME_OF, traitsOf } from '../../../shared/market/venues.ts';
import type { FixMessage } from './message.ts';
import { readTag, readTerms, sharesOf, type OnFault } from './order-tags.ts';
import { TagError } from './refusal.ts';
import { spellable } from './tag-values.ts';
import { TAG } from './tags.ts';

export const SIDES = new Map<string, Side | 'cross'>([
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

export function absent(tag: number): never {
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
