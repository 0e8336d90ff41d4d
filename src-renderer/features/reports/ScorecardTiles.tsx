import type { ReactNode } from 'react';
import { OPENING_LABELS, ROLE_LABELS } from '../../../shared/reports/labels.ts';
import type { Obligation, Scorecard } from '../../../shared/reports/scorecard.ts';
import { RULES, type RuleId } from '../../../shared/rules/catalogue.ts';
import { Badge } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { figureText, percentText } from './figures.ts';
import { useText } from './strings.ts';

interface TileProps {
  readonly title: string;
  readonly rule: RuleId;
  readonly figure: string;
  /** Given where the maker is judged on it. */
  readonly owed?: Obligation;
  readonly children: ReactNode;
}

function Tile({ title, rule, figure, owed, children }: TileProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const tone = owed?.met ? 'buy' : 'sell';
  // A share of a few percent would be lost on a scale to 100.
  const scale = Math.min(100, 2 * Number(owed?.target)) || 100;
  const place = (percent: string | null): string => `${Math.min(100, (100 * Number(percent)) / scale)}%`;
  return (
    <div className="reports-card" role="group" aria-label={title} title={`${rule}: ${RULES[rule][language]}`}>
      <header>
        <span className="caption" data-rule={rule}>
          {title}
        </span>
        {owed && owed.met !== null && <Badge tone={tone}>{t(owed.met ? 'met' : 'missed')}</Badge>}
      </header>
      <strong className="reports-figure">{figure}</strong>
      {owed && (
        <span className="reports-track reports-meter">
          <i className={`tone-${tone}`} style={{ width: place(owed.percent) }} />
          <i className="reports-zero" style={{ left: place(owed.target) }} />
        </span>
      )}
      <span className="caption">{children}</span>
    </div>
  );
}

export function ScorecardTiles({ card }: { readonly card: Scorecard }): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { now, presence, volume, opening, oddLots, alphaListed } = card;
  const owes = ({ target }: Obligation): string => t('owes', { percent: format.percent(target) });
  const judged = ['earned', 'too-little'].includes(opening.outcome);
  const tone = now.state === 'present' ? 'buy' : now.state === 'not-trading' ? 'neutral' : 'warn';
  return (
    <section className="reports-cards" aria-label={card.symbol}>
      <div className="reports-card">
        <header>
          <strong className="reports-figure">{card.symbol}</strong>
        </header>
        <span>{ROLE_LABELS[card.role][language]}</span>
        <span>
          {alphaListed ? (
            <Badge tone={tone}>{t(`quote.${now.state}`)}</Badge>
          ) : (
            card.dealer && <Badge>{t('dealer')}</Badge>
          )}
        </span>
      </div>
      <Tile
        title={t('presence')}
        rule="maker.presence"
        figure={percentText(presence.percent, format)}
        owed={alphaListed ? presence : undefined}
      >
        {alphaListed ? owes(presence) : t('notOwed')}
      </Tile>
      <Tile
        title={t('size')}
        rule="maker.presence"
        figure={`${format.quantity(now.bidSize)} × ${format.quantity(now.askSize)}`}
      >
        {t('size.least', { size: format.quantity(card.minimumSize) })}
        <br />
        {t('size.time', { percent: percentText(card.sizePercent, format) })}
      </Tile>
      <Tile title={t('spread')} rule="maker.presence" figure={figureText(now.spread, format)}>
        {t('spread.most', { spread: figureText(card.maximumSpread, format) })}
        <br />
        {t('spread.average', { spread: figureText(card.averageSpread, format) })}
      </Tile>
      <Tile
        title={t('volume')}
        rule="maker.volume"
        figure={percentText(volume.percent, format)}
        owed={alphaListed ? undefined : volume}
      >
        {alphaListed ? t('notOwed') : owes(volume)}
        <br />
        {t('partOf', { part: format.quantity(volume.part), whole: format.quantity(volume.whole) })}
      </Tile>
      <Tile
        title={t('opening')}
        rule="maker.opening"
        figure={percentText(opening.percent, format)}
        owed={judged ? opening : undefined}
      >
        {owes(opening)}
        <br />
        {OPENING_LABELS[opening.outcome][language]}
      </Tile>
      <Tile title={t('oddLots')} rule="maker.roles" figure={format.quantity(oddLots.trades)}>
        {card.dealer || oddLots.trades > 0 ? (
          <>
            {t('bought', { shares: format.quantity(oddLots.bought) })}
            <br />
            {t('sold', { shares: format.quantity(oddLots.sold) })}
          </>
        ) : (
          t('notDealer')
        )}
      </Tile>
    </section>
  );
}
