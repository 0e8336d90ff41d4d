import type { ReactNode } from 'react';
import type { Indication } from '../../../shared/market/quotes.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { BELL, VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Book } from '../../../shared/protocol/market-data.ts';
import { breachSentence } from '../../../shared/wording/market-news.ts';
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
import { useText } from './strings.ts';

function Figure({
  name,
  className,
  children,
}: {
  readonly name: string;
  readonly className?: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div>
      <dt className="caption">{name}</dt>
      <dd className={className}>{children}</dd>
    </div>
  );
}

function AuctionCall({ book, indication }: { readonly book: Book; readonly indication: Indication }): ReactNode {
  const t = useText();
  const words = useWords();
  const format = useFormat();
  const voice = new Voice(useLanguage());
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const live = useAppSelector((state) => selectDay(state).setup.rules.switches['live-opening']);
  const { venue, auction, price, paired, imbalance, imbalanceSide, reference, bands, breached } = indication;
  const phase = book.venues.find((status) => status.venue === venue)?.phase ?? 'closed';
  const delayed = phase === 'delayed';
  const title = t(`auction.${auction}`, { venue: VENUE_INFO[venue].name });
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
        {title} <Badge tone={delayed ? 'warn' : 'accent'}>{words(`phase.${phase}`)}</Badge>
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
        <Figure name={t('imbalance')} className={imbalanceSide === 'bid' ? 'buy' : imbalanceSide ? 'sell' : undefined}>
          {imbalanceSide ? t(`imbalance.${imbalanceSide}`, { shares: format.quantity(imbalance) }) : t('balanced')}
        </Figure>
        <Figure name={t('reference')}>{format.price(reference)}</Figure>
      </dl>
      {price === null && <p className="muted">{t('noMatch')}</p>}
      {(delayed || breached) && (
        <p className="auction-why">
          {breachSentence(indication, voice)} {t(consequence)}{' '}
          <RuleChip rule={auction === 'open' ? 'open.delayed' : 'auction.close'} />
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

function NoAuction({ book }: { readonly book: Book }): ReactNode {
  const t = useText();
  const format = useFormat();
  const { listing } = useAppSelector(selectSymbolSpec);
  const { previousClose, openingPrice, closingPrice } = book.level1;
  const next =
    book.time < BELL.preopen
      ? t('beforeOpen', { time: formatShortTime(BELL.preopen) })
      : book.time < BELL.xMocEntry
        ? t('beforeClose', { venue: VENUE_INFO[listing].name, time: formatShortTime(BELL.xMocEntry) })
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
  if (!book) return null;
  return (
    <div className="scroll" tabIndex={0}>
      {book.indications.map((indication) => (
        <AuctionCall key={indication.venue} book={book} indication={indication} />
      ))}
      {book.indications.length === 0 && <NoAuction book={book} />}
    </div>
  );
}
