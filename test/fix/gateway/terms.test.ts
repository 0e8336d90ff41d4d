import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { importFile } from '../../../src-main/import/import.ts';
import { runScenario } from '../../../src-main/scenario/run.ts';
import { like } from '../wire.ts';
import { DAY, loggedOn, Rig } from './rig.ts';

const BUY = '54=1|38=300|100=tsx';
const LIMIT = `${BUY}|40=2|44=9.90`;
const query = (rig: Rig, sql: string) => rig.days.trading.store.db.prepare(sql).raw().all();
const naming = (tag: number) => ({ 58: expect.stringContaining(`(${tag}): `) });

describe('a tag is honoured or rejected', () => {
  test('on a new order', async () => {
    const { peer } = await loggedOn();
    const cases = [
      [`${LIMIT}|15=USD`, 15],
      [`${LIMIT}|167=OPT`, 167],
      [`${LIMIT}|152=5000`, 152],
      [`${LIMIT}|388=1`, 388],
      [`${LIMIT}|847=1`, 847],
      [`${LIMIT}|1138=100`, 1138],
      [`${LIMIT}|386=1|336=PRE`, 336],
      [`${LIMIT}|59=6|126=20200106-20:00:00`, 59],
      [`${LIMIT}|59=6|126=20260716-20:00:00|60=20260716-14:00:00`, 59],
      [`${LIMIT}|59=6|432=20200106|60=20200106-14:00:00`, 59],
      [`${LIMIT}|126=20200106-20:00:00`, 126],
      [`${BUY}|40=5|59=3`, 40],
      [`${LIMIT}|59=2|18=G`, 18],
      ['54=1|38=100|40=P|18=M R', 18],
      ['54=1|38=100|40=P|18=M|9100=smart-peg', 18],
      ['54=1|38=100|40=P|9100=sdl account=retail', 18],
      ['54=8|38=10000|40=1|59=7|9100=x-cop', 59],
      [`${LIMIT}|76=33|6774=34`, 6774],
      [`${LIMIT}|6763=XX`, 6763],
      [`${LIMIT}|7713=N`, 7713],
      [`${LIMIT}|7729=1`, 7729],
    ] as const;
    for (const [index, [terms, tag]] of cases.entries())
      expect(peer.order(`o${index}`, terms), terms).toMatchObject([{ 150: '8', ...naming(tag) }]);
    expect(peer.order('plain', `${LIMIT}|15=CAD|167=CS|388=0|423=2`)).toMatchObject(like('150=0'));
  });

  test('an expiry may be today’s or the simulated day’s', async () => {
    const rig = await Rig.start({ date: '2026-03-09' });
    const peer = rig.logOn();
    peer.order('today', `${LIMIT}|59=6|126=20260715-14:30:00`);
    peer.order('simulated', `${LIMIT}|126=20260309-14:31:00`);
    rig.enter('at 10:32');
    expect(peer.read()).toMatchObject(like('11=today|150=C', '11=simulated|150=C|60=20260309-14:31:00.000'));
  });

  test('on a replace', async () => {
    const { peer } = await loggedOn();
    const cases = [
      [`${BUY}|40=5`, '40=1|59=0', 59],
      [`${BUY}|40=5`, '40=1', 40],
      [`${BUY}|40=B|44=9.90`, '40=2|44=9.90', 40],
      [`${BUY}|40=B|44=9.90`, '40=5', 40],
      [`${BUY}|40=4|44=11|99=10.90`, '40=2|44=11', 40],
      [`${BUY}|40=4|44=11|99=10.90`, '40=2|44=11|99=10.90', 40],
      [`${BUY}|40=4|44=11|99=10.90`, '40=3|99=10.90', 40],
      [`${BUY}|40=4|44=11|99=10.90`, '99=0', 99],
      [`${BUY}|40=3|99=10.90`, '40=4|99=10.90', 40],
      [`${BUY}|40=1|59=7`, '40=1|59=0', 59],
      [LIMIT, '40=P', 18],
      [LIMIT, '40=B|44=9.90', 40],
      [LIMIT, '59=3', 59],
      [LIMIT, '15=USD', 15],
      [LIMIT, '6763=IA', 6763],
      [`${LIMIT}|59=1`, '59=0', 59],
      [`${LIMIT}|59=6|126=20260715-15:00:00`, '59=0', 59],
      [`${LIMIT}|59=6|126=20260715-15:00:00`, '59=6|126=20260715-16:00:00', 126],
      [`${LIMIT}|18=6`, '18=1', 18],
      [`${LIMIT}|6763=IA`, '6763=NA', 6763],
      [`${LIMIT}|7714=K`, '7714=K|7713=O', 7713],
      ['54=1|38=300|40=P|18=M', '40=2|44=9.90', 40],
    ] as const;
    for (const [index, [terms, change, tag]] of cases.entries()) {
      expect(peer.order(`o${index}`, terms).at(-1)?.[150], terms).toMatch(/[0A]/);
      expect(peer.send('G', `11=r${index}|41=o${index}|38=200|${change}`), `${terms} ${change}`).toMatchObject([
        { 35: '9', ...naming(tag) },
      ]);
    }
  });

  test('a replace may repeat its order’s terms, or name them another way', async () => {
    const { rig, peer } = await loggedOn();
    const cases = [
      [`${BUY}|40=5|59=0`, '40=5|59=0'],
      [`${BUY}|40=5`, '40=1|59=7'],
      [`${BUY}|40=5`, '40=B|44=9.90'],
      [`${BUY}|40=1|59=0|9100=moc`, '40=1|59=0'],
      [`${BUY}|40=3|99=10.90`, '40=4|44=11|99=10.80'],
      [`${LIMIT}|18=1|9100=post-only`, '18=1'],
      [`${LIMIT}|7714=K|7713=OM|6763=SS`, '7713=O|6763=SS'],
    ];
    for (const [index, [terms, change]] of cases.entries()) {
      peer.order(`o${index}`, terms);
      expect(peer.send('G', `11=r${index}|41=o${index}|38=200|${change}`), change).toMatchObject(like('150=5|38=200'));
    }
    peer.order('stop', `${BUY}|40=4|44=9.95|99=10.10`);
    rig.enter('sell 100 @ 10.10 on tsx', 'buy 100 @ 10.10 on tsx');
    const [replaced] = peer.send('G', '11=plain|41=stop|38=300|40=2|44=9.96');
    expect([replaced[150], replaced[40], replaced[99]]).toEqual(['5', '2', undefined]);
  });
});

test('a resent request gets an answer that agrees with its first, even after a restart', async () => {
  const { rig, peer } = await loggedOn();
  const requests = [
    ['D', `11=a|55=XYZ|${LIMIT}`],
    ['D', `11=bad|55=NONE|${LIMIT}`],
    ['G', '11=tick|41=a|44=9.905'],
    ['F', '11=lost|41=nothing'],
    ['G', '11=b|41=a|38=200'],
    ['q', '11=mass|530=1|55=NONE'],
  ];
  const first = requests.flatMap(([type, body]) => peer.send(type, body));
  peer.send('F', '11=tick|41=a');
  rig.restart();
  const back = rig.logOn('FIRM', peer.seq);
  expect(requests.flatMap(([type, body]) => back.send(type, `97=Y|${body}`))).toMatchObject([
    ...like('35=8|20=3|11=a|39=0|38=200', `35=8|20=3|11=bad|39=8|103=1`),
    { 35: '9', 11: 'tick', 39: '0', 434: '2', 58: first[2][58] },
    { 35: '9', 11: 'lost', 102: '1' },
    ...like('35=8|20=3|11=b|41=a|39=0|38=200', '35=r|531=0|532=1'),
  ]);
});

test('no report shows a fill beyond its own price', async () => {
  const { rig, peer } = await loggedOn();
  rig.enter('buy 50 @ 9.50 on omega');
  const fill = peer.order('a', '54=2|38=150|40=1|100=omega').at(-1);
  expect([fill[31], fill[44]]).toEqual(['9.50', undefined]);
});

test('when a part ends or a self-trade takes shares away, the view has the OrderQty that was told', async () => {
  const rig = await Rig.start({ symbols: [{ ...DAY.symbols[0], dealer: null }] });
  const peer = rig.logOn();
  const view = (id: string) =>
    query(rig, `SELECT status, quantity, filled, remaining FROM orders WHERE order_id = '${id}'`)[0];
  peer.order('small', '54=2|38=100|40=2|44=10.50|100=tsx|7714=K');
  rig.enter('sell 200 @ 10.50 on tsx');
  expect(
    peer.order('large', '54=1|38=300|40=2|44=10.50|100=tsx|7714=K|7713=D').filter((each) => each[11] === 'large'),
  ).toMatchObject(like('150=0', '150=D|378=5|38=200', '150=2|39=2|38=200'));
  expect(view('FIRM.large')).toEqual(['filled', 200, 200, 0]);
  rig.enter('at 15:59:55');
  peer.order('a', '54=2|38=1099|40=2|44=10.90|9100=post=alpha');
  rig.enter('at 16:00');
  expect(peer.read().at(-1)).toMatchObject({ 150: 'D', 38: '99', 151: '99' });
  expect(view('FIRM.a')).toEqual(['open', 99, 0, 99]);
});

test('an id like the crowd’s is accepted', async () => {
  const rig = await Rig.start({ kind: 'normal', start: 7 * 3_600_000 + 1 });
  expect(rig.logOn('c').order('1', LIMIT)).toMatchObject(like('150=0|11=1|37=c.1~2'));
});

test.each(['utf8', 'latin1'] as const)(
  'names in %s are stored as they were meant, and echoed as they came',
  async (encoding) => {
    const { rig, peer } = await loggedOn();
    const wire = (text: string) => Buffer.from(text, encoding).toString('latin1');
    expect(peer.order(wire('é1'), `${LIMIT}|1=${wire('Café')}|6751=${wire('Voilà')}`)).toMatchObject([
      { 150: '0', 1: wire('Café'), 11: wire('é1'), 37: wire('FIRM.é1') },
    ]);
    expect(query(rig, 'SELECT order_id, account_name, trader FROM orders')).toEqual([['FIRM.é1', 'Café', 'Voilà']]);
  },
);

describe('the Canadian tags', () => {
  const LEIS = '8027=CLIENTLEI00000000001|8028=BROKERLEI00000000002';
  const TAGS = `6750=IN|6757=009|6763=IA|6792=Y|7713=OM|7714=Key|7729=0|8025=ACC7|8026=VWAP|${LEIS}`;
  const WORDS = { jitney: 9, insider: true, ncib: true, stm: 'key', stmMode: 'oldest', sme: true };

  test('are read, echoed and stored', async () => {
    const { rig, peer } = await loggedOn();
    expect(peer.order('a', `${LIMIT}|${TAGS}`)).toMatchObject(like(`150=0|${TAGS}`));
    const [[account, instructions]] = query(rig, 'SELECT account_type, instructions FROM orders');
    expect([account, JSON.parse(instructions)]).toEqual(['principal', WORDS]);
    expect(peer.send('G', '11=b|41=a|38=200|8026=TWAP')).toMatchObject(like('150=5|8025=ACC7|8026=TWAP'));
    const stored = query(rig, "SELECT tag || '=' || value FROM order_tags WHERE order_id = 'FIRM.a'");
    expect(stored.join('|')).toBe(TAGS.replace('VWAP', 'TWAP'));
    expect(JSON.stringify(rig.gateway.traffic.after(0))).not.toContain('LEI0');
    expect(peer.order('short', '54=5|38=100|40=2|44=11|7729=0')[0][58]).toMatch(/^order.markers/);
  });

  test('those of the first release alone are not echoed on FIX 4.2, whose dictionary then lacked them', async () => {
    const { rig, peer } = await loggedOn();
    expect(peer.order('a', `${LIMIT}|6750=CL`)[0]).not.toHaveProperty('6750');
    expect(rig.logOn('NEW', 1, 'FIX.4.4').order('a', `${LIMIT}|6750=CL`)).toMatchObject(like('6750=CL'));
  });

  test('are imported without the LEIs, and so is a replace that ended its order', async () => {
    const { rig, peer } = await loggedOn();
    peer.order('a', `${LIMIT}|${TAGS}`);
    peer.order('b', '54=2|38=200|40=1|100=tsx');
    peer.send('G', `11=c|41=a|38=200|${LEIS}`);
    peer.send('D', `11=no-side|55=XYZ|${LEIS}`);
    const imported = importFile({ name: 'log', text: rig.log.join('\n') });
    expect(JSON.stringify(imported)).not.toContain('LEI0');
    const scenario = parseScenario(imported.scenario);
    expect(scenario.steps.find(({ type }) => type === 'command').command.instructions).toEqual(WORDS);
    expect(imported.scenario).toContain('amend a qty=200 if-filled=cancel');
    expect(runScenario(scenario).failures).toEqual([]);
  });
});
