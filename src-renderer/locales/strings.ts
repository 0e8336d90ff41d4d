import { createInstance } from 'i18next';
import { useSyncExternalStore } from 'react';
import type { Language } from '../../shared/wording/bilingual.ts';

export const LOCALES: Readonly<Record<Language, string>> = { en: 'en-CA', fr: 'fr-CA' };

export const i18next = createInstance();
// React escapes what it draws. Keys are flat, so that they may hold dots and colons.
void i18next.init({
  lng: 'en',
  resources: {},
  fallbackLng: false,
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

type Singular<Key> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

/** Gives the string for a key, with `{{name}}` filled in. A `count` chooses between `key_one` and `key_other`. */
export type Translate<Key> = (key: Singular<Key>, values?: Readonly<Record<string, string | number>>) => string;

export interface Strings<Key> {
  /** The translator for the language on screen. It keeps its identity until the language changes. */
  readonly useText: () => Translate<Key>;
  readonly textIn: (language: Language) => Translate<Key>;
}

/** Registers a feature's strings. A key that is missing from the French, or only there, is a type error. */
export function defineStrings<Key extends string>(
  namespace: string,
  en: Readonly<Record<Key, string>>,
  fr: Readonly<Record<NoInfer<Key>, string>>,
): Strings<Key> {
  if (i18next.hasResourceBundle('en', namespace)) throw new Error(`Two features call their strings "${namespace}"`);
  const translator = (lng: Language, table: Readonly<Record<string, string>>): Translate<Key> => {
    i18next.addResourceBundle(lng, namespace, table);
    // Most strings have nothing to fill in, and the panels ask for hundreds of them in a frame.
    return (key, values) =>
      (values ? undefined : table[key]) ??
      i18next.t(key as string, { lng, ns: namespace, count: countIn(values), replace: values });
  };
  const translators = { en: translator('en', en), fr: translator('fr', fr) };
  return {
    useText: () => translators[useLanguage()],
    textIn: (language) => translators[language],
  };
}

function countIn(values: Readonly<Record<string, string | number>> | undefined): number | undefined {
  return typeof values?.count === 'number' ? values.count : undefined;
}

export function currentLanguage(): Language {
  return i18next.language === 'fr' ? 'fr' : 'en';
}

export function showLanguage(language: Language): void {
  void i18next.changeLanguage(language);
}

const listeners = new Set<() => void>();
i18next.on('languageChanged', () => listeners.forEach((listener) => listener()));

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguage(): Language {
  return useSyncExternalStore(subscribe, currentLanguage);
}
