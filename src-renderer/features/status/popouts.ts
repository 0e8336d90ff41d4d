import { language } from '../../app/appearance.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import { selectXray } from '../../services/day/selection.ts';
import { watch, type RootState } from '../../app/store.ts';
import { onEveryWindow } from '../../components/windows.ts';
import { textIn } from './strings.ts';

function selectWarning(state: RootState): string | null {
  const t = textIn(language.select(state));
  const block = selectTradingBlock(state);
  if (block) return t(block);
  return selectXray(state) ? t('xray') : null;
}

/** A pop-out has no header, so it needs its own warning when its prices are stale or rewound. */
export function warnPopouts(): void {
  onEveryWindow((each) => {
    if (each === window) return undefined;
    const { dataset } = each.document.body;
    return watch(selectWarning, (warning) => {
      if (warning === null) delete dataset.warning;
      else dataset.warning = warning;
    });
  });
}
