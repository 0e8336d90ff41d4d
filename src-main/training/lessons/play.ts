import { parseAction } from '../../../shared/language/actions.ts';
import { setupOf } from '../../../shared/language/scenario.ts';
import type { Lesson, Play } from '../../../shared/lessons/lesson.ts';
import type { Command, Input } from '../../../shared/market/commands.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readEach } from '../../../shared/wording/lines-error.ts';
import { Market } from '../../market/market.ts';
import { Attempt } from './attempt.ts';

/** An answer's commands for each task. Orders are numbered O1, O2 and so on, as in the terminal. */
export function commandsOf({ scenario }: Lesson, play: Play): Command[][] {
  const symbols = scenario.symbols.map(({ name }) => name);
  const orders = new Map<string, string>();
  const read = (text: string): Command => {
    const action = parseAction(text, {
      symbols,
      symbol: symbols[0] ?? '',
      broker: scenario.member,
      account: 'client',
      now: scenario.start,
      symbolOfOrder: (id) => orders.get(id) ?? null,
      newId: () => `O${orders.size + 1}`,
    });
    if (action.type === 'clock')
      throw new InputError(
        'an answer cannot move the clock: write "next" to go on to the next task',
        'une réponse ne peut pas déplacer l’horloge : écrivez « next » pour passer à la tâche suivante',
      );
    const { command } = action;
    if (command.type === 'order' || command.type === 'cross') orders.set(command.id, command.symbol);
    return command;
  };
  return readEach([play], ({ turns }) => turns.map((lines) => lines.map(read))).flat();
}

/** Takes a lesson from start to end on a market of its own. */
export function playOut(lesson: Lesson, play: Play): { attempt: Attempt; inputs: readonly Input[] } {
  const turns = commandsOf(lesson, play);
  const market = new Market(setupOf(lesson.scenario));
  market.advanceTo(lesson.scenario.start);
  const inputs: Input[] = [];
  const submit = (command: Command): void => {
    inputs.push({ time: market.time, command });
    attempt.hear(market.submit(command));
  };
  const attempt = new Attempt(lesson, market, submit);
  for (;;) {
    const waits = attempt.run();
    if (attempt.over) return { attempt, inputs };
    if (waits) readEach([play], () => turns[attempt.turn - 1]?.forEach(submit));
    attempt.hear(market.advanceTo(Math.min(market.nextDue, attempt.nextDue)));
  }
}
