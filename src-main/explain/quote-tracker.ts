import type { Booked, MarketEvent } from '../../shared/market/events.ts';
import type { Lot } from '../../shared/market/lots.ts';
import type { BookSide } from '../../shared/market/orders.ts';
import { asPrice, type Price } from '../../shared/market/price.ts';
import type { Quote } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import { isDarkVenue, oddLotsOn, type Venue } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import { sentences, type Voice } from '../../shared/wording/voice.ts';
import { protectionOf } from '../market/router/protection.ts';
import { betters, opposite, reaches } from '../market/sides.ts';
import { hiddenReason, idleReason, termsReason, unprotectedClause, type OwnTerms } from './idle-reasons.ts';
import type { Surroundings } from './surroundings.ts';
import { isHidden, isTrading, type Idle, type RestingPart, type Whereabouts } from './whereabouts.ts';

type Cause =
  Idle | OwnTerms | 'not-open' | 'hidden' | 'other-lot' | 'no-check' | 'unprotected' | 'resting' | 'directed' | 'terms';

/** A displayed quote on the other side, at or through the order's price, that it did not take. */
export interface QuoteMiss {
  readonly cause: Cause;
  readonly time: Time;
  readonly quote: Quote;
  readonly lot: Lot;
  /** Whether the same price on the same venue has been told already. */
  readonly again?: true;
  /** Where the order was, or was sent. */
  readonly home: Venue | 'smart';
  readonly place: RestingPart['place'] | null;
}

const ENTERS: readonly MarketEvent['type'][] = ['accepted', 'arrived', 'activated'];

export function isDisplayed({ place }: Booked): boolean {
  return place !== 'olob' && place !== 'attached' && place !== 'moc' && !isHidden({ place });
}

export class QuoteTracker {
  private readonly at: Whereabouts;
  private readonly inTransit: QuoteMiss[] = [];
  private readonly told = new Set<string>();

  constructor(at: Whereabouts) {
    this.at = at;
  }

  /** The quotes that stood after one of the order's own steps, whose own events these are. */
  afterOwnStep(own: readonly MarketEvent[], { best }: Surroundings, time: Time): QuoteMiss[] {
    const came = own.some((event) =>
      event.type === 'amended' ? event.kept.length === 0 : ENTERS.includes(event.type),
    );
    const tried = came && !own.some(({ type }) => type === 'rejected' || type === 'delayed' || type === 'held');
    const standing = best[opposite(this.at.side)];
    const gone = own.some(({ type }) => type === 'arrived') ? this.goneInTransit(own, standing, time) : [];
    const left = standing.flatMap(({ lot, ...quote }) => {
      const waiting = this.missed(quote, lot, time);
      const miss = tried && (!waiting || waiting.cause === 'resting') ? this.onEntry(quote, lot, own, time) : null;
      return [miss ?? waiting].flatMap((each) => (each && this.once(each)) ?? []);
    });
    return [...gone, ...left];
  }

  /** Another order on the other side has been booked. */
  whileWaiting(quote: Quote, lot: Lot, time: Time): QuoteMiss | null {
    const miss = this.missed(quote, lot, time);
    return miss && this.once(miss);
  }

  private missed(quote: Quote, lot: Lot, time: Time): QuoteMiss | null {
    const { at } = this;
    const part = at.partFor(lot);
    if (!part || !at.accepts(part, quote.price, at.nbbo)) return null;
    // With no limit, a held order or one for the close would point at every quote of the day.
    if (part.price === null && (part.place === 'held' || part.place === 'moc')) return null;
    const cause = at.idleness(part) ?? this.causeFor(part, quote.venue, lot);
    return { cause, time, quote, lot, home: part.venue, place: part.place };
  }

  private causeFor(part: RestingPart, venue: Venue, lot: Lot): Cause {
    const status = this.at.statusOf(venue);
    if (!isTrading(status)) return 'not-open';
    if (isHidden(part)) return 'hidden';
    const terms = this.at.oddLotTerms(part.place);
    if (terms) return terms;
    if (part.place === 'olob') return status.protected ? 'no-check' : 'unprotected';
    if (part.lot !== lot) return 'other-lot';
    return status.protected ? 'resting' : 'unprotected';
  }

  /** A quote that the order reached as it came in, and left there. */
  private onEntry(quote: Quote, lot: Lot, own: readonly MarketEvent[], time: Time): QuoteMiss | null {
    const { side, limit, order, boardLot } = this.at;
    if (!reaches(side, limit, quote.price) || (lot === 'odd' && order.quantity % boardLot === 0)) return null;
    const fills = own.filter((event) => event.type === 'trade');
    const unfilled = own.some(({ type }) => type === 'cancelled' || type === 'booked');
    const paidMore = fills.some(({ price }) => betters(side, price, quote.price));
    if (!unfilled && !paidMore) return null;
    // A hidden order with no limit is no market order: it rests at a price of its own.
    const part = this.at.partFor(lot);
    if (!paidMore && part && isHidden(part) && !this.at.accepts(part, quote.price, this.at.nbbo)) return null;
    return { cause: this.causeOnEntry(quote.venue, lot), time, quote, lot, home: order.venue, place: null };
  }

  private causeOnEntry(venue: Venue, lot: Lot): Cause {
    const { order, boardLot } = this.at;
    const status = this.at.statusOf(venue);
    if (!isTrading(status)) return 'not-open';
    if (isDarkVenue(order.venue) || order.kind === 'mid-peg') return 'hidden';
    const oddLots = oddLotsOn(order.venue, this.at.switches);
    const terms = oddLots && oddLots !== 'book' ? this.at.oddLotTerms(oddLots === 'both' ? 'tsx-odd' : 'olob') : null;
    if (terms && (lot === 'odd' || order.quantity < boardLot)) return terms;
    if (venue === order.venue) return 'terms';
    if (!status.protected) return 'unprotected';
    if (lot === 'odd' || order.quantity < boardLot) return oddLots === 'dealer' ? 'no-check' : 'terms';
    return protectionOf(order.instructions, 'route') === 'dao' ? 'directed' : 'terms';
  }

  /** Of the quotes that stood during a delay, only those that the order then did not find are worth telling. */
  private goneInTransit(own: readonly MarketEvent[], standing: readonly Quote[], time: Time): QuoteMiss[] {
    const { side, left } = this.at;
    const fills = own.filter((event) => event.type === 'trade');
    const same = (quote: Quote) => (other: Pick<Quote, 'venue' | 'price'>) =>
      other.venue === quote.venue && other.price === quote.price;
    const mattered = ({ price }: Quote): boolean =>
      left > 0 ||
      own.some(({ type }) => type === 'cancelled') ||
      fills.some((fill) => betters(side, fill.price, price));
    return this.inTransit
      .splice(0)
      .filter(({ quote }) => !standing.some(same(quote)) && !fills.some(same(quote)) && mattered(quote))
      .map((miss) => ({ ...miss, time }));
  }

  private once(miss: QuoteMiss): QuoteMiss | null {
    if (miss.cause === 'transit') {
      this.inTransit.push(miss);
      return null;
    }
    const key = `${miss.cause} ${miss.quote.venue} ${miss.quote.price} ${miss.lot}`;
    if (this.told.has(key)) return { ...miss, again: true };
    this.told.add(key);
    return miss;
  }
}

function reasonFor({ cause, quote, home, place }: QuoteMiss, v: Voice): [RuleId, string] {
  const [there, here] = [v.venue(quote.venue), v.venue(home)];
  const stays = v.say(
    `Only an incoming order is routed: yours was already resting on ${here}, and stays there.`,
    `Seul un ordre entrant est acheminé : le vôtre attendait déjà sur ${here}, et y reste.`,
  );
  switch (cause) {
    case 'not-open':
      return [
        'session.hours',
        v.say(
          `${there} was not trading continuously, so nothing could take that quote.`,
          `${there} ne négociait pas en continu; rien ne pouvait donc prendre ce cours.`,
        ),
      ];
    case 'hidden':
      return hiddenReason(home === 'smart' ? quote.venue : home, v);
    case 'tsx-odd':
    case 'dealer-quote':
    case 'peg':
      return termsReason(cause, v);
    case 'other-lot':
      return [
        'omega.odd-book',
        v.say(
          'Odd lots and board lots are in separate books, and never meet.',
          'Les lots irréguliers et les lots réguliers sont dans des registres distincts, et ne se rencontrent jamais.',
        ),
      ];
    case 'no-check':
      return [
        'olob.trigger',
        v.say(
          'An odd lot there trades only with the dealer, at a check of the odd-lot book, and never while the NBBO is locked or crossed.',
          'Un lot irrégulier ne s’y négocie qu’avec le teneur, lors d’une vérification du registre, et jamais quand le NBBO est figé ou croisé.',
        ),
      ];
    case 'unprotected':
      return [
        home === 'smart' ? 'router.sweep' : 'quote.nbbo',
        sentences(
          unprotectedClause([quote.venue], v),
          home === 'smart' && v.say('The router therefore passed it by.', 'Le routeur l’a donc laissé de côté.'),
          v.say(`Only an order sent to ${there} can take it.`, `Seul un ordre envoyé sur ${there} peut le prendre.`),
        ),
      ];
    case 'resting':
      return ['protect.route', stays];
    case 'directed':
      return [
        'protect.dao',
        v.say(
          'Yours is a directed action order, so it was not sent to other venues.',
          'Le vôtre est à traitement imposé; il n’a donc pas été envoyé aux autres marchés.',
        ),
      ];
    case 'terms':
      return [
        'quote.nbbo',
        v.say(
          'The order did not take it, for the reason given above.',
          'L’ordre ne l’a pas pris, pour la raison donnée plus haut.',
        ),
      ];
    default:
      return idleReason(cause, home === 'smart' ? quote.venue : home, place ?? 'lit', v);
  }
}

/** Tells one venue's quotes that were left for one cause. `side` is the order's. */
export function quoteStatement(misses: readonly [QuoteMiss, ...QuoteMiss[]], side: BookSide, v: Voice): Statement {
  const [first] = misses;
  const prices = misses.map(({ quote }): Price => quote.price);
  const [low, high] = [asPrice(Math.min(...prices)), asPrice(Math.max(...prices))];
  const odd = first.lot === 'odd' ? v.say(' odd lots', ' des lots irréguliers') : '';
  const terms =
    misses.length === 1
      ? ` ${v.shares(first.quote.size)} ${v.at(low)}`
      : odd + v.say(` at ${v.price(low)} to ${v.price(high)}`, ` de ${v.price(low)} à ${v.price(high)}`);
  const last = misses.at(-1)?.time ?? first.time;
  const span = last === first.time ? '' : v.say(`, up to ${v.time(last)}`, `, jusqu’à ${v.time(last)}`);
  const verb = side === 'bid' ? v.say('offered', 'offrait') : v.say('bid for', 'demandait');
  const [rule, reason] = reasonFor(first, v);
  const seen = v.say(
    `${v.venue(first.quote.venue)} ${verb}${terms}${span}, which met your price.`,
    `${v.venue(first.quote.venue)} ${verb}${terms}${span}, ce qui respectait votre prix.`,
  );
  return { rule, text: `${seen} ${reason}` };
}
