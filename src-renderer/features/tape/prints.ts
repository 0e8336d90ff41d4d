import { TAPE_LENGTH } from '../../../shared/market/tape.ts';
import type { Print, tapeTopic } from '../../../shared/protocol/market-data.ts';
import type { PushReducer } from '../../app/topics.ts';

export type Condition = 'odd' | 'dark' | 'cross' | 'open' | 'close';

/** Keeps the latest prints, newest first. */
export const addPrints: PushReducer<typeof tapeTopic, readonly Print[]> = (kept = [], { reset, prints }) =>
  [...prints.toReversed(), ...(reset ? [] : kept)].slice(0, TAPE_LENGTH);

export function conditionsOf({ oddLot, dark, mark }: Print): Condition[] {
  return [...new Set([oddLot && 'odd', dark && 'dark', mark] as const)].filter(
    (condition) => condition !== false && condition !== null,
  );
}
