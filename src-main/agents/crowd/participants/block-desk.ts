import type { Instructions } from '../../../../shared/market/orders.ts';
import { within, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { SESSION } from '../participant.ts';
import { PegTrader } from './peg-trader.ts';

const BEFORE_OPEN = { from: BELL.earlyOpen, to: BELL.open };
const BEFORE_CLOSE = { from: BELL.xMocEntry, to: BELL.close };
const CROSSES_A_TURN = 0.008;

/** Institutions' blocks: shown to IntraSpread one at a time, or matched upstairs and printed as crosses. */
export class BlockDesk extends PegTrader<{ lastAuctionCross: Time }> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.close };
  protected readonly account = 'client';
  protected memory = { lastAuctionCross: 0 };

  protected pauseMs(time: Time): number {
    return this.flowPause(20_000, time, time < BELL.open ? 600_000 : 35_000);
  }

  protected turn(): void {
    const { context, now, memory } = this;
    for (const [kind, window] of [
      ['x-cop', BEFORE_OPEN],
      ['x-moc', BEFORE_CLOSE],
    ] as const) {
      if (!within(now, window) || memory.lastAuctionCross >= window.from) continue;
      memory.lastAuctionCross = now;
      if (context.takesOmegaAuctionOrders) this.cross(kind, this.blockSize(), null, 'omega');
    }
    if (!within(now, SESSION)) return;
    if (context.random.chance(CROSSES_A_TURN * Math.sqrt(context.stats.pace))) this.printCross();
    if (context.switches['dark-to-dark'] && context.isTrading('intraspread')) this.showBlock();
  }

  private blockSize(): number {
    const { context } = this;
    return context.inLots(context.stats.volume * 0.002 * (0.3 + context.random.size()));
  }

  /** Usually the last client's block is withdrawn first; when it is not, two clients may meet at the midpoint. */
  private showBlock(): void {
    const { context } = this;
    const { random } = context;
    this.prune(random.chance(0.025 * context.stats.pace) ? 1 : 0);
    // A large order is never left where the price is about to run through it.
    const side = context.consensus.lead > 0 ? 'bid' : 'ask';
    const comp = random.chance(0.25) ? 'both' : 'dark';
    const terms: Instructions = { offset: 50, comp, ...(random.chance(0.25) && { maq: 2 * context.stats.clip }) };
    if (context.isMidpointFair(side))
      this.place(side, context.midpointSize(15, side), context.pegLimit(side), 'intraspread', terms, 'dark');
  }

  private printCross(): void {
    const { context } = this;
    const { bid, ask } = context.view.nbbo;
    const venue = context.anyVenue();
    // The quote could move while a cross waits in a speed bump.
    if (bid === null || ask === null || bid >= ask || !venue || context.arrivesAfter(venue, this.now, this.now)) return;
    const price = context.pegLimit(context.anySide());
    this.cross('regular', this.blockSize(), price < bid ? bid : price > ask ? ask : price, venue);
  }
}
