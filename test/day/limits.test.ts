import { expect, test } from 'vitest';
import { marketSetup } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { reasonSentence } from '../../shared/wording/sentence.ts';
import { finish } from '../../shared/work.ts';
import { exportCase } from '../../src-main/cases/export-case.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { previewLine } from '../../src-main/server/order-entry.ts';
import { Rig } from '../fix/gateway/rig.ts';
import { like } from '../fix/wire.ts';
import { EMPTY_DAY, resumeDays, startDays, statuses, type, XYZ } from './helpers.ts';

const QUOTES = ['B: buy 9000 @ 10.00 on tsx broker=7', 'sell 9000 @ 10.10 on tsx broker=8'];

async function limited(limits) {
  const days = await startDays({ ...EMPTY_DAY, limits });
  await type(days, ...QUOTES);
  return days;
}

/** For each line, the rule that stopped it, or `ok`. */
async function fates(days, ...lines) {
  const found = [];
  for (const line of lines) found.push((await type(days, line)).events.find(({ reason }) => reason)?.rule ?? 'ok');
  return found;
}

test('the size limit holds orders, amendments and crosses, of its own account only', async () => {
  const days = await limited({ client: { size: 500 } });
  const stopped = ['buy 600 @ 9.00', 'amend A qty=600', 'cross 600 @ 10.05 on omega', 'buy 600 account-name=other'];
  expect(await fates(days, 'A: buy 500 @ 9.00', ...stopped)).toEqual(['ok', ...stopped.map(() => 'limit.size')]);
  expect(await fates(days, 'buy 600 account=principal', 'buy 600 broker=9', 'amend B qty=9500')).toEqual([
    'ok',
    'ok',
    'ok',
  ]);
  expect(previewLine(days.session, { line: 'short 501', symbol: 'XYZ' }).events).toMatchObject([
    { rule: 'limit.size' },
  ]);
  days.setLimits({ CLIENT: { size: 100 } });
  expect(await fates(days, 'amend A price=9.10', 'amend A qty=400', 'cancel A')).toEqual(['ok', 'ok', 'ok']);
});

test('working orders count toward the position limit, on their own side and in their own symbol', async () => {
  const days = await limited({ CLIENT: { position: 1000 } });
  await type(days, 'buy 400', 'A: buy 500 @ 9.00');
  const { reason } = (await type(days, 'buy 200 @ 9.00')).events[0];
  expect(reasonSentence(reason, 'en')).toBe(
    'The position limit of CLIENT is 1,000 shares, and it could end up long 1,100, counting 500 in working orders.',
  );
  expect(reasonSentence(reason, 'fr')).toMatch(/^La limite de position de CLIENT est de 1\s000 actions/);
  expect(await fates(days, 'amend A qty=700', 'short 1500 @ 11.00')).toEqual(['limit.position', 'limit.position']);
  expect(await fates(days, 'amend A qty=600', 'short 1400 @ 11.00', 'buy 1000 ABC @ 4.00')).toEqual(['ok', 'ok', 'ok']);
});

test('an amendment counts while it is in a speed bump', async () => {
  const days = await limited({ CLIENT: { position: 1000 } });
  await type(days, 'A: buy 100 @ 9.00 on alpha-x', 'wait 1s', 'amend A qty=1000');
  expect(await fates(days, 'buy 100 @ 9.00')).toEqual(['limit.position']);
});

test('the house answers for its side of a principal cross, and nobody for an agency cross', async () => {
  const days = await limited({ HOUSE: { position: 5000 } });
  const crosses = ['client=buy', 'account=principal'].map((words) => `cross 6000 @ 10.05 on omega ${words}`);
  expect(await fates(days, ...crosses)).toEqual(['limit.position', 'ok']);
});

test('at its loss limit an account can only reduce a position', async () => {
  const days = await limited({ CLIENT: { loss: 100 } });
  await type(days, 'A: buy 100 @ 9.00', 'buy 1000', 'C: buy 100 @ 9.00');
  // The last sale falls ten cents: $100.00 on the shares, and $2.70 of fees.
  await type(days, 'sell 100 broker=9');
  const { reason } = (await type(days, 'buy 100 ABC @ 4.00')).events[0];
  expect(reason).toEqual({ rule: 'limit.loss', account: 'CLIENT', limit: 100, loss: '102.70' });
  expect(reasonSentence(reason, 'fr')).toMatch(/limite de perte de CLIENT est de 100\s\$.*102,70\s\$/);
  expect(await fates(days, 'sell 1100', 'amend A price=9.50')).toEqual(['limit.loss', 'limit.loss']);
  expect(await fates(days, 'sell 1000', 'cancel C', 'short 100')).toEqual(['ok', 'ok', 'limit.loss']);
});

test('limits are saved, follow into a new day, and leave the past as it was when they change', async () => {
  const first = await startDays();
  expect(first.state.limits).toEqual({});
  first.setLimits({ house: { position: 500 }, RETAIL: {} });
  await type(first, ...QUOTES, 'A: buy 400 account=principal', 'X: buy 200 account=principal', 'wait 1s');
  first.close();
  const days = resumeDays(first.folder.path);
  expect(await fates(days, 'Y: buy 200 account=principal')).toEqual(['limit.position']);
  expect(() => days.setLimits({ NOBODY: { size: 1 } })).toThrow('unknown account NOBODY');
  days.setLimits({ HOUSE: { size: 9000 } });
  await days.jumpTo(clock(10, 0, 0, 500));
  expect(statuses(days)).toEqual(['A filled 400', 'X rejected 0']);
  expect(days.session.market.view('XYZ').level1().volume).toBe(400);
  await days.startNew(EMPTY_DAY);
  expect(days.state.limits).toEqual({ HOUSE: { size: 9000 } });
});

test('an agent hears its refusal, and is the same agent after going back', async () => {
  const buyer = (saved = { sent: 0, refused: 0 }) => ({
    get nextDue() {
      return saved.sent < 4 ? clock(10, 1 + saved.sent) : Infinity;
    },
    act(_, send) {
      const terms = { kind: 'regular', side: 'buy', price: 90_000, venue: 'tsx', account: 'client', instructions: {} };
      const quantity = saved.refused > 0 ? 100 : 400;
      send({ ...terms, type: 'order', id: `a${++saved.sent}`, symbol: 'XYZ', broker: 100, quantity });
    },
    hear: (events) => (saved.refused += events.filter(({ rule }) => rule === 'limit.position').length),
    save: () => ({ ...saved }),
  });
  const kind = { name: 'buyer', start: () => buyer(), restore: (_, saved) => buyer({ ...saved }) };
  const days = await startDays();
  const plan = { name: 'test', setup: marketSetup([XYZ]), start: clock(10), earliest: clock(10), agents: [kind] };
  days.startPractice({ ...plan, limits: { CLIENT: { position: 500 } } });
  expect(() => days.setLimits({})).toThrow('cannot be changed');
  await days.jumpTo(clock(10, 10));
  const whole = ['a1 open 0', 'a2 rejected 0', 'a3 open 0', 'a4 rejected 0'];
  expect(statuses(days)).toEqual(whole);
  await days.jumpTo(clock(10, 2, 30));
  expect(days.session.agent(kind).save()).toEqual({ sent: 2, refused: 1 });
  await days.jumpTo(clock(10, 10));
  expect(statuses(days)).toEqual(whole);
});

test('a FIX client gets a reject that names the limit, whichever broker and account it gives', async () => {
  const peer = (await Rig.start({ limits: { CLIENT: { size: 500 } } })).logOn();
  const named = { 58: expect.stringMatching(/^limit\.size: .*order size limit of CLIENT is 500 shares/) };
  expect(peer.order('a', '54=1|38=600|40=2|44=9.90|76=033|1=ACC')).toMatchObject([
    { ...like('35=8|150=8|39=8|103=3')[0], ...named },
  ]);
  expect(peer.order('b', '54=1|38=500|40=2|44=9.90')).toMatchObject(like('150=0'));
  expect(peer.send('G', '11=c|41=b|55=XYZ|54=1|38=600|40=2|44=9.90')).toMatchObject([
    { ...like('35=9|39=0')[0], ...named },
  ]);
});

test('a case leaves out what a limit stopped, since a scenario has no limits', async () => {
  const days = await limited({ CLIENT: { size: 500 } });
  await type(days, 'X: buy 9100', 'A: buy 300 @ 10.05', 'amend A qty=900', 'sell 900 @ 10.05 broker=9');
  const caseOf = (id) => finish(exportCase(findSubject(days.session.record, id))).text;
  expect(caseOf('A')).toContain('expect order A filled filled=300');
  expect(caseOf('A')).not.toMatch(/amend|9100/);
  expect(() => caseOf('X')).toThrow('a limit of its account');
});
