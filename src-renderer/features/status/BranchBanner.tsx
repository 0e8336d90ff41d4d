import { useState, type ReactNode } from 'react';
import { isWorking } from '../../../shared/market/orders.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { openSavedDay } from '../../../shared/protocol/day.ts';
import { ask } from '../../app/connection.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { selectOrders } from '../../services/blotter/state.ts';
import { selectClock, selectDay, selectPractice } from '../../services/day/day.ts';
import { useText } from './strings.ts';

/** Says where the orders went that a jump back left behind, and which are working here. */
export function BranchBanner(): ReactNode {
  const t = useText();
  const { id, branchOf } = useAppSelector(selectDay);
  const practice = useAppSelector(selectPractice);
  const paused = useAppSelector((state) => selectClock(state).paused);
  const [dismissed, setDismissed] = useState('');
  const hidden = branchOf === null || practice !== null || dismissed === id;
  const count = useAppSelector((state) =>
    hidden ? 0 : selectOrders(state).filter(({ status }) => isWorking(status)).length,
  );
  if (hidden) return null;
  return (
    <div role="status" className="banner tone-accent" data-testid="branch">
      <strong>{t('branch', { time: formatShortTime(branchOf.time) })}</strong>
      <span>
        {t('branchHint')} {count > 0 && t('branchWorking', { count })} {paused && t('branchPaused')}
      </span>
      <Button variant="quiet" onClick={() => attempt(ask(openSavedDay, { id: branchOf.day }))}>
        {t('original')}
      </Button>
      <Button variant="quiet" icon="close" label={t('dismiss')} onClick={() => setDismissed(id)} />
    </div>
  );
}
