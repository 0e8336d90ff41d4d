import { newsTopic } from '../../../shared/protocol/news.ts';
import { crowdKind } from '../../agents/crowd/crowd.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  host.latest(newsTopic, () => {
    const { session } = host.days;
    const { id, kind, member } = session.day;
    const now = session.shown.instant.time;
    const published = kind === null ? [] : session.agent(crowdKind({ kind, memberBroker: member })).headlines;
    return { day: id, headlines: published.filter(({ time }) => time <= now) };
  });
};
