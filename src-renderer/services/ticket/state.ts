import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { formatCommand } from '../../../shared/language/format.ts';
import type { Side } from '../../../shared/market/orders.ts';
import { floorToTick, type Price } from '../../../shared/market/price.ts';
import type { Destination, Venue } from '../../../shared/market/venues.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import { priceText } from '../../locales/numbers.ts';
import { selectDay, selectQuotedDay, selectTradingBlock, selectVenues, type TradingBlock } from '../day/day.ts';
import { selectAccount, selectSymbol, selectWatchedRow } from '../day/selection.ts';
import { addSlice, store, watch, type RootState } from '../../app/store.ts';
import { NO_ID } from '../entry/context.ts';
import type { Outcome } from '../entry/outcome.ts';
import { sendLine } from '../entry/send.ts';
import { selectConfirmation } from '../entry/state.ts';
import { BLANK_DRAFT, fieldsOf, isCross, priceFieldOf, venuesOf, type Draft } from './draft.ts';
import { readDraft } from './read-draft.ts';

interface Ticket {
  readonly draft: Draft;
  readonly sending: boolean;
  /** The answer to the ticket as it stands. Any edit clears it. */
  readonly outcome: Outcome | null;
}

export type TicketPhase = 'editing' | 'confirming' | 'sending' | 'sent' | 'rejected' | TradingBlock;

const FRESH: Ticket = { draft: BLANK_DRAFT, sending: false, outcome: null };

const slice = createSlice({
  name: 'ticket',
  initialState: FRESH,
  reducers: {
    edited: (ticket, { payload }: PayloadAction<Partial<Draft>>): Ticket => ({
      ...ticket,
      draft: { ...ticket.draft, ...payload },
      outcome: null,
    }),
    sent: (ticket): Ticket => ({ ...ticket, sending: true }),
    answered: (ticket, { payload }: PayloadAction<Outcome | null>): Ticket => ({
      ...ticket,
      sending: false,
      outcome: payload,
    }),
  },
});
export const selectTicket = addSlice<Ticket>(slice);

export const editTicket = (change: Partial<Draft>): void => void store.dispatch(slice.actions.edited(change));

export function selectTicketPhase(state: RootState): TicketPhase {
  const { sending, outcome } = selectTicket(state);
  const answer = outcome === null ? 'editing' : outcome.state === 'accepted' ? 'sent' : 'rejected';
  return selectTradingBlock(state) ?? (sending ? (selectConfirmation(state) ? 'confirming' : 'sending') : answer);
}

/** The order and its command line are null while a field cannot be read. */
export const selectParsedDraft = createSelector(
  [
    (state: RootState) => selectTicket(state).draft,
    selectSymbol,
    (state: RootState) => selectDay(state).member,
    (state: RootState) => selectAccount(state).type,
  ],
  (draft, symbol, broker, account) => {
    const { request, problems } = readDraft(draft, { id: NO_ID, symbol, broker, account });
    const line = request && formatCommand(request, { id: true, broker });
    return { draft, fields: fieldsOf(draft), problems, request, line };
  },
);

/** After an answer, the same ticket is sent only with `again`, so a second Enter sends nothing. */
export async function sendTicket({ again }: { readonly again: boolean }): Promise<void> {
  const state = store.getState();
  const phase = selectTicketPhase(state);
  const { line } = selectParsedDraft(state);
  if (line === null || !(phase === 'editing' || (again && (phase === 'sent' || phase === 'rejected')))) return;
  store.dispatch(slice.actions.sent());
  const outcome = await sendLine(line, { deliberate: phase === 'editing' });
  const unchanged = selectParsedDraft(store.getState()).line === line;
  const answer = outcome.state === 'unsent' ? selectTicket(store.getState()).outcome : outcome;
  store.dispatch(slice.actions.answered(unchanged ? answer : null));
}

/** The price at which this side would join the market. */
export function nearPrice(state: RootState, side: Side): Price | null {
  const row = selectWatchedRow(state);
  return (row && ((side === 'buy' ? row.bid : row.ask) ?? floorToTick(row.last))) || null;
}

/** Turns the ticket to this side, at the price that would join the market. */
export function startOrder(side: Side): void {
  const state = store.getState();
  const { type } = selectTicket(state).draft;
  const price = nearPrice(state, side);
  editTicket({ side, type: isCross(type) ? 'limit' : type, ...(price && { price: priceText(price) }) });
}

/** What another panel asks the ticket to show. The ticket keeps what is left out. */
export interface TicketLoad {
  readonly side?: Side;
  readonly price?: Price | null;
  readonly quantity?: number;
  readonly venue?: Destination;
}

export function loadTicket({ side, price, quantity, venue }: TicketLoad): void {
  const { draft } = selectTicket(store.getState());
  const fits = !isCross(draft.type) && (venue === undefined || venuesOf(draft.type).includes(venue));
  const kept = fits ? draft.type : 'limit';
  const type = price === null ? 'market' : price !== undefined && kept === 'market' ? 'limit' : kept;
  editTicket({
    type,
    ...(side && { side }),
    ...(venue && { venue }),
    ...(quantity && { quantity: String(quantity) }),
    ...(price && { [priceFieldOf(type) ?? 'price']: priceText(price) }),
  });
  revealPanel('ticket');
}

/** Run when the symbol changes, since one symbol's price and size would be a costly mistake in another. */
export function resetPriceAndSize(): void {
  const state = store.getState();
  const price = nearPrice(state, selectTicket(state).draft.side);
  const quantity = String(selectWatchedRow(state)?.boardLot ?? '');
  editTicket({ quantity, price: price === null ? '' : priceText(price), cap: '', stop: '', show: '', maq: '' });
}

function dropMissingVenues(venues: readonly Venue[]): void {
  const { venue, post } = selectTicket(store.getState()).draft;
  if (venue !== 'smart' && !venues.includes(venue)) editTicket({ venue: 'smart' });
  if (post !== '' && !venues.includes(post)) editTicket({ post: '' });
}

export function followSelection(): void {
  watch(selectVenues, dropMissingVenues);
  watch((state) => `${selectQuotedDay(state)} ${selectSymbol(state)}`, resetPriceAndSize);
  watch(
    (state) => selectAccount(state).name,
    () => editTicket({}),
  );
}
