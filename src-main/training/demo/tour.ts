import { z } from 'zod';
import data from '../../../assets/demo/tour.json' with { type: 'json' };
import { DAY_KINDS } from '../../../shared/market/day.ts';
import { floorToTick, formatPrice, tickAbove, tickBelow } from '../../../shared/market/price.ts';
import { parseTime } from '../../../shared/market/time.ts';
import type { SymbolView } from '../../market/symbol-view.ts';

const time = z.string().transform(parseTime);
const text = z.object({ en: z.string(), fr: z.string() });

const step = z.object({
  title: text,
  /** Words only: every figure on the screen is read from the market. */
  caption: text,
  symbol: z.string(),
  panels: z.array(z.string()),
  /** Whether its first panel takes the whole screen. */
  maximize: z.boolean().default(false),
  from: time,
  until: time,
  speed: z.number().positive(),
  /** Lines of the scenario language, with prices such as `{bid}` or `{ask+2}` filled in as they are sent. */
  actions: z.array(z.object({ at: time, line: z.string() })).default([]),
  /** The ids of the orders that the step is about. */
  follow: z.array(z.string()).default([]),
});
export type TourStep = z.infer<typeof step>;

export const TOUR = z
  .object({
    seed: z.int(),
    kind: z.enum(DAY_KINDS),
    symbols: z.array(z.string()),
    /** When the crowd comes in. */
    start: time,
    /** The purchase that the summary compares with and without the special venues. */
    largeOrder: z.object({ symbol: z.string(), quantity: z.int().positive(), from: time, until: time }),
    /** Each order's name, by its id. */
    labels: z.record(z.string(), text),
    steps: z.tuple([step], step),
  })
  .parse(data);

/** The last sale stands in for a side that the presenter has emptied. */
export function priced(line: string, { nbbo, last }: SymbolView): string {
  return line.replace(/\{(bid|ask)([+-]\d+)?\}/g, (_, side: 'bid' | 'ask', ticks: string | undefined) => {
    const count = Number(ticks ?? 0);
    let price = nbbo[side] ?? floorToTick(last);
    for (let moved = 0; moved < Math.abs(count); moved++)
      price = count > 0 ? tickAbove(price) : tickBelow(price) || price;
    return formatPrice(price);
  });
}
