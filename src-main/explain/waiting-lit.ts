import type { Price } from '../../shared/market/price.ts';
import type { Indication } from '../../shared/market/quotes.ts';
import {
  BELL,
  defaultProtection,
  isListingMarket,
  LIT_VENUES,
  type ListingMarket,
  type Venue,
} from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import { breachSentence } from '../../shared/wording/market-news.ts';
import { sentences } from '../../shared/wording/voice.ts';
import { protectionOf } from '../market/router/protection.ts';
import { betters, isLockedOrCrossed, opposite, reaches } from '../market/sides.ts';
import { brokenQuote, contraAt, yourShares, type WaitingPart } from './waiting-part.ts';

function queue({ part, v }: WaitingPart): string {
  if (part.ordersAhead === 0) return v.say('You are first at that price.', 'Vous êtes en tête à ce prix.');
  const orders = v.count(part.ordersAhead);
  const many = part.ordersAhead > 1 ? 's' : '';
  return v.say(
    `Ahead of you at that price: ${v.shares(part.sharesAhead)} in ${orders} order${many}.`,
    `Devant vous à ce prix : ${v.shares(part.sharesAhead)} en ${orders} ordre${many}.`,
  );
}

function isShortPeg({ market, order }: WaitingPart): boolean {
  const short = order.request.type === 'order' && order.request.side === 'short';
  return short && market.setup.rules.switches['short-peg'] && order.parts.some(({ place }) => place === 'attached');
}

/** The price that an amendment would trade at; null if none would, or if the order has that price already. */
function priceToTrade(at: WaitingPart): Price | null {
  const { view, order, part, side } = at;
  const { kind, instructions } = order.request;
  if (instructions.postOnly || isShortPeg(at) || (kind === 'smart-limit' && view.signal(side).on)) return null;
  const far = view.nbbo[opposite(side)];
  const home = view.best(part.venue, opposite(side));
  const protection = protectionOf(instructions, defaultProtection(view.traits(part.venue)));
  const routes = order.request.venue === 'smart' || protection === 'route';
  const atHome = home !== null && (protection === 'dao' || reaches(side, far, home));
  const price = atHome ? home : routes ? far : null;
  if (price === null || reaches(side, part.price, price)) return null;
  // A self-trade, a halt under its other part, or a close during its delay would still stop it.
  const { id, symbol, broker } = order.request;
  const events = at.market.preview({ type: 'amend', symbol, id, price }, broker);
  return events.some((event) => event.type === 'trade') ? price : null;
}

export function waitingInBook(at: WaitingPart): Statement[] {
  const { view, part, side, v } = at;
  const venue = v.venue(part.venue);
  const where = yourShares(at, `${v.at(part.price)} on ${venue}`, `${v.at(part.price)} sur ${venue}`);
  if (part.price === null) return [{ rule: 'lit.priority', text: where }];
  const needs = contraAt(side, v.price(part.price), v);
  const reached = v.say(
    `It trades when ${needs} reaches that book.`,
    `L’ordre se négociera quand ${needs} atteindra ce registre.`,
  );
  if (part.place === 'extended') return [{ rule: 'extended.price', text: sentences(where, queue(at), reached) }];

  const { nbbo } = view;
  const [best, far] = [nbbo[side], nbbo[opposite(side)]];
  const takingPrice = priceToTrade(at);
  const statements: Statement[] = [
    {
      rule: 'lit.priority',
      text: sentences(
        where,
        queue(at),
        best !== null &&
          betters(side, best, part.price) &&
          v.say(
            `Better prices trade first, and ${v.best(side)} is ${v.price(best)}.`,
            `Les meilleurs prix passent d’abord, et ${v.best(side)} est de ${v.price(best)}.`,
          ),
        reached,
        takingPrice !== null &&
          v.say(
            `To trade now, amend the price to ${v.price(takingPrice)}.`,
            `Pour négocier tout de suite, fixez le prix à ${v.price(takingPrice)}.`,
          ),
      ),
    },
  ];
  if (far !== null && reaches(side, part.price, far)) {
    statements.push({
      rule: 'protect.route',
      text: v.say(
        `Another venue quotes ${v.price(far)}, which meets your limit, but only an incoming order is routed: a resting one stays where it is.`,
        `Un autre marché affiche ${v.price(far)}, ce qui respecte votre limite, mais seul un ordre entrant est acheminé : un ordre en attente reste où il est.`,
      ),
    });
  }
  if (isShortPeg(at)) {
    statements.push({
      rule: 'olob.short-peg',
      text: v.say(
        `As a mixed-lot short sale it is never priced below the national last sale, now ${v.price(view.last)}, whatever its limit.`,
        `Vente à découvert en lot mixte, l’ordre n’est jamais inscrit sous le dernier cours national, maintenant de ${v.price(view.last)}, quelle que soit sa limite.`,
      ),
    });
  }
  if (part.shown < part.quantity) {
    statements.push({
      rule: 'lit.iceberg',
      text: v.say(
        `Only ${v.count(part.shown)} show; the reserve trades after all displayed volume at that price.`,
        `L’affichage n’est que de ${v.count(part.shown)}; la réserve se négocie après tout le volume affiché à ce prix.`,
      ),
    });
  }
  if (view.venues().some((status) => status.venue === part.venue && !status.protected)) {
    statements.push({
      rule: 'quote.nbbo',
      text: v.say(
        `${venue} has an order delay, so it is not protected: nobody is routed to it, and others may trade at worse prices.`,
        `${venue} impose un délai et n’est donc pas protégé : aucun ordre n’y est acheminé, et d’autres peuvent négocier à de moins bons prix.`,
      ),
    });
  }
  if (at.order.request.kind === 'smart-limit' && view.signal(side).on) {
    statements.push({
      rule: 'smart-limit.on',
      text: v.say(
        'The Quote Decay Signal is on, so it stays behind the best price until the signal goes off.',
        'Le signal d’érosion des cours est allumé; l’ordre reste derrière le meilleur cours jusqu’à ce qu’il s’éteigne.',
      ),
    });
  }
  return statements;
}

export function outlook({ view, part, side, v }: WaitingPart, indication: Indication | null): string | null {
  if (!indication) return null;
  if (indication.price === null)
    return v.say('As things stand, nothing would trade.', 'En l’état, rien ne se négocierait.');
  const price = v.price(indication.price);
  const reservesLast = view.traits(indication.venue).moc !== null;
  if (!reaches(side, part.price, indication.price))
    return v.say(
      `The indicative price is ${price}, which your limit does not reach.`,
      `Le prix indicatif est de ${price}, que votre limite n’atteint pas.`,
    );
  return sentences(
    v.say(
      `The indicative price is ${price}, which your order reaches.`,
      `Le prix indicatif est de ${price}, que votre ordre atteint.`,
    ),
    indication.imbalanceSide === side &&
      v.say(
        `${v.count(indication.imbalance)} on your side would go unfilled: ${reservesLast ? 'reserves first, then ' : ''}the least aggressive and the latest.`,
        `De votre côté, ${v.count(indication.imbalance)} resteraient inexécutées : ${reservesLast ? 'd’abord les réserves, puis ' : ''}les moins agressives et les plus récentes.`,
      ),
  );
}

export function delayedOpening({ view, v }: WaitingPart, venue: Venue): Statement[] {
  const indication = isListingMarket(venue) && view.phase(venue) === 'delayed' ? view.indication(venue) : null;
  if (!indication) return [];
  const text = sentences(
    v.say(`${v.venue(venue)}’s opening is delayed.`, `L’ouverture sur ${v.venue(venue)} est retardée.`),
    breachSentence(indication, v),
    v.say(
      'It opens when an operator forces it or, under a live opening, when the price fits.',
      'Elle aura lieu quand un opérateur la forcera ou, en ouverture dynamique, quand le prix conviendra.',
    ),
  );
  return [{ rule: view.traits(venue).moc ? 'tsx.guarantee' : 'open.delayed', text }];
}

export function waitingForAuction(at: WaitingPart, venue: ListingMarket): Statement[] {
  const { view, part, v } = at;
  const indication = view.indication(venue);
  const closing = part.place === 'moc' || view.phase(venue) === 'closing';
  const time = v.time(closing ? (view.traits(venue).closingAuction ?? BELL.close) : BELL.open);
  const where = yourShares(
    at,
    `${v.at(part.price)} for ${v.venue(venue)}’s ${closing ? 'closing' : 'opening'} auction, due at ${time}`,
    `${v.at(part.price)} l’enchère ${closing ? 'de clôture' : 'd’ouverture'} sur ${v.venue(venue)}, prévue à ${time}`,
  );
  const text = sentences(where, outlook(at, closing === (indication?.auction === 'close') ? indication : null));
  return [{ rule: closing ? 'auction.close' : 'auction.entry', text }, ...delayedOpening(at, venue)];
}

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
