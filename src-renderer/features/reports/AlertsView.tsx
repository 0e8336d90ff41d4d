import { useState, type ReactNode } from 'react';
import { setBar } from '../../../shared/protocol/reports.ts';
import type { OddLotBar } from '../../../shared/reports/day-report.ts';
import {
  ALERT_COLUMNS,
  ALERT_LINE_COLUMNS,
  ALERT_ORDER_COLUMNS,
  alertLines,
} from '../../../shared/reports/maker-columns.ts';
import { PATTERN_REASONS } from '../../../shared/reports/labels.ts';
import { brief } from '../../../shared/reports/sheet.ts';
import { ask } from '../../app/connection.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import { attempt } from '../../app/notices.ts';
import { chooseOrder, selectOrderId, selectXray, showXray } from '../../services/day/selection.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Checkbox } from '../../components/fields.tsx';
import { EmptyState, RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { ReportTable } from './ReportTable.tsx';
import { useText } from './strings.ts';
import { Export, Tools, type ViewProps } from './Tools.tsx';

/** The export has them all. */
const MOST_ORDERS = 500;

const keyOf = ({ broker, trader }: OddLotBar): string => `${broker} ${trader ?? ''}`;

export function AlertsView({ report: { surveillance, member }, alerts: count }: ViewProps): ReactNode {
  const t = useText();
  const format = useFormat();
  const language = useLanguage();
  const xray = useAppSelector(selectXray);
  const blocked = useAppSelector(selectTradingBlock) !== null;
  const orderId = useAppSelector(selectOrderId);
  const [number, choose] = useState(0);
  const { bars } = surveillance;
  const alerts = surveillance.alerts.toReversed();
  const alert = alerts.find((each) => each.number === number) ?? alerts[0];
  // A bar keeps a trader from odd lots only.
  const suspects =
    alert?.rule === 'surveillance.odd-lot'
      ? [...(alert.trader === null ? [] : [alert]), { broker: alert.broker, trader: null }]
      : [];

  function barButton({ broker, trader }: OddLotBar, barred: boolean): ReactNode {
    const who =
      trader === null ? t('broker', { broker: format.broker(broker) }) : `${trader} (${format.broker(broker)})`;
    return (
      <Button
        key={keyOf({ broker, trader })}
        variant={barred ? 'danger' : undefined}
        disabled={blocked}
        title={t('bar.effect')}
        onClick={() => attempt(ask(setBar, { broker, trader, barred }))}
      >
        {t(barred ? 'bar' : 'unbar', { who })}
      </Button>
    );
  }

  return (
    <>
      <Tools>
        <Checkbox label={t('everyBroker')} checked={xray} onChange={showXray} />
        {count > alerts.length && <span className="caption">{t('latest', { shown: alerts.length })}</span>}
        <span className="spacer" />
        {[
          ...suspects
            .filter((each) => !bars.some((bar) => keyOf(bar) === keyOf(each)))
            .map((each) => barButton(each, true)),
          ...bars.map((bar) => barButton(bar, false)),
        ]}
        <Export name="alerts" columns={ALERT_LINE_COLUMNS} rows={alertLines(surveillance.alerts)} />
      </Tools>
      {alert && (
        <p className="reports-reason">
          {PATTERN_REASONS[alert.pattern][language]}{' '}
          <span className="muted">
            {t('alerts.heuristic')} <RuleChip rule={alert.rule} />
          </span>
        </p>
      )}
      {alert ? (
        <div className="reports-split reports-alerts">
          <ReportTable
            label={t('view.alerts')}
            columns={brief(ALERT_COLUMNS)}
            rows={alerts}
            chosen={alert}
            onChoose={(row) => choose(row.number)}
          />
          <ReportTable
            label={t('behind')}
            columns={ALERT_ORDER_COLUMNS}
            rows={alert.orders.slice(0, MOST_ORDERS)}
            chosen={alert.orders.find(({ id }) => id === orderId)}
            onChoose={alert.broker === member ? ({ id }) => chooseOrder(id) : undefined}
          />
        </div>
      ) : (
        <EmptyState title={t('alerts.empty')} hint={t('alerts.hint')} />
      )}
    </>
  );
}
