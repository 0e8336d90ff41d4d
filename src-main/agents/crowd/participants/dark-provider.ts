import type { BookSide, DarkOffset } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { isLive, Participant, type Cue } from '../participant.ts';

const REFILL_MS = 500;
const INVENTORY_CLIPS = 10;

/** The ids of its orders at the midpoint. */
type Memory = Record<BookSide, string | null>;

/**
 * Waits in IntraSpread for retail orders, always on both sides. Where the 10% offset exists it is at the midpoint only
 * now and then, or a member's 10% order would never have the best price.
 */
export class DarkProvider extends Participant<Memory> {
  readonly hours = { from: BELL.open - 1_000, to: BELL.close };
  protected readonly account = 'principal';
  protected memory: Memory = { bid: null, ask: null };

  override notice(cue: Cue, time: Time): void {
    if (cue === 'fill') this.wake(time + REFILL_MS);
  }

  protected pauseMs(time: Time): number {
    return this.flowPause(10_000, time, 30_000);
  }

  protected turn(): void {
    const { pit, memory } = this;
    if (!this.isOpen()) return;
    const side = pit.anySide();
    const atMidpoint = this.orders.find((order) => order.id === memory[side]);
    const wanted = (side === 'bid' ? -this.position : this.position) > INVENTORY_CLIPS * pit.character.clip;
    if (atMidpoint) this.cancel(atMidpoint);
    else if (pit.random.chance(wanted ? 0.9 : 0.4)) memory[side] = this.rest(side, 1, 50);
    this.react();
  }

  protected override react(): void {
    if (!this.isOpen()) return;
    for (const side of ['bid', 'ask'] as const) {
      if (this.orders.some((order) => order.side === side && isLive(order) && order.id !== this.memory[side])) continue;
      this.rest(side, 4, this.pit.switches['dark-ten-percent'] ? 10 : 50);
    }
  }

  private isOpen(): boolean {
    const phase = this.pit.view.phase('intraspread');
    return phase !== 'halted' && phase !== 'closed';
  }

  private rest(side: BookSide, clips: number, offset: DarkOffset): string {
    const { pit } = this;
    const quantity = pit.inLots(clips * pit.character.clip * pit.random.between(0.5, 1.5));
    return this.place(side, quantity, null, 'intraspread', { offset }, 'dark').id;
  }
}
