import { sumMoney } from '../../shared/accounts/money.ts';
import { writeCsv } from '../../shared/reports/csv.ts';
import { column, figure, sheetOf } from '../../shared/reports/sheet.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { Voice } from '../../shared/wording/voice.ts';
import type { LossAllocation, LossShare } from '../reports/finet-loss.ts';
import { textTable } from './text-table.ts';

function summary(
  { shared, basis, period, target, traded, reached, trades }: LossAllocation,
  language: Language,
): string {
  const [loss, goal, total] = [shared, target, traded].map((sum) => new Voice(language).decimal(sum));
  const { from, to, days } = period;
  const byTrades = basis === 'trades';
  const lines = {
    en: [
      `Loss beyond the collateral: ${loss}`,
      `Period: ${from} to ${to} (${days} day${days === 1 ? '' : 's'})`,
      `Trades with the defaulter in it: ${trades.counted} of ${trades.given}, worth ${total}, ${reached ? 'reaching' : 'short of'} five times its replaced positions (${goal})`,
      `Shared by ${byTrades ? 'those trades' : 'the active survivors’ contributions'} (finet.loss)`,
    ],
    fr: [
      `Perte au-delà de la garantie : ${loss}`,
      `Période : du ${from} au ${to} (${days} jour${days === 1 ? '' : 's'})`,
      `Opérations avec le défaillant : ${trades.counted} sur ${trades.given}, valant ${total}, ${reached ? 'atteignant' : 'sans atteindre'} cinq fois ses positions remplacées (${goal})`,
      `Répartition selon ${byTrades ? 'ces opérations' : 'les contributions des survivants actifs'} (finet.loss)`,
    ],
  };
  return lines[language].join('\n');
}

export function allocationText(allocation: LossAllocation, lang: Language, csv = false): string {
  type Row = Omit<LossShare, 'percent'> & { readonly percent: string | null };
  const { shares, basis, shared } = allocation;
  const [en, fr] = basis === 'trades' ? ['Trades $', 'Opérations $'] : ['Contribution $', 'Contribution $'];
  const columns = [
    column<Row>('Participant', 'Adhérent', (row) => row.participant),
    column<Row>(en, fr, (row) => figure(row.weight)),
    column<Row>('Share %', 'Part %', (row) => figure(row.percent)),
    column<Row>('Loss $', 'Perte $', (row) => figure(row.amount)),
  ];
  const total = {
    participant: 'Total',
    weight: sumMoney(shares.map(({ weight }) => weight)),
    percent: null,
    amount: shared,
  };
  const sheet = sheetOf(columns, [...shares, total], lang);
  return csv ? writeCsv(sheet, lang) : `${summary(allocation, lang)}\n\n${textTable(sheet, lang)}\n`;
}
