import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { onEveryWindow } from './windows.ts';

let active: Window = window;

export function followActiveWindow(): void {
  onEveryWindow((each) => {
    const note = (): void => void (active = each);
    for (const event of ['pointerdown', 'keydown']) each.addEventListener(event, note, true);
    return () => void (active = active === each ? window : active);
  });
}

/** Draws a dialog where the user is working, which may be a popped-out window on another monitor. */
export function InActiveWindow({ children }: { readonly children: ReactNode }): ReactNode {
  const [body] = useState(() => active.document.body);
  return createPortal(children, body);
}
