import { LIT_VENUES } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { sentences } from '../../../shared/wording/voice.ts';
import { isLockedOrCrossed, opposite, reaches } from '../../market/sides.ts';
import { brokenQuote, contraAt } from '../reasons.ts';
import { delayedOpening } from './auctions.ts';
import { queue, yourShares, type WaitingPart } from './part.ts';

export function waitingOnOmegaOdd(at: WaitingPart): Statement[] {
  const { part, side, v } = at;
  const needs = part.price === null ? '' : contraAt(side, v.price(part.price), v);
  const text = sentences(
    yourShares(
      at,
      `${v.at(part.price)} in Omega’s odd-lot book`,
      `${v.at(part.price)} au registre des lots irréguliers d’Omega`,
    ),
    queue(at),
    v.say(
      `Only another odd lot sent to Omega can trade with it: ${needs}. Board lots and the NBBO do not count.`,
      `Seul un autre lot irrégulier envoyé à Omega peut s’y apparier : ${needs}. Les lots réguliers et le NBBO ne comptent pas.`,
    ),
  );
  return [{ rule: 'omega.odd-book', text }];
}

export function waitingForDealer(at: WaitingPart): Statement[] {
  const { view, part, side, v } = at;
  const where = yourShares(at, 'in Alpha’s odd-lot book', 'au registre des lots irréguliers d’Alpha');
  if (view.phase(part.venue) !== 'continuous') {
    const text = sentences(
      where,
      v.say(
        'Odd lots sit out the opening auction; if it trades at a price that your order reaches, the dealer then fills you at that price.',
        'Les lots irréguliers restent hors de l’enchère d’ouverture; si elle se fait à un prix que votre ordre atteint, le teneur vous exécutera à ce prix.',
      ),
    );
    return [{ rule: 'olob.open', text }, ...delayedOpening(at, part.venue)];
  }
  const { nbbo } = view;
  const farSide = opposite(side);
  const far = nbbo[farSide];
  const limit = part.price === null ? '' : v.price(part.price);
  const trigger = v.say(
    'the next last-sale trade or board-lot order on Alpha',
    'la prochaine transaction fixant le dernier cours ou le prochain ordre en lots réguliers sur Alpha',
  );
  let state: string;
  if (isLockedOrCrossed(nbbo)) {
    state = v.say(
      `${brokenQuote(nbbo, v)}, and the dealer does not trade until that clears; then ${trigger} triggers a check.`,
      `${brokenQuote(nbbo, v)}, et le teneur ne négocie pas d’ici là; ensuite, ${trigger} déclenchera une vérification.`,
    );
  } else if (far !== null && reaches(side, part.price, far)) {
    const status = view
      .venues()
      .find((each) => each.protected && each.phase === 'continuous' && view.best(each.venue, farSide) === far);
    const venue = v.venue(status?.venue ?? LIT_VENUES[0]);
    const quotes = farSide === 'ask' ? v.say('offers', 'offre à') : v.say('bids', 'achète à');
    state = v.say(
      `${venue} ${quotes} ${v.price(far)}, which meets your limit, but a quote ${status?.venue === part.venue ? 'alone' : 'on another market'} does not trigger a check: ${trigger} will.`,
      `${venue} ${quotes} ${v.price(far)}, ce qui respecte votre limite, mais un cours seul ne déclenche pas de vérification : ${trigger} le fera.`,
    );
  } else {
    const now =
      far === null
        ? v.say('there is none now', 'il n’y en a pas en ce moment')
        : v.say(`it is ${v.price(far)} now`, `il est de ${v.price(far)}`);
    state = v.say(
      `The dealer trades only at ${v.best(farSide)}, and ${now}. It must reach your limit of ${limit}, and then ${trigger} triggers the fill.`,
      `Le prix du teneur est toujours ${v.best(farSide)}, et ${now}. Il doit atteindre votre limite de ${limit}; ${trigger} déclenchera alors l’exécution.`,
    );
  }
  return [{ rule: 'olob.trigger', text: sentences(where, state) }];
}
