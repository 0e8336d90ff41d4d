import { Blotter } from '../../shared/accounts/blotter.ts';
import { breachIn, type Command } from '../../shared/market/commands.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking, type BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { LIT_VENUES, type ListingMarket } from '../../shared/market/venues.ts';
import { makerOf } from '../../shared/wording/fill.ts';
import { STEPS_BETWEEN_PAUSES, type Work } from '../../shared/work.ts';
import { MissedTrades, type TradeCause } from '../explain/missed/trades.ts';
import { publicMarketOf } from '../explain/public-market.ts';
import { RestingOrder } from '../explain/resting-order.ts';
import { replayOf, type Subject } from '../explain/subject.ts';
import type { Step } from '../market/replay.ts';
import { BOTH_SIDES } from '../market/sides.ts';
import type { SymbolView } from '../market/symbol-view.ts';
import { delayedMarket, delayedOpeningIn, type DelayedOpening } from './delayed-opening.ts';
import { outcomeOf } from './outcome.ts';

/** A command of the recorded day, and the step in which it was sent. */
export interface SentCommand {
  readonly step: Step;
  readonly command: Command;
  readonly note?: string;
}

/** A step that mattered to the order. */
export interface KeyStep {
  readonly step: Step;
  /**
   * `repeg` is a peg's change of price, which matters only just before something else. `miss` only shows why the
   * order did not trade. `merged` stands for many fills.
   */
  readonly kind: 'entry' | 'change' | 'repeg' | 'miss' | 'merged' | 'end';
  /** The order's fills, if it did nothing in this step but rest and trade at one price. Otherwise empty. */
  readonly taken: readonly Trade[];
  /** The other orders that acted in it, or made the quotes that it left. */
  readonly ids: ReadonlySet<string>;
  /** The others' commands that brought it about; those through a speed bump were sent earlier. */
  readonly causes: readonly SentCommand[];
  readonly auctions: readonly {
    readonly venue: ListingMarket;
    readonly price: Price | null;
    readonly closeReference: Price | null;
  }[];
  readonly signalsAfter: Readonly<Record<BookSide, boolean>>;
  /** The outcome of a case that stops here. */
  readonly outcome: () => string;
}

/** What a case needs to know of the order's life. */
export interface OrderTrace {
  readonly keySteps: readonly KeyStep[];
  /** The order's own commands, and the operator's halts and forced openings. */
  readonly commands: readonly SentCommand[];
  readonly opening: DelayedOpening | null;
  readonly outcomes: Readonly<Record<'whole' | 'merged', string>>;
}

const MOST_MISSES = 3;
const MOST_AHEAD = 15;
const CAUSES_WORTH_SHOWING: readonly TradeCause[] = [
  'time',
  'broker',
  'anonymous',
  'jitney',
  'long-life',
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
      ? [...rows, ...LIT_VENUES.flatMap((venue) => view.orders(venue, side, 'odd', 1))]
      : rows.filter((row) => row.price === view.nbbo[side]).slice(0, 1);
    return chosen.map((row) => row.id);
  });
}

/** The displayed orders before this one at its price. */
export function idsAhead(view: SymbolView, subjectId: string): string[] {
  const books = [
    ...view.venues().map(({ venue }) => [venue, 'board'] as const),
    ...LIT_VENUES.map((venue) => [venue, 'odd'] as const),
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

function idsIn(event: MarketEvent): (string | null)[] {
  if (event.type === 'trade') return [event.buyer.id, event.seller.id];
  if (event.type === 'passed-over') return [event.id, event.other];
  if (event.type === 'cancelled') return [event.id, event.facts?.other ?? null];
  const peg = event.type === 'repriced' || event.type === 'booked' || event.type === 'expired';
  return 'id' in event && !peg ? [event.id] : [];
}

function kindOf(own: readonly MarketEvent[]): KeyStep['kind'] | null {
  const isRepeg = (event: MarketEvent): boolean =>
    event.type === 'repriced' && (event.rule.startsWith('smart-limit') || event.rule === 'olob.short-peg');
  if (own.some((event) => event.type === 'accepted' || event.type === 'arrived' || event.type === 'rejected'))
    return 'entry';
  const minor = ['amended', 'booked', 'split', 'delayed', 'refused', 'passed-over'];
  if (own.some((event) => !minor.includes(event.type) && !isRepeg(event))) return 'change';
  return own.some(isRepeg) ? 'repeg' : null;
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
export function* traceOf(subject: Subject): Work<OrderTrace> {
  const { request, record } = subject;
  const replay = replayOf(subject);
  const { market } = replay;
  const view = market.view(request.symbol);
  const blotter = new Blotter((each) => each.id === request.id);
  const resting = request.type === 'order' ? new RestingOrder(request, view.boardLot, record.setup) : null;
  const missedTrades = resting && new MissedTrades(resting);
  const fills: Trade[] = [];
  const keySteps: KeyStep[] = [];
  const commands: SentCommand[] = [];
  const inFlight = new Map<number, SentCommand[]>();
  let misses = 0;
  let opening: DelayedOpening | null = null;
  const trace = (): OrderTrace => {
    const outcome = (extent: 'whole' | 'merged'): string => outcomeOf(market, blotter.get(request.id), fills, extent);
    return { keySteps, commands, opening, outcomes: { whole: outcome('whole'), merged: outcome('merged') } };
  };

  const note = (
    step: Step,
    kind: KeyStep['kind'],
    events: readonly MarketEvent[],
    causes: readonly SentCommand[],
  ): void => {
    const others = causes.filter(({ command }) => 'id' in command && command.id !== request.id);
    const ids = [
      ...events.flatMap(idsIn),
      ...quotingIds(view, request.id, false),
      ...(kind === 'entry' ? idsAhead(view, request.id) : []),
    ];
    const [order, count] = [blotter.get(request.id), fills.length];
    // Of a run of repegs only the last two are kept: the move away, and the move back.
    if (kind === 'repeg' && keySteps.at(-1)?.kind === 'repeg' && keySteps.at(-2)?.kind === 'repeg')
      keySteps.splice(-2, 1);
    keySteps.push({
      step,
      kind,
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
    if (command && breachIn(command)) continue;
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
        if (event.type === 'accepted') resting?.see(publicMarketOf(view));
        resting?.followOwn(event);
        missedTrades?.followOwn(event);
        if (event.type === 'trade') fills.push(event);
      } else if (misses < MOST_MISSES) {
        resting?.followOther(event);
        const cause = missedTrades?.followOther(event)?.cause;
        missed ||= cause !== undefined && CAUSES_WORTH_SHOWING.includes(cause);
      }
    }
    const kind = kindOf(own) ?? (missed ? 'miss' : null);
    if (kind === 'miss') misses++;
    if (kind) note(step, kind, events, causes);
    const order = blotter.get(request.id);
    const delayed = order && delayedMarket(view);
    const indication = delayed && !opening ? view.indication(delayed) : null;
    if (indication) opening = delayedOpeningIn(indication);
    else if (opening && !delayed) opening.opened ??= step;
    if (order && !isWorking(order.status)) return trace();
  }
  replay.runTo(subject.until);
  note({ index: Number.MAX_SAFE_INTEGER / 4, time: market.time, input: null }, 'end', [], []);
  return trace();
}
