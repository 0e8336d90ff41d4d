import { choiceOf, needValue, pairOf, WordError, type Line, type Word } from '../language/line.ts';
import { priceOf, quantityOf, ruleOf, timeOf } from '../language/values.ts';
import { ACCOUNT_TYPES, COMPS, DURATIONS, ORDER_KINDS, PROTECTIONS } from '../market/orders.ts';
import { VENUES } from '../market/venues.ts';

const MEASURES = [
  'bought',
  'sold',
  'crossed',
  'average',
  'orders',
  'ordered',
  'working',
  'rejected',
  'presence',
] as const;
type Measure = (typeof MEASURES)[number];

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

const BOUNDS = {
  at: priceOf,
  above: priceOf,
  below: priceOf,
  smaller: quantityOf,
  larger: quantityOf,
  before: timeOf,
  after: timeOf,
} as const;
export type Bound = keyof typeof BOUNDS;

const TRAITS = [
  ...ORDER_KINDS,
  ...DURATIONS,
  ...['buy', 'sell', 'cross', 'x-cop', 'x-moc', 'market', 'limit', 'board', 'odd', 'mixed', 'auction', 'outside-nbbo'],
  ...['maq', 'show', 'stop', 'post-only', 'bypass', 'anonymous'],
];

const VALUED_TRAITS = new Map<string, readonly string[]>([
  ['on', VENUES],
  ['to', [...VENUES, 'smart']],
  ['post', VENUES],
  ['account', ACCOUNT_TYPES],
  ['client', ['buy', 'sell']],
  ['offset', ['10', '50']],
  ['comp', COMPS],
  ['opr', PROTECTIONS],
]);

export type Filter = { readonly negated: boolean } & (
  { readonly trait: string } | { readonly bound: Bound; readonly value: number }
);

interface Compared {
  readonly comparison: Comparison;
  /** Exact decimal text. */
  readonly target: string;
}

export type Counting = Compared & {
  readonly measure: Exclude<Measure, 'presence'>;
  readonly filters: readonly Filter[];
};
export type Quoting = Compared & { readonly measure: 'presence'; readonly size: number; readonly spread: number };
export type Clause = Counting | Quoting;

/** It holds when every clause does. */
export type Condition = readonly Clause[];

/** Reads `MEASURE [FILTER ...] COMPARISON NUMBER [and ...]`. */
export function readCondition(line: Line): Condition {
  const clauses = [readClause(line)];
  while (line.take('and')) clauses.push(readClause(line));
  return clauses;
}

function readClause(line: Line): Clause {
  const measure = line.choice(MEASURES);
  if (measure === 'presence') {
    const size = quantityOf(readTerm(line, 'size'));
    return { measure, size, spread: priceOf(readTerm(line, 'spread')), ...readCompared(line) };
  }
  const filters: Filter[] = [];
  while (/^[a-z]/.test(line.peek().lower)) filters.push(readFilter(line));
  return { measure, filters, ...readCompared(line) };
}

function readTerm(line: Line, name: string): Word {
  const pair = pairOf(line.need(`${name}=`));
  choiceOf(pair.name, [name]);
  return needValue(pair);
}

function readCompared(line: Line): Compared {
  const comparison = line.choice(COMPARISONS);
  const word = line.need('NUMBER');
  if (/^\d{1,12}(\.\d{1,6})?$/.test(word.text)) return { comparison, target: word.text };
  throw new WordError(
    word,
    `"${word.text}" is not a number: write digits and a decimal point only, such as 1000 or 10.05`,
    `« ${word.text} » n’est pas un nombre : écrivez des chiffres et un point décimal, comme 1000 ou 10.05`,
  );
}

function readFilter(line: Line): Filter {
  const negated = line.take('not');
  const word = line.need('FILTER');
  const pair = pairOf(word);
  const name = pair.name.lower;
  const choices = VALUED_TRAITS.get(name);
  if (choices) return { negated, trait: `${name}=${choiceOf(needValue(pair), choices)}` };
  if (name === 'rule') return { negated, trait: `rule=${ruleOf(needValue(pair))}` };
  if (Object.hasOwn(BOUNDS, name))
    return { negated, bound: name as Bound, value: BOUNDS[name as Bound](needValue(pair)) };
  if (TRAITS.includes(word.lower)) return { negated, trait: word.lower };
  throw new WordError(word, `"${word.text}" is not a filter`, `« ${word.text} » n’est pas un filtre`);
}
