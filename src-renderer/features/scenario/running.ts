import type { Scenario, Step } from '../../../shared/language/scenario.ts';
import {
  scenarioTopic,
  startScenario,
  stepScenario,
  type ScenarioProgress,
} from '../../../shared/protocol/scenario.ts';
import { ask } from '../../app/connection.ts';
import { selectDay } from '../../services/day/day.ts';
import { attempt } from '../../app/notices.ts';
import { chooseOrder, watchSymbol } from '../../services/day/selection.ts';
import { store, type RootState } from '../../app/store.ts';
import { selectTopic } from '../../app/topics.ts';
import { checkSentSize } from '../../services/files/sent-files.ts';
import { change, editor, readEditor, selectEditor } from '../../services/scenario/state.ts';

/** Of whichever scenario the terminal shows. */
export const selectShownProgress = selectTopic(scenarioTopic, {});

/** Of the text in the editor. */
export function selectProgress(state: RootState): ScenarioProgress | null {
  const progress = selectShownProgress(state);
  return progress && progress.key === selectEditor(state).runKey ? progress : null;
}

export type Move = 'start' | 'back' | 'step' | 'end' | { readonly line: number };

function stepsAfter(move: Move, { steps }: Scenario, done: number): number {
  if (typeof move === 'object') return steps.findLastIndex(({ line }) => line <= move.line) + 1;
  return { start: 0, back: Math.max(0, done - 1), step: Math.min(steps.length, done + 1), end: steps.length }[move];
}

/** Points the other panels at the last of these steps that concerns one of the member's orders. */
function followOrder({ steps, member }: Scenario, among: readonly Step[]): void {
  const commandOf = (step: Step): { id: string; symbol: string } | null =>
    step.type === 'command' && 'id' in step.command ? step.command : null;
  const own = new Set(
    steps.flatMap((step) =>
      step.type === 'command' &&
      'quantity' in step.command &&
      'broker' in step.command &&
      step.command.broker === member
        ? [step.command.id]
        : [],
    ),
  );
  const order = among.map(commandOf).findLast((command) => command && own.has(command.id));
  if (!order) return;
  watchSymbol(order.symbol);
  chooseOrder(order.id);
}

/** The screen paints the host's pushes a moment after its answer, and a change of day clears the chosen order. */
function painted({ key, stepsDone }: ScenarioProgress): Promise<void> {
  return new Promise((resolve) => {
    const before = selectShownProgress(store.getState());
    const check = (): void => {
      const state = store.getState();
      const shown = selectShownProgress(state);
      const arrived = shown?.key === key && shown.stepsDone >= stepsDone && shown.day === selectDay(state).id;
      if (!arrived && (shown === before || shown?.key === key)) return;
      stop();
      resolve();
    };
    const stop = store.subscribe(check);
    check();
  });
}

async function go(move: Move): Promise<void> {
  const scenario = readEditor();
  const { name, text, problems } = editor();
  if (!scenario) return change({ showLine: { line: problems[0]?.line ?? 1 } });
  const current = selectProgress(store.getState());
  const steps = stepsAfter(move, scenario, current?.stepsDone ?? 0);
  if (move === 'step' && steps === current?.stepsDone) return;
  const more = current ? steps - current.stepsDone : 0;
  if (more <= 0) checkSentSize(name, text.length);
  const progress = await (more > 0
    ? ask(stepScenario, { steps: more })
    : ask(startScenario, { key: crypto.randomUUID(), text, steps }));
  if (editor().text !== text) return;
  const line =
    (move === 'end' ? progress.failures[0]?.line : undefined) ?? progress.nextLine ?? scenario.steps.at(-1)?.line ?? 1;
  change({ runKey: progress.key, showLine: { line } });
  await painted(progress);
  followOrder(scenario, scenario.steps.slice(0, steps));
}

let queue = Promise.resolve();

/** Moves are made in turn, so that quick presses of Step each count. */
export function run(move: Move): void {
  const work = queue.then(() => {
    change({ busy: move === 'end' });
    return go(move).finally(() => change({ busy: false }));
  });
  attempt(work);
  queue = work.catch(() => undefined);
}

/** A click on a line that has run shows its order in the other panels. */
export function pointAt(line: number): void {
  const progress = selectProgress(store.getState());
  const scenario = progress && line < (progress.nextLine ?? Infinity) ? readEditor() : null;
  if (scenario)
    followOrder(
      scenario,
      scenario.steps.filter((step) => step.line === line),
    );
}
