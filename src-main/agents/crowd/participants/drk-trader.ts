import type { BookSide } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { FAK, Participant, PLAIN, SESSION } from '../participant.ts';

/** Above this an order needs no price improvement, so it can reach the primary pegs (`drk.improvement`). */
const LARGE_LOTS = 50;

/**
 * Works Alpha DRK. Pegs that can reach the midpoint would trade with each other, so it has one at a time, on either
 * side, with a primary peg facing it. Now and then it takes what others have left there.
 */
export class DrkTrader extends Participant<null> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(20_000, time, 30_000);
  }

  protected turn(): void {
    const { pit } = this;
    const { random } = pit;
    if (!pit.isTrading('alpha-drk') || pit.arrivesAfter('alpha-drk', this.now, BELL.close)) return;
    this.cancelAll();
    const side = pit.anySide();
    if (random.chance(0.25)) this.takeLarge(side);
    this.place(side, pit.anySize(3), null, 'alpha-drk', PLAIN, random.pick(['mid-peg', 'smart-peg']));
    this.place(side === 'bid' ? 'ask' : 'bid', pit.anySize(2), null, 'alpha-drk', PLAIN, 'primary-peg');
  }

  private takeLarge(side: BookSide): void {
    const { pit } = this;
    const far = pit.farTouch(side);
    const lots = LARGE_LOTS + pit.random.integer(1, 30);
    if (far !== null) this.place(side, lots * pit.view.boardLot, far, 'alpha-drk', FAK);
  }
}
