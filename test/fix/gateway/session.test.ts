import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src-main/fix/gateway/limits.ts';
import { frame, like, stamp } from '../wire.ts';
import { loggedOn, Rig } from './rig.ts';

const BUY = '55=XYZ|54=1|38=100|40=2|44=9.90|100=tsx';

describe('time', () => {
  test('brings a heartbeat, then a test request, then the end', async () => {
    const { rig, peer } = await loggedOn();
    const after = (ms: number) => (rig.pass(ms), peer.read());
    expect(after(29_999)).toEqual([]);
    expect(after(1)).toMatchObject(like('35=0'));
    expect(after(6_000)).toMatchObject(like('35=1'));
    peer.send('0');
    expect(after(36_000)).toMatchObject(like('35=1'));
    expect(after(35_999)).toMatchObject(like('35=0'));
    expect([after(1), peer.ended]).toMatchObject([like('35=5|58=no answer came to a TestRequest'), true]);
  });

  test('an interval of zero means no heartbeats', async () => {
    const rig = await Rig.start();
    const peer = rig.connect();
    peer.send('A', '98=0|108=0');
    rig.pass(3_600_000);
    expect([peer.read(), peer.ended]).toEqual([[], false]);
  });

  test('our Logout waits for its answer, but not for ever', async () => {
    const { rig, peer } = await loggedOn();
    const silent = rig.logOn('SILENT');
    rig.gateway.dismissAll({ en: 'closing', fr: '' }, rig.now);
    expect([peer.read(), peer.ended]).toMatchObject([like('35=5|58=closing'), false]);
    expect([peer.send('5'), peer.ended]).toEqual([[], true]);
    rig.pass(LIMITS.logoutMs);
    expect([silent.read(), silent.ended]).toMatchObject([like('35=5'), true]);
  });
});

describe('sequence', () => {
  test('messages beyond a gap wait their turn, and count once', async () => {
    const { peer } = await loggedOn();
    expect(peer.send('D', `11=b|${BUY}`, 3)).toMatchObject(like('35=2|7=2|16=0'));
    expect(peer.send('D', `11=c|${BUY}`, 4)).toEqual([]);
    expect(peer.again('D', `11=a|${BUY}`, 2)).toMatchObject(like('11=a|150=0', '11=b|150=0', '11=c|150=0'));
    expect([peer.again('D', `11=b|${BUY}`, 3), peer.ended]).toEqual([[], false]);
  });

  test('a second gap, or a resend that never comes, is asked for again', async () => {
    const { rig, peer } = await loggedOn();
    peer.send('0', '', 3);
    peer.send('0', '', 6);
    expect(peer.again('4', '123=Y|36=3', 2)).toMatchObject(like('35=2|7=4'));
    rig.pass(10_000);
    expect(peer.read()).toMatchObject(like('35=2|7=4'));
  });

  test('a resend repeats reports and fills the gaps between', async () => {
    const { rig, peer } = await loggedOn();
    const [ack] = peer.send('D', `11=a|${BUY}`);
    peer.send('1', '112=x');
    peer.send('1', '112=y');
    peer.send('D', `11=b|${BUY}`);
    peer.send('1', '112=z');
    rig.pass(1_000);
    expect(peer.send('2', '7=1|16=0')).toMatchObject(
      like(
        '35=4|34=1|43=Y|123=Y|36=2',
        `35=8|34=2|43=Y|17=${ack[17]}|122=${ack[52]}|52=${stamp(rig.now)}`,
        '35=4|34=3|36=5',
        '35=8|34=5|11=b',
        '35=4|34=6|36=7',
      ),
    );
    expect(peer.send('2', '7=2|16=3')).toMatchObject(like('35=8|34=2', '35=4|34=3|36=4'));
    expect(peer.send('2', '7=50|16=0')).toEqual([]);
    expect(peer.send('2', '7=3|16=2')).toMatchObject(like('35=3|34=7|373=5|371=7'));
  });

  test('with gaps on both sides at once, ours is resent before theirs is asked for', async () => {
    const { peer } = await loggedOn();
    peer.send('D', `11=a|${BUY}`);
    expect(peer.send('2', '7=2|16=0', 5)).toMatchObject(like('35=8|34=2|43=Y', '35=2|34=3|7=3'));
    expect(peer.again('4', '123=Y|36=5', 3)).toEqual([]);
    expect(peer.send('1', '112=x', 6)).toMatchObject(like('35=0|34=4'));
  });

  test('a SequenceReset moves forward only', async () => {
    const { peer } = await loggedOn();
    expect(peer.send('4', '36=20', 0)).toEqual([]);
    expect(peer.send('4', '36=20', 99)).toEqual([]);
    expect(peer.send('4', '36=5', 20)).toMatchObject(like('35=3|373=5|371=36'));
    expect(peer.send('4', '123=Y|36=20', 20)).toMatchObject(like('35=3|373=5'));
    expect(peer.again('4', '123=Y|36=50', 3)).toEqual([]);
    expect(peer.send('4', '123=Y|36=50', 30)).toMatchObject(like('35=2|7=21'));
    expect([peer.send('4', '123=Y|36=50', 3), peer.ended]).toMatchObject([like('35=5'), true]);
  });

  test('a Logout beyond a gap asks for the gap first', async () => {
    const { peer } = await loggedOn();
    expect([peer.send('5', '', 3), peer.ended]).toMatchObject([like('35=2|7=2', '35=5'), false]);
    expect([peer.again('D', `11=a|${BUY}`, 2), peer.ended]).toMatchObject([like('11=a|150=0'), true]);
  });
});

describe('faulty messages', () => {
  test('are rejected, and use up their number', async () => {
    const { peer } = await loggedOn();
    const cases = [
      ['D', BUY, '371=11|373=1|372=D'],
      ['D', `11=a|${BUY}|58=`, '371=58|373=4'],
      ['D', `11=a|${BUY.replace('54=1', '54=Z')}`, '371=54|373=5'],
      ['D', `11=a|${BUY.replace('38=100', '38=1e2')}`, '371=38|373=6'],
      ['D', `11=a|${BUY}|60=20260231-10:00:00`, '371=60|373=6'],
      ['D', `11=a|${BUY}|44=9.91`, '371=44|58=Price (44) appears more than once'],
      ['D', `43=Y|11=a|${BUY}`, '371=122|373=1'],
      ['0', '0=x', '371=0|373=0'],
      ['0', '999=x', '371=999|373=0'],
      ['0', '55=XYZ', '371=55|373=2'],
      ['D', `11=a|${BUY}|386=3|336=A|336=B`, '371=386'],
      ['1', '', '371=112|373=1'],
      ['*', '', '373=11'],
      ['A', '98=0|108=30', '372=A'],
    ];
    for (const [type, body, reject] of cases)
      expect(peer.send(type, body)).toMatchObject(like(`35=3|45=${peer.seq - 1}|${reject}`));
    expect(peer.send('0', '369=3|50=DESK|5001=x')).toEqual([]);
    expect(peer.send('3', '45=2')).toEqual([]);
    expect(peer.send('j', '372=8|380=3')).toEqual([]);
    expect(peer.send('R', '131=x|146=2|55=A|55=B')).toMatchObject(like(`35=j|45=${peer.seq - 1}|372=R|380=3`));
    expect(peer.send('D', `11=a|${BUY}|5001=x|47=A|386=0|78=2|79=A|79=B`)).toMatchObject(like('150=0'));
  });

  test.each([
    ['49=ELSE|56=BOARDLOT|34=2|52=20260715-22:00:00', ['35=3|373=9', '35=5']],
    ['49=FIRM|56=BOARDLOT|34=2|52=20260715-21:57:59', ['35=3|373=10', '35=5']],
    ['49=FIRM|56=BOARDLOT|34=1|43=Y|52=20260715-22:00:00|122=20260715-22:00:01', ['35=3|373=10', '35=5']],
    ['49=FIRM|56=BOARDLOT|52=20260715-22:00:00', ['35=5']],
    ['49=FIRM|56=BOARDLOT|34=1|52=20260715-22:00:00', ['35=5']],
  ])('%s ends the session', async (header, answers) => {
    const { peer } = await loggedOn();
    expect([peer.raw(frame(`35=0|${header}`)), peer.ended]).toMatchObject([like(...answers), true]);
  });

  test('the answer to our Logout is counted, and an order sent meanwhile is asked for again', async () => {
    const { rig, peer } = await loggedOn();
    const stale = (type: string, seq: number) => frame(`35=${type}|49=FIRM|56=BOARDLOT|34=${seq}|52=20260715-21:00:00`);
    expect(peer.raw(stale('0', 2))).toMatchObject(like('35=3', '35=5'));
    peer.raw(stale('5', 3));
    const back = rig.connect();
    expect(back.send('A', '98=0|108=30', 4)).toMatchObject(like('35=A'));
    back.raw(stale('0', 5) + back.text('D', `11=a|${BUY}`, 6) + stale('5', 7));
    expect(rig.connect().send('A', '98=0|108=30', 8)).toMatchObject(like('35=A', '35=2|7=6'));
  });

  test.each(['9=900', '9=20', '9=90000'])('a Logon with %s closes the connection at once', async (length) => {
    const peer = (await Rig.start()).connect();
    expect([peer.raw(peer.text('A', '98=0|108=30').replace(/9=\d+/, length)), peer.ended]).toEqual([[], true]);
  });

  test('a garbled one is ignored, and uses no number', async () => {
    const { peer } = await loggedOn();
    const good = peer.text('1', '112=good');
    const bad = [
      good.replace('good', 'evil'),
      good.replace(/9=\d+/, '9=900'),
      good.replace(/9=\d+/, '9=20'),
      good.slice(0, 40),
      'noise',
    ];
    expect(peer.raw(bad.join(''))).toEqual([]);
    expect(peer.raw(good)).toMatchObject(like('35=0|34=2|112=good'));
  });
});

describe('limits', () => {
  test.each([100, 16_000, 1e6])(
    'a long message, in reads of %i bytes, is rejected and uses up its number',
    async (size) => {
      const { peer } = await loggedOn();
      const inner = peer.text('D', `11=inner|${BUY}`, 3);
      const bytes =
        peer.text('D', `11=a|${BUY}|58=${'x'.repeat(20_000)}|95=${inner.length}|96=${inner}`) +
        peer.text('1', '112=next');
      for (let at = 0; at < bytes.length; at += size) peer.push(bytes.slice(at, at + size));
      expect(peer.read()).toMatchObject(like('35=3|45=2|371=9|372=D', '35=0|112=next'));
    },
  );

  test('endless noise', async () => {
    const { peer } = await loggedOn();
    expect([peer.raw('x'.repeat(LIMITS.messageBytes + 10)), peer.ended]).toMatchObject([
      [{ 35: '5', 58: expect.stringMatching(/16384 bytes/) }],
      true,
    ]);
  });

  test('a flood drops its sender alone', async () => {
    const { rig, peer } = await loggedOn();
    const other = rig.logOn('OTHER');
    const beats = (count: number) => Array.from({ length: count }, () => peer.text('0')).join('');
    expect(peer.raw(beats(LIMITS.burstMessages - 1))).toEqual([]);
    rig.pass(10);
    expect(peer.raw(beats(20))).toEqual([]);
    expect(peer.raw(beats(1))).toMatchObject([{ 35: '5', 58: expect.stringMatching(/rate/) }]);
    expect(other.send('D', `11=a|${BUY}`)).toMatchObject(like('150=0'));
  });

  test('connections are counted, and must log on in time', async () => {
    const rig = await Rig.start();
    const idle = Array.from({ length: LIMITS.connections }, () => rig.connect());
    const extra = rig.connect();
    expect([extra.read(), extra.ended]).toMatchObject([like('35=5|58=the limit of 64 connections is reached'), true]);
    rig.pass(LIMITS.logonMs);
    expect(idle[0].read()).toMatchObject([{ 58: expect.stringMatching(/no Logon/) }]);
    rig.pass(LIMITS.logoutMs);
    expect(idle.every((peer) => peer.destroyed)).toBe(true);
    idle[0].hangUp();
    expect(rig.connect().send('A', '98=0|108=30')).toMatchObject(like('35=A'));
  });

  test('a client that stops reading is dropped, and loses no report', async () => {
    const { rig, peer } = await loggedOn();
    peer.blocked = true;
    peer.send('D', `11=a|${BUY}`);
    expect(peer.send('D', `11=b|${BUY}`)).toEqual([]);
    rig.pass(LIMITS.stallMs);
    expect(rig.notes()).toEqual(['Closed: the client has stopped reading']);
    expect(rig.connect().send('A', '98=0|108=30|141=Y')).toMatchObject(
      like('35=A|34=1', '35=8|34=2|11=a|97=Y', '35=8|34=3|11=b'),
    );
  });
});
