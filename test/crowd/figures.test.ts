import { expect, test } from 'vitest';
import type { MarketEvent } from '../../shared/market/events.ts';
import { parsePrice } from '../../shared/market/price.ts';
import { symbolSpec } from '../../shared/market/setup.ts';
import { clock } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { DayFigures } from '../../src-main/agents/crowd/figures/day-figures.ts';
import { Digest } from '../../src-main/agents/crowd/figures/digest.ts';
import { summaryLines } from '../../src-main/agents/crowd/figures/summary.ts';
import { Playing } from './playing.ts';

function digestOf(...events: unknown[]) {
  const digest = new Digest();
  for (const event of events) digest.add(event as MarketEvent);
  return digest.toString();
}

/** Copies of a value, each with one leaf changed. */
function* altered(value: unknown, path = ''): Generator<[string, unknown]> {
  if (typeof value === 'string') yield [path, `${value}x`];
  else if (typeof value === 'number') yield [path, value + 1];
  else if (typeof value === 'boolean') yield [path, !value];
  else if (value === null) yield [path, /price|bid|ask/i.test(path) && !path.endsWith('darkPricing') ? 7 : 'x'];
  else if (typeof value === 'object')
    for (const [key, field] of Object.entries(value))
      for (const [leaf, other] of altered(field, `${path}.${key}`))
        yield [leaf, Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other })];
}

test('the digest changes with any field of any event, and with their order', () => {
  const day = new Playing({ start: clock(9, 20) }).to(clock(9, 35));
  day.order({ quantity: 150, trader: 'ann', accountName: 'A1' });
  const samples = new Map(day.events.map((event) => [`${event.type} ${event.rule}`, event]));
  expect(samples.size).toBeGreaterThan(30);
  const missed = [...samples.values()].flatMap((event) =>
    [...altered(event, event.type)].filter(([, other]) => digestOf(other) === digestOf(event)).map(([leaf]) => leaf),
  );
  expect(missed).toEqual([]);
  const [one, other] = samples.values();
  expect(digestOf(one, other)).not.toBe(digestOf(other, one));
  expect(digestOf(one, other)).toBe(digestOf(structuredClone(one), structuredClone(other)));
});

test('the figures weigh quotes by time within the session, and count each share once', () => {
  const symbols = [symbolSpec('XYZ', parsePrice('0.50'))];
  const day = new Playing({ symbols, start: BELL.end }).to(clock(9));
  day.order({ venue: 'omega', price: parsePrice('0.49') });
  day.order({ venue: 'omega', side: 'sell', quantity: 1_000, price: parsePrice('0.52') });
  const locking = day.to(clock(10)).order({ venue: 'tsx', price: parsePrice('0.52'), instructions: { opr: 'dao' } });
  day.to(clock(10, 39)).cancel(locking);
  day.order({ venue: 'alpha', quantity: 100 });
  day.order({ venue: 'intraspread', kind: 'dark', side: 'sell' });
  day.order({ venue: 'intraspread', kind: 'sdl', account: 'retail' });
  day.to(clock(15, 45)).order({ venue: 'omega', quantity: 1_000 });
  const figures = new DayFigures(symbols);
  for (const event of day.events) figures.add(event);
  figures.finish(BELL.end);

  expect(figures.volumeByPeriod).toEqual([0, 0, 600, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1_000]);
  expect(summaryLines(figures, 1_234_567)).toEqual(
    expect.arrayContaining([
      'commands: 1,234,567',
      '  omega        1,000  62.5%',
      'median spread: 4 ticks',
      'locked or crossed: 10.000% of the time',
      'odd-lot share: 6.3% of volume, 33.3% of trades',
      'dark share: 31.3% of volume, 33.3% of trades',
    ]),
  );
});

test('a day with no events has figures, and no NaN', () => {
  const figures = new DayFigures([symbolSpec('XYZ', parsePrice('10'))]);
  figures.finish(BELL.end);
  const text = summaryLines(figures, 0).join('\n');
  expect(text).toContain('median spread: no quote');
  expect(text).not.toContain('NaN');
});
