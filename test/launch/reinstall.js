import { copyFileSync, cpSync, linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from '../../scripts/runtime.js';

/** Does what `npm ci` begins with, and refuses on every system what only Windows would. */
const NPM = `
  const { rmSync, writeFileSync } = require('node:fs');
  if (process.execPath.includes('node_modules')) throw new Error('npm runs under the Node that it deletes');
  rmSync('node_modules', { recursive: true });
  writeFileSync('installed', process.argv[2]);`;

/**
 * Lays out a checkout whose packages are out of date, with a stand-in for npm and this binary as its own Node.
 * Running `node` with `args` there, as `npm start` would, must leave a file named `installed`.
 */
export function outdatedCheckout(folder, binary) {
  const [node, twin] = ['', 'node_modules/node-x'].map((inner) =>
    join(folder, 'node_modules/node', inner, 'bin', basename(binary)),
  );
  for (const file of [node, twin]) mkdirSync(dirname(file), { recursive: true });
  copyFileSync(binary, twin);
  linkSync(twin, node);
  cpSync(join(ROOT, 'scripts'), join(folder, 'scripts'), { recursive: true });
  const files = {
    'scripts/package.json': '{ "type": "module" }',
    'scripts/try.js': "import { ensureInstalled } from './install.js'; ensureInstalled();",
    'package-lock.json': JSON.stringify({ packages: { 'node_modules/new': { version: '1.0.0' } } }),
    'npm-cli.js': NPM,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return { node, args: ['scripts/try.js'], env: { npm_execpath: 'npm-cli.js' } };
}
