import { VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import { matchingReason, noDarkTrading, separateBooks } from '../reasons.ts';
import { isHidden } from '../resting-order.ts';
import type { MissedOrder } from './orders.ts';

function reasonFor({ cause, request, part, nbbo, price, limit }: MissedOrder, v: Voice): Statement {
  if (cause === 'tsx-odd' || cause === 'peg') return matchingReason(cause, v);
  if (cause === 'unknown') return { rule: VENUE_INFO[part.venue].priority, text: '' };
  if (cause === 'other-lot') return separateBooks(v);
  const inDrk = part.place === 'drk';
  if (cause === 'no-spread') return noDarkTrading(inDrk ? 'drk.price' : 'dark.quote', nbbo, v);
  const [quote, own] = [v.nbbo(nbbo), limit === null ? '' : v.price(limit)];
  const allOrNone = request.instructions.duration === 'aon';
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
      `It was ${allOrNone ? 'all or none' : 'fill or kill'}, and could not be filled whole.`,
      `Il était ${allOrNone ? 'tout ou rien' : 'FOK'}, et ne pouvait pas être exécuté en entier.`,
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
    'dealer-only': [
      'olob.entry',
      'Your odd lot trades only with the dealer, never with another order.',
      'Votre lot irrégulier ne se négocie qu’avec le teneur, jamais avec un autre ordre.',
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
  return v.cite(...reasons[cause]);
}

/** Tells the orders that were missed for one cause. They are other members' orders, which only the X-ray may show. */
export function orderStatement(misses: readonly [MissedOrder, ...MissedOrder[]], v: Voice): Statement {
  const [first] = misses;
  const { request, part } = first;
  const more = misses.length - 1;
  const last = v.time(misses.at(-1)?.time ?? first.time);
  const kind = part.place === 'dark' && request.kind !== 'dark' ? v.kind('sdl') : v.kind(request.kind);
  const terms = `${v.shares(request.quantity)} ${v.at(request.price)}`;
  const came = v.say(
    `Order ${request.id}, ${kind} for ${terms}, came to ${v.venue(part.venue)} and did not trade with yours.`,
    `L’ordre ${request.id}, ${kind} de ${terms}, est arrivé sur ${v.venue(part.venue)} sans se négocier avec le vôtre.`,
  );
  const others =
    more > 0 &&
    v.say(
      `So it went for ${v.count(more)} more, up to ${last}.`,
      `De même pour ${v.count(more)} de plus, jusqu’à ${last}.`,
    );
  const { rule, text } = reasonFor(first, v);
  return { rule, text: sentences(came, text, others) };
}
