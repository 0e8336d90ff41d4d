import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../../shared/language/scenario.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { importFile } from '../../../src-main/import/import.ts';
import { parseCloses } from '../../../src-main/import/options.ts';
import { runScenario } from '../../../src-main/scenario/run.ts';
import { Rig } from '../../fix/gateway/rig.ts';
import { imported, SAMPLE } from './logs.ts';

const RUNS = Number(process.env.FIX_RUNS ?? 4);

describe('fuzzing', { timeout: RUNS * 30_000 }, () => {
  test('a damaged log gives a scenario that runs, or a message', () => {
    const scrap = fc.oneof(
      fc.constantFrom(
        '|',
        '\n',
        '=',
        '#',
        '',
        '|41=NW-1001|',
        '|38=0|',
        '|150=F|',
        '|43=Y|',
        '|150=H|',
        '|14=99999999|',
        '|35=q|',
        '|35=3|45=2|',
        '|9100=stm=é|',
        '8=FIX.4.4|',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), scrap), {
      minLength: 1,
      maxLength: 25,
      size: 'max',
    });
    const property = fc.property(edits, (changes) => {
      const text = changes.reduce(
        (log, [from, length, put]) => log.slice(0, from) + put + log.slice(from + length),
        SAMPLE,
      );
      let scenario: string;
      try {
        scenario = importFile({ name: 'log', text }).scenario;
      } catch (error) {
        return error instanceof InputError;
      }
      return runScenario(parseScenario(scenario)).next === null;
    });
    fc.assert(property, { seed: 5, numRuns: RUNS * 50 });
  });

  const TERMS = [
    '',
    '100=tsx',
    '100=tsx|111=100',
    '100=alpha',
    '100=omega',
    '100=omega|9100=oprf',
    '100=CHIC|59=3',
    '100=CHIC|18=6',
    '100=tsx|59=4',
    '100=XATX',
    '100=ADRK',
    '9100=dark comp=both',
    '9100=sdl account=retail',
    '9100=account=retail',
    '9100=smart-limit',
    '9100=mid-peg',
    '9100=olbo',
    '100=tsx|99=10.00',
    '100=tsx|59=7',
    '9100=post=alpha-x',
    '100=XNYS',
  ];
  const move = fc.record({
    type: fc.constantFrom('D', 'D', 'D', 'D', 'G', 'F', 'H', 'wait'),
    who: fc.nat(1),
    side: fc.constantFrom(1, 2, 5),
    quantity: fc.constantFrom(40, 100, 200, 250, 600),
    price: fc.constantFrom('9.97', '9.99', '10.00', '10.01', '10.03', '10.005'),
    terms: fc.constantFrom(...TERMS),
    target: fc.nat(),
    wait: fc.constantFrom('1ms', '2ms', '3ms', '2s', '4m'),
  });

  test('the gateway’s own log, with every party in it, runs green', async () => {
    for (const moves of fc.sample(fc.array(move, { minLength: 120, maxLength: 120 }), { seed: 9, numRuns: RUNS })) {
      const rig = await Rig.start({ start: 34_000_000 });
      const peers = [rig.logOn('A'), rig.logOn('B')];
      const ids: string[][] = [[], []];
      for (const [index, { type, who, side, quantity, price, terms, target, wait }] of moves.entries()) {
        const old = ids[who][ids[who].length - 1 - (target % 5)] ?? 'none';
        if (type === 'wait') rig.enter(`wait ${wait}`);
        else if (type === 'D')
          peers[who].order(`n${index}`, `54=${side}|38=${quantity}|40=2|44=${price}${terms && `|${terms}`}`);
        else peers[who].send(type, type === 'H' ? `11=${old}` : `11=n${index}|41=${old}|38=${quantity}|44=${price}`);
        if (type === 'D' || type === 'G') ids[who].push(`n${index}`);
        if (type === 'wait') rig.days.trading.commit();
        rig.now++;
        for (const peer of peers) peer.written();
      }
      rig.enter('at 17:00');
      for (const peer of peers) peer.read();
      const { failures, expectations, scenario } = imported(rig.log, { closes: parseCloses(['10.00']) });
      expect(failures, scenario).toEqual([]);
      expect(expectations).toBeGreaterThan(60);
      expect(imported(rig.log.toReversed(), { closes: parseCloses(['10.00']) }).scenario).toBe(scenario);
    }
  });
});
