import { Command, Option } from 'commander';
import { sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { wordAt } from '../../../shared/language/line.ts';
import { wholeNumberOf } from '../../../shared/language/values.ts';
import { writeCsv } from '../../../shared/reports/csv.ts';
import { column, figure, sheetOf } from '../../../shared/reports/sheet.ts';
import { LANGUAGES, type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, inFile, type Remark } from '../../../shared/wording/lines-error.ts';
import { readNumber } from '../../files/numbers.ts';
import { readList } from '../../files/read.ts';
import { readAmount, readContributions, readDate, readTrades } from '../../reports/finet-files.ts';
import {
  allocateLoss,
  DEFAULT_PERIOD_DAYS,
  participantKey,
  type Default,
  type LossAllocation,
  type LossShare,
} from '../../reports/finet-loss.ts';
import { textTable } from '../text-table.ts';

const MOST_PERIOD_DAYS = 3_660;

interface Options {
  readonly defaulter: string;
  readonly date: string;
  readonly loss: string;
  readonly collateral: string;
  readonly replaced: string;
  readonly days: string;
  readonly json?: true;
  readonly csv?: true;
  readonly lang: Language;
}

const FILES_HELP = `
The loss beyond the collateral is shared by the value of each survivor's trades
with the defaulter. Whole days are counted back from the day before the default
until those trades total five times --replaced, or --days have passed. With no
such trades, it is shared by the active survivors' contributions.

Both files are CSV with a header row, in English or French, in any column order.

trades.csv: the original trades, each on the day that FINet netted it.
  date,buyer,seller,value
  2026-03-09,Maple,Birch,4000000.00
  2026-03-06,Cedar,Maple,2000000.00
Values are dollars. A list of the defaulter's own trades may have one column,
counterparty, in place of buyer and seller. An optional column, netted (yes or
no), leaves out the trades that FINet did not net.

contributions.csv: the participant fund. The column active is optional.
  participant,contribution,active
  Birch,500000.00,yes
  Cedar,250000.00,no

Example:
  boardlot finet-loss trades.csv contributions.csv --defaulter Maple \\
    --date 2026-03-10 --loss 1000000 --collateral 400000 --replaced 1200000`;

function defaultOf(options: Options): Default {
  const amount = (name: 'loss' | 'collateral' | 'replaced'): Money =>
    inFile(`--${name}`, () => readAmount(readNumber(options[name], null, 'amount')));
  return {
    defaulter: options.defaulter,
    date: inFile('--date', () => readDate(options.date)),
    loss: amount('loss'),
    collateral: amount('collateral'),
    replaced: amount('replaced'),
    mostDays: inFile('--days', () => wholeNumberOf(wordAt(options.days, 0), 1, MOST_PERIOD_DAYS)),
  };
}

async function load<T>(
  file: string,
  language: Language,
  read: (text: string) => { values: T[]; notes: readonly Remark[] },
): Promise<T[]> {
  const { values, notes } = await readList(file, read);
  for (const { line, text } of notes) console.error(`${file}:${line}: ${text[language]}`);
  return values;
}

function summary(
  { shared, basis, period, target, traded, reached, trades }: LossAllocation,
  language: Language,
): string {
  const [loss, goal, total] = [shared, target, traded].map((sum) => (language === 'fr' ? sum.replace('.', ',') : sum));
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

function print(allocation: LossAllocation, { csv, lang }: Options): void {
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
  if (csv) process.stdout.write(writeCsv(sheet, lang));
  else console.log(`${summary(allocation, lang)}\n\n${textTable(sheet, lang)}`);
}

async function finetLoss(tradesFile: string, contributionsFile: string | undefined, options: Options): Promise<void> {
  const event = defaultOf(options);
  const trades = await load(tradesFile, options.lang, (text) => readTrades(text, event.defaulter));
  const contributions =
    contributionsFile === undefined ? [] : await load(contributionsFile, options.lang, readContributions);
  const names = [
    ...trades.flatMap(({ buyer, seller }) => [buyer, seller]),
    ...contributions.map((each) => each.participant),
  ];
  // A misspelt name would match no trade, and the loss would quietly fall on the fund.
  if (trades.length > 0 && !names.some((name) => participantKey(name) === participantKey(event.defaulter))) {
    const shown = excerpt(event.defaulter);
    throw new InputError(
      `--defaulter: "${shown}" is in neither file. Check its spelling; if it had no trades, list it with the contributions.`,
      `--defaulter : « ${shown} » ne figure dans aucun fichier. Vérifiez l’orthographe; s’il n’a aucune opération, ajoutez-le aux contributions.`,
    );
  }
  const allocation = allocateLoss(event, trades, contributions);
  if (options.json) console.log(JSON.stringify({ format: 1, ...allocation }, null, 2));
  else print(allocation, options);
}

export const command = new Command('finet-loss')
  .description('Share a FINet defaulter’s loss among the survivors, to the cent.')
  .argument('<trades>', 'CSV file of netted trades')
  .argument('[contributions]', 'CSV file of fund contributions, used if the period has no trades')
  .requiredOption('--defaulter <name>', 'the participant that defaulted, as the files name it')
  .requiredOption('--date <YYYY-MM-DD>', 'the day of the default')
  .requiredOption('--loss <dollars>', 'the whole loss')
  .option('--collateral <dollars>', 'the defaulter’s collateral, which covers the loss first', '0')
  .requiredOption('--replaced <dollars>', 'the value of its open positions that were replaced')
  .option('--days <n>', 'the longest period; 365 before the 2011 notice', String(DEFAULT_PERIOD_DAYS))
  .addOption(new Option('--json', 'print JSON').conflicts('csv'))
  .option('--csv', 'print CSV')
  .addOption(new Option('--lang <language>', 'the language of the text or CSV').choices(LANGUAGES).default('en'))
  .addHelpText('after', FILES_HELP)
  .action(finetLoss);
