import type { ReactNode } from 'react';
import { DEMO_PRACTICE, demoTopic } from '../../../shared/protocol/demo.ts';
import type { Feature } from '../../app/feature.ts';
import { useAppSelector } from '../../app/store.ts';
import { holdTopic } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { beginDemo, setPracticeLayout } from '../../services/practice/practice.ts';
import { DemoBar } from './DemoBar.tsx';
import { demoAreas, selectDemo } from './state.ts';
import { useText } from './strings.ts';

function DemoButton(): ReactNode {
  const t = useText();
  const running = useAppSelector((state) => selectDemo(state) !== null);
  return (
    <Button title={t('about')} disabled={running} onClick={beginDemo}>
      {t('demo')}
    </Button>
  );
}

export const feature: Feature = {
  headerItems: [{ order: 85, component: DemoButton }],
  topBars: [{ order: 5, component: DemoBar }],
  start() {
    holdTopic(demoTopic, {});
    setPracticeLayout(DEMO_PRACTICE, demoAreas);
  },
};
