import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { enter } from '../../shared/protocol/orders.ts';
import type { ParamsOf, Request, ResultOf } from '../../shared/protocol/wire.ts';
import { CACHED, MAIN } from '../boardlot.ts';
import { Client } from '../server/client.ts';

/** At the same address, the browser still has the page's compiled script from the test before. */
let lastPort = 0;

/** The real `boardlot serve`, on a data folder of its own. */
export class HostProcess {
  readonly data = mkdtempSync(join(tmpdir(), 'boardlot-'));
  /** The address that it printed, token included. */
  url = '';
  output = '';
  #child;
  #inProcess;

  /** A paused day with no crowd, served from the test's own process, which saves a second. Any later start is `serve`. */
  async startInProcess() {
    const { startHost } = await import('../../src-main/server/host.ts');
    const startOn = (port) => startHost({ data: this.data, newDay: { kind: null }, paused: true, port });
    // Anyone may have taken the port since.
    this.#inProcess = await startOn(lastPort).catch(() => startOn(0));
    lastPort = this.#inProcess.port;
    this.url = this.#inProcess.url;
  }

  /** A later start keeps the port and the token, as the desktop shell does, so an open page finds it again. */
  async start(flags: readonly string[] = []) {
    const before = this.url ? new URL(this.url) : null;
    const serve = [MAIN, 'serve', '--data', this.data, '--port', before?.port ?? '0', ...flags];
    const env = { ...process.env, ...CACHED, BOARDLOT_TOKEN: before?.searchParams.get('token') ?? undefined };
    const child = spawn(process.execPath, serve, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    this.#child = child;
    this.output = '';
    this.url = await new Promise((resolve, reject) => {
      const hear = (text) => {
        this.output += text;
        const address = /http:\S+(?=\s)/.exec(this.output);
        if (address) resolve(address[0]);
      };
      child.stdout.on('data', hear);
      child.stderr.on('data', hear);
      child.on('close', (code) => reject(new Error(`The host stopped with code ${code}:\n${this.output}`)));
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    await this.#inProcess?.stop();
    this.#inProcess = undefined;
    const child = this.#child;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, 'exit');
  }

  async kill() {
    if (this.#inProcess) throw new Error('only a host with a process of its own can be killed: restart it first');
    await this.stop('SIGKILL');
  }

  async restart(flags: readonly string[] = ['--paused']) {
    await this.stop();
    await this.start(flags);
  }

  async dispose() {
    await this.stop('SIGKILL');
    rmSync(this.data, { recursive: true, force: true });
  }

  /** Asks the host as a second screen would. */
  async ask<R extends Request>(request: R, params: ParamsOf<R>): Promise<ResultOf<R>> {
    const client = await Client.connect(this.url);
    return client.ask(request, params).finally(() => client.close());
  }

  /** Enters lines of the scenario language in turn, as the command bar would. */
  async enter(symbol: string, ...lines: string[]) {
    for (const line of lines) await this.ask(enter, { line, symbol, key: crypto.randomUUID() });
  }
}
