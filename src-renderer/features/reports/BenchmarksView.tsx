import { useState, type ReactNode } from 'react';
import { parentHistoryTopic } from '../../../shared/protocol/reports.ts';
import { BENCHMARK_COLUMNS, BENCHMARKS_NOTE } from '../../../shared/reports/benchmark-columns.ts';
import { brief } from '../../../shared/reports/sheet.ts';
import { useTopic } from '../../app/topics.ts';
import { FillsChart } from '../../components/FillsChart.tsx';
import { EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { ReportTable } from './ReportTable.tsx';
import { useText } from './strings.ts';
import { Export, Tools, type ViewProps } from './Tools.tsx';

export function BenchmarksView({ report: { parents } }: ViewProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [chosenId, choose] = useState('');
  const chosen = parents.find(({ request }) => request.id === chosenId) ?? parents.at(-1);
  const history = useTopic(parentHistoryTopic, chosen ? { id: chosen.request.id } : null);
  if (!chosen) return <EmptyState title={t('benchmarks.empty')} hint={t('benchmarks.hint')} />;
  return (
    <>
      <Tools>
        <span className="spacer" />
        <span className="caption" title={BENCHMARKS_NOTE[language]}>
          {t('benchmarks.signs')}
        </span>
        <Export name="benchmarks" columns={BENCHMARK_COLUMNS} rows={parents} />
      </Tools>
      <div className="reports-split reports-benchmarks">
        <ReportTable
          label={t('view.benchmarks')}
          columns={brief(BENCHMARK_COLUMNS)}
          rows={parents}
          chosen={chosen}
          onChoose={({ request }) => choose(request.id)}
        />
        {history ? <FillsChart parent={chosen} history={history} /> : <div />}
      </div>
    </>
  );
}
