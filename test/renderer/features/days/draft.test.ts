import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../../shared/market/settings.ts';
import { dayChoices } from '../../../../shared/protocol/day.ts';
import { draftOf, readDraft } from '../../../../src-renderer/features/days/draft.ts';

const DEFAULTS = draftOf(null, 7);
const withSettings = (settings) => ({ ...DEFAULTS, settings: { ...DEFAULTS.settings, ...settings } });

test('the defaults are choices that the host takes', () => {
  const { choices, problems } = readDraft(DEFAULTS);
  expect(problems).toEqual([]);
  expect(dayChoices.parse(choices)).toMatchObject({
    seed: 7,
    kind: 'normal',
    profile: 'combined',
    settings: DEFAULT_SETTINGS,
  });
});

test.each([
  ['open-band-percent', '2,5', 2.5],
  ['open-band-percent', '0.25', 0.25],
  ['open-recheck-ms', '5,000', 5_000],
  ['open-recheck-ms', '1 200 000', 1_200_000],
])('%s reads "%s" as %d', (name, text, value) => {
  expect(readDraft(withSettings({ [name]: text })).choices.settings[name]).toBe(value);
});

test.each([
  ['seed', { ...DEFAULTS, seed: '' }],
  ['seed', { ...DEFAULTS, seed: '4294967296' }],
  ['start', { ...DEFAULTS, start: '25:00' }],
  ['open-recheck-ms', withSettings({ 'open-recheck-ms': '5.000' })],
  ['open-band-percent', withSettings({ 'open-band-percent': '0,250' })],
  ['signal-ms', withSettings({ 'signal-ms': '' })],
  ['random-delay-min-ms', withSettings({ 'random-delay-min-ms': '9' })],
  ['member', { ...DEFAULTS, member: '1' }],
  ['account 0', { ...DEFAULTS, accounts: [{ name: 'two words', type: 'client' }] }],
  ['account 3', { ...DEFAULTS, accounts: [...DEFAULTS.accounts, { name: 'house', type: 'client' }] }],
  ['file', { ...DEFAULTS, source: 'file' }],
])('a problem is put at its field: %s', (field, draft) => {
  expect(readDraft(draft).problems.map((problem) => problem.field)).toEqual([field]);
});
