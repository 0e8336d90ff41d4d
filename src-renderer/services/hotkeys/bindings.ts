import { z } from 'zod';

/** Whatever sends or cancels an order takes a modifier, so that stray typing cannot trade. */
export const HOT_KEY_GROUPS = {
  ticket: { buy: 'B', sell: 'S', short: 'H' },
  send: {
    joinBid: 'Alt+B',
    joinOffer: 'Alt+O',
    takeOffer: 'Alt+T',
    hitBid: 'Alt+H',
    cancelSymbol: 'Alt+X',
    cancelAll: 'Alt+Shift+X',
    flatten: 'Alt+L',
  },
  market: { nextSymbol: 'N', previousSymbol: 'Shift+N', pause: 'Alt+P' },
  focus: { command: '/', ticket: 'T', orders: 'O', fills: 'F', positions: 'P', watchlist: 'W', ladder: 'L', help: '?' },
} as const;

export type HotKeyGroup = keyof typeof HOT_KEY_GROUPS;
export type HotKey = { [Group in HotKeyGroup]: keyof (typeof HOT_KEY_GROUPS)[Group] }[HotKeyGroup];

/** A chord such as `Alt+Shift+X` for each action; null for none. */
export type Bindings = Readonly<Record<HotKey, string | null>>;

export const DEFAULT_BINDINGS = Object.assign({}, ...Object.values(HOT_KEY_GROUPS)) as Bindings;
const HOT_KEYS = Object.keys(DEFAULT_BINDINGS) as readonly HotKey[];

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'> & {
  getModifierState(key: 'AltGraph'): boolean;
};

const NO_KEY = /^(Alt|AltGraph|Control|Meta|Shift|CapsLock|NumLock|Dead|Process|Unidentified)?$/;
const FUNCTION_KEY = /^F\d+$/;
const RESERVED =
  /^(Shift\+)?(Tab|Enter|Escape|Space|Backspace|Delete|Arrow\w+|Home|End|Page\w+|F2|\d)$|^(Ctrl|Meta)\+(Shift\+)?([ACNQTVWXYZ]|Tab)$/;

const ON_MAC = /^(Mac|iP)/.test(navigator.platform);

/** Null for a modifier pressed alone. */
export function chordOf(press: KeyPress, mac = ON_MAC): string | null {
  // AltGr types a character (`@` on a French keyboard), though Windows reports it as Ctrl+Alt. A Mac has no AltGr,
  // but Firefox gives that name to Option.
  const typing = !mac && press.getModifierState('AltGraph');
  const alt = press.altKey && !typing;
  // Option+B is `∫` on a Mac, so there the key's place names it.
  const key = (alt && !/^\w$/.test(press.key) && /^Key(\w)$/.exec(press.code)?.[1]) || press.key;
  if (NO_KEY.test(key)) return null;
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  // Shift is already part of a sign such as `?`, and which signs need it differs between keyboards.
  const shift = press.shiftKey && (name.length > 1 || name !== name.toLowerCase());
  return [press.ctrlKey && !typing && 'Ctrl', press.metaKey && 'Meta', alt && 'Alt', shift && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** Whether a text field needs this press. The press decides and not its chord, since Alt+X is `»` on some keyboards. */
export function belongsToField(press: KeyPress, mac = ON_MAC): boolean {
  const { key, altKey, ctrlKey, metaKey } = press;
  if (FUNCTION_KEY.test(key) || metaKey) return false;
  if (mac) return !ctrlKey;
  if (press.getModifierState('AltGraph') || !(altKey || ctrlKey)) return true;
  // Ctrl+Alt serves as AltGr on Windows. Wherever Alt has made a key something other than a plain letter, it may type.
  return altKey && !/^\w$/.test(key) && (ctrlKey || !/^[ -~]$/.test(key) || press.code.startsWith('Key'));
}

/** Keys that move the focus, edit text or belong to the window. */
export function isReserved(chord: string): boolean {
  return RESERVED.test(chord);
}

export function actionOf(bindings: Bindings, chord: string): HotKey | undefined {
  return HOT_KEYS.find((action) => bindings[action] === chord);
}

/** A chord does one thing, so the action that had it is left with none. */
export function rebind(bindings: Bindings, action: HotKey, chord: string | null): Bindings {
  const holder = chord === null ? undefined : actionOf(bindings, chord);
  return { ...bindings, ...(holder && { [holder]: null }), [action]: chord };
}

export const storedBindings = z.record(z.string(), z.string().max(40).nullable());

/** Only the changes are stored, so that an action added later gets its default key if that is free. */
export function bindingsFrom(changes: z.infer<typeof storedBindings>): Bindings {
  return HOT_KEYS.reduce((bindings, action) => {
    const chord = changes[action];
    return chord === undefined ? bindings : rebind(bindings, action, chord);
  }, DEFAULT_BINDINGS);
}

export function changesIn(bindings: Bindings): z.infer<typeof storedBindings> {
  const changed = HOT_KEYS.filter((action) => bindings[action] !== DEFAULT_BINDINGS[action]);
  return Object.fromEntries(changed.map((action) => [action, bindings[action]]));
}
