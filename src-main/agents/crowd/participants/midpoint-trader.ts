import type { Time } from '../../../../shared/market/time.ts';
import { PLAIN, SESSION } from '../participant.ts';
import { PegTrader } from './peg-trader.ts';

/** Hides clients' orders at the midpoint of the lit books that take them, where the next taker meets them first. */
export class MidpointTrader extends PegTrader<null> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(20_000, time, 40_000);
  }

  protected turn(): void {
    const { context } = this;
    const [side, venue] = [context.safeSide(), context.anyVenue()];
    this.own.cancelAll();
    if (venue && context.view.traits(venue).kinds.includes('mid-peg') && context.isMidpointFair(side))
      this.place(side, context.midpointSize(1.5, side), context.pegLimit(side), venue, PLAIN, 'mid-peg');
  }
}
