// Loaded before the shell, so that its imports of `electron` find the stand-in. The test sends it functions to run.
import { registerHooks } from 'node:module';
import * as electron from './stand-in.js';

const url = new URL('./stand-in.js', import.meta.url).href;
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});

// The stand-in ends the shell's long wait for a blank page, so that no test sits through it.
const wait = globalThis.setTimeout;
globalThis.setTimeout = (act, ms, ...rest) => {
  if (ms >= 60_000) electron.world.endLongWait = act;
  return wait(act, ms, ...rest);
};

process.on('message', ({ source, args }) => new Function(`return ${source}`)()(electron, ...args));
process.on('disconnect', () => process.exit(1));
process.on('exit', () => electron.hosts.forEach((host) => host.kill('SIGKILL')));
