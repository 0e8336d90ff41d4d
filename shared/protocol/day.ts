import { z } from 'zod';
import type { AccountLimits } from '../accounts/limits.ts';
import { isFeeRate, isSymbolName, MAX_SEED } from '../language/set-up.ts';
import { isName } from '../language/values.ts';
import { DAY_KINDS, type Day } from '../market/day.ts';
import { DEFAULT_FEES, PRICE_BANDS, type FeeSchedule } from '../market/fees.ts';
import { MAX_QUANTITY } from '../market/lots.ts';
import { ACCOUNT_TYPES } from '../market/orders.ts';
import { asPrice, MAX_PRICE } from '../market/price.ts';
import { PROFILES, SWITCHES } from '../market/profiles.ts';
import { SETTING_NAMES } from '../market/settings.ts';
import type { Time } from '../market/time.ts';
import { FIRST_VENUES, LISTING_MARKETS, VENUES } from '../market/venues.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { limitsField } from './accounts.ts';
import { brokerField, dayIdField, timeField } from './fields.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const MAX_SYMBOLS = 500;
export const MAX_ACCOUNTS = 100;

export interface DayState {
  readonly day: Day;
  /** Set while a lesson, the demo or a scenario stands in for the trading day: the feature's own name. */
  readonly aside: string | null;
  /** The hard limits in force. */
  readonly limits: AccountLimits;
  /** Set once trading has stopped because the day cannot be saved. */
  readonly fault: Bilingual | null;
  /** What the host had to work around at launch, such as a damaged day. */
  readonly warnings: readonly Bilingual[];
}

/** Pushed at once, then on every change. */
export const dayTopic = topic<DayState>()('day', NO_PARAMS);

const rate = z.string().refine(isFeeRate, 'not a fee in dollars a share, with up to six decimals');
/** Fees that were saved, or written into a program, before a venue was added give it its default rates. */
export const feesField = z
  .partialRecord(z.enum(VENUES), z.record(z.enum(PRICE_BANDS), z.object({ take: rate, make: rate })))
  .refine((fees) => FIRST_VENUES.every((venue) => venue in fees), `needs the fees of ${FIRST_VENUES.join(', ')}`)
  .transform((fees): FeeSchedule => ({ ...DEFAULT_FEES, ...fees }));

const symbolSpecField = z.object({
  name: z.string().refine(isSymbolName, 'not a symbol').toUpperCase(),
  close: z.int().min(1).max(MAX_PRICE).transform(asPrice),
  listing: z.enum(LISTING_MARKETS),
  dealer: brokerField.nullable(),
  copBand: z.int().min(0).max(MAX_PRICE).transform(asPrice).nullable(),
  delayExemptSize: z.int().min(0).max(MAX_QUANTITY).nullable(),
  mgf: z.int().min(0).max(MAX_QUANTITY).optional(),
  issuer: z.string().max(200),
  kind: z.enum(['equity', 'etf']),
  liquidity: z.literal([1, 2, 3]),
});

const account = z.object({
  name: z.string().refine(isName, 'a name has 1 to 64 characters, and no space, # or @'),
  type: z.enum(ACCOUNT_TYPES),
});

export const dayChoices = z
  .object({
    title: z.string().max(200),
    date: z.iso.date(),
    seed: z.int().min(0).max(MAX_SEED),
    /** Null for no crowd. */
    kind: z.enum(DAY_KINDS).nullable(),
    profile: z.enum(PROFILES),
    switches: z.partialRecord(z.enum(SWITCHES), z.boolean()),
    settings: z.partialRecord(z.enum(SETTING_NAMES), z.number()),
    fees: feesField,
    symbols: z.array(symbolSpecField).min(1).max(MAX_SYMBOLS).readonly(),
    member: brokerField,
    accounts: z.array(account).min(1).max(MAX_ACCOUNTS).readonly(),
    /** By default, an account keeps the hard limits that it has in the trading day. */
    limits: limitsField,
    /** Where the clock starts; a little after the open by default. */
    start: timeField,
    /** Whether the clock then waits there. */
    paused: z.boolean(),
  })
  .partial();
export type DayChoices = z.output<typeof dayChoices>;

/** What is left out takes its default. The day before is kept. */
export const newDay = request<Day>()('day.new', dayChoices);

/** Once the trading day has ended: starts the next business day, with its positions and `gtc` orders, at 09:29. */
export const nextDay = request<Day>()('day.next', dayChoices.pick({ paused: true }));

export interface SavedDay {
  readonly id: string;
  readonly bytes: number;
  /** When it was last written, in milliseconds since 1970. */
  readonly modified: number;
  readonly current: boolean;
  /** Null if the file cannot be read, and then `problem` says why. */
  readonly summary: (Omit<Day, 'setup'> & DaySummary) | null;
  readonly problem: Bilingual | null;
}

interface DaySummary {
  readonly seed: number;
  readonly profile: Day['setup']['rules']['profile'];
  readonly end: Time;
  readonly orders: number;
  readonly fills: number;
}

const oneDay = z.object({ id: dayIdField });

/** The latest first. */
export const listDays = request<SavedDay[]>()('day.list', NO_PARAMS);
/** Goes on, paused, where that day stopped. */
export const openSavedDay = request<Day>()('day.open', oneDay);
/** `url` is a path on the host that downloads the day's SQLite file. It carries its own token. */
export const exportDay = request<{ url: string; fileName: string }>()('day.export', oneDay);
/** The current day cannot be deleted. */
export const deleteDay = request()('day.delete', oneDay);
/** Leaves a lesson, the demo or a scenario, and goes back to the trading day. */
export const leavePractice = request()('day.back', NO_PARAMS);
/** After a fault: reopens the day as it was last saved, and goes on if it can now be written. */
export const retrySaving = request()('day.retry', NO_PARAMS);
