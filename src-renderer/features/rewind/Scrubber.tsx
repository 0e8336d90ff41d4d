import type { KeyboardEvent, ReactNode } from 'react';
import { formatShortTime, HOUR_MS, MINUTE_MS, SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { selectClock } from '../../services/day/day.ts';
import { useAppSelector } from '../../app/store.ts';
import { wholeHistory } from '../../services/blotter/state.ts';
import { useFormat } from '../../locales/format.ts';
import { scrubTo, selectTimeline } from './state.ts';
import { useText } from './strings.ts';

export const SPANS = ['session', 'day', 'recent'] as const;
export type Span = (typeof SPANS)[number];

const RECENT_MS = 5 * MINUTE_MS;
const LABEL_STEPS_MS = [MINUTE_MS, 5 * MINUTE_MS, 15 * MINUTE_MS, 30 * MINUTE_MS, HOUR_MS, 2 * HOUR_MS];
const MOST_LABELS = 8;
const MOST_MARKS = 60;
const KEY_STEPS_MS: Readonly<Record<string, number>> = {
  ArrowLeft: -SECOND_MS,
  ArrowDown: -SECOND_MS,
  ArrowRight: SECOND_MS,
  ArrowUp: SECOND_MS,
  PageDown: -MINUTE_MS,
  PageUp: MINUTE_MS,
};

function startOf(span: Span, end: Time): Time {
  const wanted =
    span === 'recent' ? end - RECENT_MS : span === 'session' && end > BELL.open ? BELL.open - MINUTE_MS : BELL.preopen;
  return Math.max(0, Math.min(wanted, end - MINUTE_MS));
}

function labelTimes(from: Time, end: Time): Time[] {
  const stepMs = LABEL_STEPS_MS.find((each) => (end - from) / each <= MOST_LABELS) ?? 4 * HOUR_MS;
  const first = Math.ceil(from / stepMs);
  return Array.from({ length: Math.floor(end / stepMs) - first + 1 }, (_, index) => (first + index) * stepMs);
}

export function Scrubber({ span }: { readonly span: Span }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { time, end } = useAppSelector(selectClock);
  const shown = useAppSelector(selectTimeline).scrubbed ?? time;
  const from = startOf(span, end);
  const left = (at: Time): string => `${((100 * (at - from)) / Math.max(1, end - from)).toFixed(1)}%`;
  const fills = wholeHistory()
    .fills.slice(-MOST_MARKS)
    .filter((fill) => fill.time >= from && fill.time <= end);

  function onKeyDown(event: KeyboardEvent): void {
    const stepMs = KEY_STEPS_MS[event.key];
    if (stepMs === undefined) return;
    event.preventDefault();
    scrubTo(Math.max(0, Math.min(end, shown + stepMs)));
  }

  return (
    <div className="rewind-scrubber">
      <div className="rewind-scale" aria-hidden="true">
        {labelTimes(from, end).map((at) => (
          <span key={at} style={{ left: left(at) }}>
            {formatShortTime(at)}
          </span>
        ))}
        {fills.map(({ number, time: at, side }) => (
          <i key={number} className={side === 'buy' ? 'buy' : 'sell'} style={{ left: left(at) }} />
        ))}
      </div>
      <input
        type="range"
        aria-label={t('timeline')}
        aria-valuetext={format.time(shown)}
        min={from}
        max={end}
        value={shown}
        onChange={(event) => scrubTo(event.target.valueAsNumber)}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
