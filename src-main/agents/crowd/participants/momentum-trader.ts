import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, Participant, SESSION } from '../participant.ts';
import { behind } from '../prices.ts';

/** A move from its moving average, in strides, that counts as a trend. */
const TREND = 1.2;
const MOST_CLIPS = 40;
const MOST_STOPS = 4;

/** Buys what has been rising and sells what has been falling, guards some of it with stops, and unwinds in a lull. */
export class MomentumTrader extends Participant<{ average: number | null }> {
  readonly hours = SESSION;
  protected readonly account = 'principal';
  protected memory: { average: number | null } = { average: null };

  protected pauseMs(time: Time): number {
    return this.flowPause(10_000, time);
  }

  protected turn(): void {
    const { pit, memory, position } = this;
    const { view, consensus, character, spec } = pit;
    memory.average = Math.round(0.88 * (memory.average ?? view.last) + 0.12 * view.last);
    this.prune(MOST_STOPS, 10 * MINUTE_MS);
    const trend = (view.last - memory.average) / consensus.stride;
    const trending = Math.abs(trend) >= TREND;
    if (!pit.isTrading(spec.listing) || (!trending && Math.abs(position) < 5 * character.clip)) return;

    const side = (trending ? trend > 0 : position < 0) ? 'bid' : 'ask';
    const far = pit.farTouch(side);
    if (far === null || (side === 'bid' ? position : -position) > MOST_CLIPS * character.clip) return;
    const { filled } = this.place(
      side,
      pit.anySize(1.2),
      behind(side, far, trending ? -consensus.stride : 0),
      'smart',
      FAK,
    );
    if (filled === 0 || !trending || !pit.random.chance(0.2) || this.isLate()) return;
    const stop = pit.priceBehind(side, 5);
    const exit = opposite(side);
    this.place(exit, filled, behind(exit, stop, -2 * consensus.stride), spec.listing, { stop });
  }

  private isLate(): boolean {
    return this.now > this.hours.to - 2 * MINUTE_MS;
  }
}
