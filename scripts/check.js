// The quick check: see docs/testing.md.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './install.js';
import { enterRuntime, fail, ROOT } from './runtime.js';
import { toolInBackground } from './tools.js';

/** Those that start no process and play no whole day of the crowd. */
const QUICK_TESTS = [
  'test/scenarios.test.ts',
  'test/manual.test.ts',
  ...['language', 'renderer', 'scenario', 'shared'].map((folder) => `test/${folder}/`),
  ...['market', 'profiles', 'rule-coverage', 'rules-2024', 'venue-names'].map((name) => `test/market/${name}.test.ts`),
];
/** Windows takes a command line of 32,767 characters at most. */
const MOST_NAMED_FILES = 200;

function git(...args) {
  const { status, stdout } = spawnSync('git', args, { cwd: ROOT, encoding: 'utf8' });
  return status === 0 ? stdout : null;
}

/** Whatever differs from the branch's upstream, or with none from the last commit, new files included. */
function changedFiles() {
  const base = git('merge-base', 'HEAD', '@{upstream}')?.trim() ?? 'HEAD';
  const lists = [git('diff', '-z', '--name-only', base), git('ls-files', '-z', '--others', '--exclude-standard')];
  if (lists.includes(null)) fail('The quick check needs git, and a clone, to tell which files have changed.');
  return lists.flatMap((list) => list.split('\0')).filter((file) => file && existsSync(join(ROOT, file)));
}

async function step(title, name, args) {
  const { passed, output } = await toolInBackground(name, args);
  console.log(passed ? `ok    ${title}` : `FAIL  ${title}\n${output}`);
  if (!passed) process.exitCode = 1;
}

async function stepOnFiles(title, name, args, files) {
  if (files.length === 0) console.log(`-     ${title}: no file has changed`);
  else await step(title, name, [...args, '--', ...(files.length > MOST_NAMED_FILES ? ['.'] : files)]);
}

ensureInstalled();
await enterRuntime();
const changed = changedFiles();
const code = changed.filter((file) => /\.(c?js|tsx?)$/.test(file));
await Promise.all([
  step('types', 'tsc', []),
  stepOnFiles('format', 'prettier', ['--check', '--ignore-unknown'], changed),
  stepOnFiles('lint', 'eslint', ['--config', '.config/eslint.config.js', '--max-warnings', '0'], code),
  step('quick tests', 'vitest', ['run', '--config', '.config/vitest.config.ts', '--maxWorkers=1', ...QUICK_TESTS]),
]);
