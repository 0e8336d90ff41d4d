import { onTestFinished } from 'vitest';
import { parseAction } from '../../../shared/language/actions.ts';
import { parsePrice } from '../../../shared/market/price.ts';
import { symbolSpec } from '../../../shared/market/setup.ts';
import { parseTime } from '../../../shared/market/time.ts';
import type { DayChoices } from '../../../shared/protocol/day.ts';
import { Days } from '../../../src-main/day/days.ts';
import type { Connection } from '../../../src-main/fix/gateway/connection.ts';
import { Gateway } from '../../../src-main/fix/gateway/gateway.ts';
import { tempFolder } from '../../day/helpers.ts';
import { frame, stamp, unframe } from '../wire.ts';

export const DAY: DayChoices = {
  kind: null,
  date: '2026-07-15',
  start: parseTime('10:00'),
  symbols: [symbolSpec('XYZ', parsePrice('10.00'))],
};

/** A client on a pretend socket. */
export class Peer {
  readonly peer = 'test';
  seq = 1;
  version = 'FIX.4.2';
  blocked = false;
  ended = false;
  destroyed = false;
  private bytes = '';
  private pending: ((now: number) => void) | null = null;
  readonly connection: Connection | null;
  readonly rig: Rig;
  readonly compId: string;

  constructor(rig: Rig, compId: string) {
    this.rig = rig;
    this.compId = compId;
    this.connection = rig.gateway.connect(this, rig.now);
  }

  write(bytes: string, done: (now: number) => void) {
    this.bytes += bytes;
    this.pending = done;
  }

  end() {
    this.ended = true;
  }

  destroy() {
    this.destroyed = true;
  }

  text(type: string, body = '', seq = this.seq++) {
    return frame(
      `35=${type}|49=${this.compId}|56=BOARDLOT|34=${seq}|52=${stamp(this.rig.now)}${body && `|${body}`}`,
      this.version,
    );
  }

  /** Sends bytes, with no commit after them. */
  push(bytes: string) {
    this.rig.log.push(bytes);
    this.connection?.receive(bytes, this.rig.now);
  }

  /** What has been written so far. */
  written() {
    while (this.pending && !this.blocked) {
      const done = this.pending;
      this.pending = null;
      done(this.rig.now);
    }
    const { messages, texts } = unframe(this.bytes);
    this.rig.log.push(...texts);
    this.bytes = '';
    return messages;
  }

  read() {
    this.rig.days.trading.commit();
    return this.written();
  }

  raw(bytes: string) {
    this.push(bytes);
    return this.read();
  }

  send(type: string, body = '', seq?: number) {
    return this.raw(this.text(type, body, seq));
  }

  again(type: string, body: string, seq: number) {
    return this.send(type, `43=Y|122=${stamp(this.rig.now)}${body && `|${body}`}`, seq);
  }

  order(clOrdId: string, terms: string) {
    return this.send('D', `11=${clOrdId}|55=XYZ|${terms}`);
  }

  /** Closes its socket with nothing left unread. */
  hangUp() {
    this.connection?.clientReadAll();
    this.vanish();
  }

  vanish() {
    if (this.connection) this.rig.gateway.disconnected(this.connection, this.rig.now);
  }
}

/** The real session and store, with a gateway whose clock and sockets the test holds. */
export class Rig {
  now = Date.parse('2026-07-15T22:00:00Z');
  days!: Days;
  gateway!: Gateway;
  /** Every message, both ways. */
  readonly log: string[] = [];
  private readonly folder = tempFolder();
  private ids = 0;

  static async start(choices: DayChoices = {}) {
    const rig = new Rig();
    rig.days = new Days(rig.folder);
    onTestFinished(() => rig.days.close());
    await rig.newDay(choices);
    rig.join();
    return rig;
  }

  newDay(choices: DayChoices = {}) {
    return this.days.startNew({ ...DAY, ...choices, paused: true });
  }

  restart() {
    this.days.close();
    this.days = new Days(this.folder);
    this.days.resume();
    this.join();
  }

  connect(compId = 'FIRM') {
    return new Peer(this, compId);
  }

  logOn(compId = 'FIRM', seq = 1, version = 'FIX.4.2') {
    const peer = Object.assign(this.connect(compId), { seq, version });
    const [reply] = peer.send('A', '98=0|108=30');
    if (reply?.[35] !== 'A') throw new Error(`no Logon: ${JSON.stringify(reply)}`);
    return peer;
  }

  pass(ms: number) {
    this.now += ms;
    this.gateway.tick(this.now);
  }

  /** Lines of the scenario language. Their orders are broker 7's. */
  enter(...lines: string[]) {
    const { trading } = this.days;
    for (const line of lines) {
      const action = parseAction(line, {
        symbols: ['XYZ'],
        symbol: 'XYZ',
        broker: 7,
        account: 'client',
        now: trading.market.time,
        symbolOfOrder: () => null,
        newId: () => `other${++this.ids}`,
      });
      if (action.type === 'clock') trading.advanceTo(action.time);
      else trading.submit(action.command);
    }
  }

  notes() {
    return this.gateway.traffic.after(0).flatMap(({ note }) => (note ? [note.en] : []));
  }

  private join() {
    this.gateway = new Gateway({ trading: () => this.days.trading, now: () => this.now, changed: () => undefined });
    this.days.join(this.gateway);
    this.days.onChange(() => this.gateway.review());
  }
}

export async function loggedOn() {
  const rig = await Rig.start();
  return { rig, peer: rig.logOn() };
}
