import { csvPrice } from './csv.ts';
import type { Alert, AlertOrder } from './day-report.ts';
import {
  BENEFIT_LABELS,
  both,
  OPENING_LABELS,
  PATTERN_LABELS,
  ROLE_LABELS,
  SIDE_LABELS,
  venueLabel,
  yesOrNo,
} from './labels.ts';
import type { Assessment, Benefit, MakerMonth, Obligation, Scorecard } from './scorecard.ts';
import { column, detail, figure, type Column } from './sheet.ts';

/** What the symbol's maker is judged on: presence on an Alpha listing, volume elsewhere. */
function criterionOf(card: Scorecard): Obligation {
  return card.alphaListed ? card.presence : card.volume;
}

const SYMBOL = column<{ symbol: string | null }>('Symbol', 'Symbole', (row) => row.symbol);
const ROLE = column<Pick<Scorecard, 'role'>>('Role', 'Rôle', (row, language) => ROLE_LABELS[row.role][language]);
const PRESENCE = both('Presence', 'Présence');

export const SCORECARD_COLUMNS: readonly Column<Scorecard>[] = [
  SYMBOL,
  ROLE,
  detail('From', 'Depuis', ({ from }) => ({ time: from })),
  column('Judged on', 'Critère', (row, language) => (row.alphaListed ? PRESENCE[language] : 'Volume')),
  column('Owed %', 'Exigé %', (row) => figure(criterionOf(row).target)),
  column('Met', 'Atteint', (row, language) => yesOrNo(criterionOf(row).met, language)),
  column('Presence %', 'Présence %', (row) => figure(row.presence.percent)),
  detail('Minimum size', 'Taille minimale', (row) => row.minimumSize),
  column('At size %', 'Taille %', (row) => figure(row.sizePercent)),
  detail('Maximum spread', 'Écart maximal', (row) => figure(row.maximumSpread)),
  column('Average spread', 'Écart moyen', (row) => figure(row.averageSpread)),
  detail('Passive shares', 'Actions passives', (row) => row.volume.part),
  detail('Lit volume', 'Volume affiché', (row) => row.volume.whole),
  column('Volume %', 'Volume %', (row) => figure(row.volume.percent)),
  column('Opening %', 'Ouverture %', (row) => figure(row.opening.percent)),
  column('Opening', 'Ouverture', (row, language) => OPENING_LABELS[row.opening.outcome][language]),
  column('Odd lots dealt', 'Lots irréguliers', (row) => row.oddLots.trades),
  detail('Bought as dealer', 'Acheté comme teneur', (row) => row.oddLots.bought),
  detail('Sold as dealer', 'Vendu comme teneur', (row) => row.oddLots.sold),
];

type InMonth<Row> = Row & Pick<MakerMonth, 'month'>;
export type BenefitRow = InMonth<Benefit | (Pick<Benefit, 'amount'> & Record<Exclude<keyof Benefit, 'amount'>, null>)>;

const MONTH = column<Pick<MakerMonth, 'month'>>('Month', 'Mois', (row) => row.month);

export const ASSESSMENT_COLUMNS: readonly Column<Assessment & { calendarMonth: string | null }>[] = [
  column('Month', 'Mois', (row) => row.calendarMonth),
  SYMBOL,
  ROLE,
  column('Days', 'Jours', (row) => row.days),
  column('Judged on', 'Critère', (row, language) => (row.rule === 'maker.presence' ? PRESENCE[language] : 'Volume')),
  column('Owed %', 'Exigé %', (row) => figure(row.month.target)),
  column('Month %', 'Mois %', (row) => figure(row.month.percent)),
  column('Met', 'Atteint', (row, language) => yesOrNo(row.month.met, language)),
  column('Three months %', 'Trois mois %', (row) => figure(row.review.percent)),
  detail('Review met', 'Examen réussi', (row, language) => yesOrNo(row.review.met, language)),
  detail('Better rebate next month', 'Meilleure remise le mois suivant', (row, language) =>
    yesOrNo(row.rule === 'maker.presence' ? row.passiveRebateNextMonth : null, language),
  ),
];

export function assessmentRows(months: readonly MakerMonth[]): (Assessment & { calendarMonth: string | null })[] {
  return months.flatMap(({ month, assessments }) => assessments.map((each) => ({ ...each, calendarMonth: month })));
}

export const BENEFIT_COLUMNS: readonly Column<BenefitRow>[] = [
  MONTH,
  SYMBOL,
  column('Benefit', 'Avantage', (row, language) => (row.kind ? BENEFIT_LABELS[row.kind][language] : 'Total')),
  column('Earned', 'Obtenu', (row, language) => yesOrNo(row.earned, language)),
  column('Shares', 'Actions', (row) => row.shares),
  column('Amount $', 'Montant $', (row) => figure(row.amount)),
];

export function benefitRows(months: readonly MakerMonth[]): BenefitRow[] {
  return months.flatMap(({ month, benefits, total }) => [
    ...benefits.map((benefit) => ({ ...benefit, month })),
    { month, symbol: null, kind: null, earned: null, shares: null, amount: total },
  ]);
}

export const ALERT_ORDER_COLUMNS: readonly Column<AlertOrder>[] = [
  column('Order', 'Ordre', (row) => row.id),
  column('Entered', 'Saisi', ({ time }) => ({ time })),
  column('Side', 'Sens', (row, language) => SIDE_LABELS[row.side][language]),
  column('Quantity', 'Quantité', (row) => row.quantity),
  column('Price', 'Prix', (row) => csvPrice(row.price)),
  column('Sent to', 'Envoyé à', (row, language) => venueLabel(row.venue, language)),
];

export const ALERT_COLUMNS: readonly Column<Alert>[] = [
  detail('Alert', 'Alerte', (row) => row.number),
  column('Time', 'Heure', ({ time }) => ({ time })),
  column('Pattern', 'Motif', (row, language) => PATTERN_LABELS[row.pattern][language]),
  SYMBOL,
  column('Broker', 'Courtier', (row) => String(row.broker).padStart(3, '0')),
  column('Trader', 'Négociateur', (row) => row.trader ?? ''),
];

/** One row for each order behind each alert. */
export const ALERT_LINE_COLUMNS: readonly Column<readonly [Alert, AlertOrder]>[] = [
  ...ALERT_COLUMNS.map(({ en, fr, cell }) =>
    column<readonly [Alert, AlertOrder]>(en, fr, ([alert], language) => cell(alert, language)),
  ),
  ...ALERT_ORDER_COLUMNS.map(({ en, fr, cell }) =>
    column<readonly [Alert, AlertOrder]>(en, fr, ([, order], language) => cell(order, language)),
  ),
];

export function alertLines(alerts: readonly Alert[]): (readonly [Alert, AlertOrder])[] {
  return alerts.flatMap((alert) => alert.orders.map((order) => [alert, order] as const));
}
