import { averagePrice, Exact } from '../../../shared/accounts/money.ts';
import type { Bound, Clause, Comparison, Counting, Filter, Quoting } from '../../../shared/lessons/condition.ts';
import { sharesIn } from '../../../shared/market/lots.ts';
import type { OwnQuote } from './attempt.ts';
import type { Fact, Facts } from './facts.ts';

const WITHIN: Readonly<Record<Bound, (fact: Fact, value: number) => boolean>> = {
  at: ({ price }, value) => price === value,
  above: ({ price }, value) => price !== null && price > value,
  below: ({ price }, value) => price !== null && price < value,
  smaller: ({ quantity }, value) => quantity < value,
  larger: ({ quantity }, value) => quantity > value,
  before: ({ time }, value) => time < value,
  after: ({ time }, value) => time > value,
};

/** The signs of the figure less its target that satisfy each comparison. */
const SIGNS: Readonly<Record<Comparison, readonly number[]>> = {
  '=': [0],
  '!=': [-1, 1],
  '<': [-1],
  '<=': [-1, 0],
  '>': [1],
  '>=': [0, 1],
};

export function passes(fact: Fact, filter: Filter): boolean {
  const fits = 'trait' in filter ? fact.traits.includes(filter.trait) : WITHIN[filter.bound](fact, filter.value);
  return fits !== filter.negated;
}

/** What a measure adds up, before its filters. */
export function factsMeasured(measure: Counting['measure'], facts: Facts): readonly Fact[] {
  const fills = (trait: string): Fact[] => facts.fills.filter(({ traits }) => traits.includes(trait));
  switch (measure) {
    case 'bought':
      return fills('buy');
    case 'sold':
      return fills('sell');
    case 'crossed':
      return fills('cross');
    case 'average':
      return facts.fills;
    case 'ordered':
      return facts.orders;
    default:
      return facts[measure];
  }
}

function count({ measure, filters }: Counting, facts: Facts): string | null {
  const some = factsMeasured(measure, facts).filter((fact) => filters.every((filter) => passes(fact, filter)));
  if (measure === 'average')
    return averagePrice(some.flatMap(({ quantity, price }) => (price ? [{ quantity, price }] : [])));
  if (measure === 'orders' || measure === 'rejected') return String(some.length);
  return String(sharesIn(some));
}

/** The price at which the shares shown on one side add up to a size. */
function priceFor({ orders }: OwnQuote, buying: boolean, size: number): number | undefined {
  const side = orders.filter((order) => order.buying === buying);
  let shown = 0;
  return side.sort((a, b) => (buying ? b.price - a.price : a.price - b.price)).find((o) => (shown += o.shown) >= size)
    ?.price;
}

function presence({ size, spread }: Quoting, { quotes }: Facts): string | null {
  let [presentMs, totalMs] = [0, 0];
  for (const [index, quote] of quotes.entries()) {
    const ms = (quotes[index + 1]?.time ?? quote.time) - quote.time;
    const [bid = -Infinity, ask = Infinity] = [priceFor(quote, true, size), priceFor(quote, false, size)];
    totalMs += ms;
    if (ask - bid <= spread) presentMs += ms;
  }
  return totalMs === 0 ? null : new Exact(presentMs).times(100).div(totalMs).toDP(2, Exact.ROUND_DOWN).toFixed();
}

/** Exact decimal text; null where there is nothing to measure, such as the average of no fills. */
export function figureOf(clause: Clause, facts: Facts): string | null {
  return clause.measure === 'presence' ? presence(clause, facts) : count(clause, facts);
}

export function holds(clause: Clause, facts: Facts): boolean {
  const figure = figureOf(clause, facts);
  return figure !== null && SIGNS[clause.comparison].includes(new Exact(figure).comparedTo(clause.target));
}
