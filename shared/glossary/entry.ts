import type { RuleId } from '../rules/catalogue.ts';
import type { Bilingual } from '../wording/bilingual.ts';

/** A term, and what it means in each language. */
export interface Entry extends Bilingual {
  readonly term: Bilingual;
  /** Its other names and abbreviations, in either language. */
  readonly also?: readonly string[];
  readonly rule?: RuleId;
}
