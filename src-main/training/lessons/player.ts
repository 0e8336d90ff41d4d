import { parseAction } from '../../../shared/language/actions.ts';
import { formatCommand } from '../../../shared/language/format.ts';
import { setupOf } from '../../../shared/language/scenario.ts';
import type { Grade, Lesson } from '../../../shared/lessons/lesson.ts';
import { isFromOutside } from '../../../shared/market/commands.ts';
import type { Time } from '../../../shared/market/time.ts';
import { LESSON_PRACTICE, type LessonState } from '../../../shared/protocol/lessons.ts';
import { scriptKind } from '../../agents/script.ts';
import type { Days, Practice } from '../../day/days.ts';
import type { Session } from '../../day/session.ts';
import { gradeOf } from './grade.ts';
import { commandsOf } from './play.ts';
import { preparedLines, stopsOf } from './script.ts';

/** What the learner has done, and how far the clock has run: enough to play the attempt again. */
export interface Moves {
  readonly time: Time;
  readonly lines: readonly { readonly time: Time; readonly line: string }[];
}

/** One attempt at a lesson, on the market that the panels show. */
export class LessonPlayer {
  /** Set once the model answer has been played. */
  watched = false;
  private readonly lesson: Lesson;
  private readonly stops: ReturnType<typeof stopsOf>;
  private readonly practice: Practice;
  private readonly onGrade: (grade: Grade) => void;
  private readonly onCommit: (player: LessonPlayer) => void;
  private grade: Grade | null = null;

  constructor(
    days: Days,
    lesson: Lesson,
    onGrade: (grade: Grade) => void,
    onCommit: (player: LessonPlayer) => void = () => undefined,
  ) {
    const { scenario } = lesson;
    const { start, member, makers } = scenario;
    this.lesson = lesson;
    this.stops = stopsOf(lesson);
    this.onGrade = onGrade;
    this.onCommit = onCommit;
    const { tasks, end } = this.stops;
    const lines = [...preparedLines(lesson), ...[...tasks, end].map((time) => ({ time }))];
    const agents = [
      scriptKind(
        LESSON_PRACTICE,
        lines.sort((a, b) => a.time - b.time),
      ),
    ];
    const earliest = tasks[0] ?? end;
    this.practice = days.startPractice({
      name: LESSON_PRACTICE,
      setup: setupOf(scenario),
      start,
      member,
      agents,
      earliest,
    });
    this.session.saveFact('makers', makers);
    this.session.advanceTo(earliest);
    this.attach();
  }

  get session(): Session {
    return this.practice.session;
  }

  get state(): LessonState {
    const { id, title, brief, hints, debrief, show, tasks, answers } = this.lesson;
    return {
      ...{ id, title, brief, hints, debrief, show },
      day: this.session.day.id,
      tasks: tasks.slice(0, this.turn).map(({ text }) => text),
      taskCount: tasks.length,
      answer: answers[0]?.turns ?? [],
      watched: this.watched,
      grade: this.grade,
    };
  }

  /** Of what is committed. The model answer is not the learner's, so it leaves no moves. */
  get moves(): Moves {
    if (this.watched) return { time: 0, lines: [] };
    const { store, day } = this.session;
    const lines = [...store.record.inputs(0)]
      .filter(isFromOutside)
      .map((input) => ({ time: input.time, line: formatCommand(input.command, { broker: day.member }) }));
    return { time: store.end.time, lines };
  }

  /** Takes up the session where it stands: at the start, and after going back. */
  attach(): void {
    this.grade = this.over ? gradeOf(this.lesson, this.session.record.inputs(0)) : null;
    this.session.setClock({ paused: true });
    this.session.listen({ acted: () => this.stopIfDue(), committed: () => this.onCommit(this) });
  }

  /** From this task, counted from 1. */
  moveOn(task: number): void {
    if (task !== this.turn || this.over) return;
    this.session.leaveRewind();
    this.session.advanceTo(this.stops.tasks[task] ?? this.stops.end);
  }

  /** On a fresh attempt. */
  replay({ time, lines }: Moves): void {
    const { session } = this;
    const symbols = session.day.setup.symbols.map(({ name }) => name);
    const advanceTo = (to: Time): void => {
      if (to > session.market.time) session.advanceTo(to);
    };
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
  }

  playAnswer(): void {
    const { lesson } = this;
    const turns = lesson.answers[0] ? commandsOf(lesson, lesson.answers[0]) : [];
    this.watched = true;
    for (const index of lesson.tasks.keys()) {
      for (const command of turns[index] ?? []) this.session.submit(command);
      this.moveOn(index + 1);
    }
  }

  /** How many tasks have been set. */
  private get turn(): number {
    return this.stops.tasks.filter((time) => time <= this.session.market.time).length;
  }

  private get over(): boolean {
    return this.session.market.time >= this.stops.end;
  }

  private stopIfDue(): void {
    const { session, stops } = this;
    if (![...stops.tasks, stops.end].includes(session.market.time)) return;
    session.setClock({ paused: true });
    if (!this.over || this.grade) return;
    this.grade = gradeOf(this.lesson, session.record.inputs(0));
    if (!this.watched) this.onGrade(this.grade);
  }
}
