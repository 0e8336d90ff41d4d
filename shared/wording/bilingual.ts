export const LANGUAGES = ['en', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in English and in Canadian French. */
export type Bilingual = Readonly<Record<Language, string>>;
