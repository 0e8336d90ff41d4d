import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../scripts/runtime.js';

export const MAIN = join(ROOT, 'src-main/cli/main.ts');

/** For a Node that a test starts. Reading the source's types takes half of its start, and the cache saves that. */
export const CACHED = { NODE_COMPILE_CACHE: join(ROOT, '.cache/node') };

/** Runs the command to its end, in a process of its own. */
export function boardlot(args: readonly string[], { cwd, env }: Pick<SpawnSyncOptions, 'cwd' | 'env'> = {}) {
  const how = { cwd, env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], how);
  return { status, stdout, stderr };
}
