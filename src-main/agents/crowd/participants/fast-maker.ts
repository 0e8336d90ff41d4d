import type { Instructions } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { busyness } from '../day-plan.ts';
import { Participant, SESSION } from '../participant.ts';
import { shortOf } from '../prices.ts';

const POST_ONLY: Instructions = { postOnly: true };

/** Shows small orders at and behind the best prices, and moves them within a second. Most of a day's orders are these. */
export class FastMaker extends Participant<null> {
  readonly hours = SESSION;
  protected readonly account = 'principal';
  protected memory = null;

  protected pauseMs(time: Time): number {
    const { stats, spec } = this.context;
    return (spec.liquidity === 1 ? 228 : 800) / (stats.pace * Math.sqrt(busyness(time)));
  }

  protected turn(): void {
    const { context } = this;
    const { random, view } = context;
    this.prune(1);
    const side = context.anySide();
    const drawn = context.anyVenue();
    // Behind a speed bump, its cancel could come after the order had traded.
    const venue = drawn && context.delayTo(drawn) > 0 ? context.protectedVenue() : drawn;
    if (!venue) return;
    const wanted = context.priceBehind(side, Math.max(0, random.between(-1, 2.5)));
    const far = side === 'bid' ? view.nbbo.ask : view.nbbo.bid;
    const price = shortOf(side, wanted, far);
    if (price !== far && price !== view.best(venue, opposite(side)))
      this.place(side, context.anySize(0.4), price, venue, POST_ONLY);
  }
}
