import { isName, MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import { parseTime } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readPrice, readQuantity } from '../../locales/numbers.ts';
import { fieldsOf, isCross, kindOf, lifetimeOf, protectionsOf, venueOf, type Draft, type Field } from './draft.ts';

/** What the ticket takes from the rest of the terminal. */
export type OrderIdentity = Pick<OrderRequest, 'id' | 'symbol' | 'broker' | 'account' | 'accountName' | 'trader'>;

export type Problems = Partial<Record<Field, Bilingual>>;

/** The order, or what is wrong in each field. */
export interface ParsedDraft {
  readonly request: OrderRequest | null;
  readonly problems: Problems;
}

export type TextFieldName = 'quantity' | 'price' | 'cap' | 'until' | 'maq' | 'show' | 'stop' | 'stm';
type ReadField = <T>(field: TextFieldName, read: (text: string) => T) => T | undefined;

const REQUIRED: readonly Field[] = ['quantity', 'price', 'until'];

function readKey(text: string): string {
  if (isName(text)) return text;
  throw new InputError(
    `a key is one word of at most ${MAX_NAME_LENGTH} characters, without # or @`,
    `une clé est un seul mot d’au plus ${MAX_NAME_LENGTH} caractères, sans # ni @`,
  );
}

function readUntil(text: string): number {
  if (text === '') throw new InputError('enter a time, such as 15:30', 'entrez une heure, comme 15:30');
  return parseTime(text.replace(/^(\d+)\s*h\s*(\d\d)$/i, '$1:$2'));
}

function instructionsOf(draft: Draft, fields: ReadonlySet<Field>, read: ReadField): Instructions {
  const lifetime = lifetimeOf(draft);
  const chosen = <F extends Field>(field: F): Exclude<Draft[F], '' | false> | undefined =>
    fields.has(field) && draft[field] ? (draft[field] as Exclude<Draft[F], '' | false>) : undefined;
  const offset = chosen('offset');
  const all: Instructions = {
    duration: lifetime === 'day' || lifetime === 'until' ? undefined : lifetime,
    until: read('until', readUntil),
    show: read('show', readQuantity),
    stop: read('stop', readPrice),
    postOnly: chosen('postOnly'),
    bypass: chosen('bypass'),
    anonymous: chosen('anonymous'),
    opr: protectionsOf(draft).find((protection) => protection === draft.opr),
    stm: read('stm', readKey),
    stmMode: draft.stmMode === 'newest' ? undefined : chosen('stmMode'),
    offset: offset && (offset === '10' ? 10 : 50),
    comp: draft.comp === 'sdl' ? undefined : chosen('comp'),
    maq: read('maq', readQuantity),
    post: chosen('post'),
    notSimulated: chosen('special'),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

export function readDraft(draft: Draft, identity: OrderIdentity): ParsedDraft {
  const fields = fieldsOf(draft);
  const problems: Problems = {};
  const read: ReadField = (field, readText) => {
    const text = draft[field].trim();
    if (!fields.has(field) || (text === '' && !REQUIRED.includes(field))) return undefined;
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
  if (quantity === undefined || Object.keys(problems).length > 0) return { request: null, problems };

  const { type } = draft;
  const venue = venueOf(draft);
  const entry = { ...identity, quantity, price, instructions };
  if (!isCross(type))
    return { request: { ...entry, type: 'order', kind: kindOf(type), side: draft.side, venue }, problems };
  const kind = type === 'cross' ? 'regular' : type;
  const client = draft.client || null;
  return { request: venue === 'smart' ? null : { ...entry, type: 'cross', kind, venue, client }, problems };
}
