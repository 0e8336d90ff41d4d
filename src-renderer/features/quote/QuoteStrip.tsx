import type { ReactNode } from 'react';
import type { BookSide } from '../../../shared/market/orders.ts';
import { asPrice, type Price } from '../../../shared/market/price.ts';
import { SECOND_MS } from '../../../shared/market/time.ts';
import type { Book } from '../../../shared/protocol/market-data.ts';
import { haltSentence } from '../../../shared/wording/market-news.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { useBook } from '../../services/book/use-book.ts';
import { useCandles } from '../../services/book/use-candles.ts';
import { selectClock, selectDay } from '../../services/day/day.ts';
import { selectSymbolSpec } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { percentChange, trendOf } from '../../components/change.ts';
import { classes } from '../../components/classes.ts';
import { PhaseMark } from '../../components/PhaseMark.tsx';
import { extraWidth, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { indicatorOf } from './indicator.ts';
import './quote.css';
import { useText } from './strings.ts';

const LONGEST_LARGE_NAME = 8;
const MILLION = 1_000_000;

function SignalIndicator({ book, side }: { readonly book: Book; readonly side: BookSide }): ReactNode {
  const t = useText();
  const format = useFormat();
  const speed = useAppSelector((state) => (selectClock(state).paused ? 1 : selectClock(state).speed));
  const signal = book.signal[side];
  const indicator = indicatorOf(signal, book.time, speed);
  const state =
    indicator === 'recent' ? t('signal.recent', { time: format.time(signal.lastOn ?? 0) }) : t(`signal.${indicator}`);
  const label = signal.forced ? `${state}, ${t('forced')}` : state;
  return (
    <span
      role="img"
      className="quote-indicator"
      data-term="Decay"
      data-indicator={indicator}
      aria-label={label}
      title={label}
    >
      {t('signal')}
    </span>
  );
}

function Best({ book, side }: { readonly book: Book; readonly side: BookSide }): ReactNode {
  const t = useText();
  const format = useFormat();
  const signalled = useAppSelector((state) => selectDay(state).setup.rules.switches['smart-books']);
  const size = side === 'bid' ? book.level1.bidSize : book.level1.askSize;
  return (
    <div className={`quote-cell quote-${side}`} data-testid={`best-${side}`}>
      <span className="quote-line">
        <span className="caption">{t(side)}</span>
        {size > 0 && (
          <span title={format.quantity(size)}>
            {size < MILLION ? format.quantity(size) : format.shortQuantity(size)}
          </span>
        )}
      </span>
      <span className="quote-line">
        <b className={side === 'bid' ? 'buy' : 'sell'}>{format.price(book.level1[side])}</b>
        {signalled && <SignalIndicator book={book} side={side} />}
      </span>
    </div>
  );
}

/** Of the trades that set the last sale. */
function DayRange(): ReactNode {
  const t = useText();
  const format = useFormat();
  const candles = useCandles() ?? [];
  const extreme = (pick: (...prices: number[]) => number, field: 'high' | 'low'): Price | null =>
    candles.length === 0 ? null : asPrice(pick(...candles.map((candle) => candle[field])));
  return (
    <dl className="quote-facts quote-range" data-testid="range">
      <dt>{t('high')}</dt>
      <dd>{format.price(extreme(Math.max, 'high'))}</dd>
      <dt>{t('low')}</dt>
      <dd>{format.price(extreme(Math.min, 'low'))}</dd>
      <dt data-term="VWAP">VWAP</dt>
      <dd>{format.price(candles.at(-1)?.vwap)}</dd>
    </dl>
  );
}

function Figures({ book }: { readonly book: Book }): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const { level1 } = book;
  const spread = level1.bid === null || level1.ask === null ? null : asPrice(level1.ask - level1.bid);
  const change = asPrice(level1.last - level1.previousClose);
  return (
    <>
      <Best book={book} side="bid" />
      <Best book={book} side="ask" />
      <div className="quote-cell quote-last" data-testid="last">
        <span className="quote-line">
          <span className="caption">{t('last')}</span>
          <span className={trendOf(level1)}>{format.price(change, { signed: true })}</span>
          <span className={`quote-wide ${trendOf(level1)}`}>
            {format.percent(percentChange(level1), 2, { signed: true })}
          </span>
        </span>
        <b>{format.price(level1.last)}</b>
      </div>
      <DayRange />
      <dl className="quote-facts quote-pairs quote-wide">
        <dt>{t('spread')}</dt>
        <dd>{spread === 0 ? t('locked') : spread !== null && spread < 0 ? t('crossed') : format.price(spread)}</dd>
        <dt>{t('open')}</dt>
        <dd>{format.price(level1.openingPrice)}</dd>
        <dt>{words('volume')}</dt>
        <dd>{format.quantity(level1.volume)}</dd>
        <dt>{t('previousClose')}</dt>
        <dd>{format.price(level1.previousClose)}</dd>
      </dl>
    </>
  );
}

export function QuoteStrip(): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const spec = useAppSelector(selectSymbolSpec);
  const book = useBook();
  const halt = book?.level1.halt;
  const voice = new Voice(useLanguage());
  const phase = book?.venues.find(({ venue }) => venue === spec.listing)?.phase;
  return (
    <div
      className={classes(
        'quote',
        halt && 'quote-halted',
        (spec.name.length > LONGEST_LARGE_NAME || extraWidth(spec.close) > 0) && 'quote-long',
      )}
    >
      <div className="quote-cell quote-name" title={halt ? haltSentence(halt, voice) : spec.issuer}>
        <span className="quote-line caption">
          {phase && <PhaseMark phase={phase} />}
          {halt && (
            <strong>
              {halt.until === null
                ? t('halted')
                : t('haltedUntil', { time: voice.time(halt.until - (halt.until % SECOND_MS)) })}
            </strong>
          )}
          {phase && !halt && <span className="quote-phase">{words(`phase.${phase}`)} ·</span>}
          {book && !halt && <span>{t('lot', { size: format.quantity(book.level1.boardLot) })}</span>}
        </span>
        <span className="quote-line">
          <b>{spec.name}</b>
          <span className="quote-issuer quote-wide muted">{spec.issuer}</span>
        </span>
      </div>
      {book && <Figures book={book} />}
    </div>
  );
}
