import { formatPrice, type Price } from '../../../../shared/market/price.ts';
import { formatShortTime } from '../../../../shared/market/time.ts';
import { BELL, VENUES } from '../../../../shared/market/venues.ts';
import { PERIOD_MS, type DayFigures } from './day-figures.ts';

const BAR_WIDTH = 40;

/** The text that `boardlot simulate` prints. It holds nothing but the day, so equal days give equal text. */
export function summaryLines(figures: DayFigures, commands: number): string[] {
  const { volume, trades } = figures;
  const shares = (itsVolume: number, itsTrades: number): string =>
    `${percent(itsVolume, volume)} of volume, ${percent(itsTrades, trades)} of trades`;
  const liquid = [...figures.symbols.values()].filter(({ spec }) => spec.liquidity === 1);
  const liquidSpread = liquid.length > 0 ? ` (liquid symbols: ${ticks(figures.medianSpread(liquid))})` : '';
  return [
    `commands: ${count(commands)}`,
    `rejected or refused: ${count(figures.rejected)}`,
    `events: ${count(figures.events)}`,
    `trades: ${count(trades)}`,
    `volume: ${count(volume)}`,
    '',
    'volume by venue:',
    ...table(
      VENUES.map((venue) => [
        venue,
        count(figures.volumeByVenue[venue]),
        percent(figures.volumeByVenue[venue], volume),
      ]),
    ),
    '',
    'volume by half hour, auctions included:',
    ...periodLines(figures),
    '',
    'symbols:',
    ...symbolLines(figures),
    '',
    `median spread: ${ticks(figures.medianSpread())}${liquidSpread}`,
    `locked or crossed: ${percent(figures.lockedShare(), 1, 3)} of the time`,
    `odd-lot share: ${shares(figures.oddLotVolume, figures.oddLotTrades)}`,
    `dark share: ${shares(figures.darkVolume, figures.darkTrades)}`,
  ];
}

function periodLines({ volumeByPeriod }: DayFigures): string[] {
  const most = Math.max(1, ...volumeByPeriod);
  const rows = volumeByPeriod.map((volume, index) => [formatShortTime(BELL.open + index * PERIOD_MS), count(volume)]);
  const bar = (index: number): string => '#'.repeat(Math.round((BAR_WIDTH * (volumeByPeriod[index] ?? 0)) / most));
  return table(rows).map((line, index) => `${line}  ${bar(index)}`.trimEnd());
}

function symbolLines(figures: DayFigures): string[] {
  const price = (value: Price | null): string => (value === null ? '-' : formatPrice(value));
  const rows = Array.from(figures.symbols.values(), (symbol) => [
    symbol.spec.name,
    String(symbol.spec.liquidity),
    ...[symbol.spec.close, symbol.low, symbol.high, symbol.last].map(price),
    count(symbol.volume),
    ticks(figures.medianSpread([symbol])),
  ]);
  return table([['symbol', 'liquidity', 'previous', 'low', 'high', 'last', 'volume', 'spread'], ...rows]);
}

/** The first column is aligned left and the others right. */
function table(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const cell = (text: string, column: number): string =>
    text[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return rows.map((row) => `  ${row.map(cell).join('  ')}`);
}

function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

function percent(part: number, whole: number, decimals = 1): string {
  return `${(whole === 0 ? 0 : (100 * part) / whole).toFixed(decimals)}%`;
}

function ticks(spread: number | null): string {
  return spread === null ? 'no quote' : `${spread} ${spread === 1 ? 'tick' : 'ticks'}`;
}
