import { Orientation, type SerializedDockview } from 'dockview-react';
import { STRIP, STRIP_HEIGHT_PX, type Area } from './presets.ts';

type GridNode = SerializedDockview['grid']['root'];

/** One component draws every panel, and finds the feature's by the panel's id. */
export const PANEL_COMPONENT = 'panel';

const STRIP_LIMITS = { minimumHeight: STRIP_HEIGHT_PX, maximumHeight: STRIP_HEIGHT_PX } as const;

function idsIn(area: Area): readonly string[] {
  return 'tabs' in area ? area.tabs : area.split.flatMap(idsIn);
}

/** Turns a preset into Dockview's stored form, leaving out the panels that do not exist. */
export function layoutOf(
  root: Area,
  exists: (id: string) => boolean,
  width: number,
  height: number,
): SerializedDockview {
  function nodeOf(area: Area, size: number, across: number): GridNode {
    if ('tabs' in area) {
      const views = area.tabs.filter(exists);
      const fixed = views[0] === STRIP && { hideHeader: true, locked: 'no-drop-target' as const };
      return { type: 'leaf', size, data: { id: `group-${views[0]}`, views, activeView: views[0], ...fixed } };
    }
    const parts = area.split.filter((part) => idsIn(part).some(exists));
    const shares = parts.reduce((sum, part) => sum + part.share, 0);
    const room = across - (parts.some((part) => part.share === 0) ? STRIP_HEIGHT_PX : 0);
    const sizeOf = (part: Area): number =>
      part.share === 0 ? STRIP_HEIGHT_PX : Math.round((room * part.share) / shares);
    return { type: 'branch', size, data: parts.map((part) => nodeOf(part, sizeOf(part), size)) };
  }

  const panels = idsIn(root)
    .filter(exists)
    .map((id) => [id, { id, contentComponent: PANEL_COMPONENT, ...(id === STRIP && STRIP_LIMITS) }] as const);
  return {
    grid: { root: nodeOf(root, height, width), width, height, orientation: Orientation.HORIZONTAL },
    panels: Object.fromEntries(panels),
  };
}
