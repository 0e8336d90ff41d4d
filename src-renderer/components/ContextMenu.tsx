import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import './layers.css';
import { MenuItem, moveFocus } from './Menu.tsx';

export interface MenuAction {
  readonly label: string;
  readonly tone?: 'buy' | 'sell';
  readonly disabled?: boolean;
  readonly run: () => void;
}

/** Actions in groups, with a line between two groups. */
export type MenuGroups = readonly (readonly MenuAction[])[];

interface Opened {
  readonly title: string;
  readonly groups: MenuGroups;
  readonly x: number;
  readonly y: number;
}

const MARGIN_PX = 4;

/** It is modal, so that the click that dismisses it cannot land on the ladder and send an order. */
function ContextMenu({ title, groups, x, y, onClose }: Opened & { readonly onClose: () => void }): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu) return;
    menu.showModal();
    // No action has the focus yet, or a stray Enter would trade.
    menu.focus();
    const { clientWidth, clientHeight } = menu.ownerDocument.documentElement;
    menu.style.left = `${Math.min(x, clientWidth - menu.offsetWidth - MARGIN_PX)}px`;
    menu.style.top = `${Math.min(y, clientHeight - menu.offsetHeight - MARGIN_PX)}px`;
  }, [x, y]);

  const close = (): void => ref.current?.close();
  return (
    <dialog
      ref={ref}
      className="popover context-menu"
      tabIndex={-1}
      aria-label={title}
      onClose={onClose}
      onClick={close}
      onKeyDown={moveFocus}
      onContextMenu={(event) => {
        event.preventDefault();
        close();
      }}
    >
      <span className="caption">{title}</span>
      {groups.map((actions, group) => (
        <div key={group}>
          {actions.map(({ label, tone, disabled, run }) => (
            <MenuItem
              key={label}
              disabled={disabled}
              onClick={() => {
                // The action may move the focus, which an open dialog would keep.
                close();
                run();
              }}
            >
              <span className={tone}>{label}</span>
            </MenuItem>
          ))}
        </div>
      ))}
    </dialog>
  );
}

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY' | 'preventDefault'>;
export type OpenMenu = (event: Pointer, title: string, groups: MenuGroups) => void;

/** A right-click menu: what to draw, and the function that opens it. Its actions are fixed when it opens. */
export function useContextMenu(): [ReactNode, OpenMenu] {
  const [opened, setOpened] = useState<Opened | null>(null);
  const open: OpenMenu = (event, title, groups) => {
    event.preventDefault();
    setOpened({ title, groups, x: event.clientX, y: event.clientY });
  };
  return [opened && <ContextMenu {...opened} onClose={() => setOpened(null)} />, open];
}
