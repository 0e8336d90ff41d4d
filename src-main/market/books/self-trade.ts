import type { StmMode } from '../../../shared/market/orders.ts';
import type { Part } from '../orders/order.ts';
import type { SymbolState } from '../symbol-state.ts';
import { resize } from './book.ts';

// `lit.self-trade`. The incoming order's mode decides.

/** Only board lots can trade off the tape; an odd lot that asks to is cancelled as the newest. */
export function modeOf({ order, lot }: Part): StmMode {
  const { stmMode = 'newest' } = order.instructions;
  return stmMode === 'suppress' && lot === 'odd' ? 'newest' : stmMode;
}

/** Whether an incoming order that meets its twin can no longer trade in full. */
export function stopsAtTwin(mode: StmMode): boolean {
  return mode === 'newest' || mode === 'decrement';
}

/** Keeps two twins from trading. Returns false, changing nothing, if they are to trade off the tape. */
export function preventSelfTrade(state: SymbolState, newer: Part, older: Part, mode: StmMode): boolean {
  if (mode === 'suppress') return false;
  const cancelsOlder = mode === 'oldest' || (mode === 'decrement' && older.left < newer.left);
  const [cancelled, other] = cancelsOlder ? [older, newer] : [newer, older];
  const shares = cancelled.left;
  state.cancel(cancelled.order, 'lit.self-trade', { other: other.order.id });
  if (mode === 'decrement') decrement(state, other, shares, cancelled.order.id);
  return true;
}

function decrement(state: SymbolState, part: Part, quantity: number, other: string): void {
  const { order } = part;
  if (quantity === part.left) {
    state.cancel(order, 'lit.self-trade', { other });
    return;
  }
  resize(part, part.left - quantity, Math.min(part.shown, part.left - quantity));
  order.quantity -= quantity;
  const { now: time, symbol } = state;
  const { id, left, quantity: total } = order;
  state.emit({ type: 'cancelled', time, symbol, rule: 'lit.self-trade', id, quantity, left, facts: { other, total } });
}
