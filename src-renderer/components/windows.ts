import { createContext } from 'react';

/** The window that a panel is in. Observers and frames belong to one window, so they are made again when it changes. */
export const PanelWindow = createContext<Window>(window);

type Visitor = (window: Window) => (() => void) | undefined;

const windows = new Set<Window>([window]);
const visitors = new Map<Visitor, Map<Window, (() => void) | undefined>>();

/** Visits the main window and every pop-out, present and future. A visitor may return its clean-up. */
export function onEveryWindow(visitor: Visitor): () => void {
  const cleanUps = new Map([...windows].map((each) => [each, visitor(each)]));
  visitors.set(visitor, cleanUps);
  return () => {
    visitors.delete(visitor);
    cleanUps.forEach((cleanUp) => cleanUp?.());
  };
}

export function addWindow(popout: Window): void {
  if (windows.has(popout)) return;
  windows.add(popout);
  for (const [visitor, cleanUps] of visitors) cleanUps.set(popout, visitor(popout));
  popout.addEventListener('pagehide', () => {
    windows.delete(popout);
    for (const cleanUps of visitors.values()) {
      cleanUps.get(popout)?.();
      cleanUps.delete(popout);
    }
  });
}

/** The content security policy admits only the styles that carry this. */
export const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;
