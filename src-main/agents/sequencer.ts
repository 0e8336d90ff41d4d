import type { Command } from '../../shared/market/commands.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Market } from '../market/market.ts';
import type { Agent, Send } from './agent.ts';

export interface SequencerListener {
  /** The stage before the market. It gives the command as the market is to have it. */
  check?(command: Command, sender: string): Command;
  /** After the market has taken a command, and before its events are told. */
  input?(command: Command, sender: string): void;
  /** Before the agents hear them, but for the one that vets commands: listeners read the parent orders from it. */
  events?(events: readonly MarketEvent[]): void;
  /** After an agent's turn. */
  acted?(name: string): void;
}

/**
 * Puts a market's clock, its agents and everyone else's commands in one order. At each instant the market's own timers
 * come first, then the agents as listed, then commands from outside. The size of the steps makes no difference.
 */
export class Sequencer {
  readonly market: Market;
  readonly agents: ReadonlyMap<string, Agent>;
  private readonly listener: SequencerListener;
  private readonly vetter: Agent | undefined;
  private readonly seats: readonly { readonly name: string; readonly agent: Agent; readonly send: Send }[];

  constructor(market: Market, agents: Iterable<readonly [string, Agent]>, listener: SequencerListener = {}) {
    this.market = market;
    this.agents = new Map(agents);
    this.listener = listener;
    this.vetter = [...this.agents.values()].find((agent) => agent.vet !== undefined);
    this.seats = Array.from(this.agents, ([name, agent]) => ({
      name,
      agent,
      send: (command) => void this.apply(command, name),
    }));
  }

  get nextDue(): Time {
    let due = this.market.nextDue;
    for (const { agent } of this.seats) due = Math.min(due, agent.nextDue);
    return due;
  }

  /** Runs up to and including a time, and says whether it got there. `stop` is asked after each instant. */
  runTo(time: Time, stop?: () => boolean): boolean {
    const { market } = this;
    for (let due = this.nextDue; due <= time; due = this.nextDue) {
      this.turn(Math.max(due, market.time));
      if (stop?.()) return false;
    }
    market.advanceTo(Math.max(time, market.time));
    return true;
  }

  /** A command that is no agent's. */
  submit(command: Command, sender: string): readonly MarketEvent[] {
    this.runTo(this.market.time);
    const events = this.apply(command, sender);
    // A parent order is worked from the instant that it is entered, so that its first children are in the same commit.
    if (this.vetter && this.vetter.nextDue <= this.market.time) this.runTo(this.market.time);
    return events;
  }

  save(): Record<string, unknown> {
    return Object.fromEntries(this.seats.map(({ name, agent }) => [name, agent.save()]));
  }

  private turn(now: Time): void {
    const events = this.market.advanceTo(now);
    if (events.length > 0) this.tell(events);
    for (const { name, agent, send } of this.seats) {
      if (agent.nextDue > now) continue;
      agent.act(now, send);
      this.listener.acted?.(name);
    }
  }

  private apply(command: Command, sender: string): readonly MarketEvent[] {
    return (
      this.vetter?.vet?.(command)?.flatMap((each) => this.carryOut(each, sender)) ?? this.carryOut(command, sender)
    );
  }

  private carryOut(sent: Command, sender: string): readonly MarketEvent[] {
    const command = this.listener.check?.(sent, sender) ?? sent;
    const events = this.market.submit(command);
    this.listener.input?.(command, sender);
    this.tell(events);
    return events;
  }

  private tell(events: readonly MarketEvent[]): void {
    this.vetter?.hear(events);
    this.listener.events?.(events);
    for (const { agent } of this.seats) if (agent !== this.vetter) agent.hear(events);
  }
}
