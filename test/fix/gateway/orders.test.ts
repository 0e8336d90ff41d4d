import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { marketSetup } from '../../../shared/market/setup.ts';
import { RULES } from '../../../shared/rules/catalogue.ts';
import { plainText } from '../../../src-main/fix/codec/message.ts';
import { LIMITS } from '../../../src-main/fix/gateway/limits.ts';
import { like } from '../wire.ts';
import { DAY, Rig } from './rig.ts';

const BUY = '54=1|38=300|40=2|44=9.90|100=tsx';
const SPREAD = ['buy 1000 @ 9.80 on chi-x', 'sell 1000 @ 10.10 on chi-x'];
const under = (rule: string) => ({ 58: expect.stringMatching(new RegExp(`^${rule}: [ -~]{20,}$`)) });

async function trading(...lines: string[]) {
  const rig = await Rig.start();
  rig.enter(...lines);
  return { rig, peer: rig.logOn() };
}

describe('new orders', () => {
  test('a routed order reports each fill, with an exact average, and is the member’s whatever its broker', async () => {
    const { rig, peer } = await trading('sell 100 @ 10.01 on omega', 'sell 200 @ 10.02 on tsx');
    expect(peer.order('a', '54=1|38=300|40=2|44=10.05|76=033|1=ACC')).toMatchObject(
      like(
        '35=8|37=FIRM.a|11=a|20=0|150=0|39=0|55=XYZ|54=1|38=300|44=10.05|151=300|14=0|6=0|1=ACC|60=20260715-14:00:00.000',
        '150=1|39=1|32=100|31=10.01|30=OMGA|151=200|14=100|6=10.01',
        '150=2|39=2|32=200|31=10.02|30=XTSE|151=0|14=300|6=10.01666667',
      ),
    );
    expect(rig.days.trading.store.db.prepare('SELECT order_id, quantity, price FROM fills').raw().all()).toEqual([
      ['FIRM.a', 100, '10.01'],
      ['FIRM.a', 200, '10.02'],
    ]);
  });

  test('nothing is told before it is committed', async () => {
    const { peer } = await trading();
    peer.push(peer.text('D', `11=a|55=XYZ|${BUY}`));
    expect(peer.written()).toEqual([]);
    expect(peer.read()).toMatchObject(like('150=0'));
  });

  test('every rejection names its rule', async () => {
    const { peer } = await trading();
    const [tick] = peer.order('tick', '54=1|38=100|40=2|44=10.005');
    expect(tick).toMatchObject({ 150: '8', 39: '8', 151: '0' });
    expect(tick[58]).toContain(`price.tick: ${plainText(RULES['price.tick'].en)}`);
    const cases = [
      ['tick', BUY, 'fix.repeated-id', '6'],
      ['b', '54=1|38=100|40=1|9100=sdl', 'sdl.retail-only', '0'],
      ['c', '54=1|38=100|40=2|44=10|9100=olbo', 'session.hours', '2'],
      ['d', '54=1|38=0|40=1', 'fix.bad-input', '0'],
      ['e', '54=1|38=100|40=1|100=XNYS', 'fix.bad-input', '0'],
      ['f', `${BUY}|59=5`, 'order.not-simulated', '0'],
      ['g', `${BUY}|65=PR`, 'fix.bad-input', '1'],
      ['h', `${BUY}|9100=dérk`, 'fix.bad-input', '0'],
    ];
    for (const [id, terms, rule, code] of cases)
      expect(peer.order(id, terms)).toMatchObject([{ 11: id, 150: '8', 39: '8', 103: code, ...under(rule) }]);
    expect(peer.send('H', '11=e')).toMatchObject([{ 20: '3', 39: '8', ...under('fix.bad-input') }]);
  });

  test('a possible resend of a known order gets its status, and no second order', async () => {
    const { peer } = await trading();
    peer.order('a', BUY);
    expect(peer.order('a', `${BUY}|97=Y`)).toMatchObject(like('20=3|17=0|39=0|151=300'));
  });

  test('ClOrdIDs that the language cannot spell keep apart', async () => {
    const { peer } = await trading();
    expect([...peer.order('a b', BUY), ...peer.order('a:b', BUY)]).toMatchObject(
      like('11=a b|37=FIRM.a_b', '11=a:b|37=FIRM.a_b~2'),
    );
  });

  test('a Dark order and an SDL order meet on IntraSpread, and a cross is one report', async () => {
    const { peer } = await trading(...SPREAD);
    expect(peer.order('d', '54=1|38=200|40=1|100=XATS|9100=dark offset=10')).toMatchObject(like('150=0'));
    expect(peer.order('s', '54=2|38=100|40=1|6750=CL|9100=sdl account=retail')).toMatchObject(
      like('11=s|150=0', '11=d|150=1|31=9.81|30=XATS', '11=s|150=2|31=9.81'),
    );
    expect(peer.order('x', '54=8|38=500|40=2|44=10|100=omega')).toMatchObject(
      like('150=0|54=8', '150=2|32=500|14=500'),
    );
  });

  test('repricing, a remainder and expiry come unasked', async () => {
    const { rig, peer } = await trading(...SPREAD, 'sell 100 @ 10.10 on tsx');
    expect(peer.order('i', '54=1|38=300|40=2|44=10.10|100=tsx|59=3|9100=opr=dao')).toMatchObject([
      ...like('150=0', '150=1|151=200'),
      { 150: '4', 151: '0', 14: '100', ...under('lit.fak') },
    ]);
    expect(peer.order('r', '54=1|38=150|40=2|44=10.20|100=omega|9100=oprf')).toMatchObject(
      like('150=0|44=10.20', '150=D|378=3|39=0|44=10.09'),
    );
    expect(peer.order('u', `${BUY}|59=6|126=20260715-14:30:00`)).toMatchObject(like('59=6|126=20260715-14:30:00'));
    rig.enter('at 10:30');
    expect(peer.read()).toMatchObject([{ 11: 'u', 150: 'C', 39: 'C', 151: '0', ...under('session.expiry') }]);
    rig.enter('at 17:00');
    expect(peer.read()).toMatchObject(like('11=r|150=C|38=150'));
  });

  test('when one part ends, OrderQty falls, so that the quantities still add up', async () => {
    const { rig, peer } = await trading(...SPREAD);
    expect(peer.order('i', '54=1|38=1250|40=2|44=10.10|100=omega|59=3')).toMatchObject(
      like('150=0', '150=1|32=1000', '150=4|38=1250|14=1000'),
    );
    peer.order('a', '54=1|38=250|40=2|44=9.90');
    rig.enter('sell 200 @ 9.90 on tsx moc', 'at 16:00');
    expect(peer.read()).toMatchObject(like('150=D|378=5|38=200|151=200'));
    rig.enter('at 16:05');
    expect(peer.read()).toMatchObject(like('150=2|32=200|38=200|151=0'));
  });

  test('a held OLBO gets its price at the open', async () => {
    const rig = await Rig.start({ start: 9 * 3_600_000 });
    const peer = rig.logOn();
    rig.enter(...SPREAD, 'buy 100 @ 10 on tsx', 'sell 100 @ 10 on tsx');
    expect(peer.order('o', '54=1|38=100|40=1|59=2|9100=olbo')).toMatchObject(like('150=0|39=0'));
    expect(peer.order('x', '54=8|38=10000|40=1|9100=x-cop')).toMatchObject(like('150=0'));
    rig.enter('at 09:30');
    expect(peer.read()).toMatchObject(like('11=x|150=2|31=10.00|30=OMGA', '11=o|150=D|44=9.80'));
  });
});

describe('cancels and replaces', () => {
  test('follow the chain of ClOrdIDs', async () => {
    const { rig, peer } = await trading();
    peer.order('a', BUY);
    expect(peer.send('G', '11=b|41=a|55=XYZ|54=1|38=400|40=2|44=9.91')).toMatchObject(
      like('150=5|39=5|11=b|41=a|38=400|44=9.91|151=400'),
    );
    rig.enter('sell 100 @ 9.91 on tsx');
    expect(peer.read()).toMatchObject(like('150=1|11=b|151=300'));
    expect(peer.send('G', '11=c|41=b|44=9.905')).toMatchObject([
      { 35: '9', 11: 'c', 41: 'b', 39: '1', 434: '2', 102: '2', ...under('price.tick') },
    ]);
    expect(peer.send('G', '11=d|41=b|38=200|54=2')).toMatchObject([{ 35: '9', ...under('order.unsupported') }]);
    expect(peer.send('G', '11=e|41=b|38=200')).toMatchObject(like('150=5|39=1|151=100|14=100'));
    expect(peer.send('F', '11=a|41=e')).toMatchObject([{ 35: '9', ...under('fix.repeated-id') }]);
    expect(peer.send('F', '11=f|41=e')).toMatchObject(like('150=4|39=4|11=f|41=e|151=0|14=100|6=9.91'));
    expect(peer.send('F', '11=g|41=f')).toMatchObject([
      { 35: '9', 39: '4', 434: '1', 102: '0', ...under('order.done') },
    ]);
  });

  test('a market order that is given a limit is reported as a limit order', async () => {
    const { peer } = await trading();
    peer.order('a', '54=1|38=100|40=1|100=tsx');
    expect(peer.send('G', '11=b|41=a|38=100|40=2|44=9.90')).toMatchObject(like('150=5|40=2|44=9.90'));
  });

  test('one client can neither see nor touch another’s orders', async () => {
    const { rig, peer } = await trading();
    const other = rig.logOn('OTHER');
    peer.order('a', BUY);
    expect(other.send('F', '11=x|41=a|37=FIRM.a')).toMatchObject(like('35=9|102=1|37=NONE'));
    expect(other.send('H', '11=a|37=FIRM.a')).toMatchObject(like('35=8|39=8|103=5|37=NONE'));
    expect(other.order('a', '54=2|38=100|40=1|100=tsx')).toMatchObject(like('37=OTHER.a|150=0', '37=OTHER.a|150=2'));
    expect(peer.read()).toMatchObject(like('37=FIRM.a|150=1'));
  });

  test('the terminal’s changes reach the client, and its refusals do not', async () => {
    const { rig, peer } = await trading();
    peer.order('a', BUY);
    rig.enter('amend FIRM.a price=9.905', 'amend FIRM.a qty=500 price=9.95', 'cancel FIRM.a');
    expect(peer.read()).toMatchObject([
      ...like('150=D|378=4|11=a|38=500|44=9.95'),
      { 150: '4', 11: 'a', ...under('order.cancel') },
    ]);
  });

  test('behind a speed bump each is pending, and gets its own answer, even across a restart', async () => {
    const { rig, peer } = await trading();
    expect(peer.order('a', BUY.replace('tsx', 'XATX'))).toMatchObject(like('150=A|39=A'));
    rig.enter('wait 3ms', 'amend FIRM.a qty=200');
    expect(peer.read()).toMatchObject(like('150=0|39=0'));
    expect(peer.send('G', '11=b|41=a|38=400')).toMatchObject(like('150=E|39=E|11=b|41=a'));
    expect(peer.send('F', '11=c|41=b')).toMatchObject(like('150=6|39=6|11=c'));
    expect(peer.send('F', '11=d|41=b')).toMatchObject(like('150=6|11=d'));
    rig.restart();
    const back = rig.logOn('FIRM', peer.seq);
    rig.enter('wait 3ms');
    expect(back.read()).toMatchObject(
      like('150=D|38=200|11=a', '150=5|11=b|38=400|39=6', '150=4|11=c|39=4', '35=9|11=d|102=0'),
    );
  });
});

test('a client’s working orders and an order’s pending requests are limited', async () => {
  const { rig, peer } = await trading();
  const { workingOrders } = LIMITS;
  Object.assign(LIMITS, { workingOrders: 2 });
  onTestFinished(() => void Object.assign(LIMITS, { workingOrders }));
  peer.order('a', BUY);
  peer.order('slow', BUY.replace('tsx', 'XATX'));
  expect(peer.order('b', BUY)).toMatchObject([{ 103: '3', ...under('fix.limit') }]);
  expect(rig.logOn('OTHER').order('b', BUY)).toMatchObject(like('150=0'));
  peer.send('F', '11=c|41=a');
  expect(peer.order('d', BUY)).toMatchObject(like('150=0'));
  const cancels = Array.from({ length: LIMITS.pendingRequests + 1 }, (_, index) =>
    peer.text('F', `11=${index}|41=slow`),
  );
  expect(peer.raw(cancels.join('')).slice(-2)).toMatchObject([{ 150: '6' }, { 102: '3', ...under('fix.limit') }]);
});

describe('recovery', () => {
  test('fills made while the client is away survive a restart, and so do ClOrdIDs and averages', async () => {
    const { rig, peer } = await trading('sell 100 @ 9.80 on tsx');
    peer.order('a', BUY);
    peer.hangUp();
    rig.restart();
    rig.enter('sell 100 @ 9.90 on tsx');
    rig.restart();
    const back = rig.connect();
    back.seq = peer.seq;
    expect(back.send('A', '98=0|108=30')).toMatchObject(like('35=A|34=5'));
    expect(back.send('2', '7=4|16=0')).toMatchObject(like('35=8|34=4|43=Y|14=200|6=9.85|17=E3', '35=4|34=5|36=6'));
    expect(back.order('a', BUY)).toMatchObject(like('103=6'));
    back.hangUp();
    expect(rig.connect().send('A', '98=0|108=30|141=Y')).toMatchObject(like('35=A'));
  });

  test('a client that resets its numbers gets the fills that it was never sent, once', async () => {
    const { rig, peer } = await trading();
    peer.order('a', BUY);
    peer.hangUp();
    rig.enter('sell 100 @ 9.90 on tsx');
    const back = rig.connect();
    expect(back.send('A', '98=0|108=30|141=Y')).toMatchObject(like('35=A|34=1', '35=8|34=2|150=1'));
    back.hangUp();
    expect(rig.connect().send('A', '98=0|108=30|141=Y')).toMatchObject(like('35=A'));
  });

  test('a long resend comes whole and in order', async () => {
    const { peer } = await trading();
    peer.raw(Array.from({ length: 450 }, (_, index) => peer.text('H', `11=${index}`)).join(''));
    expect(peer.send('2', '7=2|16=0').map((message) => Number(message[34]))).toEqual(
      Array.from({ length: 450 }, (_, index) => index + 2),
    );
  });

  test('when saving fails, the client hears nothing unsaved, and its order is asked for again', async () => {
    const { rig, peer } = await trading();
    peer.push(peer.text('D', `11=a|55=XYZ|${BUY}`));
    vi.spyOn(rig.gateway, 'save').mockImplementationOnce(() => {
      throw new Error('disk full');
    });
    expect(() => rig.days.trading.commit()).toThrow();
    expect([peer.written(), peer.destroyed, rig.connect().connection]).toEqual([[], true, null]);
    peer.hangUp();
    rig.days.trading.retry();
    const back = rig.connect();
    expect(back.send('A', '98=0|108=30', 3)).toMatchObject(like('35=A|34=2', '35=2|7=2'));
    expect(back.again('D', `11=a|55=XYZ|${BUY}`, 2)).toMatchObject(like('150=0|37=FIRM.a'));
  });
});

describe('the terminal’s days', () => {
  test('another day ends the orders but not the session, and reopening the day brings them back', async () => {
    const { rig, peer } = await trading();
    const first = rig.days.trading.day.id;
    peer.order('a', BUY);
    await rig.newDay();
    expect(peer.read()).toMatchObject([{ 34: '3', 11: 'a', 150: '3', 39: '3', 151: '0', ...under('fix.day-changed') }]);
    expect(peer.order('a', `${BUY}|59=3`)).toMatchObject(like('150=0', '150=4'));
    rig.days.open(first);
    expect(peer.read()).toMatchObject(like('34=6|11=a|150=D|378=1|39=0|151=300|17=E5'));
    expect(peer.send('2', '7=3|16=3')).toMatchObject(like('34=3|150=3'));
    expect(peer.send('F', '11=b|41=a')).toMatchObject(like('150=4'));
  });

  test('a branch holds copies of the orders, which are not the client’s', async () => {
    const { rig, peer } = await trading();
    peer.order('a', BUY);
    rig.days.branch(rig.days.trading.shown.instant);
    rig.enter('sell 100 @ 9.90 on tsx');
    expect(peer.read()).toMatchObject(like('150=3'));
    expect(peer.order('a', BUY)).toMatchObject(like('150=0|37=FIRM.a~2'));
  });

  test('a rewind or a lesson on the screen leaves FIX on the live day', async () => {
    const { rig, peer } = await trading('sell 100 @ 9.90 on tsx', 'wait 1m');
    rig.days.trading.rewindTo({ time: 9 * 3_600_000 });
    expect(peer.order('a', BUY)).toMatchObject(like('150=0|60=20260715-14:01:00.000', '150=1'));
    rig.days.startPractice({ name: 'lesson', setup: marketSetup(DAY.symbols ?? []), start: 36_000_000 });
    expect(peer.send('F', '11=b|41=a')).toMatchObject(like('150=4|14=100'));
  });
});
