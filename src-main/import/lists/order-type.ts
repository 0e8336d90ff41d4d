import { Line } from '../../../shared/language/line.ts';
import { FLAG_WORDS, readOrderWords, type OrderWords } from '../../../shared/language/order-words.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { Spellings } from '../../files/row.ts';

const LONGEST = 200;
const LONGEST_PHRASE = 4;

/** What a `type` cell can say besides the language's own order words. */
const PHRASES = new Spellings({
  limit: ['lmt', 'lim', 'l', 'limite', 'limité', 'à cours limité', 'cours limité'],
  market: ['mkt', 'm', 'marché', 'au marché', 'au mieux'],
  'stop-market': ['stp', 'stp mkt'],
  'stop-limit': ['stp lmt', 'stplmt', 'stop lmt'],
  lasting: [
    'gtc',
    'gtd',
    'gtx',
    'gtem',
    'ext',
    'gtc ext',
    'good till cancelled',
    'good till canceled',
    'good til cancelled',
    'good till cancel',
    'good till date',
    'good till extended day',
    'ouvert',
    'std',
  ],
  opening: ['opg', 'at the open', 'at the opening'],
  // These describe the account or the security.
  margin: ['cash', 'marge', 'comptant'],
  short: [],
  stock: ['stk', 'etf', 'equity', 'action', 'none', 'aucune'],
  stop: ['on stop', 'stop loss', 'seuil'],
  iceberg: [],
  day: [
    'jour',
    'good for day',
    'gfd',
    'new',
    'nouveau',
    'order',
    'ordre',
    'regular',
    'régulier',
    'normal',
    'lit',
    'odd lot',
    'mixed lot',
    'board lot',
  ],
  cancel: ['cxl', 'annulation', 'annuler'],
  amend: ['replace', 'modify', 'cfo', 'cancel replace', 'modification', 'modifier'],
  dark: ['opaque', 'sombre'],
  sdl: ['seek dark liquidity'],
  fak: ['fill and kill', 'immediate or cancel'],
  fok: ['fill or kill'],
  aon: ['all or none', 'tout ou rien'],
  moo: ['market on open'],
  loo: ['limit on open'],
  moc: ['market on close', 'at the close', 'cls', 'clo'],
  anonymous: ['anon', 'anonyme'],
  'post-only': ['passive only', 'passif seulement'],
  'mid-peg': ['midpoint peg', 'midpoint'],
});
const FLAGS = new Spellings(Object.fromEntries(FLAG_WORDS.map((word) => [word, []])));

export interface OrderType {
  /** Which of the phrases it says that are no order words, such as `limit`, `stop` or `cancel`. */
  readonly says: ReadonlySet<string>;
  readonly words: OrderWords;
}

function unknownType(text: string): InputError {
  const shown = excerpt(text);
  return new InputError(
    `"${shown}" is not an order type: write limit, market, cancel, amend, or order words such as dark, sdl, ioc or show=100`,
    `« ${shown} » n’est pas un type d’ordre : écrivez limite, marché, annulation, modification, ou des mots d’ordre comme dark, sdl, ioc ou show=100`,
  );
}

/** The longest phrase at the start of these words, and how many of them it takes. */
function phraseAt(tokens: readonly string[]): [meaning: string, length: number] {
  const [first = ''] = tokens;
  if (/^[a-z-]+=[^#@]*$/i.test(first)) return [first, 1];
  for (let length = Math.min(LONGEST_PHRASE, tokens.length); length > 0; length--) {
    const phrase = tokens.slice(0, length).join(' ');
    const meaning = /^[\p{L}\p{M}\s_-]+$/u.test(phrase) ? (PHRASES.find(phrase) ?? FLAGS.find(phrase)) : undefined;
    if (meaning !== undefined) return [meaning, length];
  }
  throw unknownType(first);
}

export function readOrderType(text: string): OrderType {
  if (text.length > LONGEST) throw unknownType(text);
  const tokens = text
    .replace(/\bstop[-_]/i, 'stop ')
    .split(/[\s/+()]+|[,;](?!\d)/)
    .filter(Boolean);
  const says = new Set<string>();
  const words: string[] = [];
  while (tokens.length > 0) {
    const [meaning, length] = phraseAt(tokens);
    tokens.splice(0, length);
    if (meaning.includes('=') || FLAG_WORDS.includes(meaning)) words.push(meaning);
    else for (const each of meaning === 'stop-limit' ? ['stop', 'limit'] : [meaning]) says.add(each);
  }
  return { says, words: readOrderWords(new Line(words.join(' ')), []) };
}
