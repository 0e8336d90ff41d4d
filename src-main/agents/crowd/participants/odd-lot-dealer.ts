import type { MarketEvent } from '../../../../shared/market/events.ts';
import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { NEVER } from '../alarms.ts';
import { Participant, type Trigger } from '../participant.ts';
import { OWN_FIRM } from './market-maker.ts';

const HEDGE: Instructions = { duration: 'fak', stm: OWN_FIRM };

interface Memory {
  hedge: { side: BookSide; price: Price; shares: number } | null;
}

/**
 * The dealer must fill odd lots at the best quote, whoever set it. When that is a price at which it would not have
 * traded, it hedges at once against the same quote, so narrowing the quote to get a better odd lot gains nothing.
 */
export class OddLotDealer extends Participant<Memory> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'principal';
  protected memory: Memory = { hedge: null };

  override notice(trigger: Trigger, time: Time, trade: MarketEvent | null): void {
    if (trigger !== 'fill' || trade?.type !== 'trade' || (trade.buyer.id !== null && trade.seller.id !== null)) return;
    const { memory } = this;
    const side = trade.seller.id === null ? 'bid' : 'ask';
    if (this.context.consensus.isWorthQuoting(opposite(side), trade.price)) return;
    memory.hedge = {
      side,
      price: trade.price,
      shares: trade.quantity + (memory.hedge?.side === side ? memory.hedge.shares : 0),
    };
    this.wake(time);
  }

  protected pauseMs(): number {
    return NEVER;
  }

  protected turn(): void {
    this.react();
  }

  protected override react(): void {
    const { context, memory } = this;
    const { hedge } = memory;
    memory.hedge = null;
    const venue = context.protectedVenue();
    if (hedge && venue && context.farTouch(hedge.side) === hedge.price)
      this.place(hedge.side, context.inLots(hedge.shares), hedge.price, venue, HEDGE);
  }
}
