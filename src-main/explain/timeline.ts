import { Blotter, type OrderState } from '../../shared/accounts/blotter.ts';
import { averagePrice } from '../../shared/accounts/money.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { isWorking, type OrderStatus } from '../../shared/market/orders.ts';
import type { Time } from '../../shared/market/time.ts';
import { exchangeOf, HOME_OF, type Venue } from '../../shared/market/venues.ts';
import type { Explanation, Statement, TimelineEntry } from '../../shared/protocol/explanation.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { endedSentence } from '../../shared/wording/ending.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { describeRequest, sentenceFor } from '../../shared/wording/sentence.ts';
import { capitalised, sentences, Voice } from '../../shared/wording/voice.ts';
import type { Market } from '../market/market.ts';
import { reasonBehind } from './event-reasons.ts';
import { ImportedOrder, type Reach } from './imported/imported-order.ts';
import { waitingUnseen } from './imported/unknown-market.ts';
import { PassersBy, type Passing } from './passers-by.ts';
import type { Subject } from './subject.ts';
import { surroundingsOf, type Surroundings } from './surroundings.ts';
import { waitingFor } from './waiting.ts';
import { nearMisses } from './waiting-dark.ts';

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
  | { readonly passing: Passing }
  | {
      readonly time: Time;
      readonly hidden: boolean;
      readonly statements: Readonly<Record<Language, readonly Statement[]>>;
    };

const STATUS: Readonly<Record<OrderStatus, readonly [string, string]>> = {
  pending: ['Pending', 'En transit'],
  held: ['Held', 'Retenu'],
  open: ['Open', 'Actif'],
  filled: ['Filled', 'Exécuté'],
  cancelled: ['Cancelled', 'Annulé'],
  rejected: ['Rejected', 'Rejeté'],
  expired: ['Expired', 'Expiré'],
};

/** What happened to one order and around it, gathered from the events of its symbol as they come. */
export class Timeline {
  private readonly subject: Subject;
  private readonly blotter: Blotter;
  private readonly passersBy: PassersBy | null;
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
    const add = (passing: Passing): void => void this.entries.push({ passing });
    this.passersBy = request.type === 'order' ? new PassersBy(request, boardLot, record.setup, add) : null;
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
  hear(events: readonly MarketEvent[], market: Market, seen?: Surroundings): void {
    const { id, symbol } = this.subject.request;
    const surroundings = (): Surroundings => (seen ??= surroundingsOf(market.view(symbol)));
    const own: MarketEvent[] = [];
    for (const event of events) {
      if (concerns(event, id)) {
        own.push(event);
        this.hearOwn(event, market, surroundings());
      } else if (!this.order) this.passersBy?.followEarlier(event);
      else if (isWorking(this.order.status)) {
        if (this.bearsOnOrder(event, market)) this.entries.push({ event, own: false });
        this.passersBy?.followOther(event, market);
      }
    }
    this.passersBy?.endStep(own, surroundings);
  }

  tell(market: Market, options: ExplainOptions, reach: Reach): Explanation {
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
    const comparison = imported.compare(own, reach);
    const { parting } = comparison;
    // What the simulator goes on to do with an order that went otherwise is of no use, and would mislead.
    const end = parting ? Math.max(parting.time, parting.done?.time ?? 0) : Infinity;
    return {
      ...told,
      summary:
        imported.summary(comparison, v) ??
        v.say(`In the simulator: ${told.summary}`, `Dans le simulateur : ${told.summary}`),
      timeline: told.timeline.filter(({ time }) => time <= end),
      waiting: standing && !parting ? waitingUnseen(market, standing, imported.quoted, v) : [],
      imported: imported.tell(comparison, told.summary, reach, told.asOf, v),
    };
  }

  private worded(entry: Entry, { xray, forClient }: ExplainOptions, v: Voice): TimelineEntry[] {
    const { request } = this.subject;
    const { imported } = this;
    const isOwn = 'event' in entry && entry.own;
    // Without quotes, all that happens around the order is the stand-ins' doing.
    if (imported && !isOwn && (!imported.quoted || ('passing' in entry && entry.passing.what === 'orders'))) return [];
    if ('passing' in entry) {
      const { passing } = entry;
      return passing.what === 'orders' && !xray
        ? []
        : [{ time: passing.time, about: 'market', ...passing.tell(v, xray) }];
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

  private hearOwn(event: MarketEvent, market: Market, seen: Surroundings): void {
    const { passersBy, imported } = this;
    if (imported?.isLeavingOut(event)) {
      this.leftAs ??= this.order;
      this.blotter.apply(event);
      return;
    }
    if (passersBy && (event.type === 'expired' || (event.type === 'cancelled' && event.rule === 'order.cancel')))
      this.note(event.time, false, (v) => passersBy.wait.tell(event, imported !== null, v));
    if (!imported) this.noteDarkTry(event);
    this.blotter.apply(event);
    passersBy?.followOwn(event, seen);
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
      this.note(event.time, true, (v) => nearMisses(market, request, request.price, event.quantity, v));
  }

  /** The router's try in IntraSpread leaves no event where it finds nothing. */
  private noteDarkTry(next: MarketEvent): void {
    const last = this.entries.at(-1);
    if (!last || !('event' in last) || last.event.type !== 'routed' || last.event.rule !== 'router.dark') return;
    if (next.type === 'trade' && next.darkPricing) return;
    this.note(next.time, false, (v) => [
      {
        rule: 'sdl.immediate',
        text: v.say('No Dark order could trade with it.', 'Aucun ordre Dark ne pouvait s’y apparier.'),
      },
    ]);
  }

  private note(time: Time, hidden: boolean, tell: (v: Voice) => Statement[]): void {
    const en = tell(new Voice('en'));
    if (en.length > 0) this.entries.push({ time, hidden, statements: { en, fr: tell(new Voice('fr')) } });
  }

  private bearsOnOrder(event: MarketEvent, market: Market): boolean {
    const { request } = this.subject;
    if (event.type === 'passed-over') return event.other === request.id;
    const waitsOn = (venue: Venue): boolean => this.passersBy?.at.waitsOn(venue) ?? request.venue === venue;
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
    const average = averagePrice(this.fills);
    const price = v.language === 'fr' ? average?.replace('.', ',') : average;
    const done = `${v.count(filled)} ${v.say('of', 'sur')} ${v.count(quantity)}`;
    return sentences(
      `${v.say(...STATUS[status])}.`,
      filled === 0
        ? v.say('Nothing traded.', 'Rien n’a été négocié.')
        : v.say(
            `Traded ${done}, at an average of ${price ?? ''}.`,
            `Quantité négociée : ${done}, au prix moyen de ${price ?? ''}.`,
          ),
      left > 0 && v.say(`${v.count(left)} left.`, `Reste : ${v.count(left)}.`),
    );
  }
}
