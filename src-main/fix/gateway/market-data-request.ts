import { FixMessage, plainText, type Field } from '../codec/message.ts';
import { symbolOf } from '../codec/requests.ts';
import { describeTag, ENTRY_TYPE, MARKET_DATA_REJECT, SUBSCRIPTION, TAG } from '../codec/tags.ts';
import { venuesNamed } from '../codec/venues.ts';
import type { Scope } from './book-entries.ts';
import { LIMITS } from './limits.ts';
import { isListed, type Trading } from './trading.ts';

export interface Wanted extends Scope {
  readonly symbol: string;
  /** Whether each change comes as a whole snapshot. */
  readonly refreshes: boolean;
}

export interface Refusal {
  /** MDReqRejReason, where FIX has one. */
  readonly reason: string | null;
  readonly why: string;
}

const FULL_REFRESH = '0';

/** Each member of NoRelatedSym, as a message of its own. */
function instrumentsIn({ fields }: FixMessage): FixMessage[] {
  const instruments: Field[][] = [];
  for (const field of fields) {
    if (field[0] === TAG.Symbol) instruments.push([]);
    instruments.at(-1)?.push(field);
  }
  return instruments.map((own) => new FixMessage(own));
}

function refusalOf(message: FixMessage): Refusal | null {
  const types: readonly string[] = Object.values(ENTRY_TYPE);
  const asked = message.all(TAG.MDEntryType);
  const how = message.get(TAG.SubscriptionRequestType);
  const checks = [
    [
      how === SUBSCRIPTION.Snapshot || how === SUBSCRIPTION.Subscribe,
      'UnsupportedSubscriptionRequestType',
      TAG.SubscriptionRequestType,
      '0, 1 or 2',
    ],
    [message.integer(TAG.MarketDepth) !== undefined, 'UnsupportedMarketDepth', TAG.MarketDepth, 'a whole number'],
    [/^[01]$/.test(message.get(TAG.MDUpdateType) ?? '1'), 'UnsupportedMDUpdateType', TAG.MDUpdateType, '0 or 1'],
    [(message.get(TAG.AggregatedBook) ?? 'Y') === 'Y', 'UnsupportedAggregatedBook', TAG.AggregatedBook, 'Y'],
    [
      asked.length > 0 && asked.every((type) => types.includes(type)),
      'UnsupportedMDEntryType',
      TAG.MDEntryType,
      '0, 1 or 2',
    ],
    [message.get(TAG.Symbol) !== undefined, 'UnknownSymbol', TAG.Symbol, 'given'],
  ] as const;
  const failed = checks.find(([passes]) => !passes);
  return failed
    ? { reason: MARKET_DATA_REJECT[failed[1]], why: `${describeTag(failed[2])} must be ${failed[3]}` }
    : null;
}

/** What a MarketDataRequest asks for, symbol by symbol. It is refused whole, or not at all. */
export function readMarketDataRequest(message: FixMessage, trading: Trading): Wanted[] | Refusal {
  const refusal = refusalOf(message);
  if (refusal) return refusal;
  const unknown = (what: string, name: string): Refusal => ({
    reason: MARKET_DATA_REJECT.UnknownSymbol,
    why: `unknown ${what} ${plainText(name.slice(0, LIMITS.idLength))}`,
  });
  const wanted = new Map<string, Wanted>();
  for (const instrument of instrumentsIn(message)) {
    const symbol = symbolOf(instrument) ?? '';
    const exchange = instrument.get(TAG.SecurityExchange);
    const venues = exchange === undefined ? null : venuesNamed(exchange);
    if (!isListed(trading, symbol)) return unknown('symbol', symbol);
    if (venues?.length === 0) return unknown('venue', exchange ?? '');
    if (wanted.has(symbol)) return { reason: null, why: `${symbol} is named twice` };
    wanted.set(symbol, {
      symbol,
      venues,
      types: [...new Set(message.all(TAG.MDEntryType))],
      depth: message.integer(TAG.MarketDepth) ?? 0,
      refreshes: message.get(TAG.MDUpdateType) === FULL_REFRESH,
    });
  }
  return [...wanted.values()];
}
