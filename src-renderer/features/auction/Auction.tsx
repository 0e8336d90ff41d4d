import type { ReactNode } from 'react';
import type { Indication, SymbolHalt } from '../../../shared/market/quotes.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import type { MocPeriods } from '../../../shared/market/venue-table.ts';
import { BELL, traitsOf, VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Book } from '../../../shared/protocol/market-data.ts';
import { breachSentence, haltSentence } from '../../../shared/wording/market-news.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { useBook } from '../../services/book/use-book.ts';
import { selectDay, selectTradingBlock } from '../../services/day/day.ts';
import { sendOperatorCommand } from '../../services/day/operator.ts';
import { selectSymbolSpec } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Badge, RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import './auction.css';
import { Closing } from './Closing.tsx';
import { Figure, ImbalanceFigure } from './Figure.tsx';
import { useText } from './strings.ts';

function AuctionCall({ book, indication }: { readonly book: Book; readonly indication: Indication }): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const voice = new Voice(useLanguage());
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const { switches } = useAppSelector(selectDay).setup.rules;
  const { venue, auction, price, paired, imbalance, imbalanceSide, reference, bands, breached, unfilled } = indication;
  const guarantees = traitsOf(venue, switches).moc !== null;
  const live = guarantees || switches['live-opening'];
  const { halt } = book.level1;
  const phase = book.venues.find((status) => status.venue === venue)?.phase ?? 'closed';
  const delayed = phase === 'delayed';
  const title = t(`auction.${halt && auction === 'open' ? 'reopen' : auction}`, { venue: VENUE_INFO[venue].name });
  const consequence = delayed
    ? live
      ? 'delayed.live'
      : 'delayed.frozen'
    : auction === 'open'
      ? 'wouldDelay'
      : 'wouldNotTrade';

  return (
    <article className="auction" aria-label={title}>
      <h2>
        {title} <Badge tone={delayed || halt ? 'warn' : 'accent'}>{words(`phase.${phase}`)}</Badge>
        {delayed && (
          <Button
            variant="primary"
            disabled={blocked}
            onClick={() => sendOperatorCommand({ type: 'force-open', symbol: book.symbol })}
          >
            {t('forceOpen')}
          </Button>
        )}
      </h2>
      <dl>
        <Figure name={t('indicative')}>{format.price(price)}</Figure>
        <Figure name={t('paired')}>{format.quantity(paired)}</Figure>
        <ImbalanceFigure name={t('imbalance')} shares={imbalance} side={imbalanceSide} />
        <Figure name={t('reference')}>{format.price(reference)}</Figure>
      </dl>
      {price === null && <p className="muted">{t('noMatch')}</p>}
      {(delayed || breached !== null || unfilled !== undefined) && (
        <p className="auction-why">
          {breachSentence(indication, voice)} {t(consequence, { venue: VENUE_INFO[venue].name })}{' '}
          <RuleChip rule={guarantees ? 'tsx.guarantee' : auction === 'open' ? 'open.delayed' : 'auction.close'} />
        </p>
      )}
      {bands.map(({ rule, low, high }) => (
        <p key={rule} className="auction-band">
          <span className="muted">{t(rule)}</span>
          {t('range', { low: format.price(low), high: format.price(high) })}
          {price !== null && (price < low || price > high) && <Badge tone="warn">{t('breached')}</Badge>}
          <RuleChip rule={rule} />
        </p>
      ))}
    </article>
  );
}

function Halted({ symbol, halt }: { readonly symbol: string; readonly halt: SymbolHalt }): ReactNode {
  const t = useText();
  const voice = new Voice(useLanguage());
  const blocked = useAppSelector(selectTradingBlock) !== null;
  return (
    <article className="auction" aria-label={t('halted', { symbol })}>
      <h2>
        {t('halted', { symbol })}
        <Button disabled={blocked} onClick={() => sendOperatorCommand({ type: 'resume', venue: 'all', symbol })}>
          {t('resume')}
        </Button>
      </h2>
      <p className="auction-why">
        {haltSentence(halt, voice)} <RuleChip rule={halt.rule} />
      </p>
    </article>
  );
}

function NoAuction({ book, periods }: { readonly book: Book; readonly periods: MocPeriods | null }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { listing, kind } = useAppSelector(selectSymbolSpec);
  const from = periods?.imbalance ?? BELL.xMocEntry;
  const { previousClose, openingPrice, closingPrice } = book.level1;
  const next =
    book.time < BELL.preopen
      ? t('beforeOpen', { time: formatShortTime(BELL.preopen) })
      : periods && kind === 'etf'
        ? t('etf')
        : closingPrice === null
          ? t('beforeClose', { venue: VENUE_INFO[listing].name, time: formatShortTime(from) })
          : t('over');
  return (
    <article className="auction">
      <h2>{t('none', { symbol: book.symbol })}</h2>
      <dl>
        <Figure name={t('previousClose')}>{format.price(previousClose)}</Figure>
        <Figure name={t('openingPrice')}>{format.price(openingPrice)}</Figure>
        <Figure name={t('closingPrice')}>{format.price(closingPrice)}</Figure>
      </dl>
      <p className="muted">{next}</p>
    </article>
  );
}

export function Auction(): ReactNode {
  const book = useBook();
  const { listing } = useAppSelector(selectSymbolSpec);
  const periods = traitsOf(listing, useAppSelector(selectDay).setup.rules.switches).moc;
  if (!book) return null;
  const { halt } = book.level1;
  return (
    <div className="scroll" tabIndex={0}>
      {book.indications.map((indication) => (
        <AuctionCall key={indication.venue} book={book} indication={indication} />
      ))}
      {halt && <Halted symbol={book.symbol} halt={halt} />}
      {book.imbalance && periods && <Closing published={book.imbalance} periods={periods} now={book.time} />}
      {book.indications.length === 0 && !book.imbalance && !halt && <NoAuction book={book} periods={periods} />}
    </div>
  );
}
