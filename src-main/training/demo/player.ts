import type { MemberFill } from '../../../shared/accounts/member.ts';
import { averagePrice, sumMoney } from '../../../shared/accounts/money.ts';
import { parseAction } from '../../../shared/language/actions.ts';
import type { Command } from '../../../shared/market/commands.ts';
import { marketSetup } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import {
  DEMO_PRACTICE,
  type DemoMove,
  type DemoState,
  type Takings,
  type TourOrder,
} from '../../../shared/protocol/demo.ts';
import { DEFAULT_SYMBOLS } from '../../agents/crowd/symbols.ts';
import type { Script } from '../../day/clock.ts';
import type { Days } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import { priced, TOUR, type TourStep } from './tour.ts';

const JUMP_POLL_MS = 50;
const ACTIONS = TOUR.steps.flatMap(({ actions, symbol }) => actions.map((action) => ({ ...action, symbol })));

function takingsOf(fills: readonly MemberFill[]): Takings {
  const measured = fills.some(({ improvement }) => improvement !== null);
  return {
    shares: fills.reduce((sum, { quantity }) => sum + quantity, 0),
    improvement: measured ? sumMoney(fills.map(({ improvement }) => improvement)) : null,
    fees: sumMoney(fills.map(({ fee }) => fee)),
  };
}

/**
 * The demo. Its orders are sent at fixed times of the market's clock, so pauses, skipped steps and the computer's
 * speed change nothing in the market.
 */
export class TourPlayer implements Script {
  readonly session: Session;
  private readonly days: Days;
  /** The id that each of the tour's orders got: its own, unless the presenter had used it. */
  private readonly ids = new Map<string, string>();
  private sent = 0;
  /** The step on screen, and how many steps the clock has left behind. */
  private index = 0;
  private ended = 0;
  private takenOver = false;

  constructor(days: Days) {
    const { seed, kind, start, symbols } = TOUR;
    const setup = { ...marketSetup(DEFAULT_SYMBOLS.filter(({ name }) => symbols.includes(name))), seed };
    this.days = days;
    this.session = days.startPractice({ name: DEMO_PRACTICE, setup, start, kind });
    this.session.script = this;
  }

  get nextDue(): Time {
    return Math.min(ACTIONS[this.sent]?.at ?? Infinity, TOUR.steps[this.ended]?.until ?? Infinity);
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
      ticket: this.ticket,
      orders: orders(follow),
      takenOver: this.takenOver,
      summary: this.over ? { orders: orders(this.ids.keys()), presenter, total: takingsOf(fills) } : null,
    };
  }

  async start(paused: boolean): Promise<void> {
    this.session.setClock({ paused });
    await this.show(0);
  }

  /** The tour is the same every time, so an earlier time is reached by running it again. */
  async startAt(time: Time, { paused, takenOver }: { paused: boolean; takenOver: boolean }): Promise<void> {
    this.takenOver = takenOver;
    this.session.setClock({ paused, speed: takenOver ? 1 : this.step.speed });
    await this.session.jumpTo(Math.max(time, this.step.from));
  }

  async steer(move: DemoMove): Promise<void> {
    const { session } = this;
    session.leaveRewind();
    this.takenOver = move === 'take-over';
    if (move === 'pause') return session.setClock({ paused: true });
    if (move === 'take-over') return session.setClock({ paused: true, speed: 1 });
    if (move === 'play') session.setClock({ paused: this.over });
    await this.show(move === 'next' ? this.index + 1 : this.index);
  }

  run(now: Time): void {
    for (let action = ACTIONS[this.sent]; action && action.at <= now; action = ACTIONS[++this.sent])
      this.send(action.line, action.symbol);
    if ((TOUR.steps[this.ended]?.until ?? Infinity) > now) return;
    this.ended++;
    if (this.over) this.session.setClock({ paused: true });
    if (this.over || this.ended <= this.index) return;
    this.index = this.ended;
    // The clock is in the middle of a turn, and cannot be sent elsewhere from inside it.
    if (!this.takenOver) setImmediate(() => this.goOn());
  }

  private get step(): TourStep {
    return TOUR.steps[this.index] ?? TOUR.steps[0];
  }

  private get over(): boolean {
    return this.ended === TOUR.steps.length;
  }

  /** The step's first order as it would be sent now, if it is a plain one. */
  private get ticket(): DemoState['ticket'] {
    const { actions, symbol } = this.step;
    const command = actions[0] && this.read(actions[0].line, symbol);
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

  private read(line: string, symbol: string): Command | null {
    const { market, day } = this.session;
    const action = parseAction(priced(line, market.view(symbol)), {
      symbols: [symbol],
      symbol,
      broker: day.member,
      account: 'client',
      now: market.time,
      symbolOfOrder: () => null,
      newId: () => 'TOUR',
    });
    return action.type === 'command' ? action.command : null;
  }

  private send(line: string, symbol: string): void {
    const { session } = this;
    const command = this.read(line, symbol);
    if (!command) return;
    if (command.type !== 'order' && command.type !== 'cross') return void session.submit(command);
    let { id } = command;
    while (session.hasOrder(id)) id += '+';
    this.ids.set(command.id, id);
    const account = session.day.accounts.find(({ type }) => type === command.account);
    session.submit({ ...command, id, ...(account && { accountName: account.name }) });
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
