import { demoTopic, startDemo, steerDemo } from '../../../shared/protocol/demo.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { TourPlayer } from '../../training/demo/player.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days } = host;
  let player: TourPlayer | null = null;
  days.onChange(() => {
    if (player?.session === days.session) player.attach();
    else player = null;
  });

  host.latest(demoTopic, () => player?.state ?? null);

  host.answer(startDemo, async ({ paused = false }) => {
    player = new TourPlayer(days);
    await player.start(paused);
  });

  host.answer(steerDemo, async ({ move }) => {
    if (!player) throw new InputError('the demo is not running', 'la démo n’est pas en cours');
    await player.steer(move);
  });
};
