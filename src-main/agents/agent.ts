import type { Command } from '../../shared/market/commands.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Market } from '../market/market.ts';

/** Submits a command now. Every agent, the sender too, has heard its events by the time this returns. */
export type Send = (command: Command) => void;

/** Whatever acts on the clock. What it sends must depend only on what it saved and what it has heard since. */
export interface Agent {
  /** Infinity if it has nothing more to do. What it hears can bring this forward. */
  readonly nextDue: Time;
  /** Must move `nextDue` on. */
  act(now: Time, send: Send): void;
  /** Everyone's events, unmasked. It may not send from here. */
  hear(events: readonly MarketEvent[]): void;
  /** Sees anyone's command before the market does, and gives what is to be stored instead; null lets it by. */
  vet?(command: Command): readonly Command[] | null;
  /** Plain JSON, for a checkpoint. */
  save(): unknown;
}

/** How a day makes one of its agents. */
export interface AgentKind<Made extends Agent = Agent> {
  /** The sender of its inputs, and its key in a checkpoint. */
  readonly name: string;
  /** Comes into a market that has had this many inputs: none at midnight, or more if its own past is lost. */
  readonly start: (market: Market, position: number) => Made;
  /** Goes on from what `save` gave. It throws if it cannot. */
  readonly restore: (market: Market, saved: unknown) => Made;
}
