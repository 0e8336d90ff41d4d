import type { Ended, MarketEvent, Place } from '../../../shared/market/events.ts';
import type { BookSide, NewOrder } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Nbbo } from '../../../shared/market/quotes.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { capitalised, type Voice } from '../../../shared/wording/voice.ts';
import { betters, isSpread, opposite, reaches } from '../../market/sides.ts';
import { compOf } from '../../market/venues/dark-priority.ts';
import type { PublicMarket } from '../public-market.ts';
import { matchingReason } from '../reasons.ts';
import type { RestingOrder } from '../resting-order.ts';

/** A part's wait, since it took its price or the order last traded. */
interface Wait {
  readonly place: Place | 'stop';
  readonly venue: Venue;
  readonly price: Price | null;
  readonly since: Time;
  readonly sinceFill: boolean;
  /** The opposite quote and the board-lot trade that came nearest. */
  quote: Price | null;
  print: Price | null;
  /** The nearest displayed price on any venue, protected or not. */
  shown: Price | null;
  /** Whether anything passed it by on its own venue, and whether anything reached its price. Each has its own sentence. */
  missed: boolean;
  reached: boolean;
  /** When a Dark order's cap first kept it out. */
  cappedOut: { readonly time: Time; readonly nbbo: Nbbo; readonly cap: Price } | null;
}

function isOdd({ place }: Wait): boolean {
  return place === 'olob' || place === 'omega-odd' || place === 'tsx-odd' || place === 'attached';
}

function span({ since, sinceFill }: Wait, v: Voice): string {
  const time = v.time(since);
  return sinceFill
    ? v.say(`after its fill at ${time}`, `après son exécution de ${time}`)
    : v.say(`from ${time} on`, `à partir de ${time}`);
}

/** The price that ranks first on this side. */
function best(side: BookSide, known: Price | null, price: Price | null): Price | null {
  return known === null || (price !== null && betters(side, price, known)) ? price : known;
}

/** Watches how near the market comes to a waiting order, to say at its end why it did not fill. Public data only. */
export class NearestPrices {
  private readonly resting: RestingOrder;
  private readonly order: NewOrder;
  private readonly side: BookSide;
  private readonly boardLot: number;
  private waits: Wait[] = [];

  constructor(resting: RestingOrder) {
    this.resting = resting;
    this.order = resting.order;
    this.side = resting.side;
    this.boardLot = resting.boardLot;
  }

  /** The market is as the event's command left it. */
  followOwn(event: MarketEvent, { nbbo }: PublicMarket): void {
    const nothing = { print: null, shown: null, missed: false, reached: false, cappedOut: null };
    const fresh = { ...nothing, since: event.time, quote: nbbo[opposite(this.side)], sinceFill: false };
    const { waits, order } = this;
    if (event.type === 'held' && event.until === 'stop')
      this.waits = [{ place: 'stop', venue: event.venue, price: order.instructions.stop ?? null, ...fresh }];
    else if (event.type === 'amended' && event.stop !== undefined)
      this.waits = waits.map((wait) => ({ ...wait, price: event.stop ?? null, ...fresh }));
    else if (event.type === 'held') this.waits = waits.filter(({ venue }) => venue !== event.venue);
    else if (event.type === 'activated') this.waits = [];
    else if (event.type === 'booked') {
      const wait = { place: event.place, venue: event.venue, price: event.price, ...fresh };
      this.waits = [...waits.filter((other) => isOdd(other) !== isOdd(wait)), wait];
    } else if (event.type === 'repriced')
      this.waits = waits.map((wait) => (wait.price === event.from ? { ...wait, price: event.to, ...fresh } : wait));
    else if (event.type === 'trade') {
      const { left } = event.buyer.id === order.id ? event.buyer : event.seller;
      this.waits = this.waitsIn(left).map((wait) => ({ ...wait, ...fresh, sinceFill: true }));
    } else if ('left' in event) this.waits = this.waitsIn(event.left);
    this.checkCap(event.time, nbbo);
  }

  /** A displayed board-lot price on the other side. */
  quoted(price: Price): void {
    for (const wait of this.waits) wait.shown = best(opposite(this.side), wait.shown, price);
  }

  /** A trade, quote or order that has a sentence of its own. */
  passed(venue: Venue, price: Price | null): void {
    for (const wait of this.waits) {
      wait.missed ||= venue === wait.venue;
      wait.reached ||= price === null || reaches(this.side, wait.price, price);
    }
  }

  followOther(event: MarketEvent): void {
    if (event.type === 'quote') this.checkCap(event.time, event.nbbo);
    const far = opposite(this.side);
    for (const wait of this.waits) {
      if (event.type === 'quote') wait.quote = best(far, wait.quote, event.nbbo[far]);
      else if (event.type !== 'trade' || event.quantity < this.boardLot) continue;
      else if (wait.place !== 'stop') wait.print = best(far, wait.print, event.price);
      else if (event.venue === wait.venue) wait.print = best(this.side, wait.print, event.price);
    }
  }

  /** With `quotesOnly`, other members' trades and orders are unknown, and nothing is said of them. */
  tell({ time, quantity }: Ended, quotesOnly: boolean, v: Voice): Statement[] {
    return this.waitsIn(quantity)
      .filter(({ since }) => since < time)
      .flatMap((wait) =>
        [this.capStatement(wait, v), this.statement(wait, quotesOnly, v)].flatMap((each) => each ?? []),
      );
  }

  private checkCap(time: Time, nbbo: Nbbo): void {
    const { limit: cap, board } = this.resting;
    if (cap === null || !board || !isSpread(nbbo) || this.resting.priceAt(board, nbbo) !== null) return;
    for (const wait of this.waits) if (wait.place === 'dark') wait.cappedOut ??= { time, nbbo, cap };
  }

  private capStatement({ cappedOut }: Wait, v: Voice): Statement | null {
    if (!cappedOut) return null;
    const [time, cap, nbbo] = [v.time(cappedOut.time), v.price(cappedOut.cap), v.nbbo(cappedOut.nbbo)];
    return v.cite(
      'dark.cap',
      `It could not trade while its cap of ${cap} did not improve on the NBBO, as at ${time}, with the NBBO at ${nbbo}.`,
      `L’ordre ne pouvait pas se négocier tant que son plafond de ${cap} n’améliorait pas le NBBO, comme à ${time}, avec un NBBO de ${nbbo}.`,
    );
  }

  private waitsIn(shares: number): Wait[] {
    const holds = (wait: Wait): boolean => this.resting.holds(shares, isOdd(wait) ? 'odd' : 'board');
    return this.waits.filter((wait) => (wait.place === 'stop' ? shares > 0 : holds(wait)));
  }

  private statement(wait: Wait, quotesOnly: boolean, v: Voice): Statement | null {
    const { place, price, quote, shown, print, missed } = wait;
    const reached = (nearest: Price | null): boolean => nearest !== null && reaches(this.side, price, nearest);
    if (place === 'attached' || place === 'moc') return null;
    if (place === 'stop') return quotesOnly ? null : { rule: 'lit.stop', text: this.stopUnreached(wait, v) };
    const came = wait.reached || reached(quote) || reached(shown) || reached(print);
    const terms = this.resting.oddLotMatching(place);
    if (terms) {
      const { rule, text } = matchingReason(terms, v);
      return { rule, text: price === null || came ? text : this.outOfReach(wait, price, quotesOnly, v) };
    }
    if (price !== null && place === 'olob') {
      if (reached(quote)) return quotesOnly ? null : { rule: 'olob.trigger', text: this.noCheck(wait, price, v) };
      return came ? null : { rule: 'olob.trigger', text: this.outOfReach(wait, price, quotesOnly, v) };
    }
    if (price !== null && place === 'lit' && !came)
      return { rule: 'lit.priority', text: this.outOfReach(wait, price, quotesOnly, v) };
    return missed || quotesOnly ? null : this.nobodyCame(wait, v);
  }

  private outOfReach(wait: Wait, price: Price, quotesOnly: boolean, v: Voice): string {
    const { place, sinceFill, print } = wait;
    const quote = best(opposite(this.side), wait.quote, wait.shown);
    const [beyond, auDela] = this.side === 'bid' ? ['below', 'sous'] : ['above', 'au-dessus de'];
    const name = v.best(opposite(this.side));
    const facts = [
      quote === null
        ? v.say(
            `there was no ${this.side === 'bid' ? 'offer' : 'bid'}`,
            `il n’y a eu aucun cours ${this.side === 'bid' ? 'vendeur' : 'acheteur'}`,
          )
        : v.say(`${name} was never ${beyond} ${v.price(quote)}`, `${name} n’a jamais été ${auDela} ${v.price(quote)}`),
    ];
    if (quotesOnly)
      return v.say(
        `The quotes given did not come to your ${v.price(price)}: in them, ${span(wait, v)}, ${v.list(facts)}.`,
        `Les cotes fournies n’ont pas atteint votre prix de ${v.price(price)} : d’après elles, ${span(wait, v)}, ${v.list(facts)}.`,
      );
    if (place === 'lit')
      facts.push(
        v.say(
          `no board lot traded${print === null ? '' : ` ${beyond} ${v.price(print)}`}`,
          `aucun lot régulier ne s’est négocié${print === null ? '' : ` ${auDela} ${v.price(print)}`}`,
        ),
      );
    return v.say(
      `The market did not come ${sinceFill ? 'back ' : ''}to your ${v.price(price)}: ${span(wait, v)}, ${v.list(facts)}.`,
      `Le marché n’a ${sinceFill ? 'plus' : 'pas'} atteint votre prix de ${v.price(price)} : ${span(wait, v)}, ${v.list(facts)}.`,
    );
  }

  private noCheck({ quote }: Wait, price: Price, v: Voice): string {
    const [name, nearest] = [v.best(opposite(this.side)), v.price(quote ?? price)];
    return v.say(
      `While it waited, ${name} came to ${nearest}, which met your limit. But a quote alone triggers no check, and none came while the dealer could trade.`,
      `Pendant l’attente, ${name} a atteint ${nearest}, ce qui respectait votre limite. Mais un cours seul ne déclenche pas de vérification, et aucune n’a eu lieu quand le teneur pouvait négocier.`,
    );
  }

  private stopUnreached({ venue, price, since, print }: Wait, v: Voice): string {
    const [beyond, auDela] = this.side === 'bid' ? ['above', 'au-dessus de'] : ['below', 'sous'];
    const [stop, time, where] = [price === null ? '' : v.price(price), v.time(since), v.venue(venue)];
    return v.say(
      `Its stop of ${stop} was not reached: from ${time} on, no board lot traded on ${where}${print === null ? '' : ` ${beyond} ${v.price(print)}`}.`,
      `Son seuil de ${stop} n’a pas été atteint : à partir de ${time}, aucun lot régulier ne s’est négocié sur ${where}${print === null ? '' : ` ${auDela} ${v.price(print)}`}.`,
    );
  }

  private nobodyCame(wait: Wait, v: Voice): Statement {
    const { place, venue } = wait;
    const when = capitalised(span(wait, v));
    const say = (rule: Statement['rule'], en: string, fr: string): Statement =>
      v.cite(
        rule,
        `${when}, no ${en} that could trade with it came to ${v.venue(venue)}.`,
        `${when}, aucun ${fr} pouvant s’y apparier n’est arrivé sur ${v.venue(venue)}.`,
      );
    if (place === 'omega-odd') return say('omega.odd-book', 'odd lot', 'lot irrégulier');
    if (place === 'midpoint') return say('lit.midpoint', 'order', 'ordre');
    if (place === 'drk') return say('drk.price', 'order', 'ordre');
    if (place !== 'dark') return say(place === 'extended' ? 'extended.price' : 'lit.priority', 'order', 'ordre');
    const comp = compOf(this.order.instructions);
    if (comp === 'both') return say('dark.comp', 'SDL or Dark order', 'ordre SDL ou Dark');
    return comp === 'sdl' ? say('dark.comp', 'SDL order', 'ordre SDL') : say('dark.comp', 'Dark order', 'ordre Dark');
  }
}
