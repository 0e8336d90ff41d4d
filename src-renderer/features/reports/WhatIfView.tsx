import type { ReactNode } from 'react';
import { formatCommand } from '../../../shared/language/format.ts';
import { askWhatIf } from '../../../shared/protocol/reports.ts';
import { NOTES, STATUS_LABELS, venueLabel } from '../../../shared/reports/labels.ts';
import { WHAT_IF_COLUMNS } from '../../../shared/reports/quality-columns.ts';
import type { Alternative } from '../../../shared/reports/quality.ts';
import { brief } from '../../../shared/reports/sheet.ts';
import { RULES } from '../../../shared/rules/catalogue.ts';
import { ask } from '../../app/connection.ts';
import { selectDay } from '../../services/day/day.ts';
import { chooseOrder, selectOrderId } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { classes } from '../../components/classes.ts';
import { Select } from '../../components/fields.tsx';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { figureText, waitText } from './figures.ts';
import { ReportTable } from './ReportTable.tsx';
import { selectReportFees, useAnswer } from './state.ts';
import { useText } from './strings.ts';
import { Export, Tools, type ViewProps } from './Tools.tsx';

function Card({ tried }: { readonly tried: Alternative }): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const { rule, gain } = tried;
  const name = venueLabel(tried.venue, language);
  const where = tried.tradedOn.map((venue) => venueLabel(venue, language)).join(', ');
  return (
    <div
      className={classes('reports-card', tried.asSent && 'as-sent')}
      role="group"
      aria-label={name}
      title={`${tried.line}\n${where}`}
    >
      <header>
        <strong>{name}</strong>
        {tried.best && <Badge tone="buy">{t('best')}</Badge>}
      </header>
      {tried.filled > 0 ? (
        <dl className="reports-facts">
          <dt>{t('filled')}</dt>
          <dd className={classes(tried.filled < tried.ordered && 'warn')}>{format.quantity(tried.filled)}</dd>
          <dt>{t('average')}</dt>
          <dd>{figureText(tried.averagePrice, format)}</dd>
          <dt>{t('fees')}</dt>
          <dd>{format.money(tried.fees)}</dd>
          <dt>{t('wait')}</dt>
          <dd>{waitText(tried.waitMs ?? 0, format)}</dd>
          <dt>{t('gain')}</dt>
          <dd
            className={classes(
              !tried.asSent && gain !== null && gain !== '0.00' && (gain.startsWith('-') ? 'down' : 'up'),
            )}
          >
            {tried.asSent
              ? t('asSent')
              : gain === null
                ? figureText(null, format)
                : format.money(gain, 2, { signed: true })}
          </dd>
        </dl>
      ) : (
        <>
          <span>{STATUS_LABELS[tried.status][language]}</span>
          <span className="caption" data-rule={rule} title={rule ? RULES[rule][language] : undefined}>
            {rule ?? t('noFill')}
          </span>
          {tried.asSent && <span className="caption">{t('asSent')}</span>}
        </>
      )}
    </div>
  );
}

function Comparison({ id }: { readonly id: string }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const fees = useAppSelector(selectReportFees);
  const day = useAppSelector(selectDay);
  const { result, problem, again } = useAnswer(JSON.stringify([day.id, id, fees]), () => ask(askWhatIf, { id, fees }));
  return (
    <>
      <Tools>
        <Button title={NOTES.whatIf[language]} onClick={again}>
          {t('refresh')}
        </Button>
        <span className="spacer" />
        <Export name="what-if" columns={WHAT_IF_COLUMNS} rows={result?.alternatives ?? []} />
      </Tools>
      {result ? (
        <div className="scroll reports-what-if" role="group" aria-label={t('view.whatIf')} tabIndex={0}>
          <div className="reports-cards">
            {result.alternatives.map((tried) => (
              <Card key={tried.venue} tried={tried} />
            ))}
          </div>
          <ReportTable
            className="reports-when-tall"
            label={t('details')}
            columns={brief(WHAT_IF_COLUMNS)}
            rows={result.alternatives}
          />
          <p className="reports-when-tall reports-note muted">{NOTES.whatIf[language]}</p>
        </div>
      ) : (
        <EmptyState title={problem?.[language] ?? t('whatIf.reading')} />
      )}
    </>
  );
}

/** The order selected in any panel, or else the latest. */
export function WhatIfView({ orders, report }: ViewProps): ReactNode {
  const t = useText();
  const id = useAppSelector(selectOrderId) ?? orders[0]?.id;
  if (id === undefined) return <EmptyState title={t('whatIf.empty')} hint={t('whatIf.hint')} />;
  const options = orders.map((order) => ({
    value: order.id,
    label: formatCommand({ ...order, accountName: undefined }, { broker: report.member }),
  }));
  if (!options.some(({ value }) => value === id)) options.push({ value: id, label: id });
  return (
    <>
      <Tools>
        <Select bare className="reports-order" label={t('order')} value={id} options={options} onChange={chooseOrder} />
      </Tools>
      <Comparison id={id} />
    </>
  );
}
