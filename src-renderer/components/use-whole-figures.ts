import type { GridApi } from 'ag-grid-community';
import { useContext, useEffect, type RefObject } from 'react';
import { redrawIn } from './redraw.ts';
import { PanelWindow } from './windows.ts';

/** Measuring makes the browser lay the grid out, so it is done no more often than this. */
const CHECK_MS = 200;
const PADDING_PX = 14;
/** Longer text with no figure in it may end in an ellipsis. */
const WIDEST_WORDS_PX = 160;

/** The width that each column needs, where a cell does not fit. */
function neededWidths(grid: HTMLElement): Map<string, number> {
  const needed = new Map<string, number>();
  const text = grid.ownerDocument.createRange();
  for (const cell of grid.querySelectorAll('.ag-cell:not(.ag-cell-inline-editing)')) {
    if (cell.scrollWidth <= cell.clientWidth) continue;
    text.selectNodeContents(cell);
    const column = cell.getAttribute('col-id') ?? '';
    const width = Math.ceil(text.getBoundingClientRect().width) + PADDING_PX;
    if (width > WIDEST_WORDS_PX && !/\d/.test(cell.textContent)) continue;
    if (width > cell.getBoundingClientRect().width) needed.set(column, Math.max(needed.get(column) ?? 0, width));
  }
  return needed;
}

/** Widens any column that would cut a figure short, since "13,80" reads as another figure. The grid then scrolls. */
export function useWholeFigures(ref: RefObject<HTMLElement | null>, api: GridApi | null): void {
  const panelWindow = useContext(PanelWindow) as Window & typeof globalThis;
  useEffect(() => {
    const grid = ref.current;
    if (!grid || !api) return;
    let cancel: (() => void) | undefined;
    const widen = (): void => {
      cancel = undefined;
      const state = [...neededWidths(grid)].map(([colId, width]) => ({ colId, width, flex: null }));
      if (state.length > 0 && !api.isDestroyed()) api.applyColumnState({ state });
    };
    const soon = (): void => void (cancel ??= redrawIn(CHECK_MS, widen));
    const observer = new panelWindow.MutationObserver(soon);
    observer.observe(grid, { subtree: true, childList: true, characterData: true, attributeFilter: ['style'] });
    soon();
    return () => {
      observer.disconnect();
      cancel?.();
    };
  }, [ref, api, panelWindow]);
}
