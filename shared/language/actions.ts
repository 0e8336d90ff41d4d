import type { Amend, Command } from '../market/commands.ts';
import type { AccountType, Side } from '../market/orders.ts';
import type { ParentChange } from '../market/parents.ts';
import { formatShortTime, LAST_INSTANT, MINUTE_MS, SECOND_MS, type Time } from '../market/time.ts';
import { VENUES } from '../market/venues.ts';
import { choiceOf, Line, valueOf, WordError, type Word } from './line.ts';
import { isOrderWord, offsetOf, readOrderWords, VALUED_WORDS } from './order-words.ts';
import { PARENT_VALUED_WORDS, ParentWords, rateOf, STRATEGY_WORDS } from './parent-words.ts';
import { crossOf, orderOf, type OrderHead } from './requests.ts';
import { brokerOf, nameOf, orderIdOf, priceOf, quantityOf, symbolIn, timeOf } from './values.ts';

/** What a line leaves unsaid. */
export interface ActionContext {
  readonly symbols: readonly string[];
  /** For lines that name none. */
  readonly symbol: string;
  readonly broker: number;
  readonly account: AccountType;
  readonly now: Time;
  /** The symbol of the order with this id, or null if the id is unused. */
  symbolOfOrder(id: string): string | null;
  /** An unused id, for an order that is given none. */
  newId(): string;
}

export type Action =
  { readonly type: 'clock'; readonly time: Time } | { readonly type: 'command'; readonly command: Command };

export const ACTION_WORDS = [
  'buy',
  'sell',
  'short',
  'cross',
  'amend',
  'cancel',
  'pause',
  'at',
  'wait',
  'halt',
  'resume',
  'force-open',
  'signal',
  'appoint',
  'bar',
  'unbar',
] as const;

/** Words of an order that can also be symbols. */
const UNLESS_SYMBOLS: readonly string[] = [...VALUED_WORDS, ...PARENT_VALUED_WORDS, ...STRATEGY_WORDS];

/** The id of an order that is typed without one: O1, O2 and so on, passing over any that is taken. */
export function unusedId(ordersSoFar: number, isTaken: (id: string) => boolean): string {
  let number = ordersSoFar + 1;
  while (isTaken(`O${number}`)) number++;
  return `O${number}`;
}

/** Reads one action, as typed in the command bar. Throws a `WordError`. */
export function parseAction(text: string, context: ActionContext): Action {
  return readAction(new Line(text), context);
}

export function readAction(line: Line, context: ActionContext): Action {
  const label = line.label();
  const verb = line.choice(label ? (['buy', 'sell', 'short', 'cross'] as const) : ACTION_WORDS);
  const action: Action =
    verb === 'at' || verb === 'wait'
      ? { type: 'clock', time: readClock(line, verb, context.now) }
      : { type: 'command', command: readCommand(line, verb, label, context) };
  line.end();
  return action;
}

function readCommand(
  line: Line,
  verb: Exclude<(typeof ACTION_WORDS)[number], 'at' | 'wait'>,
  label: Word | null,
  context: ActionContext,
): Command {
  const symbol = (): string => (line.done ? context.symbol : symbolIn(line.next(), context.symbols));
  switch (verb) {
    case 'buy':
    case 'sell':
    case 'short':
      return readOrder(line, verb, label, context);
    case 'cross': {
      const head = readHead(line, label, context);
      const words = readOrderWords(line, ['kind']);
      return valueOf(line.peek(), () => crossOf(head, words));
    }
    case 'amend':
      return readAmend(line, context);
    case 'cancel':
      return { type: 'cancel', ...readTarget(line, context) };
    case 'pause':
      return { type: 'parent-change', change: verb, ...readTarget(line, context) };
    case 'halt':
    case 'resume':
      if (verb === 'resume' && namesParent(line.peek(), context))
        return { type: 'parent-change', change: verb, ...readTarget(line, context) };
      return { type: verb, venue: line.choice([...VENUES, 'all']), symbol: symbol() };
    case 'force-open':
      return { type: verb, symbol: symbol() };
    case 'signal':
      return {
        type: verb,
        side: line.choice(['bid', 'ask']),
        mode: line.choice(['on', 'off', 'auto']),
        symbol: symbol(),
      };
    case 'appoint':
      return { type: verb, broker: brokerOf(line.need('BROKER')), symbol: symbol() };
    case 'bar':
    case 'unbar': {
      const broker = brokerOf(line.need('BROKER'));
      const { trader } = line.pairs(['trader']);
      return { type: verb, broker, trader: trader ? nameOf(trader) : null };
    }
  }
}

/** After `resume`, a venue's name comes first, as it did before there were parent orders. */
function namesParent({ text, lower }: Word, context: ActionContext): boolean {
  return !VENUES.some((venue) => venue === lower) && context.symbolOfOrder(text) !== null;
}

function readOrder(line: Line, side: Side, label: Word | null, context: ActionContext): Command {
  const { symbol, ...head } = readHead(line, label, { ...context, symbol: '' });
  const extra = new ParentWords();
  const words = readOrderWords(line, ['crossKind', 'client'], extra.read);
  const implied = (extra.parent === undefined ? null : context.symbolOfOrder(extra.parent)) ?? context.symbol;
  const order = extra.applyTo(orderOf({ ...head, symbol: symbol || implied }, side, words));
  if (order.type === 'parent' && label && VENUES.some((venue) => venue === label.lower)) {
    throw new WordError(
      label,
      `a parent order cannot be named after a venue, since "resume ${label.text}" resumes the venue`,
      `un ordre parent ne peut pas porter le nom d’un marché, car « resume ${label.text} » relance le marché`,
    );
  }
  return order;
}

function readClock(line: Line, verb: 'at' | 'wait', now: Time): Time {
  const word = line.need(verb === 'at' ? 'TIME' : 'N(ms|s|m)');
  const time = verb === 'at' ? timeOf(word) : now + readWait(line, word);
  if (time > LAST_INSTANT)
    throw new WordError(word, 'the clock cannot run past midnight', 'l’horloge ne peut pas dépasser minuit');
  if (time >= now) return time;
  const clock = formatShortTime(now);
  throw new WordError(
    word,
    `the clock is already at ${clock}, and never goes back`,
    `l’horloge indique déjà ${clock} et ne recule jamais`,
  );
}

function readWait(line: Line, word: Word): number {
  const [, count, unit] = /^(\d+)(ms|s|m)?$/.exec(word.lower) ?? [];
  if (count === undefined) {
    throw new WordError(
      word,
      `"${word.text}" is not a wait: write a whole number and a unit, such as 3ms, 10s or 5m`,
      `« ${word.text} » n’est pas une attente : écrivez un entier et une unité, comme 3ms, 10s ou 5m`,
    );
  }
  const units = { ms: 1, s: SECOND_MS, m: MINUTE_MS };
  return Number(count) * units[choiceOf(unit ? { ...word, lower: unit } : line.next(), ['ms', 's', 'm'])];
}

function readHead(line: Line, label: Word | null, context: ActionContext): OrderHead {
  if (label && context.symbolOfOrder(orderIdOf(label)) !== null) {
    throw new WordError(
      label,
      `the id ${label.text} is already in use`,
      `l’identifiant ${label.text} est déjà utilisé`,
    );
  }
  const quantity = quantityOf(line.need('QTY'));
  const word = line.peek();
  if (/^[\d.,]+$/.test(word.text)) {
    throw new WordError(
      word,
      `"${word.text}" is not expected here: a price follows @`,
      `« ${word.text} » n’est pas attendu ici : un prix suit @`,
    );
  }
  const isWord = isOrderWord(word.lower) || UNLESS_SYMBOLS.includes(word.lower);
  const named = !line.done && (!isWord || context.symbols.includes(word.text.toUpperCase()));
  const symbol = named ? symbolIn(line.next(), context.symbols) : context.symbol;
  return { id: label?.text ?? context.newId(), quantity, symbol, broker: context.broker, account: context.account };
}

/** An unknown id is no reading error: the market refuses it under `order.done`. */
function readTarget(line: Line, context: ActionContext): { id: string; symbol: string } {
  const id = orderIdOf(line.need('ID'));
  return { id, symbol: context.symbolOfOrder(id) ?? context.symbol };
}

function readAmend(line: Line, context: ActionContext): Amend | ParentChange {
  const target = readTarget(line, context);
  const given = line.pairs(['qty', 'price', 'offset', 'stop', 'until', 'pov', 'target', 'stop-loss', 'if-filled']);
  const { qty, price, offset, stop, until, pov, target: goal, 'stop-loss': stopLoss = stop } = given;
  if (until ?? pov ?? goal ?? given['stop-loss']) {
    if (offset) throw new WordError(offset, 'a parent order has no offset', 'un ordre parent n’a pas de décalage');
    return {
      type: 'parent-change',
      change: 'amend',
      ...target,
      ...(qty && { quantity: quantityOf(qty) }),
      ...(price && { price: priceOf(price) }),
      ...(until && { until: timeOf(until) }),
      ...(pov && { rate: rateOf(pov) }),
      ...(goal && { target: priceOf(goal) }),
      ...(stopLoss && { stopLoss: priceOf(stopLoss) }),
    };
  }
  if (!qty && !price && !offset && !stop)
    throw new WordError(
      line.peek(),
      'an amendment needs qty=, price=, stop= or offset=',
      'une modification exige qty=, price=, stop= ou offset=',
    );
  return {
    type: 'amend',
    ...target,
    ...(qty && { quantity: quantityOf(qty) }),
    ...(price && { price: priceOf(price) }),
    ...(offset && { offset: offsetOf(offset) }),
    ...(stop && { stop: priceOf(stop) }),
    ...(given['if-filled'] && { ifFilled: choiceOf(given['if-filled'], ['cancel'] as const) }),
  };
}
