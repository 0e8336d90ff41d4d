import { randomUUID } from 'node:crypto';
import type { Debrief, Foresight } from '../../../shared/exercises/debrief.ts';
import type { Exercise, RivalPlay } from '../../../shared/exercises/exercise.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { Instant } from '../../../shared/market/day.ts';
import { formatShortTime, SECOND_MS } from '../../../shared/market/time.ts';
import type { ExerciseState } from '../../../shared/protocol/exercises.ts';
import { finish, type Work } from '../../../shared/work.ts';
import type { Days, Practice } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import type { Baselines } from './assess.ts';
import { resultOf, type KeptAttempt } from './attempt.ts';
import { planOf } from './market.ts';
import { Progress } from './progress.ts';
import { commandOf, Run, type Move } from './run.ts';

/** The most of the market's time that a crash can take back, and so let a trainee see twice. */
const KEEP_EVERY_MS = 5 * SECOND_MS;

export function newAttempt({ id, text, start }: Exercise, seed: number, foresight: Foresight | null): KeptAttempt {
  const identity = { id: randomUUID(), started: new Date().toISOString() };
  return {
    ...identity,
    format: 1,
    trainee: '',
    exercise: id,
    seed,
    foresight,
    result: null,
    reached: start,
    moves: [],
    text,
  };
}

function linesOf(plays: readonly RivalPlay[]): string[] {
  return plays.map(({ time, account, text }) => `${formatShortTime(time)} ${account.name}: ${text}`);
}

export interface PlayerHost {
  keep(attempt: KeptAttempt): void;
  /** Runs the scoring of an attempt that has reached its end, while the host goes on answering. */
  runInTurns(work: Work<void>): void;
}

/** One attempt at an exercise, on the market that the panels show. */
export class ExercisePlayer {
  private readonly exercise: Exercise;
  private readonly baselines: Baselines;
  private readonly practice: Practice;
  private readonly host: PlayerHost;
  private attempt: KeptAttempt;
  /** Each with the count of inputs before it. */
  private moves: (Move & { readonly position: number })[] = [];
  private attached: Session;
  private progress: Progress;
  private debrief: Debrief | null = null;
  /** Set from the attempt's end. */
  private scoring: Work<void> | null = null;

  /** A kept attempt is played again up to where it stands. */
  constructor(days: Days, baselines: Baselines, attempt: KeptAttempt, host: PlayerHost) {
    const { exercise } = baselines.idle;
    this.exercise = exercise;
    this.attempt = attempt;
    this.host = host;
    this.baselines = baselines;
    this.practice = days.startPractice(planOf(exercise, attempt.seed));
    const session = (this.attached = this.session);
    this.progress = new Progress(exercise, session);
    session.saveFact('makers', exercise.scenario.makers);
    session.setClock({ speed: exercise.speed });
    session.listen({ submitted: (command, at) => this.note(command, at) });
    for (const { time, line } of attempt.moves) {
      session.advanceTo(time);
      session.submit(commandOf(exercise, session, line));
    }
    session.advanceTo(attempt.reached);
    this.follow();
  }

  get session(): Session {
    return this.practice.session;
  }

  get state(): ExerciseState {
    const { id, title, brief, hints, show, start, end, passMark, houseMayKeep, limits, goals, plays } = this.exercise;
    const { shown } = this.progress;
    const { attempt, debrief } = this;
    return {
      ...{ id, title, brief, hints, show, start, end, passMark, houseMayKeep, limits, ...shown },
      attempt: attempt.id,
      day: this.session.day.id,
      seed: attempt.seed,
      foresight: attempt.foresight,
      goals: goals.map(({ text }) => text),
      ending: debrief && {
        debrief,
        advice: this.exercise.debrief,
        plays: { naive: linesOf(plays.naive), algorithm: linesOf(plays.algorithm) },
      },
    };
  }

  /** After going back in time. A finished attempt stays as it was, and what follows is only practice. */
  wentBack(): void {
    if (this.session === this.attached) return;
    if (this.scoring) finish(this.scoring);
    const { session, exercise, attempt } = this;
    const seen = attempt.moves.length > 0 || this.attached.market.time > exercise.start;
    const { time, position } = session.store.end;
    this.attached = session;
    this.progress = new Progress(exercise, session);
    session.listen({ submitted: (command, at) => this.note(command, at) });
    if (time < exercise.end) {
      this.debrief = this.scoring = null;
      this.moves = this.moves.filter((move) => move.position < position);
      if (attempt.result) this.attempt = newAttempt(exercise, attempt.seed, 'went-back');
      else if (seen) this.attempt = { ...attempt, foresight: 'went-back' };
      if (seen) this.save();
    }
    this.follow();
  }

  /** Before the screen shows something else. */
  leave(): void {
    if (this.scoring) finish(this.scoring);
    if (!this.attempt.result && this.attached.market.time > this.attempt.reached) this.save();
  }

  private note(command: Command, { time, position }: Instant): void {
    const { end, symbol, scenario } = this.exercise;
    if (time < end)
      this.moves.push({
        time,
        position,
        line: formatCommand(command, { symbol: symbol.name, broker: scenario.member }),
      });
  }

  private follow(): void {
    const { session, exercise } = this;
    session.setClock({ paused: true });
    session.listen({
      acted: () => session.market.time === exercise.end && session.setClock({ paused: true }),
      committed: () => this.review(),
    });
    this.review();
  }

  private review(): void {
    const { attempt, exercise, moves } = this;
    const { time } = this.attached.market;
    if (this.scoring) return;
    const ended = time >= exercise.end;
    const due = ended || moves.length !== attempt.moves.length || time - attempt.reached >= KEEP_EVERY_MS;
    if (due && !attempt.result) this.save();
    if (ended) this.host.runInTurns((this.scoring = this.score()));
  }

  /** By replaying the attempt, as a trainer will. */
  private *score(): Work<void> {
    const run = yield* Run.ofMoves(this.exercise, this.attempt.seed, this.moves);
    this.debrief = this.baselines.debrief(run);
    if (!this.attempt.result) this.save(resultOf(run, this.debrief));
  }

  private save(result: KeptAttempt['result'] = null): void {
    const reached = Math.min(this.attached.market.time, this.exercise.end);
    this.attempt = { ...this.attempt, result, reached, moves: this.moves.map(({ time, line }) => ({ time, line })) };
    this.host.keep(this.attempt);
  }
}
