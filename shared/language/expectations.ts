import type { TradeMark } from '../market/events.ts';
import type { Lot } from '../market/lots.ts';
import { ORDER_STATUSES, type BookSide, type OrderStatus } from '../market/orders.ts';
import type { Price } from '../market/price.ts';
import { PHASES, VENUES, type Phase, type Venue } from '../market/venues.ts';
import type { RuleId } from '../rules/catalogue.ts';
import type { ActionContext } from './actions.ts';
import { wordAt, WordError, type Line } from './line.ts';
import { priceOf, quantityOf, ruleOf, symbolIn } from './values.ts';

interface BookRow {
  readonly id: string;
  readonly size: number;
  readonly price: Price;
}

export interface TradeExpectation {
  readonly what: 'trade';
  readonly venue: Venue;
  readonly quantity: number;
  readonly price: Price;
  /** An order's id, `dealer` or `*`. */
  readonly buyer: string;
  readonly seller: string;
  readonly mark: TradeMark | null;
}

export interface OrderExpectation {
  readonly what: 'order';
  readonly id: string;
  readonly status: OrderStatus;
  readonly filled?: number;
  readonly left?: number;
  readonly price?: Price;
  readonly rule?: RuleId;
}

/** Shares of one order at one price, in any number of trades. */
export interface FillExpectation {
  readonly what: 'fill';
  readonly id: string;
  readonly quantity: number;
  readonly price: Price;
  readonly venue: Venue | null;
}

export type Expectation =
  | FillExpectation
  | TradeExpectation
  | OrderExpectation
  | { readonly what: 'no-trade' }
  | { readonly what: 'refused'; readonly rule: RuleId }
  | { readonly what: 'nbbo'; readonly symbol: string; readonly bid: Price | null; readonly ask: Price | null }
  | { readonly what: 'last'; readonly symbol: string; readonly price: Price }
  | {
      readonly what: 'book';
      readonly venue: Venue;
      readonly symbol: string;
      readonly side: BookSide;
      readonly lot: Lot;
      readonly rows: readonly BookRow[];
    }
  | { readonly what: 'phase'; readonly venue: Venue; readonly symbol: string; readonly phase: Phase }
  | { readonly what: 'signal'; readonly side: BookSide; readonly on: boolean; readonly symbol: string };

/** Both in the words that follow `expect`. */
export interface FailedExpectation {
  readonly line: number;
  readonly expected: string;
  readonly actual: string;
}

const SUBJECTS = [
  'trade',
  'fill',
  'no',
  'order',
  'refused',
  'nbbo',
  'last',
  'bids',
  'asks',
  'odd-bids',
  'odd-asks',
  'phase',
  'signal',
] as const;

/** Reads what follows `expect`. */
export function readExpectation(line: Line, context: Pick<ActionContext, 'symbol' | 'symbols'>): Expectation {
  const symbolIf = (named: boolean): string => (named ? symbolIn(line.next(), context.symbols) : context.symbol);
  const subject = line.choice(SUBJECTS);
  switch (subject) {
    case 'trade':
      return readTrade(line);
    case 'fill':
      return {
        what: subject,
        id: line.need('ID').text,
        ...readShares(line),
        venue: line.take('on') ? line.choice(VENUES) : null,
      };
    case 'no':
      line.choice(['trade', 'trades']);
      return { what: 'no-trade' };
    case 'order':
      return readOrder(line);
    case 'refused':
      return { what: subject, rule: ruleOf(line.need('RULE')) };
    case 'nbbo': {
      const symbol = symbolIf(line.remaining > 3);
      const side = (form: string): Price | null =>
        ['-', '–', '—'].some((dash) => line.take(dash)) ? null : priceOf(line.need(form));
      const bid = side('BID');
      line.choice(['x', '×']);
      return { what: subject, symbol, bid, ask: side('ASK') };
    }
    case 'last':
      return { what: subject, symbol: symbolIf(line.remaining > 1), price: priceOf(line.need('PRICE')) };
    case 'phase':
      return {
        what: subject,
        venue: line.choice(VENUES),
        symbol: symbolIf(line.remaining > 1),
        phase: line.choice(PHASES),
      };
    case 'signal':
      return {
        what: subject,
        side: line.choice(['bid', 'ask']),
        on: line.choice(['on', 'off']) === 'on',
        symbol: symbolIf(!line.done),
      };
    default: {
      const venue = line.choice(VENUES);
      const symbol = symbolIf(line.remaining > 1 && !line.peek().text.includes(':'));
      const side = subject.endsWith('bids') ? 'bid' : 'ask';
      return {
        what: 'book',
        venue,
        symbol,
        side,
        lot: subject.startsWith('odd') ? 'odd' : 'board',
        rows: readRows(line),
      };
    }
  }
}

function readShares(line: Line): { quantity: number; price: Price } {
  const quantity = quantityOf(line.need('QTY'));
  line.choice(['@']);
  return { quantity, price: priceOf(line.need('PRICE')) };
}

function readTrade(line: Line): TradeExpectation {
  const venue = line.choice(VENUES);
  const { quantity, price } = readShares(line);
  const parties = line.need('BUYER/SELLER');
  const [buyer, seller, extra] = parties.text.split('/');
  if (!buyer || !seller || extra !== undefined) throw notOfForm(parties.text, parties.column, 'BUYER/SELLER');
  return {
    what: 'trade',
    venue,
    quantity,
    price,
    buyer,
    seller,
    mark: line.done ? null : line.choice(['odd', 'open', 'close', 'cross']),
  };
}

function readOrder(line: Line): OrderExpectation {
  const id = line.need('ID').text;
  const status = line.choice(ORDER_STATUSES);
  const { filled, left, price, rule } = line.pairs(['filled', 'left', 'price', 'rule']);
  return {
    what: 'order',
    id,
    status,
    ...(filled && { filled: filled.text === '0' ? 0 : quantityOf(filled) }),
    ...(left && { left: left.text === '0' ? 0 : quantityOf(left) }),
    ...(price && { price: priceOf(price) }),
    ...(rule && { rule: ruleOf(rule) }),
  };
}

function readRows(line: Line): BookRow[] {
  if (line.take('empty')) return [];
  const rows: BookRow[] = [];
  do {
    const { text, column } = line.need('ID:QTY@PRICE');
    const colon = text.indexOf(':');
    if (colon < 1 || !line.take('@')) throw notOfForm(text, column, 'ID:QTY@PRICE');
    const size = quantityOf(wordAt(text.slice(colon + 1), column + colon + 1));
    rows.push({ id: text.slice(0, colon), size, price: priceOf(line.need('PRICE')) });
  } while (!line.done);
  return rows;
}

function notOfForm(text: string, column: number, form: string): WordError {
  return new WordError(
    wordAt(text, column),
    `"${text}" is not of the form ${form}`,
    `« ${text} » n’a pas la forme ${form}`,
  );
}
