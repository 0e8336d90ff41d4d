import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { MAIN } from '../boardlot.ts';

/** Starts `boardlot serve`. `url` settles once it prints its address, with null if it ends first. */
export function serve(args: string[], { fileLimitBlocks = 0, main = MAIN } = {}) {
  const command = [process.execPath, main, 'serve', ...args];
  const limited = ['sh', '-c', `ulimit -f ${fileLimitBlocks} && exec "$@"`, 'sh', ...command];
  const [program = '', ...rest] = fileLimitBlocks > 0 ? limited : command;
  // The limit would cut the compile cache's files short too.
  const env = fileLimitBlocks > 0 ? { ...process.env, NODE_COMPILE_CACHE: undefined } : process.env;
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
