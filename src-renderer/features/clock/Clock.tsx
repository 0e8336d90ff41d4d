import type { ReactNode } from 'react';
import { formatShortTime, type Time } from '../../../shared/market/time.ts';
import { DEFAULT_LISTING, traitsOf } from '../../../shared/market/venues.ts';
import { JUMPS, setClock, SPEEDS } from '../../../shared/protocol/clock.ts';
import { ask } from '../../app/connection.ts';
import { selectClock, selectDay, selectRewound, selectTradingBlock, selectResumeMode } from '../../services/day/day.ts';
import { jumpClock } from '../../services/day/jump.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { classes } from '../../components/classes.ts';
import { Select } from '../../components/fields.tsx';
import { Menu, MenuItem } from '../../components/Menu.tsx';
import { TimeEntry } from '../../components/TimeEntry.tsx';
import { useFormat } from '../../locales/format.ts';
import './clock.css';
import { useText } from './strings.ts';

function TimeDisplay(): ReactNode {
  const t = useText();
  const format = useFormat();
  const { time, jump } = useAppSelector(selectClock);
  const rewound = useAppSelector(selectRewound);
  const text = format.time(time);
  return (
    <span
      role="timer"
      className={classes('clock-face mono', rewound && 'warn')}
      aria-label={t('clock')}
      title={t('clock')}
    >
      {text.slice(0, 8)}
      <small>{text.slice(8)}</small>
      {jump && <progress aria-label={t('jumping')} max={jump.to - jump.from} value={time - jump.from} />}
    </span>
  );
}

function Jumps(): ReactNode {
  const t = useText();
  const resumeMode = useAppSelector(selectResumeMode);
  const { switches } = useAppSelector(selectDay).setup.rules;
  const jumps = { ...JUMPS, xMocEntry: traitsOf(DEFAULT_LISTING, switches).moc?.imbalance ?? JUMPS.xMocEntry };

  const jump = (time: Time): void => attempt(jumpClock(time));

  return (
    <>
      {(Object.keys(JUMPS) as (keyof typeof JUMPS)[]).map((name) => (
        <MenuItem key={name} note={formatShortTime(jumps[name])} onClick={() => jump(jumps[name])}>
          {t(`jump.${name}`)}
        </MenuItem>
      ))}
      <hr />
      <TimeEntry label={t('jumpTo')} action={t('go')} onEnter={jump} />
      <p className="caption">{t(`past.${resumeMode}`)}</p>
    </>
  );
}

export function Clock(): ReactNode {
  const t = useText();
  const format = useFormat();
  const moving = useAppSelector((state) => {
    const { paused, jump, rewound } = selectClock(state);
    return jump !== null || (!paused && rewound === null);
  });
  const speed = useAppSelector((state) => selectClock(state).speed);
  const disabled = useAppSelector((state) => ['disconnected', 'stopped'].includes(selectTradingBlock(state) ?? ''));
  const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
  return (
    <div className="header-group">
      <TimeDisplay />
      <Button
        variant={moving ? undefined : 'primary'}
        icon={moving ? 'pause' : 'play'}
        label={t(moving ? 'pause' : 'run')}
        disabled={disabled}
        onClick={() => attempt(ask(setClock, { paused: moving }))}
      />
      <Select
        bare
        label={t('speed')}
        value={speed}
        options={speeds.map((value) => ({ value, label: `${format.decimal(value)}×` }))}
        disabled={disabled}
        onChange={(value) => attempt(ask(setClock, { speed: value }))}
      />
      <Menu face={t('jump')} disabled={disabled}>
        <Jumps />
      </Menu>
    </div>
  );
}
