import { ACTION_WORDS, parseAction, type ActionContext } from '../../../shared/language/actions.ts';
import { Line, WordError } from '../../../shared/language/line.ts';
import { FLAG_WORDS, isOrderWord, VALUED_WORDS } from '../../../shared/language/order-words.ts';
import { PARENT_VALUED_WORDS, STRATEGY_WORDS } from '../../../shared/language/parent-words.ts';
import { wordsOf, wordsTaken } from '../../../shared/market/order-words.ts';
import {
  ACCOUNT_TYPES,
  COMPS,
  NOT_SIMULATED,
  PROTECTIONS,
  ROUTES,
  SIDES,
  STM_MODES,
} from '../../../shared/market/orders.ts';
import type { Switches } from '../../../shared/market/profiles.ts';
import { isLitVenue, POST_VENUES, traitsOf, type Venue } from '../../../shared/market/venues.ts';
import { BAR_WORDS } from './read-bar.ts';

export interface CompletionContext extends ActionContext {
  /** The ids that can be amended or cancelled, newest first. */
  readonly working: readonly string[];
  /** Those of them that are parent orders. */
  readonly parents?: readonly string[];
  readonly venues: readonly Venue[];
  readonly switches: Switches;
  readonly accounts: readonly string[];
}

/** The words that could replace the line from `from` to `to`. */
export interface Completion {
  readonly from: number;
  readonly to: number;
  readonly words: readonly string[];
}

const ENTRY_VERBS: readonly string[] = [...SIDES, 'cross'];
const VALUES = new Map<string, readonly string[]>([
  ['opr', PROTECTIONS],
  ['stm-mode', STM_MODES],
  ['offset', ['10', '50']],
  ['comp', COMPS],
  ['route', ROUTES],
  ['pov', ['5', '10', '20']],
  ['post', POST_VENUES],
  ['account', ACCOUNT_TYPES],
  ['client', ['buy', 'sell']],
]);
const UNSUGGESTED: readonly string[] = NOT_SIMULATED;

/** Whether the line with this word added is an order whose kind and venue take all of its words. */
function fits(head: string, word: string, context: CompletionContext): boolean {
  const value = word === 'until=' ? '12:00' : (VALUES.get(word.slice(0, -1))?.[word === 'opr=' ? 1 : 0] ?? '100');
  const { switches } = context;
  try {
    const action = parseAction(`${head} ${word.endsWith('=') ? word + value : word}`, context);
    const command = action.type === 'command' ? action.command : null;
    if (command?.type === 'cross')
      return wordsOf(command.instructions).every((each) => wordsTaken('cross', command.venue, switches).includes(each));
    if (command?.type !== 'order') return command?.type === 'parent';
    const kinds = command.venue === 'smart' ? [] : traitsOf(command.venue, switches).kinds;
    if (command.kind !== 'regular' && !kinds.includes(command.kind)) return false;
    return wordsOf(command.instructions).every((each) =>
      wordsTaken(command.kind, command.venue, switches).includes(each),
    );
  } catch (error) {
    if (error instanceof WordError) return false;
    throw error;
  }
}

function orderWords(head: string, before: readonly string[], typed: string, context: CompletionContext): string[] {
  const last = before.at(-1);
  const cross = before[0] === 'cross';
  if (before.length === 1) return [];
  if (last === '@' || (last === 'at' && !context.symbols.includes('AT'))) return cross ? [] : ['market'];
  if (last === 'on') return cross ? context.venues.filter(isLitVenue) : [...context.venues, 'smart'];
  const given = new Set(before.map((word) => word.replace(/=.*/, '=')));
  const valued = [...VALUED_WORDS, ...PARENT_VALUED_WORDS].map((name) => `${name}=`);
  const words = [...FLAG_WORDS, ...STRATEGY_WORDS, ...valued].filter(
    (word) => word.startsWith(typed) && !given.has(word) && !UNSUGGESTED.includes(word),
  );
  const fitting = words.filter((word) => fits(head, word, context));
  return [
    ...(before.length === 2 && !isOrderWord(last ?? '') ? context.symbols : []),
    ...['@', 'on'].filter((word) => !given.has(word)),
    // The kind or venue that takes a word may still be to come, so a word that is begun is always finished.
    ...(fitting.length > 0 || typed === '' ? fitting : words),
  ];
}

/** What may follow each of the other verbs, word by word. */
function argumentsOf(
  verb: string,
  { working, parents = [], symbols, venues, accounts }: CompletionContext,
): (readonly string[])[] {
  const changes = ['qty=', 'price=', 'stop=', 'offset='];
  switch (verb) {
    case 'amend':
      return [working, changes, changes, changes];
    case 'cancel':
      return [[...working, 'all'], symbols];
    case 'flatten':
      return [[...symbols, 'all'], accounts];
    case 'account':
      return [accounts];
    case 'pause':
      return [parents];
    case 'resume':
      return [[...parents, ...venues], symbols];
    case 'halt':
      return [[...venues, 'all'], symbols];
    case 'force-open':
      return [symbols];
    case 'signal':
      return [['bid', 'ask'], ['on', 'off', 'auto'], symbols];
    case 'at':
      return [['09:29:50', '09:30', '12:00', '15:40', '16:00', '16:05', '16:15']];
    case 'wait':
      return [['3ms', '1s', '10s', '1m', '5m']];
    case 'appoint':
      return [[], symbols];
    case 'bar':
    case 'unbar':
      return [[], ['trader=']];
    default:
      return [];
  }
}

function candidates(head: string, typed: string, context: CompletionContext): readonly string[] {
  const line = new Line(head);
  const labelled = line.label() !== null;
  const before: string[] = [];
  while (!line.done) before.push(line.next().lower);
  const [verb] = before;
  if (verb === undefined) return labelled ? ENTRY_VERBS : [...ACTION_WORDS, ...BAR_WORDS, ...context.symbols];
  const [name = '', value] = typed.split('=');
  const values = name === 'post' ? POST_VENUES.filter((venue) => context.venues.includes(venue)) : VALUES.get(name);
  const names = name === 'account' ? context.accounts.filter((each) => !values?.includes(each.toLowerCase())) : [];
  if (name === 'parent' && value !== undefined) return (context.parents ?? []).map((id) => `parent=${id}`);
  if (value !== undefined) return [...(values ?? []), ...names].map((each) => `${name}=${each}`);
  if (ENTRY_VERBS.includes(verb)) return orderWords(head, before, typed, context);
  const words = argumentsOf(verb, context)[before.length - 1] ?? [];
  return words.filter((word) => !word.endsWith('=') || !before.some((each) => each.startsWith(word)));
}

export function complete(text: string, caret: number, context: CompletionContext): Completion {
  const upToCaret = text.slice(0, caret);
  const labelEnd = /^\s*[^\s:]+\s*:/.exec(upToCaret)?.[0].length ?? 0;
  const from = Math.max(labelEnd, upToCaret.search(/[^\s@]*$/));
  const to = caret + text.slice(caret).search(/[\s@#]|$/);
  if (upToCaret.includes('#')) return { from, to, words: [] };
  const typed = text.slice(from, caret).toLowerCase();
  const words = candidates(text.slice(0, from), typed, context).filter((word) => word.toLowerCase().startsWith(typed));
  return { from, to, words };
}

/** The line with this word put in, and the caret where the next word or the value goes. */
export function accept(text: string, { from, to }: Completion, word: string): { text: string; caret: number } {
  const head = text.slice(0, from) + word + (word.endsWith('=') ? '' : ' ');
  const tail = text.slice(to);
  return { text: head + (word.endsWith('=') ? tail : tail.trimStart()), caret: head.length };
}
