import type { Time } from '../../../../shared/market/time.ts';
import { NEVER } from '../alarms.ts';
import { Participant, SESSION } from '../participant.ts';

/** Market operations: ends a delayed opening that nobody else has, and halts and resumes trading on a halt day. */
export class Operator extends Participant<null> {
  readonly hours = SESSION;
  protected readonly account = 'principal';
  protected override readonly worksInHalt = true;
  protected memory = null;

  override start(time: Time): void {
    this.schedule(Math.max(time + 1, this.context.day.plan.forceOpenAt));
  }

  protected pauseMs(): number {
    return NEVER;
  }

  protected turn(): void {
    const { now } = this;
    const { view, day, spec } = this.context;
    const symbol = spec.name;
    this.own.cancelAll();
    if (view.venues().some(({ phase }) => phase === 'delayed')) day.send({ type: 'force-open', symbol });

    const { halt } = day.plan;
    if (!halt || (halt.symbol ?? symbol) !== symbol) return;
    const { venue } = halt;
    // The member may have halted or resumed it first.
    const isHalted = venue === 'all' ? view.halt !== null : view.halt === null && view.phase(venue) === 'halted';
    if (now < halt.from) this.schedule(halt.from);
    else if (now < halt.to) {
      if (venue === 'all' ? !isHalted : this.context.isTrading(venue)) day.send({ type: 'halt', symbol, venue });
      this.schedule(halt.to);
    } else if (now === halt.to && isHalted) day.send({ type: 'resume', symbol, venue });
  }
}
