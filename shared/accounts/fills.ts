import type { Party, Trade, TradeMark } from '../market/events.ts';
import { priceBand, type FeeSchedule } from '../market/fees.ts';
import type { Side } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import type { Nbbo } from '../market/quotes.ts';
import type { Time } from '../market/time.ts';
import { isDarkVenue, type Venue } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import { Exact, toCents, worth, type Money } from './money.ts';

/** The part that one side played in a trade. `dealer` is Alpha's odd-lot dealer. */
export type Liquidity = 'take' | 'make' | 'auction' | 'cross' | 'dealer';

/** One side of a trade. */
export interface Fill {
  /** Null for a trade received as the odd-lot dealer. */
  readonly orderId: string | null;
  readonly time: Time;
  readonly symbol: string;
  readonly side: Side;
  readonly venue: Venue;
  readonly quantity: number;
  readonly price: Price;
  readonly liquidity: Liquidity;
  readonly mark: TradeMark | null;
  readonly rule: RuleId;
  readonly nbbo: Nbbo;
  /** Its fee a share, where its kind of resting order has a rate of its own. */
  readonly makeRate?: string;
  /** What the member pays, to the cent; negative is a rebate. */
  readonly fee: Money;
  /** Dollars saved against the far side of the NBBO, to the cent; null where that is no measure. */
  readonly improvement: Money | null;
}

type Priced = Pick<Fill, 'venue' | 'quantity' | 'price' | 'liquidity' | 'makeRate'>;
type Measured = Priced & Pick<Fill, 'side' | 'rule' | 'nbbo'>;

const NO_FILLS: readonly Fill[] = [];

/** These odd lots copy the price of another trade, which has already moved the NBBO. */
const COPIED_PRICE: readonly RuleId[] = ['olob.mixed', 'olob.open', 'olob.close', 'moc.close'];

/** A broker's fills in a trade, the buy first. A cross, or a trade with oneself, gives two. */
export function fillsOf(trade: Trade, broker: number, fees: FeeSchedule): readonly Fill[] {
  if (trade.buyer.broker !== broker && trade.seller.broker !== broker) return NO_FILLS;
  return (['buyer', 'seller'] as const)
    .filter((role) => trade[role].broker === broker)
    .map((role) => fillOf(trade, role, fees));
}

export function fillOf(trade: Trade, role: 'buyer' | 'seller', fees: FeeSchedule): Fill {
  const { time, symbol, venue, quantity, price, mark, rule, nbbo } = trade;
  const party = trade[role];
  const liquidity = liquidityOf(trade, role, party);
  const fill = {
    orderId: party.id,
    time,
    symbol,
    side: party.side,
    venue,
    quantity,
    price,
    liquidity,
    mark,
    rule,
    nbbo,
    ...(liquidity === 'make' && trade.makeRate !== undefined && { makeRate: trade.makeRate }),
  };
  const gain = improvementPerShare(fill);
  return { ...fill, fee: feeOf(fill, fees), improvement: gain === null ? null : toCents(worth(quantity, gain)) };
}

function liquidityOf(trade: Trade, role: 'buyer' | 'seller', party: Party): Liquidity {
  if (party.id === null) return 'dealer';
  if (trade.taker === null) return trade.mark === 'cross' ? 'cross' : 'auction';
  return trade.taker === role ? 'take' : 'make';
}

/** The schedule has two rates. Both sides of an auction pay to take, the dealer makes, and a cross is free. */
export function feeOf({ venue, quantity, price, liquidity, makeRate }: Priced, fees: FeeSchedule): Money {
  const { take, make } = fees[venue][priceBand(price)];
  const rate = makeRate ?? { take, auction: take, make, dealer: make, cross: 0 }[liquidity];
  return toCents(new Exact(rate).times(quantity));
}

/**
 * In price units: the NBO less a buy's price, or a sell's price less the NBB. It is measured for orders that take and
 * for both sides in the dark. A displayed order that waited was the quote, so it has nothing to improve on.
 */
export function improvementPerShare({ side, venue, price, liquidity, rule, nbbo }: Measured): number | null {
  const dark = isDarkVenue(venue) || rule === 'lit.midpoint';
  const far = side === 'buy' ? nbbo.ask : nbbo.bid;
  if (far === null || COPIED_PRICE.includes(rule) || !(liquidity === 'take' || dark)) return null;
  return side === 'buy' ? far - price : price - far;
}
