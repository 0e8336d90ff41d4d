import type { PassedOver, Precedence } from '../../../shared/market/events.ts';
import { isSelfTrade, type Part } from '../orders/order.ts';
import { betters } from '../sides.ts';
import type { DarkPrice } from './dark-price.ts';

/** A resting Dark order at the price at which it would trade now. */
export interface Offer {
  readonly part: Part;
  readonly pricing: DarkPrice;
}

/** `dark.self-trade` and `dark.maq` */
export function obstacleBetween(a: Part, b: Part): Pick<PassedOver, 'rule' | 'maq'> | null {
  if (isSelfTrade(a.order, b.order)) return { rule: 'dark.self-trade', maq: null };
  const offered = Math.min(a.left, b.left);
  for (const { order, left } of [a, b]) {
    const minimum = Math.min(order.instructions.maq ?? 0, left);
    if (offered < minimum) return { rule: 'dark.maq', maq: { of: order.id, minimum, offered } };
  }
  return null;
}

export interface Choice {
  readonly offer: Offer;
  readonly precedence: Precedence;
}

/** `dark.priority`: each test narrows the field, if anyone passes it. */
export function choose(incoming: Part, offers: readonly Offer[]): Choice | null {
  const [first] = offers;
  if (!first) return null;
  const { side } = first.part.order;
  const best = offers.reduce(
    (price, { pricing }) => (betters(side, pricing.price, price) ? pricing.price : price),
    first.pricing.price,
  );
  const narrow = (field: readonly Offer[], test: (part: Part) => boolean): readonly Offer[] => {
    const passed = field.filter((offer) => test(offer.part));
    return passed.length > 0 ? passed : field;
  };
  const head = (field: readonly Offer[]): Offer => field.reduce((a, b) => (b.part.stamp < a.part.stamp ? b : a));
  const atBest = offers.filter((offer) => offer.pricing.price === best);
  const ownBroker = narrow(atBest, (part) => part.order.broker === incoming.order.broker);
  const offer = head(narrow(ownBroker, (part) => part.left >= incoming.left));
  if (offer === head(atBest)) return { offer, precedence: 'round-robin' };
  return { offer, precedence: ownBroker.includes(head(atBest)) ? 'smart-size' : 'broker' };
}
