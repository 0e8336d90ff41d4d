import type { MarketEvent, Party, Trade } from '../../shared/market/events.ts';
import { isOwnOrder, isOwnParty } from '../day/ids.ts';
import { publicBroker } from '../day/tape.ts';
import type { DayStore } from '../store/day-store.ts';

/** Stands for another member's order. No order can have it as its id. */
const SOMEONE = '*';

function publicParty(party: Party): Party {
  return {
    id: party.id === null ? null : SOMEONE,
    side: party.side === 'buy' ? 'buy' : 'sell',
    broker: publicBroker(party),
    anonymous: party.anonymous,
    left: 0,
  };
}

function maskTrade(trade: Trade, bought: boolean, sold: boolean): Trade {
  const resting = trade.taker === 'buyer' ? sold : bought;
  return {
    ...trade,
    buyer: bought ? trade.buyer : publicParty(trade.buyer),
    seller: sold ? trade.seller : publicParty(trade.seller),
    // These two describe the resting order: its reserve, its broker behind 001, its offset and its cap.
    ...(!resting && { precedence: null, darkPricing: null, makeRate: undefined }),
  };
}

function mask(store: DayStore, event: MarketEvent, sent: string | null): MarketEvent | null {
  const own = (id: string | null): boolean => id === null || id === sent || isOwnOrder(store, id);
  const ownParty = (party: Party): boolean => (party.id === null ? isOwnParty(store, party) : own(party.id));
  if (event.type === 'trade') {
    const [bought, sold] = [ownParty(event.buyer), ownParty(event.seller)];
    return event.suppressed && !bought && !sold ? null : maskTrade(event, bought, sold);
  }
  if (!('id' in event)) return event;
  if (!own(event.id)) return null;
  if (event.type === 'passed-over' && !own(event.other))
    return { ...event, other: SOMEONE, maq: event.maq?.of === event.id ? { ...event.maq, offered: 0 } : null };
  if ('facts' in event && event.facts?.other !== undefined && !own(event.facts.other))
    return { ...event, facts: { ...event.facts, other: SOMEONE } };
  return event;
}

/**
 * Of these events, what the member may know: its own and the public ones, less other members' secrets.
 * `sent` is an order that counts as its own though the file does not say so, as in a preview.
 */
export function visibleEvents(
  store: DayStore,
  events: readonly MarketEvent[],
  sent: string | null = null,
): MarketEvent[] {
  return events.flatMap((event) => mask(store, event, sent) ?? []);
}
