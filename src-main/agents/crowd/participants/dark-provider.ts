import type { BookSide, DarkOffset, Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { isLive, type OwnOrder } from '../own-orders.ts';
import type { Trigger } from '../participant.ts';
import { PegTrader } from './peg-trader.ts';

const REFILL_MS = 500;
const INVENTORY_CLIPS = 10;
const AT_TENTH: Instructions = { offset: 10 };
const AT_MIDPOINT: Instructions = { offset: 50 };

/** The ids of its orders at the midpoint. */
type Memory = Record<BookSide, string | null>;

/**
 * Waits in IntraSpread for retail orders, always on both sides. Where the 10% offset exists it is at the midpoint only
 * now and then, or a member's 10% order would never have the best price.
 */
export class DarkProvider extends PegTrader<Memory> {
  readonly hours = { from: BELL.open - 1_000, to: BELL.close };
  protected readonly account = 'principal';
  protected memory: Memory = { bid: null, ask: null };

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'fill') this.wake(time + REFILL_MS);
    else super.notice(trigger, time);
  }

  protected pauseMs(time: Time): number {
    return this.flowPause(10_000, time, 30_000);
  }

  protected turn(): void {
    const { context, memory } = this;
    if (!this.isOpen()) return;
    const side = context.anySide();
    const atMidpoint = this.orders.find((order) => order.id === memory[side]);
    const wanted = (side === 'bid' ? -this.position : this.position) > INVENTORY_CLIPS * context.stats.clip;
    if (atMidpoint) this.own.cancel(atMidpoint);
    else if (context.random.chance(wanted ? 0.9 : 0.4) && context.isMidpointFair(side))
      memory[side] = this.rest(side, 1, 50);
    this.react();
  }

  protected override react(): void {
    if (!this.isOpen()) return;
    super.react();
    const offset = this.context.switches['dark-ten-percent'] ? 10 : 50;
    for (const side of ['bid', 'ask'] as const) {
      if (this.orders.some((order) => order.side === side && isLive(order) && order.id !== this.memory[side])) continue;
      if (offset === 10 || this.context.isMidpointFair(side)) this.rest(side, 4, offset);
    }
  }

  /** An order at the 10% offset is far enough from the midpoint to stay. */
  protected override isStale(order: OwnOrder): boolean {
    const { context } = this;
    const atMidpoint = order.id === this.memory[order.side] || !context.switches['dark-ten-percent'];
    return atMidpoint ? super.isStale(order) : order.price !== context.pegLimit(order.side);
  }

  private isOpen(): boolean {
    const phase = this.context.view.phase('intraspread');
    return phase !== 'halted' && phase !== 'closed';
  }

  private rest(side: BookSide, clips: number, offset: DarkOffset): string {
    const { context } = this;
    const quantity = context.inLots(
      Math.min(context.stepVolume / 4, clips * context.stats.clip * context.random.between(0.5, 1.5)),
    );
    return this.place(
      side,
      quantity,
      context.pegLimit(side),
      'intraspread',
      offset === 10 ? AT_TENTH : AT_MIDPOINT,
      'dark',
    ).id;
  }
}
