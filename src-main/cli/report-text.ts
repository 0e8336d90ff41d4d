import { formatTime } from '../../shared/market/time.ts';
import { BENCHMARK_COLUMNS, BENCHMARKS_NOTE } from '../../shared/reports/benchmark-columns.ts';
import type { DayReport } from '../../shared/reports/day-report.ts';
import { both, NOTES } from '../../shared/reports/labels.ts';
import {
  ALERT_COLUMNS,
  ASSESSMENT_COLUMNS,
  assessmentRows,
  BENEFIT_COLUMNS,
  benefitRows,
  SCORECARD_COLUMNS,
} from '../../shared/reports/maker-columns.ts';
import type { Grouping, WhatIf } from '../../shared/reports/quality.ts';
import { qualityColumns, qualityRows, WHAT_IF_COLUMNS } from '../../shared/reports/quality-columns.ts';
import type { MakerMonth } from '../../shared/reports/scorecard.ts';
import { brief, column, sheetOf, type Column } from '../../shared/reports/sheet.ts';
import type { Bilingual, Language } from '../../shared/wording/bilingual.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';
import { textTable } from './text-table.ts';

const MOST_ALERTS = 50;

/** Nothing where there are no rows. */
function section<Row>(
  title: Bilingual,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  language: Language,
): string {
  return rows.length === 0 ? '' : `${title[language]}\n${textTable(sheetOf(brief(columns), rows, language), language)}`;
}

function paragraphs(...parts: readonly (string | false)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function dayText(
  { member, end, quality, parents, makers, surveillance }: DayReport,
  language: Language,
): string {
  const { orders, rejected, total } = quality;
  const { alerts } = surveillance;
  const table = (title: Bilingual, grouping: Grouping): string =>
    section(title, qualityColumns(quality, grouping), qualityRows(quality, grouping), language);
  const behind = column<(typeof alerts)[number]>('Orders', 'Ordres', (alert) =>
    alert.orders.map(({ id }) => id).join(' '),
  );
  const unshown = alerts.length - MOST_ALERTS;
  return paragraphs(
    both(
      `Broker ${member}, up to ${formatTime(end)}. Orders: ${orders} (${rejected} rejected). Fills: ${total.fills}. Alerts: ${alerts.length}.`,
      `Courtier ${member}, jusqu’à ${formatTime(end)}. Ordres : ${orders} (rejetés : ${rejected}). Exécutions : ${total.fills}. Alertes : ${alerts.length}.`,
    )[language],
    table(both('Execution quality by venue', 'Qualité d’exécution par marché'), 'byVenue'),
    table(both('Execution quality by order type', 'Qualité d’exécution par type d’ordre'), 'byType'),
    total.fills > 0 && `${NOTES.signs[language]}\n${NOTES.markouts[language]}`,
    section(
      both('Parent orders against their benchmarks', 'Ordres parents et leurs références'),
      BENCHMARK_COLUMNS,
      parents,
      language,
    ),
    parents.length > 0 && BENCHMARKS_NOTE[language],
    section(
      both('Market maker’s scorecard', 'Bulletin du teneur de marché'),
      SCORECARD_COLUMNS,
      makers.scorecards,
      language,
    ),
    makers.scorecards.length > 0 && NOTES.illustrative[language],
    section(
      both(
        'Surveillance alerts (the simulator’s own heuristics)',
        'Alertes de surveillance (heuristiques du simulateur)',
      ),
      [...ALERT_COLUMNS, behind],
      alerts.slice(0, MOST_ALERTS),
      language,
    ),
    unshown > 0 && both(`${unshown} more: see --table alerts.`, `${unshown} de plus : voir --table alerts.`)[language],
  );
}

export function whatIfText({ id, time, alternatives }: WhatIf, language: Language): string {
  const title = both(
    `What if ${excerpt(id)} had been sent elsewhere at ${formatTime(time)}?`,
    `Et si ${excerpt(id)} avait été envoyé ailleurs à ${formatTime(time)}?`,
  );
  return paragraphs(section(title, WHAT_IF_COLUMNS, alternatives, language), NOTES.whatIf[language]);
}

export function monthsText(months: readonly MakerMonth[], language: Language): string {
  if (months.length === 0) {
    return both(
      'The member held no market maker’s role on these days.',
      'Le membre n’a tenu aucun rôle de teneur de marché ces jours-là.',
    )[language];
  }
  return paragraphs(
    section(
      both('Monthly assessment', 'Évaluation mensuelle'),
      ASSESSMENT_COLUMNS.map((each) => ({ ...each, detail: false })),
      assessmentRows(months),
      language,
    ),
    section(
      both('Benefits (maker.benefits)', 'Avantages (maker.benefits)'),
      BENEFIT_COLUMNS,
      benefitRows(months),
      language,
    ),
    NOTES.illustrative[language],
  );
}
