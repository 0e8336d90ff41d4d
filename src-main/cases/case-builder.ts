import { isParentCommand, type Amend } from '../../shared/market/commands.ts';
import { bookSideOf, type BookSide } from '../../shared/market/orders.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { PartStanding, Standing } from '../../shared/market/standing.ts';
import type { Time } from '../../shared/market/time.ts';
import type { VenueRow } from '../../shared/market/venue-table.ts';
import { BELL, longestDelay, traitsOf, type Venue } from '../../shared/market/venues.ts';
import type { Subject } from '../explain/subject.ts';
import { BOTH_SIDES } from '../market/sides.ts';
import { holdingActions } from './delayed-opening.ts';
import { inOrder, type TimedAction } from './draft.ts';
import type { OrderTrace, SentCommand } from './key-steps.ts';
import type { MarketState, OtherOrder } from './market-states.ts';
import { priceCrosses } from './price-crosses.ts';
import { splitDisplay, standInsFor, type StandIn } from './stand-ins.ts';

/** One way to place the stand-ins. None suits every case, so several are tried and checked. */
export interface Placement {
  /** `late`: just before they are needed. `original`: when they really joined their queues. */
  readonly timing: 'late' | 'original';
  /** Whether an order needed at several key steps stays in the book between them. */
  readonly stay: boolean;
  readonly splitDisplays: boolean;
  readonly wholeBooks: boolean;
}

/** A stand-in that has been sent, with the cancel that takes it out after its last use. */
interface SentStandIn {
  readonly id: string;
  cancel: TimedAction;
}

/** When stand-ins are sent, and their rank within that millisecond. */
interface SendTime {
  readonly time: Time;
  readonly slot: number;
}

const MOST_AMENDMENTS = 30;

/** Turns market states into a case's actions. A stand-in works only while its real order did, so it crosses nothing new. */
export class CaseBuilder {
  private readonly subject: Subject;
  private readonly setup: MarketSetup;
  private readonly placement: Placement;
  private readonly actions: TimedAction[] = [];
  private readonly sentStandIns = new Map<string, SentStandIn>();
  private readonly ids = new Set<string>();
  private readonly forced: Record<BookSide, boolean | null> = { bid: null, ask: null };
  private start: Time = 0;

  constructor(subject: Subject, setup: MarketSetup, placement: Placement) {
    this.subject = subject;
    this.setup = setup;
    this.placement = placement;
    this.ids.add(subject.request.id);
  }

  actionsFor(states: readonly MarketState[], { commands, opening }: OrderTrace): TimedAction[] {
    const [first, last, spec] = [states[0], states.at(-1), this.setup.symbols[0]];
    if (!first || !last || !spec) return [];
    this.start = this.readyBy(
      first,
      this.standInsOf(first).map(({ standIn }) => standIn.part),
    );
    for (const state of states) this.addState(state, state === first);
    const { step } = last.keyStep;
    for (const venue of first.halted)
      this.send(first.keyStep.step.time, [first.keyStep.step.index - 0.2], {
        type: 'halt',
        symbol: this.symbol,
        venue,
      });
    for (const sent of this.ownCommands(commands, states)) {
      if (sent.step.index >= first.keyStep.step.index && sent.step.index <= step.index)
        this.send(sent.step.time, [sent.step.index], sent.command);
    }
    const cancels = [...this.sentStandIns.values()]
      .map((sent) => sent.cancel)
      .filter((action) => (action.rank[0] ?? 0) < step.index);
    const idFor = (name: string): string => this.unusedId(name);
    const holding = opening ? holdingActions(opening, spec, idFor) : [];
    const actions = inOrder([...this.actions, ...cancels, ...holding.filter(({ time }) => time <= step.time)]);
    const options = { start: actions[0]?.time ?? this.start, early: this.placement.timing === 'original', idFor };
    return inOrder([...actions, ...priceCrosses(this.subject.request, this.setup, states, options)]);
  }

  private get symbol(): string {
    return this.subject.request.symbol;
  }

  private send(time: Time, rank: readonly number[], command: SentCommand['command'], group?: string): void {
    this.actions.push({ do: 'send', time, rank, command, group });
  }

  private unusedId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id); count++) id = `${wanted.slice(0, 56)}-${count}`;
    this.ids.add(id);
    return id;
  }

  private delayOf(venue: Venue): number {
    return longestDelay(venue, this.setup);
  }

  private hasRandomDelay(venue: Venue): boolean {
    return this.traitsOf(venue).delay?.rule === 'delay.random';
  }

  private traitsOf(venue: Venue): VenueRow {
    return traitsOf(venue, this.setup.rules.switches);
  }

  /** Where the close has periods, a stand-in must come in the same one as its order, or be treated otherwise. */
  private lastEntryOf({ entered }: Standing, { venue, place }: PartStanding): Time {
    const { moc } = this.traitsOf(venue);
    const ends = moc ? [...(place === 'moc' ? [moc.freeze] : []), BELL.close] : [];
    return (ends.find((end) => entered < end) ?? Infinity) - 1;
  }

  /** When stand-ins must be sent to be booked before the key step. A venue may close before its closing auction. */
  private readyBy({ keyStep }: MarketState, parts: readonly PartStanding[]): Time {
    const { time, input } = keyStep.step;
    const lead = Math.max(input || keyStep.kind === 'end' ? 0 : 1, ...parts.map((part) => this.delayOf(part.venue)));
    const lastEntries = parts
      .map(({ venue }) => this.traitsOf(venue))
      .flatMap(({ hours, closingAuction }) => ((closingAuction ?? 0) > hours.to ? hours.to - 1 : []));
    return Math.min(time - lead, ...lastEntries);
  }

  private standInsOf(state: MarketState): { other: OtherOrder; standIn: StandIn }[] {
    const { timing, splitDisplays, wholeBooks } = this.placement;
    return state.others
      .filter((other) => other.essential || wholeBooks)
      .flatMap((other) =>
        standInsFor(other.standing, timing === 'original')
          .flatMap((standIn) => (splitDisplays ? splitDisplay(other.standing, standIn) : standIn))
          .map((standIn) => ({ other, standIn })),
      )
      .sort((a, b) => a.standIn.part.stamp - b.standIn.part.stamp);
  }

  private addState(state: MarketState, first: boolean): void {
    const { time, index } = state.keyStep.step;
    const standIns = this.standInsOf(state);
    const ready = this.readyBy(
      state,
      standIns.map(({ standIn }) => standIn.part),
    );
    const sendTime: SendTime = { time: ready, slot: ready === time ? index - 0.5 : -1 };
    const idsInCase = new Map<string, string>();
    for (const [place, { other, standIn }] of standIns.entries()) {
      const { part, request } = standIn;
      const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
      const ahead = isAhead(state, side, part);
      const key = `${request.id} ${part.stamp} ${this.placement.stay || ahead ? '' : index}`;
      const known = this.sentStandIns.get(key);
      const id = known?.id ?? this.unusedId(request.id);
      // Quotes go in best first and come out best last, so that the NBBO passes through no false prices.
      const depth =
        part.shown > 0 && part.price !== null ? part.price * (side === 'bid' ? -1 : 1) : Number.MAX_SAFE_INTEGER;
      if (known)
        this.actions.push({ do: 'resize', id, left: request.quantity, time: ready, rank: [sendTime.slot], group: id });
      else {
        const own =
          !first && (ahead || this.placement.timing === 'original') ? { time: this.start, slot: -1 } : sendTime;
        // Random delays could swap two orders of one queue, so each is sent a whole delay before the next.
        const behind = this.hasRandomDelay(part.venue)
          ? standIns.slice(place + 1).filter((later) => sameQueue(later.standIn.part, part)).length
          : 0;
        const closedToOrders = part.venue === state.delayed && !this.setup.rules.switches['live-opening'];
        const sendAt =
          Math.min(own.time, closedToOrders ? BELL.open - 1 : this.lastEntryOf(other.standing, part)) -
          behind * this.delayOf(part.venue);
        // Never before the real order joined its queue.
        const joined = Math.min((other.since?.time ?? 0) - this.delayOf(part.venue), ready);
        const slot = Math.min(other.since?.index ?? 0, index - 0.5) - 0.1;
        if (joined > sendAt || (joined === sendAt && own.slot < 0))
          this.send(joined, [slot, 0, part.stamp], { ...request, id }, id);
        else
          this.send(
            sendAt,
            [own.slot, this.placement.timing === 'original' ? 0 : depth, part.stamp],
            { ...request, id },
            id,
          );
      }
      // A cancel for a book with a fixed delay is sent early, to arrive just after the key step.
      const cancelAt = this.hasRandomDelay(part.venue) ? time : time - Math.max(0, this.delayOf(part.venue) - 1);
      this.sentStandIns.set(key, {
        id,
        cancel: { do: 'cancel', id, time: cancelAt, rank: [index + 0.5, -depth], group: id },
      });
      if (!idsInCase.has(request.id)) idsInCase.set(request.id, id);
    }
    this.forceSignals(state, sendTime);
    for (const cause of state.keyStep.causes) this.addCause(state, cause, idsInCase);
    this.actions.push({ do: 'wait', time, rank: [index] });
  }

  private addCause(
    { keyStep, others }: MarketState,
    { step, command, note }: SentCommand,
    idsInCase: ReadonlyMap<string, string>,
  ): void {
    if (!('id' in command) || isParentCommand(command)) return;
    const at = { time: step.time, rank: [step.index] };
    const standing = others.find((other) => other.standing.request.id === command.id)?.standing;
    if (command.type === 'order' || command.type === 'cross') {
      const id = this.unusedId(command.id);
      // Of a routed order, only the part that was still on its way belongs to this key step.
      const part = command.venue === 'smart' ? standing?.parts.find((each) => each.place === 'transit') : undefined;
      const sent = part
        ? {
            ...command,
            venue: part.venue,
            quantity: part.quantity,
            instructions: { ...command.instructions, post: undefined },
          }
        : command;
      this.actions.push({ do: 'send', command: { ...sent, id }, note, ...at, group: id });
      this.sentStandIns.set(id, {
        id,
        cancel: { do: 'cancel', id, time: keyStep.step.time, rank: [keyStep.step.index + 0.4], group: id },
      });
      return;
    }
    const id = idsInCase.get(command.id);
    if (id === undefined || !standing) return;
    if (command.type === 'cancel') this.actions.push({ do: 'cancel', id, ...at, group: id });
    else
      this.actions.push({
        do: 'resize',
        id,
        left: command.quantity === undefined ? standing.left : Math.max(1, command.quantity - standing.filled),
        amend: command,
        ...at,
        group: id,
      });
  }

  /** The signal depends on books that the case leaves out, so it is set by hand where it can matter. */
  private forceSignals({ keyStep, signals, others }: MarketState, { time: ready, slot }: SendTime): void {
    const { request } = this.subject;
    const pegs = others.some(({ standing, essential }) => essential && standing.request.kind === 'smart-peg');
    if (request.kind !== 'smart-limit' && request.kind !== 'smart-peg' && !pegs && this.forced.bid === null) return;
    const { time, index, input } = keyStep.step;
    const force = (side: BookSide, on: boolean, at: Time, rank: number): void => {
      if (this.forced[side] !== on)
        this.send(at, [rank], { type: 'signal', symbol: this.symbol, side, mode: on ? 'on' : 'off' });
      this.forced[side] = on;
    };
    for (const side of BOTH_SIDES) {
      if (this.forced[side] === null) force(side, false, Math.min(ready, time - 1), -2);
      force(
        side,
        signals[side],
        input ? time : Math.max(ready, time - 1),
        input ? index - 0.3 : Math.max(slot, index - 0.3),
      );
      force(side, keyStep.signalsAfter[side], time, index + 0.2);
    }
  }

  /** Of a long run of amendments, only those just before a key step shape it. */
  private ownCommands(commands: readonly SentCommand[], states: readonly MarketState[]): readonly SentCommand[] {
    const amendments = commands.filter(({ command }) => command.type === 'amend');
    if (amendments.length <= MOST_AMENDMENTS) return commands;
    const kept = new Set(
      states.flatMap(({ keyStep }) => amendments.filter(({ step }) => step.index <= keyStep.step.index).slice(-2)),
    );
    let soFar: Partial<Amend> = {};
    return commands.flatMap((sent) => {
      if (sent.command.type !== 'amend') return [sent];
      const command = { ...soFar, ...sent.command };
      soFar = command;
      return kept.has(sent) ? [{ ...sent, command }] : [];
    });
  }
}

function sameQueue(a: PartStanding, b: PartStanding): boolean {
  return a.venue === b.venue && a.place === b.place && a.price === b.price;
}

/** An order that the subject queues behind must be in the book first. */
function isAhead({ own }: MarketState, side: BookSide, part: PartStanding): boolean {
  if (own?.request.type !== 'order' || bookSideOf(own.request.side) !== side) return false;
  return own.parts.some((each) => each.venue === part.venue && each.price === part.price && each.stamp > part.stamp);
}
