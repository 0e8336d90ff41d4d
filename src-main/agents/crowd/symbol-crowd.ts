import type { MarketEvent, Party, Trade } from '../../../shared/market/events.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import type { Time } from '../../../shared/market/time.ts';
import { OrderTable, type Keyed } from '../../market/orders/order-table.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import { Alarms, NEVER } from './alarms.ts';
import type { ConsensusMemory } from './consensus.ts';
import type { OwnOrder, Participant, SavedParticipant, Trigger } from './participant.ts';
import { firstConsensus } from './participants/newswire.ts';
import { rosterOf } from './roster.ts';
import { SymbolContext, type DayContext } from './symbol-context.ts';
import { statsOf } from './symbol-stats.ts';

export interface SavedSymbolCrowd {
  readonly consensus: ConsensusMemory;
  readonly participants: readonly SavedParticipant[];
}

interface Owned extends Keyed<Owned> {
  readonly order: OwnOrder;
  readonly owner: Participant;
}

/** The participants of one symbol: whose turn it is, and who may hear what. */
export class SymbolCrowd {
  private readonly context: SymbolContext;
  private readonly participants: readonly Participant[];
  /** One for each participant. */
  private readonly alarms = new Alarms();
  private readonly watchers: readonly Participant[];
  private readonly owners = new OrderTable<Owned>();

  constructor(day: DayContext, view: SymbolView, saved: SavedSymbolCrowd | undefined) {
    const stats = statsOf(view.spec, day.plan.scale, day.activity);
    this.context = new SymbolContext(
      day,
      view,
      stats,
      saved ? { ...saved.consensus } : firstConsensus(day, view, stats),
    );
    this.participants = rosterOf(this.context, (order, owner) =>
      this.owners.add({ id: order.id, key: 0, nextByKey: null, order, owner }),
    );
    this.watchers = this.participants.filter((participant) => participant.notice !== undefined);
    for (const [index, participant] of this.participants.entries()) {
      const own = saved?.participants[index];
      if (own) participant.load(own);
      else participant.start(day.start);
      this.alarms.set(this.alarms.add(), participant.due);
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
      const participant = this.participants[alarm];
      participant?.act(now);
      alarms.set(alarm, participant?.due ?? NEVER);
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
        this.setLeft(this.owners.get(event.id), event.left);
        break;
      case 'rejected':
        this.setLeft(this.owners.get(event.id), 0);
        break;
      case 'amended':
      case 'repriced': {
        // A Smart Limit that steps back is still at its limit as far as its owner is concerned.
        const own = event.rule.startsWith('smart-limit') ? null : this.owners.get(event.id);
        if (!own) break;
        own.order.price = event.type === 'amended' ? event.price : event.to;
        own.owner.hearChange(own.order);
        break;
      }
      case 'phase':
        this.context.hearPhase();
        if (this.context.view.halt)
          for (const participant of this.participants) {
            participant.hearHalt(event.time);
            this.setAlarm(participant);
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
    const owner = this.participants.find((each) => each.broker === broker) ?? this.participants.at(-1);
    owner?.own({ id, side: bookSideOf(side), venue, sent: entered, price: limit, left, filled, leaving: false });
  }

  save(): SavedSymbolCrowd {
    return {
      consensus: { ...this.context.consensus.memory },
      participants: this.participants.map((participant) => participant.save()),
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
    const own = id === null ? null : this.owners.get(id);
    const owner = id === null ? this.participants.find((each) => each.broker === broker) : own?.owner;
    if (!owner) return false;
    if (own) {
      own.order.filled += trade.quantity;
      this.setLeft(own, left);
    }
    owner.hearFill(party, trade);
    this.setAlarm(owner);
    return true;
  }

  private setLeft(own: Owned | null, left: number): void {
    if (!own) return;
    own.order.left = left;
    own.owner.hearChange(own.order);
    if (left === 0) this.owners.delete(own);
  }

  private tell(trigger: Trigger, time: Time, event: MarketEvent | null): void {
    for (const watcher of this.watchers) {
      const { due } = watcher;
      watcher.notice?.(trigger, time, event);
      if (watcher.due !== due) this.setAlarm(watcher);
    }
  }

  private setAlarm(participant: Participant): void {
    this.alarms.set(this.participants.indexOf(participant), participant.due);
  }
}
