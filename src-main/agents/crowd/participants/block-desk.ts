import type { Instructions } from '../../../../shared/market/orders.ts';
import { within, type Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { Participant, SESSION } from '../participant.ts';

const BEFORE_OPEN = { from: BELL.earlyOpen, to: BELL.open };
const BEFORE_CLOSE = { from: BELL.xMocEntry, to: BELL.close };
const CROSSES_A_TURN = 0.008;

/** Institutions' blocks: shown to IntraSpread one at a time, or matched upstairs and printed as crosses. */
export class BlockDesk extends Participant<{ lastAuctionCross: Time }> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.close };
  protected readonly account = 'client';
  protected memory = { lastAuctionCross: 0 };

  protected pauseMs(time: Time): number {
    return this.flowPause(20_000, time, time < BELL.open ? 600_000 : 35_000);
  }

  protected turn(): void {
    const { pit, now, memory } = this;
    for (const [kind, window] of [
      ['x-cop', BEFORE_OPEN],
      ['x-moc', BEFORE_CLOSE],
    ] as const) {
      if (!within(now, window) || memory.lastAuctionCross >= window.from) continue;
      memory.lastAuctionCross = now;
      if (pit.switches['omega-2013'] && pit.isTrading('omega')) this.cross(kind, this.blockSize(), null, 'omega');
    }
    if (!within(now, SESSION)) return;
    if (pit.random.chance(CROSSES_A_TURN * Math.sqrt(pit.character.pace))) this.printCross();
    if (pit.switches['dark-to-dark'] && pit.isTrading('intraspread')) this.showBlock();
  }

  private blockSize(): number {
    return this.pit.anySize(8 + 20 * this.pit.character.pace);
  }

  /** Usually the last client's block is withdrawn first; when it is not, two clients may meet at the midpoint. */
  private showBlock(): void {
    const { pit } = this;
    const { random } = pit;
    this.prune(random.chance(0.025 * pit.character.pace) ? 1 : 0);
    const side = pit.anySide();
    const comp = random.chance(0.25) ? 'both' : 'dark';
    const terms: Instructions = { offset: 50, comp, ...(random.chance(0.25) && { maq: 2 * pit.character.clip }) };
    const cap = random.chance(0.3) ? pit.priceBehind(side, -4) : null;
    this.place(side, pit.anySize(15), cap, 'intraspread', terms, 'dark');
  }

  private printCross(): void {
    const { pit } = this;
    const { bid, ask } = pit.view.nbbo;
    const venue = pit.anyVenue();
    // The quote could move while a cross waits in a speed bump.
    if (bid === null || ask === null || bid >= ask || !venue || pit.arrivesAfter(venue, this.now, this.now)) return;
    const price = pit.priceBehind(pit.anySide(), 0);
    this.cross('regular', this.blockSize(), price < bid ? bid : price > ask ? ask : price, venue);
  }
}
