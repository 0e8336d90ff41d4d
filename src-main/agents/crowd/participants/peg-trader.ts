import type { Time } from '../../../../shared/market/time.ts';
import type { OwnOrder } from '../own-orders.ts';
import { Participant, type Trigger } from '../participant.ts';

const LATENCY_MS = 1;

/** Leaves hidden orders at the midpoint, and withdraws them once someone has pushed the price past it. */
export abstract class PegTrader<Memory> extends Participant<Memory> {
  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'move' && this.orders.length > 0) this.wake(time + LATENCY_MS);
  }

  protected override react(): void {
    for (const order of this.orders) if (this.isStale(order)) this.own.cancel(order);
  }

  protected isStale({ side, price }: OwnOrder): boolean {
    return !this.context.isMidpointFair(side) || price !== this.context.pegLimit(side);
  }
}
