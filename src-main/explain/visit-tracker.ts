import { concerns, type MarketEvent } from '../../shared/market/events.ts';
import { bookSideOf, isOnClose, type NewOrder } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Venue } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { takerOf } from '../../shared/wording/fill.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import { isSpread, opposite, reaches } from '../market/sides.ts';
import { takes } from '../market/venues/dark-priority.ts';
import { termsReason } from './idle-reasons.ts';
import { brokenQuote } from './waiting-part.ts';
import { isHidden, type RestingPart, type Whereabouts } from './whereabouts.ts';

type Cause =
  | 'post-only'
  | 'fok'
  | 'threshold'
  | 'tick-limit'
  | 'tsx-odd'
  | 'peg'
  | 'self-trade'
  | 'protection'
  | 'other-lot'
  | 'dealer-only'
  | 'no-spread'
  | 'comp'
  | 'their-comp'
  | 'no-price'
  | 'midpoint'
  | 'their-price'
  | 'others-first';

/** An order from the other side that came to the order's venue, reached its price, and did not trade with it. */
export interface Visit {
  readonly cause: Cause;
  readonly time: Time;
  readonly request: NewOrder;
  readonly part: RestingPart;
  readonly nbbo: Nbbo;
  /** The order's own price then, and its limit. */
  readonly price: Price | null;
  readonly limit: Price | null;
}

interface Visitor {
  readonly visit: Omit<Visit, 'cause'>;
  readonly limit: Price | null;
  /** What the market did with it, in this step. */
  readonly events: MarketEvent[];
}

export class VisitTracker {
  private readonly at: Whereabouts;
  /** The working orders on the other side, as far as their entries were heard. */
  private readonly others = new Map<string, { request: NewOrder; limit: Price | null; venue: Venue | 'smart' }>();
  private readonly visitors = new Map<string, Visitor>();

  constructor(at: Whereabouts) {
    this.at = at;
  }

  /** The request of an order on the other side, if its entry was heard. */
  requestOf(id: string): NewOrder | undefined {
    return this.others.get(id)?.request;
  }

  /** Takes the order's own events too, since a trade with it ends a visit. */
  follow(event: MarketEvent): void {
    if (event.type === 'trade') {
      for (const { id, left } of [event.buyer, event.seller]) {
        this.visitors.get(id ?? '')?.events.push(event);
        if (left === 0) this.others.delete(id ?? '');
      }
      return;
    }
    if (!('id' in event) || event.id === null) return;
    const { id } = event;
    if ((event.type === 'accepted' || event.rule === 'lit.post-only') && 'request' in event) {
      const { request } = event;
      if (typeof request === 'object' && request.type === 'order' && bookSideOf(request.side) !== this.at.side)
        this.others.set(id, { request, limit: request.price, venue: request.venue });
    }
    const other = this.others.get(id);
    if (!other) return;
    if (event.type === 'amended' || event.type === 'activated') other.limit = event.price;
    if (event.type === 'booked') other.venue = event.venue;
    if (event.type === 'delayed' || event.type === 'held') this.visitors.delete(id);
    else if (event.type === 'routed' || event.type === 'arrived') this.comes(event, other, event.venue);
    else if (
      event.type === 'amended' ? event.kept.length === 0 : ['accepted', 'rejected', 'activated'].includes(event.type)
    )
      this.comes(event, other, other.venue);
    this.visitors.get(id)?.events.push(event);
    if (event.type === 'rejected' || ('left' in event && event.left === 0)) this.others.delete(id);
  }

  /** The visits of the step that has just been followed. `reached` hears also of those that other sentences tell. */
  endStep(reached: (part: RestingPart) => void): Visit[] {
    if (this.visitors.size === 0) return [];
    const visits = Array.from(this.visitors.values()).flatMap((visitor) => {
      const met = visitor.events.some((event) => event.type === 'trade' && concerns(event, this.at.order.id));
      if (met) return [];
      reached(visitor.visit.part);
      const cause = this.causeOf(visitor);
      return cause ? { ...visitor.visit, cause } : [];
    });
    this.visitors.clear();
    return visits;
  }

  private comes(
    event: MarketEvent,
    { request, limit }: Pick<Visitor, 'limit'> & { request: NewOrder },
    venue: string,
  ): void {
    const { at } = this;
    const parts = request.quantity < at.boardLot ? [at.odd, at.board] : [at.board, at.odd];
    const sent = event.type === 'routed' ? [at[event.lot]] : parts;
    const part = sent.find((each) => each?.venue === venue && each.place !== 'attached');
    if (!part || at.idleness(part) || this.visitors.has(request.id) || isOnClose(request.instructions.duration)) return;
    const nbbo = 'nbbo' in event ? event.nbbo : at.nbbo;
    const own = isHidden(part) ? at.limit : part.price;
    if (own !== null && !reaches(opposite(at.side), limit, own)) return;
    const visit = { time: event.time, request, part, nbbo, price: at.priceAt(part, nbbo), limit: at.limit };
    this.visitors.set(request.id, { visit, limit, events: [] });
  }

  /** Null if another sentence tells why not. */
  private causeOf({ visit, limit, events }: Visitor): Cause | null {
    const { order, boardLot, side } = this.at;
    const { request, part, nbbo, price } = visit;
    const trades = events.filter((event) => event.type === 'trade').filter((trade) => takerOf(trade).id === request.id);
    if (events.some((event) => event.type === 'passed-over' && event.other === order.id)) return null;
    const isOdd = part.lot === 'odd';
    const alike = trades.filter(({ quantity, suppressed }) => !suppressed && quantity < boardLot === isOdd);
    const usedUp = alike.some((trade) =>
      isOdd ? takerOf(trade).left % boardLot === 0 : takerOf(trade).left < boardLot,
    );
    if (usedUp && part.place !== 'olob' && alike.every(({ venue }) => venue === part.venue)) return null;
    const under = (...rules: RuleId[]): boolean => events.some(({ rule }) => rules.includes(rule));
    if (part.place === 'olob') return 'dealer-only';
    if (part.place === 'tsx-odd') return 'tsx-odd';
    if (under('control.threshold')) return 'threshold';
    if (part.place === 'midpoint') return under('lit.fok') ? 'fok' : under('lit.self-trade') ? 'self-trade' : 'peg';
    if (request.kind === 'mid-peg' && !isHidden(part)) return 'peg';
    if (part.lot === 'odd' ? request.quantity % boardLot === 0 : request.quantity < boardLot) return 'other-lot';
    if (isHidden(part)) {
      const kind = request.kind === 'dark' ? 'dark' : 'sdl';
      if (!isSpread(nbbo)) return 'no-spread';
      if (part.place === 'dark' && !takes(order.instructions, kind)) return 'comp';
      if (kind === 'dark' && !takes(request.instructions, 'dark')) return 'their-comp';
      if (price === null) return 'no-price';
      if (under('lit.self-trade')) return 'self-trade';
      if (!reaches(opposite(side), limit, price)) return 'their-price';
      if (under('lit.fok')) return 'fok';
      return kind === 'dark' ? 'midpoint' : part.place === 'drk' ? 'their-price' : 'others-first';
    }
    if (under('lit.post-only')) return 'post-only';
    if (under('lit.fok')) return 'fok';
    if (under('lit.self-trade')) return 'self-trade';
    if (
      events.some(
        (event) => event.rule === 'control.tick-limit' || (event.type === 'cancelled' && event.facts?.tickLimit),
      )
    )
      return 'tick-limit';
    const protects = under(
      'protect.route',
      'protect.reprice',
      'protect.cancel',
      'router.sweep',
      'smart-limit.on',
      'olob.short-peg',
    );
    const heldBack = events.some((event) => event.type === 'cancelled' && event.facts?.away);
    return protects || heldBack ? 'protection' : 'others-first';
  }
}

function reasonFor({ cause, part, nbbo, price, limit }: Visit, v: Voice): [RuleId, string] {
  if (cause === 'tsx-odd' || cause === 'peg') return termsReason(cause, v);
  const inDrk = part.place === 'drk';
  const [quote, own] = [v.nbbo(nbbo), limit === null ? '' : v.price(limit)];
  const reasons: Record<typeof cause, [RuleId, string, string]> = {
    threshold: [
      'control.threshold',
      'The marketplace threshold stopped it first.',
      'Le seuil des marchés l’a arrêté avant.',
    ],
    'tick-limit': [
      'control.tick-limit',
      'The venue’s tick limit stopped it first.',
      'La limite d’échelons du marché l’a arrêté avant.',
    ],
    'post-only': [
      'lit.post-only',
      'It was post-only, and so was turned away instead of trading.',
      'Il était passif seulement, et a donc été écarté au lieu de se négocier.',
    ],
    fok: [
      'lit.fok',
      'It was fill or kill, and could not be filled whole.',
      'Il était FOK, et ne pouvait pas être exécuté en entier.',
    ],
    'self-trade': [
      'lit.self-trade',
      'It met an order with its own self-trade key, and one of the two was cancelled.',
      'Il a rencontré un ordre portant sa clé d’autonégociation, et l’un des deux a été annulé.',
    ],
    protection: [
      'quote.nbbo',
      'Other prices came first: it was routed to them, or repriced or cancelled so as not to pass them.',
      'D’autres prix passaient avant : il y a été acheminé, ou son prix a été changé ou il a été annulé pour ne pas les dépasser.',
    ],
    'other-lot': [
      'omega.odd-book',
      'Odd lots and board lots are in separate books, and never meet.',
      'Les lots irréguliers et les lots réguliers sont dans des registres distincts, et ne se rencontrent jamais.',
    ],
    'dealer-only': [
      'olob.entry',
      'Your odd lot trades only with the dealer, never with another order.',
      'Votre lot irrégulier ne se négocie qu’avec le teneur, jamais avec un autre ordre.',
    ],
    'no-spread': [
      inDrk ? 'drk.price' : 'dark.quote',
      `${brokenQuote(nbbo, v)}, so nothing could trade in the dark.`,
      `${brokenQuote(nbbo, v)}; rien ne pouvait donc se négocier sans affichage.`,
    ],
    comp: ['dark.comp', 'Your COMP does not take that kind of order.', 'Votre COMP n’accepte pas ce genre d’ordre.'],
    'their-comp': ['dark.comp', 'Its COMP takes SDL orders only.', 'Son COMP n’accepte que les ordres SDL.'],
    'no-price': inDrk
      ? [
          'drk.price',
          `The midpoint of ${quote} was beyond your limit of ${own}, so yours was asleep.`,
          `Le point milieu de ${quote} dépassait votre limite de ${own}; le vôtre dormait donc.`,
        ]
      : [
          'dark.cap',
          `Your cap of ${own} did not improve on the NBBO of ${quote}, which kept your order out.`,
          `Votre plafond de ${own} n’améliorait pas le NBBO de ${quote}, ce qui écartait votre ordre.`,
        ],
    midpoint: [
      'dark.midpoint',
      `Two Dark orders trade only at the midpoint, and with the NBBO at ${quote} a cap did not allow it.`,
      `Deux ordres Dark ne se négocient qu’au point milieu, et avec un NBBO de ${quote}, un plafond ne le permettait pas.`,
    ],
    'their-price': [
      inDrk ? 'drk.improvement' : 'dark.price',
      `With the NBBO at ${quote}, yours was priced ${v.at(price)}, which that order could not take.`,
      `Avec un NBBO de ${quote}, le vôtre était ${v.at(price)}, prix que cet ordre ne pouvait pas prendre.`,
    ],
    'others-first': [
      isHidden(part) ? 'dark.priority' : 'lit.priority',
      'Other orders came before yours, and took what it had to give there.',
      'D’autres ordres passaient avant le vôtre, et ont pris ce qu’il avait à y donner.',
    ],
  };
  const [rule, en, fr] = reasons[cause];
  return [rule, v.say(en, fr)];
}

/** Tells the visits of one cause. They are other members' orders, which only the X-ray may show. */
export function visitStatement(visits: readonly [Visit, ...Visit[]], v: Voice): Statement {
  const [first] = visits;
  const { request, part } = first;
  const more = visits.length - 1;
  const last = v.time(visits.at(-1)?.time ?? first.time);
  const kind = part.place === 'dark' && request.kind !== 'dark' ? v.kind('sdl') : v.kind(request.kind);
  const terms = `${v.shares(request.quantity)} ${v.at(request.price)}`;
  const came = v.say(
    `Order ${request.id}, ${kind} for ${terms}, came to ${v.venue(part.venue)} and did not trade with yours.`,
    `L’ordre ${request.id}, ${kind} de ${terms}, est arrivé sur ${v.venue(part.venue)} sans se négocier avec le vôtre.`,
  );
  const others =
    more === 0
      ? ''
      : v.say(
          ` So it went for ${v.count(more)} more, up to ${last}.`,
          ` De même pour ${v.count(more)} de plus, jusqu’à ${last}.`,
        );
  const [rule, reason] = reasonFor(first, v);
  return { rule, text: `${came} ${reason}${others}` };
}
