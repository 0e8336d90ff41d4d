import { MAX_QUANTITY } from '../../../shared/market/lots.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import type { ImportRules } from '../rules.ts';
import type { QuotedSide, QuoteRow } from './quote-list.ts';

export const SIZE_UNITS = ['shares', 'lots'] as const;
export type SizeUnit = (typeof SIZE_UNITS)[number];

function doubt(symbol: string, lot: number, asLots: boolean): Bilingual {
  return asLots
    ? {
        en: `${symbol}'s quoted sizes look like board lots, since none reaches ${lot}, and are read so. Say which they are with --sizes lots or --sizes shares.`,
        fr: `les tailles cotées de ${symbol} semblent être des lots réguliers, car aucune n’atteint ${lot}, et sont lues ainsi. Précisez-le avec --sizes lots ou --sizes shares.`,
      }
    : {
        en: `${symbol}'s quoted sizes look like board lots, since most are not multiples of ${lot}, but are read as shares. To read them as lots, use --sizes lots, or name the columns "bid lots" and "ask lots".`,
        fr: `les tailles cotées de ${symbol} semblent être des lots réguliers, car la plupart ne sont pas des multiples de ${lot}, mais sont lues en actions. Pour les lire en lots, utilisez --sizes lots, ou nommez les colonnes « lots acheteur » et « lots vendeur ».`,
      };
}

/** The rows with their sizes in shares. With no unit given, sizes that as shares would leave no quote at all are lots. */
export function inShares(
  rows: readonly QuoteRow[],
  unit: SizeUnit | undefined,
  rules: ImportRules,
  boardLot: (symbol: string) => number,
  warn: (line: number, text: Bilingual) => void,
): readonly QuoteRow[] {
  const factors = new Map<string, number>();
  for (const [symbol, own] of Map.groupBy(rows, (row) => row.symbol)) {
    const lot = boardLot(symbol);
    const sizes = own.flatMap(({ venue, bid, ask }) =>
      rules.traits(venue).oddLots === 'book' ? [] : [bid?.size ?? [], ask?.size ?? []].flat(),
    );
    const allSmall = sizes.length > 0 && sizes.every((size) => size < lot);
    const uneven = sizes.length > 2 && sizes.filter((size) => size % lot > 0).length * 2 > sizes.length;
    if (!unit && (allSmall || uneven)) warn(own[0]?.line ?? 1, doubt(symbol, lot, allSmall));
    if (unit ? unit === 'lots' : allSmall) factors.set(symbol, lot);
  }
  return rows.map((row) => {
    const lot = factors.get(row.symbol);
    const scaled = (side: QuotedSide | null): QuotedSide | null =>
      side && { ...side, size: Math.min(MAX_QUANTITY, side.size * (lot ?? 1)) };
    return lot ? { ...row, bid: scaled(row.bid), ask: scaled(row.ask) } : row;
  });
}
