import type { Ended } from '../market/events.ts';
import type { OrderRequest } from '../market/orders.ts';
import type { Time } from '../market/time.ts';
import { thresholdClause } from './reason.ts';
import { sentences, type Voice } from './voice.ts';

function expiry(time: Time, request: OrderRequest | null, v: Voice): string {
  if (!request)
    return v.say(
      'its time ran out, or its venue’s session ended.',
      'son échéance est arrivée, ou la séance de son marché a pris fin.',
    );
  return request.instructions.until === time
    ? v.say(`it was good only until ${v.time(time)}.`, `l’ordre ne valait que jusqu’à ${v.time(time)}.`)
    : v.say('its venue’s session ended.', 'la séance de son marché a pris fin.');
}

function cause({ rule, facts, quantity, time }: Ended, request: OrderRequest | null, v: Voice): string {
  const { away, available = 0, nbbo } = facts ?? {};
  const quoted = nbbo && v.nbboWas(nbbo);
  const protectedQuote =
    away &&
    v.say(
      `${v.venue(away.venue)}’s protected quote of ${v.price(away.price)}`,
      `le cours protégé de ${v.price(away.price)} sur ${v.venue(away.venue)}`,
    );
  const notRouted =
    protectedQuote &&
    v.say(
      `It does not route, and may not trade through ${protectedQuote}.`,
      `Il n’est pas acheminé et ne peut pas dépasser ${protectedQuote}.`,
    );
  switch (rule) {
    case 'order.cancel':
      return v.say('you sent a cancel.', 'vous l’avez demandé.');
    case 'lit.fak':
      return sentences(
        v.say(
          'the order does not rest, and nothing more could trade at once.',
          'l’ordre ne reste pas au registre, et rien de plus ne pouvait se négocier aussitôt.',
        ),
        facts?.tickLimit !== undefined &&
          v.say(
            `The venue’s tick limit let it go no further than ${v.price(facts.tickLimit)}.`,
            `La limite d’échelons du marché ne le laissait pas dépasser ${v.price(facts.tickLimit)}.`,
          ),
        notRouted,
        quoted,
      );
    case 'control.threshold':
      return facts?.threshold ? `${thresholdClause(facts.threshold, v)}.` : '';
    case 'lit.fok':
      return sentences(
        available === 0
          ? v.say(
              'it is fill or kill, and none of it could trade on its venue.',
              'l’ordre est FOK, et son marché ne pouvait rien en exécuter.',
            )
          : v.say(
              `it is fill or kill, and only ${v.count(available)} of ${v.count(quantity)} could trade on its venue.`,
              `l’ordre est FOK, et son marché ne pouvait en exécuter que ${v.count(available)} sur ${v.count(quantity)}.`,
            ),
        facts?.other !== undefined &&
          v.say(
            `It met your own order ${facts.other}, which has the same self-trade key.`,
            `Il a rencontré votre ordre ${facts.other}, qui porte la même clé d’autonégociation.`,
          ),
        notRouted,
        quoted,
      );
    case 'sdl.immediate':
      return sentences(
        v.say(
          'an SDL order trades only with Dark orders, and no more could trade with it.',
          'un ordre SDL ne se négocie qu’avec des ordres Dark, et aucun autre ne pouvait le faire.',
        ),
        quoted,
      );
    case 'protect.cancel':
      return v.say(
        `it reached ${protectedQuote ?? 'a protected quote'}, and is marked to cancel rather than route.`,
        `l’ordre atteignait ${protectedQuote ?? 'un cours protégé'} et doit être annulé plutôt qu’acheminé.`,
      );
    case 'protect.reprice':
      return v.say(
        `there is no valid price short of ${protectedQuote ?? 'the protected quote'}.`,
        `il n’existe aucun prix valide avant ${protectedQuote ?? 'le cours protégé'}.`,
      );
    case 'lit.self-trade':
      return sentences(
        v.say(
          `it met your own order ${facts?.other ?? ''}, which has the same self-trade key.`,
          `l’ordre a rencontré votre ordre ${facts?.other ?? ''}, qui porte la même clé d’autonégociation.`,
        ),
        facts?.total !== undefined &&
          v.say(
            'As the larger of the two, it lost as many shares as the other had.',
            'Étant le plus grand des deux, il a perdu autant d’actions que l’autre en avait.',
          ),
      );
    case 'halt.regulatory':
      return v.say(
        'the symbol was halted at the close, so there was no closing auction.',
        'le symbole était suspendu à la clôture; il n’y a donc pas eu d’enchère de clôture.',
      );
    case 'lit.post-only':
      return v.say(
        'it is post-only, and would have traded at its new price.',
        'l’ordre est passif seulement et se serait négocié à son nouveau prix.',
      );
    case 'auction.remainder':
      return v.say('the order was for that auction only.', 'l’ordre ne valait que pour cette enchère.');
    case 'open.no-price':
      return v.say(
        'the listing market opened without a trade, so there is no opening price.',
        'le marché d’inscription a ouvert sans transaction; il n’y a donc pas de cours d’ouverture.',
      );
    case 'session.expiry':
      return expiry(time, request, v);
    default:
      return v.say(
        'the venue where it was to rest does not take it now.',
        'le marché où il devait être inscrit ne l’accepte pas en ce moment.',
      );
  }
}

/** The order's request, where it is at hand, tells one kind of expiry from the other. */
export function endedSentence(event: Ended, v: Voice, request: OrderRequest | null = null): string {
  const shares = v.shares(event.quantity);
  const head =
    event.type === 'expired'
      ? v.say(`${shares} expired:`, `Expiration de ${shares} :`)
      : v.say(`Cancelled ${shares}:`, `Annulation de ${shares} :`);
  return sentences(
    head,
    cause(event, request, v),
    event.left > 0 && v.say(`${v.count(event.left)} still working.`, `Encore en cours : ${v.count(event.left)}.`),
  );
}
