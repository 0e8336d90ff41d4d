import { wordAt } from '../../../shared/language/line.ts';
import { rateOf } from '../../../shared/language/parent-words.ts';
import { brokerOf, isName, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { Duration, Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import type { NewParent } from '../../../shared/market/parents.ts';
import type { Price } from '../../../shared/market/price.ts';
import { parseTime } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readPrice, readQuantity } from '../../locales/numbers.ts';
import {
  fieldsOf,
  isCross,
  isParent,
  kindOf,
  lifetimeOf,
  protectionsOf,
  venueOf,
  wordOf,
  type Draft,
  type Field,
} from './draft.ts';

/** What the ticket takes from the rest of the terminal. */
export type OrderIdentity = Pick<OrderRequest, 'id' | 'symbol' | 'broker' | 'account' | 'accountName' | 'trader'>;

export type Problems = Partial<Record<Field, Bilingual>>;

/** The order, or what is wrong in each field. */
export interface ParsedDraft {
  readonly request: OrderRequest | NewParent | null;
  readonly problems: Problems;
}

export type TextFieldName =
  'quantity' | 'price' | 'cap' | 'until' | 'maq' | 'show' | 'stop' | 'stm' | 'jitney' | 'rate' | 'target' | 'stopLoss';
type ReadField = <T>(field: TextFieldName, read: (text: string) => T) => T | undefined;

const REQUIRED: readonly Field[] = ['quantity', 'price', 'rate'];

function readKey(text: string): string {
  if (isName(text)) return text;
  throw new InputError(
    `a key is one word of at most ${MAX_NAME_LENGTH} characters, without # or @`,
    `une clé est un seul mot d’au plus ${MAX_NAME_LENGTH} caractères, sans # ni @`,
  );
}

export function readRate(text: string): number {
  return rateOf(wordAt(text.replace(/\s*%$/, ''), 0));
}

export function readUntil(text: string): number {
  if (text === '') throw new InputError('enter a time, such as 15:30', 'entrez une heure, comme 15:30');
  return parseTime(text.replace(/^(\d+)\s*h\s*(\d\d)$/i, '$1:$2'));
}

function readStop(text: string): Price {
  if (text === '') throw new InputError('enter the stop price', 'entrez le prix seuil');
  return readPrice(text);
}

function readShown(text: string): number {
  if (text === '') throw new InputError('enter the size to display', 'entrez la quantité à afficher');
  return readQuantity(text);
}

function durationOf(draft: Draft): Duration | undefined {
  if (draft.type === 'on-close') return 'moc';
  if (draft.type === 'on-open') return draft.cap.trim() === '' ? 'moo' : 'loo';
  const lifetime = lifetimeOf(draft);
  return lifetime === 'day' || lifetime === 'until' ? undefined : lifetime;
}

function instructionsOf(draft: Draft, fields: ReadonlySet<Field>, read: ReadField): Instructions {
  const chosen = <F extends Field>(field: F): Exclude<Draft[F], '' | false> | undefined =>
    fields.has(field) && draft[field] ? (draft[field] as Exclude<Draft[F], '' | false>) : undefined;
  const offset = chosen('offset');
  const marker = chosen('marker');
  const all: Instructions = {
    duration: durationOf(draft),
    until: read('until', readUntil),
    show: read('show', readShown),
    stop: read('stop', readStop),
    postOnly: chosen('postOnly'),
    bypass: chosen('bypass'),
    anonymous: chosen('anonymous'),
    attributed: chosen('attributed'),
    longLife: chosen('longLife'),
    mgf: chosen('mgf'),
    ...(marker && { [marker]: true }),
    jitney: read('jitney', (text) => brokerOf(wordAt(text, 0))),
    opr: protectionsOf(draft).find((protection) => protection === draft.opr),
    stm: read('stm', readKey),
    stmMode: draft.stmMode === 'newest' ? undefined : chosen('stmMode'),
    offset: offset && (offset === '10' ? 10 : 50),
    comp: draft.comp === 'sdl' ? undefined : chosen('comp'),
    maq: read('maq', readQuantity),
    post: chosen('post'),
    route: chosen('route'),
    notSimulated: chosen('special'),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function readDraft(draft: Draft, identity: OrderIdentity): ParsedDraft {
  const fields = fieldsOf(draft);
  const problems: Problems = {};
  const read: ReadField = (field, readText) => {
    const text = draft[field].trim();
    const required =
      REQUIRED.includes(field) || (field === 'until' && !isParent(draft.type)) || field === wordOf(draft.type);
    if (!fields.has(field) || (text === '' && !required)) return undefined;
    try {
      return readText(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems[field] = error.text;
      return undefined;
    }
  };
  const quantity = read('quantity', readQuantity);
  const price = read('price', readPrice) ?? read('cap', readPrice) ?? null;
  const instructions = instructionsOf(draft, fields, read);
  const [target, stopLoss, rate] = [read('target', readPrice), read('stopLoss', readPrice), read('rate', readRate)];
  if (quantity === undefined || Object.keys(problems).length > 0) return { request: null, problems };

  const { type } = draft;
  const venue = venueOf(draft);
  const entry = { ...identity, quantity, price, instructions };
  const order = { ...entry, side: draft.side, ...((target ?? stopLoss) && { bracket: { target, stopLoss } }) };
  if (isParent(type)) return { request: { ...order, type: 'parent', strategy: type, ...(rate && { rate }) }, problems };
  const slice = draft.parent !== '' && { parent: draft.parent };
  if (!isCross(type)) return { request: { ...order, ...slice, type: 'order', kind: kindOf(type), venue }, problems };
  const kind = type === 'cross' ? 'regular' : type;
  const client = draft.client || null;
  return { request: venue === 'smart' ? null : { ...entry, type: 'cross', kind, venue, client }, problems };
}
