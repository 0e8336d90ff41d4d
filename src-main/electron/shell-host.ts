import { utilityProcess } from 'electron';
import { fileURLToPath } from 'node:url';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { log } from './log.ts';
import { Supervisor, type HostProcess } from './supervisor.ts';

const HOST = fileURLToPath(new URL('./host-process.js', import.meta.url));

interface Watcher {
  ready(url: string): void;
  failed(what: Bilingual, cause: string, how: 'refused' | 'crashed'): void;
}

/** The host that the shell shows, in a utility process or, failing that, in the shell's own. */
export class ShellHost {
  /** Null while there is no host. */
  url: string | null = null;
  private readonly data: string | undefined;
  private readonly watcher: Watcher;
  private running: { stop(): Promise<void> } | null = null;
  private lastError = '';

  constructor(data: string | undefined, watcher: Watcher) {
    this.data = data;
    this.watcher = watcher;
  }

  async start(): Promise<void> {
    await this.stop();
    this.running = new Supervisor(() => this.fork(), this.data, {
      ready: (url) => this.watcher.ready((this.url = url)),
      failed: (reason, how) => {
        this.url = null;
        this.watcher.failed(reason, how === 'crashed' ? this.lastError : '', how);
      },
    });
  }

  /** For a system on which the utility process cannot run. Nothing restarts this host. */
  async startHere(): Promise<string> {
    await this.stop();
    const { startHost } = await import('../server/host.ts');
    const host = await startHost({ data: this.data, log });
    this.running = host;
    return (this.url = host.url);
  }

  /** Resolves once the day is saved. */
  async stop(): Promise<void> {
    await this.running?.stop();
    this.running = this.url = null;
  }

  private fork(): HostProcess {
    const child = utilityProcess.fork(HOST, [], {
      serviceName: 'Boardlot market',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    child.stderr?.on('data', (chunk: Buffer) => {
      log(`Market: ${String(chunk)}`);
      this.lastError = /^\w*Error\b.*/m.exec(String(chunk))?.[0] ?? this.lastError;
    });
    child.on('exit', (code) => {
      log(`The market’s process ended with code ${code}.`);
      // Electron may drop a process's last words as it ends.
      this.lastError ||= `Code ${code}`;
    });
    return child;
  }
}
