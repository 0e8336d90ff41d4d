import { useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { z } from 'zod';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { barsTopic } from '../../../shared/protocol/market-data.ts';
import { theme } from '../../app/appearance.ts';
import { selectDay } from '../../app/day.ts';
import { definePreference, usePreference } from '../../app/preferences.ts';
import { selectSymbol, selectSymbolSpec } from '../../app/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { PanelVisible, useTopic } from '../../app/topics.ts';
import { PanelWindow } from '../../app/windows.ts';
import { EmptyState } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { usePaced } from '../../components/use-paced.ts';
import { useFormat } from '../../locales/format.ts';
import { selectLedger } from '../blotter/state.ts';
import { addBars, fillMarks, longerBars } from './bars.ts';
import './chart.css';
import { createPlot, type Plot } from './plot.ts';
import { useText } from './strings.ts';

const LENGTHS = [1, 5, 15] as const;
const barMinutes = definePreference('chart.minutes', z.literal(LENGTHS), 1);
const REDRAW_MS = 300;

function Picture({ lengthMs }: { readonly lengthMs: number }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { name: symbol, close: previousClose } = useAppSelector(selectSymbolSpec);
  const colours = useAppSelector(theme.select);
  const home = useContext(PanelWindow);
  const minutes = usePaced(useTopic(barsTopic, { symbol }, addBars), REDRAW_MS);
  const fills = usePaced(
    useAppSelector((state) => selectLedger(state).fills),
    REDRAW_MS,
  );
  const bars = useMemo(() => longerBars(minutes ?? [], lengthMs), [minutes, lengthMs]);
  const marks = useMemo(() => fillMarks(fills, symbol, lengthMs), [fills, symbol, lengthMs]);
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<Plot | null>(null);
  const [pointedAt, setPointedAt] = useState<Time | null>(null);

  useEffect(() => {
    if (!element.current) return;
    const made = createPlot(element.current, {
      format,
      previousClose,
      markText: ({ side, shares }) => t(`mark.${side}`, { shares: format.quantity(shares) }),
      onPointAt: setPointedAt,
    });
    plot.current = made;
    return made.remove;
  }, [t, format, previousClose, colours, home]);
  useEffect(() => plot.current?.draw(bars, marks), [bars, marks, t, previousClose, colours, home]);

  const bar = bars.find(({ time }) => time === pointedAt) ?? bars.at(-1);
  return (
    <div className="chart">
      <div
        ref={element}
        role="img"
        className="chart-plot"
        aria-label={t('picture', { symbol, bars: bars.length, marks: marks.length })}
      />
      {bar && (
        <p className="chart-readout caption">
          {t('readout', {
            open: format.price(bar.open),
            high: format.price(bar.high),
            low: format.price(bar.low),
            close: format.price(bar.close),
            volume: format.quantity(bar.volume),
          })}
        </p>
      )}
      {minutes?.length === 0 && <EmptyState title={t('empty', { symbol })} />}
    </div>
  );
}

export function Chart(): ReactNode {
  const t = useText();
  const symbol = useAppSelector(selectSymbol);
  const dayId = useAppSelector((state) => selectDay(state).id);
  const [minutes, setMinutes] = usePreference(barMinutes);
  return (
    <>
      <div className="toolbar">
        <Segmented
          label={t('interval')}
          value={minutes}
          options={LENGTHS.map((value) => ({ value, label: t('minutes', { minutes: value }) }))}
          onChange={setMinutes}
        />
        <b>{symbol}</b>
        <span className="spacer" />
        <a className="caption" href="https://www.tradingview.com/" target="_blank" rel="noreferrer">
          TradingView
        </a>
      </div>
      {useContext(PanelVisible) && <Picture key={`${dayId} ${symbol} ${minutes}`} lengthMs={minutes * MINUTE_MS} />}
    </>
  );
}
