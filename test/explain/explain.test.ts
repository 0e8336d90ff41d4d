import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../shared/language/scenario.ts';
import { explain } from '../../src-main/explain/explain.ts';
import { findSubject } from '../../src-main/explain/subject.ts';
import { runScenario } from '../../src-main/scenario/run.ts';

const QUOTES = 'buy 100 @ 10.00 on tsx broker=2\nsell 100 @ 10.04 on tsx broker=2';

function why(lines, { language = 'en', xray = false, head = '' } = {}) {
  const { record } = runScenario(parseScenario(`symbol XYZ close=10.00 ${head}\n${lines}`));
  const explanation = explain(findSubject(record, 'o'), { language, xray });
  const told = (entries) => entries.map(({ rule, text }) => `${rule}: ${text}`);
  return { ...explanation, story: told(explanation.timeline), waits: told(explanation.waiting) };
}

describe('what a working order waits for', () => {
  test('an odd lot that an away quote has reached', () => {
    const lines = 'o: buy 50 @ 10.03 on alpha\nsell 500 @ 10.03 on tsx';
    expect(why(lines).waits).toEqual([
      'olob.trigger: Your 50 shares are waiting in Alpha’s odd-lot book. TSX offers 10.03, which meets your limit, but a quote on another market does not trigger a check: the next last-sale trade or board-lot order on Alpha will.',
    ]);
    expect(why(lines, { language: 'fr' }).waits[0]).toContain('TSX offre à 10,03, ce qui respecte votre limite');
  });

  test.each([
    [
      'buy 300 @ 10.01 on omega broker=7\no: buy 100 @ 10.01 on omega',
      'lit.priority',
      'Ahead of you at that price: 300 shares in 1 order',
    ],
    [
      'o: buy 100 @ 9.99 on omega',
      'lit.priority',
      'the best bid is 10.00. It trades when a sell at 9.99 or lower reaches that book. To trade now, amend the price to 10.04',
    ],
    ['o: sell 50 @ 10.02 on alpha', 'olob.trigger', 'only at the best bid, and it is 10.00 now'],
    [
      'sell 100 @ 10.00 on omega opr=dao\no: buy 50 @ 10.02 on alpha',
      'olob.trigger',
      'The NBBO of 10.00 × 10.00 is locked',
    ],
    ['o: buy 150 @ 10.01 on alpha', 'olob.mixed', 'Your 50 shares are waiting for the last board lot'],
    ['o: buy 50 @ 10.09 on omega', 'omega.odd-book', 'Only another odd lot sent to Omega'],
    ['o: buy 100 dark offset=10', 'dark.price', 'the 10% offset, its price is 10.004'],
    ['o: buy 100 @ 10.00 dark', 'dark.cap', 'Your cap of 10.00 does not improve on the NBBO of 10.00 × 10.04'],
    ['o: buy 100 @ 10.01 dark comp=both', 'dark.midpoint', 'does not allow the midpoint'],
    ['o: buy 900 dark comp=dark maq=500', 'dark.maq', 'at least 500 shares'],
    ['o: buy 100 dark\nhalt alpha', 'session.halt', 'Alpha is halted'],
    ['o: sell 100 on tsx stop=9.90', 'lit.stop', 'on TSX at 9.90 or lower'],
    ['o: buy 100 on tsx moc', 'auction.close', 'closing auction, due at 16:05'],
    ['o: buy 100 mid-peg', 'delay.static', 'will reach the book at 10:00:00.003'],
    ['o: buy 100 @ 10.01 mid-peg\nwait 3ms', 'drk.price', 'sleeps while the midpoint, now 10.02,'],
    ['o: buy 100 @ 9.98 on alpha-drk\nwait 3ms', 'drk.improvement', 'until the best bid comes to your limit of 9.98'],
    ['o: short 150 @ 9.90 on alpha oprf', 'olob.short-peg', 'never priced below the national last sale, now 10.00'],
    ['o: buy 100 primary-peg\nwait 3ms', 'drk.improvement', 'over 50 board lots'],
    ['o: buy 100 @ 10.01 on alpha-x\nwait 3ms', 'quote.nbbo', 'Alpha-X has an order delay, so it is not protected'],
  ])('%j waits under %s', (lines, rule, words) => {
    expect(why(`${QUOTES}\n${lines}`).waits.find((line) => line.startsWith(rule))).toContain(words);
  });

  test.each([
    ['o: buy 100 @ 10.01 on tsx oprf', '10.04'],
    ['o: buy 100 @ 10.01 on omega oprf', undefined],
    ['o: buy 100 @ 10.01 on tsx stm=k', '10.04'],
    ['sell 100 @ 10.03 on tsx stm=k\no: buy 100 @ 10.01 on tsx stm=k', undefined],
    ['o: buy 150 @ 10.01\nhalt alpha', undefined],
    ['o: buy 100 @ 10.01 on tsx post-only', undefined],
    ['o: buy 100 @ 10.01 on alpha-x\nwait 3ms', undefined],
    ['sell 100 @ 10.03 on alpha-x\no: buy 100 @ 10.01 on alpha-x\nwait 3ms', '10.03'],
    ['sell 100 @ 10.03 on alpha-x\no: buy 100 @ 10.01 on alpha-x\nat 15:59:59.998', undefined],
    ['sell 100 @ 10.06 on omega\no: buy 100 @ 10.01 on omega opr=dao', '10.06'],
  ])('%j is advised only a price that would trade: %s', (lines, price) => {
    expect(/amend the price to (\d+\.\d+)/.exec(why(`${QUOTES}\n${lines}`).waits[0])?.[1]).toBe(price);
  });

  test('an OLBO behind a delayed Alpha listing', () => {
    const { waits } = why(
      'start 09:00\no: buy 100 olbo\nbuy 100 @ 12.00 on alpha\nsell 100 @ 12.00 on alpha\nat 09:31',
      { head: 'listing=alpha' },
    );
    expect(waits[1]).toContain(
      'open.delayed: Alpha’s opening is delayed. The auction price of 12.00 lies outside Alpha’s band of 9.00 to 11.00.',
    );
  });
});

describe('why an order did not fill', () => {
  test.each([
    ['sell 100 primary-peg\no: buy 100 on alpha-drk fak\nwait 3ms', 'drk.improvement', 'it needed 10.03 or better'],
    ['buy 100 primary-peg\no: sell 100 @ 9.99 on alpha-drk\nwait 3ms', 'drk.improvement', 'it needed 10.01 or better'],
    ['o: buy 100 @ 10.01 on alpha-drk fok\nwait 3ms', 'drk.price', 'more than the midpoint, 10.02'],
    ['halt tsx\no: buy 100 on alpha-drk fak\nwait 3ms', 'drk.price', 'lacks a side'],
    ['halt tsx\no: buy 100 sdl account=retail', 'dark.quote', 'lacks a side'],
    ['sell 100 @ 10.05 on omega\no: buy 100 on omega fok', 'lit.fok', 'trade through TSX’s protected quote of 10.04'],
    ['m: sell 100 @ 10.03 on tsx stm=k\no: buy 100 on tsx fok stm=k', 'lit.fok', 'It met your own order m'],
    ['o: buy 50 @ 10.03 on alpha fok', 'olob.incoming', 'your limit did not reach 10.04'],
    ['o: buy 50 @ 10.03 fak', 'olob.incoming', 'your limit did not reach 10.04'],
    ['sell 200 @ 10.03 on omega\no: buy 150 on omega fok', 'omega.odd-book', 'only other odd lots'],
    ['sell 500 @ 10.03 on tsx show=100\no: buy 200 @ 10.03 on tsx bypass', 'lit.bypass', 'displayed volume only'],
    ['o: buy 100 @ 9.00 on tsx until=10:05\nat 11:00', 'session.expiry', 'good only until 10:05'],
    ['o: buy 100 @ 9.00 on alpha until=16:30\nat 16:30', 'session.expiry', 'expired: its venue’s session ended'],
  ])('%j: %s', (lines, rule, words) => {
    const last = why(`${QUOTES}\n${lines}`).story.findLast((line) => !line.includes('met your price'));
    expect(last.split(':')[0]).toBe(rule);
    expect(last).toContain(words);
  });

  const SOLD = 'wait 1s\nsell 100 @ 10.02 on omega\nsell 100 on tsx\nwait 1s\ncancel o';
  test.each([
    [
      `o: buy 100 @ 9.90 on alpha\n${SOLD}`,
      'lit.priority: The market did not come to your 9.90: from 10:00 on, the best offer was never below 10.02 and no board lot traded below 10.00.',
    ],
    [
      'o: sell 100 @ 10.50 on alpha\nat 17:00',
      'lit.priority: The market did not come to your 10.50: from 10:00 on, the best bid was never above 10.00 and no board lot traded.',
    ],
    [`o: buy 100 @ 9.90 on alpha\nwait 1s\namend o price=9.95\n${SOLD}`, 'did not come to your 9.95: from 10:00:01 on'],
    [
      'o: buy 50 @ 10.03 on alpha\nsell 100 @ 10.02 on omega\nwait 1s\ncancel o',
      'olob.trigger: While it waited, the best offer came to 10.02, which met your limit. But a quote alone triggers no check',
    ],
    [`o: buy 50 @ 9.99 on alpha\n${SOLD}`, 'your 9.99: from 10:00 on, the best offer was never below 10.02.'],
    [`o: buy 50 @ 10.01 on omega\n${SOLD}`, 'no odd lot that could trade with it came to Omega'],
    [`o: buy 100 dark\n${SOLD}`, 'dark.comp: From 10:00 on, no SDL order that could trade with it came to IntraSpread'],
    [
      `o: buy 100 on tsx stop=10.50\n${SOLD}`,
      'lit.stop: Its stop of 10.50 was not reached: from 10:00 on, no board lot traded on TSX above 10.00.',
    ],
    [
      'o: buy 300 @ 10.01 on alpha\nwait 1s\nsell 100 on alpha\nat 17:00',
      'did not come back to your 10.01: after its fill at 10:00:01, the best offer was never below 10.04',
    ],
    ['o: buy 100 @ 10.04 account=retail', 'No Dark order could trade with it'],
  ])('%j says what kept it from trading', (lines, words) => {
    expect(why(`${QUOTES}\n${lines}`).story.join('\n')).toContain(words);
  });

  test('an OLBO that its limit capped', () => {
    const { story } = why('start 09:00\no: buy 100 @ 9.98 olbo\nbuy 100 on tsx\nsell 300 @ 10.01 on tsx\nat 09:30');
    expect(story).toContain(
      'olbo.passive: Your limit of 9.98 capped it: without one it would have been priced at 10.01.',
    );
  });
});

describe('why another order traded ahead', () => {
  test.each([
    [
      'o: buy 100 @ 10.01 on tsx\nbuy 100 @ 10.02 on tsx broker=7\nsell 100 on tsx broker=9',
      'lit.priority: Broker 007 traded 100 shares at 10.02 on TSX. That was a better price than your 10.01',
    ],
    ['buy 100 @ 10.01 on tsx broker=7\no: buy 100 @ 10.01 on tsx\nsell 100 on tsx broker=9', 'earlier orders go first'],
    [
      'o: buy 100 @ 10.01 on tsx\nbuy 100 @ 10.01 on tsx broker=7\nsell 100 on tsx broker=7',
      'lit.priority: Broker 007 traded 100 shares at 10.01 on TSX. The incoming order came from the same broker',
    ],
    [
      'o: buy 100 @ 10.01 on tsx\nbuy 100 @ 10.01 on omega broker=7\nsell 100 on omega broker=9',
      'nothing stops a trade at the same price on another venue',
    ],
    [
      'o: buy 100 @ 10.01 on omega\nsell 100 on tsx broker=9 opr=dao',
      'protect.dao: Broker 002 traded 100 shares at 10.00 on TSX. That is worse than your 10.01',
    ],
    [
      'o: buy 100 dark\nbuy 500 dark broker=7\nsell 300 sdl account=retail broker=9',
      'dark.priority: Broker 007 traded 300 shares at 10.02 on IntraSpread. An order big enough',
    ],
    [
      'o: buy 500 dark\nbuy 500 dark broker=7\nsell 100 sdl account=retail broker=9\nsell 100 sdl account=retail broker=9',
      'dark.round-robin: Broker 007 traded 100',
    ],
    [
      'buy 100 @ 10.01 on tsx broker=7\nbuy 100 @ 10.01 on tsx\no: buy 100 @ 10.01 on tsx\nsell 100 on tsx',
      'Broker 100 traded 100 shares at 10.01 on TSX. At one price, earlier orders go first',
    ],
    [
      'o: buy 100 @ 10.01 on tsx anonymous\nbuy 100 @ 10.01 on tsx\nsell 100 on tsx',
      'Yours is anonymous, so it has no such preference',
    ],
    [
      'buy 100 dark\nbuy 500 dark broker=7\no: buy 500 dark\nsell 300 sdl account=retail broker=9',
      'dark.round-robin: Broker 007 traded 300 shares at 10.02 on IntraSpread. Yours was further back in the round robin: it went to the back at 10:00, when it entered.',
    ],
    [
      'o: buy 500 dark\nbuy 500 dark broker=7\nwait 1s\namend o qty=600\nsell 100 sdl account=retail broker=9',
      'at 10:00:01, when it grew',
    ],
    [
      'buy 100 dark broker=8\no: buy 100 dark broker=7\nbuy 500 dark broker=7\nsell 300 sdl account=retail broker=7',
      '(smart size). That took 300 shares, and yours had 100.',
    ],
    [
      'o: buy 500 dark offset=10\nbuy 500 dark broker=7\nsell 100 sdl account=retail\nbuy 100 @ 10.02 on omega\nsell 100 sdl account=retail',
      'at 10.02 to 10.03 on IntraSpread. Each had a better price than yours at the time (first 10.02 against your 10.004)',
    ],
    [
      'o: buy 100 dark offset=10\nbuy 100 dark broker=7\nsell 100 sdl account=retail broker=9',
      'better price than your 10.004',
    ],
    [
      'o: buy 100 dark comp=dark\nbuy 100 dark broker=7\nsell 100 sdl account=retail broker=9',
      'your COMP takes Dark orders only',
    ],
    [
      'o: buy 100 @ 10.02 on omega\nbuy 500 @ 10.01 on tsx show=100 broker=7\nsell 300 on tsx broker=9 opr=dao',
      'protect.dao: Broker 007 traded 300 shares at 10.01',
    ],
    [
      'at 16:15\no: buy 100 @ 10.02 on omega\nbuy 100 @ 10.00 on alpha\nsell 100 @ 10.00 on alpha',
      'extended session trades at the closing price',
    ],
    [
      'o: buy 900 dark comp=both maq=500\nbuy 200 dark comp=both\nsell 200 dark comp=dark broker=9',
      'on IntraSpread. A minimum size (MAQ) or a self-trade key kept the incoming order from yours.',
    ],
    [
      'o: buy 900 dark comp=both maq=500\nsell 200 dark comp=dark broker=9',
      'dark.maq: It did not trade with a Dark order that could give only 200 shares, less than your minimum (MAQ) of 500.',
    ],
  ])('%j', (lines, words) => {
    expect(why(`${QUOTES}\n${lines}`).story.at(-1)).toContain(words);
  });

  test.each([
    ['buy 100 @ 10.01 on tsx broker=7\nsell 200 on tsx broker=9', 'lit.iceberg', 'a reserve waits for all displayed'],
    ['sell 200 @ 10.00 on tsx broker=9 bypass', 'lit.bypass', 'That is worse than your 10.01'],
  ])('an iceberg whose display is used up: %j', (lines, rule, words) => {
    const miss = why(`${QUOTES}\no: buy 500 @ 10.01 on tsx show=100\n${lines}`).story.at(-2);
    expect(miss.split(':')[0]).toBe(rule);
    expect(miss).toContain(words);
  });
});

describe('an explanation says no more than is known', () => {
  const told = (lines) => why(lines, { xray: true }).story.join('\n');

  test.each([
    ['a mixed lot that was filled whole', 'sell 500 @ 10.03 on alpha\no: buy 150 @ 10.05 on alpha'],
    [
      'a mixed lot whose odd part paid more',
      'sell 500 @ 10.03 on omega\nsell 50 @ 10.05 on omega\no: buy 150 on omega',
    ],
    ['a market order for the close', 'o: buy 100 on tsx moc'],
  ])('%s has left no quote behind', (_, lines) => {
    expect(told(`${QUOTES}\n${lines}`)).not.toContain('met your price');
  });

  test('a quote is put down to a reason above only where there is one', () => {
    expect(told(`${QUOTES}\nsell 50 @ 10.05 on omega\no: buy 50 on omega`)).toMatch(
      /met your price\. Odd lots and board lots are in separate books/,
    );
    expect(told(`${QUOTES}\no: buy 100 @ 10.05 on omega opr=cancel`)).toContain('for the reason given above');
  });

  test('an amended stop has not come to the book', () => {
    const lines = 'o: sell 100 @ 10.02 on omega\ns: buy 100 @ 10.01 on omega stop=10.50\namend s price=10.60';
    expect(told(lines)).not.toContain('came to');
  });

  test('an incoming order is told with its own terms, as amended', () => {
    const quoted = 'o: sell 100 @ 10.02 on omega\n';
    expect(
      told(`${quoted}s: buy 900 @ 10.00 on omega stm=k\nsell 100 @ 10.01 on omega stm=k\namend s qty=200 price=10.02`),
    ).toContain('Order s, an ordinary order for 200 shares at 10.02, came to Omega');
    expect(told(`${quoted}buy 900 @ 10.02 on omega aon`)).toContain('It was all or none');
  });

  test('a trade through the extended session is not put down to a directed action order', () => {
    const lines = 'at 16:15\no: sell 100 @ 10.00 on alpha\nsell 100 @ 10.02 on omega\nbuy 100 @ 10.02 on omega';
    expect(told(lines)).toContain('That is worse than your 10.00, but Alpha’s quotes were not protected');
  });

  test('a trade during an order’s delay cites that delay', () => {
    expect(told(`${QUOTES}\no: buy 100 @ 10.04 on alpha-x\nbuy 100 on tsx`)).toMatch(
      /^delay\.static: .*still in Alpha-X’s order delay/m,
    );
  });
});

test('smart size is judged on the board lots of a routed mixed lot', () => {
  const { story } = why(`${QUOTES}\no: buy 100 dark\nbuy 500 dark broker=7\nsell 350 account=retail broker=9`);
  expect(story.join('\n')).toContain('(smart size). That took 300 shares, and yours had 100.');
});

test('hidden orders and others’ ids are told of only under X-ray', () => {
  const lines = `${QUOTES}\nsecret: sell 700 dark comp=dark broker=9\no: buy 100 sdl account=retail`;
  expect(JSON.stringify(why(lines))).not.toMatch(/secret|700/);
  expect(why(lines, { xray: true }).story).toContain(
    'dark.comp: Dark order secret has 700 shares on the other side, but it trades only with Dark orders.',
  );
});

test('an anonymous counterparty stays anonymous', () => {
  expect(why('sell 100 @ 10.01 on tsx broker=77 anonymous\no: buy 100 on tsx').story.at(-1)).toContain(
    'from broker 001',
  );
});

test('a refusal after the order is finished is part of its story', () => {
  expect(why('o: buy 100 @ 10.005 on tsx\ncancel o').story).toEqual([
    'price.tick: Rejected: the price 10.005 is not a multiple of the tick, 0.01. Nearest valid: 10.00 and 10.01.',
    'order.done: The cancel was refused, and nothing changed: the order is finished or unknown.',
  ]);
});

test('an unknown id is named', () => {
  expect(() => why('O: buy 100 on tsx')).toThrow('there is no order "o"');
});

test('every order of every scenario has a whole story in both languages', () => {
  for (const file of globSync('test/scenarios/**/*.scenario')) {
    const { record, blotter } = runScenario(parseScenario(readFileSync(file, 'utf8')));
    for (const { request, status } of blotter.all()) {
      const [en, fr] = ['en', 'fr'].map((language) =>
        explain(findSubject(record, request.id), { language, xray: true }),
      );
      const place = `${file} ${request.id}`;
      expect(en.status, place).toBe(status);
      expect(en.waiting.length > 0, place).toBe(['open', 'held', 'pending'].includes(status));
      const french = [...fr.timeline, ...fr.waiting];
      for (const [index, { text }] of [...en.timeline, ...en.waiting].entries()) {
        expect(`${text} ${french[index].text}`, place).not.toMatch(/undefined|null|NaN|\[object| {2}| [.,]/);
        expect(french[index].text, place).not.toBe(text);
      }
    }
  }
});
