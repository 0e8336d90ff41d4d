import { asPrice, tickAbove, tickBelow, type Price } from '../../../shared/market/price.ts';
import { MINUTE_MS } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { capped } from '../../market/sides.ts';
import { darkBooks, followQuote, quoteToTake, restInLitBook, sendOddLot } from './placing.ts';
import { bandOf, finishOf, inBoardLots, sharesForClose, type Band } from './schedule.ts';
import type { Turn } from './turn.ts';

/** Before the closing imbalance is published, so that others can offset it. */
const CLOSE_ENTRY = BELL.xMocEntry - MINUTE_MS;
const MOST_TICKS_THROUGH = 3;

/** TWAP, VWAP and POV: they differ only in their schedule. */
export function workSchedule(turn: Turn): void {
  const { parent, now } = turn;
  const forClose = Math.min(sharesForClose(parent), inBoardLots(parent.wanted - parent.filled, parent));
  if (now >= CLOSE_ENTRY && now < parent.closeEntry && forClose > 0) joinClose(turn, forClose);
  const finishing = parent.rate === null && now >= finishOf(parent);
  const kept = turn.children('close').length > 0 || finishing ? 0 : forClose;
  const byHand = turn.children('hand', 'close').reduce((sum, { left }) => sum + left, 0);
  /** What it has yet to trade in the continuous session. */
  const left = (): number => parent.wanted - parent.filled - byHand - kept;
  const band = bandOf(parent, now);
  if (finishing) finish(turn, inBoardLots(left(), parent));
  else {
    catchUp(turn, band, left());
    if (!turn.busy) rest(turn, band, kept);
  }
  if (left() > 0 && left() < parent.boardLot && (finishing || band.due > parent.filled)) sendOddLot(turn, left());
}

function joinClose(turn: Turn, shares: number): void {
  const { parent, view } = turn;
  const venue = view.spec.listing;
  if (turn.children('close').length > 0 || view.phase(venue) !== 'continuous' || !turn.makeRoom(shares)) return;
  const quantity = Math.min(shares, inBoardLots(turn.unsent, parent));
  if (quantity > 0) turn.send('close', { quantity, price: parent.price, venue, instructions: { duration: 'moc' } });
}

function finish(turn: Turn, shares: number): void {
  if (shares === 0 || quoteToTake(turn) === null || !turn.makeRoom(shares)) return;
  turn.take('finish', shares, turn.parent.price);
}

function through(turn: Turn, quote: Price, ticks: number): Price {
  let price = quote;
  for (let step = 0; step < ticks; step++)
    price = turn.side === 'bid' ? tickAbove(price) : tickBelow(price) || asPrice(price);
  return capped(turn.side, price, turn.parent.price);
}

function catchUp(turn: Turn, { least, due, most }: Band, left: number): void {
  const { parent, random } = turn;
  const { filled, boardLot } = parent;
  if (filled >= least || due - filled < boardLot) return;
  const shares = least - filled + (due - least) * random.between(0.1, 0.5);
  const quantity = Math.min(Math.max(boardLot, inBoardLots(shares, parent)), inBoardLots(left, parent));
  const quote = quantity > 0 ? quoteToTake(turn) : null;
  if (quote === null || !turn.makeRoom(quantity)) return;
  const ticks = Math.min(MOST_TICKS_THROUGH, Math.floor((least - filled) / Math.max(boardLot, most - least)));
  turn.take('take', quantity, through(turn, quote, ticks));
}

/** `kept` is held back for the closing auction. */
function rest(turn: Turn, { least, due, most }: Band, kept: number): void {
  const { parent, random } = turn;
  const { boardLot } = parent;
  if (parent.filled >= most + boardLot) {
    for (const child of turn.children('lit', 'dark')) turn.withdraw(child, 'ahead');
    return;
  }
  /** About half of the band, and no more than it has room for. */
  const slice = (wanted: number): number => {
    const varied = Math.max(boardLot, Math.min(wanted, (most - least) / 2) * random.between(0.6, 1.1));
    return wanted < boardLot / 2 ? 0 : inBoardLots(Math.min(varied, turn.unsent - kept), parent);
  };
  followQuote(turn);
  if (turn.children('lit').length === 0) restInLitBook(turn, slice(most - parent.filled));
  // The midpoint costs more than its own side of the quote, so it is only for shares that are already due.
  const books = darkBooks(turn);
  for (const book of books) {
    if (turn.children('dark').some(({ venue }) => venue === book.venue)) continue;
    const quantity = parent.filled < due ? slice((most - parent.filled) / books.length / 2) : 0;
    if (quantity > 0) turn.send('dark', { ...book, quantity });
  }
}
