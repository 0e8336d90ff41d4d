import type { Price } from '../market/price.ts';
import type { Fill } from './fills.ts';
import { Exact, NO_MONEY, perShare, sumMoney, toCents, worth, type Money } from './money.ts';

/** A holding in one symbol, by average cost. Plain JSON; `valuePosition` gives the figures to show. */
export interface Position {
  /** Negative when short. */
  readonly quantity: number;
  /** What the open shares cost, unrounded; negative when short. */
  readonly cost: string;
  /** Sales less purchases, unrounded and before fees. */
  readonly cash: string;
  readonly fees: Money;
}

export interface PositionValue {
  readonly quantity: number;
  /** Null when flat. */
  readonly averageCost: Money | null;
  readonly realised: Money;
  readonly open: Money;
  readonly fees: Money;
  /** Realised plus open, less fees. */
  readonly net: Money;
}

export const FLAT: Position = { quantity: 0, cost: '0', cash: '0', fees: NO_MONEY };

const COST_DECIMALS = 12;

export function addFill(position: Position, fill: Pick<Fill, 'side' | 'quantity' | 'price' | 'fee'>): Position {
  const change = fill.side === 'buy' ? fill.quantity : -fill.quantity;
  const quantity = position.quantity + change;
  const paid = worth(change, fill.price);
  let cost = paid.plus(position.cost);
  if (position.quantity * quantity < 0) cost = worth(quantity, fill.price);
  else if (position.quantity * change < 0) cost = new Exact(position.cost).times(quantity).div(position.quantity);
  return {
    quantity,
    cost: cost.toDecimalPlaces(COST_DECIMALS).toFixed(),
    cash: new Exact(position.cash).minus(paid).toFixed(),
    fees: sumMoney([position.fees, fill.fee]),
  };
}

/** The position's figures with its open shares valued at `mark`. */
export function valuePosition({ quantity, cost, cash, fees }: Position, mark: Price): PositionValue {
  const gross = toCents(worth(quantity, mark).plus(cash));
  const realised = toCents(new Exact(cash).plus(cost));
  // Rounding the open part by itself could leave the two a cent away from what was really made.
  const open = toCents(new Exact(gross).minus(realised));
  const net = toCents(new Exact(gross).minus(fees));
  return { quantity, averageCost: perShare(cost, quantity), realised, open, fees, net };
}
