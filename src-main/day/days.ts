import { accountNamed } from '../../shared/accounts/account.ts';
import type { AccountLimits } from '../../shared/accounts/limits.ts';
import { isFromOutside } from '../../shared/market/commands.ts';
import { DEFAULT_ACCOUNTS, type Day, type Instant } from '../../shared/market/day.ts';
import type { Time } from '../../shared/market/time.ts';
import { feesField, type DayChoices, type DayState, type SavedDay } from '../../shared/protocol/day.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import type { AgentKind } from '../agents/agent.ts';
import { DataFolder } from '../store/data-folder.ts';
import { IN_MEMORY } from '../store/database.ts';
import { DayStore } from '../store/day-store.ts';
import { damaged, writing } from '../store/errors.ts';
import { Preferences } from '../store/preferences.ts';
import type { ClockSetting } from './clock.ts';
import type { CommitHook } from './commit-hook.ts';
import { CROWD_FACT, type CrowdTerms } from './live-day.ts';
import { planAfter } from './maker-roles.ts';
import { dayFrom, dayOf, DEFAULT_START, limitsAmong, type DayPlan } from './new-day.ts';
import { dayAfter, NEXT_DAY_START } from './next-day.ts';
import { Rewind } from './rewind.ts';
import { Session } from './session.ts';

const CURRENT_DAY = 'host.day';
/** The preference that a new day takes its fees from, unless they are chosen. */
const FEES_PREFERENCE = 'fees';

export interface PracticePlan extends DayPlan {
  /** The feature's own name. */
  readonly name: string;
  readonly start: Time;
  readonly agents?: readonly AgentKind[];
  readonly announcements?: CrowdTerms['announcements'];
  /** With this, going back stays in the practice market, and stops at this time. Without it, a saved day branches off. */
  readonly earliest?: Time;
}

/** A day in memory that takes the screen while the trading day waits. Going back gives it another session. */
export interface Practice {
  readonly plan: PracticePlan;
  readonly session: Session;
}

export function practiceStore(plan: PracticePlan, id: string): DayStore {
  const { start, announcements } = plan;
  const store = DayStore.create(IN_MEMORY, dayOf({ ...plan, id }));
  store.saveFact(CROWD_FACT, { start, ...(announcements && { announcements }) } satisfies CrowdTerms);
  return store;
}

function instantAt(store: DayStore, time: Time): Instant {
  return new Rewind(store, { time }).shown.instant;
}

/** A time, but before the first order that the member sent from the screen in that millisecond. */
function beforeTypedOrders(store: DayStore, time: Time): Instant {
  const end = instantAt(store, time);
  let { position } = instantAt(store, Math.max(0, time - 1));
  for (const { sender, command } of store.inputs(position, end.position)) {
    if (sender === 'screen' && 'account' in command && command.broker === store.day.member) return { time, position };
    position++;
  }
  return end;
}

/** An agent's turn cannot be cut in two, so a branch keeps what the agents went on to send in its last millisecond. */
function afterAgents(store: DayStore, { time, position }: Instant): Instant {
  let kept = position;
  for (const input of store.inputs(position, store.end.position)) {
    if (input.time > time || isFromOutside(input)) break;
    kept++;
  }
  return { time, position: kept };
}

/** The data folder, the trading day, and whatever stands in for it on the screen. */
export class Days {
  readonly folder: DataFolder;
  readonly preferences: Preferences;
  readonly warnings: Bilingual[] = [];
  /** Rises whenever a view may have changed. */
  version = 0;
  private current: Session | null = null;
  private practice: { readonly plan: PracticePlan; session: Session } | null = null;
  private readonly hooks: CommitHook[] = [];
  private readonly listeners = new Set<() => void>();
  private readonly onFault: (error: Error) => void;
  private practiceCount = 0;

  /** Takes the folder's lock. Follow it with `resume` or `startNew`. */
  constructor(path: string, onFault: (error: Error) => void = () => undefined) {
    this.onFault = onFault;
    this.folder = new DataFolder(path);
    try {
      this.preferences = new Preferences(this.folder.path);
    } catch (error) {
      this.folder.close();
      throw error;
    }
    if (this.preferences.warning) this.warnings.push(this.preferences.warning);
  }

  get trading(): Session {
    if (!this.current) throw new Error('no day has been opened');
    return this.current;
  }

  /** The session on the screen. Only its clock runs. */
  get session(): Session {
    return this.practice?.session ?? this.trading;
  }

  get state(): DayState {
    const { day, limits, fault } = this.session;
    return { day, aside: this.practice?.plan.name ?? null, limits, fault, warnings: this.warnings };
  }

  /** Hears whenever `session` becomes another. */
  onChange(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  join(hook: CommitHook): void {
    const { trading } = this;
    trading.commit(() => {
      hook.opened(trading.store.db, trading.day, null);
    });
    this.hooks.push(hook);
  }

  /** Goes on with the day that was last traded, and says whether there was one that could be opened. */
  resume(): boolean {
    const ids = this.folder.ids();
    const id = ids.find((each) => each === this.preferences.get(CURRENT_DAY)) ?? ids[0];
    if (id === undefined) return false;
    try {
      this.adopt(DayStore.open(this.folder.fileOf(id), id));
      return true;
    } catch (error) {
      // Whatever is wrong with one day must not keep the user out of the others.
      const { text } = error instanceof InputError ? error : damaged(this.folder.fileOf(id), error);
      this.warnings.push({
        en: `${text.en.replace(/\.?$/, '.')} A new day was started.`,
        fr: `${text.fr.replace(/\.?$/, '.')} Une nouvelle séance a commencé.`,
      });
      return false;
    }
  }

  /** The new day takes the screen at once, and the promise settles when its clock has reached the start. */
  async startNew({ paused = false, ...choices }: DayChoices): Promise<Day> {
    const fees = choices.fees ?? feesField.safeParse(this.preferences.get(FEES_PREFERENCE)).data;
    const { accounts = DEFAULT_ACCOUNTS } = choices;
    const kept = Object.entries(this.current?.limits ?? {}).filter(([name]) => accountNamed(accounts, name));
    const planned = dayFrom({ ...choices, fees, limits: choices.limits ?? Object.fromEntries(kept) });
    const day = { ...planned, id: this.folder.newId(planned.date) };
    const session = this.adopt(DayStore.create(this.folder.fileOf(day.id), day), { paused });
    await session.jumpTo(choices.start ?? DEFAULT_START);
    return day;
  }

  /** The business day after the trading day, which must have ended. It settles as `startNew` does. */
  async startNext({ paused = false }: Pick<DayChoices, 'paused'>): Promise<Day> {
    const { trading } = this;
    trading.commit();
    const [planned, facts] = [dayAfter(trading), planAfter(trading)];
    const day = { ...planned, id: this.folder.newId(planned.date) };
    const session = this.adopt(DayStore.create(this.folder.fileOf(day.id), day), { paused });
    for (const [key, value] of Object.entries(facts)) session.saveFact(key, value);
    await session.jumpTo(NEXT_DAY_START);
    return day;
  }

  /** Sets the hard limits of the day on the screen, unless they are part of a practice market's plan. */
  setLimits(limits: AccountLimits): void {
    const { session, practice } = this;
    if (practice?.plan.limits) {
      throw new InputError(
        'the limits of this practice market cannot be changed',
        'les limites de ce marché d’entraînement ne peuvent pas être changées',
      );
    }
    session.setLimits(limitsAmong(session.day.accounts, limits));
  }

  open(id: string): Day {
    if (id !== this.trading.day.id) return this.adopt(DayStore.open(this.folder.fileOf(id), id), { paused: true }).day;
    this.leavePractice();
    this.trading.leaveRewind();
    this.trading.setClock({ paused: true });
    return this.trading.day;
  }

  /** Goes on from an instant of the day on the screen: in a new saved day, or within a lesson or the demo. */
  branch(instant: Instant, clock: Partial<ClockSetting> = { paused: true }): Day {
    const { practice, session } = this;
    const { store, day: original } = session;
    session.hold();
    const { earliest } = practice?.plan ?? {};
    const tooEarly = earliest !== undefined && instant.time < earliest;
    const at = afterAgents(store, tooEarly ? { ...instantAt(store, earliest - 1), time: earliest } : instant);
    if (practice && earliest !== undefined) {
      const copy = store.branchInMemory({ ...original, id: this.practiceId() }, at);
      practice.session = this.watched(new Session(copy, practice.plan.agents));
      practice.session.setClock(clock);
      session.close();
      this.changed();
      return copy.day;
    }
    const day = { ...original, id: this.folder.newId(original.date), branchOf: { day: original.id, time: at.time } };
    const file = this.folder.fileOf(day.id);
    store.branch(file, day, at);
    return this.adopt(DayStore.open(file), clock).day;
  }

  /** The clock never goes back, so an earlier time is reached in a branch. Says whether a saved day branched off. */
  async jumpTo(time: Time, afresh = false): Promise<boolean> {
    const { session } = this;
    if (time >= session.market.time) {
      await session.jumpTo(time);
      return false;
    }
    session.hold();
    this.branch((afresh ? beforeTypedOrders : instantAt)(session.store, time), {});
    return this.practice === null;
  }

  list(): SavedDay[] {
    const current = this.trading;
    current.tryCommit();
    return this.folder.ids().map((id) => ({ ...this.folder.describe(id), current: id === current.day.id }));
  }

  /** Opens a saved day read-only for as long as `use` runs. The trading day's own store is lent as it is. */
  reading<T>(id: string, use: (store: DayStore) => T): T {
    if (id === this.trading.day.id) {
      this.trading.tryCommit();
      return use(this.trading.store);
    }
    const store = DayStore.read(this.folder.fileOf(id));
    try {
      return use(store);
    } finally {
      store.close();
    }
  }

  remove(id: string): void {
    // Some file systems ignore letter case.
    if (id.toLowerCase() === this.trading.day.id.toLowerCase()) {
      throw new InputError(
        'the current day cannot be deleted: open another, or start a new one, first',
        'la séance en cours ne peut pas être supprimée : ouvrez-en une autre, ou commencez-en une, d’abord',
      );
    }
    this.folder.remove(id);
  }

  /** A paused day in memory, for a lesson, the demo or a scenario. Its crowd, if any, comes in at the start. */
  startPractice(plan: PracticePlan): Practice {
    const session = this.watched(new Session(practiceStore(plan, this.practiceId()), plan.agents));
    session.advanceTo(plan.start);
    this.trading.hold();
    this.practice?.session.close();
    const practice = (this.practice = { plan, session });
    this.changed();
    return practice;
  }

  leavePractice(): void {
    if (!this.practice) return;
    this.practice.session.close();
    this.practice = null;
    this.changed();
  }

  close(): void {
    this.practice?.session.close();
    this.current?.close();
    this.folder.close();
  }

  /** Makes a day the trading day. If that fails, the one before goes on. */
  private adopt(store: DayStore, clock: Partial<ClockSetting> = {}): Session {
    const previous = this.current;
    let session: Session;
    try {
      previous?.hold();
      session = this.watched(new Session(store));
      writing(store.file, () => {
        store.transaction(() => {
          for (const each of this.hooks) each.opened(store.db, store.day, previous?.store.db ?? null);
        });
      });
      if (this.preferences.get(CURRENT_DAY) !== store.day.id) this.preferences.set(CURRENT_DAY, store.day.id);
    } catch (error) {
      store.close();
      throw error;
    }
    if (previous) previous.hooks = [];
    previous?.close();
    session.hooks = this.hooks;
    session.setClock(clock);
    this.current = session;
    this.practice?.session.close();
    this.practice = null;
    this.changed();
    return session;
  }

  private practiceId(): string {
    return `aside-${++this.practiceCount}`;
  }

  private watched(session: Session): Session {
    session.onChange = () => this.version++;
    session.onFault = this.onFault;
    return session;
  }

  private changed(): void {
    this.version++;
    for (const listener of [...this.listeners]) listener();
  }
}
