import { readScenario } from '../../../shared/language/scenario.ts';
import {
  scenarioTopic,
  startScenario,
  stepScenario,
  type ScenarioProgress,
} from '../../../shared/protocol/scenario.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { Turns } from '../../day/turns.ts';
import { ScenarioPlayer } from '../../scenario/player.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  let player: ScenarioPlayer | null = null;
  host.days.onChange(() => {
    if (!player?.onScreen) player = null;
  });

  const play = (playing: ScenarioPlayer, steps: number): Promise<ScenarioProgress> =>
    playing.step(steps).finally(() => host.touch());

  host.latest(scenarioTopic, () => player?.progress ?? null);

  const reading = new Turns({ en: 'another scenario was started', fr: 'un autre scénario a été lancé' });
  host.onStop(reading.giveUp);
  host.answer(startScenario, async ({ key, text, steps }) => {
    reading.giveUp();
    const scenario = await reading.finish(readScenario(text));
    player = new ScenarioPlayer(host.days, key, scenario);
    return play(player, steps);
  });

  host.answer(stepScenario, ({ steps }) => {
    if (!player) throw new InputError('no scenario is running', 'aucun scénario n’est en cours');
    return play(player, steps);
  });
};
