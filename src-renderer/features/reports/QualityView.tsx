import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { NOTES, TYPE_LABELS, venueLabel } from '../../../shared/reports/labels.ts';
import { qualityColumns, qualityRows } from '../../../shared/reports/quality-columns.ts';
import { GROUPINGS, type Quality, type QualityRow } from '../../../shared/reports/quality.ts';
import { brief } from '../../../shared/reports/sheet.ts';
import { selectDay } from '../../services/day/day.ts';
import { definePreference, usePreference } from '../../app/preferences.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useFeeText } from '../../services/fees/strings.ts';
import { BarChart } from './BarChart.tsx';
import { FeesDialog } from '../../services/fees/FeesDialog.tsx';
import { MarkoutChart } from './MarkoutChart.tsx';
import { ReportTable } from './ReportTable.tsx';
import { selectReportFees } from './state.ts';
import { useText } from './strings.ts';
import { Export, Tools, type ViewProps } from './Tools.tsx';

const BAR_CHARTS = ['improvement', 'fillRate', 'slippage', 'fees'] as const;
const CHARTS = [...BAR_CHARTS, 'markouts'] as const;

const MEASURES: Record<
  (typeof BAR_CHARTS)[number],
  { of: (row: Quality) => string | null; good?: 1 | -1; most?: number }
> = {
  improvement: { of: (row) => row.improvement.perShare, good: 1 },
  fillRate: { of: (row) => row.fillRate, most: 100 },
  slippage: { of: (row) => row.slippage.perShare, good: -1 },
  fees: { of: (row) => row.fees, good: -1 },
};

const groupingPreference = definePreference('reports.grouping', z.enum(GROUPINGS), 'byVenue');
const chartPreference = definePreference('reports.chart', z.enum(CHARTS), 'improvement');

export function QualityView({ report: { quality } }: ViewProps): ReactNode {
  const t = useText();
  const feeText = useFeeText();
  const language = useLanguage();
  const [grouping, setGrouping] = usePreference(groupingPreference);
  const [chart, setChart] = usePreference(chartPreference);
  const [editing, setEditing] = useState(false);
  const [chosenName, choose] = useState('');
  const fees = useAppSelector(selectReportFees);
  const dayFees = useAppSelector(selectDay).setup.fees;
  const recharged = fees !== null && JSON.stringify(fees) !== JSON.stringify(dayFees);

  const columns = qualityColumns(quality, grouping);
  const rows = qualityRows(quality, grouping);
  const nameOf = ({ venue, type }: QualityRow): string =>
    [venue && venueLabel(venue, language), type && TYPE_LABELS[type][language]].filter(Boolean).join(' · ') ||
    t('total');
  const chosen = rows.find((row) => nameOf(row) === chosenName);
  const curve = chosen ?? rows.at(-1);
  const spare = (name: typeof chart): string | undefined => (name === chart ? undefined : 'reports-when-tall');

  return (
    <>
      <Tools>
        <Select
          bare
          label={t('grouping')}
          value={grouping}
          onChange={setGrouping}
          options={GROUPINGS.map((value) => ({ value, label: t(value) }))}
        />
        <Select
          bare
          className="reports-when-short"
          label={t('chart')}
          value={chart}
          onChange={setChart}
          options={CHARTS.map((value) => ({ value, label: t(`chart.${value}`) }))}
        />
        <span className="spacer" />
        {recharged && (
          <Badge tone="warn" title={feeText('fees.effect')}>
            {t('recharged')}
          </Badge>
        )}
        <Button onClick={() => setEditing(true)}>{t('fees.open')}</Button>
        <Export name="execution-quality" columns={columns} rows={rows} />
      </Tools>
      {curve ? (
        <div className="reports-split">
          <ReportTable
            label={t('view.quality')}
            columns={brief(columns)}
            rows={rows}
            totalled
            chosen={chosen}
            onChoose={(row) => choose(nameOf(row))}
          />
          <div className="reports-charts" role="group" aria-label={t('chart')} tabIndex={0}>
            {BAR_CHARTS.map((name) => {
              const { of, ...scale } = MEASURES[name];
              const bars = quality[grouping].map((row) => ({ label: nameOf(row), figure: of(row) }));
              return <BarChart key={name} className={spare(name)} title={t(`title.${name}`)} bars={bars} {...scale} />;
            })}
            <MarkoutChart
              className={spare('markouts')}
              title={t('title.markouts', { row: nameOf(curve) })}
              quality={curve}
            />
            <p className="reports-when-tall reports-note muted">
              {NOTES.signs[language]} {NOTES.markouts[language]}
            </p>
          </div>
        </div>
      ) : (
        <EmptyState title={t('quality.empty')} hint={t('quality.hint')} />
      )}
      {editing && <FeesDialog fees={fees ?? dayFees} onClose={() => setEditing(false)} />}
    </>
  );
}
