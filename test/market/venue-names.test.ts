import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { VENUES } from '../../shared/market/venues.ts';

const NAME = `'(?:${VENUES.join('|')})'`;
const COMPARISON = new RegExp(
  `[!=]== ${NAME}|${NAME} [!=]==|case ${NAME}|${NAME}.*\\]\\.includes|\\.(includes|has)\\(${NAME}`,
);

test.each([`venue === 'alpha'`, `'tsx' !== listing`, `case 'omega':`, `['chi-x', 'smart'].includes(venue)`])(
  '%s counts as a comparison',
  (line) => expect(line).toMatch(COMPARISON),
);

test('at most 25 lines outside the venues’ own files compare a venue’s name; the rest ask for a trait', () => {
  const files = globSync('{shared,src-main,src-renderer}/**/*.{ts,tsx}').map((file) => file.replaceAll('\\', '/'));
  expect(files).toContain('shared/market/venues.ts');
  const found = files
    .filter((file) => !file.startsWith('src-main/market/venues/'))
    .flatMap((file) =>
      readFileSync(file, 'utf8')
        .split('\n')
        .flatMap((line, index) => (COMPARISON.test(line) ? `${file}:${index + 1}` : [])),
    );
  expect(found.length, found.join('\n')).toBeLessThanOrEqual(25);
});
