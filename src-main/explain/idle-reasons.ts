import { HOME_OF, isLitVenue, type Venue } from '../../shared/market/venues.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import type { Voice } from '../../shared/wording/voice.ts';
import type { Idle, RestingPart } from './whereabouts.ts';

/** Why an order could trade with nothing at all. */
export function idleReason(idle: Idle, home: Venue, place: RestingPart['place'], v: Voice): [RuleId, string] {
  const venue = v.venue(home);
  switch (idle) {
    case 'stop':
      return [
        'lit.stop',
        v.say(
          `Yours was held out of the book until a board lot traded at its stop on ${venue} itself.`,
          `Le vôtre était retenu hors du registre jusqu’à ce qu’un lot régulier se négocie à son seuil sur ${venue} même.`,
        ),
      ];
    case 'held':
      return [
        'olbo.entry',
        v.say(
          'Yours was held out of the book until the listing market opened.',
          'Le vôtre était retenu hors du registre jusqu’à l’ouverture du marché d’inscription.',
        ),
      ];
    case 'transit':
      return [
        'quote.nbbo',
        v.say(`Yours was still in ${venue}’s order delay.`, `Le vôtre était encore dans le délai imposé par ${venue}.`),
      ];
    case 'halted':
      return [
        'session.halt',
        v.say(`Yours was on ${venue}, which was halted.`, `Le vôtre était sur ${venue}, alors suspendu.`),
      ];
    case 'symbol-halted':
      return [
        'halt.regulatory',
        v.say(
          `Yours was on ${venue}, and the symbol was halted.`,
          `Le vôtre était sur ${venue}, et le symbole était suspendu.`,
        ),
      ];
    case 'after-close':
      return [
        'tsx.extended',
        v.say(`Yours was on ${venue}, which had closed.`, `Le vôtre était sur ${venue}, qui avait fermé.`),
      ];
    case 'awaits-auction':
      if (place === 'moc')
        return [
          'auction.close',
          v.say(
            `Yours was waiting for ${venue}’s closing auction, and trades only there.`,
            `Le vôtre attendait l’enchère de clôture sur ${venue}, et ne se négocie que là.`,
          ),
        ];
      return [
        'auction.entry',
        v.say(
          `Yours was waiting on ${venue}, where nothing trades until the auction, and a waiting order is not routed elsewhere.`,
          `Le vôtre attendait sur ${venue}, où rien ne se négocie avant l’enchère, et un ordre en attente n’est pas acheminé ailleurs.`,
        ),
      ];
  }
}

export function hiddenReason(home: Venue, v: Voice): [RuleId, string] {
  const venue = v.venue(home);
  return [
    home === HOME_OF.dark ? 'dark.entry' : isLitVenue(home) ? 'lit.midpoint' : 'drk.price',
    v.say(
      `Yours was hidden on ${venue}, where it meets only orders sent there, at a price set by the NBBO.`,
      `Le vôtre était caché sur ${venue}, où il ne rencontre que les ordres qui y sont envoyés, à un prix fixé par le NBBO.`,
    ),
  ];
}

/** Places whose orders trade on terms of their own. */
export type OwnTerms = 'tsx-odd' | 'dealer-quote' | 'peg';

export function termsReason(terms: OwnTerms, v: Voice): [RuleId, string] {
  switch (terms) {
    case 'tsx-odd':
      return [
        'tsx.odd-lot',
        v.say(
          'An odd lot on TSX trades with the dealer when the opposite side of the NBBO reaches its limit, unless the NBBO is locked or crossed. Otherwise it meets only an odd lot of exactly its size there, within the NBBO, by price and time.',
          'Sur TSX, un lot irrégulier se négocie avec le teneur quand le côté opposé du NBBO atteint sa limite, sauf si le NBBO est figé ou croisé. Sinon, il n’y rencontre qu’un lot irrégulier de taille identique, dans le NBBO, par prix et ancienneté.',
        ),
      ];
    case 'dealer-quote':
      return [
        'olob.quote',
        v.say(
          'An odd lot on Alpha trades only with the dealer, when the NBBO or Alpha’s own quote reaches its limit, and never while those are together locked or crossed.',
          'Sur Alpha, un lot irrégulier ne se négocie qu’avec le teneur, quand le NBBO ou le cours d’Alpha atteint sa limite, et jamais quand ceux-ci sont ensemble figés ou croisés.',
        ),
      ];
    case 'peg':
      return [
        'lit.midpoint',
        v.say(
          'A midpoint peg trades only at the midpoint of a two-sided, unlocked NBBO, with board lots that come to its book and reach that price. Auctions, bypass orders and post-only orders pass it by.',
          'Un ordre indexé au milieu ne se négocie qu’au milieu d’un NBBO complet et non figé, avec les lots réguliers qui arrivent à son registre et atteignent ce prix. Les enchères, les ordres de contournement et les ordres passifs seulement l’ignorent.',
        ),
      ];
  }
}

export function unprotectedClause(venues: readonly Venue[], v: Voice): string {
  const names = v.list([...new Set(venues)].map((venue) => v.venue(venue)));
  return v.say(
    `Quotes on ${names} are not protected, because of the order delay: they are not in the NBBO, and no order is routed to them.`,
    `Les cours sur ${names} ne sont pas protégés, à cause du délai : ils sont hors du NBBO, et aucun ordre n’y est acheminé.`,
  );
}
