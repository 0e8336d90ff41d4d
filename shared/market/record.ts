import type { ClientRecord } from './client-record.ts';
import type { Input } from './commands.ts';
import type { MakerPlan } from './makers.ts';
import type { MarketSetup } from './setup.ts';
import type { Time } from './time.ts';

/** The whole market at one instant, as plain JSON. Only the market reads inside `symbols`. */
export interface MarketSnapshot {
  readonly format: number;
  readonly time: Time;
  readonly symbols: Readonly<Record<string, unknown>>;
}

export interface Checkpoint {
  /** How many inputs came before it. */
  readonly position: number;
  readonly snapshot: MarketSnapshot;
}

/** A day that can be replayed: a live one, a saved one or a scenario's. */
export interface DayRecord {
  readonly setup: MarketSetup;
  /** The member's broker number. */
  readonly member: number;
  /** The member's market-making roles and their terms, where any were set. */
  readonly makers?: MakerPlan;
  /** What the client's files said, for a day that was imported. It can be long, so it is read only when asked for. */
  readonly clientRecord?: () => ClientRecord | null;
  /** How far the clock has run. */
  readonly end: Time;
  /** The inputs in order, from this position on. */
  inputs(position: number): Iterable<Input>;
  /** The latest checkpoint taken strictly before this time, if there is one. */
  checkpointBefore(time: Time): Checkpoint | null;
}
