import { expect, test } from 'vitest';
import { profilesWith, PROFILES, SWITCHES } from '../../shared/market/profiles.ts';
import { SETTING_NAMES, SETTING_RANGES } from '../../shared/market/settings.ts';
import { VENUE_INFO } from '../../shared/market/venues.ts';
import { RULE_SECTIONS, RULES } from '../../shared/rules/catalogue.ts';

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const BOOKS = {
  tsx: ['lit, opening and closing auctions', 'pre-open 07:00, continuous 09:30–16:00, closing auction 16:05'],
  alpha: [
    'lit, auctions, hidden odd-lot book with a dealer',
    'pre-open 07:00, continuous 09:30–16:00, extended 16:15–17:00',
  ],
  intraspread: ['Alpha’s dark facility', 'Dark orders from 07:00; trades while Alpha is continuous'],
  'alpha-x': ['lit, delayed', '09:30–16:00'],
  'alpha-drk': ['dark, delayed', '09:30–16:00'],
  omega: ['lit, public odd-lot book, OLBO, X-COP, X-MOC', '08:30–17:00'],
  'chi-x': ['lit', '08:30–17:00'],
  cx2: ['lit, pays the taker', '08:30–17:00'],
};

const GOVERNS = {
  intraspread: 'Dark and SDL orders',
  'dark-ten-percent': 'the 10% offset, withdrawn in October 2012',
  'dark-to-dark': 'COMP, MAQ and self-trade keys on Dark orders',
  'dark-last-sale': 'IntraSpread trades set the last sale',
  'live-opening': 'the market band, and orders during a delayed opening',
  'short-peg': '`olob.short-peg`',
  'omega-2013': 'Omega’s odd lots, OLBO, X-COP and X-MOC',
  'alpha-delay': '`delay.random`',
  'smart-books': 'Alpha-X and Alpha DRK',
  'umir-2020': 'the $30,000 floor on a large order, in `drk.improvement`',
  'tsx-2024': 'TSX’s opening, MOC periods, extended session, odd lots, MGF and long life',
  'alpha-2024': 'Alpha without auctions, behind a fixed delay',
  'omega-2024': 'Omega’s present hours and priority',
  cx2: 'the inverted venue CX2',
  'lit-midpoint': 'hidden midpoint orders in lit books',
  'price-controls': 'tick limits, thresholds and circuit breakers',
};

const REFERENCE = `# The rules

<!-- Made from shared/rules by test/shared/rule-reference.test.ts. To renew it: npm run test:unit -- -u rule-reference -->

Every event carries one of these ids, and every explanation shows it with its origin:

- **notice**: stated in the venue’s own regulatory notice (Alpha 2011, 2012 and 2023; Omega 2012; CDS 2011).
- **practice**: published elsewhere (UMIR, TMX’s order type guide, Omega’s subscriber notices).
- **choice**: the sources are silent, so the simulator decides. Where a rule has several origins, its own clauses stand in [brackets].

[Finer points](choices.md) covers the cases that these sentences leave open. Times are Toronto’s, and a window includes its start and excludes its end.

## Venues

${table(
  ['venue', 'MIC', 'tape code', 'books', 'hours'],
  Object.entries(VENUE_INFO).map(([venue, { mic, tapeCode }]) => [`\`${venue}\``, mic, tapeCode, ...BOOKS[venue]]),
)}

These are the books and hours before any switch of 2024, whose rules override the older ones on the same venue and subject. A symbol is listed on TSX or on Alpha, and an Alpha listing does not trade on TSX. Orders on Alpha, Alpha-X and Alpha DRK never meet each other.

## Profiles

A profile is a preset of switches, for running one input under another year’s rules. Profiles layer the notices, and are not a full history of each venue. \`combined\`, the default, never existed as a whole.

${table(
  ['switch', 'governs', ...PROFILES],
  SWITCHES.map((name) => [
    `\`${name}\``,
    GOVERNS[name],
    ...PROFILES.map((profile) => (profilesWith(name).includes(profile) ? 'on' : 'off')),
  ]),
)}

## Settings

Each can be changed with \`set\` in a [scenario](language.md), or for a new day in the terminal. Fees and market makers’ terms are under [reports](reports.md).

${table(
  ['setting', 'default', 'range'],
  SETTING_NAMES.map((name) => {
    const { initial, min, max, choices } = SETTING_RANGES[name];
    return [`\`${name}\``, initial, choices?.join(' or ') ?? `${min} to ${max}`];
  }),
)}

${Object.entries(RULE_SECTIONS)
  .map(
    ([title, rules]) =>
      `## ${title}\n\n${table(
        ['id', 'origin', 'rule'],
        Object.entries(rules).map(([id, { origins, en }]) => [`\`${id}\``, origins.join(', '), en]),
      )}`,
  )
  .join('\n\n')}
`;

test('docs/rules.md is the catalogue', async () => {
  await expect(REFERENCE).toMatchFileSnapshot('../../docs/rules.md');
});

test('the simulator’s own clauses are bracketed alike in both languages, and only where a choice was made', () => {
  const brackets = (text) => text.replace(/[^[\]]/g, '');
  for (const [id, { en, fr, origins }] of Object.entries(RULES)) {
    expect(brackets(fr), id).toBe(brackets(en));
    if (en.includes('[')) expect(origins, id).toContain('choice');
    else if (origins.includes('choice') && origins.length > 1) expect(['drk.price'], id).toContain(id);
  }
});
