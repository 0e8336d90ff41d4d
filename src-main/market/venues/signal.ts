import type { SignalMode } from '../../../shared/market/commands.ts';
import type { BookSide } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import type { SymbolState } from '../symbol-state.ts';

export interface SignalMemory {
  mode: SignalMode;
  on: boolean;
  lastOn: Time | null;
  /** The best price and its number of books when the market last settled. */
  price: Price | null;
  books: number;
  decayingUntil: Time;
}

/** The stand-in for the Quote Decay Signal on one side (`signal.decay`). */
export class Signal {
  memory: SignalMemory = { mode: 'auto', on: false, lastOn: null, price: null, books: 0, decayingUntil: 0 };
  private readonly state: SymbolState;
  private readonly side: BookSide;

  constructor(state: SymbolState, side: BookSide) {
    this.state = state;
    this.side = side;
  }

  get on(): boolean {
    return this.memory.on;
  }

  update(): void {
    const { state, side, memory } = this;
    const { nbbo } = state.quote;
    const price = side === 'bid' ? nbbo.bid : nbbo.ask;
    const books = state.quote.booksAt(side);
    if (price !== memory.price) memory.decayingUntil = 0;
    else if (books === 1 && memory.books > 1) {
      memory.decayingUntil = state.now + state.setup.settings['signal-ms'];
      state.schedule(memory.decayingUntil, { kind: 'signal' });
    }
    memory.price = price;
    memory.books = books;

    const forced = memory.mode !== 'auto';
    const on = forced ? memory.mode === 'on' : state.now < memory.decayingUntil;
    if (on === memory.on) return;
    memory.on = on;
    if (on) memory.lastOn = state.now;
    state.emit({ type: 'signal', time: state.now, symbol: state.symbol, rule: 'signal.decay', side, on, forced, nbbo });
  }
}

export type Signals = Readonly<Record<BookSide, Signal>>;
