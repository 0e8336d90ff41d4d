import type { Price } from './price.ts';
import { SECOND_MS, type Time } from './time.ts';
import type { Venue } from './venues.ts';

/** `amend` and `cancel` are the client's requests. `left-out` is the importer's own: the order is simulated no further. */
export const RECORD_WORDS = [
  'sent',
  'accepted',
  'rejected',
  'fill',
  'amend',
  'amended',
  'cancel',
  'cancelled',
  'refused',
  'expired',
  'corrected',
  'left-out',
] as const;

/** A broker reports in steps what the simulator does at once, so two times this close are taken as one. */
export const SAME_TIME_MS = 30 * SECOND_MS;

/** One thing that a client's file says of an order. */
export interface RecordEntry {
  readonly id: string;
  readonly time: Time;
  readonly what: (typeof RECORD_WORDS)[number];
  readonly quantity?: number;
  readonly price?: Price;
  /** In the place of `price`, for several trades that the file adds up. */
  readonly average?: Price;
  /** One of the simulator's, or the file's own name for another. */
  readonly venue?: string;
  /** The client's name for the request, such as its ClOrdID. */
  readonly ref?: string;
  /** The file's own time where `time` is not it: `unknown`, or the time before the log was moved into trading hours. */
  readonly logged?: Time | 'unknown';
  readonly text?: string;
}

/** The first and last rows that a quote list has for one book. */
export interface QuoteSpan {
  readonly symbol: string;
  readonly venue: Venue;
  readonly from: Time;
  readonly to: Time;
}

/** What an imported scenario knows. Other members' trades, and all quotes outside `quotes`, are unknown. */
export interface ClientRecord {
  readonly entries: readonly RecordEntry[];
  readonly quotes: readonly QuoteSpan[];
  /** The broker whose orders stand in for quotes and counterparties. */
  readonly standIns: number | null;
  readonly assumptions: readonly string[];
  /** How many commands the scenario has. Until all have run, what the record says next is not yet due. */
  readonly commands: number;
}
