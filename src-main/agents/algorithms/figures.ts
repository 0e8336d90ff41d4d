import { isWorking } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { figuresOf, type ParentFigures } from '../../../shared/parents/benchmarks.ts';
import type { Parent } from '../../../shared/parents/parent.ts';
import type { Market } from '../../market/market.ts';
import { dueBy } from './schedule.ts';

/** What its schedule calls for, or did when it finished. */
export function dueOf(parent: Parent, now: Time): number | null {
  const { status, updated, wanted } = parent;
  const due = status === 'rejected' ? null : dueBy(parent, isWorking(status) ? now : updated);
  return due === null ? null : Math.min(due, wanted);
}

/** A parent's progress and benchmarks at a time, given its symbol's closing price if there is one yet. */
export function figuresAt(parent: Parent, now: Time, close: Price | null): ParentFigures {
  return figuresOf(parent, dueOf(parent, now), close);
}

export function figuresIn(market: Market, parent: Parent): ParentFigures {
  return figuresAt(parent, market.time, market.view(parent.request.symbol).level1().closingPrice);
}
