import { useMemo } from 'react';
import type { MemberOrder } from '../../../shared/accounts/member.ts';

/** The minimum widths, in pixels, of the columns whose content varies most in length. */
export interface Widths {
  readonly id: number;
  readonly shares: number;
  /** Whether there is a short sale, whose French name is long. */
  readonly short: boolean;
}

const DIGIT_PX = 8;
const LETTER_PX = 9;
const PADDING_PX = 14;
const SHORTEST = { id: 4, shares: 6 };
const LONGEST_ID = 20;

/** The widths grow with the longest id and the largest order, since a clipped figure reads as another figure. */
export function useWidths(orders: readonly MemberOrder[]): Widths {
  const id = orders.reduce((most, { request }) => Math.max(most, request.id.length), SHORTEST.id);
  const digits = String(orders.reduce((most, { quantity }) => Math.max(most, quantity), 0)).length;
  const shares = Math.max(SHORTEST.shares, digits + Math.floor((digits - 1) / 3));
  const short = orders.some(({ request }) => request.type === 'order' && request.side === 'short');
  return useMemo(
    () => ({ id: Math.min(id, LONGEST_ID) * LETTER_PX + PADDING_PX, shares: shares * DIGIT_PX + PADDING_PX, short }),
    [id, shares, short],
  );
}
