import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Band } from '../../../shared/market/quotes.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { AuctionVenue } from './auction-venue.ts';
import type { HoursRejection } from './trading-venue.ts';

export class Tsx extends AuctionVenue {
  override onBell(): void {
    if (!this.isListingMarket) return;
    const { now } = this.state;
    if (now === BELL.preopen) this.setPhase('preopen');
    else if (now === BELL.open) this.tryOpening(false);
    else if (now === BELL.close) this.setPhase('closing');
    else if (now === this.traits.closingAuction) {
      this.runClosing();
      this.close();
    }
  }

  override hoursRejection(request: OrderRequest): HoursRejection | null {
    // An Alpha listing is turned away for what it is, not for the time of day.
    return this.isListingMarket ? super.hoursRejection(request) : null;
  }

  protected bands(): Band[] {
    return [];
  }

  protected afterAuction(): void {
    // TSX takes no odd lots here, so nothing waits for its auctions.
  }
}
