import { AUCTIONS } from './auctions.ts';
import { CONTROLS } from './controls.ts';
import { EVERYWHERE } from './everywhere.ts';
import { INTRASPREAD } from './intraspread.ts';
import { LIMITS } from './limits.ts';
import { LIT } from './lit.ts';
import { ODD_LOTS } from './odd-lots.ts';
import { OMEGA } from './omega.ts';
import { PARENTS } from './parents.ts';
import { PROTECTION } from './protection.ts';
import { REPORTS } from './reports.ts';
import { ROUTER } from './router.ts';
import { SMART_BOOKS } from './smart-books.ts';
import { TSX } from './tsx.ts';
import { VENUES_2024 } from './venues-2024.ts';
import type { RuleSection } from './rule.ts';

export type { Origin } from './rule.ts';

/** The catalogue under the headings of the rule reference. */
export const RULE_SECTIONS: Readonly<Record<string, RuleSection>> = {
  Everywhere: EVERYWHERE,
  'Lit books': LIT,
  'Order protection': PROTECTION,
  Auctions: AUCTIONS,
  IntraSpread: INTRASPREAD,
  'Odd lots on Alpha': ODD_LOTS,
  Omega: OMEGA,
  'Alpha-X and Alpha DRK': SMART_BOOKS,
  'TSX in 2024': TSX,
  'Other venues in 2024': VENUES_2024,
  'Price controls': CONTROLS,
  'The smart order router': ROUTER,
  'Accounts’ limits': LIMITS,
  'Parent orders and algorithms': PARENTS,
  'Market makers and reports': REPORTS,
};

export const RULES = {
  ...EVERYWHERE,
  ...LIT,
  ...PROTECTION,
  ...AUCTIONS,
  ...INTRASPREAD,
  ...ODD_LOTS,
  ...OMEGA,
  ...SMART_BOOKS,
  ...TSX,
  ...VENUES_2024,
  ...CONTROLS,
  ...ROUTER,
  ...LIMITS,
  ...PARENTS,
  ...REPORTS,
};

export type RuleId = keyof typeof RULES;
export const RULE_IDS = Object.keys(RULES) as readonly RuleId[];

export function isRuleId(text: string): text is RuleId {
  return Object.hasOwn(RULES, text);
}
