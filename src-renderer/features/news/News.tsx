import type { ReactNode } from 'react';
import type { Headline } from '../../../shared/market/news.ts';
import { newsTopic } from '../../../shared/protocol/news.ts';
import { headlineText } from '../../../shared/wording/headlines.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { classes } from '../../components/classes.ts';
import { EmptyState } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { selectClock, selectDay } from '../../services/day/day.ts';
import { selectSymbol, watchSymbol } from '../../services/day/selection.ts';
import { FRESH_MS } from './announce.ts';
import './news.css';
import { useText } from './strings.ts';

function Story({ headline }: { readonly headline: Headline }): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { time, symbol, good } = headline;
  const { symbols } = useAppSelector(selectDay).setup;
  const fresh = useAppSelector((state) => selectClock(state).time - time < FRESH_MS);
  const selected = useAppSelector(selectSymbol) === symbol;
  const className = classes('news-story', fresh && 'fresh');
  const tone = good ? 'good' : 'bad';
  const cells = (
    <>
      <span className="muted number">{format.seconds(time)}</span>
      <span role="img" className={`news-${tone}`} aria-label={t(tone)} title={t(tone)} />
      <b>{symbol ?? t('market')}</b>
      <span>{headlineText(headline, symbols)[language]}</span>
    </>
  );
  return symbol === null ? (
    <div className={className}>{cells}</div>
  ) : (
    <button type="button" className={className} aria-pressed={selected} onClick={() => watchSymbol(symbol)}>
      {cells}
    </button>
  );
}

export function News(): ReactNode {
  const t = useText();
  const { id, kind } = useAppSelector(selectDay);
  const news = useTopic(newsTopic, {});
  const headlines = news?.day === id ? news.headlines : [];
  return (
    <>
      {headlines.length === 0 ? (
        <EmptyState title={t('empty')} hint={t(kind === null ? 'noCrowd' : 'emptyHint')} />
      ) : (
        <ol className="scroll news-list" aria-label={t('title')} tabIndex={0}>
          {headlines.toReversed().map((headline) => (
            <li key={`${headline.time} ${headline.symbol ?? ''}`}>
              <Story headline={headline} />
            </li>
          ))}
        </ol>
      )}
      <p className="caption news-note">{t('fictional')}</p>
    </>
  );
}
