import type { Duration, Instructions, NotSimulated, OrderKind, Protection } from './orders.ts';
import { NOT_SIMULATED } from './orders.ts';
import type { Destination } from './venues.ts';

/** An instruction under its name in the scenario language. */
export type OrderWord =
  | Duration
  | NotSimulated
  | `opr=${Protection}`
  | 'until'
  | 'show'
  | 'stop'
  | 'post-only'
  | 'bypass'
  | 'anonymous'
  | 'stm'
  | 'offset'
  | 'comp'
  | 'maq'
  | 'post';

export function wordsOf(instructions: Instructions): OrderWord[] {
  const words: OrderWord[] = [];
  if (instructions.duration !== undefined) words.push(instructions.duration);
  if (instructions.until !== undefined) words.push('until');
  if (instructions.show !== undefined) words.push('show');
  if (instructions.stop !== undefined) words.push('stop');
  if (instructions.postOnly) words.push('post-only');
  if (instructions.bypass) words.push('bypass');
  if (instructions.anonymous) words.push('anonymous');
  if (instructions.opr !== undefined) words.push(`opr=${instructions.opr}`);
  if (instructions.stm !== undefined || instructions.stmMode !== undefined) words.push('stm');
  if (instructions.offset !== undefined) words.push('offset');
  if (instructions.comp !== undefined) words.push('comp');
  if (instructions.maq !== undefined) words.push('maq');
  if (instructions.post !== undefined) words.push('post');
  if (instructions.notSimulated !== undefined) words.push(instructions.notSimulated);
  return words;
}

const IDENTITY: readonly OrderWord[] = ['anonymous', 'stm'];
const IMMEDIATE: readonly OrderWord[] = ['fak', 'fok', 'aon'];
const STAY_HOME: readonly OrderWord[] = ['opr=reprice', 'opr=cancel', 'opr=dao'];
const PROTECTION: readonly OrderWord[] = ['opr=route', ...STAY_HOME];
const LIT: readonly OrderWord[] = [...IDENTITY, ...IMMEDIATE, 'until', 'show', 'stop', 'post-only', 'bypass'];
const AUCTION: readonly OrderWord[] = ['moo', 'loo', 'moc'];
const DRK: readonly OrderWord[] = [...IDENTITY, ...IMMEDIATE, 'until'];

const REGULAR: Readonly<Record<Destination, readonly OrderWord[]>> = {
  smart: [...IDENTITY, 'fak', 'post'],
  tsx: [...LIT, ...PROTECTION, ...AUCTION, ...NOT_SIMULATED],
  alpha: [...LIT, ...PROTECTION, ...AUCTION, ...NOT_SIMULATED],
  intraspread: [],
  'alpha-x': [...LIT, ...STAY_HOME, ...NOT_SIMULATED],
  'alpha-drk': DRK,
  omega: [...LIT, ...PROTECTION, ...NOT_SIMULATED],
  'chi-x': [...LIT, ...PROTECTION, ...NOT_SIMULATED],
};

const SPECIAL: Readonly<Record<Exclude<OrderKind, 'regular'>, readonly OrderWord[]>> = {
  dark: [...IDENTITY, 'until', 'offset', 'comp', 'maq'],
  sdl: [...IDENTITY, 'until', 'fok'],
  olbo: [...IDENTITY, ...PROTECTION],
  'smart-limit': [...IDENTITY, ...STAY_HOME, 'until', 'show', 'post-only'],
  'smart-peg': DRK,
  'mid-peg': DRK,
  'primary-peg': DRK,
};

/** The words that an order of this kind may carry. The market checks them, and the ticket shows only these. */
export function wordsTaken(kind: OrderKind, venue: Destination): readonly OrderWord[] {
  return kind === 'regular' ? REGULAR[venue] : SPECIAL[kind];
}
