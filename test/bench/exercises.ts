import { BUILT_IN, costOf, trial } from '../exercises/methods.ts';

const SEEDS = 10;
const LEAST_WINS = 8;

/** For each built-in exercise, how a good method by hand and the algorithm fare against the naive trader. */
export function measureExercises(report) {
  for (const exercise of BUILT_IN) {
    const trials = Array.from({ length: SEEDS }, (_, at) => trial(exercise, at + 1));
    const count = (holds) => trials.filter(holds).length;
    const wins = (name) => count((each) => costOf(each[name]) < costOf(each.naive));
    const passes = (name) => count((each) => each[name].passed);
    const cost = (name) => `$${Math.round(trials.reduce((sum, each) => sum + costOf(each[name]), 0) / SEEDS)}`;
    const told = (name) => `${cost(name)}, wins ${wins(name)}, passes ${passes(name)}`;
    report(
      `The exercise ${exercise.id}, on ${SEEDS} seeds`,
      `by hand ${told('hand')} (scores ${trials.map(({ hand }) => hand.score).join(' ')}); the algorithm ${told('algorithm')}`,
      `the naive trader ${cost('naive')}, passes ${passes('naive')}; doing nothing passes ${passes('idle')}`,
      `${LEAST_WINS} wins each, and no pass for doing nothing`,
      wins('hand') >= LEAST_WINS && wins('algorithm') >= LEAST_WINS && passes('idle') === 0,
    );
  }
}
