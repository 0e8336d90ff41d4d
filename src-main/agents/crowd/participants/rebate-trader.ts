import type { Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { Participant, SESSION } from '../participant.ts';

const DIRECTED: Instructions = { opr: 'dao' };
/** How far the value must have run through the far quote for it to want that price, in spreads. */
const LEAST_LEAD = 0.7;

/** Wants the far quote's price without its taking fee. Its directed order locks the market for a moment. */
export class RebateTrader extends Participant<null> {
  readonly hours = SESSION;
  protected readonly account = 'principal';
  protected override readonly sellsShort = true;
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(40_000, time);
  }

  protected turn(): void {
    const { context, now } = this;
    const { lead } = context.consensus;
    const side = lead > 0 ? 'bid' : 'ask';
    const [far, venue] = [context.farTouch(side), context.anyVenue()];
    this.own.cancelAll();
    if (Math.abs(lead) < LEAST_LEAD || far === null || !venue || context.delayTo(venue) > 0) return;
    const [there] = context.view.depth(venue, opposite(side), 'board', 1);
    const inTheWay = there?.price === far ? there.size : 0;
    if (inTheWay > context.mostAtOnce(side)) return;
    this.place(side, inTheWay + context.anySize(1), far, venue, DIRECTED);
    this.wake(now + context.random.integer(50, 1_500));
  }

  protected override react(): void {
    this.own.cancelAll();
  }
}
