import type { BookSide } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import { FAK, isLive, Participant, type Cue, type Seat } from '../participant.ts';
import { signOf } from '../prices.ts';

const ORDERS = 3;
const LATENCY_MS = 400;
/** The furthest from the consensus that it leaves an order, in strides. */
const REACH = 5;

/** Keeps a few orders on one side of Omega's odd-lot book, and takes the other side's when they are fairly priced. */
export class OddLotTrader extends Participant<null> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.end };
  protected readonly account = 'client';
  protected memory = null;
  private readonly side: BookSide;

  constructor(seat: Seat, side: BookSide) {
    super(seat);
    this.side = side;
  }

  override notice(cue: Cue, time: Time): void {
    if (cue === 'fill') this.wake(time + LATENCY_MS);
  }

  protected pauseMs(time: Time): number {
    return this.flowPause(8_000, time, 20_000);
  }

  protected turn(): void {
    const { pit, side } = this;
    if (!pit.isTrading('omega')) return;
    const [offered] = pit.view.depth('omega', opposite(side), 'odd', 1);
    const { price, stride } = pit.consensus;
    const impatient = pit.random.chance(0.1);
    const most = impatient ? (pit.farTouch(side) ?? price) : price + (signOf(side) * stride) / 4;
    if (offered && signOf(side) * (most - offered.price) >= 0)
      this.place(side, Math.min(offered.size, pit.view.boardLot - 1), offered.price, 'omega', FAK);
    else if (pit.random.chance(0.3)) this.prune(ORDERS - 1);
    this.react();
  }

  protected override react(): void {
    const { pit, side } = this;
    const { random, view, consensus } = pit;
    if (!pit.isTrading('omega')) return;
    for (const order of this.orders) {
      const strides = (signOf(side) * (consensus.price - (order.price ?? 0))) / consensus.stride;
      if (strides < 0 || strides > REACH) this.cancel(order);
    }
    for (let rank = this.orders.filter(isLive).length; rank < ORDERS; rank++) {
      const price = pit.priceBehind(side, random.between(0.3, 2.5));
      this.place(side, random.integer(view.boardLot / 10, view.boardLot - 1), price, 'omega');
    }
  }
}
