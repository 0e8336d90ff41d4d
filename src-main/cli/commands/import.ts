import { Command, Option } from 'commander';
import { LANGUAGES, type Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { readFile } from '../../files/read.ts';
import { importFile, parseCloses, type NamedText } from '../../import/import.ts';

interface Options {
  readonly quotes?: string;
  readonly close?: readonly string[];
  readonly date?: string;
  readonly lang: Language;
}

function named(name: string): NamedText {
  return readFile(name, (text) => ({ name, text }));
}

export const command = new Command('import')
  .description('Print a scenario made from a FIX log or a CSV order list.')
  .argument('<file>', 'a FIX 4.2 or 4.4 log, or a list of time, symbol, side, quantity, price, venue')
  .option('--quotes <file>', 'a list of time, symbol, venue, bid, bid size, ask, ask size')
  .option(
    '--close <price>',
    'the previous close; repeat it as SYMBOL=PRICE for several symbols',
    (close: string, earlier: string[] = []) => [...earlier, close],
  )
  .option('--date <day>', 'the day to take from files that hold several, as YYYY-MM-DD')
  .addOption(new Option('--lang <language>', 'of the comments').choices(LANGUAGES).default('en'))
  .action((file: string, { quotes, close = [], date, lang }: Options) => {
    if (date !== undefined && !/^\d{4}-\d\d-\d\d$/.test(date))
      throw new InputError('--date: write the day as YYYY-MM-DD', '--date : écrivez le jour sous la forme AAAA-MM-JJ');
    const closes = inFile('--close', () => parseCloses(close));
    const { scenario, notes } = importFile(named(file), {
      ...(quotes !== undefined && { quotes: named(quotes) }),
      closes,
      date,
      language: lang,
    });
    if (notes.length > 0) console.error(notes.map((note) => note[lang]).join('\n'));
    process.stdout.write(scenario);
  });
