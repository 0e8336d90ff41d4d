import { store } from '../../app/store.ts';
import { onEveryWindow } from '../../components/windows.ts';
import { ACTIONS } from './actions.ts';
import { actionOf, belongsToField, chordOf, type HotKey } from '../../services/hotkeys/bindings.ts';
import { selectBindings } from '../../services/hotkeys/state.ts';

const FIELD = 'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable=true]';
const REPEATABLE: readonly HotKey[] = ['nextSymbol', 'previousSymbol'];

/** The key that last ran an action. While it is held, it must not type into the field that it led to. */
let held: string | null = null;

function onKeyDown(event: KeyboardEvent): void {
  const target = event.target as Element;
  const chord = chordOf(event);
  const action = chord === null ? undefined : actionOf(selectBindings(store.getState()), chord);
  const holding = event.repeat && event.code === held;
  if (!holding) {
    held = null;
    if (chord === null || !action || event.isComposing || target.ownerDocument.querySelector('dialog[open]')) return;
    if (target.matches(FIELD) && belongsToField(event)) return;
  }
  event.preventDefault();
  event.stopPropagation();
  held = event.code;
  if (action && (!event.repeat || REPEATABLE.includes(action))) ACTIONS[action]();
}

/** Escape leaves a field, which brings the one-letter keys back. A field with its own use for Escape goes first. */
function onEscape(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (event.key !== 'Escape' || event.defaultPrevented || !target.matches(FIELD)) return;
  if (target.closest('dialog, [popover], .ag-root-wrapper')) return;
  target.blur();
  target.closest<HTMLElement>('[data-panel]')?.focus();
}

/** Whether another key has gone down since Alt did. */
let altCombined = false;

/** A window never hears of a key that the page took, so it would see Alt alone, and give the focus to its menu bar. */
function onAlt(event: KeyboardEvent): void {
  if (event.type === 'keyup') {
    if (event.key === 'Alt' && altCombined) event.preventDefault();
  } else if (!event.repeat) altCombined = event.altKey && event.key !== 'Alt';
}

export function listenForHotKeys(): void {
  onEveryWindow((each) => {
    each.addEventListener('keydown', onAlt, true);
    each.addEventListener('keyup', onAlt, true);
    each.addEventListener('keydown', onKeyDown, true);
    each.addEventListener('keydown', onEscape);
    return undefined;
  });
}
