import { InputError } from '../wording/input-error.ts';
import type { DarkOffset } from './orders.ts';

export interface SettingRange {
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  /** Decimals allowed; none unless stated. */
  readonly decimals?: number;
  /** When only some values in the range are allowed. */
  readonly choices?: readonly number[];
}

/** `tsx.mgf`: the largest minimum guaranteed fill, in board lots. */
export const MAX_MGF_LOTS = 50;

/** The market's numbers that the rules call defaults, under the names that a scenario uses. */
export const SETTING_RANGES = {
  'open-band-percent': { initial: 10, min: 0, max: 1_000, decimals: 2 },
  'open-band-ticks': { initial: 5, min: 0, max: 1_000 },
  'open-recheck-ms': { initial: 5_000, min: 100, max: 3_600_000 },
  'dark-offset': { initial: 50, min: 10, max: 50, choices: [10, 50] },
  'random-delay-min-ms': { initial: 1, min: 1, max: 60_000 },
  'random-delay-max-ms': { initial: 3, min: 1, max: 60_000 },
  'static-delay-ms': { initial: 3, min: 1, max: 60_000 },
  'delay-exempt-size': { initial: 500, min: 0, max: 100_000_000 },
  'signal-ms': { initial: 10, min: 1, max: 60_000 },
  'mgf-lots': { initial: 10, min: 0, max: MAX_MGF_LOTS },
} as const satisfies Record<string, SettingRange>;

export type SettingName = keyof typeof SETTING_RANGES;
export const SETTING_NAMES = Object.keys(SETTING_RANGES) as readonly SettingName[];
export type Settings = Readonly<Record<SettingName, number>>;

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTING_RANGES[name].initial]),
) as Settings;

/** The offset of a Dark order that names none. */
export function defaultOffset(settings: Settings): DarkOffset {
  return settings['dark-offset'] === 10 ? 10 : 50;
}

/** Throws if a setting cannot have this value. */
export function checkSetting(name: SettingName, value: number): void {
  const { min, max, decimals = 0, choices }: SettingRange = SETTING_RANGES[name];
  if (choices && !choices.includes(value)) {
    throw new InputError(`${name} must be ${choices.join(' or ')}`, `${name} doit valoir ${choices.join(' ou ')}`);
  }
  if (value >= min && value <= max && Number(value.toFixed(decimals)) === value) return;
  throw new InputError(
    `${name} must be ${decimals > 0 ? `a number with at most ${decimals} decimals` : 'a whole number'} from ${min} to ${max}`,
    `${name} doit être ${decimals > 0 ? `un nombre d’au plus ${decimals} décimales` : 'un nombre entier'} de ${min} à ${max}`,
  );
}

/** Throws if these settings cannot be used together. */
export function checkSettings(settings: Settings): void {
  for (const name of SETTING_NAMES) checkSetting(name, settings[name]);
  if (settings['random-delay-min-ms'] <= settings['random-delay-max-ms']) return;
  throw new InputError(
    'random-delay-min-ms must not be above random-delay-max-ms',
    'random-delay-min-ms ne doit pas dépasser random-delay-max-ms',
  );
}
