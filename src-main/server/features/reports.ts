import type { z } from 'zod';
import { DEFAULT_MAKER_PLAN, type MakerLevels, type MakerPlan } from '../../../shared/market/makers.ts';
import {
  alertsTopic,
  askMonths,
  askWhatIf,
  levelsField,
  MOST_ALERTS_SHOWN,
  parentHistoryTopic,
  reportsTopic,
  setBar,
  setMakerTerms,
  takeRole,
  type ReportsState,
} from '../../../shared/protocol/reports.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { appointMember, parseLevels, planOf, savePlan } from '../../day/maker-roles.ts';
import type { Session } from '../../day/session.ts';
import { Turns } from '../../day/turns.ts';
import type { Alerts, Analysis } from '../../reports/analysis.ts';
import { whatIf } from '../../reports/what-if.ts';
import { alertFeed } from '../../views/alert-feed.ts';
import { LiveReports, shownRecord } from '../../views/live-reports.ts';
import { MakerMonths } from '../../views/maker-months.ts';
import type { Feature, FeatureHost } from '../feature.ts';

const TERMS_PREFERENCE = 'reports.terms';

type Seen = Pick<ReportsState, 'report' | 'alerts' | 'orders'>;
const NOTHING_SEEN: Seen = { report: null, alerts: 0, orders: [] };

function seenIn(analysis: Analysis, { fees }: z.output<typeof reportsTopic.params>): Seen {
  const report = analysis.report(fees ?? undefined);
  const { alerts } = report.surveillance;
  const surveillance = { ...report.surveillance, alerts: alerts.slice(-MOST_ALERTS_SHOWN) };
  return { report: { ...report, surveillance }, alerts: alerts.length, orders: analysis.recentOrders };
}

function usualTerms({ preferences }: FeatureHost): MakerLevels {
  try {
    return parseLevels(levelsField.parse(preferences.get(TERMS_PREFERENCE)));
  } catch {
    return DEFAULT_MAKER_PLAN.levels;
  }
}

export const feature: Feature = (host) => {
  const { days } = host;
  const stopping = new AbortController();
  const months = new MakerMonths(days, stopping.signal);
  const planFor = (session: Session): MakerPlan =>
    planOf(session, session === days.trading ? usualTerms(host) : undefined);
  const live = new Map<Alerts, LiveReports>();
  const replaying = new Turns({
    en: 'the day changed before the answer was ready',
    fr: 'la séance a changé avant la réponse',
  });

  function forgetDay(): void {
    for (const reports of live.values()) reports.stop();
    live.clear();
    replaying.giveUp();
  }
  function refreshed(session: Session, alerts: Alerts): LiveReports {
    const source = live.get(alerts) ?? new LiveReports(session, alerts, () => host.touch());
    live.set(alerts, source);
    source.refresh();
    return source;
  }
  function invalidate(): void {
    for (const reports of live.values()) reports.invalidate();
  }
  days.onChange(forgetDay);
  host.onStop(() => {
    stopping.abort();
    forgetDay();
  });

  host.stream(reportsTopic, (params) => {
    // Other brokers' odd lots are hidden.
    const alerts = params.xray ? 'all' : 'own';
    let last: { source: LiveReports; version: number; seen: Seen } | undefined;
    return (session) => {
      const source = refreshed(session, alerts);
      const earlier = last?.source === source ? last : undefined;
      if (earlier?.version === source.version) return undefined;
      const { analysis, version, reading, problem } = source;
      const seen = analysis ? seenIn(analysis, params) : problem ? NOTHING_SEEN : (earlier?.seen ?? NOTHING_SEEN);
      last = { source, version, seen };
      return { ...seen, reading, problem, levels: planFor(session).levels };
    };
  });

  host.stream(parentHistoryTopic, ({ id }) => {
    let last: { source: LiveReports; version: number; text: string } | undefined;
    return (session) => {
      const source = refreshed(session, 'own');
      const { analysis, version } = source;
      if (!analysis || (last?.source === source && last.version === version)) return undefined;
      const [history, sent] = [analysis.benchmarks.historyOf(id), last?.text];
      last = { source, version, text: JSON.stringify(history) };
      return last.text === sent ? undefined : history;
    };
  });

  host.stream(alertsTopic, () => alertFeed(() => setImmediate(() => host.touch())));

  host.answer(askWhatIf, ({ id, fees }) => {
    const { session } = days;
    const record = shownRecord(session);
    // Only the member's own: the replay of anyone else's order would tell what the market hides.
    const order = session.store.order(id);
    if (!order) throw new InputError(`${id} is not one of your orders`, `${id} n’est pas l’un de vos ordres`);
    const sent = { symbol: order.request.symbol, time: order.entered };
    return replaying.finish(whatIf(record, id, { fees: fees ?? undefined, sent }));
  });

  host.answer(askMonths, () => months.read());

  host.answer(takeRole, (asked) => {
    appointMember(days.session, planFor(days.session), asked);
    invalidate();
  });

  host.answer(setMakerTerms, (asked) => {
    const levels = parseLevels(asked.levels);
    savePlan(days.session, { ...planFor(days.session), levels });
    if (days.session === days.trading) host.preferences.set(TERMS_PREFERENCE, levels);
    invalidate();
  });

  host.answer(setBar, ({ broker, trader, barred }) => {
    days.session.submit({ type: barred ? 'bar' : 'unbar', broker, trader });
    days.session.commit();
  });
};
