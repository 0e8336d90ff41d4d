import type { BookSide } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { Nbbo } from '../../shared/market/quotes.ts';
import type { Time } from '../../shared/market/time.ts';
import { HOME_OF, isLitVenue, type Venue } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import type { Inactive, RestingPart } from './resting-order.ts';

/** Why an order could trade with nothing at all. */
export function inactiveReason(
  inactive: Inactive,
  { venue: home, place, joined }: Pick<RestingPart, 'venue' | 'place' | 'joined'>,
  v: Voice,
): Statement {
  const venue = v.venue(home);
  switch (inactive) {
    case 'stop':
      return v.cite(
        'lit.stop',
        `Yours was held out of the book until a board lot traded at its stop on ${venue} itself.`,
        `Le vôtre était retenu hors du registre jusqu’à ce qu’un lot régulier se négocie à son seuil sur ${venue} même.`,
      );
    case 'held':
      return v.cite(
        'olbo.entry',
        'Yours was held out of the book until the listing market opened.',
        'Le vôtre était retenu hors du registre jusqu’à l’ouverture du marché d’inscription.',
      );
    case 'transit':
      return v.cite(
        joined.rule,
        `Yours was still in ${venue}’s order delay.`,
        `Le vôtre était encore dans le délai imposé par ${venue}.`,
      );
    case 'halted':
      return v.cite(
        'session.halt',
        `Yours was on ${venue}, which was halted.`,
        `Le vôtre était sur ${venue}, alors suspendu.`,
      );
    case 'symbol-halted':
      return v.cite(
        'halt.regulatory',
        `Yours was on ${venue}, and the symbol was halted.`,
        `Le vôtre était sur ${venue}, et le symbole était suspendu.`,
      );
    case 'after-close':
      return v.cite(
        'tsx.extended',
        `Yours was on ${venue}, which had closed.`,
        `Le vôtre était sur ${venue}, qui avait fermé.`,
      );
    case 'awaits-auction':
      if (place === 'moc')
        return v.cite(
          'auction.close',
          `Yours was waiting for ${venue}’s closing auction, and trades only there.`,
          `Le vôtre attendait l’enchère de clôture sur ${venue}, et ne se négocie que là.`,
        );
      return v.cite(
        'auction.entry',
        `Yours was waiting on ${venue}, where nothing trades until the auction, and a waiting order is not routed elsewhere.`,
        `Le vôtre attendait sur ${venue}, où rien ne se négocie avant l’enchère, et un ordre en attente n’est pas acheminé ailleurs.`,
      );
  }
}

export function hiddenReason(home: Venue, v: Voice): Statement {
  const venue = v.venue(home);
  return v.cite(
    home === HOME_OF.dark ? 'dark.entry' : isLitVenue(home) ? 'lit.midpoint' : 'drk.price',
    `Yours was hidden on ${venue}, where it meets only orders sent there, at a price set by the NBBO.`,
    `Le vôtre était caché sur ${venue}, où il ne rencontre que les ordres qui y sont envoyés, à un prix fixé par le NBBO.`,
  );
}

/** The books that do not match by price and time alone. */
export type SpecialMatching = 'tsx-odd' | 'dealer-quote' | 'peg';

export function matchingReason(terms: SpecialMatching, v: Voice): Statement {
  switch (terms) {
    case 'tsx-odd':
      return v.cite(
        'tsx.odd-lot',
        'An odd lot on TSX trades with the dealer when the opposite side of the NBBO reaches its limit, unless the NBBO is locked or crossed. Otherwise it meets only an odd lot of exactly its size there, within the NBBO, by price and time.',
        'Sur TSX, un lot irrégulier se négocie avec le teneur quand le côté opposé du NBBO atteint sa limite, sauf si le NBBO est figé ou croisé. Sinon, il n’y rencontre qu’un lot irrégulier de taille identique, dans le NBBO, par prix et ancienneté.',
      );
    case 'dealer-quote':
      return v.cite(
        'olob.quote',
        'An odd lot on Alpha trades only with the dealer, when the NBBO or Alpha’s own quote reaches its limit, and never while those are together locked or crossed.',
        'Sur Alpha, un lot irrégulier ne se négocie qu’avec le teneur, quand le NBBO ou le cours d’Alpha atteint sa limite, et jamais quand ceux-ci sont ensemble figés ou croisés.',
      );
    case 'peg':
      return v.cite(
        'lit.midpoint',
        'A midpoint peg trades only at the midpoint of a two-sided, unlocked NBBO, with board lots that come to its book and reach that price. Auctions, bypass orders and post-only orders pass it by.',
        'Un ordre indexé au milieu ne se négocie qu’au milieu d’un NBBO complet et non figé, avec les lots réguliers qui arrivent à son registre et atteignent ce prix. Les enchères, les ordres de contournement et les ordres passifs seulement l’ignorent.',
      );
  }
}

export function unprotectedClause(venues: readonly Venue[], v: Voice): string {
  const names = v.list([...new Set(venues)].map((venue) => v.venue(venue)));
  return v.say(
    `Quotes on ${names} are not protected, because of the order delay: they are not in the NBBO, and no order is routed to them.`,
    `Les cours sur ${names} ne sont pas protégés, à cause du délai : ils sont hors du NBBO, et aucun ordre n’y est acheminé.`,
  );
}

/** "a sell at 10.00 or lower": what could trade with an order on this side. */
export function contraAt(side: BookSide, price: string, v: Voice): string {
  return side === 'bid'
    ? v.say(`a sell at ${price} or lower`, `une vente à ${price} ou moins`)
    : v.say(`a buy at ${price} or higher`, `un achat à ${price} ou plus`);
}

/** What is wrong with an NBBO that is not a spread. */
export function brokenQuote(nbbo: Nbbo, v: Voice): string {
  const { bid, ask } = nbbo;
  const state =
    bid === null || ask === null
      ? v.say('lacks a side', 'incomplet')
      : bid === ask
        ? v.say('is locked', 'figé')
        : v.say('is crossed', 'croisé');
  return v.say(`The NBBO of ${v.nbbo(nbbo)} ${state}`, `Le NBBO de ${v.nbbo(nbbo)} est ${state}`);
}

/** For a dark book that had no spread to take its price from. */
export function noDarkTrading(rule: RuleId, nbbo: Nbbo, v: Voice): Statement {
  const quote = brokenQuote(nbbo, v);
  return v.cite(
    rule,
    `${quote}, so nothing could trade in the dark.`,
    `${quote}; rien ne pouvait donc se négocier sans affichage.`,
  );
}

export function separateBooks(v: Voice): Statement {
  return v.cite(
    'omega.odd-book',
    'Odd lots and board lots are in separate books, and never meet.',
    'Les lots irréguliers et les lots réguliers sont dans des registres distincts, et ne se rencontrent jamais.',
  );
}

/** ", up to 10:05", for several things that are told as one. */
export function upTo(first: Time, last: Time, v: Voice): string {
  return last === first ? '' : v.say(`, up to ${v.time(last)}`, `, jusqu’à ${v.time(last)}`);
}

/** "at 10.01", or "at 10.01 to 10.03". */
export function priceRange(prices: readonly Price[], v: Voice): string {
  const [low, high] = [prices.reduce((a, b) => (b < a ? b : a)), prices.reduce((a, b) => (b > a ? b : a))];
  return low === high
    ? v.at(low)
    : v.say(`at ${v.price(low)} to ${v.price(high)}`, `de ${v.price(low)} à ${v.price(high)}`);
}
