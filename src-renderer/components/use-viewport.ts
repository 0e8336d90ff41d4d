import { useContext, useLayoutEffect, useState, type RefObject } from 'react';
import { PanelWindow } from './windows.ts';

export interface Viewport {
  readonly rowPx: number;
  /** The first row in sight, and how many whole rows fit. */
  readonly first: number;
  readonly fit: number;
}

/** Measures a scrolling list in rows of the theme's height, under a header of one row. */
export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const panelWindow = useContext(PanelWindow) as Window & typeof globalThis;
  const [viewport, setViewport] = useState<Viewport>({ rowPx: 20, first: 0, fit: 0 });

  useLayoutEffect(() => {
    const list = ref.current;
    if (!list) return;
    const measure = (): void => {
      if (list.clientHeight === 0) return;
      const rowPx = parseFloat(panelWindow.getComputedStyle(list).getPropertyValue('--row')) || 20;
      const first = Math.floor(list.scrollTop / rowPx);
      const fit = Math.max(1, Math.floor(list.clientHeight / rowPx) - 1);
      setViewport((old) =>
        old.rowPx === rowPx && old.first === first && old.fit === fit ? old : { rowPx, first, fit },
      );
    };
    const observer = new panelWindow.ResizeObserver(measure);
    observer.observe(list);
    list.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      list.removeEventListener('scroll', measure);
    };
  }, [ref, panelWindow]);

  return viewport;
}
