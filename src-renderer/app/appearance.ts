import { z } from 'zod';
import { LANGUAGES } from '../../shared/wording/bilingual.ts';
import { LOCALES, showLanguage } from '../locales/strings.ts';
import { definePreference } from './preferences.ts';
import { watch } from './store.ts';
import { onEveryWindow } from '../components/windows.ts';

export const theme = definePreference('theme', z.enum(['dark', 'light']), 'dark');
export const language = definePreference(
  'language',
  z.enum(LANGUAGES),
  navigator.language.startsWith('fr') ? 'fr' : 'en',
);

export function applyAppearance(): void {
  watch(language.select, showLanguage);
  onEveryWindow(({ document }) => watch(theme.select, (name) => (document.documentElement.dataset.theme = name)));
  onEveryWindow(({ document }) => watch(language.select, (name) => (document.documentElement.lang = LOCALES[name])));
}
