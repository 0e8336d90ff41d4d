import { HOME_OF, type Venue } from '../../shared/market/venues.ts';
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
    home === HOME_OF.dark ? 'dark.entry' : 'drk.price',
    v.say(
      `Yours was hidden on ${venue}, where it meets only orders sent there, at a price set by the NBBO.`,
      `Le vôtre était caché sur ${venue}, où il ne rencontre que les ordres qui y sont envoyés, à un prix fixé par le NBBO.`,
    ),
  ];
}

export function unprotectedClause(venues: readonly Venue[], v: Voice): string {
  const names = v.list([...new Set(venues)].map((venue) => v.venue(venue)));
  return v.say(
    `Quotes on ${names} are not protected, because of the order delay: they are not in the NBBO, and no order is routed to them.`,
    `Les cours sur ${names} ne sont pas protégés, à cause du délai : ils sont hors du NBBO, et aucun ordre n’y est acheminé.`,
  );
}
