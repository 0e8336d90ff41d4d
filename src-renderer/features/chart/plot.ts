import {
  CandlestickSeries,
  createChart,
  createSeriesMarkers,
  CrosshairMode,
  HistogramSeries,
  LineSeries,
  LineStyle,
  type AutoscaleInfo,
  type UTCTimestamp,
} from 'lightweight-charts';
import { asPrice, tickSize, type Price } from '../../../shared/market/price.ts';
import { formatTime, SECOND_MS, type Time } from '../../../shared/market/time.ts';
import type { Candle } from '../../../shared/protocol/market-data.ts';
import type { Format } from '../../locales/format.ts';
import type { FillMark } from './candles.ts';

export interface Plot {
  readonly draw: (candles: readonly Candle[], marks: readonly FillMark[], news: readonly Time[]) => void;
  readonly remove: () => void;
}

interface PlotOptions {
  readonly format: Format;
  readonly previousClose: Price;
  readonly markText: (mark: FillMark) => string;
  readonly newsText: string;
  readonly onPointAt: (time: Time | null) => void;
}

/** A label is about this many candles wide. */
const LABEL_CANDLES = 5;
/** A flat stretch would otherwise be blown up until one tick fills the chart. */
const LEAST_TICKS = 8;

// The chart counts in UTC seconds; Toronto's time of day is given to it as if it were that.
const stamp = (time: Time): UTCTimestamp => (time / SECOND_MS) as UTCTimestamp;
const hourAndMinute = (seconds: unknown): string => formatTime(Number(seconds) * SECOND_MS).slice(0, 5);

/** A canvas cannot read a token. Each is resolved in the main window, as a new pop-out has no styles yet. */
function coloursOf<Name extends string>(...names: Name[]): Record<Name, string> {
  const element = document.body.appendChild(document.createElement('span'));
  const entries = names.map((name) => {
    element.style.color = `var(--${name})`;
    return [name, getComputedStyle(element).color];
  });
  element.remove();
  return Object.fromEntries(entries) as Record<Name, string>;
}

/** Prices stay in whole units on the way to the canvas, and become dollars only in the labels. */
export function createPlot(
  element: HTMLElement,
  { format, previousClose, markText, newsText, onPointAt }: PlotOptions,
): Plot {
  const colours = coloursOf('panel', 'muted', 'line', 'line-strong', 'buy', 'sell', 'accent', 'warn', 'text');
  const chart = createChart(element, {
    autoSize: true,
    // The library's own logo needs an inline style, so the panel carries the attribution instead.
    layout: {
      attributionLogo: false,
      background: { color: colours.panel },
      textColor: colours.muted,
      fontSize: 11,
      fontFamily: getComputedStyle(document.body).fontFamily,
    },
    grid: { vertLines: { visible: false }, horzLines: { color: colours.line } },
    crosshair: { mode: CrosshairMode.Normal },
    rightPriceScale: { borderColor: colours.line, entireTextOnly: true, scaleMargins: { top: 0.16, bottom: 0.22 } },
    timeScale: {
      borderColor: colours.line,
      timeVisible: true,
      rightOffset: 3,
      barSpacing: 10,
      tickMarkFormatter: hourAndMinute,
    },
    localization: { locale: 'en-CA', timeFormatter: hourAndMinute },
  });
  const volumes = chart.addSeries(HistogramSeries, {
    priceScaleId: 'volume',
    color: colours['line-strong'],
    lastValueVisible: false,
    priceLineVisible: false,
  });
  volumes.priceScale().applyOptions({ scaleMargins: { top: 0.82, bottom: 0 } });
  const tick = tickSize(previousClose);
  const series = chart.addSeries(CandlestickSeries, {
    // Rising candles are hollow, so that direction does not rest on colour alone.
    upColor: colours.panel,
    downColor: colours.sell,
    borderUpColor: colours.buy,
    borderDownColor: colours.sell,
    wickUpColor: colours.buy,
    wickDownColor: colours.sell,
    autoscaleInfoProvider(fitted: () => AutoscaleInfo | null) {
      const { priceRange, margins } = fitted() ?? {};
      if (!priceRange) return null;
      const spare = Math.max(0, LEAST_TICKS * tick - (priceRange.maxValue - priceRange.minValue)) / 2;
      return { priceRange: { minValue: priceRange.minValue - spare, maxValue: priceRange.maxValue + spare }, margins };
    },
    priceLineColor: colours.accent,
    priceFormat: {
      type: 'custom',
      minMove: tick,
      base: 1,
      formatter: (units: number) => format.price(asPrice(Math.round(units))),
    },
  });
  series.createPriceLine({
    price: previousClose,
    color: colours.muted,
    lineStyle: LineStyle.SparseDotted,
    lineWidth: 1,
    axisLabelVisible: false,
  });
  const vwaps = chart.addSeries(LineSeries, {
    color: colours.text,
    lineWidth: 1,
    lineStyle: LineStyle.Dashed,
    lastValueVisible: false,
    priceLineVisible: false,
    crosshairMarkerVisible: false,
  });
  const markers = createSeriesMarkers(series);
  const newsMarkers = createSeriesMarkers(volumes, [], { autoScale: false });
  chart.subscribeCrosshairMove(({ time }) => onPointAt(time === undefined ? null : Number(time) * SECOND_MS));

  return {
    draw(candles, marks, news) {
      series.setData(candles.map((candle) => ({ ...candle, time: stamp(candle.time) })));
      volumes.setData(candles.map(({ time, volume }) => ({ time: stamp(time), value: volume })));
      vwaps.setData(candles.flatMap(({ time, vwap }) => (vwap === null ? [] : { time: stamp(time), value: vwap })));
      const places = new Map(candles.map(({ time }, place) => [time, place]));
      const placeOf = ({ time }: FillMark): number => places.get(time) ?? 0;
      const crowded = (mark: FillMark, index: number): boolean => {
        const next = marks.slice(index + 1, index + 2 * LABEL_CANDLES).find(({ side }) => side === mark.side);
        return next !== undefined && placeOf(next) - placeOf(mark) < LABEL_CANDLES;
      };
      newsMarkers.setMarkers(
        news.map((time) => ({
          time: stamp(time),
          text: newsText,
          position: 'aboveBar',
          shape: 'square',
          size: 0.6,
          color: colours.text,
        })),
      );
      markers.setMarkers(
        marks.map((mark, index) => ({
          time: stamp(mark.time),
          text: crowded(mark, index) ? '' : markText(mark),
          ...(mark.side === 'bid'
            ? { position: 'belowBar', shape: 'arrowUp', color: colours.accent }
            : { position: 'aboveBar', shape: 'arrowDown', color: colours.warn }),
        })),
      );
    },
    remove: () => chart.remove(),
  };
}
