import type { ParentFigures } from '../parents/benchmarks.ts';
import { NO_PARAMS, topic } from './wire.ts';

export interface ParentsUpdate {
  /** Forget the earlier ones first: the first push, another day, or a rewind. */
  readonly reset: boolean;
  /** New and changed ones as they now stand, in order of entry. */
  readonly parents: readonly ParentFigures[];
}

/** The member's parent orders and brackets. Their children are in the blotter, each with its `parent`. */
export const parentsTopic = topic<ParentsUpdate>()('parents', NO_PARAMS);
