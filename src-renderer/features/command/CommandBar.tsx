import type { ReactNode } from 'react';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { OutcomeText } from '../../services/entry/OutcomeText.tsx';
import { selectEntry } from '../../services/entry/state.ts';
import { selectBindings, showHotKeys } from '../../services/hotkeys/state.ts';
import './command.css';
import { CommandLine } from './CommandLine.tsx';
import { PositionStrip } from './PositionStrip.tsx';
import { useText } from './strings.ts';

/** Apart from the bar, so that an acknowledgement draws nothing else. */
function LatestOutcome(): ReactNode {
  const t = useText();
  const { outcome, outcomes } = useAppSelector(selectEntry);
  return (
    <div className="command-outcome" role="status" data-testid="outcome">
      {outcome ? <OutcomeText key={outcomes} outcome={outcome} /> : <p className="muted">{t('hint')}</p>}
    </div>
  );
}

/** Its height is fixed, so that an outcome never moves the panels under the pointer. */
export function CommandBar(): ReactNode {
  const t = useText();
  const { help } = useAppSelector(selectBindings);
  return (
    <div className="command-bar">
      <CommandLine />
      <LatestOutcome />
      <PositionStrip />
      <Button variant="quiet" onClick={() => showHotKeys(true)}>
        {t('keys')}
        {help && <kbd>{help}</kbd>}
      </Button>
    </div>
  );
}
