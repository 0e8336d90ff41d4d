import { parentsTopic } from '../../../shared/protocol/parents.ts';
import { parentsFeed } from '../../views/parents-feed.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  host.stream(parentsTopic, parentsFeed);
};
