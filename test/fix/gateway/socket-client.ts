import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { frame, stamp, unframe, type Fields } from '../wire.ts';

/** A client on a real socket, with no session logic of its own. */
export class SocketClient {
  readonly socket: Socket;
  readonly received: Fields[] = [];
  readonly closed: Promise<unknown>;
  readonly compId: string;
  readonly version: string;
  seq: number;

  constructor(port: number, compId = 'FIRM', seq = 1, version = 'FIX.4.2') {
    this.version = version;
    this.compId = compId;
    this.seq = seq;
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true });
    this.closed = new Promise((resolve) => this.socket.on('error', () => undefined).on('close', resolve));
    let bytes = '';
    this.socket.setEncoding('latin1').on('data', (more) => {
      const { messages, rest } = unframe(bytes + more);
      bytes = rest;
      this.received.push(...messages);
    });
  }

  text(type: string, body = '', seq = this.seq++) {
    return frame(
      `35=${type}|49=${this.compId}|56=BOARDLOT|34=${seq}|52=${stamp(Date.now())}${body && `|${body}`}`,
      this.version,
    );
  }

  send(type: string, body = '', seq?: number) {
    this.socket.write(this.text(type, body, seq), 'latin1');
  }

  async until(wanted: (message: Fields) => boolean) {
    for (;;) {
      const found = this.received.find(wanted);
      if (found) return found;
      if (this.socket.destroyed) throw new Error(`closed after ${JSON.stringify(this.received.at(-1))}`);
      await Promise.race([once(this.socket, 'data').catch(() => undefined), this.closed]);
    }
  }

  logOn() {
    // With no heartbeats, a slow machine cannot add a message to what a test expects.
    this.send('A', '98=0|108=0');
    return this.until((message) => message[35] === 'A');
  }
}
