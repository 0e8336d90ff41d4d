import { averagePrice } from '../../../shared/accounts/money.ts';
import type { Exercise } from '../../../shared/exercises/exercise.ts';
import type { ExerciseState } from '../../../shared/protocol/exercises.ts';
import { isOwnParty } from '../../day/ids.ts';
import type { Session } from '../../day/session.ts';
import { Allocation } from './allocation.ts';

/** How far each assignment has got at the instant that one session shows, from its committed events. */
export class Progress {
  private readonly exercise: Exercise;
  private readonly session: Session;
  private allocation: Allocation;
  private read = 0;

  constructor(exercise: Exercise, session: Session) {
    this.exercise = exercise;
    this.session = session;
    this.allocation = new Allocation(exercise);
  }

  get shown(): Pick<ExerciseState, 'assignments' | 'house' | 'strays'> {
    const { instant } = this.session.shown;
    const allocation = this.readTo(this.session.store.lastEvent(instant));
    const arrived = this.exercise.assignments.filter(({ time }) => time <= instant.time);
    const assignments = arrived.map((assignment) => {
      const fills = allocation.fills.filter(({ owner, offer }) => owner === assignment || offer === assignment);
      const average = averagePrice(fills.map(({ shares, fill }) => ({ quantity: shares, price: fill.price })));
      return { assignment, filled: allocation.filled(assignment), average };
    });
    const strays = allocation.fills.reduce((sum, { owner, shares }) => sum + (owner === 'nobody' ? shares : 0), 0);
    return { assignments, house: allocation.house, strays };
  }

  private readTo(last: number): Allocation {
    const { store } = this.session;
    if (last < this.read) [this.allocation, this.read] = [new Allocation(this.exercise), 0];
    for (const { orderId, event } of last > this.read ? store.eventsBetween(this.read, last) : []) {
      // A trade between two of the member's orders is stored for each.
      if (event.type !== 'trade' || orderId === event.buyer.id || !isOwnParty(store, event.buyer))
        this.allocation.hear(event);
    }
    this.read = last;
    return this.allocation;
  }
}
