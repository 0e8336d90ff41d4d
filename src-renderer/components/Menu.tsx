import { useId, useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { Button, type ButtonProps } from './Button.tsx';
import { Icon } from './Icon.tsx';
import './layers.css';

interface MenuProps extends Omit<ButtonProps, 'children'> {
  /** What the button shows, besides its icon. */
  readonly face?: ReactNode;
  readonly children: ReactNode;
}

const MARGIN_PX = 4;

export function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  if (by === 0) return;
  event.preventDefault();
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled, input:enabled')];
  items.at((items.indexOf(event.target as HTMLElement) + by) % items.length)?.focus();
}

/** A button that opens a popover, which is drawn only while it is open. */
export function Menu({ face, children, ...button }: MenuProps): ReactNode {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  function place(content: HTMLElement | null): void {
    const popover = content?.parentElement;
    const anchor = opener.current?.getBoundingClientRect();
    if (!popover || !anchor) return;
    const { clientWidth, clientHeight } = popover.ownerDocument.documentElement;
    const below = anchor.bottom + MARGIN_PX;
    const top = below + popover.offsetHeight > clientHeight ? anchor.top - MARGIN_PX - popover.offsetHeight : below;
    popover.style.top = `${Math.max(MARGIN_PX, top)}px`;
    popover.style.left = `${Math.min(anchor.left, clientWidth - popover.offsetWidth - MARGIN_PX)}px`;
    if (!popover.matches(':focus-within')) popover.querySelector<HTMLElement>('button:enabled')?.focus();
  }

  return (
    <>
      <Button ref={opener} variant="quiet" popoverTarget={id} aria-expanded={open} {...button}>
        {face === undefined ? undefined : (
          <>
            {face}
            <Icon name="down" />
          </>
        )}
      </Button>
      <div
        id={id}
        popover="auto"
        className="popover"
        style={{ visibility: open ? undefined : 'hidden' }}
        onToggle={(event) => setOpen(event.newState === 'open')}
        onKeyDown={moveFocus}
      >
        {open && children}
        {open && <span ref={place} />}
      </div>
    </>
  );
}

interface MenuItemProps extends ComponentProps<'button'> {
  readonly note?: string;
  /** Given for items that show a state. */
  readonly checked?: boolean;
}

export function MenuItem({ note, checked, onClick, children, ...button }: MenuItemProps): ReactNode {
  return (
    <button
      type="button"
      className="menu-item"
      aria-pressed={checked}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onClick?.(event);
      }}
      {...button}
    >
      {checked !== undefined && (checked ? <Icon name="check" /> : <span className="icon" />)}
      {children}
      {note && <span className="muted">{note}</span>}
    </button>
  );
}
