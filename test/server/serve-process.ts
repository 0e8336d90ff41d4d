import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../src-main/cli/main.ts', import.meta.url));
const COMPILE_CACHE = fileURLToPath(new URL('../../.cache/node', import.meta.url));

/** Starts `boardlot serve`. `url` settles once it prints its address, with null if it ends first. */
export function serve(args: string[], { fileLimitBlocks = 0, main = MAIN } = {}) {
  const command = [process.execPath, main, 'serve', ...args];
  const limited = ['sh', '-c', `ulimit -f ${fileLimitBlocks} && exec "$@"`, 'sh', ...command];
  const [program = '', ...rest] = fileLimitBlocks > 0 ? limited : command;
  const env = fileLimitBlocks > 0 ? process.env : { ...process.env, NODE_COMPILE_CACHE: COMPILE_CACHE };
  const child = spawn(program, rest, { env });
  const output = { stdout: '', stderr: '' };
  child.stderr.on('data', (data) => (output.stderr += data));
  const exit = once(child, 'close').then(([code, signal]) => code ?? signal);
  const url = new Promise<string | null>((resolve) => {
    child.stdout.on('data', (data) => {
      const [, address] = /(http:\S+)\s/.exec((output.stdout += data)) ?? [];
      if (address) resolve(address);
    });
    void exit.then(() => resolve(null));
  });
  return { child, output, url, exit };
}
