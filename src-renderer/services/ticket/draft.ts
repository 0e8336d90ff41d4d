import { wordsTaken, type OrderWord } from '../../../shared/market/order-words.ts';
import {
  DURATIONS,
  NOT_SIMULATED,
  ORDER_KINDS,
  PROTECTIONS,
  type Comp,
  type Duration,
  type NotSimulated,
  type OrderKind,
  type Protection,
  type Side,
  type StmMode,
} from '../../../shared/market/orders.ts';
import { HOME_OF, LIT_VENUES, POST_VENUES, type Destination, type Venue } from '../../../shared/market/venues.ts';

const CROSS_TYPES = ['cross', 'x-cop', 'x-moc'] as const;
export type CrossType = (typeof CROSS_TYPES)[number];
export type TicketType = 'limit' | 'market' | Exclude<OrderKind, 'regular'> | CrossType;

const SPECIAL_KINDS = ORDER_KINDS.filter((kind) => kind !== 'regular');

/** The ticket's list of types. A venue's own kinds of order stand under its name. */
export const TYPE_GROUPS: Readonly<Partial<Record<Venue | 'lit' | 'crosses', readonly TicketType[]>>> = {
  lit: ['limit', 'market'],
  ...Object.groupBy(SPECIAL_KINDS, (kind) => HOME_OF[kind]),
  crosses: CROSS_TYPES,
};

export type Lifetime = 'day' | 'until' | Duration;

/** The ticket as typed. It remembers the fields of other types, but only those of `fieldsOf` are shown or sent. */
export interface Draft {
  readonly side: Side;
  readonly type: TicketType;
  readonly venue: Destination;
  readonly quantity: string;
  readonly price: string;
  /** An optional limit or cap. It is apart from `price`, so that a change of type never caps an order unnoticed. */
  readonly cap: string;
  readonly lifetime: Lifetime;
  readonly until: string;
  /** Empty for the day's default. */
  readonly offset: '10' | '50' | '';
  readonly comp: Comp;
  readonly maq: string;
  readonly client: 'buy' | 'sell' | '';
  readonly opr: Protection | '';
  readonly post: Venue | '';
  readonly show: string;
  readonly stop: string;
  readonly stm: string;
  readonly stmMode: StmMode;
  readonly special: NotSimulated | '';
  readonly postOnly: boolean;
  readonly bypass: boolean;
  readonly anonymous: boolean;
}

export type Field = keyof Draft;

export const BLANK_DRAFT: Draft = {
  side: 'buy',
  type: 'limit',
  venue: 'smart',
  quantity: '',
  price: '',
  cap: '',
  lifetime: 'day',
  until: '',
  offset: '',
  comp: 'sdl',
  maq: '',
  client: '',
  opr: '',
  post: '',
  show: '',
  stop: '',
  stm: '',
  stmMode: 'newest',
  special: '',
  postOnly: false,
  bypass: false,
  anonymous: false,
};

export function isCross(type: TicketType): type is CrossType {
  return CROSS_TYPES.some((each) => each === type);
}

export function kindOf(type: Exclude<TicketType, CrossType>): OrderKind {
  return type === 'limit' || type === 'market' ? 'regular' : type;
}

export function venuesOf(type: TicketType): readonly [Destination, ...Destination[]] {
  if (type === 'limit' || type === 'market') return ['smart', ...POST_VENUES];
  if (type === 'cross') return LIT_VENUES;
  return [HOME_OF[type]];
}

export function venueOf({ type, venue }: Draft): Destination {
  const venues = venuesOf(type);
  return venues.includes(venue) ? venue : venues[0];
}

function wordsOfDraft(draft: Draft): readonly OrderWord[] {
  return isCross(draft.type) ? ['anonymous'] : wordsTaken(kindOf(draft.type), venueOf(draft));
}

export function lifetimesOf(draft: Draft): Lifetime[] {
  const words = wordsOfDraft(draft);
  const misfit = draft.type === 'market' ? 'loo' : 'moo';
  const durations = DURATIONS.filter((word) => words.includes(word) && word !== misfit);
  // An SDL order never rests, so a time limit would mean nothing.
  return ['day', ...durations, ...(words.includes('until') && draft.type !== 'sdl' ? (['until'] as const) : [])];
}

export function lifetimeOf(draft: Draft): Lifetime {
  return lifetimesOf(draft).includes(draft.lifetime) ? draft.lifetime : 'day';
}

export function protectionsOf(draft: Draft): Protection[] {
  const words = wordsOfDraft(draft);
  return PROTECTIONS.filter((protection) => words.includes(`opr=${protection}`));
}

export function priceFieldOf(type: TicketType): 'price' | 'cap' | null {
  if (type === 'limit' || type === 'smart-limit' || type === 'cross') return 'price';
  return type === 'market' || isCross(type) ? null : 'cap';
}

export function fieldsOf(draft: Draft): ReadonlySet<Field> {
  const words = wordsOfDraft(draft);
  const lifetime = lifetimeOf(draft);
  const auction = lifetime === 'moo' || lifetime === 'loo' || lifetime === 'moc';
  const shown: Record<Field, boolean> = {
    type: true,
    venue: true,
    quantity: true,
    side: !isCross(draft.type),
    client: isCross(draft.type),
    price: priceFieldOf(draft.type) === 'price',
    cap: priceFieldOf(draft.type) === 'cap',
    lifetime: lifetimesOf(draft).length > 1,
    until: lifetime === 'until',
    offset: words.includes('offset'),
    comp: words.includes('comp'),
    maq: words.includes('maq'),
    opr: protectionsOf(draft).length > 0,
    post: words.includes('post'),
    show: words.includes('show'),
    stop: words.includes('stop') && !auction,
    postOnly: words.includes('post-only') && !auction,
    bypass: words.includes('bypass') && !auction,
    anonymous: words.includes('anonymous'),
    stm: words.includes('stm'),
    stmMode: words.includes('stm') && draft.stm.trim() !== '',
    special: NOT_SIMULATED.some((word) => words.includes(word)),
  };
  return new Set((Object.keys(shown) as Field[]).filter((field) => shown[field]));
}
