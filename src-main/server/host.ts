import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../shared/wording/input-error.ts';
import { Days } from '../day/days.ts';
import { tuneV8 } from '../day/tune-v8.ts';
import { defaultDataFolder } from '../store/data-folder.ts';
import { codeOf, detailOf, isStorageError } from '../store/errors.ts';
import type { Feature, FeatureHost, HostOptions } from './feature.ts';
import { LOOPBACK } from './guard.ts';
import { Registry } from './registry.ts';
import { Site } from './site.ts';
import { Sockets } from './sockets.ts';

export type { HostOptions };

export interface Host {
  /** The terminal's address, token included. */
  readonly url: string;
  readonly port: number;
  readonly token: string;
  readonly days: Days;
  /** What the features want the user to know, such as the FIX port. */
  readonly announcements: readonly string[];
  /** Saves the day and lets go of the port and the data folder. */
  stop(): Promise<void>;
}

const FRAME_MS = 33;
const FEATURES = new URL('./features/', import.meta.url);
/** From the source, the build is in `dist/`; a release runs from inside `dist/`. */
const RENDERER = new URL(import.meta.url.endsWith('.ts') ? '../../dist/renderer' : '../../renderer', import.meta.url);

async function loadFeatures(): Promise<Feature[]> {
  const files = readdirSync(FEATURES).filter((file) => /^[a-z-]+\.[jt]s$/.test(file));
  const modules = files.sort().map((file) => import(new URL(file, FEATURES).href) as Promise<{ feature: Feature }>);
  return (await Promise.all(modules)).map(({ feature }) => feature);
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const taken = codeOf(error) === 'EADDRINUSE';
    throw new InputError(
      `cannot listen on port ${port}: ${taken ? 'it is in use' : detailOf(error)}. Choose another with --port.`,
      `impossible d’écouter le port ${port} : ${taken ? 'il est occupé' : detailOf(error)}. Choisissez-en un autre avec --port.`,
    );
  }
}

async function startDay(days: Days, { newDay = {}, paused = false, signal }: HostOptions): Promise<void> {
  signal?.throwIfAborted();
  const endJump = (): void => {
    days.trading.hold();
  };
  signal?.addEventListener('abort', endJump);
  await days.startNew({ paused, ...newDay }).finally(() => signal?.removeEventListener('abort', endJump));
  signal?.throwIfAborted();
}

function reportFault({ message, cause }: Error): void {
  console.error(message);
  if (!isStorageError(cause)) console.error(cause);
}

function saveOrWarn({ warnings }: Days, save: () => void): void {
  try {
    save();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!warnings.some(({ en }) => en === error.text.en)) warnings.push(error.text);
  }
}

function runFrames(days: Days, sockets: Sockets): () => void {
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    days.session.tick(now - last);
    last = now;
    sockets.flush(true);
  }, FRAME_MS);
  return () => {
    clearInterval(timer);
  };
}

/** Starts the market and serves the terminal on 127.0.0.1. Throws an `InputError` for what the user can mend. */
export async function startHost(options: HostOptions = {}): Promise<Host> {
  const { token = randomBytes(24).toString('base64url') } = options;
  tuneV8();
  const features = await loadFeatures();
  options.signal?.throwIfAborted();
  const days = new Days(options.data ?? defaultDataFolder(), reportFault);
  const registry = new Registry(days);
  const site = new Site(options.renderer ?? fileURLToPath(RENDERER), token);
  const server = createServer((request, response) => void site.respond(request, response));
  const sockets = new Sockets(registry, token);
  const announcements: string[] = [];
  const stops: (() => void | Promise<void>)[] = [];
  const host: FeatureHost = {
    options,
    days,
    preferences: days.preferences,
    answer: registry.answer.bind(registry),
    latest: registry.latest.bind(registry),
    stream: registry.stream.bind(registry),
    touch: () => days.version++,
    offer: (fileName, make) => site.offer(fileName, make),
    saveOrWarn: (save) => saveOrWarn(days, save),
    announce: (line) => announcements.push(line),
    onStop: (stop) => stops.unshift(stop),
  };

  const shutDown = async (): Promise<void> => {
    try {
      sockets.close();
      server.close().closeAllConnections();
      for (const stop of stops) await stop();
    } finally {
      days.close();
    }
  };

  try {
    // The port is claimed first, so that a taken one leaves no new day behind.
    const port = await listen(server, options.port ?? 0);
    const resumed = days.resume();
    if (!resumed) await startDay(days, options);
    for (const feature of features) await feature(host);
    // The features have now joined the last day, and can carry what they keep over to a new one.
    if (resumed && options.newDay) await startDay(days, options);
    else if (options.paused) days.trading.setClock({ paused: true });
    sockets.accept(server);
    host.onStop(runFrames(days, sockets));
    const url = `http://${LOOPBACK}:${port}/?token=${encodeURIComponent(token)}`;
    let stopped: Promise<void> | undefined;
    return { url, port, token, days, announcements, stop: () => (stopped ??= shutDown()) };
  } catch (error) {
    await shutDown();
    throw error;
  }
}
