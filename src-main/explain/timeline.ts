import { Blotter, type OrderState } from '../../shared/accounts/blotter.ts';
import { averagePrice } from '../../shared/accounts/money.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { Time } from '../../shared/market/time.ts';
import { exchangeOf, HOME_OF, type Venue } from '../../shared/market/venues.ts';
import type { Explanation, Statement, TimelineEntry } from '../../shared/protocol/explanation.ts';
import { STATUS_LABELS } from '../../shared/reports/labels.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { endedSentence } from '../../shared/wording/ending.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { describeRequest, sentenceFor } from '../../shared/wording/sentence.ts';
import { capitalised, sentences, Voice } from '../../shared/wording/voice.ts';
import type { Market } from '../market/market.ts';
import { reasonBehind } from './event-reasons.ts';
import { ImportedOrder, type DaySoFar } from './imported/imported-order.ts';
import { waitingInUnknownMarket } from './imported/unknown-market.ts';
import { MissedLiquidity, type MissGroup } from './missed/missed-liquidity.ts';
import { publicMarketOf, type PublicMarket } from './public-market.ts';
import type { Subject } from './subject.ts';
import { leftSentence, tradedSentence } from './summary.ts';
import { darkObstacles } from './waiting/dark-obstacles.ts';
import { waitingFor } from './waiting/waiting.ts';

export interface ExplainOptions {
  readonly language: Language;
  /** Whether hidden orders, and others' ids, may be told of. */
  readonly xray: boolean;
  /** Leaves out even the hidden orders that the member's own order was passed over for. */
  readonly forClient?: boolean;
}

/** An entry of the timeline, kept unworded so that it can be told in either language. */
type Entry =
  | { readonly event: MarketEvent; readonly own: boolean }
  | { readonly group: MissGroup }
  | {
      readonly time: Time;
      readonly hidden: boolean;
      readonly statements: Readonly<Record<Language, readonly Statement[]>>;
    };

/** What happened to one order and around it, gathered from the events of its symbol as they come. */
export class Timeline {
  private readonly subject: Subject;
  private readonly blotter: Blotter;
  private readonly missed: MissedLiquidity | null;
  private readonly imported: ImportedOrder | null;
  private readonly entries: Entry[] = [];
  private readonly fills: Trade[] = [];
  /** An imported order as the simulator had it, before the importer took it out. */
  private leftAs: OrderState | undefined;

  constructor(subject: Subject, market: Market) {
    const { request, record } = subject;
    this.subject = subject;
    this.blotter = new Blotter((each) => each.id === request.id);
    const { boardLot } = market.view(request.symbol);
    const add = (group: MissGroup): void => void this.entries.push({ group });
    this.missed = request.type === 'order' ? new MissedLiquidity(request, boardLot, record.setup, add) : null;
    const client = record.clientRecord?.();
    // A stand-in's own story is the simulator's alone.
    this.imported = client && request.broker !== client.standIns ? new ImportedOrder(subject, client) : null;
  }

  get isImported(): boolean {
    return this.imported !== null;
  }

  get symbol(): string {
    return this.subject.request.symbol;
  }

  get order(): OrderState | undefined {
    return this.blotter.get(this.subject.request.id);
  }

  /** The events of one step. `seen` is the market as they left it, if `market` has since gone on. */
  hear(events: readonly MarketEvent[], market: Market, seen?: PublicMarket): void {
    const { id, symbol } = this.subject.request;
    const publicMarket = (): PublicMarket => (seen ??= publicMarketOf(market.view(symbol)));
    const own: MarketEvent[] = [];
    for (const event of events) {
      if (concerns(event, id)) {
        own.push(event);
        this.hearOwn(event, market, publicMarket());
      } else if (!this.order) this.missed?.followEarlier(event);
      else if (isWorking(this.order.status) && !this.isMadeUp(event)) {
        if (this.bearsOnOrder(event, market)) this.entries.push({ event, own: false });
        this.missed?.followOther(event, market);
      }
    }
    this.missed?.endStep(own, publicMarket);
  }

  tell(market: Market, options: ExplainOptions, day: DaySoFar): Explanation {
    const { request } = this.subject;
    const { id, symbol } = request;
    const { order, imported } = this;
    if (!order) throw new InputError(`order ${id} has not been sent yet`, `l’ordre ${id} n’a pas encore été envoyé`);
    const v = new Voice(options.language);
    const standing = isWorking(order.status) ? market.standing(symbol, id) : null;
    const told = {
      id,
      symbol,
      status: order.status,
      heading: capitalised(describeRequest(request, v)),
      summary: this.summary(this.leftAs ?? order, v),
      asOf: standing ? market.time : order.updated,
      timeline: this.entries.flatMap((entry) => this.worded(entry, options, v)),
    };
    if (!imported) return { ...told, waiting: standing ? waitingFor(market, standing, options.xray, v) : [] };
    const own = this.entries.flatMap((entry) => ('event' in entry && entry.own ? entry.event : []));
    const comparison = imported.compare(own, day);
    const { difference } = comparison;
    // What the simulator goes on to do with an order that went otherwise is of no use, and would mislead.
    const end = difference ? Math.max(difference.time, difference.simulated?.time ?? 0) : Infinity;
    return {
      ...told,
      summary:
        imported.summary(comparison, v) ??
        v.say(`In the simulator: ${told.summary}`, `Dans le simulateur : ${told.summary}`),
      timeline: told.timeline.filter(({ time }) => time <= end),
      waiting: standing && !difference ? waitingInUnknownMarket(market, standing, imported.quoted, v) : [],
      imported: imported.tell(comparison, told.summary, day, told.asOf, v),
    };
  }

  private worded(entry: Entry, { xray, forClient }: ExplainOptions, v: Voice): TimelineEntry[] {
    const { request } = this.subject;
    const { imported } = this;
    const isOwn = 'event' in entry && entry.own;
    // Without quotes, all that happens around the order is the stand-ins' doing.
    if (imported && !isOwn && (!imported.quoted || ('group' in entry && entry.group.what === 'orders'))) return [];
    if ('group' in entry) {
      const { group } = entry;
      return group.what === 'orders' && !xray ? [] : [{ time: group.time, about: 'market', ...group.tell(v, xray) }];
    }
    if (!('event' in entry))
      return entry.hidden && !xray
        ? []
        : entry.statements[v.language].map((statement) => ({ time: entry.time, about: 'market', ...statement }));
    const { event } = entry;
    if (forClient && event.type === 'passed-over' && event.maq) return [];
    const text =
      event.type === 'expired'
        ? endedSentence(event, v, request)
        : (imported?.sentence(event, v) ?? sentenceFor(event, request.id, v.language));
    return [
      {
        time: event.time,
        rule: event.rule,
        text,
        about: !isOwn ? 'market' : event.type === 'trade' ? 'fill' : 'order',
      },
    ];
  }

  private hearOwn(event: MarketEvent, market: Market, seen: PublicMarket): void {
    const { missed, imported } = this;
    if (imported?.isLeavingOut(event)) {
      this.leftAs ??= this.order;
      this.blotter.apply(event);
      return;
    }
    if (missed && (event.type === 'expired' || (event.type === 'cancelled' && event.rule === 'order.cancel')))
      this.note(event.time, false, (v) => missed.nearest.tell(event, imported !== null, v));
    if (!imported) this.noteDarkTry(event);
    this.blotter.apply(event);
    missed?.followOwn(event, seen);
    this.entries.push({ event, own: true });
    if (event.type === 'trade') this.fills.push(event);
    const { order } = this;
    const { request } = this.subject;
    if (!order || request.type !== 'order') return;
    const { boardLot } = market.view(request.symbol);
    this.note(event.time, false, (v) =>
      [reasonBehind(event, order, boardLot, market.setup.rules.switches, v) ?? []].flat(),
    );
    if (event.type === 'cancelled' && request.kind === 'sdl')
      this.note(event.time, true, (v) => darkObstacles(market, request, request.price, event.quantity, v));
  }

  /** The router's try in IntraSpread leaves no event where it finds nothing. */
  private noteDarkTry(next: MarketEvent): void {
    const last = this.entries.at(-1);
    if (!last || !('event' in last) || last.event.type !== 'routed' || last.event.rule !== 'router.dark') return;
    if (next.type === 'trade' && next.darkPricing) return;
    this.note(next.time, false, (v) => [
      v.cite('sdl.immediate', 'No Dark order could trade with it.', 'Aucun ordre Dark ne pouvait s’y apparier.'),
    ]);
  }

  private note(time: Time, hidden: boolean, tell: (v: Voice) => Statement[]): void {
    const en = tell(new Voice('en'));
    if (en.length > 0) this.entries.push({ time, hidden, statements: { en, fr: tell(new Voice('fr')) } });
  }

  /** A client's files do not hold the orders of an auction, so one that is run among stand-ins shows nothing. */
  private isMadeUp(event: MarketEvent): boolean {
    const inAuction = event.type === 'trade' && (event.mark === 'open' || event.mark === 'close');
    return this.imported !== null && (inAuction || event.type === 'auction');
  }

  private bearsOnOrder(event: MarketEvent, market: Market): boolean {
    const { request } = this.subject;
    if (event.type === 'passed-over') return event.other === request.id;
    const waitsOn = (venue: Venue): boolean => this.missed?.resting.waitsOn(venue) ?? request.venue === venue;
    if (event.type === 'phase')
      return (
        ['session.halt', 'halt.regulatory', 'control.breaker', 'tsx.extended'].includes(event.rule) &&
        (waitsOn(event.venue) || (request.kind === 'dark' && event.venue === exchangeOf(HOME_OF.dark)))
      );
    if (event.type !== 'auction') return false;
    const { venue, auction } = event.indication;
    const heldFor = request.kind === 'x-moc' ? 'close' : 'open';
    const followsListing = this.order?.status === 'held' && request.kind !== 'regular';
    return followsListing ? auction === heldFor && venue === market.view(request.symbol).spec.listing : waitsOn(venue);
  }

  private summary({ status, filled, quantity, left }: OrderState, v: Voice): string {
    return sentences(
      `${STATUS_LABELS[status][v.language]}.`,
      tradedSentence(filled, quantity, averagePrice(this.fills), v),
      leftSentence(left, v),
    );
  }
}
