import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { Call } from '../auctions/auction.ts';
import { Book } from '../books/book.ts';
import type { SymbolState } from '../symbol-state.ts';
import { byStamp, type Part } from '../orders/order.ts';
import { betters, isLockedOrCrossed, opposite, reaches } from '../sides.ts';
import { tradeWithDealer } from '../trades.ts';
import type { AuctionVenue } from './auction-venue.ts';

/** Alpha's hidden odd-lot book (OLOB), whose orders trade only with the dealer. */
export class OddLotBook {
  readonly book = new Book();
  /** `olob.quote`: booked orders are checked whenever a quote changes, and not only at `olob.trigger`. */
  readonly followsQuotes: boolean;
  private readonly state: SymbolState;
  private readonly alpha: AuctionVenue;

  constructor(state: SymbolState, alpha: AuctionVenue) {
    this.state = state;
    this.alpha = alpha;
    this.followsQuotes = state.switches['alpha-2024'];
  }

  /** The dealer's prices: the NBBO, and under `olob.quote` Alpha's own quote where that is better. */
  private get quote(): Nbbo {
    const { nbbo } = this.state.quote;
    if (!this.followsQuotes) return nbbo;
    const best = (side: BookSide): Price | null => {
      const [own, national] = [this.alpha.book.own(side).best?.price ?? null, nbbo[side]];
      return own !== null && (national === null || betters(side, own, national)) ? own : national;
    };
    return { bid: best('bid'), ask: best('ask') };
  }

  /** The price at which the dealer would fill this incoming part now, if any. */
  dealerPrice(part: Part): Price | null {
    if (this.alpha.phase === 'extended') return this.state.closingPrice;
    const nbbo = this.quote;
    const { side } = part.order;
    const price = nbbo[opposite(side)];
    return price !== null && !isLockedOrCrossed(nbbo) && reaches(side, part.price, price) ? price : null;
  }

  /** `olob.incoming` */
  enter(part: Part): void {
    const { state, alpha } = this;
    if (alpha.isBeforeOpen) {
      alpha.rest(part, 'olob', 'olob.open');
      return;
    }
    const price = this.dealerPrice(part);
    if (price !== null)
      tradeWithDealer(
        state,
        part,
        price,
        alpha.phase === 'extended' ? 'extended.price' : this.followsQuotes ? 'olob.quote' : 'olob.incoming',
      );
    else if (part.order.instructions.duration === 'fak')
      state.endPart(part, 'cancelled', 'lit.fak', { nbbo: state.quote.nbbo });
    else {
      if (part.price === null) state.setLimit(part, state.quote.last, 'olob.incoming');
      alpha.rest(part, 'olob', 'olob.incoming');
    }
  }

  /** `olob.trigger` */
  check(): void {
    const { book, state } = this;
    if (!book.bid.best && !book.ask.best) return;
    const nbbo = this.quote;
    if (isLockedOrCrossed(nbbo)) return;
    const buys = nbbo.ask === null ? [] : book.bid.partsTo(nbbo.ask);
    const sells = nbbo.bid === null ? [] : book.ask.partsTo(nbbo.bid);
    for (const part of [...buys, ...sells].sort(byStamp)) {
      const price = nbbo[opposite(part.order.side)];
      if (price !== null) tradeWithDealer(state, part, price, this.followsQuotes ? 'olob.quote' : 'olob.trigger');
    }
  }

  /** `olob.open` and `olob.close` */
  afterAuction({ auction, reference }: Call, price: Price | null): void {
    const { state } = this;
    for (const part of this.book.partsTo(price).sort(byStamp)) {
      if (price !== null) tradeWithDealer(state, part, price, `olob.${auction}`);
      else if (auction === 'open' && part.price === null) this.alpha.limitInPlace(part, reference, 'olob.open');
    }
  }
}
