import type { MarketEvent, Party, Trade } from '../../../shared/market/events.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import { Alarms, NEVER } from './alarms.ts';
import type { ConsensusMemory } from './consensus.ts';
import type { Participant, SavedParticipant, Trigger } from './participant.ts';
import { firstConsensus } from './participants/newswire.ts';
import { rosterOf } from './roster.ts';
import { SymbolContext, type DayContext } from './symbol-context.ts';
import { statsOf } from './symbol-stats.ts';
import type { Timetable } from './timetable.ts';

export interface SavedSymbolCrowd {
  readonly consensus: ConsensusMemory;
  readonly participants: readonly SavedParticipant[];
}

interface Seat {
  readonly participant: Participant;
  readonly timetable: Timetable;
  readonly alarm: number;
}

/** The participants of one symbol: whose turn it is, and who may hear what. */
export class SymbolCrowd {
  readonly symbol: string;
  private readonly context: SymbolContext;
  private readonly alarms = new Alarms();
  /** By the number of each one's alarm. */
  private readonly seats: readonly Seat[];
  private readonly watchers: readonly Seat[];

  constructor(day: DayContext, view: SymbolView, saved: SavedSymbolCrowd | undefined) {
    this.symbol = view.spec.name;
    const stats = statsOf(view.spec, day.plan.scale, day.activity);
    this.context = new SymbolContext(
      day,
      view,
      stats,
      saved ? { ...saved.consensus } : firstConsensus(day, view, stats),
    );
    this.seats = rosterOf(this.context).map((participant) => ({
      participant,
      timetable: participant.timetable,
      alarm: this.alarms.add(),
    }));
    this.watchers = this.seats.filter(({ participant }) => participant.notice !== undefined);
    for (const seat of this.seats) {
      const own = saved?.participants[seat.alarm];
      if (own) seat.participant.load(own);
      else seat.participant.start(day.start);
      this.setAlarm(seat);
    }
  }

  get due(): Time {
    return this.alarms.earliest;
  }

  act(now: Time): void {
    const { alarms } = this;
    const { consensus } = this.context;
    for (let alarm = alarms.nextDue(0, now); alarm >= 0; alarm = alarms.nextDue(alarm + 1, now)) {
      const { centre, spread } = consensus;
      const seat = this.seats[alarm];
      seat?.participant.act(now);
      alarms.set(alarm, seat?.timetable.due ?? NEVER);
      if (consensus.centre !== centre || consensus.spread !== spread) this.tell('move', now, null);
    }
  }

  /** An order's events reach its owner alone. Of a trade, the others learn what the tape shows. Returns whether anyone may have been woken. */
  hear(event: MarketEvent): boolean {
    switch (event.type) {
      case 'trade':
        this.hearTrade(event);
        return true;
      case 'cancelled':
      case 'expired':
        this.setLeft(event.id, event.left);
        break;
      case 'rejected':
        this.setLeft(event.id, 0);
        break;
      case 'amended':
      case 'repriced': {
        // A Smart Limit that steps back is still at its limit as far as its owner is concerned.
        const order = event.rule.startsWith('smart-limit') ? null : this.context.orders.get(event.id);
        order?.own.setPrice(order, event.type === 'amended' ? event.price : event.to);
        break;
      }
      case 'phase':
        this.context.hearPhase();
        if (this.context.view.halt)
          for (const seat of this.seats) {
            seat.participant.hearHalt(event.time);
            this.setAlarm(seat);
          }
        this.tell(event.type, event.time, event);
        return true;
      case 'quote':
      case 'imbalance':
        this.tell(event.type, event.time, event);
        return true;
      default:
    }
    return false;
  }

  /** An order of a firm that no longer trades goes to the last participant, the operator, who cancels it. */
  takeOver({ request, entered, limit, left, filled }: Standing): void {
    if (request.type === 'cross') return;
    const { id, side, venue, broker } = request;
    const owner = this.seatOf(broker) ?? this.seats.at(-1);
    owner?.participant.own.add({
      id,
      side: bookSideOf(side),
      venue,
      sent: entered,
      price: limit,
      left,
      filled,
      leaving: false,
    });
  }

  save(): SavedSymbolCrowd {
    return {
      consensus: { ...this.context.consensus.memory },
      participants: this.seats.map(({ participant }) => participant.save()),
    };
  }

  private hearTrade(trade: Trade): void {
    // The crowd's crosses are not among its orders, but have one party on both sides like anyone's.
    const bought = this.hearFill(trade.buyer, trade);
    if (bought === this.hearFill(trade.seller, trade)) return;
    this.context.consensus.hearBuying(bought ? -trade.quantity : trade.quantity);
    this.tell('move', trade.time, null);
  }

  /** Returns whether the party is one of the crowd. */
  private hearFill(party: Party, trade: Trade): boolean {
    const { id, broker, left } = party;
    // Alpha's odd-lot dealer has no order, but gets a report of each of its trades.
    const order = id === null ? null : this.context.orders.get(id);
    const owner = order?.own.owner;
    const seat =
      id === null ? this.seatOf(broker) : owner && this.seats.find(({ participant }) => participant === owner);
    if (!seat) return false;
    if (order) {
      order.filled += trade.quantity;
      order.own.setLeft(order, left);
    }
    seat.participant.hearFill(party, trade);
    this.setAlarm(seat);
    return true;
  }

  private seatOf(broker: number): Seat | undefined {
    return this.seats.find(({ participant }) => participant.broker === broker);
  }

  private setLeft(id: string, left: number): void {
    const order = this.context.orders.get(id);
    order?.own.setLeft(order, left);
  }

  private tell(trigger: Trigger, time: Time, event: MarketEvent | null): void {
    for (const seat of this.watchers) {
      const { due } = seat.timetable;
      seat.participant.notice?.(trigger, time, event);
      if (seat.timetable.due !== due) this.setAlarm(seat);
    }
  }

  private setAlarm({ alarm, timetable }: Seat): void {
    this.alarms.set(alarm, timetable.due);
  }
}
