import { createSelector } from '@reduxjs/toolkit';
import { valueHolding, type Holding, type HoldingValue } from '../../../shared/accounts/holdings.ts';
import { NO_MONEY, type Money } from '../../../shared/accounts/money.ts';
import type { WatchRow } from '../../../shared/protocol/market-data.ts';
import type { RootState } from '../../app/store.ts';
import { selectWatchRows } from '../day/day.ts';
import { selectBlotter } from './state.ts';

// Quotes arrive fifteen times a second, and most of them move no mark.
const valued = new WeakMap<Holding, { readonly prices: string; readonly value: HoldingValue }>();

function valueAt(holding: Holding, row: WatchRow): HoldingValue {
  const prices = `${row.last} ${row.closingPrice} ${row.previousClose}`;
  const known = valued.get(holding);
  if (known?.prices === prices) return known.value;
  const value = valueHolding(holding, row);
  valued.set(holding, { prices, value });
  return value;
}

const sameRows = (a: readonly HoldingValue[], b: readonly HoldingValue[]): boolean =>
  a.length === b.length && a.every((row, index) => row === b[index]);

/** Every account's position in every symbol, in the day's order of symbols. It is the same list until a figure changes. */
export const selectPositions = createSelector(
  [(state: RootState) => selectBlotter(state).holdings, selectWatchRows],
  (holdings, watched): readonly HoldingValue[] => {
    const held = [...holdings.values()];
    return watched.flatMap((row) =>
      held.filter(({ symbol }) => symbol === row.symbol).map((each) => valueAt(each, row)),
    );
  },
  { memoizeOptions: { resultEqualityCheck: sameRows } },
);

/** The class that colours a gain or a loss. */
export const trendOfMoney = (amount: Money = NO_MONEY): 'up' | 'down' | undefined =>
  amount === NO_MONEY ? undefined : amount.startsWith('-') ? 'down' : 'up';
