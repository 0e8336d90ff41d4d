import type { ReactNode } from 'react';
import type { ClosingImbalance } from '../../../shared/market/quotes.ts';
import { formatShortTime, type Time } from '../../../shared/market/time.ts';
import type { MocPeriods } from '../../../shared/market/venue-table.ts';
import { VENUE_INFO } from '../../../shared/market/venues.ts';
import { Badge, RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { Figure, ImbalanceFigure } from './Figure.tsx';
import { useText } from './strings.ts';

interface ClosingProps {
  readonly published: ClosingImbalance;
  readonly periods: MocPeriods;
  readonly now: Time;
}

/** The closing imbalance as last published, and what its period allows. */
export function Closing({ published, periods, now }: ClosingProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const { venue, time, reference, paired, near, far, extension } = published;
  const title = t('auction.close', { venue: VENUE_INFO[venue].name });
  const period = extension ? 'extension' : now >= periods.freeze ? 'freeze' : 'imbalance';
  const times = { freeze: formatShortTime(periods.freeze), end: formatShortTime(periods.extensionEnd) };
  return (
    <article className="auction" aria-label={title}>
      <h2>
        {title} <Badge tone={extension ? 'warn' : 'accent'}>{t(`period.${period}`)}</Badge>
        <span className="caption">{t('published', { time: formatShortTime(time) })}</span>
      </h2>
      <dl>
        <ImbalanceFigure name={t('imbalance')} shares={published.imbalance} side={published.imbalanceSide} />
        <Figure name={t('paired')}>{format.quantity(paired)}</Figure>
        <Figure name={t('reference')}>{format.price(reference)}</Figure>
        <ImbalanceFigure name={t('mocAlone')} shares={published.marketImbalance} side={published.marketImbalanceSide} />
        <Figure name={t('near')}>{format.price(near)}</Figure>
        <Figure name={t('far')}>{format.price(far)}</Figure>
      </dl>
      <p className={extension ? 'auction-why' : 'muted'}>
        {t(`allows.${period}`, times)}{' '}
        <RuleChip rule={extension ? 'moc.extension' : period === 'freeze' ? 'moc.pegged' : 'moc.periods'} />
      </p>
    </article>
  );
}
