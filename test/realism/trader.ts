import { fillOf } from '../../shared/accounts/fills.ts';
import type { DayKind } from '../../shared/market/day.ts';
import type { NewOrder } from '../../shared/market/orders.ts';
import { UNITS_PER_DOLLAR } from '../../shared/market/price.ts';
import { rulesOf, type Profile, type Switches } from '../../shared/market/profiles.ts';
import { DEFAULT_MEMBER, marketSetup, type SymbolSpec } from '../../shared/market/setup.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { DayPlan } from '../../src-main/agents/crowd/day-plan.ts';
import { MarketNews, News } from '../../src-main/agents/crowd/news.ts';
import { statsOf } from '../../src-main/agents/crowd/symbol-stats.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { Market } from '../../src-main/market/market.ts';

export interface Conditions {
  symbol?: string | SymbolSpec;
  seed?: number;
  kind?: DayKind;
  profile?: Profile;
  switches?: Partial<Switches>;
  /** When the crowd comes in. */
  start?: number;
}

export const other = (side) => (side === 'buy' ? 'sell' : 'buy');
export const signOf = (side) => (side === 'buy' ? 1 : -1);

/** A member who trades one symbol in the crowd, and keeps count of the money. */
export class Trader {
  readonly spec: SymbolSpec;
  readonly market;
  readonly view;
  readonly crowd;
  readonly stats;
  position = 0;
  traded = 0;
  /** In dollars, after fees. */
  cash = 0;
  /** What the news gave to the positions that it held. It is nothing on average, so taking it out only removes noise. */
  luck = 0;
  /** Its own fills, and a listener for everyone's events. */
  readonly fills = [];
  onEvent = null;
  private readonly sequencer;
  private readonly working = new Set<string>();
  private serial = 0;

  constructor({ symbol = 'BRLQ', seed = 1, kind = 'normal', profile = 'combined', switches, start = 0 }: Conditions) {
    this.spec = typeof symbol === 'string' ? DEFAULT_SYMBOLS.find(({ name }) => name === symbol) : symbol;
    const setup = marketSetup([this.spec], { seed, rules: rulesOf(profile, switches) });
    const plan = new DayPlan(setup, kind);
    this.stats = statsOf(this.spec, plan.scale);
    this.market = new Market(setup);
    this.view = this.market.view(this.spec.name);
    this.spec = this.view.spec;
    this.crowd = new Crowd(this.market, { kind, memberBroker: DEFAULT_MEMBER, start });
    const news = new News({ setup, plan, marketNews: new MarketNews(setup, plan) }, this.spec, this.stats);
    const luck = {
      nextDue: news.nextAfter(start),
      act: (now) => {
        if (this.position !== 0) this.luck += (this.position * this.view.last * news.changeAt(now)) / UNITS_PER_DOLLAR;
        luck.nextDue = news.nextAfter(now);
      },
      hear: (events) => events.forEach((event) => this.hear(event)),
      save: () => null,
    };
    this.sequencer = new Sequencer(this.market, Object.entries({ luck, crowd: this.crowd }));
    this.to(start);
  }

  get now() {
    return this.market.time;
  }

  get mid() {
    const { bid, ask } = this.view.nbbo;
    return bid === null || ask === null ? this.view.last : (bid + ask) / 2;
  }

  /** With what it still holds valued at the midpoint. */
  get profit() {
    return this.cash + (this.position * this.mid) / UNITS_PER_DOLLAR;
  }

  near(side) {
    return this.view.nbbo[side === 'buy' ? 'bid' : 'ask'];
  }

  lots(shares: number) {
    return this.view.boardLot * Math.max(1, Math.round(shares / this.view.boardLot));
  }

  to(time: number) {
    this.sequencer.runTo(Math.max(time, this.now));
    return this;
  }

  wait(ms: number) {
    return this.to(this.now + ms);
  }

  /** Runs to whatever happens next, but no further than this. */
  next(until: number) {
    return this.to(Math.min(until, this.sequencer.nextDue));
  }

  order(side, quantity: number, terms: Partial<NewOrder> = {}) {
    const id = `m${++this.serial}`;
    const usual = { kind: 'regular', price: null, venue: 'smart', account: 'principal', instructions: {} };
    this.working.add(id);
    this.send({
      type: 'order',
      id,
      symbol: this.spec.name,
      broker: DEFAULT_MEMBER,
      side,
      quantity,
      ...usual,
      ...terms,
    });
    return id;
  }

  take(side, quantity: number, terms: Partial<NewOrder> = {}) {
    return this.order(side, quantity, { instructions: { duration: 'fak' }, ...terms });
  }

  isWorking(id: string) {
    return this.working.has(id);
  }

  cancel(id: string) {
    if (this.working.has(id)) this.send({ type: 'cancel', symbol: this.spec.name, id });
  }

  cancelAll() {
    for (const id of [...this.working]) this.cancel(id);
  }

  /** Sells what it holds, or buys what it owes, in slices. */
  flatten(slice: number, pauseMs: number) {
    this.cancelAll();
    this.wait(10);
    for (let tries = 0; Math.abs(this.position) >= this.view.boardLot && tries < 5_000; tries++) {
      const whole = Math.abs(this.position) - (Math.abs(this.position) % this.view.boardLot);
      const side = this.position > 0 ? 'sell' : 'buy';
      const venue = this.view.phase(this.spec.listing) === 'continuous' ? 'smart' : 'chi-x';
      this.take(side, Math.min(whole, this.lots(slice)), { venue });
      this.wait(pauseMs);
    }
    return this;
  }

  private send(command) {
    this.sequencer.submit(command, 'screen');
  }

  private hear(event) {
    this.onEvent?.(event);
    if (event.type === 'rejected' || ((event.type === 'cancelled' || event.type === 'expired') && event.left === 0))
      this.working.delete(event.id);
    if (event.type !== 'trade') return;
    for (const role of ['buyer', 'seller']) {
      const { id, left, broker } = event[role];
      if (broker !== DEFAULT_MEMBER) continue;
      const shares = role === 'buyer' ? event.quantity : -event.quantity;
      this.position += shares;
      this.traded += event.quantity;
      this.cash -= (shares * event.price) / UNITS_PER_DOLLAR + Number(fillOf(event, role, this.market.setup.fees).fee);
      this.fills.push({ ...event, id, shares });
      if (left === 0) this.working.delete(id);
    }
  }
}
