import { useContext, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { z } from 'zod';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import { newsTopic } from '../../../shared/protocol/news.ts';
import { theme } from '../../app/appearance.ts';
import { selectDayId } from '../../services/day/day.ts';
import { definePreference, usePreference } from '../../app/preferences.ts';
import { selectSymbol, selectSymbolSpec } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { PanelVisible, useTopic } from '../../app/topics.ts';
import { PanelWindow } from '../../components/windows.ts';
import { EmptyState } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useThrottled } from '../../components/use-throttled.ts';
import { useFormat } from '../../locales/format.ts';
import { selectBlotter } from '../../services/blotter/state.ts';
import { useNoTradesText } from '../../services/book/use-book.ts';
import { useCandles } from '../../services/book/use-candles.ts';
import { fillMarks, longerCandles, newsMarks } from './candles.ts';
import './chart.css';
import { createPlot, type Plot } from './plot.ts';
import { useText } from './strings.ts';

const LENGTHS = [1, 5, 15] as const;
const candleMinutes = definePreference('chart.minutes', z.literal(LENGTHS), 1);
const REDRAW_MS = 300;

function NoTrades(): ReactNode {
  return <EmptyState title={useNoTradesText()} />;
}

function CandleChart({ lengthMs }: { readonly lengthMs: number }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { name: symbol, close: previousClose } = useAppSelector(selectSymbolSpec);
  const colours = useAppSelector(theme.select);
  const panelWindow = useContext(PanelWindow);
  const latestMinutes = useCandles();
  const latestFills = useAppSelector((state) => selectBlotter(state).fills);
  // A fill changes both, and they are drawn together.
  const { minutes, fills } = useThrottled(
    useMemo(() => ({ minutes: latestMinutes, fills: latestFills }), [latestMinutes, latestFills]),
    REDRAW_MS,
  );
  const candles = useMemo(() => longerCandles(minutes ?? [], lengthMs), [minutes, lengthMs]);
  const marks = useMemo(() => fillMarks(fills, symbol, lengthMs), [fills, symbol, lengthMs]);
  const headlines = useTopic(newsTopic, {})?.headlines;
  const news = useMemo(
    () => newsMarks(headlines ?? [], symbol, candles, lengthMs),
    [headlines, symbol, candles, lengthMs],
  );
  const element = useRef<HTMLDivElement>(null);
  const plot = useRef<Plot | null>(null);
  const [pointedAt, setPointedAt] = useState<Time | null>(null);

  useEffect(() => {
    if (!element.current) return;
    const made = createPlot(element.current, {
      format,
      previousClose,
      markText: ({ side, shares }) => t(`mark.${side}`, { shares: format.shortQuantity(shares) }),
      newsText: t('mark.news'),
      onPointAt: setPointedAt,
    });
    plot.current = made;
    return made.remove;
  }, [t, format, previousClose, colours, panelWindow]);
  useEffect(
    () => plot.current?.draw(candles, marks, news),
    [candles, marks, news, t, previousClose, colours, panelWindow],
  );

  const candle = candles.find(({ time }) => time === pointedAt) ?? candles.at(-1);
  return (
    <div className="chart">
      <div
        ref={element}
        role="img"
        className="chart-plot"
        aria-label={t('picture', { symbol, bars: candles.length, marks: marks.length })}
      />
      {candle && (
        <p className="chart-readout caption">
          {t('readout', {
            open: format.price(candle.open),
            high: format.price(candle.high),
            low: format.price(candle.low),
            close: format.price(candle.close),
            volume: format.quantity(candle.volume),
          })}{' '}
          <span className="chart-vwap">VWAP {format.price(candle.vwap)}</span>
        </p>
      )}
      {minutes?.length === 0 && <NoTrades />}
    </div>
  );
}

export function Chart(): ReactNode {
  const t = useText();
  const symbol = useAppSelector(selectSymbol);
  const dayId = useAppSelector(selectDayId);
  const [minutes, setMinutes] = usePreference(candleMinutes);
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
      {useContext(PanelVisible) && <CandleChart key={`${dayId} ${symbol} ${minutes}`} lengthMs={minutes * MINUTE_MS} />}
    </>
  );
}
