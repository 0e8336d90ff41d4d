import type { OrderStatus } from '../market/orders.ts';
import type { Time } from '../market/time.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { Bilingual } from '../wording/bilingual.ts';

export interface Statement {
  readonly rule: RuleId;
  readonly text: string;
}

export interface TimelineEntry extends Statement {
  readonly time: Time;
  /** `market` is something that happened around the order, such as another order trading ahead of it. */
  readonly about: 'order' | 'fill' | 'market';
}

/** An order's life up to an instant, in one language. */
export interface Explanation {
  readonly id: string;
  readonly symbol: string;
  readonly status: OrderStatus;
  /** What was asked for, and where that stands. */
  readonly heading: string;
  readonly summary: string;
  readonly asOf: Time;
  readonly timeline: readonly TimelineEntry[];
  /** For a working order: what it waits for, and what would make it trade. */
  readonly waiting: readonly Statement[];
}

/** For a saved day whose stored order is not what today's rules make of its inputs. */
export const REPLAY_DIFFERS: Bilingual = {
  en: 'This day was saved under rules that have since been corrected. Orders and Fills show what happened then; this is what would happen now.',
  fr: 'Cette séance a été enregistrée sous des règles corrigées depuis. Les ordres et les exécutions montrent ce qui s’est passé alors; voici ce qui se passerait maintenant.',
};
