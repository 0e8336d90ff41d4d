import { opposite } from '../../market/sides.ts';
import { darkBooks, quoteToTake, sendOddLot } from './placing.ts';
import { inBoardLots } from './schedule.ts';
import type { Turn } from './turn.ts';

export function workSeek(turn: Turn): void {
  const { parent } = turn;
  const books = darkBooks(turn);
  const left = (): number =>
    parent.wanted - parent.filled - turn.children('hand').reduce((sum, child) => sum + child.left, 0);
  const hasRested = books.length === 0 || turn.now > parent.anchor.time + turn.setup.settings['static-delay-ms'];
  if (parent.price !== null && hasRested) takeLit(turn, inBoardLots(left(), parent));
  if (turn.busy) return;
  const empty = books.filter((book) => !turn.children('dark').some(({ venue }) => venue === book.venue));
  // A book that has filled its part gets a share of what waits in the others.
  const share = inBoardLots(left() / Math.max(1, books.length), parent);
  if (empty.length > 0 && turn.unsent < parent.boardLot && !turn.makeRoom(share * empty.length)) return;
  for (const [index, book] of empty.entries()) {
    const part = index === empty.length - 1 ? 1 : turn.random.between(0.8, 1.2) / (empty.length - index);
    const quantity = inBoardLots(turn.unsent * part, parent);
    if (quantity > 0) turn.send('dark', { ...book, quantity });
  }
  if (left() > 0 && left() < parent.boardLot) sendOddLot(turn, left());
  else if (books.length === 0 && parent.price === null) turn.wait('no-dark');
}

function takeLit(turn: Turn, left: number): void {
  const { view, parent } = turn;
  const price = left > 0 ? quoteToTake(turn) : null;
  if (price === null) return;
  const shown = view.level1()[`${opposite(turn.side)}Size`];
  const quantity = Math.min(left, inBoardLots(shown, parent));
  if (quantity > 0 && turn.makeRoom(quantity)) turn.take('seek', quantity, price);
}
