import type { Price } from '../../../shared/market/price.ts';
import { defaultProtection } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { sentences } from '../../../shared/wording/voice.ts';
import { protectionOf } from '../../market/router/protection.ts';
import { betters, opposite, reaches } from '../../market/sides.ts';
import { contraAt } from '../reasons.ts';
import { queue, yourShares, type WaitingPart } from './part.ts';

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
    statements.push(
      v.cite(
        'protect.route',
        `Another venue quotes ${v.price(far)}, which meets your limit, but only an incoming order is routed: a resting one stays where it is.`,
        `Un autre marché affiche ${v.price(far)}, ce qui respecte votre limite, mais seul un ordre entrant est acheminé : un ordre en attente reste où il est.`,
      ),
    );
  }
  if (isShortPeg(at)) {
    statements.push(
      v.cite(
        'olob.short-peg',
        `As a mixed-lot short sale it is never priced below the national last sale, now ${v.price(view.last)}, whatever its limit.`,
        `Vente à découvert en lot mixte, l’ordre n’est jamais inscrit sous le dernier cours national, maintenant de ${v.price(view.last)}, quelle que soit sa limite.`,
      ),
    );
  }
  if (part.shown < part.quantity) {
    statements.push(
      v.cite(
        'lit.iceberg',
        `Only ${v.count(part.shown)} show; the reserve trades after all displayed volume at that price.`,
        `L’affichage n’est que de ${v.count(part.shown)}; la réserve se négocie après tout le volume affiché à ce prix.`,
      ),
    );
  }
  if (view.venues().some((status) => status.venue === part.venue && !status.protected)) {
    statements.push(
      v.cite(
        'quote.nbbo',
        `${venue} has an order delay, so it is not protected: nobody is routed to it, and others may trade at worse prices.`,
        `${venue} impose un délai et n’est donc pas protégé : aucun ordre n’y est acheminé, et d’autres peuvent négocier à de moins bons prix.`,
      ),
    );
  }
  if (at.order.request.kind === 'smart-limit' && view.signal(side).on) {
    statements.push(
      v.cite(
        'smart-limit.on',
        'The Quote Decay Signal is on, so it stays behind the best price until the signal goes off.',
        'Le signal d’érosion des cours est allumé; l’ordre reste derrière le meilleur cours jusqu’à ce qu’il s’éteigne.',
      ),
    );
  }
  return statements;
}
