import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { usePreference } from '../../app/preferences.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { Dialog } from '../../components/Dialog.tsx';
import { Select } from '../../components/fields.tsx';
import { MenuItem } from '../../components/Menu.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { InActiveWindow } from '../../components/active-window.tsx';
import {
  actionOf,
  chordOf,
  DEFAULT_BINDINGS,
  HOT_KEY_GROUPS,
  isReserved,
  rebind,
  type HotKey,
  type HotKeyGroup,
} from '../../services/hotkeys/bindings.ts';
import './hotkeys.css';
import {
  hotKeyLots,
  saveBindings,
  selectBindings,
  selectHotKeysShown,
  showHotKeys,
} from '../../services/hotkeys/state.ts';
import { useText } from './strings.ts';

const GROUPS = Object.keys(HOT_KEY_GROUPS) as HotKeyGroup[];
const LOTS = [1, 2, 3, 5, 10, 20, 50, 100];

function KeyList(): ReactNode {
  const t = useText();
  const words = useWords();
  const french = useLanguage() === 'fr';
  const bindings = useAppSelector(selectBindings);
  const [lots, setLots] = usePreference(hotKeyLots);
  const [changing, setChanging] = useState<HotKey | null>(null);
  const [note, setNote] = useState<string | null>(null);
  const named = (chord: string): string => (french ? chord.replace('Shift', 'Maj') : chord);
  const close = (): void => showHotKeys(false);

  function change(action: HotKey | null, newNote: string | null = null): void {
    setChanging(action);
    setNote(newNote);
  }

  function record(event: KeyboardEvent, action: HotKey): void {
    const chord = chordOf(event.nativeEvent);
    if (changing !== action || chord === null || event.key === 'Tab') return;
    event.preventDefault();
    if (event.repeat) return;
    if (chord === 'Escape') return change(null);
    const cleared = chord === 'Delete' || chord === 'Backspace';
    if (!cleared && isReserved(chord)) return setNote(t('reserved', { chord: named(chord) }));
    const holder = actionOf(bindings, chord);
    saveBindings(rebind(bindings, action, cleared ? null : chord));
    change(null, holder && holder !== action ? t('taken', { chord: named(chord), action: t(holder) }) : null);
  }

  const actions = (
    <>
      <Button onClick={() => saveBindings(DEFAULT_BINDINGS)}>{t('defaults')}</Button>
      <Button variant="primary" data-autofocus onClick={close}>
        {words('close')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('title')} width={680} onClose={close} actions={actions}>
      <p role="status" className={note ? 'warn' : 'muted'}>
        {note ?? t(changing ? 'listening' : 'hint')}
      </p>
      <div className="hot-keys">
        {GROUPS.map((group) => (
          <section key={group}>
            <h3 className="caption">{t(`group.${group}`)}</h3>
            {(Object.keys(HOT_KEY_GROUPS[group]) as HotKey[]).map((action) => (
              <button
                key={action}
                type="button"
                className="menu-item"
                aria-pressed={changing === action}
                onClick={() => change(action)}
                onKeyDown={(event) => record(event, action)}
                onBlur={() => changing === action && change(null)}
              >
                {t(action)}
                {changing === action || bindings[action] === null ? (
                  <span className="muted">{t(changing === action ? 'press' : 'unset')}</span>
                ) : (
                  <kbd>{named(bindings[action])}</kbd>
                )}
              </button>
            ))}
            {group === 'send' && (
              <Select
                label={t('size')}
                value={lots}
                options={LOTS.map((count) => ({ value: count, label: t('lots', { count }) }))}
                onChange={setLots}
              />
            )}
          </section>
        ))}
      </div>
      <p className="muted">
        {t('inTicket')}
        <br />
        {t('inOrders')}
      </p>
    </Dialog>
  );
}

export function HotKeys(): ReactNode {
  if (!useAppSelector(selectHotKeysShown)) return null;
  return (
    <InActiveWindow>
      <KeyList />
    </InActiveWindow>
  );
}

export function HotKeysItem(): ReactNode {
  const t = useText();
  return <MenuItem onClick={() => showHotKeys(true)}>{t('title')}…</MenuItem>;
}
