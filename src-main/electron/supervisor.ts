import { randomBytes } from 'node:crypto';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { countCrashes } from './crashes.ts';
import type { FromHost, ToHost } from './messages.ts';

/** The part of Electron's `UtilityProcess` that is used, so that tests can run the real host in a Node process. */
export interface HostProcess {
  postMessage(message: ToHost): void;
  on(event: 'message', listener: (message: FromHost) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

export interface Watcher {
  /** Called at the start, and again only if a restarted host could not have its old address. */
  ready(url: string): void;
  failed(reason: Bilingual, how: 'refused' | 'crashed'): void;
}

const STOP_MS = 10_000;

const KEEPS_CRASHING: Bilingual = {
  en: 'The market keeps stopping unexpectedly. Every order and fill that was shown is saved.',
  fr: 'Le marché s’arrête sans cesse de façon inattendue. Tous les ordres et exécutions affichés sont enregistrés.',
};

/** Keeps the host running. A restart has the same port and token, so the page reconnects by itself. */
export class Supervisor {
  private readonly fork: () => HostProcess;
  private readonly data: string | undefined;
  private readonly watcher: Watcher;
  private readonly token = randomBytes(24).toString('base64url');
  private port = 0;
  private readonly mayRestart = countCrashes();
  private child: HostProcess | null = null;
  private exited: Promise<void> = Promise.resolve();
  private over = false;

  constructor(fork: () => HostProcess, data: string | undefined, watcher: Watcher) {
    this.fork = fork;
    this.data = data;
    this.watcher = watcher;
    this.launch();
  }

  /** Resolves once the day is saved and the host has gone. */
  async stop(): Promise<void> {
    this.over = true;
    this.child?.postMessage({ type: 'stop' });
    const patience = setTimeout(() => this.child?.kill(), STOP_MS);
    await this.exited;
    clearTimeout(patience);
  }

  private launch(): void {
    const child = (this.child = this.fork());
    child.on('message', (message) => this.hear(message));
    this.exited = new Promise((resolve) => {
      child.on('exit', () => {
        this.child = null;
        resolve();
        if (!this.over) this.restart();
      });
    });
    child.postMessage({ type: 'start', port: this.port, token: this.token, data: this.data });
  }

  private hear(message: FromHost): void {
    if (message.type === 'ready') {
      if (message.port !== this.port) this.watcher.ready(message.url);
      this.port = message.port;
      return;
    }
    // Another program may have taken the old port in the meantime, so any port is tried before giving up.
    if (this.port === 0) this.giveUp(message.text, 'refused');
    this.port = 0;
    this.child?.postMessage({ type: 'stop' });
  }

  private restart(): void {
    if (this.mayRestart()) this.launch();
    else this.giveUp(KEEPS_CRASHING, 'crashed');
  }

  private giveUp(reason: Bilingual, how: 'refused' | 'crashed'): void {
    this.over = true;
    this.watcher.failed(reason, how);
  }
}
