import { describe, expect, test } from 'vitest';
import { HOUR_MS } from '../../../shared/market/time.ts';
import { frame, like, stamp } from '../wire.ts';
import { loggedOn, Rig } from './rig.ts';

const BUY = '55=XYZ|54=1|38=100|40=2|44=9.90|100=tsx';

describe('logon', () => {
  test('is answered, and a number that is too high brings a ResendRequest', async () => {
    const rig = await Rig.start();
    expect(rig.connect('A').send('A', '98=0|108=17')).toMatchObject(like('35=A|34=1|49=BOARDLOT|56=A|98=0|108=17'));
    const late = rig.connect('B');
    expect(late.send('A', '98=0|108=30', 5)).toMatchObject(like('35=A', '35=2|7=1|16=0'));
    expect(late.again('4', '123=Y|36=5', 1)).toEqual([]);
    expect(late.send('1', '112=x', 6)).toMatchObject(like('35=0|112=x'));
  });

  test('a stranger gets no answer, and the session that is logged on goes on', async () => {
    const { rig, peer } = await loggedOn();
    rig.gateway.configure({ allow: ['FIRM', 'OTHER'] }, rig.now);
    const firsts = [
      rig.connect().text('A', '98=0|108=30'),
      rig.connect('OTHER').text('0'),
      rig.connect('UNLISTED').text('A', '98=0|108=30'),
      frame(`35=A|49=OTHER|56=ELSE|34=1|52=${stamp(rig.now)}|98=0|108=30`),
    ];
    for (const first of firsts) {
      const stranger = rig.connect();
      expect([stranger.raw(first), stranger.ended]).toEqual([[], true]);
    }
    expect(rig.notes().join()).toMatch(/logged on already.*not a Logon.*not on the list.*must be BOARDLOT/);
    expect(peer.send('1', '112=x')).toMatchObject(like('35=0|34=2'));
    rig.gateway.configure({ allow: ['OTHER'] }, rig.now);
    expect(peer.read()).toMatchObject(like('35=5'));
  });

  test('a faulty one gets a Logout that says why', async () => {
    const rig = await Rig.start();
    const head = `35=A|49=FIRM|56=BOARDLOT|34=1|52=${stamp(rig.now)}`;
    const cases = [
      [frame(`${head}|98=0`), /HeartBtInt/],
      [frame(`${head}|98=0|108=-1`), /HeartBtInt/],
      [frame(`${head}|98=1|108=30`), /EncryptMethod/],
      [frame(`${head}|98=0|108=30`, 'FIX.4.3'), /BeginString .* FIX.4.2 or FIX.4.4/],
      [frame(`${head.replace('34=1', '34=4')}|98=0|108=30|141=Y`), /MsgSeqNum/],
      [frame(`${head.replace('20260715', '20260714')}|98=0|108=30`), /SendingTime/],
    ] as const;
    for (const [text, why] of cases) {
      const peer = rig.connect();
      expect(peer.raw(text)).toMatchObject([{ 35: '5', 58: expect.stringMatching(why) }]);
      expect(peer.ended).toBe(true);
    }
  });

  test('numbers go on after a logout, until a reset', async () => {
    const { rig, peer } = await loggedOn();
    expect([peer.send('5'), peer.ended]).toMatchObject([like('35=5|34=2'), true]);
    expect(rig.connect().send('A', '98=0|108=30')).toMatchObject([
      { 35: '5', 58: expect.stringMatching(/^MsgSeqNum too low, expecting 3 but received 1\b.*141=Y/) },
    ]);
    const next = rig.connect();
    expect(next.send('A', '98=0|108=30', 3)).toMatchObject(like('35=A|34=4'));
    expect(next.send('A', '98=0|108=30|141=Y', 1)).toMatchObject(like('35=A|34=1|141=Y'));
    expect(next.send('1', '112=x', 2)).toMatchObject(like('35=0|34=2'));
  });

  test.each<[string, (rig: Rig) => unknown]>([
    ['midnight in UTC', (rig) => (rig.now += 2 * HOUR_MS)],
    ['a new trading day', (rig) => rig.newDay()],
  ])('number 1 starts the session again after %s, once, and brings what was missed', async (_, later) => {
    const { rig, peer } = await loggedOn();
    peer.send('D', `11=a|${BUY}`);
    peer.hangUp();
    rig.enter('sell 100 @ 9.90 on tsx');
    await later(rig);
    rig.restart();
    const next = rig.connect();
    const answers = next.send('A', '98=0|108=30');
    expect(answers).toMatchObject(like('35=A|34=1', '34=2|11=a|150=2'));
    expect(answers[0]).not.toHaveProperty('141');
    next.hangUp();
    rig.restart();
    expect(rig.connect().send('A', '98=0|108=30')).toMatchObject(like('35=5'));
  });

  test('Toronto’s midnight counts too, and a client may as well go on with its numbers', async () => {
    const rig = await Rig.start();
    rig.now = Date.parse('2026-07-16T03:00:00Z');
    for (const compId of ['DAILY', 'WEEKLY']) rig.logOn(compId).hangUp();
    rig.now += HOUR_MS;
    expect(rig.connect('DAILY').send('A', '98=0|108=30')).toMatchObject(like('35=A|34=1'));
    expect(rig.connect('WEEKLY').send('A', '98=0|108=30', 2)).toMatchObject(like('35=A|34=2'));
  });

  test('midnight is read on the client’s clock, which may be ahead', async () => {
    const { rig, peer } = await loggedOn();
    peer.hangUp();
    rig.now = Date.parse('2026-07-15T23:59:58Z');
    const logon = frame('35=A|49=FIRM|56=BOARDLOT|34=1|52=20260716-00:00:01|98=0|108=30');
    expect(rig.connect().raw(logon)).toMatchObject(like('35=A|34=1'));
  });
});

test('answers go back to the desk, or the firm behind a hub, that asked', async () => {
  const rig = await Rig.start();
  const peer = rig.connect();
  expect(peer.send('A', '50=HUB|57=SIM|98=0|108=30')).toMatchObject(like('35=A|57=HUB|50=SIM'));
  expect(peer.send('1', '112=x')).toMatchObject(like('35=0|57=HUB'));
  expect(peer.send('D', '115=FUND|116=JO|144=MTL|11=a')).toMatchObject(like('35=3|128=FUND|129=JO|145=MTL'));
  expect(peer.send('F', '128=X|11=c|41=none')).toMatchObject(like('35=9|115=X'));
  expect(peer.send('R', '142=YYZ|131=q')).toMatchObject(like('35=j|143=YYZ'));
  expect(peer.send('D', `50=ANN|115=FUND|11=a|${BUY}`)).toMatchObject(like('150=0|57=ANN|128=FUND'));
  peer.hangUp();
  rig.restart();
  rig.enter('sell 100 @ 9.90 on tsx');
  rig.logOn('FIRM', peer.seq++).send('2', '7=7|16=7', peer.seq);
  expect(rig.log.at(-1)?.replaceAll('\x01', '|')).toMatch(/\|122=[^|]+\|57=ANN\|128=FUND\|17=.*\|150=2\|/);
});
