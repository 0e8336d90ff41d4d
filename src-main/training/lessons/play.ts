import { parseAction, unusedId } from '../../../shared/language/actions.ts';
import type { FailedExpectation } from '../../../shared/language/expectations.ts';
import { setupOf } from '../../../shared/language/scenario.ts';
import type { Lesson, Play } from '../../../shared/lessons/lesson.ts';
import type { Command, Input } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { LESSON_PRACTICE } from '../../../shared/protocol/lessons.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { readEach } from '../../../shared/wording/lines-error.ts';
import { Algorithms, ALGORITHMS_AGENT } from '../../agents/algorithms/algorithms.ts';
import { Script } from '../../agents/script.ts';
import { Sequencer } from '../../agents/sequencer.ts';
import { Market } from '../../market/market.ts';
import { ScenarioRun } from '../../scenario/run.ts';
import { preparedLines } from './script.ts';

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
      newId: () => unusedId(orders.size, (id) => orders.has(id)),
    });
    if (action.type === 'clock')
      throw new InputError(
        'an answer cannot move the clock: write "next" to go on to the next task',
        'une réponse ne peut pas déplacer l’horloge : écrivez « next » pour passer à la tâche suivante',
      );
    const { command } = action;
    if (command.type === 'order' || command.type === 'cross' || command.type === 'parent')
      orders.set(command.id, command.symbol);
    return command;
  };
  return readEach([play], ({ turns }) => turns.map((lines) => lines.map(read))).flat();
}

/** Takes a lesson from start to end on a market of its own, and checks its `expect` lines on the way. */
export function playOut(lesson: Lesson, play: Play): { inputs: Input[]; failures: readonly FailedExpectation[] } {
  const turns = commandsOf(lesson, play);
  const market = new Market(setupOf(lesson.scenario));
  market.advanceTo(lesson.scenario.start);
  const script = new Script(market, preparedLines(lesson));
  const inputs: Input[] = [];
  const hear = (events: readonly MarketEvent[]): void => {
    if (events.length === 0) return;
    script.hear(events);
    run.hear(events);
  };
  const sequencer = new Sequencer(market, [[ALGORITHMS_AGENT, new Algorithms(market)]], {
    input: (command, sender) => inputs.push({ time: market.time, command, sender }),
    events: hear,
  });
  const submit = (command: Command, sender: string): void => void sequencer.submit(command, sender);
  const run = new ScenarioRun(lesson.scenario, undefined, {
    market,
    submit: () => script.sendNext((command) => submit(command, LESSON_PRACTICE)),
    advanceTo: (time) => void sequencer.runTo(time),
  });
  for (const [index, { line }] of lesson.tasks.entries()) {
    while (run.next && (run.next.line < line || run.next.type !== 'clock')) run.step();
    readEach([play], () => turns[index]?.forEach((command) => submit(command, 'screen')));
  }
  return { inputs, failures: run.finish().failures };
}
