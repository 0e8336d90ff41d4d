import { expect, test } from 'vitest';
import { GLOSSARY, namesOf, searchGlossary } from '../../shared/glossary/glossary.ts';
import { DURATIONS } from '../../shared/market/orders.ts';
import { RULES } from '../../shared/rules/catalogue.ts';
import { i18next } from '../../src-renderer/locales/strings.ts';

import.meta.glob(['../../src-renderer/**/strings.ts', '../../src-renderer/locales/words.ts'], { eager: true });

const rowOf = (entry) => {
  const also = entry.also ? ` (${entry.also.join(', ')})` : '';
  return `| **${entry.term.en}**${also} | ${entry.term.fr} | ${entry.en} | ${entry.rule ? `\`${entry.rule}\`` : ''} |`;
};

const PAGE = `# Glossary

<!-- Made from shared/glossary by test/shared/glossary.test.ts. To renew it: npm run test:unit -- glossary -u -->

The terminal's Help has these entries in English and French. [The rules](rules.md) has each rule in full.

| term | in French | meaning | rule |
| --- | --- | --- | --- |
${searchGlossary('', 'en').map(rowOf).join('\n')}
`;

test('docs/glossary.md is the glossary', async () => {
  await expect(PAGE).toMatchFileSnapshot('../../docs/glossary.md');
});

/** Ordinary words that the screen writes in capitals. */
const PLAIN = 'OK MB SIMULATED SIMULÉ REWOUND LIVE EN DIRECT DANS LE PASSÉ SYMBOL SYMBOLE PRICE PRIX'.split(' ');

test('every abbreviation on screen and in the rules has an entry', () => {
  const tables = Object.values(i18next.store.data).flatMap(Object.values);
  const texts = [...tables.flatMap(Object.values), ...Object.values(RULES).flatMap(({ en, fr }) => [en, fr])];
  const used = new Set([
    ...texts.flatMap((text) => text.match(/(?<![\p{L}-])\p{Lu}[\p{Lu}&-]*[\p{Lu}\d](?!\p{L})/gu) ?? []),
    ...DURATIONS.map((word) => word.toUpperCase()),
  ]);
  const known = new Set([...PLAIN, ...GLOSSARY.flatMap(namesOf).flatMap((name) => name.split(' '))]);
  expect([...used]).toEqual(expect.arrayContaining(['OLBO', 'XT', 'P&L', 'RUIM']));
  expect([...used].filter((word) => !known.has(word) && !/^F\d+$/.test(word))).toEqual([]);
});

test.each([
  ['xcop', 'en', 'X-COP'],
  ['cop', 'en', 'COP'],
  ['ALF', 'en', 'ALF'],
  ['intraspread', 'en', 'ISP'],
  ['erosion', 'fr', 'Decay'],
  ['notice choice', 'en', 'choice'],
  ["marche d'inscription", 'fr', 'Listing market'],
])('a search for "%s" in %s finds %s first', (search, language, term) => {
  expect(searchGlossary(search, language)[0].term.en).toBe(term);
});
