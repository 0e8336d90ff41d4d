import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Band, ClosingImbalance } from '../../../shared/market/quotes.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { Call } from '../auctions/auction.ts';
import type { Order } from '../orders/order.ts';
import { AuctionVenue } from './auction-venue.ts';
import type { HoursRejection } from './trading-venue.ts';

/** TSX without the switch `tsx-2024`, whose rules `Tsx2024` adds. */
export class Tsx extends AuctionVenue {
  /** `moc.imbalance`, as last published. */
  imbalance: ClosingImbalance | null = null;

  override onBell(): void {
    if (!this.isListingMarket) return;
    const { now } = this.state;
    const { hours, closingAuction } = this.traits;
    if (now === hours.from) this.setPhase('preopen');
    else if (now === BELL.open) this.tryOpening(false);
    else if (now === hours.to) this.setPhase('closing');
    else if (now === closingAuction) {
      this.runClosing();
      this.close();
    }
  }

  override hoursRejection(request: OrderRequest): HoursRejection | null {
    // An Alpha listing is turned away for what it is, not for the time of day.
    return this.isListingMarket ? super.hoursRejection(request) : null;
  }

  /** Why an order with a part here may not be changed now. */
  changeRefusal(order: Order, command: Amend | Cancel): Reason | null;
  changeRefusal(): Reason | null {
    return null;
  }

  publishOnTimer(): void {
    // It publishes no imbalance, so sets no timer.
  }

  protected bands(auction: 'open' | 'close', reference: Price): Band[];
  protected bands(): Band[] {
    return [];
  }

  protected afterAuction(call: Call, price: Price | null): void;
  protected afterAuction(): void {
    // It takes no odd lots, so nothing waits for its auctions.
  }
}
