import type { Command } from '../../shared/market/commands.ts';
import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Crowd, CrowdOptions, SavedCrowd, Send } from '../agents/crowd/crowd.ts';
import { resumeCrowd } from '../agents/crowd/resume.ts';
import type { Market } from '../market/market.ts';
import type { DayStore } from '../store/day-store.ts';
import type { InputLog } from '../store/input-log.ts';
import { refuseCrowdId } from './ids.ts';
import { Ledger } from './ledger.ts';
import { Playback, type SessionState } from './playback.ts';
import type { Tape } from './tape.ts';

/** A seek replays at most this many inputs. More symbols make a checkpoint dearer, so they space them out. */
const CHECKPOINT_INPUTS = 25_000;
const CHECKPOINT_INPUTS_A_SYMBOL = 200;
const MOST_UNSAVED_EVENTS = 2_000;

export const CROWD_FACT = 'crowd';
export type CrowdTerms = Pick<CrowdOptions, 'activity' | 'start'>;

export interface EventListeners {
  /** Every event, between two turns of the crowd, so that it may submit commands. */
  events?(events: readonly MarketEvent[]): void;
  /** Only the member's, as they happen. */
  own?(events: readonly MarketEvent[]): void;
}

function crowdAfter(store: DayStore, { market, checkpoint, crowdState, origin, end }: Playback): Crowd | null {
  const { kind, member } = store.day;
  if (kind === null) return null;
  const terms = store.fact(CROWD_FACT) as CrowdTerms | null;
  const inputs = [...store.inputs(origin.position, end.position)];
  const past = { checkpoint, saved: crowdState as SavedCrowd | null, inputs };
  return resumeCrowd(market, { kind, memberBroker: member, ...terms }, past);
}

/** The market, the crowd and the file of one day, with no wall clock. It goes on from where its file ends. */
export class LiveDay {
  readonly store: DayStore;
  readonly market: Market;
  readonly tape: Tape;
  readonly ledger: Ledger;
  listeners: EventListeners = {};
  private readonly crowd: Crowd | null;
  private readonly log: InputLog;
  private readonly checkpointInputs: number;
  private checkpointOwed: boolean;
  private readonly untold: (readonly MarketEvent[])[] = [];
  private telling = false;

  constructor(store: DayStore) {
    this.store = store;
    this.log = store.inputLog();
    this.ledger = new Ledger(store);
    this.checkpointInputs = Math.max(CHECKPOINT_INPUTS, CHECKPOINT_INPUTS_A_SYMBOL * store.day.setup.symbols.length);
    const { end } = store;
    const playback = new Playback(store, end).runTo(end);
    this.market = playback.market;
    this.tape = playback.tape;
    this.crowd = crowdAfter(store, playback);
    // A new crowd may have had to take over, and then the last checkpoint does not describe it.
    this.checkpointOwed = this.crowd !== null && end.position > 0;
  }

  get instant(): Instant {
    return { time: this.market.time, position: this.log.position };
  }

  /** Whether so much waits in memory that it should be committed before going on. */
  get full(): boolean {
    return this.log.unsealed >= this.checkpointInputs || this.ledger.unsaved >= MOST_UNSAVED_EVENTS;
  }

  /** Carries out a command that is not the crowd's. An `InputError` means that nothing changed. */
  submit(command: Command, own: boolean): readonly MarketEvent[] {
    if ('id' in command) this.checkId(command.id, command.type === 'order' || command.type === 'cross');
    const { time } = this.market;
    while (this.nextDue <= time) this.turn(time);
    const events = this.apply(command, own);
    this.crowd?.hear(events);
    this.tell();
    return events;
  }

  /** Runs up to and including a time, and says whether it got there. It stops early when `full`, or when told to. */
  advanceTo(time: Time, stop?: () => boolean): boolean {
    for (let due = this.nextDue; due <= time; due = this.nextDue) {
      this.turn(Math.max(due, this.market.time));
      this.tell();
      if (this.full || stop?.()) return false;
    }
    this.market.advanceTo(Math.max(time, this.market.time));
    return true;
  }

  /** One transaction, with whatever `also` writes. If it throws, this object is ahead of its file and of no more use. */
  commit({ checkpoint = false, also }: { checkpoint?: boolean; also?: () => void } = {}): void {
    const { store, log } = this;
    const seal = this.checkpointOwed || log.unsealed >= (checkpoint ? 1 : this.checkpointInputs);
    store.transaction(() => {
      log.save(seal);
      this.ledger.save();
      if (seal) {
        const state: SessionState = { tape: this.tape.save(), crowd: this.crowd?.save() ?? null };
        store.saveCheckpoint({ position: log.position, snapshot: this.market.snapshot() }, state);
      }
      store.saveFact('end', this.instant);
      also?.();
    });
    this.checkpointOwed = false;
  }

  private get nextDue(): Time {
    return Math.min(this.market.nextDue, this.crowd?.nextDue ?? Infinity);
  }

  private turn(now: Time): void {
    const { crowd } = this;
    const events = this.market.advanceTo(now);
    if (events.length > 0) {
      this.absorb(events);
      crowd?.hear(events);
    }
    if (crowd && crowd.nextDue <= now) crowd.act(now, this.sendForCrowd);
  }

  private readonly sendForCrowd: Send = (command) => this.apply(command, null);

  /** `own` is null for the crowd. */
  private apply(command: Command, own: boolean | null): readonly MarketEvent[] {
    const events = this.market.submit(command);
    this.log.add(this.market.time, command);
    if (own !== null && (command.type === 'order' || command.type === 'cross'))
      this.ledger.enter(command, own, this.log.position);
    this.absorb(events);
    return events;
  }

  private absorb(events: readonly MarketEvent[]): void {
    const { market, tape, ledger, listeners } = this;
    let own: MarketEvent[] | null = null;
    for (const event of events) {
      if (event.type === 'trade') tape.add(event, market.view(event.symbol).boardLot, ledger.isOwn);
      if (ledger.hear(event, this.log.position)) (own ??= []).push(event);
    }
    if (own) listeners.own?.(own);
    if (listeners.events) this.untold.push(events);
  }

  private tell(): void {
    if (this.telling || this.untold.length === 0) return;
    this.telling = true;
    try {
      // What a listener submits joins the end of the queue, so all are told in order.
      for (const events of this.untold) this.listeners.events?.(events);
    } finally {
      this.untold.length = 0;
      this.telling = false;
    }
  }

  private checkId(id: string, entering: boolean): void {
    refuseCrowdId(this.store.day, id);
    if (entering && this.ledger.symbolOfOrder(id) !== null)
      throw new InputError(`the id ${id} is already in use`, `l’identifiant ${id} est déjà utilisé`);
  }
}
