import type { DockviewApi, SerializedDockview } from 'dockview-react';
import { z } from 'zod';
import { currentLanguage } from '../../locales/strings.ts';
import { panelSpec } from '../feature.ts';
import { definePreference } from '../preferences.ts';
import { addWindow } from '../../components/windows.ts';
import { layoutOf, PANEL_COMPONENT } from './layout.ts';
import { areasOf, PRESETS, type Area, type Preset } from './presets.ts';

const WIDE_FROM_PX = 1_700;
const SAVE_AFTER_MS = 200;
/** Quitting may close the pop-outs first, so one counts as docked only if the main window outlives it by this long. */
const DOCKED_AFTER_MS = 1_000;

// Dockview validates a layout itself when it loads it.
const dockviewForm = z.custom<SerializedDockview>((value) => typeof value === 'object' && value !== null);
const savedLayout = definePreference('layout', z.object({ format: z.literal(1), dock: dockviewForm }).nullable(), null);

/** The preset that the layout started from. */
export const layoutPreset = definePreference('layout.preset', z.enum(PRESETS), 'trader');

let dock: DockviewApi | null = null;

/** The user's own layout, while a temporary one is shown. */
let userLayout: SerializedDockview | null = null;

function show(areas: (wide: boolean) => Area): void {
  const exists = (id: string): boolean => panelSpec(id) !== undefined;
  dock?.fromJSON(layoutOf(areas(window.innerWidth >= WIDE_FROM_PX), exists, dock.width, dock.height));
  translateTitles();
}

export function applyPreset(preset: Preset): void {
  userLayout = null;
  show((wide) => areasOf(preset, wide));
  if (preset !== layoutPreset.get()) layoutPreset.set(preset);
}

export function translateTitles(): void {
  for (const panel of dock?.panels ?? []) panel.api.setTitle(panelSpec(panel.id)?.title[currentLanguage()] ?? panel.id);
}

/** Brings a panel to the front of its tabs, opening it if need be. With `focus`, the keyboard goes to it too. */
export function revealPanel(id: string, { focus = false } = {}): void {
  const spec = panelSpec(id);
  if (!dock || !spec) return;
  const open = dock.getPanel(id);
  if (dock.hasMaximizedGroup() && !open?.api.isMaximized()) dock.exitMaximizedGroup();
  if (!open) {
    const neighbour = [...(spec.beside ?? []), 'orders'].find((each) => dock?.getPanel(each));
    const position = neighbour ? { referencePanel: neighbour } : { direction: 'right' as const };
    dock.addPanel({ id, component: PANEL_COMPONENT, title: spec.title[currentLanguage()], position });
  } else if (!open.api.isVisible) open.api.setActive();
  if (focus) requestAnimationFrame(() => panelElement(id)?.focus());
}

/** The returned function restores it. */
export function maximizePanel(id: string): () => void {
  dock?.getPanel(id)?.api.maximize();
  return () => {
    if (dock?.getPanel(id)?.api.isMaximized()) dock.exitMaximizedGroup();
  };
}

/** Makes a panel taller at its neighbour's cost. The returned function gives the room back, unless the user has resized it. */
export function growPanel(id: string, pixels: number): () => void {
  const group = dock?.getPanel(id)?.group;
  if (pixels <= 0 || group?.api.location.type !== 'grid' || group.api.isMaximized()) return () => undefined;
  const resize = (height: number): void => {
    group.api.setSize({ height });
    // Dockview takes the gap between groups out of the height that it is given.
    group.api.setSize({ height: 2 * height - group.height });
  };
  const before = group.height;
  resize(before + pixels);
  const grown = group.height;
  return () => {
    if (dock?.getPanel(id)?.group === group && group.height === grown) resize(before);
  };
}

export function closePanel(id: string): void {
  dock?.getPanel(id)?.api.close();
}

export function isPanelOpen(id: string): boolean {
  return dock?.getPanel(id) !== undefined;
}

/** Null unless the panel is in front, in whichever window. */
export function panelElement(id: string): HTMLElement | null {
  return dock?.getPanel(id)?.group.element.querySelector(`[data-panel="${id}"]`) ?? null;
}

/** Shows a layout that is never saved, such as a lesson's. The returned function restores the user's own. */
export function showTemporaryLayout(areas: (wide: boolean) => Area): () => void {
  const own = (userLayout ??= dock?.toJSON() ?? null);
  show(areas);
  return () => {
    if (own === null || userLayout !== own) return;
    userLayout = null;
    restore(own);
  };
}

function restore(layout: SerializedDockview | undefined): void {
  if (!dock || !layout) return applyPreset(layoutPreset.get());
  try {
    dock.fromJSON(structuredClone(layout));
    for (const panel of dock.panels) if (!panelSpec(panel.id)) panel.api.close();
    translateTitles();
  } catch {
    // A layout that cannot be read is replaced by the preset, without a warning.
    applyPreset(layoutPreset.get());
  }
}

export function startDock(api: DockviewApi): void {
  dock = api;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    clearTimeout(timer);
    timer = undefined;
    savedLayout.set({ format: 1, dock: structuredClone(userLayout ?? api.toJSON()) });
  };
  let dockedAt = 0;
  const saveSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(save, Math.max(SAVE_AFTER_MS, dockedAt - performance.now()));
  };
  api.onDidAddPopoutGroup((popout) => addWindow(popout.window));
  api.onDidRemovePopoutGroup(() => {
    dockedAt = performance.now() + DOCKED_AFTER_MS;
    saveSoon();
  });
  api.onDidLayoutChange(saveSoon);
  // Not `pagehide`: by then Dockview has closed the pop-outs, and the layout would be saved without them.
  window.addEventListener('beforeunload', () => {
    if (timer !== undefined && performance.now() >= dockedAt) save();
  });
  restore(savedLayout.get()?.dock);
}
