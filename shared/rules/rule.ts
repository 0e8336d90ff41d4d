import type { Bilingual } from '../wording/bilingual.ts';

/** A venue's own regulatory notice, practice published elsewhere, or the simulator's choice where both are silent. */
export type Origin = 'notice' | 'practice' | 'choice';

/** A sentence for a trader. Where a rule has several origins, the simulator's own clauses stand in [brackets]. */
interface Rule extends Bilingual {
  readonly origins: readonly Origin[];
}

export type RuleSection = Readonly<Record<string, Rule>>;
