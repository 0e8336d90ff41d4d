import { z } from 'zod';
import type { Bilingual } from '../wording/bilingual.ts';
import { symbolField } from './fields.ts';
import { NO_PARAMS, request, topic } from './wire.ts';

export const GATEWAY_COMP_ID = 'BOARDLOT';
export const LOOPBACK = '127.0.0.1';
export const DEFAULT_FIX_PORT = 9878;
/** How many of the latest entries the host and the screen keep. */
export const FIX_TRAFFIC_KEPT = 2_000;

const compId = z.string().max(100);
const compIds = z.array(compId).max(1_000);

export const fixSettings = z.object({
  open: z.boolean(),
  /** Zero takes any free port. */
  port: z.int().min(0).max(65_535),
  address: z.string().max(100),
  /** The SenderCompIDs that may log on; any may if it is empty. */
  allow: compIds,
  /** Those that get a copy of every report, and cannot trade. */
  dropCopy: compIds.optional(),
  /** Those whose orders are cancelled whenever they are not logged on. */
  cancelOnDisconnect: compIds.optional(),
});
export type FixSettings = z.infer<typeof fixSettings>;

export interface FixSessionRow {
  readonly compId: string;
  /** Where it is connected from; null while it is not logged on. */
  readonly peer: string | null;
  /** Its BeginString, while it is logged on. */
  readonly version: string | null;
  readonly nextIn: number;
  readonly nextOut: number;
}

export interface FixStatus {
  readonly settings: FixSettings;
  /** The port in use; null while it is closed. */
  readonly port: number | null;
  /** Why the saved settings could not open the port at launch. */
  readonly fault: Bilingual | null;
  readonly sessions: readonly FixSessionRow[];
}

export interface NamedField {
  readonly tag: number;
  readonly name: string | null;
  readonly value: string;
  readonly meaning: string | null;
}

export interface FixEntry {
  readonly id: number;
  /** Toronto's real time of day, not the simulated one. */
  readonly time: number;
  /** The SenderCompID, or the peer's address before it has logged on. */
  readonly party: string;
  readonly direction: 'in' | 'out' | null;
  /** None for a note about the connection. */
  readonly fields: readonly NamedField[];
  readonly note: Bilingual | null;
}

export const fixStatus = topic<FixStatus>()('fix.status', NO_PARAMS);

/** The first push has `reset` set and holds what the host has kept; later ones hold what is new. */
export const fixTraffic = topic<{ readonly reset: boolean; readonly entries: readonly FixEntry[] }>()(
  'fix.traffic',
  NO_PARAMS,
);

/** Opens or closes the port, and keeps the settings for the next launch. */
export const configureFix = request()('fix.configure', fixSettings);

/** The certification checklist, in its order. */
export const CHECK_GROUPS = {
  session: ['logon', 'test-request', 'gap', 'resend', 'reconnect', 'logout'],
  orders: ['market', 'limit', 'stop', 'stop-limit', 'pegged', 'on-open', 'on-close', 'fak', 'fok', 'short'],
  life: ['partial-fill', 'fill', 'replace', 'cancel', 'reject', 'cancel-reject', 'status', 'unasked-cancel', 'halt'],
  extras: ['mass-cancel', 'market-data'],
} as const;
export const CHECKS = Object.values(CHECK_GROUPS).flat();
export type Check = (typeof CHECKS)[number];

/** The first message that showed a check. */
export interface Shown {
  /** The real time, in milliseconds since 1970. */
  readonly time: number;
  readonly evidence: string;
}

export type FixChecklist = readonly { readonly check: Check; readonly shown: Shown | null }[];

export const fixChecklist = topic<FixChecklist>()('fix.checklist', z.object({ compId }));
export const clearFixChecklist = request()('fix.clear-checklist', z.object({ compId }));

/** The checks that need the venue to act on one session. */
export const PROVOCATIONS = ['test-request', 'gap', 'resend', 'reconnect', 'unasked-cancel'] as const;
export type Provocation = (typeof PROVOCATIONS)[number];

export const provokeFix = request()('fix.provoke', z.object({ compId, what: z.enum(PROVOCATIONS) }));

/** Halts or resumes a symbol on every venue of the trading day, whatever the screen shows. */
export const haltForFix = request()('fix.halt', z.object({ symbol: symbolField, halted: z.boolean() }));
