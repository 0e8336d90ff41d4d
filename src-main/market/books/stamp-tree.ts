import type { Part } from '../orders/order.ts';

/** The extremes of some orders. A search passes over them all if these rule them out. */
export interface Bounds {
  /** The keenest limit, with an offer's negated so that higher is keener on either side. */
  rank: number;
  mostShares: number;
  leastShares: number;
  largestMinimum: number;
  hasSelfTradeKey: boolean;
  firstSequence: number;
  lastStamp: number;
}

/** It must pass for any orders among which one passes. */
export type BoundsTest = (bounds: Readonly<Bounds>) => boolean;

/** A treap: in order of stamps, balanced by weights that look random. A node's bounds cover all that lies below it. */
export interface StampTree extends Bounds {
  readonly part: Part;
  readonly own: Readonly<Bounds>;
  readonly weight: number;
  earlier: StampTree | null;
  later: StampTree | null;
}

/** A part must be taken out of its tree and put in again when its stamp changes, or its shares where they are searched. */
export function boundsOf(part: Part, rank: number): Bounds {
  const { order, left, stamp } = part;
  return {
    rank,
    mostShares: left,
    leastShares: left,
    largestMinimum: order.instructions.maq ?? 0,
    hasSelfTradeKey: order.instructions.stm !== undefined,
    firstSequence: order.sequence,
    lastStamp: stamp,
  };
}

export function withPart(tree: StampTree | null, part: Part, own: Bounds): StampTree {
  const { rank, mostShares, leastShares, largestMinimum, hasSelfTradeKey, firstSequence, lastStamp } = own;
  return insert(tree, {
    rank,
    mostShares,
    leastShares,
    largestMinimum,
    hasSelfTradeKey,
    firstSequence,
    lastStamp,
    part,
    own,
    weight: weightOf(lastStamp),
    earlier: null,
    later: null,
  });
}

export function without(tree: StampTree | null, part: Part): StampTree | null {
  if (!tree) throw new Error(`order ${part.order.id} is not where its stamp says`);
  if (tree.part === part) return join(tree.earlier, tree.later);
  if (part.stamp < tree.own.lastStamp) tree.earlier = without(tree.earlier, part);
  else tree.later = without(tree.later, part);
  return measured(tree);
}

/** The earliest part that passes both tests. */
export function search(tree: StampTree | null, within: BoundsTest, wanted: (part: Part) => boolean): Part | null {
  if (!tree || !within(tree)) return null;
  return (
    search(tree.earlier, within, wanted) ??
    (within(tree.own) && wanted(tree.part) ? tree.part : search(tree.later, within, wanted))
  );
}

function weightOf(stamp: number): number {
  const mixed = Math.imul(stamp ^ (stamp >>> 16), 0x21f0aaad);
  return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 2;
}

function insert(tree: StampTree | null, node: StampTree): StampTree {
  if (!tree) return node;
  const goesEarlier = node.own.lastStamp < tree.own.lastStamp;
  const below = insert(goesEarlier ? tree.earlier : tree.later, node);
  const rises = below.weight > tree.weight;
  if (goesEarlier) tree.earlier = rises ? below.later : below;
  else tree.later = rises ? below.earlier : below;
  if (!rises) return widened(tree, node.own);
  if (goesEarlier) below.later = measured(tree);
  else below.earlier = measured(tree);
  return measured(below);
}

function join(earlier: StampTree | null, later: StampTree | null): StampTree | null {
  if (!earlier || !later) return earlier ?? later;
  if (earlier.weight > later.weight) {
    earlier.later = join(earlier.later, later);
    return measured(earlier);
  }
  later.earlier = join(earlier, later.earlier);
  return measured(later);
}

function measured(tree: StampTree): StampTree {
  const { own, earlier, later } = tree;
  tree.rank = own.rank;
  tree.mostShares = own.mostShares;
  tree.leastShares = own.leastShares;
  tree.largestMinimum = own.largestMinimum;
  tree.hasSelfTradeKey = own.hasSelfTradeKey;
  tree.firstSequence = own.firstSequence;
  tree.lastStamp = own.lastStamp;
  if (earlier) widened(tree, earlier);
  return later ? widened(tree, later) : tree;
}

function widened(tree: StampTree, by: Readonly<Bounds>): StampTree {
  tree.rank = Math.max(tree.rank, by.rank);
  tree.mostShares = Math.max(tree.mostShares, by.mostShares);
  tree.leastShares = Math.min(tree.leastShares, by.leastShares);
  tree.largestMinimum = Math.max(tree.largestMinimum, by.largestMinimum);
  tree.hasSelfTradeKey ||= by.hasSelfTradeKey;
  tree.firstSequence = Math.min(tree.firstSequence, by.firstSequence);
  tree.lastStamp = Math.max(tree.lastStamp, by.lastStamp);
  return tree;
}
