import type { AccountLimits } from '../../shared/accounts/limits.ts';
import type { Command, OutsideSender } from '../../shared/market/commands.ts';
import type { Day, Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { ParentBook } from '../../shared/parents/book.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { Agent, AgentKind } from '../agents/agent.ts';
import type { Market } from '../market/market.ts';
import type { DayStore } from '../store/day-store.ts';
import type { CommitHook } from './commit-hook.ts';
import type { Ledger } from './ledger.ts';
import { LIMITS_FACT } from './limit-check.ts';
import { LiveDay } from './live-day.ts';
import type { Tape } from './tape.ts';
import { tradingStopped } from './trading-stopped.ts';

export interface SessionListener {
  /** Everyone's events, unmasked and not yet committed. */
  events?(events: readonly MarketEvent[]): void;
  /** After a turn of an agent other than the crowd. */
  acted?(name: string): void;
  /** A command from outside as it was sent, before any check, and the instant before it. */
  submitted?(command: Command, at: Instant): void;
  committed?(): void;
}

interface PendingAnswer {
  readonly answer: unknown;
  saved: boolean;
}

/** The half of a session that commits and then tells, and that stops trading when it cannot. */
export abstract class DurableDay {
  readonly store: DayStore;
  /** Why trading has stopped, if it has. */
  fault: Bilingual | null = null;
  hooks: readonly CommitHook[] = [];
  /** Called whenever a view may have changed. */
  onChange: () => void = () => undefined;
  onFault: (error: Error) => void = () => undefined;
  protected live: LiveDay;
  /** Set if, after a fault, the file could not even be read back: `live` then holds what was never saved. */
  protected unreadable = false;
  protected closed = false;
  private readonly listeners = new Set<SessionListener>();
  private readonly answers = new Map<string, PendingAnswer>();
  private readonly agents: readonly AgentKind[];
  private nextCommit: Promise<void> | null = null;
  /** Whether something of the member's waits to be committed. */
  private owed = false;

  constructor(store: DayStore, agents: readonly AgentKind[]) {
    this.store = store;
    this.agents = agents;
    this.live = this.load();
  }

  get day(): Day {
    return this.store.day;
  }

  /** The live market, whatever the views show. */
  get market(): Market {
    return this.live.market;
  }

  /** The live market's. */
  get tape(): Tape {
    return this.live.tape;
  }

  get ledger(): Pick<Ledger, 'holdings' | 'working' | 'restate' | 'parentOf' | 'symbolOfOrder' | 'orderCount'> {
    return this.live.ledger;
  }

  get limits(): AccountLimits {
    return this.live.limitCheck.current;
  }

  /** The live parent orders, whatever the views show. */
  get parents(): ParentBook {
    return this.live.parents;
  }

  /** The day so far. */
  get record(): DayRecord {
    this.tryCommit();
    return this.store.record;
  }

  agent<Made extends Agent>(kind: AgentKind<Made>): Made {
    return this.live.agent(kind);
  }

  setLimits(limits: AccountLimits): void {
    this.saveFact(LIMITS_FACT, limits);
    this.live.limitCheck.set(limits);
  }

  /** A command from the screen, with the hard limit or the parent's term that it would break now. */
  checked(command: Command): Command {
    return this.live.checked(this.live.vetted(command), 'screen');
  }

  hasOrder(id: string): boolean {
    return this.live.ledger.symbolOfOrder(id) !== null;
  }

  listen(listener: SessionListener): () => void {
    this.listeners.add(listener);
    this.attach(this.live);
    return () => {
      this.listeners.delete(listener);
      this.attach(this.live);
    };
  }

  /** Carries out a command at the live market's time. It is committed soon after, or by `commit`. */
  submit(command: Command, sender: OutsideSender = 'screen'): readonly MarketEvent[] {
    return this.trading(() => {
      const { instant } = this.live;
      const events = this.live.submit(command, sender);
      for (const each of this.listeners) each.submitted?.(command, instant);
      this.requestCommit();
      return events;
    });
  }

  /** Does something once for each key, even across a restart, and answers after the commit. */
  async once<Answer>(key: string, act: () => Answer): Promise<{ answer: Answer; repeated: boolean }> {
    const earlier = this.store.answer(key) as Answer | null;
    if (earlier !== null) return { answer: earlier, repeated: true };
    const repeated = this.answers.has(key);
    const pending = this.answers.get(key) ?? { answer: this.trading(act), saved: false };
    // A fault in the middle of `act` has already taken back what it did.
    if (!this.fault) this.answers.set(key, pending);
    this.requestCommit();
    await this.nextCommit;
    if (!pending.saved) throw this.fail(new Error('the answer was not saved'));
    return { answer: pending.answer as Answer, repeated };
  }

  /** Keeps a JSON value with the day; `store.fact` reads it back. */
  saveFact(key: string, value: unknown): void {
    this.commit(() => {
      this.store.saveFact(key, value);
    });
  }

  /** Commits once the messages that have already arrived are dealt with, so that a burst shares one commit. */
  requestCommit(): void {
    this.owed = true;
    this.onChange();
    this.nextCommit ??= new Promise((resolve) => {
      setImmediate(() => {
        this.nextCommit = null;
        this.settle();
        resolve();
      });
    });
  }

  /** Throws if the day cannot be saved, and trading has then stopped. */
  commit(also?: () => void, checkpoint = false): void {
    this.trading(() => {
      try {
        this.live.commit({
          checkpoint,
          also: () => {
            this.saveOwn(also);
          },
        });
      } catch (error) {
        throw this.fail(error);
      }
      for (const pending of this.answers.values()) pending.saved = true;
      this.answers.clear();
      this.owed = false;
      for (const each of [...this.hooks, ...this.listeners]) each.committed?.();
      this.onChange();
    });
  }

  /** A failure becomes the session's `fault`, which every screen shows. */
  tryCommit(checkpoint = false): void {
    try {
      this.commit(undefined, checkpoint);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  /** After a fault: goes on from what was saved, if the file can now be written. */
  retry(): void {
    if (!this.fault) return;
    this.live = this.load();
    this.fault = null;
    this.unreadable = false;
    this.commit(() => {
      for (const each of this.hooks) each.opened(this.store.db, this.day, null);
    }, true);
  }

  /** Ends on a checkpoint, so that the day reopens as it was even if a rule has changed since. */
  close(): void {
    if (this.closed) return;
    this.halt();
    this.tryCommit(true);
    this.closed = true;
    this.store.close();
  }

  /** Ends whatever is under way, at a fault or at the close. */
  protected abstract halt(): void;

  /** Inside each commit. */
  protected abstract saveClock(): void;

  /** Commits only if something cannot wait. */
  protected settle(): void {
    if (this.owed || this.live.full) this.tryCommit();
  }

  /** Refuses once trading has stopped, and stops it at any error that is not the user's. */
  protected trading<T>(act: () => T): T {
    if (this.fault) throw new InputError(this.fault.en, this.fault.fr);
    if (this.closed) throw new InputError('this day has been closed', 'cette séance a été fermée');
    try {
      return act();
    } catch (error) {
      throw error instanceof InputError ? error : this.fail(error);
    }
  }

  /** Stops trading, and goes back to what the file holds, so that nothing unsaved is shown as done. */
  protected fail(cause: unknown): InputError {
    if (this.fault) return new InputError(this.fault.en, this.fault.fr);
    const error = tradingStopped(this.store.file, cause);
    this.onFault(error);
    this.fault = error.text;
    this.answers.clear();
    this.halt();
    try {
      this.live = this.load();
    } catch {
      this.unreadable = true;
    }
    for (const each of this.hooks) each.failed(error);
    this.onChange();
    return error;
  }

  private load(): LiveDay {
    const live = new LiveDay(this.store, this.agents);
    this.attach(live);
    return live;
  }

  private attach(live: LiveDay): void {
    const listeners = [...this.listeners].filter((listener) => 'events' in listener);
    const own = (events: readonly MarketEvent[]): void => {
      this.owed = true;
      for (const each of this.hooks) each.heard(events);
    };
    const events = (all: readonly MarketEvent[]): void => {
      for (const each of listeners) each.events?.(all);
    };
    const acted = (name: string): void => {
      for (const each of this.listeners) each.acted?.(name);
    };
    live.listener = listeners.length > 0 ? { own, acted, events } : { own, acted };
  }

  private saveOwn(also: (() => void) | undefined): void {
    const { store } = this;
    this.saveClock();
    for (const [key, { answer }] of this.answers) store.saveAnswer(key, answer);
    for (const each of this.hooks) each.save(store.db);
    also?.();
  }
}
