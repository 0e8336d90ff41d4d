import type { LimitBreach } from '../accounts/limits.ts';
import type { OrderWord } from './order-words.ts';
import type { BookSide, CrossKind, NotSimulated, OrderKind } from './orders.ts';
import type { ParentReason } from './parents.ts';
import type { Price } from './price.ts';
import type { Profile, Switch } from './profiles.ts';
import type { Band, Nbbo } from './quotes.ts';
import type { Hours, Time } from './time.ts';
import type { Destination, Phase, Venue } from './venues.ts';

/** What was asked for, and what does not go with it. */
export type Unsupported =
  | { readonly cause: 'kind'; readonly kind: OrderKind | CrossKind; readonly venue: Destination }
  | {
      readonly cause: 'word';
      readonly word: OrderWord;
      readonly kind: OrderKind | CrossKind;
      readonly venue: Destination;
    }
  | { readonly cause: 'pair'; readonly word: OrderWord; readonly other: OrderWord }
  | { readonly cause: 'odd-lot'; readonly word: OrderWord; readonly venue: Destination }
  | { readonly cause: 'needs-price' | 'takes-no-price'; readonly word: OrderWord | OrderKind | CrossKind }
  | { readonly cause: 'show-lots'; readonly show: number; readonly boardLot: number }
  | { readonly cause: 'not-listed' | 'not-listing-market' | 'post-venue'; readonly venue: Venue }
  | { readonly cause: 'amend-cross' | 'amend-stop' };

/** The rule that rejects an order or refuses a request, with the facts that it used. */
export type Reason =
  | LimitBreach
  | ParentReason
  | {
      readonly rule: 'profile.off';
      readonly needs: Switch;
      readonly profile: Profile;
      readonly profiles: readonly Profile[];
      /** The switch is on, and takes the facility away. */
      readonly withdrawn?: true;
    }
  | {
      readonly rule: 'session.hours';
      readonly venue: Destination;
      readonly phase: Phase;
      /** The kind or word whose own hours were missed, if not the venue's. */
      readonly what: OrderKind | CrossKind | OrderWord | null;
      readonly hours: Hours | null;
      readonly until?: Time;
    }
  | { readonly rule: 'price.tick'; readonly field: 'price' | 'stop'; readonly price: Price; readonly tick: Price }
  | ({ readonly rule: 'order.unsupported' } & Unsupported)
  | { readonly rule: 'order.not-simulated'; readonly word: NotSimulated }
  | { readonly rule: 'olob.no-dealer' | 'lot.board-only'; readonly quantity: number; readonly boardLot: number }
  | { readonly rule: 'surveillance.odd-lot'; readonly broker: number; readonly trader: string | null }
  | { readonly rule: 'sdl.retail-only' | 'dark.comp' | 'order.done' | 'order.gtc' | 'order.markers' | 'tsx.mgf' }
  | { readonly rule: 'moc.periods'; readonly cause: 'etf' }
  | { readonly rule: 'moc.periods'; readonly cause: 'cancel' | 'amend' | 'frozen' | 'market'; readonly from: Time }
  | { readonly rule: 'moc.extension'; readonly until: Time; readonly imbalanceSide: BookSide | null }
  | { readonly rule: 'tsx.long-life'; readonly until: Time }
  | { readonly rule: 'control.threshold'; readonly price: Price; readonly band: Band }
  | { readonly rule: 'halt.regulatory'; readonly halted: boolean }
  /** With no venue, the session is Alpha's. */
  | { readonly rule: 'extended.price'; readonly closingPrice: Price; readonly venue?: Venue }
  | { readonly rule: 'amend.quantity'; readonly quantity: number; readonly filled: number }
  | { readonly rule: 'lit.post-only'; readonly against: Price }
  | { readonly rule: 'lit.cross' | 'xcross.client'; readonly price: Price; readonly nbbo: Nbbo }
  | { readonly rule: 'session.halt' | 'open.delayed'; readonly venue: Venue; readonly phase: Phase };
