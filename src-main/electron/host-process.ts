import type { ParentPort } from 'electron';
import { InputError } from '../../shared/wording/input-error.ts';
import { startHost, type Host } from '../server/host.ts';
import type { FromHost, ToHost } from './messages.ts';

// The entry of the utility process. The port holds messages until it has a listener, so none is lost while this loads.
const parent: ParentPort = process.parentPort;
const stopping = new AbortController();
let starting: Promise<Host | null> = Promise.resolve(null);

function tell(message: FromHost): void {
  parent.postMessage(message);
}

async function start({ port, token, data }: Extract<ToHost, { type: 'start' }>): Promise<Host | null> {
  try {
    const host = await startHost({ port, token, data, signal: stopping.signal, log: console.error });
    tell({ type: 'ready', url: host.url, port: host.port });
    return host;
  } catch (error) {
    if (error instanceof InputError) tell({ type: 'refused', text: error.text });
    else if (!stopping.signal.aborted) crash(error);
    return null;
  }
}

async function stop(): Promise<void> {
  stopping.abort();
  await (await starting)?.stop();
  process.exit(0);
}

/** Electron only warns of an unhandled rejection. A host in an unknown state must end, so that the shell restarts it. */
function crash(error: unknown): never {
  console.error(error);
  process.exit(1);
}

process.on('unhandledRejection', crash);
// Ctrl+C in a terminal reaches the shell too, which then asks for a clean stop.
process.on('SIGINT', () => undefined);
process.on('SIGTERM', () => void stop());
parent.on('message', ({ data }: { data: ToHost }) => {
  if (data.type === 'start') starting = start(data);
  else void stop();
});
