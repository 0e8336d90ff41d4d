import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parseExercise } from '../shared/exercises/read.ts';
import { parseScenario } from '../shared/language/scenario.ts';
import { PROFILES } from '../shared/market/profiles.ts';
import { RULES } from '../shared/rules/catalogue.ts';
import { finish } from '../shared/work.ts';
import { parseSymbolList } from '../src-main/files/symbol-list.ts';
import { importFile } from '../src-main/import/import.ts';
import { runScenario } from '../src-main/scenario/run.ts';
import { proveExercise } from '../src-main/training/exercises/assess.ts';

const DOCS = readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name));
const PAGES = ['README.md', ...DOCS.filter((path) => path.endsWith('.md'))];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([text, path, anchor]) => ({
    text,
    anchor,
    file: path ? join(dirname(page), path) : page,
  }));

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ text }) => text)).toEqual([]);
});

test('the README lists every page', () => {
  const listed = linksOf('README.md').map(({ file }) => file);
  expect(PAGES.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});

test('every picture is on a page', () => {
  const shown = PAGES.flatMap(linksOf).map(({ file }) => file);
  expect(DOCS.filter((path) => path.endsWith('.png') && !shown.includes(path))).toEqual([]);
});

const COMMANDS = new Map(
  Object.values(import.meta.glob('../src-main/cli/commands/*.ts', { eager: true })).map(({ command }) => [
    command.name(),
    command,
  ]),
);
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const RULE_FAMILIES = new Set(Object.keys(RULES).map((id) => id.split('.')[0]));

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, first]) => first);
const blocksOf = (page) => captured(readFileSync(page, 'utf8'), /^```\w*\n([^]*?)^```/gm);
const spansOf = (page) => captured(proseOf(page), /`([^`\n]+)`/g);

/** The commands, flags, npm scripts, files and rules that a piece of code names, and that do not exist. */
function unknownIn(code) {
  const [, name, rest] = /\bboardlot (?:-- )?([a-z][a-z-]*)([^#]*)/.exec(code) ?? [];
  const flags = ['--help', ...(COMMANDS.get(name)?.options.map(({ long }) => long) ?? [])];
  return [
    ...(name && !COMMANDS.has(name) ? [name] : []),
    ...(rest?.match(/--[a-z-]+/g) ?? []).filter((flag) => !flags.includes(flag)),
    ...captured(code, /npm run (?:-s )?([\w:-]+)/g).filter((script) => !(script in scripts)),
    ...captured(code, /(?:^| )((?:assets|scripts|shared|src-\w+|test|\.c\w+)\/[a-z\d/.-]*)(?= |$)/g).filter(
      (path) => !existsSync(path),
    ),
    ...captured(code, /^([a-z-]+\.(?!(?:ts|tsx|json|db|exercise)$)[a-z-]+)$/g).filter(
      (id) => RULE_FAMILIES.has(id.split('.')[0]) && !(id in RULES),
    ),
  ];
}

test('a name that does not exist is noticed', () => {
  const wrong = ['boardlot fly', 'boardlot run --fast', 'npm run -s fly', 'test/fly.ts', 'lit.fly'];
  expect(wrong.flatMap(unknownIn)).toEqual(['fly', '--fast', 'fly', 'test/fly.ts', 'lit.fly']);
});

test.each(PAGES)('the commands, files and rules that %s names exist', (page) => {
  const lines = blocksOf(page).flatMap((block) => block.replaceAll('\\\n', '').split('\n'));
  expect([...lines, ...spansOf(page)].flatMap(unknownIn)).toEqual([]);
});

test.each(['run', 'compare', 'simulate'])('the help of %s names every profile', (name) => {
  const { description } = COMMANDS.get(name).options.find(({ long }) => long === '--rules');
  expect(PROFILES.filter((profile) => !description.includes(profile))).toEqual([]);
});

test.each(['docs/language.md', 'docs/market-makers.md'])('the scenario in %s passes', (page) => {
  expect(runScenario(parseScenario(blocksOf(page)[0])).failures).toEqual([]);
});

test('every parent order in docs/algorithms.md is accepted', () => {
  const lines = blocksOf('docs/algorithms.md')
    .flatMap((block) => block.split('\n'))
    .filter((line) => /^(\w: )?(buy|sell) /.test(line))
    .map((line, at) => (line[1] === ':' ? line : `o${at}: ${line}`));
  const checked = lines.flatMap((line) => [line, 'wait 5ms', `expect order ${line.split(':')[0]} open`]);
  const run = runScenario(parseScenario(['symbol BRLQ close=18.40', 'start 10:00', ...checked].join('\n')));
  expect(run.expectations).toBeGreaterThan(5);
  expect(run.failures).toEqual([]);
});

test('the exercise in docs/exercises.md passes its check', () => {
  const text = blocksOf('docs/exercises.md').find((block) => block.startsWith('exercise '));
  expect(finish(proveExercise(parseExercise(text))).flaws).toEqual([]);
});

test('the lists in docs/import.md are read whole', () => {
  const [, orders, quotes, symbols] = blocksOf('docs/import.md');
  const { scenario, notes } = importFile(
    { name: 'orders', text: orders },
    { quotes: { name: 'quotes', text: quotes } },
  );
  expect(notes).toEqual([]);
  expect(scenario).toContain('d1: sell 1000 XYZ dark offset=10');
  expect(parseSymbolList(symbols)).toMatchObject({ symbols: [{ name: 'ABC' }, { name: 'DEF' }], notes: [] });
});
