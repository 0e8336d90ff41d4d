// FIX 4.2's order state change matrices (Appendix D), by their numbers. Those left out need what is not simulated:
// telephoned orders (D18, D23), a stock split (D28), corrected trades (D34 to D36) and stopped orders (D37).
import { describe, expect, test } from 'vitest';
import type { Fields } from '../wire.ts';
import { Rig } from './rig.ts';

const TERMS = '55=XYZ|54=1|40=2|44=9.90';
const STATES: Record<string, string> = {
  ...{ 0: 'new', 1: 'partial', 2: 'filled', 3: 'done', 4: 'cancelled', 5: 'replaced', 6: 'pending-cancel' },
  ...{ 8: 'rejected', A: 'pending-new', C: 'expired', D: 'restated', E: 'pending-replace' },
};

/** ClOrdIDs, ExecType, OrdStatus, then OrderQty, CumQty, LeavesQty and LastShares. */
function row(message: Fields) {
  const ids = [message[11], message[41]].filter(Boolean).join();
  if (message[35] === '9') return `${ids} refused ${STATES[message[39]]} reason ${message[102]}`;
  const type = message[20] === '3' ? 'status' : STATES[message[150]];
  return [ids, type, STATES[message[39]], ...[38, 14, 151, 32].map((tag) => message[tag] ?? '-')].join(' ');
}

/** X is a bid for 10,000. On Alpha-X a speed bump keeps each request pending, so that fills can pass it. */
async function matrix(venue: 'tsx' | 'alpha-x', more = '') {
  const rig = await Rig.start();
  const peer = rig.logOn();
  const steps = {
    rig,
    send: (type: string, body: string) => peer.send(type, body).map(row),
    replace: (ids: string, quantity: number, terms = TERMS) =>
      steps.send('G', `11=${ids[0]}|41=${ids[2]}|38=${quantity}|${terms}`),
    cancel: (ids: string) => steps.send('F', `11=${ids[0]}|41=${ids[2]}`),
    run: (...lines: string[]) => (rig.enter(...lines), peer.read().map(row)),
    sell: (quantity: number) => steps.run(`sell ${quantity} @ 9.90 on ${venue}`),
    wait: () => steps.run('wait 5ms'),
    view: () => rig.days.trading.store.db.prepare('SELECT status, quantity, filled, remaining FROM orders').raw().get(),
  };
  const entered = [...steps.send('D', `11=X|38=10000|${TERMS}|100=${venue}${more}`), ...steps.wait()];
  return { ...steps, entered };
}

test('D1: a filled order', async () => {
  const { entered, sell } = await matrix('tsx');
  expect([...entered, ...sell(2000), ...sell(1000), ...sell(7000)]).toEqual([
    'X new new 10000 0 10000 0',
    'X partial partial 10000 2000 8000 2000',
    'X partial partial 10000 3000 7000 1000',
    'X filled filled 10000 10000 0 7000',
  ]);
});

test('D2: a part-filled day order ends with its day, as expired', async () => {
  const { sell, run } = await matrix('tsx');
  sell(3000);
  expect(run('at 17:00')).toEqual(['X expired expired 10000 3000 0 0']);
});

describe('cancels', () => {
  test('D3: of an order with no fill', async () => {
    const { cancel, wait } = await matrix('alpha-x');
    expect([...cancel('Y,X'), ...wait()]).toEqual([
      'Y,X pending-cancel pending-cancel 10000 0 10000 0',
      'Y,X cancelled cancelled 10000 0 0 0',
    ]);
  });

  test('D4: with a fill on the way', async () => {
    const { sell, cancel, wait } = await matrix('alpha-x');
    expect([...sell(2000), ...wait(), ...sell(3000), ...cancel('Y,X'), ...wait()]).toEqual([
      'X partial partial 10000 2000 8000 2000',
      'Y,X pending-cancel pending-cancel 10000 2000 8000 0',
      'X partial pending-cancel 10000 5000 5000 3000',
      'Y,X cancelled cancelled 10000 5000 0 0',
    ]);
  });

  test('D5: of an order that fills first', async () => {
    const { sell, cancel, wait } = await matrix('alpha-x');
    expect([...sell(10000), ...cancel('Y,X'), ...wait()]).toEqual([
      'Y,X pending-cancel pending-cancel 10000 0 10000 0',
      'X filled pending-cancel 10000 10000 0 10000',
      'Y,X refused filled reason 0',
    ]);
  });
});

describe('replaces', () => {
  test('D6: a rise, with no fill', async () => {
    const { replace, sell, wait } = await matrix('alpha-x');
    expect([...replace('Y,X', 11000), ...wait(), ...sell(1000), ...wait()]).toEqual([
      'Y,X pending-replace pending-replace 10000 0 10000 0',
      'Y,X replaced replaced 11000 0 11000 0',
      'Y partial partial 11000 1000 10000 1000',
    ]);
  });

  test('D7: a rise, with a fill on the way', async () => {
    const { replace, sell, wait } = await matrix('alpha-x');
    expect([...sell(1100), ...replace('Y,X', 12000), ...wait(), ...sell(10900), ...wait()]).toEqual([
      'Y,X pending-replace pending-replace 10000 0 10000 0',
      'X partial pending-replace 10000 1100 8900 1100',
      'Y,X replaced partial 12000 1100 10900 0',
      'Y filled filled 12000 12000 0 10900',
    ]);
  });

  test('D8 and D9: of a filled order', async () => {
    const { replace, sell } = await matrix('tsx');
    sell(10000);
    expect([...replace('Y,X', 12000), ...replace('Z,X', 10000, '44=9.91')]).toEqual([
      'Y,X refused filled reason 0',
      'Z,X refused filled reason 0',
    ]);
  });

  test('D10: a fall to more than is filled', async () => {
    const { replace, sell, wait } = await matrix('alpha-x');
    expect([...sell(1600), ...replace('Y,X', 8000), ...wait(), ...sell(9000), ...wait()].slice(1)).toEqual([
      'X partial pending-replace 10000 1600 8400 1600',
      'Y,X replaced partial 8000 1600 6400 0',
      'Y filled filled 8000 8000 0 6400',
    ]);
  });

  describe.each([
    ['D11: a fall to what is filled', 7000],
    ['D12: a fall below what is filled', 8000],
  ])('%s ends the order there', (_, filled) => {
    test.each(['tsx', 'alpha-x'] as const)('on %s', async (venue) => {
      const { replace, sell, wait, view, send } = await matrix(venue);
      const rows = [...sell(filled), ...replace('Y,X', 7000), ...wait(), ...sell(1000), ...wait()];
      expect(rows.at(-1)).toBe(`Y,X replaced filled ${filled} ${filled} 0 0`);
      expect(send('H', '11=Y')).toEqual([`Y status filled ${filled} ${filled} 0 0`]);
      expect(view()).toEqual(['filled', filled, filled, 0]);
    });
  });

  test('the terminal’s own amendment to what is filled is still refused', async () => {
    const { sell, run, view } = await matrix('tsx');
    sell(7000);
    expect([run('amend FIRM.X qty=7000'), view()]).toEqual([[], ['open', 10000, 7000, 3000]]);
  });

  test('D13: one after another', async () => {
    const { replace, sell } = await matrix('tsx');
    sell(1500);
    expect([...replace('Y,X', 8000), ...sell(2000), ...replace('Z,Y', 6000), ...sell(2500)]).toEqual([
      'Y,X replaced partial 8000 1500 6500 0',
      'Y partial partial 8000 3500 4500 2000',
      'Z,Y replaced partial 6000 3500 2500 0',
      'Z filled filled 6000 6000 0 2500',
    ]);
  });

  test('D14: one is refused at once, and the next is taken', async () => {
    const { replace, sell } = await matrix('tsx');
    sell(1000);
    expect([...replace('Y,X', 8000, '44=9.905'), ...sell(500), ...replace('Z,X', 6000)]).toEqual([
      'Y,X refused partial reason 2',
      'X partial partial 10000 1500 8500 500',
      'Z,X replaced partial 6000 1500 4500 0',
    ]);
  });

  test('D15: one is refused after it was pending, and the next is taken', async () => {
    const { replace, run, wait } = await matrix('alpha-x');
    const rows = [...replace('Y,X', 8000), ...run('halt alpha-x', 'wait 5ms', 'resume alpha-x')];
    expect([...rows, ...replace('Z,X', 6000), ...wait()]).toEqual([
      'Y,X pending-replace pending-replace 10000 0 10000 0',
      'Y,X refused new reason 2',
      'Z,X pending-replace pending-replace 10000 0 10000 0',
      'Z,X replaced replaced 6000 0 6000 0',
    ]);
  });

  test('D16 and D17: two at once are taken in turn, unless the second is at fault', async () => {
    const { replace, wait } = await matrix('alpha-x');
    expect([...replace('Y,X', 8000), ...replace('Z,Y', 7000), ...replace('W,Z', 6000, '54=2'), ...wait()]).toEqual([
      'Y,X pending-replace pending-replace 10000 0 10000 0',
      'Z,Y pending-replace pending-replace 10000 0 10000 0',
      'W,Z refused pending-replace reason 2',
      'Y,X replaced pending-replace 8000 0 8000 0',
      'Z,Y replaced replaced 7000 0 7000 0',
    ]);
  });
});

test('D19 to D21: the venue changes, lowers and cancels an order unasked', async () => {
  const { sell, run } = await matrix('tsx');
  sell(1000);
  expect(run('amend FIRM.X qty=11000', 'amend FIRM.X qty=9000', 'cancel FIRM.X')).toEqual([
    'X restated partial 11000 1000 10000 0',
    'X restated partial 9000 1000 8000 0',
    'X cancelled cancelled 9000 1000 0 0',
  ]);
});

test('D22: a ClOrdID used again is rejected with the first order’s state', async () => {
  const { sell, send } = await matrix('tsx');
  sell(1000);
  expect([...send('D', `11=X|38=500|${TERMS}`), ...sell(9000)]).toEqual([
    'X rejected partial 10000 1000 9000 0',
    'X filled filled 10000 10000 0 9000',
  ]);
});

test('D24 to D26: the status of an unknown, a rejected and a working order', async () => {
  const { sell, send, replace, wait } = await matrix('alpha-x');
  send('D', '11=R|55=XYZ|54=1|38=100|40=2|44=9.905');
  const status = (clOrdId: string) => send('H', `11=${clOrdId}`);
  expect([...status('Y'), ...status('R'), ...status('X')]).toEqual([
    'Y status rejected - 0 0 0',
    'R status rejected 100 0 0 0',
    'X status new 10000 0 10000 0',
  ]);
  sell(2000);
  replace('Y,X', 12000);
  expect(status('X')).toEqual(['X status pending-replace 10000 0 10000 0']);
  wait();
  expect(status('Y')).toEqual(['Y status partial 12000 2000 10000 0']);
});

describe('an order that is good till cancelled', () => {
  async function overnight() {
    const steps = await matrix('tsx', '|59=1');
    steps.sell(2000);
    const evening = steps.run('at 17:00');
    await steps.rig.days.startNext({ paused: true });
    return { ...steps, rows: [...evening, ...steps.run('at 10:00')] };
  }

  test('D27: is done for the day, restated, and filled further', async () => {
    const { rows, sell } = await overnight();
    expect([...rows, ...sell(1000)]).toEqual([
      'X done done 10000 2000 8000 0',
      'X restated partial 10000 2000 8000 0',
      'X partial partial 10000 3000 7000 1000',
    ]);
  });

  test('D29: is cancelled the next day', async () => {
    expect((await overnight()).cancel('Y,X')).toEqual(['Y,X cancelled cancelled 10000 2000 0 0']);
  });

  test('D30: is replaced the next day, in its total since the first', async () => {
    const { replace } = await overnight();
    expect([...replace('Y,X', 15000), ...replace('Z,Y', 1500)]).toEqual([
      'Y,X replaced partial 15000 2000 13000 0',
      'Z,Y replaced filled 2000 2000 0 0',
    ]);
  });
});

test('D31: a possible resend gets a status if it is known, and is a new order if not', async () => {
  const { send } = await matrix('tsx');
  expect([...send('D', `97=Y|11=X|38=10000|${TERMS}`), ...send('D', `97=Y|11=Y|38=15000|${TERMS}`)]).toEqual([
    'X status new 10000 0 10000 0',
    'Y new new 15000 0 15000 0',
  ]);
});

test('D32 and D33: fill or kill, and immediate or cancel', async () => {
  const { send, run } = await matrix('tsx');
  run('sell 1000 @ 9.95 on tsx');
  const immediate = (clOrdId: string, timeInForce: number) =>
    send('D', `11=${clOrdId}|55=XYZ|54=1|38=10000|40=2|44=9.95|100=tsx|59=${timeInForce}`);
  expect([...immediate('K', 4), ...immediate('I', 3)]).toEqual([
    'K new new 10000 0 10000 0',
    'K cancelled cancelled 10000 0 0 0',
    'I new new 10000 0 10000 0',
    'I partial partial 10000 1000 9000 1000',
    'I cancelled cancelled 10000 1000 0 0',
  ]);
});
