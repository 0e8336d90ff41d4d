import { isDisplayed, type DisplayedPlace } from '../../../shared/market/events.ts';
import type { PartStanding, Standing } from '../../../shared/market/standing.ts';

/** Shares of one order that no public feed shows. */
export interface HiddenPart {
  readonly order: Standing;
  readonly part: PartStanding;
  readonly what: Exclude<PartStanding['place'], DisplayedPlace> | 'reserve';
  readonly size: number;
}

export function hiddenParts(orders: readonly Standing[]): HiddenPart[] {
  return orders.flatMap((order) =>
    order.parts.flatMap((part): HiddenPart[] => {
      const { place, quantity, shown } = part;
      if (!isDisplayed(place)) return [{ order, part, what: place, size: quantity }];
      return quantity > shown ? [{ order, part, what: 'reserve', size: quantity - shown }] : [];
    }),
  );
}
