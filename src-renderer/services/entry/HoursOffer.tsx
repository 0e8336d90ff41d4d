import type { ReactNode } from 'react';
import type { Reason } from '../../../shared/market/reasons.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { selectClock, selectResumeMode, selectTradingBlock } from '../day/day.ts';
import { jumpClock, pauseAt, timeWithinHours } from '../day/jump.ts';
import './outcome.css';
import { useEntryText } from './strings.ts';

/** For an order that is out of hours, one click that gets there. A lesson and the demo keep their own time. */
export function HoursOffer({ reason }: { readonly reason: Reason }): ReactNode {
  const t = useEntryText();
  const free = useAppSelector((state) => selectResumeMode(state) === 'branch' && selectTradingBlock(state) === null);
  const time = useAppSelector((state) => timeWithinHours(reason, selectClock(state).time));
  const back = useAppSelector((state) => time !== null && time < selectClock(state).time);
  if (!free || time === null) return null;
  return (
    <span className="hours-offer">
      <Button
        title={back ? t('hours.branch') : undefined}
        onClick={(event) => event.detail < 2 && attempt((back ? pauseAt : jumpClock)(time))}
      >
        {t(back ? 'hours.back' : 'hours.ahead', { time: formatShortTime(time) })}
      </Button>{' '}
      {back && <span className="muted">{t('hours.branch')}</span>}
    </span>
  );
}
