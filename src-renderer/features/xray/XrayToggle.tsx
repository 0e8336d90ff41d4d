import type { ReactNode } from 'react';
import { closePanel, revealPanel } from '../../app/dock/dock.ts';
import { selectXray, showXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useText } from './strings.ts';
import './xray.css';

export function XrayToggle(): ReactNode {
  const t = useText();
  const on = useAppSelector(selectXray);

  function toggle(): void {
    showXray(!on);
    if (on) closePanel('xray');
    else revealPanel('xray');
  }

  return (
    <Button className="xray-toggle" aria-pressed={on} title={t('hint')} onClick={toggle}>
      {t('title')}
    </Button>
  );
}
