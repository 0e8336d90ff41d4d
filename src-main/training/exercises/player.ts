import { randomUUID } from 'node:crypto';
import type { Debrief, Foresight } from '../../../shared/exercises/debrief.ts';
import type { Exercise, RivalPlay } from '../../../shared/exercises/exercise.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { Instant } from '../../../shared/market/day.ts';
import { formatShortTime, SECOND_MS } from '../../../shared/market/time.ts';
import type { ExerciseState } from '../../../shared/protocol/exercises.ts';
import type { Days, Practice } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import { Yardstick } from './assess.ts';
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

/** One attempt at an exercise, on the market that the panels show. */
export class ExercisePlayer {
  private readonly exercise: Exercise;
  private readonly yardstick: Yardstick;
  private readonly practice: Practice;
  private readonly keep: (attempt: KeptAttempt) => void;
  private attempt: KeptAttempt;
  /** Each with the count of inputs before it. */
  private moves: (Move & { readonly position: number })[] = [];
  private attached: Session;
  private progress: Progress;
  private debrief: Debrief | null = null;

  /** A kept attempt is played again up to where it stands. */
  constructor(days: Days, exercise: Exercise, attempt: KeptAttempt, keep: (attempt: KeptAttempt) => void) {
    this.exercise = exercise;
    this.attempt = attempt;
    this.keep = keep;
    this.yardstick = new Yardstick(exercise, attempt.seed);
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
    const { session, exercise, attempt } = this;
    if (session === this.attached) return;
    const seen = attempt.moves.length > 0 || this.attached.market.time > exercise.start;
    const { time, position } = session.store.end;
    this.attached = session;
    this.progress = new Progress(exercise, session);
    session.listen({ submitted: (command, at) => this.note(command, at) });
    if (time < exercise.end) {
      this.debrief = null;
      this.moves = this.moves.filter((move) => move.position < position);
      if (attempt.result) this.attempt = newAttempt(exercise, attempt.seed, 'went-back');
      else if (seen) this.attempt = { ...attempt, foresight: 'went-back' };
      if (seen) this.save();
    }
    this.follow();
  }

  /** Before the screen shows something else. */
  leave(): void {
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
    if (this.debrief) return;
    if (time >= exercise.end) {
      // It is scored by replaying it, as a trainer will.
      const run = Run.ofMoves(exercise, attempt.seed, moves);
      this.debrief = this.yardstick.debrief(run);
      if (!attempt.result) this.save(resultOf(run, this.debrief));
    } else if (moves.length !== attempt.moves.length || time - attempt.reached >= KEEP_EVERY_MS) this.save();
  }

  private save(result: KeptAttempt['result'] = null): void {
    const reached = Math.min(this.attached.market.time, this.exercise.end);
    this.attempt = { ...this.attempt, result, reached, moves: this.moves.map(({ time, line }) => ({ time, line })) };
    this.keep(this.attempt);
  }
}
