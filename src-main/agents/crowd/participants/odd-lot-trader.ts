import type { BookSide } from '../../../../shared/market/orders.ts';
import type { Time } from '../../../../shared/market/time.ts';
import { opposite } from '../../../market/sides.ts';
import { isLive } from '../own-orders.ts';
import { FAK, Participant, type Trigger, type Firm } from '../participant.ts';
import { keenerBy } from '../prices.ts';

const ORDERS = 3;
const LATENCY_MS = 400;
/** The furthest from the consensus that it leaves an order, in steps. */
const REACH = 5;

/** Keeps a few orders on one side of Omega's odd-lot book, and takes the other side's when they are fairly priced. */
export class OddLotTrader extends Participant<null> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'client';
  protected memory = null;
  private readonly side: BookSide;

  constructor(firm: Firm, side: BookSide) {
    super(firm);
    this.side = side;
  }

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'fill' || trigger === 'move') this.wake(time + LATENCY_MS);
  }

  protected pauseMs(time: Time): number {
    return this.flowPause(12_000, time, 30_000);
  }

  protected turn(): void {
    const { context, side } = this;
    if (!context.isTrading('omega')) return;
    const [offered] = context.view.depth('omega', opposite(side), 'odd', 1);
    const { centre } = context.consensus;
    const impatient = context.clientSide() === side && context.random.chance(0.2);
    const most = impatient ? (context.farTouch(side) ?? centre) : centre;
    if (offered && keenerBy(side, most, offered.price) >= 0)
      this.place(side, Math.min(offered.size, context.view.boardLot - 1), offered.price, 'omega', FAK);
    else if (context.random.chance(0.3)) this.prune(ORDERS - 1);
    this.react();
  }

  protected override react(): void {
    const { context, side } = this;
    const { random, view, consensus } = context;
    if (!context.isTrading('omega')) return;
    for (const order of this.orders) {
      const steps = keenerBy(side, consensus.centre, order.price ?? 0) / consensus.step;
      if (steps < 0 || steps > REACH + consensus.spread / consensus.step) this.own.cancel(order);
    }
    for (let rank = this.orders.filter(isLive).length; rank < ORDERS; rank++) {
      const price = context.priceBehind(side, random.between(0, 2));
      this.place(side, random.integer(view.boardLot / 10, view.boardLot - 1), price, 'omega');
    }
  }
}
