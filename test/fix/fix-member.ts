import { expect } from 'vitest';
import { formatPrice } from '../../shared/market/price.ts';
import { SocketClient } from './gateway/socket-client.ts';
import { stamp, type Fields } from './wire.ts';

const TERMS = [
  '54=1|38=250|40=1',
  '54=2|38=250|40=1',
  '54=1|38=100|40=2|44=10.00|100=tsx',
  '54=2|38=200|40=2|44=10.00|100=alpha-x',
];

/** What a member's order system would remember through every crash of the host. */
export class FixMember {
  readonly compId: string;
  /** Whether it starts its numbers again at each logon, or goes on with them and asks for what it missed. */
  private readonly resets: boolean;
  private client!: SocketClient;
  private orders = 0;
  private nextOut = 1;
  private nextIn = 1;
  private readonly sent = new Map<number, string>();
  private readonly unanswered = new Map<string, string>();
  private readonly reports = new Map<string, Fields>();
  /** How many reports it first had as a resend. */
  recovered = 0;

  constructor(compId: string, resets: boolean) {
    this.compId = compId;
    this.resets = resets;
  }

  /** Returns once both sides have all that the other has sent. */
  async logOn(port: number) {
    if (this.resets) [this.nextOut, this.nextIn] = [1, 1];
    const logonSeq = this.nextOut;
    const client = (this.client = new SocketClient(port, this.compId, logonSeq, this.resets ? 'FIX.4.4' : 'FIX.4.2'));
    client.send('A', `98=0|108=0${this.resets ? '|141=Y' : ''}`);
    const logon = await client.until((message) => message[35] === 'A');
    if (Number(logon[34]) > this.nextIn) client.send('2', `7=${this.nextIn}|16=0`);
    if (this.resets) for (const body of this.unanswered.values()) client.send('D', `97=Y|${body}`);
    const id = this.test();
    const answer = await client.until((message) => message[112] === id || message[35] === '2');
    for (let seq = Number(answer[7] ?? logonSeq); seq < logonSeq; seq++) {
      const body = this.sent.get(seq);
      client.send(body ? 'D' : '4', `43=Y|122=${stamp(0)}|${body ?? `123=Y|36=${seq + 1}`}`, seq);
    }
    await this.settle();
  }

  /** With `deaf` it stops reading, so that its reports die in the socket. */
  trade(count: number, deaf: boolean) {
    if (deaf) this.client.socket.pause();
    for (let index = 0; index < count; index++) {
      const clOrdId = `o${++this.orders}`;
      const body = `11=${clOrdId}|55=XYZ|${TERMS[this.orders % TERMS.length]}`;
      this.sent.set(this.client.seq, body);
      this.unanswered.set(clOrdId, body);
      this.client.send('D', body);
    }
  }

  async settle() {
    const id = this.test();
    await this.client.until((message) => message[112] === id);
    this.absorb();
  }

  /** After the host has gone. */
  drop() {
    this.client.socket.destroy();
    this.absorb();
  }

  get fills() {
    return [...this.reports.values()]
      .filter((report) => Number(report[32]) > 0)
      .sort((a, b) => Number(a[17].slice(1)) - Number(b[17].slice(1)))
      .map((report) => `${report[37]} ${report[32]} ${report[31]}`);
  }

  /** Its own among the member's stored fills, as `fills` has them. */
  among(fills) {
    return fills
      .filter(({ orderId }) => orderId?.startsWith(`${this.compId}.`))
      .map(({ orderId, quantity, price }) => `${orderId} ${quantity} ${formatPrice(price)}`);
  }

  /** The ids of the orders that it has sent, each of which must have been answered. */
  get ids() {
    expect([...this.unanswered.keys()]).toEqual([]);
    return Array.from({ length: this.orders }, (_, index) => `${this.compId}.o${index + 1}`);
  }

  private test() {
    const id = `t${this.client.seq}`;
    this.client.send('1', `112=${id}`);
    return id;
  }

  private absorb() {
    this.nextOut = this.client.seq;
    for (const message of this.client.received.splice(0)) {
      const seq = Number(message[34]);
      if (seq === this.nextIn) this.nextIn = Number(message[36] ?? seq + 1);
      expect(['3', '5', 'j', '9']).not.toContain(message[35]);
      if (message[35] !== '8') continue;
      expect(message[103], 'a ClOrdID was taken for a repeat').not.toBe('6');
      this.unanswered.delete(message[11]);
      if (message[17] === '0') continue;
      const marked = message[43] === 'Y' || message[97] === 'Y';
      const first = this.reports.get(message[17]);
      if (first) expect([marked, message[37], message[14]]).toEqual([true, first[37], first[14]]);
      else if (marked) this.recovered++;
      this.reports.set(message[17], message);
    }
  }
}
