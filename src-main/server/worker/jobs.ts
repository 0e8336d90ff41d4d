import { parseScenario } from '../../../shared/language/scenario.ts';
import {
  MAX_SENT_BYTES,
  type FileKind,
  type openFiles,
  type previewLists,
  type readSymbolList,
  type SentFile,
} from '../../../shared/protocol/files.ts';
import { MOST_LISTED, type compareScenario } from '../../../shared/protocol/scenario.ts';
import type { ParamsOf, ResultOf } from '../../../shared/protocol/wire.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { textsIn, theList, twoOfAKind, type NamedText } from '../../files/contents.ts';
import { parseSymbolList } from '../../files/symbol-list.ts';
import { SizeLimit } from '../../files/unpack.ts';
import { kindOf, sortOut } from '../../import/file-kinds.ts';
import { importFile } from '../../import/import.ts';
import { parseCloses } from '../../import/options.ts';
import { previewOf } from '../../import/preview.ts';
import { compare } from '../../scenario/compare.ts';

interface Requests {
  readonly open: typeof openFiles;
  readonly preview: typeof previewLists;
  readonly symbols: typeof readSymbolList;
  readonly compare: typeof compareScenario;
}

/** A request that needs nothing of the day, so that another thread can answer it. */
export type Job = keyof Requests;
export type Asked<Name extends Job> = ParamsOf<Requests[Name]>;
export type Answered<Name extends Job> = ResultOf<Requests[Name]>;

/** The limit on what is sent holds for the unpacked files too. */
async function textsOf(files: readonly SentFile[]): Promise<NamedText[][]> {
  const limit = new SizeLimit(MAX_SENT_BYTES);
  const texts: NamedText[][] = [];
  for (const { name, base64 } of files)
    texts.push(await textsIn({ name, bytes: Buffer.from(base64, 'base64') }, limit));
  return texts;
}

export const JOBS: { readonly [Name in Job]: (asked: Asked<Name>) => Answered<Name> | Promise<Answered<Name>> } = {
  async open({ files, closes, language, mappings, date }) {
    const sorted = (await textsOf(files)).map((texts) => sortOut(texts, mappings));
    // A scenario that lacks its symbol still opens, so that it can be mended in the editor.
    const kinds = sorted.map(({ main }): FileKind => {
      if (!main) return 'quote-list';
      return kindOf(main.text, mappings) ?? (/\.scenario$/i.test(main.name) ? 'scenario' : 'order-list');
    });
    const quotes = (sorted.find((each) => !each.main) ?? sorted.find((each) => each.quotes))?.quotes;
    const [main, extra] = sorted.flatMap((each) => each.main ?? []);
    const [, moreQuotes] = sorted.filter((each) => !each.main);
    if (quotes && moreQuotes?.quotes) throw twoOfAKind(quotes.name, moreQuotes.quotes.name);
    if (!main) return { kinds, scenario: null, notes: [] };
    if (extra) {
      throw new InputError(
        `of two files, one must be a quote list, and neither ${main.name} nor ${extra.name} is`,
        `de deux fichiers, l’un doit être une liste de cotes, et ni ${main.name} ni ${extra.name} n’en est une`,
      );
    }
    if (kinds[0] === 'scenario' && !quotes) return { kinds, scenario: main.text, notes: [] };
    const { scenario, notes } = importFile(main, { quotes, closes: parseCloses(closes), language, mappings, date });
    return { kinds, scenario, notes: [...sorted.flatMap((each) => each.notes), ...notes] };
  },

  async preview({ files, mappings }) {
    return (await textsOf(files)).flat().flatMap((text) => previewOf(text, mappings) ?? []);
  },

  async symbols(file) {
    return theList((await textsOf([file])).flat(), parseSymbolList);
  },

  compare({ text, profiles: [a, b], language }) {
    const rules = [
      { profile: a, switches: {} },
      { profile: b, switches: {} },
    ] as const;
    const { differences, ...rest } = compare(parseScenario(text), rules, language);
    return {
      ...rest,
      differences: differences.slice(0, MOST_LISTED),
      unlisted: Math.max(0, differences.length - MOST_LISTED),
    };
  },
};
