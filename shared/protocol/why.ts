import { z } from 'zod';
import { LANGUAGES, type Bilingual } from '../wording/bilingual.ts';
import type { Explanation } from './explanation.ts';
import { orderIdField } from './fields.ts';
import { request, topic } from './wire.ts';

export type Why =
  | {
      readonly explanation: Explanation;
      /** How many entries were left out of the middle of a very long timeline. */
      readonly omitted: number;
      /** Whether it is the member's own, which the rewind can find by its id. */
      readonly own: boolean;
      /** Whether the stored order differs from the replay. */
      readonly differs: boolean;
    }
  | { readonly explanation: null; readonly problem: Bilingual };

/** An order's story up to the instant shown. Another broker's order needs X-ray. */
export const whyTopic = topic<Why>()(
  'why',
  z.object({ id: orderIdField, language: z.enum(LANGUAGES), xray: z.boolean() }),
);

/** A short reply to the client, which tells of no other member's hidden order. */
export const replyOf = request<{ name: string; text: string }>()(
  'why.reply',
  z.object({ id: orderIdField, language: z.enum(LANGUAGES) }),
);

/** The order's case as a scenario. It holds the hidden orders that mattered. */
export const caseOf = request<{ name: string; text: string }>()('why.case', z.object({ id: orderIdField }));
