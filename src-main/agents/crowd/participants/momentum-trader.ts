import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, Participant, SESSION } from '../participant.ts';
import { behind } from '../prices.ts';

/** A move from its moving average, in steps, that counts as a trend. */
const TREND = 1.2;
const MOST_CLIPS = 40;
const MOST_STOPS = 4;

/** Buys what has been rising and sells what has been falling, guards some of it with stops, and unwinds in a lull. */
export class MomentumTrader extends Participant<{ average: number | null }> {
  readonly hours = SESSION;
  protected readonly account = 'principal';
  protected override readonly sellsShort = true;
  protected memory: { average: number | null } = { average: null };

  protected pauseMs(time: Time): number {
    return this.flowPause(40_000, time);
  }

  protected turn(): void {
    const { context, memory, position } = this;
    const { view, consensus, stats, spec } = context;
    memory.average = Math.round(0.88 * (memory.average ?? view.last) + 0.12 * view.last);
    this.prune(MOST_STOPS, 10 * MINUTE_MS);
    const trend = (view.last - memory.average) / consensus.step;
    const trending = Math.abs(trend) >= TREND;
    if (!context.isTrading(spec.listing) || (!trending && Math.abs(position) < 5 * stats.clip)) return;

    const side = (trending ? trend > 0 : position < 0) ? 'bid' : 'ask';
    const far = context.farTouch(side);
    if (far === null || (side === 'bid' ? position : -position) > MOST_CLIPS * stats.clip) return;
    const { filled } = this.place(side, context.anySize(1.2, side), far, 'smart', FAK);
    if (filled === 0 || !trending || !context.random.chance(0.2) || this.isLate()) return;
    const stop = context.priceBehind(side, 4);
    const exit = opposite(side);
    this.place(exit, filled, behind(exit, stop, -2 * consensus.step), spec.listing, { stop });
  }

  private isLate(): boolean {
    return this.now > this.hours.to - 2 * MINUTE_MS;
  }
}
