import type { Instructions } from '../../../../shared/market/orders.ts';
import { clock, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { AuctionDesk } from './auction-desk.ts';

/** Index funds' MOC orders, and those who answer the imbalance once it is published. */
export class ClosingDesk extends AuctionDesk {
  readonly hours = { from: clock(15, 15), to: BELL.close };
  protected readonly venue = this.pit.spec.listing;
  protected readonly atMarket: Instructions = { duration: 'moc' };
  protected readonly atLimit = this.atMarket;
  protected readonly clips = 2 + 18 * this.pit.character.pace;

  protected pauseMs(time: Time): number {
    return (1_000 + (BELL.close - time) / 40) / Math.sqrt(this.pit.character.pace);
  }

  protected turn(): void {
    const { pit, venue } = this;
    if (pit.isTrading(venue) && !pit.arrivesAfter(venue, this.now, BELL.close)) this.feed();
  }
}
