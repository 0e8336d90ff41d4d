import { isWorking } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { figuresOf, type ParentFigures } from '../../../shared/parents/benchmarks.ts';
import type { Parent } from '../../../shared/parents/parent.ts';
import { dueBy } from './schedule.ts';

/** A parent's progress and benchmarks at a time, given its symbol's closing price if there is one yet. */
export function figuresAt(parent: Parent, now: Time, close: Price | null): ParentFigures {
  const { status, updated, wanted } = parent;
  const due = status === 'rejected' ? null : dueBy(parent, isWorking(status) ? now : updated);
  return figuresOf(parent, due === null ? null : Math.min(due, wanted), close);
}
