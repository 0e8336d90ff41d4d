import { Blotter } from '../../shared/accounts/blotter.ts';
import type { Command } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking, type BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { oddLotsOn, VENUES, type ListingMarket } from '../../shared/market/venues.ts';
import { makerOf } from '../../shared/wording/fill.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { Bystander, type Cause } from '../explain/bystander.ts';
import { replayOf, type Subject } from '../explain/subject.ts';
import type { Step } from '../market/replay.ts';
import { BOTH_SIDES } from '../market/sides.ts';
import type { SymbolView } from '../market/symbol-view.ts';
import { delayedMarket, delayIn, type Delay } from './delay.ts';
import { outcomeOf } from './outcome.ts';

export interface Sent {
  readonly step: Step;
  readonly command: Command;
  readonly note?: string;
}

/** A step that mattered to the order. */
export interface Moment {
  readonly step: Step;
  /**
   * `drift` is a peg's move, which matters only just before something else; `miss` only shows why it did not trade;
   * `fold` stands for many fills.
   */
  readonly role: 'entry' | 'change' | 'drift' | 'miss' | 'fold' | 'end';
  /** Its fills, where all that happened was that it rested and was taken at one price. */
  readonly taken: readonly Trade[];
  /** The other orders that acted in it, or made the quotes that it left. */
  readonly ids: ReadonlySet<string>;
  /** The others' commands that brought it about; those through a speed bump were sent earlier. */
  readonly causes: readonly Sent[];
  readonly auctions: readonly {
    readonly venue: ListingMarket;
    readonly price: Price | null;
    readonly closeReference: Price | null;
  }[];
  readonly signalsAfter: Readonly<Record<BookSide, boolean>>;
  /** For a case that stops here. */
  readonly outcome: () => string;
}

export interface Life {
  readonly moments: readonly Moment[];
  /** The order's own commands, and the operator's halts and forced openings. */
  readonly commands: readonly Sent[];
  readonly delay: Delay | null;
  readonly outcomes: Readonly<Record<'whole' | 'folded', string>>;
}

const ODD_LOT_BOOKS = VENUES.filter((venue) => oddLotsOn(venue) === 'book');
const MOST_MISSES = 3;
const MOST_AHEAD = 15;
const TELLING_CAUSES: readonly Cause[] = [
  'time',
  'broker',
  'anonymous',
  'smart-size',
  'round-robin',
  'comp',
  'auction',
  'auction-price',
];

/** The first order at each book's best prices, or with `thorough` false just one for each side of the NBBO. */
export function quotingIds(view: SymbolView, subjectId: string, thorough: boolean): string[] {
  return BOTH_SIDES.flatMap((side) => {
    const books = view.venues().filter((status) => status.phase === 'continuous' && (thorough || status.protected));
    const rows = books.flatMap(({ venue }) =>
      view
        .orders(venue, side, 'board', 2)
        .filter((row) => row.id !== subjectId)
        .slice(0, 1),
    );
    const chosen = thorough
      ? [...rows, ...ODD_LOT_BOOKS.flatMap((venue) => view.orders(venue, side, 'odd', 1))]
      : rows.filter((row) => row.price === view.nbbo[side]).slice(0, 1);
    return chosen.map((row) => row.id);
  });
}

/** The displayed orders before this one at its price. */
export function idsAhead(view: SymbolView, subjectId: string): string[] {
  const books = [
    ...view.venues().map(({ venue }) => [venue, 'board'] as const),
    ...ODD_LOT_BOOKS.map((venue) => [venue, 'odd'] as const),
  ];
  return books.flatMap(([venue, lot]) =>
    BOTH_SIDES.flatMap((side) => {
      const rows = view.orders(venue, side, lot);
      const own = rows.findIndex((row) => row.id === subjectId);
      const ahead = rows.slice(0, Math.max(0, own)).filter((row) => row.price === rows[own]?.price);
      return ahead.slice(0, MOST_AHEAD).map((row) => row.id);
    }),
  );
}

function actors(event: MarketEvent): (string | null)[] {
  if (event.type === 'trade') return [event.buyer.id, event.seller.id];
  if (event.type === 'passed-over') return [event.id, event.other];
  if (event.type === 'cancelled') return [event.id, event.facts?.other ?? null];
  const peg = event.type === 'repriced' || event.type === 'booked' || event.type === 'expired';
  return 'id' in event && !peg ? [event.id] : [];
}

function roleOf(own: readonly MarketEvent[]): Moment['role'] | null {
  const drifts = (event: MarketEvent): boolean =>
    event.type === 'repriced' && (event.rule.startsWith('smart-limit') || event.rule === 'olob.short-peg');
  if (own.some((event) => event.type === 'accepted' || event.type === 'arrived' || event.type === 'rejected'))
    return 'entry';
  const quiet = ['amended', 'booked', 'split', 'delayed', 'refused', 'passed-over'];
  if (own.some((event) => !quiet.includes(event.type) && !drifts(event))) return 'change';
  return own.some(drifts) ? 'drift' : null;
}

function takenIn(events: readonly MarketEvent[], id: string): Trade[] {
  const own = events.filter((event) => concerns(event, id) && event.type !== 'refilled');
  const trades = own.filter((event) => event.type === 'trade');
  const [first] = trades;
  const alike = (trade: Trade): boolean =>
    trade.taker !== null && makerOf(trade).id === id && trade.mark === null && trade.price === first?.price;
  return trades.length === own.length && trades.every(alike) ? trades : [];
}

/** Replays the order's life, and picks out the steps that a case needs. */
export function* lifeOf(subject: Subject): Work<Life> {
  const { request, record } = subject;
  const replay = replayOf(subject);
  const { market } = replay;
  const view = market.view(request.symbol);
  const blotter = new Blotter((each) => each.id === request.id);
  const bystander = request.type === 'order' ? new Bystander(request, view.boardLot, record.setup.settings) : null;
  const fills: Trade[] = [];
  const moments: Moment[] = [];
  const commands: Sent[] = [];
  const inFlight = new Map<number, Sent[]>();
  let misses = 0;
  let delay: Delay | null = null;
  const life = (): Life => {
    const outcome = (extent: 'whole' | 'folded'): string => outcomeOf(market, blotter.get(request.id), fills, extent);
    return { moments, commands, delay, outcomes: { whole: outcome('whole'), folded: outcome('folded') } };
  };

  const note = (step: Step, role: Moment['role'], events: readonly MarketEvent[], causes: readonly Sent[]): void => {
    const others = causes.filter(({ command }) => 'id' in command && command.id !== request.id);
    const ids = [
      ...events.flatMap(actors),
      ...quotingIds(view, request.id, false),
      ...(role === 'entry' ? idsAhead(view, request.id) : []),
    ];
    const [order, count] = [blotter.get(request.id), fills.length];
    // Of a run of moves, the last two put a peg where it is: away, and back.
    if (role === 'drift' && moments.at(-1)?.role === 'drift' && moments.at(-2)?.role === 'drift') moments.splice(-2, 1);
    moments.push({
      step,
      role,
      taken: takenIn(events, request.id),
      causes: others,
      ids: new Set(ids.filter((id): id is string => id !== null && id !== request.id)),
      auctions: events
        .filter((event) => event.type === 'auction')
        .map(({ indication: { venue, price, auction, reference } }) => ({
          venue,
          price,
          closeReference: auction === 'close' ? reference : null,
        })),
      signalsAfter: { bid: view.signal('bid').on, ask: view.signal('ask').on },
      outcome: () => outcomeOf(market, order, fills.slice(0, count), 'start'),
    });
  };

  for (const step of replay.steps(subject.until)) {
    if (step.index % STEPS_BETWEEN_PAUSES === 0) yield;
    const events = replay.run(step);
    const command = step.input?.command;
    const causes = command ? [{ step, command }] : (inFlight.get(step.time) ?? []);
    if (!command) inFlight.delete(step.time);
    else if ('id' in command ? command.id === request.id : command.type !== 'signal') commands.push({ step, command });

    const own: MarketEvent[] = [];
    let missed = false;
    for (const event of events) {
      if (event.type === 'delayed' && command)
        inFlight.set(event.arrives, [...(inFlight.get(event.arrives) ?? []), { step, command }]);
      if (concerns(event, request.id)) {
        own.push(event);
        blotter.apply(event);
        bystander?.followOwn(event);
        if (event.type === 'trade') fills.push(event);
      } else if (misses < MOST_MISSES) {
        const cause = bystander?.followOther(event)?.cause;
        missed ||= cause !== undefined && TELLING_CAUSES.includes(cause);
      }
    }
    const role = roleOf(own) ?? (missed ? 'miss' : null);
    if (role === 'miss') misses++;
    if (role) note(step, role, events, causes);
    const order = blotter.get(request.id);
    const delayed = order && delayedMarket(view);
    const indication = delayed && !delay ? view.indication(delayed) : null;
    if (indication) delay = delayIn(indication);
    else if (delay && !delayed) delay.opened ??= step;
    if (order && !isWorking(order.status)) return life();
  }
  replay.runTo(subject.until);
  note({ index: Number.MAX_SAFE_INTEGER / 4, time: market.time, input: null }, 'end', [], []);
  return life();
}
