import { expect, test } from 'vitest';
import { rulesOf } from '../../shared/market/profiles.ts';

test.each([
  ['2011', 'intraspread dark-ten-percent short-peg'],
  ['2012', 'intraspread dark-ten-percent dark-to-dark dark-last-sale live-opening short-peg'],
  ['2013', 'intraspread dark-to-dark dark-last-sale live-opening omega-2013'],
  ['2023', 'live-opening omega-2013 alpha-delay smart-books'],
  [
    'combined',
    'intraspread dark-ten-percent dark-to-dark dark-last-sale live-opening short-peg omega-2013 smart-books',
  ],
] as const)('the profile %s has these switches on, and no others', (profile, names) => {
  const on = Object.entries(rulesOf(profile).switches).flatMap(([name, value]) => (value ? name : []));
  expect(on.sort()).toEqual(names.split(' ').sort());
});
