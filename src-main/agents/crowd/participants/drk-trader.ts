import type { BookSide } from '../../../../shared/market/orders.ts';
import { UNITS_PER_DOLLAR } from '../../../../shared/market/price.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, PLAIN, SESSION } from '../participant.ts';
import { PegTrader } from './peg-trader.ts';

/** Above this an order needs no price improvement, so it can reach the primary pegs (`drk.improvement`). */
const LARGE_LOTS = 50;
const LARGE_VALUE = 100_000 * UNITS_PER_DOLLAR;
const LEAST_LARGE_VALUE = 30_000 * UNITS_PER_DOLLAR;

/**
 * Works Alpha DRK for many clients: a peg that can reach the midpoint, with a primary peg facing it. The last client's
 * peg sometimes stays for another turn, and may then meet the next. Now and then it takes what others have left there.
 */
export class DrkTrader extends PegTrader<null> {
  readonly hours = SESSION;
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(15_000, time, 20_000);
  }

  protected turn(): void {
    const { context } = this;
    const { random } = context;
    if (!context.isTrading('alpha-drk') || context.arrivesAfter('alpha-drk', this.now, BELL.close)) return;
    const { lead } = context.consensus;
    this.prune(random.chance(context.switches.intraspread ? 0.08 : 0.15) ? 2 : 0);
    this.take(lead > 0 ? 'bid' : 'ask');
    const side = context.safeSide();
    const other = opposite(side);
    if (context.isMidpointFair(side))
      this.place(
        side,
        context.midpointSize(3, side),
        context.pegLimit(side),
        'alpha-drk',
        PLAIN,
        random.pick(['mid-peg', 'smart-peg']),
      );
    this.place(other, context.anySize(2), context.pegLimit(other), 'alpha-drk', PLAIN, 'primary-peg');
  }

  private take(side: BookSide): void {
    const { context } = this;
    const { boardLot } = context.view;
    const far = context.farTouch(side);
    if (far === null) return;
    const lotsOver = (value: number): number => Math.floor(value / (far * boardLot)) + 1;
    const large = boardLot * Math.min(lotsOver(LARGE_VALUE), Math.max(LARGE_LOTS + 1, lotsOver(LEAST_LARGE_VALUE)));
    if (large <= context.mostAtOnce(side)) this.place(side, large, far, 'alpha-drk', FAK);
  }
}
