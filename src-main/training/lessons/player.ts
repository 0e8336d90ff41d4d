import { parseAction } from '../../../shared/language/actions.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import { setupOf } from '../../../shared/language/scenario.ts';
import type { Grade, Lesson } from '../../../shared/lessons/lesson.ts';
import type { Instant } from '../../../shared/market/day.ts';
import type { Time } from '../../../shared/market/time.ts';
import { LESSON_PRACTICE, type LessonState } from '../../../shared/protocol/lessons.ts';
import type { Script } from '../../day/clock.ts';
import type { Days } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import { Attempt } from './attempt.ts';
import { gradeOf } from './grade.ts';
import { commandsOf } from './play.ts';

/** What the learner has done, and how far the clock has run: enough to play the attempt again. */
export interface Moves {
  readonly time: Time;
  readonly lines: readonly { readonly time: Time; readonly line: string }[];
}

/** One attempt at a lesson, on the market that the panels show. */
export class LessonPlayer implements Script {
  readonly session: Session;
  private readonly attempt: Attempt;
  private readonly onGrade: (grade: Grade) => void;
  private grade: Grade | null = null;
  private watched = false;
  /** Set while moves that were already graded once are played again. */
  private replaying = false;

  constructor(days: Days, lesson: Lesson, onGrade: (grade: Grade) => void) {
    const { scenario } = lesson;
    const { start, member, makers } = scenario;
    const session = days.startPractice({ name: LESSON_PRACTICE, setup: setupOf(scenario), start, member });
    session.saveFact('makers', makers);
    this.session = session;
    this.onGrade = onGrade;
    this.attempt = new Attempt(lesson, session.market, (command) => void session.submit(command));
    session.listen({ events: (events) => this.attempt.hear(events) });
    session.script = this;
    session.advanceTo(this.attempt.nextStop);
  }

  get nextDue(): Time {
    return this.attempt.nextDue;
  }

  get state(): LessonState {
    const { lesson, turn } = this.attempt;
    const { id, title, brief, hints, debrief, show, tasks, answers } = lesson;
    return {
      ...{ id, title, brief, hints, debrief, show },
      day: this.session.day.id,
      tasks: tasks.slice(0, turn).map(({ text }) => text),
      taskCount: tasks.length,
      answer: answers[0]?.turns ?? [],
      watched: this.watched,
      grade: this.grade,
    };
  }

  run(): void {
    const { attempt, session } = this;
    if (!attempt.run()) return;
    session.setClock({ paused: true });
    if (!attempt.over) return;
    this.grade = gradeOf(attempt, session.record.inputs(0));
    if (!this.watched && !this.replaying) this.onGrade(this.grade);
  }

  /** From this task, counted from 1. */
  moveOn(task: number): void {
    if (task !== this.attempt.turn || this.attempt.over) return;
    this.session.leaveRewind();
    this.session.advanceTo(this.attempt.nextStop);
  }

  /** Of what is committed. The model answer is not the learner's, so it leaves no moves. */
  movesUntil({ time, position }: Instant): Moves {
    if (this.watched) return { time: 0, lines: [] };
    const { store, day } = this.session;
    const inputs = [...store.record.inputs(0)].slice(0, position).filter((input) => input.time <= time);
    const lines = this.attempt
      .learnersAmong(inputs)
      .map((input) => ({ time: input.time, line: formatCommand(input.command, { broker: day.member }) }));
    return { time, lines };
  }

  /** On a fresh attempt. */
  replay({ time, lines }: Moves): void {
    const { session } = this;
    const symbols = session.day.setup.symbols.map(({ name }) => name);
    const advanceTo = (to: Time): void => {
      if (to > session.market.time) session.advanceTo(to);
    };
    this.replaying = true;
    try {
      for (const move of lines) {
        advanceTo(move.time);
        const action = parseAction(move.line, {
          symbols,
          symbol: symbols[0] ?? '',
          broker: session.day.member,
          account: 'client',
          now: move.time,
          symbolOfOrder: (id) => session.ledger.symbolOfOrder(id),
          newId: () => 'REPLAYED',
        });
        if (action.type === 'command') session.submit(action.command);
      }
      advanceTo(time);
    } finally {
      this.replaying = false;
    }
  }

  playAnswer(): void {
    const { lesson } = this.attempt;
    const turns = lesson.answers[0] ? commandsOf(lesson, lesson.answers[0]) : [];
    this.watched = true;
    for (const index of lesson.tasks.keys()) {
      for (const command of turns[index] ?? []) this.session.submit(command);
      this.moveOn(index + 1);
    }
  }
}
