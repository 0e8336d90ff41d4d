import { TOP_SCORE, type Debrief, type Performance, type Period } from '../../../shared/exercises/debrief.ts';
import type { Exercise, Rival } from '../../../shared/exercises/exercise.ts';
import { MINUTE_MS, SECOND_MS } from '../../../shared/market/time.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import type { Remark } from '../../../shared/wording/lines-error.ts';
import type { Work } from '../../../shared/work.ts';
import { foulsIn, goalsIn } from './conduct.ts';
import { chargesOf, costsOf, performanceOf, sharesCharged, type Charge } from './costs.ts';
import { runPlays } from './rivals.ts';
import { Run } from './run.ts';

/** Dollars a share. On a day when the algorithm gains less than this on the naive trader, 100 points are worth this. */
const LEAST_EDGE = 0.001;
const MOST_PERIODS = 16;
const PERIOD_LENGTHS = [30 * SECOND_MS, ...[1, 2, 3, 5, 10].map((minutes) => minutes * MINUTE_MS)];

function scoreOf(trainee: Performance, naive: Performance, algorithm: Performance): number {
  const cost = ({ costs }: Performance): number => Number(costs.total);
  const edge = Math.max(cost(naive) - cost(algorithm), LEAST_EDGE * Math.max(1, algorithm.shares));
  return Math.max(0, Math.min(TOP_SCORE, Math.round(100 - (100 * (cost(trainee) - cost(algorithm))) / edge)));
}

function dearestIn(charges: readonly Charge[]): Period['dearest'] {
  const orders = new Map<string, { id: string; time: number; cost: number }>();
  for (const { id, time, dollars } of charges) {
    if (id === null) continue;
    const order = orders.get(id) ?? { id, time, cost: 0 };
    order.cost += Object.values(dollars).reduce((sum, each) => sum + each, 0);
    orders.set(id, order);
  }
  const [dearest] = [...orders.values()].sort((a, b) => b.cost - a.cost);
  return dearest ? { id: dearest.id, time: dearest.time } : null;
}

/** A commission is left out, since it would hide what the trading around it cost. */
function chargesWithin(charges: readonly Charge[], isIn: (charge: Charge) => boolean): Charge[] {
  return charges.filter(isIn).map((charge) => ({ ...charge, dollars: { ...charge.dollars, commission: 0 } }));
}

function periodsOf({ start, end }: Exercise, trainee: readonly Charge[], algorithm: readonly Charge[]): Period[] {
  const length = PERIOD_LENGTHS.find((each) => (end - start) / each <= MOST_PERIODS) ?? end - start;
  return Array.from({ length: Math.ceil((end - start) / length) }, (_, at) => {
    const [from, to] = [start + at * length, Math.min(end, start + (at + 1) * length)];
    const isIn = ({ time }: Charge): boolean => time >= from && (time < to || to === end);
    const own = chargesWithin(trainee, isIn);
    const rival = costsOf(chargesWithin(algorithm, isIn)).total;
    return { from, to, shares: sharesCharged(own), costs: costsOf(own), algorithm: rival, dearest: dearestIn(own) };
  });
}

/** What every attempt at one exercise on one seed is measured by: the day without the member, and the two rivals. */
export class Baselines {
  readonly idle: Run;
  readonly rivals: Readonly<Record<Rival, Run>>;

  private constructor(idle: Run, rivals: Record<Rival, Run>) {
    this.idle = idle;
    this.rivals = rivals;
  }

  static *of(exercise: Exercise, seed: number): Work<Baselines> {
    const { naive, algorithm } = exercise.plays;
    return new Baselines(yield* Run.of(exercise, seed), {
      naive: yield* runPlays(exercise, seed, naive),
      algorithm: yield* runPlays(exercise, seed, algorithm),
    });
  }

  debrief(run: Run): Debrief {
    const { exercise } = run;
    const measure = (each: Run): [Performance, Charge[]] => {
      const charges = chargesOf(each, this.idle.prices);
      return [performanceOf(each, charges), charges];
    };
    const [trainee, own] = measure(run);
    const [naive] = measure(this.rivals.naive);
    const [algorithm, rivals] = measure(this.rivals.algorithm);
    const [fouls, goals] = [foulsIn(run), goalsIn(run)];
    const missed = goals.find(({ met }) => !met)?.text;
    const broken = fouls[0]?.short ?? (missed && { en: `missed: ${missed.en}`, fr: `manqué : ${missed.fr}` });
    const score = broken ? 0 : scoreOf(trainee, naive, algorithm);
    const { passMark } = exercise;
    const low: Bilingual = { en: `below the pass mark of ${passMark}`, fr: `sous la note de passage de ${passMark}` };
    const failure = broken ?? (score < passMark ? low : null);
    return {
      ...{ score, failure, goals, passed: failure === null },
      fouls: fouls.map(({ text, rule }) => ({ text, rule })),
      performances: { trainee, naive, algorithm },
      periods: periodsOf(exercise, own, rivals),
    };
  }
}

interface Proof extends Pick<Debrief, 'performances'> {
  readonly seed: number;
  /** What makes it unfair on this seed: an algorithm that fails, or a naive trader who passes. */
  readonly flaws: readonly Remark[];
}

export function* proveExercise(exercise: Exercise): Work<Proof> {
  const seed = exercise.seed ?? 1;
  const baselines = yield* Baselines.of(exercise, seed);
  const { naive, algorithm } = baselines.rivals;
  const { failure, goals, performances } = baselines.debrief(algorithm);
  const measured = goals.find(({ met }) => !met)?.measured;
  const flaws = [
    failure && {
      en: `the algorithm fails (${failure.en}${measured ? `: ${measured.en}` : ''})`,
      fr: `l’algorithme échoue (${failure.fr}${measured ? ` : ${measured.fr}` : ''})`,
    },
    baselines.debrief(naive).passed && { en: 'the naive trader passes', fr: 'le négociateur naïf réussit' },
  ];
  return { seed, performances, flaws: flaws.flatMap((text) => (text ? [{ line: exercise.line, text }] : [])) };
}
