import { useState, type ReactNode } from 'react';
import { reportsTopic } from '../../../shared/protocol/reports.ts';
import { usePreference } from '../../app/preferences.ts';
import { selectXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { EmptyState } from '../../components/marks.tsx';
import { Segmented } from '../../components/Segmented.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { AlertsView } from './AlertsView.tsx';
import { BenchmarksView } from './BenchmarksView.tsx';
import { MakerView } from './MakerView.tsx';
import { MonthView } from './MonthView.tsx';
import { QualityView } from './QualityView.tsx';
import './charts.css';
import './reports.css';
import { selectReportFees, viewPreference, VIEWS } from './state.ts';
import { useText } from './strings.ts';
import { ToolSlot, type ViewProps } from './Tools.tsx';
import { WhatIfView } from './WhatIfView.tsx';

const VIEW_OF = {
  quality: QualityView,
  benchmarks: BenchmarksView,
  whatIf: WhatIfView,
  maker: MakerView,
  month: MonthView,
  alerts: AlertsView,
};

export function ReportsPanel(): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const [view, setView] = usePreference(viewPreference);
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const state = useTopic(reportsTopic, { fees: useAppSelector(selectReportFees), xray: useAppSelector(selectXray) });
  const View: (props: ViewProps) => ReactNode = VIEW_OF[view];
  const options = VIEWS.map((value) => ({
    value,
    label:
      value === 'alerts' && state?.alerts
        ? `${t('view.alerts')} (${format.quantity(state.alerts)})`
        : t(`view.${value}`),
  }));
  const reading = state?.reading ? t('readingAt', { time: format.seconds(state.reading) }) : null;
  return (
    <>
      <div className="toolbar reports-bar">
        <Segmented label={t('report')} value={view} options={options} onChange={setView} />
        <div ref={setSlot} className="reports-tools" />
      </div>
      {state?.report ? (
        <ToolSlot value={slot}>
          <View {...state} report={state.report} />
          {reading && <span className="reports-reading caption">{reading}</span>}
        </ToolSlot>
      ) : (
        <EmptyState title={state?.problem?.[language] ?? reading ?? t('reading')} />
      )}
    </>
  );
}
