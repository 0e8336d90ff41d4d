import { createContext } from 'react';

/** The window that a panel is in. Observers and frames belong to one window, so they are made again when it changes. */
export const PanelWindow = createContext<Window>(window);

type WindowSetup = (window: Window) => (() => void) | undefined;

const windows = new Set<Window>([window]);
const setups = new Map<WindowSetup, Map<Window, (() => void) | undefined>>();

/** Runs `setup` for the main window and every pop-out, present and future. It may return a clean-up function. */
export function onEveryWindow(setup: WindowSetup): () => void {
  const cleanUps = new Map([...windows].map((each) => [each, setup(each)]));
  setups.set(setup, cleanUps);
  return () => {
    setups.delete(setup);
    cleanUps.forEach((cleanUp) => cleanUp?.());
  };
}

export function addWindow(popout: Window): void {
  if (windows.has(popout)) return;
  windows.add(popout);
  for (const [setup, cleanUps] of setups) cleanUps.set(popout, setup(popout));
  popout.addEventListener('pagehide', () => {
    windows.delete(popout);
    for (const cleanUps of setups.values()) {
      cleanUps.get(popout)?.();
      cleanUps.delete(popout);
    }
  });
}

/** The content security policy admits only the styles that carry this. */
export const STYLE_NONCE = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;
