import type { Account } from '../../../shared/market/day.ts';
import { wordsTaken, type OrderWord } from '../../../shared/market/order-words.ts';
import {
  DURATIONS,
  NOT_SIMULATED,
  ORDER_KINDS,
  PROTECTIONS,
  type Comp,
  type Duration,
  type Marker,
  type NotSimulated,
  type OrderKind,
  type Protection,
  type RouteChoice,
  type Side,
  type StmMode,
} from '../../../shared/market/orders.ts';
import { rulesOf, type Switches } from '../../../shared/market/profiles.ts';
import { IDENTITY_WORDS } from '../../../shared/market/venue-table.ts';
import {
  HOME_OF,
  LIT_VENUES,
  POST_VENUES,
  traitsOf,
  type Destination,
  type Venue,
} from '../../../shared/market/venues.ts';
import { PARENT_TYPES, type OrderType, type ParentType } from '../entry/names.ts';

const CROSS_TYPES = ['cross', 'x-cop', 'x-moc'] as const;
export type CrossType = (typeof CROSS_TYPES)[number];
type SpecialKind = Exclude<OrderKind, 'regular'>;
type OrdinaryType = Exclude<OrderType, SpecialKind | CrossType | ParentType>;

/** The regular orders: how each is priced, and the word that makes it what it is. */
const ORDINARY: Readonly<Record<OrdinaryType, { readonly price: PriceField | null; readonly word?: OrderWord }>> = {
  limit: { price: 'price' },
  market: { price: null },
  stop: { price: null, word: 'stop' },
  'stop-limit': { price: 'price', word: 'stop' },
  iceberg: { price: 'price', word: 'show' },
  'on-open': { price: 'cap', word: 'moo' },
  'on-close': { price: 'cap', word: 'moc' },
};

/** These are types of their own in the ticket. */
const AUCTION_DURATIONS: readonly Duration[] = ['moo', 'loo', 'moc', 'loc'];

const SPECIAL_KINDS = ORDER_KINDS.filter((kind) => kind !== 'regular');

/** The ticket's list of types. A venue's own kinds of order stand under its name. */
export const TYPE_GROUPS: Readonly<Partial<Record<Venue | 'lit' | 'parents' | 'crosses', readonly OrderType[]>>> = {
  lit: Object.keys(ORDINARY) as OrdinaryType[],
  parents: PARENT_TYPES,
  ...Object.groupBy(SPECIAL_KINDS, (kind) => HOME_OF[kind]),
  crosses: CROSS_TYPES,
};

type PriceField = 'price' | 'cap';
export type Lifetime = 'day' | 'until' | Duration;

/** The ticket as typed. It remembers the fields of other types, but only those of `fieldsOf` are shown or sent. */
export interface Draft {
  readonly side: Side;
  readonly type: OrderType;
  readonly venue: Destination;
  /** An account's name, for this ticket alone. Empty for the one in the header. */
  readonly account: string;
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
  readonly route: RouteChoice | '';
  /** POV's percentage of the volume. */
  readonly rate: string;
  /** The id of the parent that this is a slice of. */
  readonly parent: string;
  readonly target: string;
  readonly stopLoss: string;
  readonly show: string;
  readonly stop: string;
  readonly stm: string;
  readonly stmMode: StmMode;
  readonly special: NotSimulated | '';
  readonly postOnly: boolean;
  readonly bypass: boolean;
  readonly anonymous: boolean;
  readonly attributed: boolean;
  readonly longLife: boolean;
  readonly mgf: boolean;
  readonly marker: Marker | '';
  readonly jitney: string;
  /** The day's, which decide what each venue takes. */
  readonly switches: Switches;
}

export type Field = Exclude<keyof Draft, 'switches'>;

export const BLANK_DRAFT: Draft = {
  side: 'buy',
  type: 'limit',
  venue: 'smart',
  account: '',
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
  route: '',
  rate: '10',
  parent: '',
  target: '',
  stopLoss: '',
  show: '',
  stop: '',
  stm: '',
  stmMode: 'newest',
  special: '',
  postOnly: false,
  bypass: false,
  anonymous: false,
  attributed: false,
  longLife: false,
  mgf: false,
  marker: '',
  jitney: '',
  switches: rulesOf('combined').switches,
};

export function isCross(type: OrderType): type is CrossType {
  return CROSS_TYPES.some((each) => each === type);
}

export function isParent(type: OrderType): type is ParentType {
  return PARENT_TYPES.some((each) => each === type);
}

function isOrdinary(type: OrderType): type is OrdinaryType {
  return type in ORDINARY;
}

/** The word without which an order would not be of this type. */
export function wordOf(type: OrderType): OrderWord | undefined {
  return isOrdinary(type) ? ORDINARY[type].word : undefined;
}

export function kindOf(type: Exclude<OrderType, CrossType | ParentType>): OrderKind {
  return isOrdinary(type) ? 'regular' : type;
}

export function venuesOf({ type, switches }: Pick<Draft, 'type' | 'switches'>): readonly Destination[] {
  if (type === 'cross') return LIT_VENUES;
  if (isParent(type)) return ['smart'];
  if (!isOrdinary(type))
    return [
      ...new Set([HOME_OF[type], ...LIT_VENUES.filter((venue) => traitsOf(venue, switches).kinds.includes(type))]),
    ];
  const word = wordOf(type);
  return (['smart', ...POST_VENUES] as const).filter(
    (venue) => !word || wordsTaken('regular', venue, switches).includes(word),
  );
}

/** The draft as it is sent. A type that its venue does not take, as the router takes no stop, goes to the listing market. */
export function withVenue(draft: Draft, listing: Venue): Draft {
  const venues = venuesOf(draft);
  const stays = draft.type !== 'on-close' && venues.includes(draft.venue);
  return stays || !venues.includes(listing) ? draft : { ...draft, venue: listing };
}

/** Only a retail account may send an SDL order, so that type starts from one. */
export function accountOf({ type, account }: Draft, accounts: readonly Account[], usual: Account): Account {
  const retail = type === 'sdl' ? [usual, ...accounts].find((each) => each.type === 'retail') : undefined;
  return accounts.find(({ name }) => name === account) ?? retail ?? usual;
}

export function venueOf(draft: Draft): Destination {
  const { venue } = draft;
  const venues = venuesOf(draft);
  return venues.includes(venue) ? venue : (venues[0] ?? venue);
}

function wordsOfDraft(draft: Draft): readonly OrderWord[] {
  if (isParent(draft.type)) return IDENTITY_WORDS;
  return wordsTaken(isCross(draft.type) ? 'cross' : kindOf(draft.type), venueOf(draft), draft.switches);
}

function isAuctionOrder(type: OrderType): boolean {
  return type === 'on-open' || type === 'on-close';
}

export function lifetimesOf(draft: Draft): Lifetime[] {
  const words = wordsOfDraft(draft);
  if (isAuctionOrder(draft.type)) return ['day'];
  const durations = DURATIONS.filter((word) => words.includes(word) && !AUCTION_DURATIONS.includes(word));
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

function priceFieldOf(type: OrderType): PriceField | null {
  if (isOrdinary(type)) return ORDINARY[type].price;
  if (type === 'smart-limit' || type === 'cross') return 'price';
  return isCross(type) ? null : 'cap';
}

export function fieldsOf(draft: Draft): ReadonlySet<Field> {
  const words = wordsOfDraft(draft);
  const lifetime = lifetimeOf(draft);
  const auction = isAuctionOrder(draft.type);
  const shown: Record<Field, boolean> = {
    type: true,
    venue: !isParent(draft.type),
    account: true,
    quantity: true,
    side: !isCross(draft.type),
    client: isCross(draft.type),
    price: priceFieldOf(draft.type) === 'price',
    cap: priceFieldOf(draft.type) === 'cap',
    lifetime: lifetimesOf(draft).length > 1,
    until: lifetime === 'until' || isParent(draft.type),
    offset: words.includes('offset'),
    comp: words.includes('comp'),
    maq: words.includes('maq'),
    opr: protectionsOf(draft).length > 0,
    post: words.includes('post'),
    route: words.includes('route'),
    rate: draft.type === 'pov',
    parent: !isCross(draft.type) && !isParent(draft.type),
    target: !isCross(draft.type),
    stopLoss: !isCross(draft.type),
    show: words.includes('show'),
    stop: wordOf(draft.type) === 'stop',
    postOnly: words.includes('post-only') && !auction,
    bypass: words.includes('bypass') && !auction && lifetimeOf(draft) !== 'gtc',
    // Where orders are anonymous by default, only the other word says anything.
    anonymous: words.includes('anonymous') && !words.includes('attributed'),
    attributed: words.includes('attributed'),
    longLife: words.includes('long-life') && draft.type !== 'on-close',
    mgf: words.includes('mgf') && !auction,
    marker: words.includes('sme'),
    jitney: words.includes('jitney'),
    stm: words.includes('stm'),
    stmMode: words.includes('stm') && draft.stm.trim() !== '',
    special: NOT_SIMULATED.some((word) => words.includes(word)),
  };
  return new Set((Object.keys(shown) as Field[]).filter((field) => shown[field]));
}
