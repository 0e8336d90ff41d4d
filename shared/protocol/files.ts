import { z } from 'zod';
import type { SymbolSpec } from '../market/setup.ts';
import { LANGUAGES, type Bilingual } from '../wording/bilingual.ts';
import type { Remark } from '../wording/lines-error.ts';
import { mapping, type ListPreview } from './columns.ts';
import { request } from './wire.ts';

/** For the files of one request together, which travel in one message. */
export const MAX_SENT_BYTES = 40_000_000;

export const MOST_MAPPINGS = 50;

/** The bytes as they are on disk, since only the host decodes text. */
export const sentFile = z.object({ name: z.string().max(500), base64: z.string() });
export type SentFile = z.infer<typeof sentFile>;

export type FileKind = 'scenario' | 'fix-log' | 'order-list' | 'quote-list';

export interface OpenedFiles {
  /** Of each file, in the order sent. */
  readonly kinds: readonly FileKind[];
  /** Null for a quote list alone. */
  readonly scenario: string | null;
  /** The lines that were passed over. */
  readonly notes: readonly Bilingual[];
}

/** Reads a scenario, or imports a FIX log or an order list, with or without a quote list. */
export const openFiles = request<OpenedFiles>()(
  'files.open',
  z.object({
    files: z.array(sentFile).min(1).max(2),
    /** As for `boardlot import --close`. */
    closes: z.array(z.string().max(100)).max(500),
    language: z.enum(LANGUAGES),
    mappings: z.array(mapping).max(MOST_MAPPINGS).optional(),
    /** The day to take, as `YYYY-MM-DD` or as a preview lists it. */
    date: z.string().max(100).optional(),
  }),
);

/** The lists in these files, with what their columns are read as. */
export const previewLists = request<readonly ListPreview[]>()(
  'files.preview',
  z.object({ files: z.array(sentFile).min(1).max(2), mappings: z.array(mapping).max(MOST_MAPPINGS) }),
);

export const readSymbolList = request<{ symbols: readonly SymbolSpec[]; notes: readonly Remark[] }>()(
  'files.symbols',
  sentFile,
);
