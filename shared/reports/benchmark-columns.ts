import type { Strategy } from '../market/parents.ts';
import type { Cost, ParentFigures } from '../parents/benchmarks.ts';
import type { Bilingual, Language } from '../wording/bilingual.ts';
import type { ParentSummary } from './benchmarks.ts';
import { csvPrice } from './csv.ts';
import { both, SIDE_LABELS, STATUS_LABELS } from './labels.ts';
import { column, detail, figure, type Column } from './sheet.ts';

export const STRATEGY_LABELS: Readonly<Record<Strategy, Bilingual>> = {
  twap: both('TWAP', 'TWAP'),
  vwap: both('VWAP', 'VWAP'),
  pov: both('POV', 'POV'),
  seek: both('Seek', 'Seek'),
  'by-hand': both('By hand', 'À la main'),
  bracket: both('Bracket', 'Encadrement'),
};

export const BENCHMARKS_NOTE = both(
  'Costs are in basis points (hundredths of a percent), before fees. Above zero is worse than the benchmark.',
  'Les coûts sont en points de base (centièmes de pour cent), avant les frais. Au-dessus de zéro, c’est moins bien que la référence.',
);

export function strategyLabel({ request, rate }: ParentFigures, language: Language): string {
  const name = STRATEGY_LABELS[request.strategy][language];
  return rate === null ? name : `${name} ${rate}${language === 'fr' ? '\u00a0%' : '%'}`;
}

export function statusLabel({ status, paused }: ParentFigures, language: Language): string {
  return (paused ? both('Paused', 'En pause') : STATUS_LABELS[status])[language];
}

function against(en: string, fr: string, cost: (row: ParentSummary) => Cost | null): Column<ParentSummary>[] {
  return [
    detail(en, fr, (row) => figure(cost(row)?.price ?? null)),
    column(`${en} bp`, `${fr} pb`, (row) => figure(cost(row)?.bps?.toFixed(2) ?? null)),
    detail(`${en} $`, `${fr} $`, (row) => figure(cost(row)?.dollars ?? null)),
  ];
}

export const BENCHMARK_COLUMNS: readonly Column<ParentSummary>[] = [
  column('Parent', 'Parent', (row) => row.request.id),
  detail('Entered', 'Saisi', (row) => ({ time: row.entered })),
  column('Symbol', 'Symbole', (row) => row.request.symbol),
  column('Side', 'Sens', (row, language) => SIDE_LABELS[row.request.side][language]),
  column('Type', 'Type', strategyLabel),
  detail('Limit', 'Limite', (row) => csvPrice(row.price)),
  column('Status', 'État', statusLabel),
  column('Quantity', 'Quantité', (row) => row.quantity),
  column('Filled', 'Exécuté', (row) => row.filled),
  column('Due', 'Prévu', (row) => row.due),
  column('Average', 'Moyen', (row) => figure(row.average)),
  detail('Market volume', 'Volume du marché', (row) => row.volume),
  column('Volume %', 'Volume %', (row) => figure(row.participation?.toFixed(2) ?? null)),
  ...against('Arrival', 'Arrivée', (row) => row.arrival),
  ...against('VWAP', 'VWAP', (row) => row.vwap),
  ...against('Close', 'Clôture', (row) => row.close),
  column('Net fees $', 'Frais nets $', (row) => figure(row.fees)),
];
