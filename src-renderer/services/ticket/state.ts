import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { formatCommand } from '../../../shared/language/format.ts';
import { isWorking, type Side } from '../../../shared/market/orders.ts';
import { floorToTick, type Price } from '../../../shared/market/price.ts';
import { within } from '../../../shared/market/time.ts';
import type { Destination, Venue } from '../../../shared/market/venues.ts';
import type { ParentFigures } from '../../../shared/parents/benchmarks.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import { priceText } from '../../locales/numbers.ts';
import {
  selectClock,
  selectDay,
  selectQuotedDay,
  selectTradingBlock,
  selectVenues,
  type TradingBlock,
} from '../day/day.ts';
import { selectAccount, selectSymbol, selectSymbolSpec, selectWatchedRow, watchSymbol } from '../day/selection.ts';
import { selectParents } from '../blotter/parents.ts';
import { addSlice, store, watch, type RootState } from '../../app/store.ts';
import { NO_ID } from '../entry/context.ts';
import type { OrderType } from '../entry/names.ts';
import type { Outcome } from '../entry/outcome.ts';
import { sendLine } from '../entry/send.ts';
import { selectConfirmation } from '../entry/state.ts';
import { accountOf, BLANK_DRAFT, fieldsOf, withVenue, type Draft, type Field } from './draft.ts';
import { readDraft } from './read-draft.ts';

interface Ticket {
  readonly draft: Draft;
  /** The fields that the trader has changed since the last order went. */
  readonly typed: readonly Field[];
  /** Until the trader comes to the ticket, its price keeps up with the market. */
  readonly following: boolean;
  readonly sending: boolean;
  /** The answer to the ticket as it stands. Any edit clears it. */
  readonly outcome: Outcome | null;
}

export type TicketPhase = 'editing' | 'confirming' | 'sending' | 'sent' | 'rejected' | TradingBlock;

const SLICE_LOTS = 10;

const FRESH: Ticket = { draft: BLANK_DRAFT, typed: [], following: false, sending: false, outcome: null };

const slice = createSlice({
  name: 'ticket',
  initialState: FRESH,
  reducers: { changed: (ticket, { payload }: PayloadAction<Partial<Ticket>>): Ticket => ({ ...ticket, ...payload }) },
});
export const selectTicket = addSlice<Ticket>(slice);
const current = (): Ticket => selectTicket(store.getState());
const change = (ticket: Partial<Ticket>): void => void store.dispatch(slice.actions.changed(ticket));

function setFields(fields: Partial<Draft>, rest: Partial<Ticket> = {}): void {
  change({ draft: { ...current().draft, ...fields }, outcome: null, ...rest });
}

export function editTicket(fields: Partial<Draft>): void {
  const typed = new Set([...current().typed, ...(Object.keys(fields) as Field[])]);
  setFields(fields, { typed: [...typed], following: false });
}

export function holdPrice(): void {
  if (current().following) change({ following: false });
}

/** An account that was chosen for an earlier order stays with that order's type. An iceberg starts at one board lot. */
export function chooseType(type: OrderType): void {
  const { draft, typed } = current();
  const { boardLot = '' } = selectWatchedRow(store.getState()) ?? {};
  const show = type === 'iceberg' ? draft.show || String(boardLot) : draft.type === 'iceberg' ? '' : draft.show;
  setFields({ type, show, account: typed.includes('account') ? draft.account : '' }, { following: false });
}

export function selectTicketPhase(state: RootState): TicketPhase {
  const { sending, outcome } = selectTicket(state);
  const answer = outcome === null ? 'editing' : outcome.state === 'accepted' ? 'sent' : 'rejected';
  return selectTradingBlock(state) ?? (sending ? (selectConfirmation(state) ? 'confirming' : 'sending') : answer);
}

/** The order and its command line are null while a field cannot be read. */
export const selectParsedDraft = createSelector(
  [(state: RootState) => selectTicket(state).draft, selectSymbolSpec, selectDay, selectAccount],
  (typed, { name: symbol, listing }, { member: broker, accounts, setup }, usual) => {
    const draft = withVenue({ ...typed, switches: setup.rules.switches }, listing);
    const account = accountOf(draft, accounts, usual);
    const named = account.name === usual.name ? {} : { accountName: account.name };
    const { request, problems } = readDraft(draft, { id: NO_ID, symbol, broker, account: account.type, ...named });
    // An account's name brings its type with it.
    const line =
      request && formatCommand(request, { id: true, broker, account: named.accountName ? account.type : undefined });
    return { draft, account, fields: fieldsOf(draft), problems, request, line };
  },
);

/** After an answer, the same ticket is sent only with `again`, so a second Enter sends nothing. */
export async function sendTicket({ again }: { readonly again: boolean }): Promise<void> {
  const state = store.getState();
  const phase = selectTicketPhase(state);
  const { line } = selectParsedDraft(state);
  if (line === null || !(phase === 'editing' || (again && (phase === 'sent' || phase === 'rejected')))) return;
  change({ sending: true, following: false });
  const outcome = await sendLine(line, { deliberate: phase === 'editing' });
  const unchanged = selectParsedDraft(store.getState()).line === line;
  const answer = outcome.state === 'unsent' ? current().outcome : outcome;
  const spent = unchanged && outcome.state === 'accepted';
  change({ sending: false, outcome: unchanged ? answer : null, ...(spent && { typed: [] }) });
}

/** The price at which this side would join the market. */
export function nearPrice(state: RootState, side: Side): Price | null {
  const row = selectWatchedRow(state);
  return (row && ((side === 'buy' ? row.bid : row.ask) ?? floorToTick(row.last))) || null;
}

function nearPriceText(state: RootState, side: Side): string {
  const price = nearPrice(state, side);
  return price === null ? '' : priceText(price);
}

/** The ids of the working parents in the ticket's symbol that can take a slice. */
export function slicesOf(state: RootState): string[] {
  const symbol = selectSymbol(state);
  return [...selectParents(state).values()].flatMap(({ request, status }) =>
    isWorking(status) && request.symbol === symbol && !request.exit ? [request.id] : [],
  );
}

/** What another panel asks the ticket to show. A null price makes it a market order. */
export interface TicketLoad {
  readonly side?: Side;
  readonly price?: Price | null;
  readonly quantity?: number;
  readonly venue?: Destination;
  readonly type?: OrderType;
  readonly stop?: Price;
}

/**
 * Starts the ticket afresh: by default a limit order for one board lot, at the price that would join the market. Of
 * what was there, it keeps only a size or an account that the trader has typed and not yet sent, and the parent
 * that is being worked.
 */
export function loadTicket({ side = 'buy', price, quantity, venue = 'smart', type, stop }: TicketLoad): void {
  const state = store.getState();
  const { draft, typed } = current();
  const kept = typed.filter((field) => field === 'account' || (field === 'quantity' && quantity === undefined));
  const size = kept.includes('quantity') ? draft.quantity : String(quantity ?? selectWatchedRow(state)?.boardLot ?? '');
  setFields(
    {
      ...BLANK_DRAFT,
      side,
      venue,
      type: type ?? (price === null ? 'market' : 'limit'),
      quantity: size,
      price: price ? priceText(price) : nearPriceText(state, side),
      stop: stop ? priceText(stop) : '',
      account: kept.includes('account') ? draft.account : '',
      parent: side === draft.side && slicesOf(state).includes(draft.parent) ? draft.parent : '',
    },
    { typed: kept, following: false },
  );
  revealPanel('ticket');
}

/** Starts the ticket on a slice of a parent, which it keeps for the next slices. */
export function loadSlice({ request, left, working }: ParentFigures): void {
  const { id, symbol, side, accountName = '' } = request;
  watchSymbol(symbol);
  const boardLot = selectWatchedRow(store.getState())?.boardLot ?? 1;
  loadTicket({ side, quantity: Math.min(SLICE_LOTS * boardLot, left - working) || boardLot });
  setFields({ parent: id, account: accountName });
}

/** Run when the symbol changes, since one symbol's price and size would be a costly mistake in another. */
export function resetPriceAndSize(): void {
  const state = store.getState();
  const price = nearPriceText(state, current().draft.side);
  const quantity = String(selectWatchedRow(state)?.boardLot ?? '');
  const typed = current().typed.filter((field) => field !== 'quantity');
  setFields(
    { quantity, price, cap: '', stop: '', show: '', maq: '', parent: '', target: '', stopLoss: '' },
    { typed, following: true },
  );
}

function dropMissingVenues(venues: readonly Venue[]): void {
  const { venue, post } = current().draft;
  if (venue !== 'smart' && !venues.includes(venue)) setFields({ venue: 'smart' });
  if (post !== '' && !venues.includes(post)) setFields({ post: '' });
}

function selectFollowedPrice(state: RootState): string | null {
  const { following, draft } = selectTicket(state);
  return following ? nearPriceText(state, draft.side) : null;
}

/** A branch is made to send the order that is in the ticket, so what the trader typed stays. */
function followDay(): void {
  if (selectDay(store.getState()).branchOf === null) resetPriceAndSize();
  else setFields({}, { following: !current().typed.includes('price') });
}

function selectCuredByTime(state: RootState): boolean {
  const reason = selectTicket(state).outcome?.reason;
  if (reason?.rule !== 'session.hours' || reason.hours === null) return false;
  const { time = 0 } = selectTicket(state).outcome ?? {};
  return !within(time, reason.hours) && within(selectClock(state).time, reason.hours);
}

export function followSelection(): void {
  watch(selectVenues, dropMissingVenues);
  watch(selectSymbol, resetPriceAndSize);
  watch(selectQuotedDay, followDay);
  // A rejection for the hour says nothing of the hour that a jump reaches.
  watch(selectCuredByTime, (cured) => cured && setFields({}));
  watch(selectFollowedPrice, (price) => price !== null && setFields({ price }));
  watch(
    (state) => selectAccount(state).name,
    () => setFields({ account: '' }),
  );
}
