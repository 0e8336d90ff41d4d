import type { Comp } from '../../../shared/market/orders.ts';
import { midpoint } from '../../../shared/market/price.ts';
import { exchangeOf } from '../../../shared/market/venues.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import { sentences, type Voice } from '../../../shared/wording/voice.ts';
import { isSpread, reaches } from '../../market/sides.ts';
import { allowsMidpoint, compOf, minimumOf, takes } from '../../market/venues/dark-priority.ts';
import { drkFurthest } from '../../market/venues/drk-price.ts';
import { brokenQuote } from '../reasons.ts';
import { delayedOpening } from './auctions.ts';
import { darkObstacles } from './dark-obstacles.ts';
import { sleeping, yourShares, type WaitingPart } from './part.ts';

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
    statements.push(
      v.cite(
        'dark.midpoint',
        `Your cap of ${cap} does not allow the midpoint, so no Dark order can trade with it just now.`,
        `Votre plafond de ${cap} ne permet pas le point milieu; aucun ordre Dark ne peut donc s’y apparier pour l’instant.`,
      ),
    );
  } else if (takes(instructions, 'dark') && minimum > 0) {
    const least = v.shares(minimum);
    statements.push(
      v.cite(
        'dark.maq',
        `A Dark order must bring at least ${least}.`,
        `Un ordre Dark doit apporter au moins ${least}.`,
      ),
    );
  }
  if (!at.xray || order.request.type !== 'order') return statements;
  return [...statements, ...darkObstacles(at.market, order.request, order.limit, order.left, v)];
}

export function waitingInDrk(at: WaitingPart): Statement[] {
  const { view, order, part, side, v } = at;
  const { nbbo } = view;
  const where = yourShares(at, 'hidden on Alpha DRK', 'sans affichage sur Alpha DRK');
  if (!isSpread(nbbo)) return [{ rule: 'drk.price', text: sentences(where, nothingTrades(at)) }];
  if (part.price === null) return [{ rule: 'drk.price', text: sentences(where, sleeping(nbbo, v)) }];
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
    const middle = v.price(midpoint(nbbo.bid, nbbo.ask));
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
    statements.push(
      v.cite(
        'drk.improvement',
        `At the quote itself, only an order of over 50 board lots${floor ? ' and $30,000, or of over' : ' or'} $100,000 may trade with it; smaller ones must get a better price.`,
        `Au cours même, seul un ordre de plus de 50 lots réguliers${floor ? ' et de 30 000 $, ou de plus' : ' ou'} de 100 000 $ peut s’y apparier; les plus petits doivent obtenir un meilleur prix.`,
      ),
    );
  }
  return statements;
}
