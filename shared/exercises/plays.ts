import { parseAction, type Action } from '../language/actions.ts';
import { Line } from '../language/line.ts';
import { quantityOf, timeOf, wholeNumberOf } from '../language/values.ts';
import { ceilToTick, floorToTick, formatPrice, midpoint, type Price } from '../market/price.ts';
import type { SymbolSpec } from '../market/setup.ts';
import { formatShortTime, MINUTE_MS, SECOND_MS, type Time } from '../market/time.ts';
import { BELL } from '../market/venues.ts';
import { InputError } from '../wording/input-error.ts';
import type { Assignment, PlayStep, Rival } from './exercise.ts';

const USUAL_QUOTE_SECONDS = 15;

/** Puts prices in the place of `bid`, `ask` and `mid`. A midpoint between two ticks is rounded away from the far side. */
export function withPrices(text: string, { bid, ask }: Readonly<Record<'bid' | 'ask', Price>>): string {
  const mid = (/\bbuy\s/i.test(text) ? floorToTick : ceilToTick)(midpoint(bid, ask));
  const priceOf = (word: string): Price => (word === 'bid' ? bid : word === 'ask' ? ask : mid);
  return text.replace(/@\s*(bid|ask|mid)\b/i, (_, word: string) => `@ ${formatPrice(priceOf(word.toLowerCase()))}`);
}

function trialOf(text: string, { name, close }: SymbolSpec, now: Time): Action {
  const context = { symbols: [name], symbol: name, broker: 1, account: 'client', now } as const;
  return parseAction(withPrices(text, { bid: close, ask: close }), {
    ...context,
    symbolOfOrder: () => null,
    newId: () => 'O1',
  });
}

function stepOf(text: string, symbol: SymbolSpec, now: Time): PlayStep {
  const line = new Line(text);
  if (line.take('finish')) {
    line.end();
    return { type: 'finish' };
  }
  if (line.take('quote')) {
    const size = quantityOf(line.need('QTY'));
    const { every, until } = line.pairs(['every', 'until']);
    const everyMs = SECOND_MS * (every ? wholeNumberOf(every, 1, 3_600) : USUAL_QUOTE_SECONDS);
    return { type: 'quote', size, everyMs, until: Math.max(now, timeOf(until ?? line.need('until=TIME'))) };
  }
  const action = trialOf(text, symbol, now);
  if (action.type === 'clock') return action;
  if ('id' in action.command) return { type: 'line', text };
  throw new InputError(`"${text}" is the operator’s to do`, `« ${text} » revient à l’exploitant`);
}

/** Reads actions with `;` between them, which begin at `start`. */
export function stepsOf(text: string, symbol: SymbolSpec, start: Time): PlayStep[] {
  let now = start;
  const actions = text.split(';').map((action) => action.trim());
  return actions.filter(Boolean).map((action) => {
    const step = stepOf(action, symbol, now);
    now = step.type === 'clock' ? step.time : step.type === 'quote' ? step.until : now;
    return step;
  });
}

/** What each rival does where the file does not say. */
export function usualPlay(assignment: Assignment, rival: Rival, { listing }: SymbolSpec, end: Time): string {
  const { time, until, side, quantity } = assignment;
  const from = (earliest: Time): string => (time < earliest ? `at ${formatShortTime(earliest)}; ` : '');
  const opened = from(BELL.open + SECOND_MS);
  if (assignment.type === 'offer') {
    const cross = `${opened}cross ${quantity} @ ${side === 'sell' ? 'bid' : 'ask'} on ${listing} client=${side}`;
    const unwind = `${side} ${quantity} twap until=${formatShortTime(Math.min(end, BELL.close) - SECOND_MS)}`;
    return `${cross}; ${rival === 'naive' ? 'finish' : unwind}`;
  }
  const { benchmark } = assignment;
  if (rival === 'naive') return `${benchmark === 'close' ? from(BELL.close - 6 * MINUTE_MS) : opened}finish`;
  const word = { open: `on ${listing} moo`, close: `on ${listing} moc`, vwap: 'vwap', arrival: 'twap' }[benchmark];
  const timed = benchmark === 'vwap' || benchmark === 'arrival';
  return `${side} ${quantity} ${word}${timed ? ` until=${formatShortTime(until)}` : ''}`;
}
