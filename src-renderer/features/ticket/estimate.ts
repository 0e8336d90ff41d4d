import { feeOf, fillOf, type Liquidity } from '../../../shared/accounts/fills.ts';
import { sumMoney, toCents, worth, type Money } from '../../../shared/accounts/money.ts';
import type { Booked, MarketEvent, Trade } from '../../../shared/market/events.ts';
import { makeRateOf } from '../../../shared/market/fees.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { MarketSetup } from '../../../shared/market/setup.ts';
import { traitsOf } from '../../../shared/market/venues.ts';
import { finalBookings } from '../../services/entry/final-bookings.ts';

/** The events of a preview worth a line each, with the trades at one venue and price joined. */
export function stepsOf(events: readonly MarketEvent[]): MarketEvent[] {
  const steps: MarketEvent[] = [];
  for (const event of finalBookings(events)) {
    const last = steps.at(-1);
    if (event.type === 'trade' && last?.type === 'trade' && alike(last, event))
      steps[steps.length - 1] = { ...last, quantity: last.quantity + event.quantity };
    else if (event.type === 'routed' ? event.rule === 'router.dark' : !['accepted', 'arrived'].includes(event.type))
      steps.push(event);
  }
  return steps;
}

function alike(a: Trade, b: Trade): boolean {
  return a.venue === b.venue && a.price === b.price && a.mark === b.mark;
}

export interface Cost {
  readonly value: Money;
  /** Negative for a rebate. */
  readonly fee: Money;
}

function liquidityOf({ place, rule }: Booked): Liquidity {
  if (place === 'moc' || rule === 'auction.entry') return 'auction';
  return place === 'olob' || place === 'attached' || place === 'tsx-odd' ? 'take' : 'make';
}

/** What the order would come to if what rests were filled too; `last` stands in for a price that is not known yet. */
export function costOf(
  events: readonly MarketEvent[],
  id: string,
  last: Price,
  { fees, rules }: MarketSetup,
): Cost | null {
  const kind = events.find((event) => event.type === 'accepted')?.request.kind ?? 'regular';
  const parts = finalBookings(events).flatMap((event) => {
    if (event.type === 'trade') return [fillOf(event, event.buyer.id === id ? 'buyer' : 'seller', fees)];
    if (event.type !== 'booked') return [];
    const price = event.price ?? last;
    const makeRate = makeRateOf(traitsOf(event.venue, rules.switches), kind, price);
    const part = { ...event, price, liquidity: liquidityOf(event), makeRate };
    return [{ quantity: part.quantity, price: part.price, fee: feeOf(part, fees) }];
  });
  if (parts.length === 0) return null;
  return {
    value: sumMoney(parts.map(({ quantity, price }) => toCents(worth(quantity, price)))),
    fee: sumMoney(parts.map(({ fee }) => fee)),
  };
}
