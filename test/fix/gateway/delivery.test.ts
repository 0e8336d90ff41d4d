import { describe, expect, test } from 'vitest';
import { like } from '../wire.ts';
import { loggedOn, type Peer, type Rig } from './rig.ts';

const BUY = '54=1|38=100|40=2|44=9.90|100=tsx';
const reset = (rig: Rig, peer: Peer = rig.connect()) => peer.send('A', '98=0|108=30|141=Y').slice(1);
const told = (reports) => reports.map((each) => `${each[11]} ${each[150]}${each[97] === 'Y' ? ' again' : ''}`);

describe('after a reset, a client gets what it is not known to have', () => {
  test('what may have gone before a crash is marked, once, and keeps its ExecID', async () => {
    const { rig, peer } = await loggedOn();
    const [ack] = peer.order('a', BUY);
    rig.restart();
    rig.enter('sell 100 @ 9.90 on tsx');
    const reports = reset(rig);
    expect([told(reports), reports[0][17]]).toEqual([['a 0 again', 'a 2'], ack[17]]);
    rig.restart();
    expect(told(reset(rig))).toEqual(['a 0 again', 'a 2 again']);
    expect(rig.log.at(-2).split('\x0197=').length).toBe(2);
  });

  test('so is what was resent', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', BUY);
    peer.hangUp();
    rig.enter('sell 100 @ 9.90 on tsx');
    rig.logOn('FIRM', 3).send('2', '7=3|16=0');
    rig.restart();
    expect(told(reset(rig))).toEqual(['a 2 again']);
  });

  test('the answer to a TestRequest vouches for all that came before it', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', BUY);
    rig.pass(30_000);
    const [asked, ...others] = peer.read();
    expect([asked[35], others]).toEqual(['1', []]);
    peer.order('b', BUY);
    peer.send('0', `112=${asked[112]}`);
    peer.vanish();
    expect(told(reset(rig))).toEqual(['b 0 again']);
  });

  test('so does a Logout, but not for a gap that the client never asked about', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', BUY);
    peer.vanish();
    const back = rig.logOn('FIRM', 3);
    back.seq = 4;
    back.order('b', BUY);
    back.send('5');
    expect(told(reset(rig))).toEqual(['a 0 again']);
  });

  test('an old socket that closes late vouches for nothing on the new one', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', BUY);
    peer.connection.clientEnded(rig.now);
    const next = rig.connect();
    expect(reset(rig, next)).toMatchObject(like('34=2|11=a|97=Y'));
    peer.hangUp();
    next.vanish();
    expect(told(reset(rig))).toEqual(['a 0 again']);
  });
});
