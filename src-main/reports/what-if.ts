import { Blotter } from '../../shared/accounts/blotter.ts';
import { averagePrice, Exact, perShare, toCents, worth } from '../../shared/accounts/money.ts';
import { formatCommand } from '../../shared/language/format.ts';
import type { Command, Input } from '../../shared/market/commands.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { FeeSchedule } from '../../shared/market/fees.ts';
import { isWorking, type OrderRequest } from '../../shared/market/orders.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import { HORIZON_MS, type Alternative, type WhatIf } from '../../shared/reports/quality.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { notAtAnyVenue } from '../../shared/wording/parent-reason.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import type { Market } from '../market/market.ts';
import { Replay } from '../market/replay.ts';
import { ExecutionQuality } from './quality.ts';
import { variantsOf, type Variant } from './variants.ts';

export interface WhatIfOptions {
  readonly fees?: FeeSchedule;
  /** Saves searching the day for the order. */
  readonly sent?: { readonly symbol: string; readonly time: Time };
}

/** One destination's own copy of the symbol, from the instant at which the order was sent. */
class Trial {
  private readonly variant: Variant;
  private readonly market: Market;
  private readonly quality: ExecutionQuality;
  private readonly blotter: Blotter;
  /** Its last markout is known by then; Infinity while the order works. */
  private overAt = Infinity;
  private arrives: Time = 0;

  constructor(source: Market, variant: Variant, fees: FeeSchedule) {
    const { id, symbol, broker } = variant.request;
    this.variant = variant;
    this.market = source.fork(symbol);
    this.quality = new ExecutionQuality(this.market, broker, id);
    this.quality.chargeBy(fees);
    this.blotter = new Blotter((request) => request.id === id);
    this.absorb(this.market.submit(variant.request));
  }

  get over(): boolean {
    return this.market.time > this.overAt;
  }

  run({ time, command }: Input): void {
    this.absorb(this.market.advanceTo(time));
    const adapted = this.adapt(command);
    if (adapted) this.absorb(this.market.submit(adapted));
  }

  /** An order still inside a speed bump when the record ends is let through, to meet the books as they were left. */
  outcome(end: Time): Omit<Alternative, 'gain' | 'best'> & { readonly cost: string } {
    this.absorb(this.market.advanceTo(Math.max(end, this.arrives, this.market.time)));
    const { request, asSent, dropped } = this.variant;
    const order = this.blotter.get(request.id);
    if (!order) throw new Error(`order ${request.id} had no event`);
    const fills = this.quality.fills();
    const { total } = this.quality.report();
    const sign = request.type === 'order' && request.side !== 'buy' ? -1 : 1;
    const value = fills.reduce((sum, { quantity, price }) => sum.plus(worth(quantity, price)), new Exact(0));
    const cost = value.times(sign).plus(total.fees);
    const last = fills.at(-1);
    return {
      ...total,
      venue: request.venue,
      asSent,
      line: formatCommand({ ...request, parent: undefined }, { broker: request.broker }).replace(`${request.id}: `, ''),
      dropped,
      status: order.status,
      rule: order.rule,
      tradedOn: [...new Set(fills.map(({ venue }) => venue))],
      waitMs: last ? last.time - order.entered : null,
      averagePrice: averagePrice(fills),
      netPrice: perShare(cost.times(sign), total.filled),
      cost: cost.toFixed(),
    };
  }

  /** The order's own amendments follow it, but for an offset or a stop that this variant does not have. */
  private adapt(command: Command): Command | null {
    const { id, kind, instructions } = this.variant.request;
    if (command.type !== 'amend' || command.id !== id || kind === 'dark' || this.variant.asSent) return command;
    const stop = instructions.stop && command.stop;
    return (command.quantity ?? command.price ?? stop) ? { ...command, offset: undefined, stop } : null;
  }

  private absorb(events: readonly MarketEvent[]): void {
    for (const event of events) {
      this.quality.apply(event);
      if (event.type === 'delayed' && event.id === this.variant.request.id) this.arrives = event.arrives;
      for (const order of this.blotter.apply(event))
        if (!isWorking(order.status)) this.overAt = order.filled > 0 ? event.time + HORIZON_MS['1min'] : -1;
    }
  }
}

function requestIn(input: Input | null, id: string): OrderRequest | null {
  const command = input?.command;
  return (command?.type === 'order' || command?.type === 'cross') && command.id === id ? command : null;
}

function unknownOrder(id: string): InputError {
  return new InputError(`the day has no order ${id}`, `la journée ne compte aucun ordre ${id}`);
}

function* findOrder(record: DayRecord, id: string): Work<NonNullable<WhatIfOptions['sent']>> {
  let steps = 0;
  for (const input of record.inputs(0)) {
    const request = requestIn(input, id);
    if (request) return { symbol: request.symbol, time: input.time };
    if (input.command.type === 'parent' && input.command.id === id) throw notAtAnyVenue(id);
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  throw unknownOrder(id);
}

/** Sends one order again to every destination from the same instant. Everyone else does just what they did that day. */
export function* whatIf(record: DayRecord, id: string, options: WhatIfOptions = {}): Work<WhatIf> {
  const { symbol, time } = options.sent ?? (yield* findOrder(record, id));
  const replay = new Replay(record, { before: time, symbol });
  let steps = 0;
  for (const step of replay.steps({ time, position: Infinity })) {
    if (requestIn(step.input, id)) break;
    replay.run(step);
    if (++steps % STEPS_BETWEEN_PAUSES === 0) yield;
  }
  const request = requestIn(replay.nextInput, id);
  if (!request || time > record.end) throw unknownOrder(id);
  const { market } = replay;
  market.advanceTo(time);
  const fees = options.fees ?? record.setup.fees;
  const trials: Trial[] = [];
  for (const variant of variantsOf(request, market.view(symbol).nbbo, market.setup)) {
    trials.push(new Trial(market, variant, fees));
    yield;
  }

  let running = trials;
  for (const input of record.inputs(replay.position + 1)) {
    if (input.time > record.end || running.length === 0) break;
    if (!('symbol' in input.command) || input.command.symbol === symbol) {
      for (const trial of running) trial.run(input);
      running = running.filter((trial) => !trial.over);
      steps += running.length;
    }
    if (++steps < STEPS_BETWEEN_PAUSES) continue;
    steps = 0;
    yield;
  }
  const side = request.type === 'cross' ? 'cross' : request.side;
  return { id, symbol, side, time, alternatives: compared(trials.map((trial) => trial.outcome(record.end))) };
}

function compared(outcomes: readonly ReturnType<Trial['outcome']>[]): Alternative[] {
  const sent = outcomes.find(({ asSent }) => asSent);
  const most = Math.max(...outcomes.map(({ filled }) => filled));
  const least = Exact.min(...outcomes.filter(({ filled }) => filled === most).map(({ cost }) => cost));
  return outcomes.map(({ cost, ...outcome }) => ({
    ...outcome,
    gain: outcome.filled > 0 && outcome.filled === sent?.filled ? toCents(new Exact(sent.cost).minus(cost)) : null,
    best: most > 0 && outcome.filled === most && least.eq(cost),
  }));
}
