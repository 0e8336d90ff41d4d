import { useState, type ReactNode } from 'react';
import { askMonths } from '../../../shared/protocol/reports.ts';
import { NOTES } from '../../../shared/reports/labels.ts';
import {
  ASSESSMENT_COLUMNS,
  assessmentRows,
  BENEFIT_COLUMNS,
  benefitRows,
} from '../../../shared/reports/maker-columns.ts';
import { brief } from '../../../shared/reports/sheet.ts';
import { ask } from '../../app/connection.ts';
import { selectDay } from '../../services/day/day.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Select } from '../../components/fields.tsx';
import { Badge, EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { ReportTable } from './ReportTable.tsx';
import { useAnswer } from './state.ts';
import { useText } from './strings.ts';
import { Export, Tools } from './Tools.tsx';

export function MonthView(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { id } = useAppSelector(selectDay);
  const { result, problem, again } = useAnswer(id, () => ask(askMonths, {}));
  const [wanted, setWanted] = useState('');
  const { months = [], unread = [] } = result ?? {};
  const month = months.find((each) => each.month === wanted) ?? months.at(-1);
  const options = months.map((each) => ({
    value: each.month ?? '',
    label: `${each.month ?? ''} (${t('days', { count: each.days })})`,
  }));
  return (
    <>
      <Tools>
        {month && (
          <Select bare label={t('view.month')} value={month.month ?? ''} options={options} onChange={setWanted} />
        )}
        <Button onClick={again}>{t('refresh')}</Button>
        <span className="spacer" />
        {unread.length > 0 && (
          <Badge tone="warn" title={unread.map((text) => text[language]).join('\n')}>
            {t('unread', { count: unread.length })}
          </Badge>
        )}
        <Badge title={NOTES.illustrative[language]}>{t('illustrative')}</Badge>
        <Export name="maker-benefits" columns={BENEFIT_COLUMNS} rows={benefitRows(months)} />
      </Tools>
      {month ? (
        <div className="reports-split reports-month">
          <ReportTable
            label={t('assessment')}
            columns={brief(ASSESSMENT_COLUMNS.slice(1))}
            rows={assessmentRows([month])}
          />
          <ReportTable label={t('benefits')} columns={BENEFIT_COLUMNS.slice(1)} rows={benefitRows([month])} totalled />
        </div>
      ) : (
        <EmptyState
          title={problem?.[language] ?? t(result ? 'month.empty' : 'month.reading')}
          hint={result && t('month.hint')}
        />
      )}
    </>
  );
}
