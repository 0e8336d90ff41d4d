import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { ListingMarket } from '../../../../shared/market/venues.ts';
import { Participant, type OwnOrder } from '../participant.ts';
import { signOf } from '../prices.ts';

const MOST_LIMITS = 36;
const MOST_MARKET_ORDERS = 24;
/** Of its market orders, in average orders. */
const MOST_IMBALANCE = 3;

/** What the opening and the close have in common: clients' market orders, and limits around the consensus to meet them. */
export abstract class AuctionDesk extends Participant<{ begun: boolean }> {
  protected readonly account = 'client';
  protected memory = { begun: false };
  protected abstract readonly venue: ListingMarket;
  protected abstract readonly atMarket: Instructions;
  protected abstract readonly atLimit: Instructions;
  /** The size of an average order. */
  protected abstract readonly clips: number;

  protected feed(): void {
    const { pit, memory } = this;
    if (!memory.begun) this.begin();
    memory.begun = true;
    const limits = this.orders.filter((order) => order.price !== null && !order.leaving);
    const kept = limits.slice(-MOST_LIMITS).filter((order) => !this.isOverpaying(order));
    this.cover('bid', kept);
    this.cover('ask', kept);
    for (const order of limits) if (!kept.includes(order)) this.cancel(order);

    const quantity = pit.anySize(this.clips);
    const atMarket = this.orders.filter((order) => order.price === null);
    if (atMarket.length < MOST_MARKET_ORDERS && pit.random.chance(0.3)) {
      const side = pit.anySide();
      const room = MOST_IMBALANCE * this.averageSize - signOf(side) * netOf(atMarket);
      if (room > 0) this.add(side, Math.min(quantity, room), null);
    } else {
      const side = pit.random.chance(netOf(kept) > 0 ? 0.3 : 0.7) ? 'bid' : 'ask';
      this.add(side, quantity, pit.priceBehind(side, 3 * pit.random.size() - 1.5));
    }
    if (pit.random.chance(0.4)) this.offsetImbalance();
  }

  /** However late it comes in, there is something to trade and some depth for a member's order. */
  private begin(): void {
    const { pit } = this;
    const price = pit.priceBehind(pit.anySide(), 0);
    for (const side of ['bid', 'ask'] as const) {
      this.add(side, this.averageSize, null);
      this.add(side, this.averageSize, price);
      for (const strides of [1, 2, 4, 7]) this.add(side, this.averageSize, pit.priceBehind(side, strides));
    }
  }

  /**
   * Sees that one side's limits absorb the other side's market orders with a price to spare, before any is withdrawn.
   * If not, every price beyond them would trade as much, and the one nearest the reference would win.
   */
  private cover(side: BookSide, limits: readonly OwnOrder[]): void {
    const own = limits.filter((order) => order.side === side);
    const keenness = ({ price }: OwnOrder): number => signOf(side) * (price ?? 0);
    const last = Math.min(...own.map(keenness));
    const lacking = MOST_IMBALANCE * this.averageSize - Math.abs(netOf(own.filter((order) => keenness(order) > last)));
    if (lacking <= 0) return;
    this.add(side, this.averageSize, this.pit.priceBehind(side, 8));
    this.add(side, lacking, this.pit.priceBehind(side, 2));
  }

  private isOverpaying({ side, price }: OwnOrder): boolean {
    const { consensus } = this.pit;
    return price !== null && signOf(side) * (price - consensus.price) > 3 * consensus.stride;
  }

  /** A published price away from the consensus draws the other side, but only so much: a big order still moves it. */
  private offsetImbalance(): void {
    const { pit } = this;
    const indicated = pit.view.indication(this.venue)?.price ?? null;
    if (indicated === null) return;
    const strides = (indicated - pit.consensus.price) / pit.consensus.stride;
    if (Math.abs(strides) < 1.5) return;
    const side = strides > 0 ? 'ask' : 'bid';
    const half = Math.abs(strides) / 2;
    this.add(side, pit.inLots(this.averageSize * Math.min(3, half)), pit.priceBehind(side, half));
  }

  private add(side: BookSide, quantity: number, price: Price | null): void {
    this.place(side, quantity, price, this.venue, price === null ? this.atMarket : this.atLimit);
  }

  private get averageSize(): number {
    return this.pit.inLots(this.clips * this.pit.character.clip);
  }
}

/** Shares to buy less shares to sell. */
function netOf(orders: readonly OwnOrder[]): number {
  return orders.reduce((sum, { side, left }) => sum + signOf(side) * left, 0);
}
