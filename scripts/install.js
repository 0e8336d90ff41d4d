import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { basename, join, sep } from 'node:path';
import { fail, plainNpmEnvironment, ROOT } from './runtime.js';

function readJson(...path) {
  const file = join(ROOT, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null;
}

/** npm records what it has installed, last of all, in a lock file of its own. */
function isInstalled() {
  const installed = readJson('node_modules', '.package-lock.json')?.packages;
  const wanted = Object.entries(readJson('package-lock.json').packages);
  return wanted.every(
    ([path, { version, optional }]) => path === '' || optional || installed?.[path]?.version === version,
  );
}

/**
 * npm runs its scripts under the Node in `node_modules`, which `npm ci` is about to delete. Windows refuses to delete a
 * running program, but lets it be moved. Returns where this Node is afterwards.
 */
function moveNodeAside() {
  const home = join(realpathSync(ROOT), 'node_modules', 'node');
  const running = realpathSync(process.execPath);
  if (!running.startsWith(home + sep)) return process.execPath;
  const aside = join(ROOT, '.cache', 'old-node');
  try {
    rmSync(aside, { recursive: true, force: true });
  } catch {
    // An earlier one is still running.
  }
  mkdirSync(aside, { recursive: true });
  // The package holds its binary under two names, and neither can be deleted.
  const names = readdirSync(home, { recursive: true }).filter((name) => name.endsWith(join('bin', basename(running))));
  let moved;
  for (const file of names.map((name) => join(home, name))) {
    const place = join(mkdtempSync(aside + sep), basename(file));
    renameSync(file, place);
    if (file === running) moved = place;
  }
  return moved;
}

/** Runs npm with its output on standard error, which leaves standard output to the command that was asked for. */
function npm(node, args) {
  const cli = /npm-cli\.js$/.test(process.env.npm_execpath ?? '') ? process.env.npm_execpath : null;
  const how = { cwd: ROOT, env: { ...plainNpmEnvironment(), BOARDLOT_INSTALLING: '1' }, stdio: ['ignore', 2, 2] };
  // On Windows, npm is a batch file, which only a shell can start.
  return cli ? spawnSync(node, [cli, ...args], how) : spawnSync(`npm ${args.join(' ')}`, { ...how, shell: true });
}

export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing Boardlot’s packages, once.');
  const node = moveNodeAside();
  const { status } = npm(node, [
    'ci',
    '--include=dev',
    '--include=optional',
    '--global=false',
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
  ]);
  if (status !== 0)
    fail('"npm ci" failed, for the reason above. If it names a file that is in use, close Boardlot first.');
  if (!existsSync(process.execPath)) process.execPath = node;
}
