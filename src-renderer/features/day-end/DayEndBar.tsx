import type { ReactNode } from 'react';
import { totalOf } from '../../../shared/accounts/holdings.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { useFormat } from '../../locales/format.ts';
import { selectPositions } from '../../services/blotter/positions.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import './day-end.css';
import { goToNextDay, selectEnded, starting, summaryShown } from './state.ts';
import { useText } from './strings.ts';

export function NextDayButton(): ReactNode {
  const t = useText();
  const blocked = useAppSelector((state) => selectTradingBlock(state) !== null || starting.select(state));
  return (
    <Button variant="primary" disabled={blocked} onClick={goToNextDay}>
      {t('next')}
    </Button>
  );
}

function Bar(): ReactNode {
  const t = useText();
  const format = useFormat();
  const { today } = totalOf(useAppSelector(selectPositions));
  return (
    <div role="status" className="day-end-bar tone-accent" data-testid="day-end">
      <strong>{t('ended')}</strong>
      <span>{t('result', { amount: format.money(today, 2, { signed: true }) })}</span>
      <span className="spacer" />
      <Button onClick={() => summaryShown.set(true)}>{t('item')}</Button>
      <NextDayButton />
    </div>
  );
}

export function DayEndBar(): ReactNode {
  return useAppSelector(selectEnded) && <Bar />;
}

export function SummaryItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => summaryShown.set(true)}>{t('item')}</MenuItem>;
}
