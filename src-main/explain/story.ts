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
import { asideOn } from './asides.ts';
import { Bystander } from './bystander.ts';
import type { Misses } from './causes.ts';
import { missStatement } from './misses.ts';
import type { Subject } from './subject.ts';
import { Vigil } from './vigil.ts';
import { waitingFor } from './waiting.ts';
import { nearMisses } from './waiting-dark.ts';

export interface Telling {
  readonly language: Language;
  /** Whether hidden orders, and others' ids, may be told of. */
  readonly xray: boolean;
}

/** An entry of the timeline, kept as facts so that it can be told in either language. */
type Fact =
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

/** One order's life, gathered from the events of its symbol as they come. */
export class Story {
  private readonly subject: Subject;
  private readonly blotter: Blotter;
  private readonly bystander: Bystander | null;
  private readonly vigil: Vigil | null;
  private readonly facts: Fact[] = [];
  private readonly fills: Trade[] = [];
  /** The misses since the order's own last event, by cause: they are told together. */
  private readonly misses = new Map<string, Misses>();

  constructor(subject: Subject, market: Market) {
    const { request, record } = subject;
    this.subject = subject;
    this.blotter = new Blotter((each) => each.id === request.id);
    const { boardLot } = market.view(request.symbol);
    this.bystander = request.type === 'order' ? new Bystander(request, boardLot, record.setup.settings) : null;
    this.vigil = request.type === 'order' ? new Vigil(request, boardLot) : null;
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

  tell(market: Market, { language, xray }: Telling): Explanation {
    const { request } = this.subject;
    const { id, symbol } = request;
    const { order } = this;
    if (!order) throw new InputError(`order ${id} has not been sent yet`, `l’ordre ${id} n’a pas encore été envoyé`);
    const v = new Voice(language);
    const timeline = this.facts.flatMap((fact): TimelineEntry[] => {
      if ('event' in fact) {
        const { event, own } = fact;
        return [
          {
            time: event.time,
            rule: event.rule,
            text: event.type === 'expired' ? endedSentence(event, v, request) : sentenceFor(event, id, language),
            about: !own ? 'market' : event.type === 'trade' ? 'fill' : 'order',
          },
        ];
      }
      if ('misses' in fact) {
        const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
        return [{ time: fact.misses[0].trade.time, about: 'market', ...missStatement(fact.misses, side, xray, v) }];
      }
      return fact.hidden && !xray
        ? []
        : fact.statements[language].map((statement) => ({ time: fact.time, about: 'market', ...statement }));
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
    const { vigil } = this;
    if (vigil && (event.type === 'expired' || (event.type === 'cancelled' && event.rule === 'order.cancel')))
      this.note(event.time, false, (v) => vigil.tell(event, v));
    vigil?.followOwn(event, market.view(event.symbol).nbbo);
    this.noteDarkTry(event);
    this.blotter.apply(event);
    this.bystander?.followOwn(event);
    this.misses.clear();
    this.facts.push({ event, own: true });
    if (event.type === 'trade') this.fills.push(event);
    const { order } = this;
    const { request } = this.subject;
    if (!order || request.type !== 'order') return;
    const { boardLot } = market.view(request.symbol);
    this.note(event.time, false, (v) => [asideOn(event, order, boardLot, v) ?? []].flat());
    if (event.type === 'cancelled' && request.kind === 'sdl')
      this.note(event.time, true, (v) => nearMisses(market, request, request.price, event.quantity, v));
  }

  /** The router's try in IntraSpread leaves no event where it finds nothing. */
  private noteDarkTry(next: MarketEvent): void {
    const last = this.facts.at(-1);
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
    if (en.length > 0) this.facts.push({ time, hidden, statements: { en, fr: tell(new Voice('fr')) } });
  }

  private hearOther(event: MarketEvent, market: Market): void {
    if (this.bearsOnOrder(event, market)) this.facts.push({ event, own: false });
    const miss = this.bystander?.followOther(event) ?? null;
    this.vigil?.followOther(event, miss !== null);
    if (!miss) return;
    const key = `${miss.cause} ${miss.venue}`;
    const earlier = this.misses.get(key);
    if (earlier) earlier.push(miss);
    else {
      const misses: Misses = [miss];
      this.misses.set(key, misses);
      this.facts.push({ misses });
    }
  }

  private bearsOnOrder(event: MarketEvent, market: Market): boolean {
    const { request } = this.subject;
    if (event.type === 'passed-over') return event.other === request.id;
    const waitsOn = (venue: Venue): boolean => this.bystander?.waitsOn(venue) ?? request.venue === venue;
    if (event.type === 'phase')
      return (
        event.rule === 'session.halt' &&
        (waitsOn(event.venue) || (request.kind === 'dark' && event.venue === exchangeOf(HOME_OF.dark)))
      );
    if (event.type !== 'auction') return false;
    const { venue, auction } = event.indication;
    const heldFor = request.kind === 'x-moc' ? 'close' : 'open';
    const followsListing = this.order?.status === 'held' && request.instructions.stop === undefined;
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
