import { execFile, spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { ROOT } from './runtime.js';

const ENTRY = {
  tsc: 'typescript/bin/tsc',
  eslint: 'eslint/bin/eslint.js',
  prettier: 'prettier/bin/prettier.cjs',
  vitest: 'vitest/vitest.mjs',
  playwright: '@playwright/test/cli.js',
  'electron-builder': 'electron-builder/cli.js',
};

function commandFor(name, args, more) {
  const env = { ...process.env, PATH: [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter) };
  return [process.execPath, [join(ROOT, 'node_modules', ENTRY[name]), ...args], { cwd: ROOT, env, ...more }];
}

/** Runs a development tool under this Node, and says whether it succeeded. */
export function tool(name, args) {
  return spawnSync(...commandFor(name, args, { stdio: 'inherit' })).status === 0;
}

/** The same, for tools that run side by side. Resolves to `{ passed, output }`. */
export function toolInBackground(name, args) {
  return new Promise((resolve) => {
    execFile(...commandFor(name, args, { maxBuffer: Infinity }), (error, stdout, stderr) =>
      resolve({ passed: !error, output: stdout + stderr || (error?.message ?? '') }),
    );
  });
}
