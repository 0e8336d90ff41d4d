import { z } from 'zod';
import { isName } from '../language/values.ts';
import { AGREED_TERMS, MAKER_ROLES, MAX_APPOINTMENT_YEAR, TERM_NAMES, type MakerLevels } from '../market/makers.ts';
import type { OrderRequest } from '../market/orders.ts';
import type { Time } from '../market/time.ts';
import type { ParentHistory } from '../reports/benchmarks.ts';
import type { Alert, DayReport } from '../reports/day-report.ts';
import type { WhatIf } from '../reports/quality.ts';
import type { MakerMonth } from '../reports/scorecard.ts';
import type { Bilingual } from '../wording/bilingual.ts';
import { feesField } from './day.ts';
import { brokerField, orderIdField, symbolField } from './fields.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

/** The screen gets the latest of them; `boardlot report` has all. */
export const MOST_ALERTS_SHOWN = 200;

export interface ReportsState {
  /** Null until the day on screen has been read up to the instant shown. */
  readonly report: DayReport | null;
  /** How far a long replay has come. */
  readonly reading: Time | null;
  /** The alerts that this view may see, shown or not. */
  readonly alerts: number;
  /** The member's latest, the newest first. */
  readonly orders: readonly OrderRequest[];
  readonly levels: MakerLevels;
  readonly problem: Bilingual | null;
}

/** Null charges the day's own schedule. */
const fees = feesField.nullable();

/** Other brokers' alerts tell of hidden orders, so they need the X-ray. */
export const reportsTopic = topic<ReportsState>()('reports', z.object({ fees, xray: z.boolean() }));

/** One of the member's parent orders up to the instant shown. The first push waits for the day to be read. */
export const parentHistoryTopic = topic<ParentHistory>()('reports.parent', z.object({ id: orderIdField }));

export type AlertNews = Pick<Alert, 'pattern' | 'time' | 'symbol'>;

export interface AlertsUpdate {
  /** The member's own, up to the instant shown. */
  readonly count: number;
  /** The latest few of those raised since the last push. Opening a day or leaving a rewind raises none. */
  readonly fresh: readonly AlertNews[];
}

/** Needs no replay, so a screen can always follow it. `reports` has each alert's orders. */
export const alertsTopic = topic<AlertsUpdate>()('alerts', NO_PARAMS);

export const askWhatIf = request<WhatIf>()('reports.what-if', z.object({ id: orderIdField, fees }));

export interface MonthsResult {
  readonly months: readonly MakerMonth[];
  /** Why each saved day that could not be read was left out. */
  readonly unread: readonly Bilingual[];
}

export const askMonths = request<MonthsResult>()('reports.months', NO_PARAMS);

const term = z.string().max(20);
const terms = z.record(z.enum(TERM_NAMES), term);
export const levelsField = z.object({ 1: terms, 2: terms, 3: terms });

/** From now to the end of the day. */
export const takeRole = request()(
  'reports.take-role',
  z.object({
    symbol: symbolField,
    role: z.enum(MAKER_ROLES),
    year: z.int().min(1).max(MAX_APPOINTMENT_YEAR).default(1),
    offerWaived: z.boolean().default(false),
    agreed: z.partialRecord(z.enum(AGREED_TERMS), term).default({}),
  }),
);

/** The whole day is judged again by them, and later days start with them. */
export const setMakerTerms = request()('reports.terms', z.object({ levels: levelsField }));

export const setBar = request()(
  'reports.bar',
  z.object({ broker: brokerField, trader: z.string().refine(isName, 'not a name').nullable(), barred: z.boolean() }),
);
