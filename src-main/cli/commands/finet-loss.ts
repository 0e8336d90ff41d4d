import { Command, Option } from 'commander';
import { type Money } from '../../../shared/accounts/money.ts';
import { type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, inFile, type Remark } from '../../../shared/wording/lines-error.ts';
import { readDate } from '../../files/dates.ts';
import { readNumber } from '../../files/numbers.ts';
import { readList } from '../../files/read.ts';
import { readAmount, readContributions, readTrades } from '../../reports/finet-files.ts';
import { allocateLoss, DEFAULT_PERIOD_DAYS, participantKey, type Default } from '../../reports/finet-loss.ts';
import { allocationText } from '../finet-text.ts';
import { languageOption, wholeNumberIn } from '../options.ts';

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
    mostDays: wholeNumberIn('--days', options.days, 1, MOST_PERIOD_DAYS),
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
  else process.stdout.write(allocationText(allocation, options.lang, options.csv));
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
  .addOption(languageOption('the text or CSV'))
  .addHelpText('after', FILES_HELP)
  .action(finetLoss);
