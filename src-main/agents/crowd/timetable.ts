import { within, type Hours, type Time } from '../../../shared/market/time.ts';
import { NEVER } from './alarms.ts';

/** When one participant next acts: at its own turn, or sooner if something has woken it. */
export class Timetable {
  due: Time = NEVER;
  nextTurn: Time = NEVER;

  schedule(time: Time): void {
    this.due = this.nextTurn = time;
  }

  wake(time: Time, hours: Hours): void {
    if (time < this.due && within(time, hours)) this.due = time;
  }
}
