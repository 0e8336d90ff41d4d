import type { MarketEvent, Party, Trade } from '../../../shared/market/events.ts';
import { bookSideOf } from '../../../shared/market/orders.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { SymbolView } from '../../market/symbol-view.ts';
import type { ConsensusMemory } from './consensus.ts';
import { NEVER, type Alarm, type Cue, type OwnOrder, type Participant, type SavedParticipant } from './participant.ts';
import { firstConsensus } from './participants/news.ts';
import { Pit, type Day } from './pit.ts';
import { Random } from './random.ts';
import { rosterOf } from './roster.ts';

/** The move of the consensus, in strides, that is worth a look from those who watch it. */
const NOTICEABLE = 0.3;

export interface SavedSymbolCrowd {
  readonly random: readonly number[];
  readonly consensus: ConsensusMemory;
  readonly noticed: number;
  readonly participants: readonly SavedParticipant[];
}

/** The participants of one symbol: whose turn it is, and who may hear what. */
export class SymbolCrowd {
  due: Time = NEVER;
  private readonly pit: Pit;
  private readonly participants: readonly Participant[];
  private readonly alarms: readonly Alarm[];
  private readonly watchers: readonly Participant[];
  private readonly owners = new Map<string, { readonly order: OwnOrder; readonly owner: Participant }>();
  /** The consensus when the watchers were last told that it had moved. */
  private noticed: number;

  constructor(day: Day, view: SymbolView, saved: SavedSymbolCrowd | undefined) {
    const random = saved ? new Random(saved.random) : Random.named(day.setup.seed, view.spec.name);
    const consensus = saved ? { ...saved.consensus } : firstConsensus(day, view, random);
    this.pit = new Pit(day, view, random, consensus);
    this.noticed = saved?.noticed ?? this.pit.consensus.price;
    this.participants = rosterOf(this.pit, (order, owner) => this.owners.set(order.id, { order, owner }));
    this.alarms = this.participants.map((participant) => participant.alarm);
    this.watchers = this.participants.filter((participant) => participant.notice !== undefined);
    for (const [index, participant] of this.participants.entries()) {
      const own = saved?.participants[index];
      if (own) participant.load(own);
      else participant.start(day.start);
    }
    this.findDue();
  }

  act(now: Time): void {
    const { alarms } = this;
    for (let index = 0; index < alarms.length; index++) {
      if ((alarms[index]?.due ?? NEVER) > now) continue;
      this.participants[index]?.act(now);
      this.noticeMove(now);
    }
    this.findDue();
  }

  /** An order's events reach its owner alone. Of a trade, the others learn what the tape shows. */
  hear(event: MarketEvent): void {
    switch (event.type) {
      case 'trade':
        this.hearTrade(event);
        break;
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
        const own = event.rule.startsWith('smart-limit') ? undefined : this.owners.get(event.id);
        if (own) own.order.price = event.type === 'amended' ? event.price : event.to;
        break;
      }
      case 'quote':
      case 'phase':
        this.tell(event.type, event.time, event);
        break;
      default:
    }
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
      random: this.pit.random.state,
      consensus: { ...this.pit.consensus.memory },
      noticed: this.noticed,
      participants: this.participants.map((participant) => participant.save()),
    };
  }

  private hearTrade(trade: Trade): void {
    this.hearFill(trade.buyer, trade);
    this.hearFill(trade.seller, trade);
    // A cross was agreed elsewhere, and says nothing of supply and demand here.
    if (!trade.setsLastSale || trade.mark === 'cross') return;
    this.pit.consensus.hearTrade(trade.price, trade.quantity);
    this.noticeMove(trade.time);
  }

  private hearFill(party: Party, { quantity, time }: Trade): void {
    const { id, broker, left } = party;
    // Alpha's odd-lot dealer has no order, but gets a report of each of its trades.
    const own = id === null ? undefined : this.owners.get(id);
    const owner = id === null ? this.participants.find((each) => each.broker === broker) : own?.owner;
    if (!owner) return;
    if (own) {
      own.order.filled += quantity;
      this.setLeft(own.order.id, left);
    }
    owner.hearFill(party, quantity, time);
    this.due = Math.min(this.due, owner.alarm.due);
  }

  private setLeft(id: string, left: number): void {
    const own = this.owners.get(id);
    if (!own) return;
    own.order.left = left;
    if (left === 0) this.owners.delete(id);
  }

  private noticeMove(time: Time): void {
    const { price, stride } = this.pit.consensus;
    if (Math.abs(price - this.noticed) < NOTICEABLE * stride) return;
    this.noticed = price;
    this.tell('move', time, null);
  }

  private tell(cue: Cue, time: Time, event: MarketEvent | null): void {
    for (const watcher of this.watchers) watcher.notice?.(cue, time, event);
    this.findDue();
  }

  private findDue(): void {
    let due = NEVER;
    for (const alarm of this.alarms) if (alarm.due < due) due = alarm.due;
    this.due = due;
  }
}
