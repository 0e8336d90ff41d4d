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

/** A sentence that need not rest on a rule. */
export interface Note {
  readonly text: string;
  readonly rule?: RuleId;
  /** Advice for the desk, which a reply to the client leaves out. */
  readonly forDesk?: true;
}

/** For an order from a client's file. The explanation's timeline is then only what the simulator does with it. */
export interface Imported {
  /** What the file says, with no time where it gives none. Empty for a file that has only the order. */
  readonly record: readonly { readonly time: Time | null; readonly text: string }[];
  /** How the order stands in the simulator. */
  readonly simulated: string;
  /** Null with nothing to compare. */
  readonly agrees: boolean | null;
  readonly comparison: readonly Note[];
  /** What cannot be known, and then what would settle it. */
  readonly unknown: readonly string[];
  /** In the language of the import. */
  readonly assumed: readonly string[];
}

export const IMPORTED_HEADINGS = {
  record: { en: 'What the record says', fr: 'Ce que dit le relevé' },
  simulated: { en: 'What the simulator does with it', fr: 'Ce qu’en fait le simulateur' },
  comparison: { en: 'The two compared', fr: 'Comparaison des deux' },
  unknown: { en: 'What cannot be known', fr: 'Ce qu’on ne peut pas savoir' },
  assumed: { en: 'What was assumed', fr: 'Ce qui est supposé' },
} as const satisfies Record<string, Bilingual>;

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
  readonly imported?: Imported;
}

/** For a saved day whose stored order is not what today's rules make of its inputs. */
export const REPLAY_DIFFERS: Bilingual = {
  en: 'This day was saved under rules that have since been corrected. Orders and Fills show what happened then; this is what would happen now.',
  fr: 'Cette séance a été enregistrée sous des règles corrigées depuis. Les ordres et les exécutions montrent ce qui s’est passé alors; voici ce qui se passerait maintenant.',
};
