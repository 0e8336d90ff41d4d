import { setLimits } from '../../../shared/protocol/accounts.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  host.answer(setLimits, ({ limits }) => {
    host.days.setLimits(limits);
  });
};
