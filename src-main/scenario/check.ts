import type { OrderState } from '../../shared/accounts/blotter.ts';
import type { Expectation, OrderExpectation, TradeExpectation } from '../../shared/language/expectations.ts';
import { expectationOf, formatExpectation, type Unsaid } from '../../shared/language/format.ts';
import type { Trade } from '../../shared/market/events.ts';
import { isWorking } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import { figuresOf } from '../../shared/parents/benchmarks.ts';
import type { Parent } from '../../shared/parents/parent.ts';
import type { RuleId } from '../../shared/rules/catalogue.ts';
import type { Market } from '../market/market.ts';
import type { ScenarioRun } from './run.ts';

/** Null if the expectation holds; otherwise what is so instead, in the same words. */
export function actualFor(expected: Expectation, run: ScenarioRun, unsaid: Unsaid): string | null {
  const say = (expectation: Expectation): string => formatExpectation(expectation, unsaid);
  const unlessSame = (actual: Expectation): string | null => (say(actual) === say(expected) ? null : say(actual));
  const trade = run.trades[run.checkedTrades];
  switch (expected.what) {
    case 'trade':
      return trade ? (isTrade(expected, trade) ? null : say(expectationOf(trade))) : 'no trade';
    case 'fill': {
      if (run.fills.claim(expected)) return null;
      const nearest = run.fills.nearest(expected);
      return nearest ? say(nearest) : `no fill of ${expected.id}`;
    }
    case 'no-trade':
      return trade ? say(expectationOf(trade)) : null;
    case 'order': {
      const order = run.blotter.get(expected.id);
      const parent = run.parents.get(expected.id);
      const actual = order ? describeOrder(run.market, order) : parent && describeParent(parent);
      if (!actual) return `no order ${expected.id}`;
      const fields = ['status', 'filled', 'left', 'price', 'rule'] as const;
      return fields.every((field) => expected[field] === undefined || expected[field] === actual[field])
        ? null
        : say(actual);
    }
    case 'refused': {
      const request = run.latestRequest;
      if (!request) return 'no amend or cancel';
      if (request.refusedUnder !== null) return unlessSame({ what: 'refused', rule: request.refusedUnder });
      return `${request.type} ${request.id} ${request.arrives > run.market.time ? 'is still on its way' : 'was not refused'}`;
    }
    case 'nbbo':
      return unlessSame({ ...expected, ...run.market.view(expected.symbol).nbbo });
    case 'last':
      return unlessSame({ ...expected, price: run.market.view(expected.symbol).last });
    case 'book':
      return unlessSame({
        ...expected,
        rows: run.market.view(expected.symbol).orders(expected.venue, expected.side, expected.lot),
      });
    case 'phase':
      return unlessSame({ ...expected, phase: run.market.view(expected.symbol).phase(expected.venue) });
    case 'signal':
      return unlessSame({ ...expected, on: run.market.view(expected.symbol).signal(expected.side).on });
  }
}

function isTrade(expected: TradeExpectation, trade: Trade): boolean {
  const isParty = (name: string, id: string | null): boolean =>
    name === '*' || (id === null ? name.toLowerCase() === 'dealer' : name === id);
  // A cross of less than a board lot bears both marks.
  const oddCross = trade.mark === 'cross' && !trade.setsLastSale;
  return (
    expected.venue === trade.venue &&
    expected.quantity === trade.quantity &&
    expected.price === trade.price &&
    isParty(expected.buyer, trade.buyer.id) &&
    isParty(expected.seller, trade.seller.id) &&
    (expected.mark === trade.mark || (oddCross && expected.mark === 'odd'))
  );
}

function expectationFor(
  {
    request,
    status,
    filled,
    left,
  }: Pick<OrderState, 'status' | 'filled' | 'left'> & { readonly request: { readonly id: string } },
  price: Price | null,
  rule: RuleId | null | undefined,
): OrderExpectation {
  return {
    what: 'order',
    id: request.id,
    status,
    filled,
    left,
    ...(price !== null && { price }),
    ...(rule && { rule }),
  };
}

function describeParent(parent: Parent): OrderExpectation {
  const figures = figuresOf(parent, null, null);
  return expectationFor(figures, figures.price, figures.request.breach?.rule);
}

/** An order as an expectation that holds. A working order's price is where it is booked at this instant. */
export function describeOrder(market: Market, order: OrderState): OrderExpectation {
  const { request, status, price, rule } = order;
  const booked = isWorking(status) ? market.bookedPrice(request.symbol, request.id) : null;
  return expectationFor(order, booked ?? price, rule);
}
