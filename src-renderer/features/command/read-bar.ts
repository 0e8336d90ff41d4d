import { ACTION_WORDS } from '../../../shared/language/actions.ts';
import { Line, pairOf, wordAt, WordError, type Word } from '../../../shared/language/line.ts';
import { symbolIn } from '../../../shared/language/values.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import { accountIn, asTyped, changePieces, idIn, orderPieces, type BarContext, type Piece } from './shorthand.ts';

/** Which of the member's orders or positions are meant. What is left out means all. */
interface Scope {
  readonly symbol?: string;
  readonly account?: string;
  readonly side?: BookSide;
}

/** What a line typed in the command bar asks for. */
export type BarRequest =
  | { readonly type: 'lines'; readonly lines: readonly (readonly Piece[])[] }
  | { readonly type: 'cancel-all' | 'flatten'; readonly scope: Scope }
  | { readonly type: 'symbol' | 'account'; readonly name: string }
  | { readonly type: 'help'; readonly search: string };

/** The bar's own first words, which no scenario has. */
export const BAR_WORDS = ['flatten', 'account', 'help'] as const;

const VERBS = new Map([
  ...['b', 'acheter'].map((word) => [word, 'buy'] as const),
  ...['s', 'vendre'].map((word) => [word, 'sell'] as const),
  ...['cxl', 'annuler'].map((word) => [word, 'cancel'] as const),
  ...['modify', 'change', 'replace', 'modifier'].map((word) => [word, 'amend'] as const),
  ...['flat', 'liquider'].map((word) => [word, 'flatten'] as const),
  ...['?', 'aide'].map((word) => [word, 'help'] as const),
  ['reprendre', 'resume'],
  ['ss', 'short'],
  ['compte', 'account'],
]);
const ENTRY_VERBS = ['buy', 'sell', 'short', 'cross'];
const ALL = ['all', 'tout'];
const BOOK_SIDES = new Map<string, BookSide>([
  ...['buys', 'bids', 'achats'].map((word) => [word, 'bid'] as const),
  ...['sells', 'offers', 'ventes'].map((word) => [word, 'ask'] as const),
]);

const isSymbol = (word: Word, { symbols }: BarContext): boolean => symbols.includes(word.text.toUpperCase());

function scopeOf(words: readonly Word[], context: BarContext, sides: boolean): Scope {
  let scope: Scope = {};
  for (const word of words) {
    const { name, value } = pairOf(word);
    const side = sides ? BOOK_SIDES.get(word.lower) : undefined;
    const isAccount =
      !isSymbol(word, context) && context.accounts.some((each) => each.name.toLowerCase() === word.lower);
    const part: Scope =
      isAccount || (value && name.lower === 'account')
        ? { account: accountIn(value ?? word, context).name }
        : side && !isSymbol(word, context)
          ? { side }
          : { symbol: symbolIn(word, context.symbols) };
    if (Object.keys(part).some((key) => key in scope))
      throw new WordError(word, `"${word.text}" is not expected here`, `« ${word.text} » n’est pas attendu ici`);
    scope = { ...scope, ...part };
  }
  return scope;
}

/** With neither `all` nor a symbol, it is the selected symbol. A symbol named ALL is that symbol. */
function readFlatten(words: readonly Word[], context: BarContext): BarRequest {
  const named = words.filter((word) => !ALL.includes(word.lower) || isSymbol(word, context));
  const scope = scopeOf(named, context, false);
  return { type: 'flatten', scope: named.length < words.length ? scope : { symbol: context.symbol, ...scope } };
}

/** An order's id comes before any other meaning of a word. */
function readCancel(verb: Piece, words: readonly Word[], context: BarContext): BarRequest {
  const [first, ...rest] = words;
  if (!first) return { type: 'lines', lines: [[verb]] };
  if (idIn(first, context) === undefined) {
    const many = isSymbol(first, context) || BOOK_SIDES.has(first.lower);
    if (many || ALL.includes(first.lower))
      return { type: 'cancel-all', scope: scopeOf(many ? words : rest, context, true) };
  }
  const known = words.every((word) => idIn(word, context) !== undefined);
  const target = (word: Word): Piece => ({ text: idIn(word, context) ?? word.text, from: word });
  return { type: 'lines', lines: known ? words.map((word) => [verb, target(word)]) : [[verb, ...words.map(target)]] };
}

/**
 * Reads the command bar's shorthand, most of which becomes lines of the scenario language. A word that it does not
 * know goes through as typed, for the language to read or refuse. Null for an empty line. Throws a `WordError`.
 */
export function readBar(text: string, context: BarContext): BarRequest | null {
  // The key that leads here, or a prompt copied with a line, is no part of it.
  const line = new Line(text.replace(/^[\s/>]+/, (start) => ' '.repeat(start.length)));
  const label = line.label();
  const typed: Word[] = [];
  while (!line.done) typed.push(line.next());
  const head: Piece[] = label ? [{ text: `${label.text}:`, from: wordAt(`${label.text}:`, label.column) }] : [];
  const [first, ...words] = typed;
  if (!first) return label && { type: 'lines', lines: [head] };
  if (!label && words.length === 0 && isSymbol(first, context))
    return { type: 'symbol', name: first.text.toUpperCase() };

  const one = (pieces: readonly Piece[]): BarRequest => ({ type: 'lines', lines: [pieces] });
  const verb = { text: VERBS.get(first.lower) ?? first.lower, from: first };
  if (verb.text === 'sell' && words[0]?.lower === 'short' && !isSymbol(words[0], context))
    return one(orderPieces([...head, { ...verb, text: 'short' }], words.slice(1), context));
  if (ENTRY_VERBS.includes(verb.text)) return one(orderPieces([...head, verb], words, context));
  if (label) return one([...head, ...typed.map(asTyped)]);
  const [second, ...rest] = words;
  const { name, value } = pairOf(first);
  const account = name.lower === 'account' && !second ? value : verb.text === 'account' && rest.length === 0 && second;
  if (account) return { type: 'account', name: accountIn(account, context).name };
  if (verb.text === 'account')
    throw new WordError(rest[0] ?? line.peek(), 'account takes one name', 'account demande un seul nom');
  if (verb.text === 'help') return { type: 'help', search: words.map((word) => word.text).join(' ') };
  if (verb.text === 'flatten') return readFlatten(words, context);
  if (verb.text === 'cancel') return readCancel(verb, words, context);
  const parent = ['pause', 'resume'].includes(verb.text) && second && rest.length === 0 && idIn(second, context);
  if (parent) return one([verb, { text: parent, from: second }]);
  if (verb.text === 'amend' && second)
    return one([verb, { text: idIn(second, context) ?? second.text, from: second }, ...changePieces(rest, context)]);
  if (ACTION_WORDS.some((word) => word === verb.text)) return one(typed.map(asTyped));
  throw new WordError(
    first,
    `"${first.text}" is neither a command nor a symbol by itself. Try buy, sell, short, cross, amend, cancel, flatten or help`,
    `« ${first.text} » n’est ni une commande ni un symbole seul. Essayez acheter, vendre, short, cross, modifier, annuler, liquider ou aide`,
  );
}
