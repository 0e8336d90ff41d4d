import type { Feature } from '../../app/feature.ts';
import { Help, HelpButton } from './Help.tsx';
import { listenForTags } from './tags.ts';

export const feature: Feature = {
  headerItems: [{ order: 92, component: HelpButton }],
  overlays: [Help],
  start: listenForTags,
};
