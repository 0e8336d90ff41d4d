import type { Trade } from '../../shared/market/events.ts';
import type { NewOrder } from '../../shared/market/orders.ts';
import { formatShortTime } from '../../shared/market/time.ts';
import { isDarkVenue } from '../../shared/market/venues.ts';
import { takerOf } from '../../shared/wording/fill.ts';
import { CASE_BROKER } from './draft.ts';
import type { KeyStep } from './key-steps.ts';

/** An order that takes these shares from the one that rested, in the way that this trade did. */
function takerFor(trade: Trade, quantity: number): NewOrder {
  const { symbol, venue, price, rule } = trade;
  const side = takerOf(trade).side === 'buy' ? 'buy' : 'sell';
  const order = { type: 'order', id: 'rest', symbol, side, quantity, venue, broker: CASE_BROKER } as const;
  if (rule === 'dark.midpoint')
    return { ...order, kind: 'dark', price: null, account: 'client', instructions: { comp: 'dark', offset: 50 } };
  if (trade.darkPricing) return { ...order, kind: 'sdl', price: null, account: 'retail', instructions: {} };
  const dark = isDarkVenue(venue);
  return {
    ...order,
    kind: 'regular',
    price: dark ? null : price,
    account: 'client',
    instructions: dark ? { duration: 'fak' } : { opr: 'dao' },
  };
}

/**
 * Keeps the first and last things that happened to an order, and between them lets one taker at each price stand
 * for all who traded with it there. Each acts when the last of those did, with the quotes of that time.
 */
export function mergeFills(keySteps: readonly KeyStep[], first: number, last: number): KeyStep[] {
  const changes = keySteps.filter(({ kind }) => kind === 'change');
  const middle = changes.slice(first, -last).filter(({ taken }) => taken.length > 0);
  const groups = Map.groupBy(middle, ({ taken: [trade] }) => `${trade?.venue} ${trade?.price}`);
  const merged = new Map<KeyStep, KeyStep | null>(middle.map((keyStep) => [keyStep, null]));
  for (const group of groups.values()) {
    const trades = group.flatMap(({ taken }) => taken);
    const [keyStep, trade] = [group.at(-1), trades.at(-1)];
    if (!keyStep || !trade) continue;
    const shares = trades.reduce((sum, { quantity }) => sum + quantity, 0);
    const since = formatShortTime(trades[0]?.time ?? trade.time);
    const note = `stands for ${trades.length} fill${trades.length > 1 ? `s since ${since}` : ''}`;
    const cause = { step: keyStep.causes[0]?.step ?? keyStep.step, command: takerFor(trade, shares), note };
    merged.set(keyStep, { ...keyStep, kind: 'merged', ids: new Set(), causes: [cause] });
  }
  // A repeg matters only just before something that is kept.
  let wanted = true;
  return keySteps
    .toReversed()
    .flatMap((keyStep) => {
      if (keyStep.kind === 'repeg') return wanted ? keyStep : [];
      const kept = merged.has(keyStep) ? merged.get(keyStep) : keyStep;
      wanted = Boolean(kept);
      return kept ?? [];
    })
    .toReversed();
}
