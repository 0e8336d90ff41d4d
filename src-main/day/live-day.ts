import type { Command, OutsideSender } from '../../shared/market/commands.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import type { ParentBook } from '../../shared/parents/book.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Agent, AgentKind } from '../agents/agent.ts';
import { Algorithms, ALGORITHMS_AGENT } from '../agents/algorithms/algorithms.ts';
import { CARRIED_ORDERS, carriedOrdersKind } from '../agents/carried-orders.ts';
import { CROWD, crowdKind, type CrowdOptions } from '../agents/crowd/crowd.ts';
import { resumeAgents } from '../agents/resume.ts';
import { Sequencer } from '../agents/sequencer.ts';
import type { Market } from '../market/market.ts';
import type { DayStore } from '../store/day-store.ts';
import type { InputLog } from '../store/input-log.ts';
import { refuseCrowdId } from './ids.ts';
import { Ledger } from './ledger.ts';
import { LimitCheck } from './limit-check.ts';
import { Playback } from './playback.ts';
import type { Tape } from './tape.ts';

/** A seek replays at most this many inputs. More symbols make a checkpoint dearer, so they space them out. */
const CHECKPOINT_INPUTS = 50_000;
const CHECKPOINT_INPUTS_A_SYMBOL = 200;
/** This many of the member's events make a stretch slow to seek in and large, so it is halved and packed thoroughly. */
const BUSY_EVENTS = 1_000;
const MOST_UNSAVED_EVENTS = 2_000;

export const CROWD_FACT = 'crowd';
export type CrowdTerms = Pick<CrowdOptions, 'activity' | 'start' | 'announcements'>;

export interface DayListener {
  /** Everyone's events, unmasked. */
  events?(events: readonly MarketEvent[]): void;
  /** Only the member's. */
  own?(events: readonly MarketEvent[]): void;
  /** After a turn of an agent other than the crowd and the algorithms. */
  acted?(name: string): void;
}

/** The agents that any day has by what its file says, in the order in which they act. */
function agentsOf(store: DayStore): AgentKind[] {
  const { kind, member, carried, setup } = store.day;
  const terms = store.fact(CROWD_FACT) as CrowdTerms | null;
  const overnight = carried ? [carriedOrdersKind(carried.orders, setup)] : [];
  return kind === null ? overnight : [...overnight, crowdKind({ kind, memberBroker: member, ...terms })];
}

function onlyHearing(agent: Agent): Agent {
  return { nextDue: Infinity, act: () => undefined, hear: agent.hear.bind(agent), save: agent.save.bind(agent) };
}

/** The market, the agents and the file of one day, with no wall clock. It goes on from where its file ends. */
export class LiveDay {
  readonly store: DayStore;
  readonly market: Market;
  readonly tape: Tape;
  readonly parents: ParentBook;
  readonly ledger: Ledger;
  readonly limitCheck: LimitCheck;
  listener: DayListener = {};
  private readonly algorithms: Algorithms;
  private readonly sequencer: Sequencer;
  private readonly log: InputLog;
  private readonly quietInputs: number;
  private checkpointInputs: number;
  /** The member's last event before the stretch since the last checkpoint. */
  private stretchAfter: number;
  private checkpointOwed: boolean;

  /**
   * `extra` are agents that the file does not name, such as a lesson's script. A day that is only `copied` from a
   * record works no parent order, since their children are among its inputs.
   */
  constructor(store: DayStore, extra: readonly AgentKind[] = [], { copied = false } = {}) {
    this.store = store;
    this.log = store.inputLog();
    this.ledger = new Ledger(store);
    this.quietInputs = Math.max(CHECKPOINT_INPUTS, CHECKPOINT_INPUTS_A_SYMBOL * store.day.setup.symbols.length);
    this.checkpointInputs = this.quietInputs;
    this.stretchAfter = store.lastEvent();
    const { end } = store;
    const playback = new Playback(store, end).runTo(end);
    const { market, checkpoint, origin } = playback;
    this.market = market;
    this.tape = playback.tape;
    this.limitCheck = new LimitCheck(store, this.ledger, market);
    const agents = resumeAgents(market, [...agentsOf(store), ...extra], {
      checkpoint,
      saved: checkpoint ? (store.sessionAt(checkpoint.position) as Record<string, unknown>) : {},
      inputs: [...store.inputs(origin.position, end.position)],
    });
    this.parents = playback.parents;
    const algorithms = new Algorithms(market, this.parents, (id) => this.ledger.symbolOfOrder(id) !== null);
    this.algorithms = algorithms;
    const desk = [ALGORITHMS_AGENT, copied ? onlyHearing(algorithms) : algorithms] as const;
    this.sequencer = new Sequencer(market, [...agents, desk], {
      check: (command, sender) => (sender === CROWD ? command : this.checked(command, sender)),
      input: (command, sender) => this.record(command, sender),
      events: (events) => this.absorb(events),
      acted: (name) => name !== CROWD && name !== ALGORITHMS_AGENT && this.listener.acted?.(name),
    });
    // A new agent may have had to take over, and then the last checkpoint does not describe it.
    this.checkpointOwed = agents.length > 0 && end.position > 0;
  }

  get instant(): Instant {
    return { time: this.market.time, position: this.log.position };
  }

  /** Whether so much waits in memory that it should be committed before going on. */
  get full(): boolean {
    return this.log.unsealed >= this.checkpointInputs || this.ledger.unsaved >= MOST_UNSAVED_EVENTS;
  }

  agent<Made extends Agent>({ name }: AgentKind<Made>): Made {
    const agent = this.sequencer.agents.get(name);
    if (!agent) throw new RangeError(`this day has no agent named ${name}`);
    return agent as Made;
  }

  /** Carries out a command that is no agent's. An `InputError` means that nothing changed. */
  submit(command: Command, sender: OutsideSender): readonly MarketEvent[] {
    if ('id' in command)
      this.checkId(command.id, command.type === 'order' || command.type === 'cross' || command.type === 'parent');
    return this.sequencer.submit(command, sender);
  }

  /** The command as the accounts' hard limits would let it into the market now. */
  checked<Sent extends Command>(command: Sent, sender: string): Sent {
    return this.limitCheck.checked(command, this.isOwn(command, sender));
  }

  /** The command as the desk would store it now, less any bracket. */
  vetted(command: Command): Command {
    return this.algorithms.vet(command)?.at(-1) ?? command;
  }

  /** Runs up to and including a time, and says whether it got there. It stops early when `full`, or when told to. */
  advanceTo(time: Time, stop?: () => boolean): boolean {
    return this.sequencer.runTo(time, () => this.full || (stop?.() ?? false));
  }

  /** One transaction, with whatever `also` writes. If it throws, this object is ahead of its file and of no more use. */
  commit({ checkpoint = false, also }: { checkpoint?: boolean; also?: () => void } = {}): void {
    const { store, log } = this;
    const seal = this.checkpointOwed || log.unsealed >= (checkpoint ? 1 : this.checkpointInputs);
    const packing = this.checkpointInputs < this.quietInputs ? 'thorough' : 'quick';
    store.transaction(() => {
      log.save(seal, packing);
      this.ledger.save();
      if (seal) {
        const state = { ...this.sequencer.save(), tape: this.tape.save() };
        store.saveCheckpoint({ position: log.position, snapshot: this.market.snapshot() }, state, packing);
      }
      store.saveFact('end', this.instant);
      also?.();
    });
    this.checkpointOwed = false;
    const last = store.lastEvent();
    if (seal) this.stretchAfter = last;
    this.checkpointInputs = this.quietInputs / (last - this.stretchAfter >= BUSY_EVENTS ? 2 : 1);
  }

  private record(command: Command, sender: string): void {
    this.log.add(this.market.time, command, sender);
    if (sender === CROWD || (command.type !== 'order' && command.type !== 'cross' && command.type !== 'parent')) return;
    this.ledger.enter(command, this.isOwn(command, sender), this.log.position);
  }

  /** A FIX client is the member's, whichever broker it names, and so are the children of its parent orders. */
  private isOwn(command: Command, sender: string): boolean {
    if (sender === ALGORITHMS_AGENT && command.type === 'order') return this.ledger.owns(command.parent ?? '');
    return (
      sender === 'fix' || sender === CARRIED_ORDERS || ('broker' in command && command.broker === this.store.day.member)
    );
  }

  private absorb(events: readonly MarketEvent[]): void {
    const { market, tape, ledger, listener } = this;
    let own: MarketEvent[] | null = null;
    for (const event of events) {
      if (event.type === 'trade') tape.add(event, market.view(event.symbol).boardLot, ledger.isOwn);
      if (ledger.hear(event, this.log.position)) (own ??= []).push(event);
    }
    if (own) listener.own?.(own);
    listener.events?.(events);
  }

  private checkId(id: string, entering: boolean): void {
    refuseCrowdId(this.store.day, id);
    if (entering && this.ledger.symbolOfOrder(id) !== null)
      throw new InputError(`the id ${id} is already in use`, `l’identifiant ${id} est déjà utilisé`);
  }
}
