import { bookSideOf, type BookSide, type CrossKind, type OrderKind, type Side } from '../market/orders.ts';
import { formatPrice, type Price } from '../market/price.ts';
import type { Nbbo, Quote } from '../market/quotes.ts';
import { formatShortTime, type Time } from '../market/time.ts';
import { VENUE_INFO, type Destination, type Phase } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { Bilingual, Language } from './bilingual.ts';

const NO_BREAK = '\u00a0';

const PHASES: Readonly<Record<Phase, readonly [string, string]>> = {
  closed: ['is closed', 'est fermé'],
  preopen: ['is in pre-open', 'est en préouverture'],
  delayed: ['has a delayed opening', 'a retardé son ouverture'],
  continuous: ['is trading continuously', 'négocie en continu'],
  closing: ['is waiting for its closing auction', 'attend son enchère de clôture'],
  extended: ['is in its extended session', 'est en séance prolongée'],
  halted: ['is halted', 'est suspendu'],
};

const SIDES: Readonly<Record<Side, readonly [string, string]>> = {
  buy: ['buy', 'achat de'],
  sell: ['sell', 'vente de'],
  short: ['sell short', 'vente à découvert de'],
};

const KINDS: Readonly<Record<OrderKind | CrossKind, readonly [string, string]>> = {
  regular: ['an ordinary order', 'un ordre ordinaire'],
  dark: ['a Dark order', 'un ordre Dark'],
  sdl: ['an SDL order', 'un ordre SDL'],
  olbo: ['an OLBO', 'un OLBO'],
  'smart-limit': ['a Smart Limit', 'un Smart Limit'],
  'smart-peg': ['a Smart Peg', 'un Smart Peg'],
  'mid-peg': ['a midpoint peg', 'un ordre indexé au milieu'],
  'primary-peg': ['a primary peg', 'un ordre à indexation primaire'],
  'x-cop': ['an X-COP cross', 'une application X-COP'],
  'x-moc': ['an X-MOC cross', 'une application X-MOC'],
};

/** Words and figures in one language. Each sentence is written in both side by side, so that neither can go missing. */
export class Voice {
  readonly language: Language;

  constructor(language: Language) {
    this.language = language;
  }

  say(en: string, fr: string): string {
    return this.language === 'en' ? en : fr.replace(/ (?=[:%$»])|(?<=«) /g, NO_BREAK);
  }

  /** A sentence, with the rule that it rests on. */
  cite(rule: RuleId, en: string, fr: string): { readonly rule: RuleId; readonly text: string } {
    return { rule, text: this.say(en, fr) };
  }

  count(value: number): string {
    return String(value).replace(/\B(?=(\d{3})+$)/g, this.language === 'en' ? ',' : NO_BREAK);
  }

  shares(value: number): string {
    const count = this.count(value);
    return this.say(`${count} share${value === 1 ? '' : 's'}`, `${count} action${value > 1 ? 's' : ''}`);
  }

  /** Decimal text, with the language's decimal mark. */
  decimal(text: string): string {
    return this.language === 'en' ? text : text.replace('.', ',');
  }

  price(price: Price): string {
    return this.decimal(formatPrice(price));
  }

  /** "at 10.05", or "at market". */
  at(price: Price | null): string {
    return price === null
      ? this.say('at market', 'au marché')
      : this.say(`at ${this.price(price)}`, `à ${this.price(price)}`);
  }

  time(time: Time): string {
    return formatShortTime(time);
  }

  broker(broker: number): string {
    const number = String(broker).padStart(3, '0');
    return this.say(`broker ${number}`, `le courtier ${number}`);
  }

  /** A trader, or with none the whole broker. */
  trader({ broker, trader }: { readonly broker: number; readonly trader: string | null }): string {
    return trader === null ? this.broker(broker) : this.say(`trader ${trader}`, `le négociateur ${trader}`);
  }

  venue(venue: Destination): string {
    return venue === 'smart' ? this.say('the router', 'le routeur') : VENUE_INFO[venue].name;
  }

  /** For French sentences: « d’Alpha », but « de TSX ». */
  ofVenue(venue: Destination): string {
    const name = this.venue(venue);
    return venue === 'smart' ? 'du routeur' : /^[AEIOU]/.test(name) ? `d’${name}` : `de ${name}`;
  }

  /** "TSX is halted". */
  phase(venue: Destination, phase: Phase): string {
    return `${this.venue(venue)} ${this.say(...PHASES[phase])}`;
  }

  kind(kind: OrderKind | CrossKind): string {
    return this.say(...KINDS[kind]);
  }

  nbbo({ bid, ask }: Nbbo): string {
    const side = (price: Price | null): string => (price === null ? '–' : this.price(price));
    return `${side(bid)} × ${side(ask)}`;
  }

  nbboWas(nbbo: Nbbo): string {
    return this.say(`The NBBO was ${this.nbbo(nbbo)}.`, `Le NBBO était de ${this.nbbo(nbbo)}.`);
  }

  /** "the NBB" or "the NBO", in words. */
  best(side: BookSide): string {
    return side === 'bid'
      ? this.say('the best bid', 'le meilleur cours acheteur')
      : this.say('the best offer', 'le meilleur cours vendeur');
  }

  /** "to buy" or "to sell". */
  toDeal(side: BookSide): string {
    return side === 'bid' ? this.say('to buy', 'à l’achat') : this.say('to sell', 'à la vente');
  }

  quote({ venue, size, price }: Quote): string {
    return `${this.venue(venue)} ${this.count(size)} ${this.at(price)}`;
  }

  list(items: readonly string[]): string {
    const last = items.at(-1) ?? '';
    return items.length < 2 ? last : `${items.slice(0, -1).join(', ')} ${this.say('and', 'et')} ${last}`;
  }

  /** "buy", "sell" or "sell short", before a quantity. */
  deal(side: Side): string {
    return this.say(...SIDES[side]);
  }

  /** "Bought" or "Sold". */
  dealt(side: Side): string {
    return bookSideOf(side) === 'bid' ? this.say('Bought', 'Achat de') : this.say('Sold', 'Vente de');
  }
}

export function inBoth(say: (v: Voice) => string): Bilingual {
  return { en: say(new Voice('en')), fr: say(new Voice('fr')) };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentences(...parts: readonly (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
