import { expect, test } from 'vitest';
import { like } from '../wire.ts';
import { Rig } from './rig.ts';

async function trading() {
  const rig = await Rig.start();
  rig.enter('buy 5000 @ 10.00 on tsx', 'sell 5000 @ 10.02 on tsx');
  return { rig, peer: rig.logOn() };
}

test('a parent’s fills are reported as its own, across a restart', async () => {
  const { rig, peer } = await trading();
  expect(peer.order('p', '54=1|38=300|40=1|9100=twap until=10:03')).toMatchObject(like('37=FIRM.p|11=p|150=0|151=300'));
  rig.enter('at 10:01:30');
  expect(peer.read()).toMatchObject(like('37=FIRM.p|150=1|32=100|31=10.02|14=100|151=200'));
  rig.restart();
  const again = rig.logOn('FIRM', peer.seq);
  rig.enter('at 10:03');
  expect(again.read()).toMatchObject(like('150=1|14=200', '37=FIRM.p|150=2|39=2|14=300|151=0|6=10.02'));
});

test('a replace and a cancel are pending while a child is inside a speed bump', async () => {
  const { rig, peer } = await trading();
  peer.order('p', '54=1|38=2000|40=2|44=10.01|9100=seek');
  rig.enter('wait 5ms');
  const replace = '55=XYZ|54=1|40=2|44=10.01|9100=seek until=11:00';
  expect(peer.send('G', `11=q|41=p|38=500|${replace}`)).toMatchObject(like('150=E|11=q|38=2000'));
  rig.enter('wait 3ms');
  expect(peer.read()).toMatchObject(like('150=5|11=q|38=500|151=500'));
  expect(peer.send('G', '11=r|41=q|38=500|55=XYZ|54=1|40=1|9100=twap')).toMatchObject(like('35=9|11=r'));
  rig.enter('wait 5ms');
  expect(peer.send('F', '11=s|41=q|55=XYZ|54=1')).toMatchObject(like('150=6|11=s'));
  rig.enter('wait 3ms');
  expect(peer.read()).toMatchObject(like('150=4|39=4|11=s|41=q|151=0'));
});

test('a parent is rejected, paused from the terminal, and expires', async () => {
  const { rig, peer } = await trading();
  expect(peer.order('a', '54=1|38=300|40=1|9100=pov=80')).toMatchObject(like('150=8|37=NONE'));
  expect(peer.order('b', '54=1|38=300|40=1|9100=twap until=09:00')).toMatchObject([
    { 150: '8', 103: '0', 58: expect.stringMatching(/^parent\.entry/) },
  ]);
  peer.order('c', '54=1|38=300|40=1|9100=pov=10 until=10:05');
  rig.enter('pause FIRM.c', 'at 10:05');
  expect(peer.read()).toMatchObject([{ 150: 'D', 58: expect.stringContaining('Paused.') }, ...like('150=C|151=0')]);
});

test('a client slices only its own parent, which it names by its ClOrdID', async () => {
  const { rig, peer } = await trading();
  peer.order('p', '54=1|38=300|40=1|9100=by-hand');
  expect(peer.order('s', '54=1|38=200|40=1|9100=parent=p')).toMatchObject(
    like('11=s|150=0', '11=s|150=2', '11=p|150=1|14=200'),
  );
  expect(peer.order('t', '54=1|38=200|40=1|9100=parent=p')).toMatchObject(like('11=t|150=8'));
  expect(rig.logOn('OTHER').order('u', '54=1|38=100|40=1|9100=parent=FIRM.p')).toMatchObject(like('150=8'));
});

test('a bracket is reported as an order of its own, which can be replaced', async () => {
  const { rig, peer } = await trading();
  expect(peer.order('b', '54=1|38=200|40=1|9100=target=10.10 stop-loss=9.50')).toMatchObject(
    like('11=b|150=0', '11=b|150=2', '11=b.exit|37=FIRM.b.exit|150=0|54=2|38=200'),
  );
  expect(peer.send('G', '11=c|41=b.exit|55=XYZ|54=2|38=200|40=1|9100=stop-loss=10.00')).toMatchObject(like('150=5'));
  rig.enter('sell 100');
  expect(peer.read()).toMatchObject(like('11=c|150=2|54=2|32=200|31=10.00'));
});

test('a replace down to what is filled ends a parent too', async () => {
  const { rig, peer } = await trading();
  peer.order('p', '54=1|38=300|40=1|9100=twap until=10:03');
  rig.enter('at 10:01:30');
  peer.push(peer.text('G', '11=q|41=p|38=100'));
  rig.enter('at 10:04');
  expect(peer.read().at(-1)).toMatchObject({ 11: 'q', 150: '5', 39: '2', 38: '100', 14: '100' });
});
