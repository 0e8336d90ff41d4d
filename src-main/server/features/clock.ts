import { jumpTo, rewindBranch, rewindLeave, rewindStep, rewindTo, setClock } from '../../../shared/protocol/clock.ts';
import { showSeek, showStep } from '../../views/rewind.ts';
import type { Feature, Restart } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days, restarts } = host;
  const restartOf = (): Restart | undefined => restarts.get(days.state.aside ?? '');
  host.answer(setClock, (setting) => {
    days.session.setClock(setting);
  });
  host.answer(jumpTo, async ({ time }) => {
    const restart = time < days.session.market.time && restartOf();
    if (!restart) return { branched: await days.jumpTo(time) };
    await restart({ time, position: Infinity });
    return { branched: false };
  });
  host.answer(rewindTo, (target) => showSeek(days.session, target));
  host.answer(rewindStep, (options) => showStep(days.session, options));
  host.answer(rewindLeave, () => {
    days.session.leaveRewind();
  });
  host.answer(rewindBranch, async () => {
    const { instant } = days.session.shown;
    const restart = restartOf();
    if (!restart) return { id: days.branch(instant).id };
    days.session.setClock({ paused: true });
    await restart(instant);
    return { id: days.session.day.id };
  });
};
