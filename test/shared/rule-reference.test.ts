import { expect, test } from 'vitest';
import { DEFAULT_FEES } from '../../shared/market/fees.ts';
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
  'short-peg': 'mixed-lot short sales follow the last sale (`olob.short-peg`)',
  'omega-2013': 'Omega’s odd lots, OLBO, X-COP and X-MOC',
  'alpha-delay': 'Alpha’s random delay (`delay.random`)',
  'smart-books': 'Alpha-X and Alpha DRK',
  'umir-2020': 'the $30,000 floor on a large order, in `drk.improvement`',
  'tsx-2024': 'TSX’s opening, MOC periods, extended session, odd lots, MGF and long life',
  'alpha-2024': 'Alpha without auctions, behind a fixed delay',
  'omega-2024': 'Omega’s hours and priority in 2024',
  cx2: 'the venue CX2, which pays the taker',
  'lit-midpoint': 'hidden midpoint orders in lit books',
  'price-controls': 'tick limits, thresholds and circuit breakers',
};

const makeRate = (venue, kind) => VENUE_INFO[venue].under['alpha-2024'].makeRates[kind];

const SETS = {
  'open-band-percent': 'the opening band, as a percentage of the previous close (`open.band`)',
  'open-band-ticks': 'the narrowest opening band, in ticks (`open.band`)',
  'open-recheck-ms': 'how often a delayed opening is checked again (`open.delayed`)',
  'dark-offset': 'the offset of a Dark order that names none (`dark.price`)',
  'random-delay-min-ms': 'Alpha’s shortest delay in 2023 (`delay.random`)',
  'random-delay-max-ms': 'its longest (`delay.random`)',
  'static-delay-ms': 'the delay of Alpha-X and Alpha DRK (`delay.static`)',
  'delay-exempt-size': 'the size above which a post-only order skips a delay (`delay.exempt`)',
  'signal-ms': 'how long the Quote Decay Signal lasts (`signal.decay`)',
  'mgf-lots': 'TSX’s minimum guaranteed fill, in board lots (`tsx.mgf`)',
};

const REFERENCE = `# The rules

<!-- Made from shared/rules by test/shared/rule-reference.test.ts. To renew it: npm run test:unit -- rule-reference -u -->

This page is for looking up a rule by its id, which every explanation shows. For an introduction, read [the Canadian market](market.md). The [glossary](glossary.md) spells out the abbreviations, and [choices](choices.md) covers the edge cases.

Each rule is tagged with [where it comes from](market.md#where-the-rules-come-from). The notices are Alpha’s of 2011, 2012 and 2023, Omega’s of 2012, and one of 2011 from CDS, the clearing house. Practice comes from the Universal Market Integrity Rules, TMX Group’s order type guide and Omega’s notices to its subscribers. Where a rule has several tags, the simulator’s own clauses stand in [brackets].

Times are Toronto’s. A span of time includes its start and excludes its end.

## Venues

${table(
  ['venue', 'market identifier code (MIC)', 'tape code', 'books', 'hours'],
  Object.entries(VENUE_INFO).map(([venue, { mic, tapeCode }]) => [`\`${venue}\``, mic, tapeCode, ...BOOKS[venue]]),
)}

The rules of [2024](#tsx-in-2024) change some of these books and hours, and override the older rules on the same subject. A symbol is listed on TSX or on Alpha, and an Alpha listing does not trade on TSX. Orders on Alpha, Alpha-X and Alpha DRK never meet each other.

## Fees

These are the default rates, in dollars a share. The take rate is for the incoming order and the make rate for the one that waited, and a negative rate is a rebate. [Reports](reports.md#fees) says how they are charged and changed.

${table(
  ['', ...Object.values(VENUE_INFO).map(({ name }) => name)],
  ['take', 'make'].map((side) => [side, ...Object.values(DEFAULT_FEES).map((bands) => bands['from-5'][side])]),
)}

The rates come from several years’ schedules, and those of Chi-X and CX2 are placeholders. The sources give none for prices under $1, which pay a tenth of these. Under the rules of 2024, from $1, the make rate is ${makeRate('alpha-x', 'smart-limit')} for a Smart Limit and ${makeRate('alpha-drk', 'smart-peg')} for a Smart Peg.

## Profiles

A **profile** is one year’s rules, made of **switches** that each turn on one facility. It applies that year’s notices on top of the earlier ones, and misses any change that they do not cover. The default, \`combined\`, puts the facilities of 2011 to 2023 side by side, and never existed as a whole.

${table(
  ['switch', 'governs', ...PROFILES],
  SWITCHES.map((name) => [
    `\`${name}\``,
    GOVERNS[name],
    ...PROFILES.map((profile) => (profilesWith(name).includes(profile) ? 'on' : 'off')),
  ]),
)}

## Settings

Change these with \`set\` in a [scenario](language.md), or under **New day** in the terminal. Times are in milliseconds. Each one’s default stands in its rule, below.

${table(
  ['setting', 'sets', 'range'],
  SETTING_NAMES.map((name) => {
    const { min, max, choices } = SETTING_RANGES[name];
    return [`\`${name}\``, SETS[name], choices?.join(' or ') ?? `${min} to ${max}`];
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

test.each([
  ['open-band-percent', (value) => `it is ${value}% of`],
  ['open-band-ticks', (value) => `less than ${value === 5 ? 'five' : value} ticks`],
  ['open-recheck-ms', (value) => `every ${value / 1_000} seconds`],
  ['dark-offset', (value) => `${value}% of the spread [the default]`],
  ['random-delay-min-ms', (value) => `Alpha ${value} to`],
  ['random-delay-max-ms', (value) => `to ${value} ms late`],
  ['static-delay-ms', (value) => ` ${value} ms by default`],
  ['delay-exempt-size', (value) => `[${value} by default]`],
  ['signal-ms', (value) => ` ${value} ms by default`],
  ['mgf-lots', (value) => `default is ${value} board lots`],
])('the rule of %s states its true default', (name, wording) => {
  const [, rule] = /`(.+)`/.exec(SETS[name]);
  expect(RULES[rule].en).toContain(wording(SETTING_RANGES[name].initial));
});

test('the simulator’s own clauses are bracketed alike in both languages, and only where a choice was made', () => {
  const brackets = (text) => text.replace(/[^[\]]/g, '');
  for (const [id, { en, fr, origins }] of Object.entries(RULES)) {
    expect(brackets(fr), id).toBe(brackets(en));
    if (en.includes('[')) expect(origins, id).toContain('choice');
    else if (origins.includes('choice') && origins.length > 1) expect(['drk.price'], id).toContain(id);
  }
});
