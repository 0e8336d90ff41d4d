import { isRuleId } from '../../../shared/rules/catalogue.ts';
import { onEveryWindow } from '../../components/windows.ts';
import { openHelp, openRule } from '../../services/help/state.ts';

/** Components know no service, so a tag only says what it stands for, in `data-rule` or `data-term`. */
function onClick({ target }: MouseEvent): void {
  const { rule, term } = (target as Element).closest<HTMLElement>('[data-rule], [data-term]')?.dataset ?? {};
  if (rule !== undefined && isRuleId(rule)) openRule(rule);
  else if (term !== undefined) openHelp(term);
}

export function listenForTags(): void {
  onEveryWindow((each) => void each.addEventListener('click', onClick));
}
