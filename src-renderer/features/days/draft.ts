import { MAX_SEED } from '../../../shared/language/set-up.ts';
import { isName } from '../../../shared/language/values.ts';
import { DEFAULT_ACCOUNTS, type Account, type Day, type DayKind } from '../../../shared/market/day.ts';
import { rulesOf, type Rules } from '../../../shared/market/profiles.ts';
import {
  checkSetting,
  checkSettings,
  DEFAULT_SETTINGS,
  SETTING_NAMES,
  type SettingName,
  type Settings,
} from '../../../shared/market/settings.ts';
import { ANONYMOUS_BROKER, DEFAULT_MEMBER, MAX_BROKER, type SymbolSpec } from '../../../shared/market/setup.ts';
import { parseTime } from '../../../shared/market/time.ts';
import type { DayChoices } from '../../../shared/protocol/day.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';

export const SECTIONS = ['day', 'rules', 'settings', 'fees', 'member', 'symbols'] as const;
export type Section = (typeof SECTIONS)[number];

interface SymbolFile {
  readonly fileName: string;
  readonly symbols: readonly SymbolSpec[];
  readonly notes: readonly { readonly line: number; readonly text: Bilingual }[];
}

/** The New day dialog as it was typed. */
export interface Draft {
  readonly title: string;
  readonly kind: DayKind | 'none';
  readonly seed: string;
  readonly start: string;
  readonly rules: Rules;
  readonly settings: Readonly<Record<SettingName, string>>;
  readonly member: string;
  readonly accounts: readonly Account[];
  readonly source: 'current' | 'builtIn' | 'file';
  readonly current: readonly SymbolSpec[];
  readonly file: SymbolFile | null;
}

export interface FieldProblem {
  readonly section: Section;
  /** Such as `seed`, `signal-ms` or `account 2`. */
  readonly field: string;
  readonly text: Bilingual;
}

function recordOf<Key extends string, Value>(keys: readonly Key[], valueOf: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

/** A new day starts from this day's choices; with no day, from the defaults. */
export function draftOf(day: Day | null, seed: number): Draft {
  return {
    title: '',
    kind: day ? (day.kind ?? 'none') : 'normal',
    seed: String(seed),
    start: '',
    rules: day?.setup.rules ?? rulesOf('combined'),
    settings: recordOf(SETTING_NAMES, (name) => String((day?.setup.settings ?? DEFAULT_SETTINGS)[name])),
    member: String(day?.member ?? DEFAULT_MEMBER),
    accounts: day?.accounts ?? DEFAULT_ACCOUNTS,
    source: day ? 'current' : 'builtIn',
    current: day?.setup.symbols ?? [],
    file: null,
  };
}

function wholeNumber(text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(`enter a whole number from ${min} to ${max}`, `entrez un nombre entier de ${min} à ${max}`);
}

/** No setting has three decimals, so a comma before three digits separates thousands; any other is a decimal mark. */
function settingOf(name: SettingName, typed: string): number {
  const text = typed
    .trim()
    .replace(/(?<=^[1-9][\d,\s]*)[,\s](?=\d{3}(\D|$))/g, '')
    .replace(',', '.');
  const value = /^\d+(\.\d{1,2})?$/.test(text) ? Number(text) : NaN;
  checkSetting(name, value);
  return value;
}

function accountOf({ name, type }: Account, before: readonly Account[]): Account {
  if (!isName(name.trim()))
    throw new InputError(
      'a name has 1 to 64 characters, and no space, # or @',
      'un nom a de 1 à 64 caractères, sans espace, # ni @',
    );
  if (before.some((other) => other.name.trim().toLowerCase() === name.trim().toLowerCase()))
    throw new InputError('another account has this name', 'un autre compte porte ce nom');
  return { name: name.trim(), type };
}

function symbolsOf({ source, current, file }: Draft): readonly SymbolSpec[] | undefined {
  if (source !== 'file') return source === 'current' ? current : undefined;
  if (!file) throw new InputError('choose a file', 'choisissez un fichier');
  return file.symbols;
}

/** The choices are fit to send only if there is no problem. */
export function readDraft(draft: Draft): { choices: DayChoices; problems: FieldProblem[] } {
  const problems: FieldProblem[] = [];
  function read<Value>(section: Section, field: string, reader: () => Value): Value | undefined {
    try {
      return reader();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ section, field, text: error.text });
      return undefined;
    }
  }

  const seed = read('day', 'seed', () => wholeNumber(draft.seed, 0, MAX_SEED));
  const start = draft.start.trim() === '' ? undefined : read('day', 'start', () => parseTime(draft.start.trim()));
  const settings = recordOf(SETTING_NAMES, (name) =>
    read('settings', name, () => settingOf(name, draft.settings[name])),
  );
  if (!Object.values(settings).includes(undefined))
    read('settings', 'random-delay-min-ms', () => checkSettings(settings as Settings));
  const member = read('member', 'member', () => wholeNumber(draft.member, ANONYMOUS_BROKER + 1, MAX_BROKER));
  const accounts = draft.accounts.map(
    (account, index) =>
      read('member', `account ${index}`, () => accountOf(account, draft.accounts.slice(0, index))) ?? account,
  );
  const symbols = read('symbols', 'file', () => symbolsOf(draft));
  const kind = draft.kind === 'none' ? null : draft.kind;
  return {
    choices: { title: draft.title.trim(), kind, seed, start, ...draft.rules, settings, member, accounts, symbols },
    problems,
  };
}
