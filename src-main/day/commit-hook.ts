import type { Day } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Database } from '../store/database.ts';

/** Keeps rows of its own in the trading day's file, and commits them with the member's orders and fills. */
export interface CommitHook {
  /**
   * Inside a transaction: on joining, when another trading day takes over, and when saving resumes after a fault.
   * `previous` is the file of the day before, still open, for whatever must be carried over.
   */
  opened(db: Database, day: Day, previous: Database | null): void;
  /** The member's events, unmasked and in order, before they are committed. Never replayed ones. */
  heard(events: readonly MarketEvent[]): void;
  /** Inside the transaction that commits what was heard. */
  save(db: Database): void;
  committed(): void;
  /** What was heard since the last commit did not happen. */
  failed(error: Error): void;
}
