import type { Command, Input } from '../../shared/market/commands.ts';
import type { DayKind } from '../../shared/market/day.ts';
import type { MarketEvent, Trade } from '../../shared/market/events.ts';
import type { NewOrder } from '../../shared/market/orders.ts';
import { rulesOf, type Profile } from '../../shared/market/profiles.ts';
import { DEFAULT_MEMBER, marketSetup, type MarketSetup, type SymbolSpec } from '../../shared/market/setup.ts';
import { VENUE_INFO } from '../../shared/market/venues.ts';
import { Crowd } from '../../src-main/agents/crowd/crowd.ts';
import { DEFAULT_SYMBOLS } from '../../src-main/agents/crowd/symbols.ts';
import { Sequencer } from '../../src-main/agents/sequencer.ts';
import { Market } from '../../src-main/market/market.ts';

export function named(...names: string[]): SymbolSpec[] {
  return DEFAULT_SYMBOLS.filter((spec) => names.includes(spec.name));
}

export interface Terms {
  symbols?: readonly SymbolSpec[];
  seed?: number;
  kind?: DayKind;
  profile?: Profile;
  settings?: Partial<MarketSetup['settings']>;
  start?: number;
  activity?: number;
  memberBroker?: number;
}

/** A market with its crowd, and a member who trades its first symbol. */
export class Playing {
  readonly setup;
  readonly options;
  readonly symbol;
  /** The crowd's commands and the member's. */
  readonly inputs: Input[] = [];
  readonly events: MarketEvent[] = [];
  market;
  crowd;
  private serial = 0;

  constructor({ symbols = named('BRLQ'), seed = 1, profile = 'combined', settings, ...rest }: Terms = {}) {
    const usual = marketSetup(symbols, { seed, rules: rulesOf(profile) });
    this.setup = { ...usual, settings: { ...usual.settings, ...settings } };
    this.market = new Market(this.setup);
    this.symbol = symbols[0].name;
    this.options = { kind: 'normal' as DayKind, memberBroker: DEFAULT_MEMBER, ...rest };
    this.crowd = new Crowd(this.market, this.options);
  }

  get view() {
    return this.market.view(this.symbol);
  }

  /** The venues that the day's rules bring. */
  get venues() {
    return this.setup.venues.filter((venue) => this.setup.rules.switches[VENUE_INFO[venue].needs] ?? true);
  }

  get commands() {
    return this.inputs.map(({ command }) => command);
  }

  get trades() {
    return this.events.filter((event) => event.type === 'trade');
  }

  get sequencer() {
    return new Sequencer(this.market, [['crowd', this.crowd]], {
      input: (command, sender) => this.inputs.push({ time: this.market.time, command, sender }),
      events: (events) => this.events.push(...events),
    });
  }

  to(time: number) {
    this.sequencer.runTo(time);
    return this;
  }

  wait(ms: number) {
    return this.to(this.market.time + ms);
  }

  /** As after a restart: only JSON survives. */
  restart() {
    const [snapshot, saved] = JSON.parse(JSON.stringify([this.market.snapshot(), this.crowd.save()]));
    this.market = Market.restore(this.setup, snapshot);
    this.crowd = new Crowd(this.market, this.options, saved);
    return this;
  }

  submit(command: Command) {
    this.sequencer.submit(command, 'screen');
  }

  /** A board lot to buy, unless the terms say otherwise. Returns its id. */
  order(terms: Partial<NewOrder>) {
    const id = `m${++this.serial}`;
    const { symbol } = this;
    const usual = { kind: 'regular', side: 'buy', price: null, venue: 'smart', account: 'client' } as const;
    const quantity = this.view.boardLot;
    this.submit({ type: 'order', id, symbol, quantity, broker: DEFAULT_MEMBER, instructions: {}, ...usual, ...terms });
    return id;
  }

  cancel(id: string) {
    if (this.market.standing(this.symbol, id)) this.submit({ type: 'cancel', symbol: this.symbol, id });
  }

  fillsOf(id: string, from = 0): Trade[] {
    return this.events
      .slice(from)
      .filter((event): event is Trade => event.type === 'trade' && (event.buyer.id === id || event.seller.id === id));
  }

  get midCents() {
    const { bid, ask } = this.view.nbbo;
    return (Number(bid) + Number(ask)) / 200;
  }
}
