import { describe, expect, test } from 'vitest';
import type { NewOrder } from '../../shared/market/orders.ts';
import { asPrice } from '../../shared/market/price.ts';
import { clock, MINUTE_MS } from '../../shared/market/time.ts';
import { named, Playing } from './playing.ts';

const FAST_TRADER = 77;
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('a member’s orders', () => {
  test('move the price when they are big, and part of the move stays', () => {
    // Each seed is played once buying and once selling, so that the news they share cancels out.
    const moves = [1, 2, 3, 4, 5, 6].map((seed) => {
      const [up, down] = (['buy', 'sell'] as const).map((side) => {
        const day = new Playing({ seed, start: clock(12) }).to(clock(12, 2));
        for (let slice = 0; slice < 6; slice++)
          day.wait(500).order({ side, quantity: 10_000, instructions: { duration: 'fak' } });
        return [day.wait(1_000).midCents, day.wait(8 * MINUTE_MS).midCents];
      });
      return { soon: (up[0] - down[0]) / 2, later: (up[1] - down[1]) / 2 };
    });
    const soon = mean(moves.map((move) => move.soon));
    const later = mean(moves.map((move) => move.later));
    expect(soon).toBeGreaterThan(3);
    expect(later).toBeGreaterThan(soon / 4);
    expect(later).toBeLessThan(soon);
  });

  test('move the opening price when they are big', () => {
    const [up, down] = (['buy', 'sell'] as const).map((side) => {
      const day = new Playing({ start: clock(9, 15) }).to(clock(9, 29, 30));
      day.order({ side, venue: 'tsx', quantity: 150_000, instructions: { duration: 'moo' } });
      return Number(day.to(clock(9, 30)).view.level1().openingPrice);
    });
    expect(up - down).toBeGreaterThan(400);
  });

  test('wait behind those that came first', () => {
    const day = new Playing({ start: clock(12) }).to(clock(12, 2));
    const id = day.order({ venue: 'tsx', price: day.view.best('tsx', 'bid') });
    expect(day.market.standing(day.symbol, id)?.parts[0].sharesAhead).toBeGreaterThan(0);
  });

  test('cannot leave the market crossed, or drag it to a mistaken price', () => {
    const day = new Playing({ start: clock(12) }).to(clock(12, 2));
    const before = day.midCents;
    day.order({ venue: 'omega', quantity: 30_000, price: asPrice(before * 200), instructions: { opr: 'dao' } });
    const { bid, ask } = day.wait(5_000).view.nbbo;
    expect(Number(bid)).toBeLessThan(Number(ask));
    expect(day.midCents).toBeLessThan(before * 1.03);
  });
});

describe('the fast trader', () => {
  /** How often it picks off a maker who bids at the quote, and may cancel 1 ms after a sale. */
  function timesPickedOff(terms: Partial<NewOrder>, cancels: boolean) {
    const day = new Playing({ symbols: named('KEWB'), kind: 'volatile', start: clock(10) }).to(clock(10, 1));
    let id = '';
    let renewAt = 0;
    while (day.market.time < clock(11, 30)) {
      const seen = day.events.length;
      day.to(Math.min(day.market.nextDue, day.crowd.nextDue));
      if (day.market.time >= renewAt) {
        const { bid } = day.view.nbbo;
        if (day.market.bookedPrice(day.symbol, id) !== bid) {
          day.cancel(id);
          id = day.order({ ...terms, price: bid });
        }
        renewAt = day.market.time + 1_000;
      } else if (cancels && day.events.slice(seen).some((each) => each.type === 'trade' && each.taker === 'seller')) {
        day.wait(1).cancel(id);
      }
    }
    return day.trades.filter(({ buyer, seller }) => buyer.id?.startsWith('m') && seller.broker === FAST_TRADER).length;
  }

  test('catches a Smart Limit far less often than a plain limit', () => {
    const plain = timesPickedOff({ venue: 'alpha-x' }, false);
    const smart = timesPickedOff({ venue: 'alpha-x', kind: 'smart-limit' }, false);
    expect(plain).toBeGreaterThan(20);
    expect(smart).toBeLessThan(plain / 2);
  });

  test('catches a maker far less often when a speed bump holds it up and not the maker’s cancel', () => {
    const exempt = { quantity: 600, instructions: { postOnly: true } } as const;
    const open = timesPickedOff({ venue: 'chi-x', ...exempt }, true);
    const behindBump = timesPickedOff({ venue: 'alpha-x', ...exempt }, true);
    expect(open).toBeGreaterThan(20);
    expect(behindBump).toBeLessThan(open / 2);
  });
});
