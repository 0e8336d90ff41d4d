import { parseScenario } from '../../../shared/language/scenario.ts';
import type { FileKind, openFiles, readSymbolList, SentFile } from '../../../shared/protocol/files.ts';
import { MOST_LISTED, type compareScenario } from '../../../shared/protocol/scenario.ts';
import type { ParamsOf, ResultOf } from '../../../shared/protocol/wire.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { inFile } from '../../../shared/wording/lines-error.ts';
import { decodeText } from '../../files/decode.ts';
import { parseSymbolList } from '../../files/symbol-list.ts';
import { importFile, kindOf, parseCloses, type NamedText } from '../../import/import.ts';
import { compare } from '../../scenario/compare.ts';

interface Requests {
  readonly open: typeof openFiles;
  readonly symbols: typeof readSymbolList;
  readonly compare: typeof compareScenario;
}

/** A request that needs nothing of the day, so that another thread can answer it. */
export type Job = keyof Requests;
export type Asked<Name extends Job> = ParamsOf<Requests[Name]>;
export type Answered<Name extends Job> = ResultOf<Requests[Name]>;

function textOf({ name, base64 }: SentFile): NamedText {
  return { name, text: inFile(name, () => decodeText(Buffer.from(base64, 'base64'))) };
}

export const JOBS: { readonly [Name in Job]: (asked: Asked<Name>) => Answered<Name> } = {
  open({ files, closes, language }) {
    const texts = files.map(textOf);
    // A scenario that lacks its symbol still opens, so that it can be mended in the editor.
    const kinds = texts.map(
      ({ name, text }): FileKind => kindOf(text) ?? (/\.scenario$/i.test(name) ? 'scenario' : 'order-list'),
    );
    const quotes = texts[kinds.indexOf('quote-list')];
    const [main, extra] = texts.filter((each) => each !== quotes);
    if (!main) return { kinds, scenario: null, notes: [] };
    if (extra) {
      throw new InputError(
        `of two files, one must be a quote list, and neither ${main.name} nor ${extra.name} is`,
        `de deux fichiers, l’un doit être une liste de cotes, et ni ${main.name} ni ${extra.name} n’en est une`,
      );
    }
    if (kinds[0] === 'scenario' && !quotes) return { kinds, scenario: main.text, notes: [] };
    return { kinds, ...importFile(main, { quotes, closes: parseCloses(closes), language }) };
  },

  symbols(file) {
    const { name, text } = textOf(file);
    return inFile(name, () => parseSymbolList(text));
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
