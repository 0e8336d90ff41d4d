import type { MemberFill } from '../../../shared/accounts/member.ts';
import { averagePrice, sumMoney } from '../../../shared/accounts/money.ts';
import { parseAction } from '../../../shared/language/actions.ts';
import type { Command } from '../../../shared/market/commands.ts';
import { DEFAULT_ACCOUNTS } from '../../../shared/market/day.ts';
import { sharesIn } from '../../../shared/market/lots.ts';
import { DEFAULT_MEMBER, marketSetup } from '../../../shared/market/setup.ts';
import {
  DEMO_PRACTICE,
  type DemoMove,
  type DemoState,
  type LargeOrder,
  type Takings,
  type TourOrder,
} from '../../../shared/protocol/demo.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { DEFAULT_SYMBOLS } from '../../agents/crowd/symbols.ts';
import { scriptKind, type ScriptLine } from '../../agents/script.ts';
import type { Days, Practice } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import type { Market } from '../../market/market.ts';
import { priced, TOUR, type TourStep } from './tour.ts';

const JUMP_POLL_MS = 50;

function commandOf(line: string, symbol: string, market: Market): Command | null {
  const action = parseAction(priced(line, market.view(symbol)), {
    symbols: [symbol],
    symbol,
    broker: DEFAULT_MEMBER,
    account: 'client',
    now: market.time,
    symbolOfOrder: () => null,
    newId: () => 'TOUR',
  });
  if (action.type !== 'command') return null;
  const { command } = action;
  const account = 'account' in command && DEFAULT_ACCOUNTS.find(({ type }) => type === command.account);
  return account ? { ...command, accountName: account.name } : command;
}

const SCRIPT = scriptKind(
  DEMO_PRACTICE,
  TOUR.steps.flatMap(({ actions, symbol, until }): ScriptLine[] => [
    ...actions.map(({ at, line }) => ({ time: at, command: (market: Market) => commandOf(line, symbol, market) })),
    { time: until },
  ]),
);

function takingsOf(fills: readonly MemberFill[]): Takings {
  const measured = fills.filter(({ improvement }) => improvement !== null);
  return {
    shares: sharesIn(fills),
    measuredShares: sharesIn(measured),
    improvement: measured.length > 0 ? sumMoney(fills.map(({ improvement }) => improvement)) : null,
    fees: sumMoney(fills.map(({ fee }) => fee)),
  };
}

/**
 * The demo. Its orders are sent at fixed times of the market's clock, so pauses, skipped steps and the computer's
 * speed change nothing in the market.
 */
export class TourPlayer {
  largeOrder: LargeOrder | null = null;
  private readonly days: Days;
  private readonly practice: Practice;
  /** The step on screen. */
  private index = 0;
  private takenOver = false;

  constructor(days: Days) {
    const { seed, kind, start, symbols, steps } = TOUR;
    const setup = { ...marketSetup(DEFAULT_SYMBOLS.filter(({ name }) => symbols.includes(name))), seed };
    const earliest = steps[0].from;
    this.days = days;
    this.practice = days.startPractice({ name: DEMO_PRACTICE, setup, start, kind, agents: [SCRIPT], earliest });
    this.attach();
  }

  get session(): Session {
    return this.practice.session;
  }

  get state(): DemoState {
    const { title, caption, symbol, panels, maximize, follow } = this.step;
    const fills = this.session.store.fills();
    const orders = (names: Iterable<string>): TourOrder[] => [...names].flatMap((name) => this.orderOf(name, fills));
    const own = new Set<string | null>(this.ids.values());
    const presenter = takingsOf(fills.filter(({ orderId }) => !own.has(orderId)));
    return {
      ...{ title, caption, symbol, panels, maximize },
      day: this.session.day.id,
      step: this.index,
      steps: TOUR.steps.length,
      chapters: TOUR.steps.map((step) => step.title),
      ticket: this.ticket,
      orders: orders(follow),
      takenOver: this.takenOver,
      summary: this.over
        ? { largeOrder: this.largeOrder, orders: orders(this.ids.keys()), presenter, total: takingsOf(fills) }
        : null,
    };
  }

  async start(paused: boolean): Promise<void> {
    this.session.setClock({ paused });
    await this.show(0);
  }

  /** Takes up the session where it stands: at the start, and after going back. */
  attach(): void {
    this.index = Math.min(this.ended, TOUR.steps.length - 1);
    this.session.listen({ acted: () => this.keepUp() });
    this.session.setClock({ speed: this.takenOver ? 1 : this.step.speed });
  }

  async steer(move: DemoMove): Promise<void> {
    if (move === 'back') return this.goTo(Math.max(0, this.index - 1));
    const { session } = this;
    session.leaveRewind();
    this.takenOver = move === 'take-over';
    if (move === 'pause') return session.setClock({ paused: true });
    if (move === 'take-over') return session.setClock({ paused: true, speed: 1 });
    if (move === 'play') session.setClock({ paused: this.over });
    await this.show(move === 'next' ? this.index + 1 : this.index);
  }

  async goTo(index: number): Promise<void> {
    const step = TOUR.steps[index];
    const count = TOUR.steps.length;
    if (!step) throw new InputError(`the demo has only ${count} steps`, `la démo ne compte que ${count} étapes`);
    this.session.leaveRewind();
    this.takenOver = false;
    if (step.from < this.session.market.time) await this.days.jumpTo(step.from);
    await this.show(index);
  }

  private keepUp(): void {
    if (this.over) this.session.setClock({ paused: true });
    if (this.over || this.ended <= this.index) return;
    this.index = this.ended;
    // The clock is in the middle of a turn, and cannot be sent elsewhere from inside it.
    if (!this.takenOver) setImmediate(() => this.goOn());
  }

  private get step(): TourStep {
    return TOUR.steps[this.index] ?? TOUR.steps[0];
  }

  private get ids(): ReadonlyMap<string, string> {
    return this.session.agent(SCRIPT).ids;
  }

  /** How many steps the clock has left behind. */
  private get ended(): number {
    return TOUR.steps.filter(({ until }) => until <= this.session.market.time).length;
  }

  private get over(): boolean {
    return this.ended === TOUR.steps.length;
  }

  /** The step's first order as it would be sent now, if it is a plain one. */
  private get ticket(): DemoState['ticket'] {
    const { actions, symbol } = this.step;
    const command = actions[0] && commandOf(actions[0].line, symbol, this.session.market);
    if (command?.type !== 'order' || command.kind !== 'regular' || command.venue === 'smart') return null;
    return { side: command.side, quantity: command.quantity, venue: command.venue, price: command.price };
  }

  private goOn(): void {
    const { session } = this;
    if (this.days.session !== session || this.takenOver || session.rewound) return;
    // A jump from the header's clock may carry the market over several steps.
    if (session.clock.jump) return void setTimeout(() => this.goOn(), JUMP_POLL_MS);
    // A failure is the session's fault, which the screen shows.
    this.show(this.index).catch(() => undefined);
  }

  /** Past the last step, it runs to that step's end. */
  private async show(index: number): Promise<void> {
    const { session } = this;
    this.index = Math.min(index, TOUR.steps.length - 1);
    const { from, until, speed } = this.step;
    const time = index > this.index ? until : from;
    session.setClock({ speed });
    if (time > session.market.time) await session.jumpTo(time);
  }

  private orderOf(name: string, all: readonly MemberFill[]): TourOrder[] {
    const id = this.ids.get(name);
    const order = id === undefined ? null : this.session.store.order(id);
    const label = TOUR.labels[name];
    if (id === undefined || !order || !label) return [];
    const { status, quantity, filled, request } = order;
    const fills = all.filter(({ orderId }) => orderId === id);
    return [
      {
        ...{ id, label, status, quantity, filled, symbol: request.symbol },
        ...takingsOf(fills),
        price: this.session.market.bookedPrice(request.symbol, id),
        average: averagePrice(fills),
        venues: [...new Set(fills.map(({ venue }) => venue))],
      },
    ];
  }
}
