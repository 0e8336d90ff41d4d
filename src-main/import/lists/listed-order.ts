import type { RecordEntry } from '../../../shared/market/client-record.ts';
import type { Amend } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { ceilToTick, floorToTick, isOnTick, type Price } from '../../../shared/market/price.ts';
import { LAST_INSTANT, type Time } from '../../../shared/market/time.ts';
import { VENUES } from '../../../shared/market/venues.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';

export type RecordedEvent = Omit<RecordEntry, 'id'>;

/** One order of a list, with all that the list says of it. */
export interface ListedOrder {
  request: OrderRequest;
  readonly line: number;
  readonly time: Time;
  /** Whether the list has only its trades. */
  readonly implied: boolean;
  /** As amended. */
  quantity: number;
  limit: Price | null;
  filled: number;
  accepted: boolean;
  /** Whether its row says that all of it was filled. */
  saidFilled: boolean;
  /** The row that gives its final state, whose fills another table may spell out. */
  outcome?: (order: ListedOrder) => void;
  readonly said: RecordedEvent[];
  /** The client's own requests, in a list that has no answers. */
  readonly asked: { readonly time: Time; readonly change: Omit<Amend, 'type' | 'symbol' | 'id'> | null }[];
}

function writeFill({ request }: ListedOrder, said: RecordedEvent, time: Time, builder: ScenarioBuilder): boolean {
  const { id, symbol } = request;
  const { quantity = 0, price, average, logged } = said;
  const venue = VENUES.find((each) => each === said.venue) ?? null;
  if (price !== undefined && isOnTick(price) && logged === undefined) {
    builder.expect(time, { what: 'fill', id, quantity, price, venue });
    return true;
  }
  const given = price ?? average;
  if (given === undefined || !isOnTick(given)) {
    builder.assume(
      given === undefined
        ? {
            en: 'a fill with no price is simulated at the order’s limit, or else at the previous close.',
            fr: 'une exécution sans prix est simulée à la limite de l’ordre, ou sinon à la clôture précédente.',
          }
        : {
            en: 'a fill between two ticks, as an average or a dark trade can be, is simulated at the nearest tick within the order’s limit.',
            fr: 'une exécution entre deux échelons, comme peut l’être une moyenne ou une transaction opaque, est simulée à l’échelon voisin qui respecte la limite.',
          },
    );
  }
  const near = given ?? request.price ?? builder.closeOf(symbol);
  const buys = request.type === 'order' && request.side === 'buy';
  builder.imply(time, { what: 'fill', id, quantity, price: (buys && floorToTick(near)) || ceilToTick(near), venue });
  return false;
}

/** The order's action, and its record with the actions and expectations that go with it. */
export function writeOrder(order: ListedOrder, builder: ScenarioBuilder): void {
  const { request, asked, said: entries } = order;
  const { id, symbol } = request;
  for (const { time, change } of asked)
    builder.command(time, change ? { type: 'amend', symbol, id, ...change } : { type: 'cancel', symbol, id });
  if (entries.length > 0 && !order.implied) builder.record({ id, time: order.time, what: 'sent' });
  let [filled, exact] = [0, true];
  for (const said of entries.toSorted((a, b) => a.time - b.time)) {
    const { what, time, quantity, price } = said;
    const later = Math.min(LAST_INSTANT, time + builder.rules.delayOn(request.venue)) + EPSILON_MS;
    builder.record({ id, ...said });
    if (what === 'amended') builder.command(time, { type: 'amend', symbol, id, quantity, price });
    else if (what === 'cancelled' || (what === 'expired' && said.logged))
      builder.command(time, { type: 'cancel', symbol, id });
    else if (what === 'rejected') builder.expect(later, { what: 'order', id, status: 'rejected' }, said.text);
    else if (what === 'fill') {
      exact = writeFill(order, said, later, builder) && exact;
      filled += quantity ?? 0;
      // With quotes, a fill whose time or price is only guessed says nothing about the simulator.
      if (filled === order.quantity && (exact || !builder.hasQuotes))
        builder.expect(later, { what: 'order', id, status: 'filled' });
    }
  }
}
