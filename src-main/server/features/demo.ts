import { demoTopic, showChapter, startDemo, steerDemo, type LargeOrder } from '../../../shared/protocol/demo.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { finishInTurns } from '../../day/turns.ts';
import { compareLargeOrder } from '../../training/demo/large-order.ts';
import { TourPlayer } from '../../training/demo/player.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days } = host;
  let player: TourPlayer | null = null;
  let largeOrder: Promise<LargeOrder> | undefined;
  const running = (): TourPlayer => {
    if (!player) throw new InputError('the demo is not running', 'la démo n’est pas en cours');
    return player;
  };
  days.onChange(() => {
    if (player?.session === days.session) player.attach();
    else player = null;
  });

  host.latest(demoTopic, () => player?.state ?? null);

  host.answer(startDemo, async ({ paused = false }) => {
    const started = (player = new TourPlayer(days));
    await started.start(paused);
    // It is the same every time, and is ready long before the summary.
    started.largeOrder = await (largeOrder ??= finishInTurns(compareLargeOrder()));
    host.touch();
  });

  host.answer(steerDemo, ({ move }) => running().steer(move));
  host.answer(showChapter, ({ step }) => running().goTo(step));
};
