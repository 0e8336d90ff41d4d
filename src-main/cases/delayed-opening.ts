import { boardLotFor } from '../../shared/market/lots.ts';
import type { NewOrder } from '../../shared/market/orders.ts';
import { ceilToTick, floorToTick, tickAbove, tickBelow, type Price } from '../../shared/market/price.ts';
import type { Indication } from '../../shared/market/quotes.ts';
import type { SymbolSpec } from '../../shared/market/setup.ts';
import { BELL, LISTING_MARKETS, type ListingMarket } from '../../shared/market/venues.ts';
import type { Step } from '../market/replay.ts';
import type { SymbolView } from '../market/symbol-view.ts';
import { CASE_BROKER, type TimedAction } from './draft.ts';

/** Alpha's delayed opening, if the order was working during some of it. */
export interface DelayedOpening {
  readonly venue: ListingMarket;
  /** A price outside `open.band`: the auction's own price if that is outside, and otherwise the nearest. */
  readonly price: Price;
  readonly low: boolean;
  opened: Step | null;
}

/** More than the stand-ins of any case together. */
const HOLDING_LOTS = 50_000;

export function delayedMarket(view: SymbolView): ListingMarket | undefined {
  return LISTING_MARKETS.find((venue) => view.phase(venue) === 'delayed');
}

export function delayedOpeningIn({ venue, price, bands, breached }: Indication): DelayedOpening | null {
  const band = bands.find(({ rule }) => rule === 'open.band');
  if (price === null || !band || !breached) return null;
  if (price < band.low || price > band.high) return { venue, price, low: price < band.low, opened: null };
  const below = tickBelow(floorToTick(band.low));
  const low = price < breached.low && below > 0;
  return { venue, price: low ? below : tickAbove(ceilToTick(band.high)), low, opened: null };
}

/**
 * Two very large orders stand for the hundreds that kept the price out of its band. The one that would pull
 * the price back is cancelled first. Post-only orders of this size skip Alpha's speed bump.
 */
export function holdingActions(
  { venue, price, low, opened }: DelayedOpening,
  spec: SymbolSpec,
  idFor: (name: string) => string,
): TimedAction[] {
  return (low ? (['buy', 'sell'] as const) : (['sell', 'buy'] as const)).flatMap((side, place): TimedAction[] => {
    const id = idFor(`delay-${side}`);
    const command: NewOrder = {
      type: 'order',
      id,
      kind: 'regular',
      symbol: spec.name,
      side,
      quantity: HOLDING_LOTS * boardLotFor(spec.close),
      price,
      venue,
      broker: CASE_BROKER,
      account: 'client',
      instructions: { postOnly: true },
    };
    const note = 'stands for the orders that delayed the opening';
    const entry: TimedAction = {
      do: 'send',
      command,
      note,
      time: BELL.open - 1_000,
      rank: [-4, place],
      group: 'delay',
    };
    if (!opened) return [entry];
    const forced = opened.input?.command.type === 'force-open';
    const rank = [opened.index + (forced ? -0.05 : 0.05), place];
    return [entry, { do: 'cancel', id, time: opened.time, rank, group: 'delay' }];
  });
}
