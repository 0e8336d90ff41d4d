import type { ComponentType } from 'react';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { defineFlag } from './flag.ts';

export interface PanelSpec {
  /** Stored in layouts, so it never changes. */
  readonly id: string;
  readonly title: Bilingual;
  /** Drawn in a flex column that fills the panel, from when its tab is first shown. */
  readonly component: ComponentType;
  /** The panels that it joins as a tab when it is opened, the first choice first. */
  readonly beside?: readonly string[];
}

interface Placed {
  /** Lower comes first. */
  readonly order: number;
  readonly component: ComponentType;
}

/** What `features/NAME/feature.ts` exports as `feature`. */
export interface Feature {
  readonly panels?: readonly PanelSpec[];
  readonly headerItems?: readonly Placed[];
  /** `MenuItem`s of the main menu. They exist only while it is open, so their dialogs belong in `overlays`. */
  readonly menuItems?: readonly Placed[];
  /** Strips across the window, under the header. */
  readonly topBars?: readonly Placed[];
  readonly bottomBars?: readonly Placed[];
  /** Always mounted: dialogs, drop zones, listeners. */
  readonly overlays?: readonly ComponentType[];
  /** Runs once, when the day and the preferences have arrived and before anything is drawn. */
  readonly start?: () => void;
  /** Runs once, when the dock exists, so it may arrange panels. */
  readonly afterFirstDraw?: () => void;
}

/** `main.tsx` fills this, so that importing it does not import every feature. */
export const features: Feature[] = [];
export const featuresStarted = defineFlag('featuresStarted');

export function panelSpecs(): PanelSpec[] {
  return features.flatMap((feature) => feature.panels ?? []);
}

export function panelSpec(id: string): PanelSpec | undefined {
  return panelSpecs().find((spec) => spec.id === id);
}
