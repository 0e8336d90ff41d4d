import type { MemberFill, MemberOrder, Route } from '../../../shared/accounts/member.ts';
import { averagePrice, type Money } from '../../../shared/accounts/money.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';

/** The rows under an expanded order: a mixed lot's board and odd parts, each followed by its routed children. */
export interface Child {
  readonly what: Lot | 'route';
  readonly time: Time;
  readonly venue: Destination;
  readonly quantity: number;
  readonly price: Price | null;
  readonly filled: number;
  /** Null for a route, since what it leaves goes back to its part. */
  readonly left: number | null;
  readonly average: Money | null;
  readonly rule: RuleId | null;
}

export function hasChildren({ split, routes }: MemberOrder): boolean {
  return split !== null || routes.length > 0;
}

function lotOf(fill: MemberFill): Lot {
  return fill.mark === 'odd' ? 'odd' : 'board';
}

function sharesIn(fills: readonly MemberFill[]): number {
  return fills.reduce((sum, fill) => sum + fill.quantity, 0);
}

/** A fill carries only its parent's id. It goes to an unfilled route of that time, or else the last resting one. */
function fillsByRoute(routes: readonly Route[], fills: readonly MemberFill[]): Map<Route, MemberFill[]> {
  const byRoute = new Map<Route, MemberFill[]>(routes.map((route) => [route, []]));
  for (const fill of fills) {
    const there = routes.filter(
      (route) => route.venue === fill.venue && route.lot === lotOf(fill) && route.time <= fill.time,
    );
    const rests = (route: Route): boolean => route.rule === 'router.post' || route.rule === 'router.odd';
    // A visit fills after its venue's delay, so of several it is the latest that had set out.
    const visits = (route: Route): boolean =>
      route === there.findLast(({ time }) => time < fill.time) &&
      (route.rule === 'router.all' || route.rule === 'router.dark-first');
    const takes = (route: Route): boolean =>
      !rests(route) &&
      (route.time === fill.time || visits(route)) &&
      sharesIn(byRoute.get(route) ?? []) < route.quantity;
    const route = there.find(takes) ?? there.findLast(rests);
    if (route) byRoute.get(route)?.push(fill);
  }
  return byRoute;
}

export function childrenOf(order: MemberOrder, fills: readonly MemberFill[], boardLot: number): Child[] {
  const byRoute = fillsByRoute(order.routes, fills);
  const routed = (routes: readonly Route[]): Child[] =>
    routes.map((route) => {
      const own = byRoute.get(route) ?? [];
      return { ...route, what: 'route', filled: sharesIn(own), left: null, average: averagePrice(own) };
    });
  if (order.split === null) return routed(order.routes);

  // An amendment splits what is left afresh, so the parts are worked out from the order as it now stands.
  const share = (shares: number, lot: Lot): number =>
    lot === 'odd' ? shares % boardLot : shares - (shares % boardLot);
  return (['board', 'odd'] as const).flatMap((lot) => {
    const own = fills.filter((fill) => lotOf(fill) === lot);
    const part: Child = {
      what: lot,
      time: order.entered,
      venue: order.request.venue,
      quantity: sharesIn(own) + share(order.quantity - order.filled, lot),
      price: order.price,
      filled: sharesIn(own),
      left: share(order.left, lot),
      average: averagePrice(own),
      rule: null,
    };
    return part.quantity === 0 ? [] : [part, ...routed(order.routes.filter((route) => route.lot === lot))];
  });
}
