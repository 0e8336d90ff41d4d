import { csvPrice } from './csv.ts';
import {
  HORIZON_LABELS,
  LIQUIDITY_LABELS,
  SIDE_LABELS,
  STATUS_LABELS,
  TYPE_LABELS,
  venueLabel,
  yesOrNo,
} from './labels.ts';
import {
  HORIZONS,
  type Alternative,
  type Grouping,
  type MeasuredFill,
  type Quality,
  type QualityReport,
  type QualityRow,
} from './quality.ts';
import { column, detail, figure, type Column } from './sheet.ts';

const TOTAL = 'Total';

function markouts<Row>(cell: (row: Row, horizon: (typeof HORIZONS)[number]) => string | null): Column<Row>[] {
  return HORIZONS.map((horizon, at) => {
    const label = HORIZON_LABELS[horizon];
    const whole = column<Row>(`Markout ${label}`, `Écart à ${label}`, (row) => figure(cell(row, horizon)));
    return at === 0 ? whole : { ...whole, short: label };
  });
}

const IMPROVEMENT = column<Quality>('Improvement $', 'Amélioration $', (row) => figure(row.improvement.amount));
const SLIPPAGE = column<Quality>('Slippage $', 'Glissement $', (row) => figure(row.slippage.amount));
const NET_FEES = column<Quality>('Net fees $', 'Frais nets $', (row) => figure(row.fees));
const FILLED = column<Quality>('Filled', 'Exécuté', (row) => row.filled);
const DEALT = detail<Quality>('As dealer', 'Teneur', (row) => row.dealt);
const MARKOUTS = markouts<Quality>((row, horizon) => row.markouts[horizon].perShare);

const MEASURES: readonly Column<Quality>[] = [
  column('Ordered', 'Demandé', (row) => row.ordered),
  FILLED,
  DEALT,
  column('Fill rate %', 'Taux %', (row) => figure(row.fillRate)),
  detail('Fills', 'Exécutions', (row) => row.fills),
  detail('Value $', 'Valeur $', (row) => figure(row.value)),
  IMPROVEMENT,
  detail('Improvement a share', 'Amélioration par action', (row) => figure(row.improvement.perShare)),
  SLIPPAGE,
  detail('Slippage a share', 'Glissement par action', (row) => figure(row.slippage.perShare)),
  detail('Fees paid $', 'Frais payés $', (row) => figure(row.feesPaid)),
  detail('Rebates $', 'Remises $', (row) => figure(row.rebates)),
  NET_FEES,
  ...MARKOUTS,
  ...HORIZONS.flatMap((horizon): Column<Quality>[] => {
    const label = HORIZON_LABELS[horizon];
    return [
      detail(`Markout ${label} $`, `Écart à ${label} $`, (row) => figure(row.markouts[horizon].amount)),
      detail(`Shares measured ${label}`, `Actions mesurées à ${label}`, (row) => row.markouts[horizon].shares),
    ];
  }),
];

export function qualityColumns({ total }: QualityReport, grouping: Grouping): Column<QualityRow>[] {
  const place: Column<QualityRow>['cell'] = ({ venue }, language) => (venue ? venueLabel(venue, language) : TOTAL);
  const type = column<QualityRow>('Order type', 'Type d’ordre', (row, language) =>
    row.type ? TYPE_LABELS[row.type][language] : grouping === 'byType' ? TOTAL : null,
  );
  const labels = {
    byVenue: [column('Venue', 'Marché', place)],
    byType: [type],
    byVenueAndType: [column('Venue', 'Marché', place), type],
    byDestination: [column('Sent to', 'Envoyé à', place)],
  };
  // Without the dealer's shares in sight, its fill rate would look miscounted.
  const measures = MEASURES.map((each) => (each === DEALT ? { ...each, detail: total.dealt === 0 } : each));
  return [...labels[grouping], ...measures];
}

/** With the total last, unless there is nothing to add up. */
export function qualityRows(report: QualityReport, grouping: Grouping): QualityRow[] {
  const rows = report[grouping];
  return rows.length === 0 ? [] : [...rows, { venue: null, type: null, ...report.total }];
}

export const FILL_COLUMNS: readonly Column<MeasuredFill>[] = [
  column('Time', 'Heure', ({ time }) => ({ time })),
  column('Order', 'Ordre', (row) => row.orderId),
  column('Symbol', 'Symbole', (row) => row.symbol),
  column('Side', 'Sens', (row, language) => SIDE_LABELS[row.side][language]),
  column('Venue', 'Marché', (row, language) => venueLabel(row.venue, language)),
  column('Order type', 'Type d’ordre', (row, language) => TYPE_LABELS[row.type][language]),
  column('Liquidity', 'Liquidité', (row, language) => LIQUIDITY_LABELS[row.liquidity][language]),
  column('Quantity', 'Quantité', (row) => row.quantity),
  column('Price', 'Prix', (row) => csvPrice(row.price)),
  column('NBB', 'NBB', (row) => csvPrice(row.nbbo.bid)),
  column('NBO', 'NBO', (row) => csvPrice(row.nbbo.ask)),
  column('Improvement $', 'Amélioration $', (row) => figure(row.improvement)),
  column('Slippage $', 'Glissement $', (row) => figure(row.slippage)),
  column('Fee $', 'Frais $', (row) => figure(row.fee)),
  ...markouts<MeasuredFill>((row, horizon) => row.markouts[horizon]),
];

export const WHAT_IF_COLUMNS: readonly Column<Alternative>[] = [
  column('Sent to', 'Envoyé à', (row, language) => venueLabel(row.venue, language)),
  column('As sent', 'Tel qu’envoyé', (row, language) => yesOrNo(row.asSent || null, language)),
  column('Best', 'Meilleur', (row, language) => yesOrNo(row.best || null, language)),
  column('Outcome', 'Issue', (row, language) => STATUS_LABELS[row.status][language]),
  column('Rule', 'Règle', (row) => row.rule ?? ''),
  FILLED,
  detail('Traded on', 'Exécuté sur', (row, language) => row.tradedOn.map((at) => venueLabel(at, language)).join(' + ')),
  column('Average price', 'Prix moyen', (row) => figure(row.averagePrice)),
  NET_FEES,
  column('Net price', 'Prix net', (row) => figure(row.netPrice)),
  column('Gain $', 'Gain $', (row) => figure(row.gain)),
  column('Wait ms', 'Attente ms', (row) => row.waitMs),
  ...[IMPROVEMENT, SLIPPAGE, ...MARKOUTS].map((each) => ({ ...each, detail: true })),
  column('Order', 'Ordre', (row) => row.line),
];
