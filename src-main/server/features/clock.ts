import { jumpTo, rewindBranch, rewindLeave, rewindStep, rewindTo, setClock } from '../../../shared/protocol/clock.ts';
import { showSeek, showStep } from '../../views/rewind.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days } = host;
  host.answer(setClock, (setting) => {
    days.session.setClock(setting);
  });
  host.answer(jumpTo, async ({ time, afresh }) => ({ branched: await days.jumpTo(time, afresh) }));
  host.answer(rewindTo, (target) => showSeek(days.session, target));
  host.answer(rewindStep, (options) => showStep(days.session, options));
  host.answer(rewindLeave, () => {
    days.session.leaveRewind();
  });
  host.answer(rewindBranch, () => ({ id: days.branch(days.session.shown.instant).id }));
};
