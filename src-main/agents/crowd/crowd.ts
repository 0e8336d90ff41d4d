import type { DayKind } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import type { Announcement, Headline } from '../../../shared/market/news.ts';
import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import type { Market } from '../../market/market.ts';
import type { Agent, AgentKind, Send } from '../agent.ts';
import { Alarms, NEVER } from './alarms.ts';
import { DayPlan } from './day-plan.ts';
import { MarketNews } from './news.ts';
import { crowdId, isCrowdId } from './order-ids.ts';
import type { DayContext } from './symbol-context.ts';
import { SymbolCrowd, type SavedSymbolCrowd } from './symbol-crowd.ts';

/** Goes up whenever the roster, or what a participant remembers, changes. */
const CROWD_FORMAT = 3;

export interface CrowdOptions {
  readonly kind: DayKind;
  /** No participant uses this broker number. */
  readonly memberBroker: number;
  /** When a new crowd comes in, at the prices that it finds there. Midnight by default. */
  readonly start?: Time;
  /** Multiplies the rate of everything that the crowd does, but not how far prices move. 1 by default. */
  readonly activity?: number;
  /** Issuers' headlines that come for certain, besides those of the seed. */
  readonly announcements?: readonly Announcement[];
}

/** Plain JSON. */
export interface SavedCrowd {
  readonly format: number;
  readonly serial: number;
  readonly headlines: readonly Headline[];
  readonly symbols: readonly SavedSymbolCrowd[];
}

/** Everyone in the market but the member. */
export class Crowd implements Agent {
  /** Those published so far, the oldest first. */
  readonly headlines: Headline[];
  /** One for each symbol. */
  private readonly alarms = new Alarms();
  private serial: number;
  private send: Send | null = null;
  private acting = 0;
  private readonly crowds: readonly SymbolCrowd[];
  private readonly bySymbol = new Map<string, number>();

  /** With `saved`, and the options that it had then, the crowd goes on exactly where it was. */
  constructor(market: Market, options: CrowdOptions, saved?: SavedCrowd) {
    const { kind, memberBroker, start = 0, activity = 1, announcements } = options;
    const { setup } = market;
    if (saved && saved.format !== CROWD_FORMAT) {
      throw new InputError(
        `the crowd was saved in format ${saved.format}; this version reads format ${CROWD_FORMAT}`,
        `la foule a été enregistrée au format ${saved.format}; cette version lit le format ${CROWD_FORMAT}`,
      );
    }
    this.serial = saved?.serial ?? 0;
    this.headlines = [...(saved?.headlines ?? [])];
    const plan = new DayPlan(setup, kind);
    const day: DayContext = {
      setup,
      plan,
      marketNews: new MarketNews(setup, plan),
      start,
      activity,
      announcements,
      memberBroker,
      nextId: () => crowdId(++this.serial),
      send: (command) => this.send?.(command),
      publish: (headline) => {
        // Every symbol tells of the market's news.
        const isSame = ({ time, symbol }: Headline): boolean => time === headline.time && symbol === headline.symbol;
        if (!this.headlines.some(isSame)) this.headlines.push(headline);
      },
    };
    this.crowds = setup.symbols.map(({ name }, index) => {
      const crowd = new SymbolCrowd(day, market.view(name), saved?.symbols[index]);
      this.bySymbol.set(name, index);
      this.alarms.set(this.alarms.add(), crowd.due);
      return crowd;
    });
  }

  /** When someone next acts; Infinity once the day is over. What the crowd hears can bring it forward. */
  get nextDue(): Time {
    const { earliest } = this.alarms;
    return earliest === NEVER ? Infinity : earliest;
  }

  /** Lets everyone who is due act. The market's clock must stand at `now`. */
  act(now: Time, send: Send): void {
    this.send = send;
    try {
      const { alarms } = this;
      for (let index = alarms.nextDue(0, now); index >= 0; index = alarms.nextDue(index + 1, now)) {
        const crowd = this.crowds[(this.acting = index)];
        crowd?.act(now);
        alarms.set(index, crowd?.due ?? NEVER);
      }
    } finally {
      this.send = null;
    }
  }

  /** Makes a new crowd the owner of an earlier one's working orders, and numbers its own orders after `serial`. */
  takeOver(market: Market, serial: number): void {
    this.serial = serial;
    for (const [symbol, index] of this.bySymbol)
      for (const order of market.workingOrders(symbol, ({ id }) => isCrowdId(id))) this.crowds[index]?.takeOver(order);
  }

  save(): SavedCrowd {
    const symbols = this.crowds.map((crowd) => crowd.save());
    return { format: CROWD_FORMAT, serial: this.serial, headlines: [...this.headlines], symbols };
  }

  hear(events: readonly MarketEvent[]): void {
    for (const event of events) {
      // Half of all events only acknowledge an order, which tells its sender nothing new.
      if (event.type === 'accepted' || event.type === 'booked') continue;
      // Nearly all are of the symbol that is acting.
      const index =
        this.crowds[this.acting]?.symbol === event.symbol ? this.acting : (this.bySymbol.get(event.symbol) ?? -1);
      const crowd = this.crowds[index];
      if (crowd?.hear(event)) this.alarms.set(index, crowd.due);
    }
  }
}

export const CROWD = 'crowd';

export function crowdKind(options: CrowdOptions): AgentKind<Crowd> {
  return {
    name: CROWD,
    start(market, position) {
      const crowd = new Crowd(market, { ...options, start: Math.max(options.start ?? 0, market.time) });
      crowd.takeOver(market, position);
      return crowd;
    },
    restore(market, saved) {
      if (!saved) throw new RangeError('the checkpoint holds no crowd');
      return new Crowd(market, options, saved as SavedCrowd);
    },
  };
}
