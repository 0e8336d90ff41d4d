import { describe, expect, test } from 'vitest';
import { parsePrice } from '../../../shared/market/price.ts';
import { symbolSpec } from '../../../shared/market/setup.ts';
import { CHECKS } from '../../../shared/protocol/fix.ts';
import { like } from '../wire.ts';
import { DAY, loggedOn, Rig } from './rig.ts';

const BUY = '54=1|38=300|40=2|44=9.90|100=tsx';
const working = (rig: Rig) => rig.days.trading.ledger.working().map(({ request }) => request.id);

describe('FIX 4.4', () => {
  test('has its own ExecTypes, and finds the broker among the parties', async () => {
    const rig = await Rig.start();
    const peer = rig.logOn('FIRM', 1, 'FIX.4.4');
    const reports = peer.order('a', `${BUY}|453=2|448=T1|447=D|452=12|448=033|447=C|452=1`);
    reports.push(...peer.send('G', '11=b|41=a|38=400'));
    rig.enter('sell 100 @ 9.90 on tsx');
    reports.push(...peer.send('H', '11=b|790=why'), ...peer.order('close', '54=1|38=100|40=5|100=tsx'));
    expect(reports).toMatchObject(
      like('8=FIX.4.4|150=0|39=0', '150=5|39=0', '150=F|39=1|32=100', '150=I|39=1|790=why', '150=0|40=1|59=7'),
    );
    expect(reports.filter((report) => 20 in report)).toEqual([]);
    expect(rig.days.trading.store.order('FIRM.a').request.broker).toBe(33);
    expect(peer.order('twice', `${BUY}|44=9.91`)).toMatchObject(like('35=3|373=13'));
    expect(rig.logOn('OLD').order('twice', `${BUY}|44=9.91`)[0]).not.toHaveProperty('373');
  });

  test('a client may come back in the other version, but not change within a logon', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', BUY);
    peer.version = 'FIX.4.4';
    expect(peer.send('0')).toMatchObject([{ 8: 'FIX.4.2', 35: '5', 58: 'BeginString (8) must be FIX.4.2' }]);
    peer.hangUp();
    rig.enter('sell 300 @ 9.90 on tsx');
    const back = Object.assign(rig.connect(), { version: 'FIX.4.4' });
    expect(back.send('A', '98=0|108=30|141=Y')).toMatchObject(like('8=FIX.4.4|35=A', '8=FIX.4.4|150=F|39=2'));
  });
});

test('a mass cancel takes a client’s own orders, by symbol and side', async () => {
  const rig = await Rig.start({ symbols: [...DAY.symbols, symbolSpec('ABC', parsePrice('10.00'))] });
  const [peer, other] = [rig.logOn('FIRM', 1, 'FIX.4.4'), rig.logOn('OTHER')];
  other.order('theirs', BUY);
  peer.order('bid', BUY);
  peer.order('short', '54=5|38=100|40=2|44=11|100=tsx');
  peer.order('slow', BUY.replace('tsx', 'XATX'));
  peer.send('D', `11=abc|55=ABC|${BUY}`);
  expect(peer.send('q', '11=m1|530=1|55=XYZ|54=2')).toMatchObject(like('35=r|11=m1|531=1|533=1', '11=short|150=4'));
  expect(peer.send('q', '11=m1|530=7')).toMatchObject(like('35=r|531=0|532=99'));
  expect(peer.send('q', '11=m2|530=3')).toMatchObject(like('35=r|531=0|532=0'));
  expect(peer.send('q', '11=m3|530=1')).toMatchObject(like('35=r|531=0|532=1'));
  expect(peer.send('q', '11=m4|530=7')).toMatchObject(like('35=r|531=7|533=3', '11=bid|150=4', '11=abc|150=4'));
  rig.enter('wait 5ms');
  expect(peer.read().at(-1)).toMatchObject({ 11: 'slow', 150: '4', 58: expect.stringContaining('(mass cancel m4)') });
  expect(working(rig)).toEqual(['OTHER.theirs']);
});

test('cancel on disconnect is for the listed clients alone, and holds across a crash', async () => {
  const { rig, peer } = await loggedOn();
  const lists = { allow: [], cancelOnDisconnect: ['FIRM'] };
  rig.gateway.configure(lists, rig.now);
  const other = rig.logOn('OTHER');
  for (const each of [peer, other]) each.order('a', BUY);
  for (const each of [peer, other]) each.hangUp();
  expect(working(rig)).toEqual(['OTHER.a']);
  const back = rig.connect();
  expect(back.send('A', '98=0|108=30|141=Y')[1][58]).toMatch(/^order.cancel: .*\(cancel on disconnect\)$/);
  back.order('b', BUY);
  rig.restart();
  rig.gateway.configure(lists, rig.now);
  expect(working(rig)).toEqual(['OTHER.a']);
});

test('a drop copy has every report of the member’s, the terminal’s too, and cannot trade', async () => {
  const { rig, peer } = await loggedOn();
  const member = `broker=${rig.days.trading.day.member}`;
  rig.enter(`OLD: sell 500 @ 10.10 on tsx ${member}`, 'buy 100 @ 10.10 on tsx');
  rig.gateway.configure({ allow: ['FIRM'], dropCopy: ['RISK'] }, rig.now);
  const risk = Object.assign(rig.connect('RISK'), { version: 'FIX.4.4' });
  expect(risk.send('A', '98=0|108=30|141=Y').slice(1)).toMatchObject(like('37=OLD|150=D|14=100|151=400|6=10.10'));
  const [ack, fill] = peer.order('a', '54=1|38=100|40=1|100=tsx|50=DESK|8026=ALGO|8027=SECRET');
  peer.send('H', '11=a');
  peer.order('a', BUY);
  rig.enter('cancel OLD', `BAD: buy 100 @ 9.905 ${member}`, `appoint ${rig.days.trading.day.member}`);
  const copies = risk.read();
  expect(copies).toMatchObject(
    like(
      `37=FIRM.a|150=0|17=${ack[17]}|448=FIRM|452=3|797=Y|8026=ALGO`,
      `37=FIRM.a|150=F|17=${fill[17]}`,
      '37=OLD|150=F|14=200|448=TERMINAL',
      '37=OLD|150=4',
      '37=BAD|150=8',
    ),
  );
  expect([copies[0][8027], copies[0][57]]).toEqual([undefined, undefined]);
  rig.enter('buy 100 @ 9.98 on tsx', 'sell 100 @ 10.02 on tsx', 'buy 30 on alpha', 'wait 5ms');
  expect(risk.read()).toMatchObject(like('11=dealer|150=F|54=2|32=30|31=10.02'));
  expect(risk.order('x', BUY)).toMatchObject([{ 35: 'j', 58: expect.stringMatching(/^fix.drop-copy/) }]);
});

test('the checklist is ticked by the traffic alone, and lasts through a restart and a new day', async () => {
  const { rig, peer } = await loggedOn();
  const seen = new Set();
  const ticked = () => {
    const shown = rig.gateway.checklist.of('FIRM').flatMap(({ check, shown }) => (shown ? [check] : []));
    return shown.filter((check) => !seen.has(check) && seen.add(check)).join(' ');
  };
  const provoke = (what) => (rig.gateway.provoke('FIRM', what, rig.now), peer.read());
  expect(ticked()).toBe('logon');

  const [asked] = provoke('test-request');
  expect([provoke('gap'), provoke('resend'), ticked()]).toMatchObject([like('35=0|34=6'), like('35=2|7=1|16=1'), '']);
  peer.send('0', `112=${asked[112]}`);
  peer.send('2', '7=3|16=0');
  peer.again('4', '123=Y|36=2', 1);
  expect(ticked()).toBe('test-request gap resend');

  const orders = [
    ['54=1|38=100|40=2|44=9.905', 'reject'],
    ['54=1|38=100|40=1|59=3|100=tsx', 'market fak'],
    [`${BUY}|59=4`, 'limit fok'],
    ['54=1|38=100|40=3|99=11|100=tsx', 'stop'],
    ['54=5|38=100|40=4|99=9|44=9|100=tsx', 'stop-limit short'],
    ['54=1|38=100|40=1|59=7|100=tsx', 'on-close'],
    ['54=1|38=100|40=P|18=M', ''],
    [BUY, ''],
  ];
  for (const [index, [terms, checks]] of orders.entries()) {
    peer.order(`o${index}`, terms);
    expect(ticked()).toBe(checks);
  }
  rig.enter('wait 1s', 'sell 100 @ 9.90 on tsx');
  peer.read();
  expect(ticked()).toBe('pegged partial-fill');
  peer.send('G', '11=r|41=o7|38=200');
  rig.enter('sell 100 @ 9.90 on tsx');
  peer.send('F', '11=late|41=r');
  peer.send('F', '11=c|41=o6');
  rig.enter('wait 1s');
  peer.send('H', '11=r');
  expect(ticked()).toBe('fill replace cancel cancel-reject status');
  expect([provoke('unasked-cancel'), ticked()]).toMatchObject([like('11=o5|150=4'), 'unasked-cancel']);
  peer.send('q', '11=m|530=7');
  peer.send('V', '262=v|263=0|264=1|267=1|269=0|146=1|55=XYZ');
  expect(() => provoke('unasked-cancel')).toThrow('FIRM has no working order');
  rig.enter('halt all');
  peer.order('halted', BUY);
  expect(ticked()).toBe('halt mass-cancel market-data');

  expect([provoke('reconnect'), peer.destroyed, ticked()]).toEqual([[], true, '']);
  expect(() => provoke('gap')).toThrow('FIRM is not logged on');
  rig.restart();
  await rig.newDay({ start: 9 * 3_600_000 });
  const back = rig.logOn('FIRM', peer.seq);
  back.order('moo', '54=1|38=100|40=1|59=2|100=tsx');
  back.send('5');
  expect([ticked(), seen.size]).toEqual(['reconnect logout on-open', CHECKS.length]);
  expect(rig.gateway.checklist.of('FIRM').find(({ check }) => check === 'replace').shown.evidence).toMatch(
    /^35=8\|34=\d+\|11=r\|150=5$/,
  );
  rig.gateway.checklist.clear('FIRM');
  rig.restart();
  expect(rig.gateway.checklist.of('FIRM').filter(({ shown }) => shown)).toEqual([]);
});
