import { expect, onTestFinished, test, vi } from 'vitest';
import { configureFix, fixStatus } from '../../../shared/protocol/fix.ts';
import { MOST_NOTICES, noticesTo } from '../../../src-main/fix/gateway/notices.ts';
import { startHost, type HostOptions } from '../../../src-main/server/host.ts';
import { tempFolder } from '../../day/helpers.ts';
import { Client } from '../../server/client.ts';
import { like, stamp } from '../wire.ts';
import { DAY } from './rig.ts';
import { PATIENTLY, serve } from './served.ts';
import { SocketClient } from './socket-client.ts';

async function start(options: HostOptions) {
  const host = await startHost({ data: tempFolder(), newDay: DAY, paused: true, ...options });
  onTestFinished(() => host.stop());
  return { host, port: Number(/port (\d+), CompID/.exec(host.announcements.join())?.[1]) };
}

test('the port is off by default, and the terminal’s setting outlasts a restart', async () => {
  const data = tempFolder();
  const first = await start({ data });
  expect(first.port).toBeNaN();
  const screen = await Client.connect(first.host.url);
  const settings = { open: true, port: 0, address: '127.0.0.1', allow: ['FIRM'] };
  await screen.ask(configureFix, settings);
  const statuses = screen.subscribe(fixStatus);
  const client = new SocketClient(await screen.until(() => statuses[0]?.port));
  await client.logOn();
  const stopped = first.host.stop();
  expect(await client.until((message) => message[35] === '5')).toMatchObject({ 58: 'the FIX port is closing' });
  // A Logout in answer would count only if it came before the gateway stopped waiting.
  client.socket.end();
  await stopped;

  const { port } = await start({ data });
  const [back, stranger] = [new SocketClient(port, 'FIRM', client.seq), new SocketClient(port, 'OTHER')];
  expect(await back.logOn()).toMatchObject({ 34: '3' });
  await expect(stranger.logOn()).rejects.toThrow('closed');
  back.socket.end(back.text('1', '112=last'));
  await back.closed;
  expect(back.received).toMatchObject(like('35=A', '35=0|112=last'));
});

test('a move to a port that is in use leaves the old one open, for its own clients', async () => {
  const { host, port } = await start({ fix: { port: 0, allow: ['FIRM'] } });
  const screen = await Client.connect(host.url);
  const taken = { open: true, port: host.port, address: '127.0.0.1', allow: ['OTHER'] };
  await expect(screen.ask(configureFix, taken)).rejects.toThrow('it is in use');
  const client = new SocketClient(port);
  expect(await client.logOn()).toMatchObject({ 35: 'A' });
  client.socket.end();
});

test('serve says why it refused or dropped a client', async () => {
  const served = await serve('10:00');
  const client = new SocketClient(served.port);
  await client.logOn();
  await expect(new SocketClient(served.port).logOn()).rejects.toThrow('closed');
  client.send('0', '', 1);
  await client.closed;
  await vi.waitUntil(() => served.host.output.includes('too low'), PATIENTLY);
  expect(served.host.output.match(/^FIX \S+: .*/gm)).toEqual([
    'FIX 127.0.0.1: Closed: FIRM is logged on already',
    'FIX FIRM: Closed: MsgSeqNum too low, expecting 2 but received 1',
  ]);
});

test('a client that keeps trying cannot flood the console', () => {
  const lines: string[] = [];
  const note = noticesTo((line) => lines.push(line));
  for (const port of [4001, 4002]) note(`127.0.0.1:${port}`, { en: 'a\nb', fr: '' });
  expect(lines).toEqual(['FIX 127.0.0.1: a b']);
  for (let index = 0; index < 2 * MOST_NOTICES; index++) note(`C${index}`, { en: 'gone', fr: '' });
  expect(lines.slice(MOST_NOTICES)).toEqual(['FIX: further notes are shown only in the FIX panel']);
});

test('settings that cannot be used are refused with their cause', async () => {
  const { port } = await start({ fix: { port: 0 } });
  await expect(start({ fix: { port } })).rejects.toThrow(`cannot open FIX port ${port} on 127.0.0.1: it is in use`);
  await expect(start({ fix: { port: 0, host: '127.0.0.2' } })).rejects.toThrow('needs a list');
  await expect(start({ fix: { port: 0, allow: ['A B'] } })).rejects.toThrow('cannot be a SenderCompID');
  await expect(start({ fix: { allow: ['A'] } })).rejects.toThrow('need --fix-port');
});

test('after a SIGKILL in mid-flow, each order stands once and each fill is reported once', async () => {
  const ORDERS = 400;
  const served = await serve('10:00');
  await served.host.enter('XYZ', 'sell 1000000 @ 10.00 on tsx broker=7');
  const terms = (index: number) => `11=o${index}|55=XYZ|54=1|38=100|40=1|100=tsx`;
  const first = new SocketClient(served.port);
  await first.logOn();
  for (let index = 0; index < ORDERS / 2; index++) first.send('D', terms(index));
  await first.until((message) => message[150] === '2');
  for (let index = ORDERS / 2; index < ORDERS; index++) first.send('D', terms(index));
  await served.host.kill();
  await first.closed;
  await served.restart();

  const second = new SocketClient(served.port, 'FIRM', first.seq);
  await second.logOn();
  second.send('2', `7=${first.received.length + 1}|16=0`);
  for (let index = 0; index < ORDERS; index++) second.send('D', `43=Y|122=${stamp(0)}|${terms(index)}`, index + 2);
  second.send('1', '112=done');
  await second.until((message) => message[112] === 'done');

  const reports = [...first.received, ...second.received].filter((message) => message[35] === '8');
  const fills = reports.filter((message) => message[150] === '2');
  expect(fills.map((fill) => fill[11])).toEqual(Array.from({ length: ORDERS }, (_, index) => `o${index}`));
  expect(new Set(reports.map((message) => message[17])).size).toBe(2 * ORDERS);
});

test('a client that closes its socket with nothing unread is not told again after a reset', async () => {
  const { port } = await start({ fix: { port: 0 } });
  const first = new SocketClient(port);
  await first.logOn();
  first.send('D', '11=a|55=XYZ|54=1|38=100|40=2|44=9.90');
  await first.until((message) => message[150] === '0');
  first.socket.end();
  await first.closed;
  const second = new SocketClient(port);
  second.socket.end(second.text('A', '98=0|108=0|141=Y') + second.text('1', '112=last'));
  await second.closed;
  expect(second.received).toMatchObject(like('35=A', '35=0|112=last'));
});
