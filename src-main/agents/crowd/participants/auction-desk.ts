import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import type { ListingMarket } from '../../../../shared/market/venues.ts';
import { isLive } from '../own-orders.ts';
import { Participant, type Trigger } from '../participant.ts';
import { behind, signOf } from '../prices.ts';

/** The net volume that each limit order brings the crowd to, in the volumes that move the price by a step. */
const LADDER = [1, 2, 4, 8, 16, 32, 64, 128];
const LATENCY_MS = 1;
/** Over this last stretch it follows every move of the price. */
const LAST_STRETCH_MS = 30_000;

export interface Interest {
  readonly price: Price;
  readonly quantity: number;
}

interface Memory {
  /** The ids of its limit orders, by their place in the ladder. */
  readonly ladder: Record<BookSide, string[]>;
  /** The centre that the ladder was last priced around. */
  centre: number;
}

/**
 * What the opening and the close have in common: clients' market orders on both sides, and limit orders along the
 * impact curve. A large order therefore moves an auction as far as it would move the book.
 */
export abstract class AuctionDesk extends Participant<Memory> {
  protected readonly canCancel: boolean = true;
  protected readonly account = 'client';
  protected override readonly worksInHalt = true;
  protected memory: Memory = { ladder: { bid: [], ask: [] }, centre: 0 };
  protected abstract readonly venue: ListingMarket;
  /** When its clients' last market orders must be in. */
  protected abstract readonly bell: Time;
  protected abstract readonly atMarket: Instructions;
  protected abstract readonly atLimit: Instructions;
  /** The share of the day's volume that its clients trade. */
  protected abstract readonly dayShare: number;
  /** Its part of the crowd's depth, where two venues hold an auction at once. */
  protected abstract readonly depthShare: number;

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'move' && time >= this.bell - LAST_STRETCH_MS && this.orders.length > 0)
      this.wake(time + LATENCY_MS);
  }

  protected feed(): void {
    this.priceLadder();
    this.sendMarketOrders(0);
  }

  /** Tops its clients' orders up to what they have sent by now. `flow` is the net buying that is still to be met. */
  protected sendMarketOrders(flow: number): void {
    const { context, hours, bell, now } = this;
    const elapsed = Math.min(1, (now - hours.from) / (bell - hours.from));
    const wanted = context.stats.volume * this.dayShare * (0.2 + 0.8 * elapsed * elapsed * elapsed);
    // An imbalance beyond this would pay whoever bought in the book in order to sell into it.
    const imbalance = flow + context.random.between(-1, 1) * context.mostAtOnce() * this.depthShare;
    for (const side of ['bid', 'ask'] as const) {
      const sent = this.sharesAtMarket(side);
      const lacking = wanted + (signOf(side) * imbalance) / 2 - sent;
      if (lacking < context.view.boardLot / 2 && sent > 0) continue;
      this.place(side, context.inLots(lacking), null, this.venue, this.atMarket);
    }
  }

  protected sharesAtMarket(side: BookSide): number {
    return this.orders.reduce((sum, order) => sum + (order.side === side && order.price === null ? order.left : 0), 0);
  }

  protected priceLadder(): void {
    const { context, memory } = this;
    const { consensus } = context;
    const known = [...memory.ladder.bid, ...memory.ladder.ask];
    if (this.canCancel)
      for (const order of this.orders) if (order.price !== null && !known.includes(order.id)) this.own.cancel(order);
    // The side that is moving away goes first, or in a delayed opening the two would cross for an instant.
    const sides = consensus.centre > memory.centre ? (['ask', 'bid'] as const) : (['bid', 'ask'] as const);
    memory.centre = consensus.centre;
    for (const side of sides) {
      for (const [place, { price, quantity }] of this.ladderOn(side).entries()) {
        const order = this.orders.find(({ id }) => id === memory.ladder[side][place]);
        if (!order || !isLive(order))
          memory.ladder[side][place] = this.place(side, quantity, price, this.venue, this.atLimit).id;
        else if (order.price !== price) this.own.reprice(order, price);
      }
    }
  }

  protected ladderOn(side: BookSide): Interest[] {
    const { context } = this;
    return LADDER.map((steps, place) => ({
      price: this.priceAfter(side, steps * context.stepVolume),
      quantity: context.inLots((steps - (LADDER[place - 1] ?? 0)) * context.stepVolume * this.depthShare),
    }));
  }

  /** Where the price would be once the crowd had traded this much on that side. */
  protected priceAfter(side: BookSide, shares: number): Price {
    const { consensus } = this.context;
    const move = Math.abs(consensus.valueAfter(-signOf(side) * shares) - consensus.value);
    return behind(side, consensus.centre, Math.max(consensus.step / 2, move - consensus.step / 2));
  }
}
