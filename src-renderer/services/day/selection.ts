import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { z } from 'zod';
import type { Account } from '../../../shared/market/day.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import type { WatchRow } from '../../../shared/protocol/market-data.ts';
import { selectDay, selectDayId, selectWatchRows } from './day.ts';
import { definePreference } from '../../app/preferences.ts';
import { addSlice, store, watch, type RootState } from '../../app/store.ts';

const symbolName = definePreference('symbol', z.string(), '');
const accountName = definePreference('account', z.string(), '');

function namedOrFirst<Item extends { readonly name: string }>(items: readonly Item[], name: string): Item {
  const item = items.find((each) => each.name === name) ?? items[0];
  if (!item) throw new Error('A day has at least one symbol and one account');
  return item;
}

/** The symbol that links the panels: always one of the day's. */
export const selectSymbolSpec = (state: RootState): SymbolSpec =>
  namedOrFirst(selectDay(state).setup.symbols, symbolName.select(state));
export const selectSymbol = (state: RootState): string => selectSymbolSpec(state).name;
export const watchSymbol = symbolName.set;

export function selectWatchedRow(state: RootState): WatchRow | undefined {
  const symbol = selectSymbol(state);
  return selectWatchRows(state).find((row) => row.symbol === symbol);
}

export const selectAccount = (state: RootState): Account =>
  namedOrFirst(selectDay(state).accounts, accountName.select(state));
export const chooseAccount = accountName.set;

interface Selection {
  readonly order: string | null;
  /** Never stored: each launch starts with the market as a member sees it. */
  readonly xray: boolean;
}

const NOTHING: Selection = { order: null, xray: false };

const slice = createSlice({
  name: 'selection',
  initialState: NOTHING,
  reducers: { changed: (state, { payload }: PayloadAction<Partial<Selection>>) => ({ ...state, ...payload }) },
});
const selectSelection = addSlice(slice);
const change = (selection: Partial<Selection>): void => void store.dispatch(slice.actions.changed(selection));

export const selectOrderId = (state: RootState): string | null => selectSelection(state).order;
export const chooseOrder = (order: string | null): void => change({ order });

export const selectXray = (state: RootState): boolean => selectSelection(state).xray;
export const showXray = (xray: boolean): void => change({ xray });

/** An order's id means nothing in another day. */
export function forgetOrderWithItsDay(): void {
  watch(selectDayId, () => chooseOrder(null));
}
