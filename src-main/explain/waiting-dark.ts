import { bookSideOf, type Comp, type NewOrder } from '../../shared/market/orders.ts';
import { midpoint, type Price } from '../../shared/market/price.ts';
import type { Standing } from '../../shared/market/standing.ts';
import { exchangeOf } from '../../shared/market/venues.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import { sentences, type Voice } from '../../shared/wording/voice.ts';
import type { Market } from '../market/market.ts';
import { isSpread, opposite, reaches, type Spread } from '../market/sides.ts';
import { allowsMidpoint, compOf, minimumOf, obstacleBetween, takes } from '../market/venues/dark-priority.ts';
import { drkFurthest } from '../market/venues/drk-price.ts';
import { delayedOpening } from './waiting-lit.ts';
import { brokenQuote, yourShares, type WaitingPart } from './waiting-part.ts';

const MOST_NAMED = 5;

function nothingTrades({ view, v }: WaitingPart): string {
  const state = brokenQuote(view.nbbo, v);
  return v.say(`${state}, so nothing trades there.`, `${state}; rien ne s’y négocie donc.`);
}

function hiddenQueue({ part, xray, v }: WaitingPart): string | false {
  if (!xray || part.price === null) return false;
  return part.sharesAhead === 0
    ? v.say('You are first at that price.', 'Vous êtes en tête à ce prix.')
    : v.say(
        `Ahead of you in the queue at that price: ${v.shares(part.sharesAhead)}.`,
        `Devant vous dans la file à ce prix : ${v.shares(part.sharesAhead)}.`,
      );
}

function partners(comp: Comp, v: Voice): string {
  if (comp === 'sdl')
    return v.say(
      'It trades only when a retail SDL order arrives on the other side.',
      'L’ordre ne se négocie qu’à l’arrivée d’un ordre SDL de détail du côté opposé.',
    );
  if (comp === 'dark')
    return v.say(
      'It trades only with an opposite Dark order that also takes Dark orders, at the midpoint.',
      'L’ordre ne se négocie qu’avec un ordre Dark opposé qui accepte aussi les ordres Dark, au point milieu.',
    );
  return v.say(
    'It trades with a retail SDL order, or at the midpoint with an opposite Dark order that also takes Dark orders.',
    'L’ordre se négocie avec un ordre SDL de détail, ou au point milieu avec un ordre Dark opposé qui accepte aussi les ordres Dark.',
  );
}

export function waitingInIntraSpread(at: WaitingPart): Statement[] {
  const { view, order, part, v } = at;
  const { nbbo } = view;
  const where = yourShares(at, 'hidden in IntraSpread', 'sans affichage dans IntraSpread');
  if (view.phase(part.venue) !== 'continuous') {
    const exchange = exchangeOf(part.venue);
    const state = v.phase(exchange, view.phase(exchange));
    return [
      {
        rule: 'dark.entry',
        text: sentences(
          where,
          v.say(
            `It trades only while Alpha does, and ${state}.`,
            `Il ne négocie que lorsqu’Alpha le fait, et ${state}.`,
          ),
        ),
      },
      ...delayedOpening(at, exchange),
    ];
  }
  if (!isSpread(nbbo)) return [{ rule: 'dark.quote', text: sentences(where, nothingTrades(at)) }];
  const cap = order.limit === null ? '' : v.price(order.limit);
  if (part.price === null) {
    return [
      {
        rule: 'dark.cap',
        text: sentences(
          where,
          v.say(
            `Your cap of ${cap} does not improve on the NBBO of ${v.nbbo(nbbo)}. It waits until the quote moves, or you amend the cap.`,
            `Votre plafond de ${cap} n’améliore pas le NBBO de ${v.nbbo(nbbo)}. L’ordre attend que le cours bouge ou que vous modifiiez le plafond.`,
          ),
        ),
      },
    ];
  }
  const { instructions } = order.request;
  const minimum = minimumOf({ order: order.request, left: part.quantity });
  const priced = v.say(
    `With the NBBO at ${v.nbbo(nbbo)} and the ${order.offset ?? ''}% offset, its price is ${v.price(part.price)}.`,
    `Avec un NBBO de ${v.nbbo(nbbo)} et le décalage de ${order.offset ?? ''} %, le prix de l’ordre est de ${v.price(part.price)}.`,
  );
  const statements: Statement[] = [
    { rule: 'dark.price', text: sentences(where, priced, hiddenQueue(at)) },
    { rule: 'dark.comp', text: partners(compOf(instructions), v) },
  ];
  if (takes(instructions, 'dark') && !allowsMidpoint(at.side, order.limit, nbbo)) {
    statements.push({
      rule: 'dark.midpoint',
      text: v.say(
        `Your cap of ${cap} does not allow the midpoint, so no Dark order can trade with it just now.`,
        `Votre plafond de ${cap} ne permet pas le point milieu; aucun ordre Dark ne peut donc s’y apparier pour l’instant.`,
      ),
    });
  } else if (takes(instructions, 'dark') && minimum > 0) {
    const least = v.shares(minimum);
    statements.push({
      rule: 'dark.maq',
      text: v.say(`A Dark order must bring at least ${least}.`, `Un ordre Dark doit apporter au moins ${least}.`),
    });
  }
  if (!at.xray || order.request.type !== 'order') return statements;
  return [...statements, ...nearMisses(at.market, order.request, order.limit, order.left, v)];
}

export function waitingInDrk(at: WaitingPart): Statement[] {
  const { view, order, part, side, v } = at;
  const { nbbo } = view;
  const where = yourShares(at, 'hidden on Alpha DRK', 'sans affichage sur Alpha DRK');
  if (!isSpread(nbbo)) return [{ rule: 'drk.price', text: sentences(where, nothingTrades(at)) }];
  const middle = v.price(midpoint(nbbo.bid, nbbo.ask));
  if (part.price === null)
    return [
      {
        rule: 'drk.price',
        text: sentences(
          where,
          v.say(
            `It sleeps while the midpoint, now ${middle}, is beyond your limit.`,
            `L’ordre dort tant que le point milieu, maintenant de ${middle}, dépasse votre limite.`,
          ),
        ),
      },
    ];
  if (!reaches(side, part.price, nbbo[side])) {
    const text = v.say(
      `Nothing trades there outside the NBBO of ${v.nbbo(nbbo)}, so it waits until ${v.best(side)} comes to your limit of ${v.price(part.price)}.`,
      `Rien ne s’y négocie hors du NBBO de ${v.nbbo(nbbo)}; l’ordre attend donc que ${v.best(side)} rejoigne votre limite de ${v.price(part.price)}.`,
    );
    return [{ rule: 'drk.improvement', text: sentences(where, text) }];
  }
  const priced = v.say(
    `With the NBBO at ${v.nbbo(nbbo)} it is booked at ${v.price(part.price)}, and trades when an order that accepts that price is sent to Alpha DRK.`,
    `Avec un NBBO de ${v.nbbo(nbbo)}, l’ordre est inscrit à ${v.price(part.price)} et se négociera quand un ordre acceptant ce prix sera envoyé à Alpha DRK.`,
  );
  const statements: Statement[] = [{ rule: 'drk.price', text: sentences(where, priced, hiddenQueue(at)) }];
  const signalOn = view.signal(side).on;
  const floor = at.market.setup.rules.switches['umir-2020'];
  if (order.request.kind === 'smart-peg') {
    const text = signalOn
      ? v.say(
          'The signal is on, so it has no discretion just now.',
          'Le signal est allumé; l’ordre n’a donc aucune latitude pour l’instant.',
        )
      : v.say(
          `The signal is off, so it may also go as far as the midpoint of ${middle}, within its limit.`,
          `Le signal est éteint; l’ordre peut donc aller jusqu’au point milieu de ${middle}, dans sa limite.`,
        );
    statements.push({ rule: 'drk.smart-peg', text });
  }
  if (
    order.request.type === 'order' &&
    drkFurthest(order.request.kind, side, order.limit, nbbo, signalOn) === nbbo[side]
  ) {
    statements.push({
      rule: 'drk.improvement',
      text: v.say(
        `At the quote itself, only an order of over 50 board lots${floor ? ' and $30,000, or of over' : ' or'} $100,000 may trade with it; smaller ones must get a better price.`,
        `Au cours même, seul un ordre de plus de 50 lots réguliers${floor ? ' et de 30 000 $, ou de plus' : ' ou'} de 100 000 $ peut s’y apparier; les plus petits doivent obtenir un meilleur prix.`,
      ),
    });
  }
  return statements;
}

function obstacle(
  own: NewOrder,
  limit: Price | null,
  left: number,
  other: Standing,
  spread: Spread,
  v: Voice,
): Statement | null {
  const { instructions } = other.request;
  const side = bookSideOf(own.side);
  const price = other.parts[0]?.price ?? null;
  const say = (rule: Statement['rule'], en: string, fr: string): Statement => ({
    rule,
    text: v.say(
      `Dark order ${other.request.id} has ${v.shares(other.left)} on the other side, but ${en}.`,
      `L’ordre Dark ${other.request.id} a ${v.shares(other.left)} du côté opposé, mais ${fr}.`,
    ),
  });
  if (price === null)
    return say('dark.cap', 'its cap does not improve on the NBBO', 'son plafond n’améliore pas le NBBO');
  if (own.kind === 'sdl') {
    if (!takes(instructions, 'sdl'))
      return say('dark.comp', 'it trades only with Dark orders', 'il ne se négocie qu’avec des ordres Dark');
    return reaches(side, limit, price)
      ? null
      : say(
          'sdl.immediate',
          `its price of ${v.price(price)} is beyond your limit`,
          `son prix de ${v.price(price)} dépasse votre limite`,
        );
  }
  if (!takes(own.instructions, 'dark'))
    return say('dark.comp', 'yours trades only with SDL orders', 'le vôtre ne se négocie qu’avec des ordres SDL');
  if (!takes(instructions, 'dark'))
    return say('dark.comp', 'it trades only with SDL orders', 'il ne se négocie qu’avec des ordres SDL');
  if (!allowsMidpoint(opposite(side), other.limit, spread))
    return say('dark.midpoint', 'its cap does not allow the midpoint', 'son plafond ne permet pas le point milieu');
  const found = obstacleBetween({ order: other.request, left: other.left }, { order: own, left });
  if (!found) return null;
  if (!found.maq) return say(found.rule, 'it has your self-trade key', 'il porte votre clé d’autonégociation');
  const minimum = v.count(found.maq.minimum);
  return found.maq.of === own.id
    ? say(found.rule, 'that is less than your minimum', 'c’est moins que votre minimum')
    : say(found.rule, `its minimum is ${minimum}`, `son minimum est de ${minimum}`);
}

/** The Dark orders on the other side, and why each does not trade with this Dark or SDL order. Hidden data. */
export function nearMisses(market: Market, own: NewOrder, limit: Price | null, left: number, v: Voice): Statement[] {
  const { nbbo } = market.view(own.symbol);
  if (!isSpread(nbbo)) return [];
  const others = market.workingOrders(
    own.symbol,
    (other) => other.kind === 'dark' && bookSideOf(other.side) !== bookSideOf(own.side),
  );
  return others.flatMap((other) => obstacle(own, limit, left, other, nbbo, v) ?? []).slice(0, MOST_NAMED);
}
