import type { Duration, Instructions, Marker, NotSimulated, OrderKind, Protection } from './orders.ts';
import type { Switches } from './profiles.ts';
import { BASIC_WORDS, IDENTITY_WORDS, NO_ROUTE_WORDS, PROTECTION_WORDS, type VenueRow } from './venue-table.ts';
import { traitsOf, type Destination } from './venues.ts';

/** An instruction under its name in the scenario language. */
export type OrderWord =
  | Duration
  | Marker
  | NotSimulated
  | `opr=${Protection}`
  | 'until'
  | 'show'
  | 'stop'
  | 'post-only'
  | 'bypass'
  | 'anonymous'
  | 'attributed'
  | 'long-life'
  | 'mgf'
  | 'stm'
  | 'jitney'
  | 'offset'
  | 'comp'
  | 'maq'
  | 'route'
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
  if (instructions.attributed) words.push('attributed');
  if (instructions.longLife) words.push('long-life');
  if (instructions.mgf) words.push('mgf');
  if (instructions.opr !== undefined) words.push(`opr=${instructions.opr}`);
  if (instructions.stm !== undefined || instructions.stmMode !== undefined) words.push('stm');
  if (instructions.jitney !== undefined) words.push('jitney');
  if (instructions.sme) words.push('sme');
  if (instructions.insider) words.push('insider');
  if (instructions.significant) words.push('significant');
  if (instructions.ncib) words.push('ncib');
  if (instructions.offset !== undefined) words.push('offset');
  if (instructions.comp !== undefined) words.push('comp');
  if (instructions.maq !== undefined) words.push('maq');
  if (instructions.post !== undefined) words.push('post');
  if (instructions.route !== undefined) words.push('route');
  if (instructions.notSimulated !== undefined) words.push(instructions.notSimulated);
  return words;
}

const CROSS: readonly OrderWord[] = IDENTITY_WORDS.filter((word) => word !== 'stm');

const ROUTER: readonly OrderWord[] = [...IDENTITY_WORDS, 'fak', 'gtc', 'post', 'route'];

const SPECIAL: Readonly<Record<Exclude<OrderKind, 'regular'>, readonly OrderWord[]>> = {
  dark: [...IDENTITY_WORDS, 'until', 'offset', 'comp', 'maq'],
  sdl: [...IDENTITY_WORDS, 'until', 'fok'],
  olbo: [...IDENTITY_WORDS, ...PROTECTION_WORDS],
  'smart-limit': [...IDENTITY_WORDS, ...NO_ROUTE_WORDS, 'until', 'show', 'post-only'],
  'smart-peg': BASIC_WORDS,
  'mid-peg': BASIC_WORDS,
  'primary-peg': BASIC_WORDS,
};

/** The words that a cross, or an order of this kind, may carry on a venue. The router has no traits. */
export function wordsOn(kind: OrderKind | 'cross', traits: VenueRow | undefined): readonly OrderWord[] {
  if (kind === 'regular') return traits?.words ?? ROUTER;
  const words = kind === 'cross' ? CROSS : SPECIAL[kind];
  return traits?.anonymous ? [...words, 'attributed'] : words;
}

/** The market checks these, and the ticket shows only these. */
export function wordsTaken(kind: OrderKind | 'cross', venue: Destination, switches: Switches): readonly OrderWord[] {
  return wordsOn(kind, venue === 'smart' ? undefined : traitsOf(venue, switches));
}

/** `omega.priority`: the words of an order that is sent to this venue, with the anonymity that it gives. */
export function instructionsOn(traits: VenueRow, instructions: Instructions): Instructions {
  return traits.anonymous && !instructions.attributed ? { ...instructions, anonymous: true } : instructions;
}
