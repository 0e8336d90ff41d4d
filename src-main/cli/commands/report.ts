import { Command, Option } from 'commander';
import { basename, resolve } from 'node:path';
import { Line, wordAt } from '../../../shared/language/line.ts';
import { DEFAULT_SET_UP, SET_UP_LINES } from '../../../shared/language/set-up.ts';
import { brokerOf } from '../../../shared/language/values.ts';
import type { FeeSchedule } from '../../../shared/market/fees.ts';
import { asPrice, formatPrice } from '../../../shared/market/price.ts';
import type { DayRecord } from '../../../shared/market/record.ts';
import { formatTime } from '../../../shared/market/time.ts';
import { BENCHMARK_COLUMNS } from '../../../shared/reports/benchmark-columns.ts';
import { writeCsv, type CsvCell } from '../../../shared/reports/csv.ts';
import {
  ALERT_LINE_COLUMNS,
  alertLines,
  BENEFIT_COLUMNS,
  benefitRows,
  SCORECARD_COLUMNS,
} from '../../../shared/reports/maker-columns.ts';
import type { Grouping } from '../../../shared/reports/quality.ts';
import { FILL_COLUMNS, qualityColumns, qualityRows, WHAT_IF_COLUMNS } from '../../../shared/reports/quality-columns.ts';
import { sheetOf } from '../../../shared/reports/sheet.ts';
import { type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { Voice } from '../../../shared/wording/voice.ts';
import { finish } from '../../../shared/work.ts';
import { filesAt } from '../../files/find.ts';
import { analyse } from '../../reports/analysis.ts';
import { makerMonths } from '../../reports/benefits.ts';
import { makerDayOf, repeatsAnother } from '../../reports/maker-days.ts';
import { whatIf } from '../../reports/what-if.ts';
import { openDay, type OpenedDay } from '../open-day.ts';
import { languageOption, repeated } from '../options.ts';
import { dayText, monthsText, whatIfText } from '../report-text.ts';
import { textTable } from '../text-table.ts';

const JSON_FORMAT = 1;
const TABLES = ['quality', 'venues', 'types', 'destinations', 'fills', 'parents', 'scorecards', 'alerts'] as const;
type Table = (typeof TABLES)[number];

interface Options {
  readonly json?: true;
  readonly csv?: true;
  readonly table?: Table;
  readonly whatIf?: string;
  readonly month?: true;
  readonly broker?: string;
  readonly fee?: readonly string[];
  readonly lang: Language;
}

/** One report in its three forms, each worked out only if asked for. */
interface Output {
  json(): object;
  csv(): CsvCell[][];
  text(): string;
}

function withDay<T>(file: string, { broker }: Options, use: (record: DayRecord, day: OpenedDay) => T): T {
  const member = broker === undefined ? null : inFile('--broker', () => brokerOf(wordAt(broker, 0)));
  const day = openDay(file);
  try {
    if (member === null || member === day.member) return use(day, day);
    const { setup, end, makers } = day;
    const replay: Pick<DayRecord, 'inputs' | 'checkpointBefore'> = {
      inputs: (position) => day.inputs(position),
      checkpointBefore: (time) => day.checkpointBefore(time),
    };
    return use({ ...replay, setup, end, member, makers: makers && { ...makers, appointments: [] } }, day);
  } finally {
    day.close();
  }
}

function feesOf({ setup }: DayRecord, { fee = [] }: Options): FeeSchedule {
  const read = (fees: FeeSchedule, text: string): FeeSchedule =>
    SET_UP_LINES.get('fee')?.(new Line(text), { ...DEFAULT_SET_UP, fees }).fees ?? fees;
  return inFile('--fee', () => fee.reduce(read, setup.fees));
}

function dayOutput(record: DayRecord, options: Options): Output {
  const { lang, table = 'quality' } = options;
  const fees = feesOf(record, options);
  const withAlerts = options.csv || options.table ? table === 'alerts' : true;
  const analysis = finish(analyse(record, withAlerts ? 'all' : 'own'));
  const report = analysis.report(fees);
  const quality = (grouping: Grouping) => () =>
    sheetOf(qualityColumns(report.quality, grouping), qualityRows(report.quality, grouping), lang);
  const sheets: Record<Table, Output['csv']> = {
    quality: quality('byVenueAndType'),
    venues: quality('byVenue'),
    types: quality('byType'),
    destinations: quality('byDestination'),
    fills: () => sheetOf(FILL_COLUMNS, analysis.fills(fees), lang),
    parents: () => sheetOf(BENCHMARK_COLUMNS, report.parents, lang),
    scorecards: () => sheetOf(SCORECARD_COLUMNS, report.makers.scorecards, lang),
    alerts: () => sheetOf(ALERT_LINE_COLUMNS, alertLines(report.surveillance.alerts), lang),
  };
  return {
    json: () => ({
      ...report,
      parents: report.parents.map((each) => ({ ...each, ...analysis.benchmarks.historyOf(each.request.id) })),
      fills: analysis.fills(fees),
    }),
    csv: sheets[table],
    text: () => (options.table ? textTable(sheets[table](), lang) : dayText(report, lang)),
  };
}

function whatIfOutput(record: DayRecord, id: string, options: Options): Output {
  const fees = feesOf(record, options);
  const result = inFile('--what-if', () => finish(whatIf(record, id, { fees })));
  return {
    json: () => result,
    csv: () => sheetOf(WHAT_IF_COLUMNS, result.alternatives, options.lang),
    text: () => whatIfText(result, options.lang),
  };
}

/** A folder gives its saved days, or failing those its scenarios. */
function daysAt(path: string): string[] {
  const [saved, scenarios] = [filesAt(path, '.db'), filesAt(path, '.scenario')];
  const found = [saved, scenarios].find((files) => files.some((file) => typeof file === 'string')) ?? saved;
  return found.map((file) => {
    if (file instanceof InputError) throw file;
    return file;
  });
}

function monthOutput(paths: readonly string[], options: Options): Output {
  const files = new Map(paths.flatMap(daysAt).map((file) => [resolve(file), file]));
  const days = [...files.values()].map((file) =>
    withDay(file, options, (record, day) => {
      const saved = day.scenario ? null : day.store.day;
      const date = saved?.date ?? /\d{4}-(0[1-9]|1[0-2])-\d\d/.exec(basename(file))?.[0] ?? null;
      return { file, saved, date, ...finish(makerDayOf(record)) };
    }),
  );
  const ids = new Set(days.flatMap(({ saved }) => saved?.id ?? []));
  const branches = days.filter(({ saved }) => saved && repeatsAnother(saved, ids));
  const v = new Voice(options.lang);
  for (const { file } of branches)
    console.error(
      v.say(
        `${file}: left out, as a branch of another of these days`,
        `${file} : omis, car c’est une branche d’une autre de ces séances`,
      ),
    );
  const months = makerMonths(days.filter((day) => !branches.includes(day)));
  return {
    json: () => ({ months }),
    csv: () => sheetOf(BENEFIT_COLUMNS, benefitRows(months), options.lang),
    text: () => monthsText(months, options.lang),
  };
}

/** Inside, a price is a count of ten-thousandths and a time is milliseconds. Readers get dollars and the clock. */
function readable(key: string, value: unknown): unknown {
  if (typeof value !== 'number') return value;
  if (['price', 'bid', 'ask'].includes(key)) return formatPrice(asPrice(value));
  return ['time', 'end', 'from', 'entered', 'updated', 'until'].includes(key) ? formatTime(value) : value;
}

function outputFor(paths: readonly string[], options: Options): Output {
  if (options.month) return monthOutput(paths, options);
  const [file = '', other] = paths;
  if (other !== undefined) {
    throw new InputError(
      'a report is on one day: give one file, or add --month for a market maker’s benefits over several',
      'un rapport porte sur une séance : donnez un seul fichier, ou ajoutez --month pour les avantages d’un teneur de marché',
    );
  }
  return withDay(file, options, (record) =>
    options.whatIf === undefined ? dayOutput(record, options) : whatIfOutput(record, options.whatIf, options),
  );
}

function report(paths: readonly string[], options: Options): void {
  const output = outputFor(paths, options);
  if (options.json) console.log(JSON.stringify({ format: JSON_FORMAT, ...output.json() }, readable, 2));
  else if (options.csv) process.stdout.write(writeCsv(output.csv(), options.lang));
  else console.log(output.text());
}

export const command = new Command('report')
  .description(
    'Report on a day: execution quality, parent orders’ benchmarks, the market maker’s scorecard and surveillance alerts.',
  )
  .argument('<files...>', 'a scenario or a saved day; with --month, several, or folders of them')
  .addOption(new Option('--json', 'print everything as JSON, each fill included').conflicts(['csv', 'table']))
  .option('--csv', 'print one table as CSV; by default, quality by venue and order type')
  .addOption(new Option('--table <name>', 'print only this table, with all its columns').choices(TABLES))
  .addOption(new Option('--what-if <id>', 'replay this order through every venue and the router').conflicts('table'))
  .addOption(
    new Option('--month', 'a market maker’s assessment and benefits, by calendar month').conflicts([
      'table',
      'whatIf',
      'fee',
    ]),
  )
  .option('--broker <n>', 'report on this broker instead of the member')
  .option(
    '--fee <rates>',
    'charge other rates, such as "alpha take=0.003 make=-0.002 band=from-5"; may be repeated',
    repeated,
  )
  .addOption(languageOption('the text or CSV'))
  .action(report);
