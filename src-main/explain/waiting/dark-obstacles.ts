import { bookSideOf, type NewOrder } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Standing } from '../../../shared/market/standing.ts';
import type { Statement } from '../../../shared/protocol/explanation.ts';
import type { Voice } from '../../../shared/wording/voice.ts';
import type { Market } from '../../market/market.ts';
import { isSpread, opposite, reaches, type Spread } from '../../market/sides.ts';
import { allowsMidpoint, obstacleBetween, takes } from '../../market/venues/dark-priority.ts';

const MOST_NAMED = 5;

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
  const say = (rule: Statement['rule'], en: string, fr: string): Statement =>
    v.cite(
      rule,
      `Dark order ${other.request.id} has ${v.shares(other.left)} on the other side, but ${en}.`,
      `L’ordre Dark ${other.request.id} a ${v.shares(other.left)} du côté opposé, mais ${fr}.`,
    );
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
export function darkObstacles(market: Market, own: NewOrder, limit: Price | null, left: number, v: Voice): Statement[] {
  const { nbbo } = market.view(own.symbol);
  if (!isSpread(nbbo)) return [];
  const others = market.workingOrders(
    own.symbol,
    (other) => other.kind === 'dark' && bookSideOf(other.side) !== bookSideOf(own.side),
  );
  return others.flatMap((other) => obstacle(own, limit, left, other, nbbo, v) ?? []).slice(0, MOST_NAMED);
}
