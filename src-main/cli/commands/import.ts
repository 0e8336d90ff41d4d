import { Command, Option } from 'commander';
import { PROFILES, type Profile } from '../../../shared/market/profiles.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { readTexts } from '../../files/read.ts';
import { sortOut } from '../../import/file-kinds.ts';
import { importFile } from '../../import/import.ts';
import { SIZE_UNITS, type SizeUnit } from '../../import/lists/quote-sizes.ts';
import { parseCloses, parseMapping } from '../../import/options.ts';
import { languageOption, repeated } from '../options.ts';

interface Options {
  readonly quotes?: string;
  readonly close?: readonly string[];
  readonly date?: string;
  readonly map?: readonly string[];
  readonly sizes?: SizeUnit;
  readonly rules?: Profile;
  readonly lang: Language;
}

export const command = new Command('import')
  .description('Print a scenario made from a FIX log or an order list, as text, .xlsx, .gz or .zip.')
  .argument('<file>', 'a FIX 4.2 or 4.4 log, or a list of time, symbol, side, quantity, price, venue')
  .option('--quotes <file>', 'a list of time, symbol, venue, bid, bid size, ask, ask size')
  .option('--close <price>', 'the previous close; repeat it as SYMBOL=PRICE for several symbols', repeated)
  .option('--date <day>', 'the day to take from files that hold several, as YYYY-MM-DD')
  .option('--map <header=column>', 'what a list’s column means, or HEADER=ignore; repeat it for several', repeated)
  .addOption(new Option('--sizes <unit>', 'what the quotes’ sizes count').choices(SIZE_UNITS))
  .addOption(
    new Option('--rules <profile>', 'the year whose rules apply; 2024 is nearest to today’s').choices(PROFILES),
  )
  .addOption(languageOption('the comments'))
  .action(async (file: string, { quotes, close = [], map = [], sizes, rules, date, lang }: Options) => {
    if (date !== undefined && !/^\d{4}-\d\d-\d\d$/.test(date))
      throw new InputError('--date: write the day as YYYY-MM-DD', '--date : écrivez le jour sous la forme AAAA-MM-JJ');
    const closes = inFile('--close', () => parseCloses(close));
    const mappings = [inFile('--map', () => parseMapping(map))];
    const own = sortOut(await readTexts(file), mappings);
    const given = quotes === undefined ? null : sortOut(await readTexts(quotes), mappings);
    const main = own.main ?? own.quotes ?? { name: file, text: '' };
    const list = given ? (given.quotes ?? given.main) : own.main && own.quotes;
    const imported = importFile(main, { quotes: list, closes, date, mappings, sizes, profile: rules, language: lang });
    const notes = [...own.notes, ...(given?.notes ?? []), ...imported.notes];
    if (notes.length > 0) console.error(notes.map((note) => note[lang]).join('\n'));
    process.stdout.write(imported.scenario);
  });
