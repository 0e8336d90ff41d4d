import { Command, Option } from 'commander';
import { MAX_SEED, parseRules } from '../../../shared/language/set-up.ts';
import { DAY_KINDS, type DayKind } from '../../../shared/market/day.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { PROFILES, rulesOf } from '../../../shared/market/profiles.ts';
import { marketSetup, type SymbolSpec } from '../../../shared/market/setup.ts';
import { formatTime, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { DayFigures } from '../../agents/crowd/figures/day-figures.ts';
import { Digest } from '../../agents/crowd/figures/digest.ts';
import { summaryLines } from '../../agents/crowd/figures/summary.ts';
import { DEFAULT_SYMBOLS } from '../../agents/crowd/symbols.ts';
import { runDay } from '../../day/run-day.ts';
import { wholeNumberIn } from '../options.ts';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 30;

interface Options {
  readonly seed: string;
  readonly day: DayKind;
  readonly rules: string;
  readonly db?: string;
  readonly symbols?: string;
}

/** The CSV reader and its encodings load only when a list is given. */
async function readSymbols(file: string): Promise<readonly SymbolSpec[]> {
  const [{ readList }, { parseSymbolList }] = await Promise.all([
    import('../../files/read.ts'),
    import('../../files/symbol-list.ts'),
  ]);
  const { symbols, notes } = await readList(file, parseSymbolList);
  for (const { line, text } of notes) console.error(`${file}:${line}: ${text.en}`);
  return symbols;
}

function showProgress(time: Time): void {
  const share = Math.max(0, Math.min(1, (time - BELL.preopen) / (BELL.end - BELL.preopen)));
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  process.stderr.write(`${CLEAR_LINE}${formatTime(time).slice(0, 5)} [${bar}] ${Math.round(100 * share)}%`);
}

/** Progress is for a person at a terminal, and leaves nothing behind. */
function withProgress<Result>(work: (onProgress?: (time: Time) => void) => Result): Result {
  if (!process.stderr.isTTY) return work();
  try {
    return work(showProgress);
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

async function simulate(options: Options): Promise<void> {
  const seed = wholeNumberIn('--seed', options.seed, 0, MAX_SEED);
  const { profile, switches } = inFile('--rules', () => parseRules(options.rules));
  const symbols = options.symbols === undefined ? DEFAULT_SYMBOLS : await readSymbols(options.symbols);
  const figures = new DayFigures(symbols);
  const digest = new Digest();
  const onEvents = (events: readonly MarketEvent[]): void => {
    for (const event of events) {
      figures.add(event);
      digest.add(event);
    }
  };
  const setup = marketSetup(symbols, { seed, rules: rulesOf(profile, switches) });
  const { commands, market } = withProgress((onProgress) =>
    runDay({ setup, kind: options.day, file: options.db, onEvents, onProgress }),
  );
  figures.finish(market.time);
  const heading = `A ${options.day} day under the rules ${profile}, seed ${seed}`;
  console.log([heading, '', ...summaryLines(figures, commands), `digest: ${digest.toString()}`].join('\n'));
}

export const command = new Command('simulate')
  .description('Run a whole day of the crowd without a screen, and print its figures and a digest of its events.')
  .option('--seed <n>', `from 0 to ${MAX_SEED}; equal seeds give equal days`, '1')
  .addOption(new Option('--day <kind>', 'the kind of day').choices(DAY_KINDS).default('normal'))
  .option('--db <file>', 'also save the day in this SQLite file')
  .option('--symbols <csv>', 'trade this list instead of the built-in symbols')
  .option('--rules <profile>', `one of ${PROFILES.join(', ')}`, 'combined')
  .action(simulate);
