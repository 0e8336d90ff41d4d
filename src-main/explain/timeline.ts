import { Blotter, type OrderState } from '../../shared/accounts/blotter.ts';
import { averagePrice } from '../../shared/accounts/money.ts';
import { concerns, type MarketEvent, type Trade } from '../../shared/market/events.ts';
import { bookSideOf, isWorking, type OrderStatus } from '../../shared/market/orders.ts';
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
import type { Misses } from './miss-reasons.ts';
import { missStatement } from './miss-statement.ts';
import { MissTracker } from './miss-tracker.ts';
import type { Subject } from './subject.ts';
import { WaitTracker } from './wait-tracker.ts';
import { waitingFor } from './waiting.ts';
import { nearMisses } from './waiting-dark.ts';

export interface ExplainOptions {
  readonly language: Language;
  /** Whether hidden orders, and others' ids, may be told of. */
  readonly xray: boolean;
}

/** An entry of the timeline, kept unworded so that it can be told in either language. */
type Entry =
  | { readonly event: MarketEvent; readonly own: boolean }
  | { readonly misses: Misses }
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
  private readonly missTracker: MissTracker | null;
  private readonly waitTracker: WaitTracker | null;
  private readonly entries: Entry[] = [];
  private readonly fills: Trade[] = [];
  /** The misses since the order's own last event, by cause: they are told together. */
  private readonly misses = new Map<string, Misses>();

  constructor(subject: Subject, market: Market) {
    const { request, record } = subject;
    this.subject = subject;
    this.blotter = new Blotter((each) => each.id === request.id);
    const { boardLot } = market.view(request.symbol);
    this.missTracker = request.type === 'order' ? new MissTracker(request, boardLot, record.setup.settings) : null;
    this.waitTracker = request.type === 'order' ? new WaitTracker(request, boardLot) : null;
  }

  get symbol(): string {
    return this.subject.request.symbol;
  }

  get order(): OrderState | undefined {
    return this.blotter.get(this.subject.request.id);
  }

  /** The events of one step, with the market as they left it. */
  hear(events: readonly MarketEvent[], market: Market): void {
    const { id } = this.subject.request;
    for (const event of events) {
      if (concerns(event, id)) this.hearOwn(event, market);
      else if (this.order && isWorking(this.order.status)) this.hearOther(event, market);
    }
  }

  tell(market: Market, { language, xray }: ExplainOptions): Explanation {
    const { request } = this.subject;
    const { id, symbol } = request;
    const { order } = this;
    if (!order) throw new InputError(`order ${id} has not been sent yet`, `l’ordre ${id} n’a pas encore été envoyé`);
    const v = new Voice(language);
    const timeline = this.entries.flatMap((entry): TimelineEntry[] => {
      if ('event' in entry) {
        const { event, own } = entry;
        return [
          {
            time: event.time,
            rule: event.rule,
            text: event.type === 'expired' ? endedSentence(event, v, request) : sentenceFor(event, id, language),
            about: !own ? 'market' : event.type === 'trade' ? 'fill' : 'order',
          },
        ];
      }
      if ('misses' in entry) {
        const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
        return [{ time: entry.misses[0].trade.time, about: 'market', ...missStatement(entry.misses, side, xray, v) }];
      }
      return entry.hidden && !xray
        ? []
        : entry.statements[language].map((statement) => ({ time: entry.time, about: 'market', ...statement }));
    });
    const standing = isWorking(order.status) ? market.standing(symbol, id) : null;
    return {
      id,
      symbol,
      status: order.status,
      heading: capitalised(describeRequest(request, v)),
      summary: this.summary(order, v),
      asOf: standing ? market.time : order.updated,
      timeline,
      waiting: standing ? waitingFor(market, standing, xray, v) : [],
    };
  }

  private hearOwn(event: MarketEvent, market: Market): void {
    const { waitTracker } = this;
    if (waitTracker && (event.type === 'expired' || (event.type === 'cancelled' && event.rule === 'order.cancel')))
      this.note(event.time, false, (v) => waitTracker.tell(event, v));
    waitTracker?.followOwn(event, market.view(event.symbol).nbbo);
    this.noteDarkTry(event);
    this.blotter.apply(event);
    this.missTracker?.followOwn(event);
    this.misses.clear();
    this.entries.push({ event, own: true });
    if (event.type === 'trade') this.fills.push(event);
    const { order } = this;
    const { request } = this.subject;
    if (!order || request.type !== 'order') return;
    const { boardLot } = market.view(request.symbol);
    this.note(event.time, false, (v) => [reasonBehind(event, order, boardLot, v) ?? []].flat());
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

  private hearOther(event: MarketEvent, market: Market): void {
    if (this.bearsOnOrder(event, market)) this.entries.push({ event, own: false });
    const miss = this.missTracker?.followOther(event) ?? null;
    this.waitTracker?.followOther(event, miss !== null);
    if (!miss) return;
    const key = `${miss.cause} ${miss.venue}`;
    const earlier = this.misses.get(key);
    if (earlier) earlier.push(miss);
    else {
      const misses: Misses = [miss];
      this.misses.set(key, misses);
      this.entries.push({ misses });
    }
  }

  private bearsOnOrder(event: MarketEvent, market: Market): boolean {
    const { request } = this.subject;
    if (event.type === 'passed-over') return event.other === request.id;
    const waitsOn = (venue: Venue): boolean => this.missTracker?.waitsOn(venue) ?? request.venue === venue;
    if (event.type === 'phase')
      return (
        event.rule === 'session.halt' &&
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
