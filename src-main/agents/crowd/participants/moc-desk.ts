import { SECOND_MS, type Hours, type Time } from '../../../../shared/market/time.ts';
import type { MocPeriods } from '../../../../shared/market/venue-table.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { opposite } from '../../../market/sides.ts';
import type { Firm, Trigger } from '../participant.ts';
import { signOf } from '../prices.ts';
import { Random, streamOf } from '../random.ts';
import { CLOSING_FROM, ClosingDesk } from './closing-desk.ts';

const LAST_MOMENT = BELL.close - 1;
const ANSWER_MS = 2 * SECOND_MS;
/** The most that its clients' net orders are on an ordinary day, as a share of the day's volume. */
const USUAL_IMBALANCE = 0.005;

/**
 * The closing desk where closing orders cannot be withdrawn (`moc.periods`). It answers the published imbalance with
 * LOC orders, and sends its ladder only at the last moment, when the price can no longer leave it behind.
 */
export class MocDesk extends ClosingDesk {
  override readonly hours: Hours;
  protected override readonly bell: Time;
  protected override readonly canCancel = false;
  private readonly periods: MocPeriods;
  private readonly usualShare: number;

  constructor(firm: Firm, periods: MocPeriods) {
    super(firm);
    const { day, spec } = firm.context;
    this.periods = periods;
    this.bell = periods.freeze;
    this.hours = { from: CLOSING_FROM, to: periods.extensionEnd };
    this.usualShare = USUAL_IMBALANCE * new Random(streamOf(day.setup.seed, `close ${spec.name}`)).between(-1, 1);
  }

  override notice(trigger: Trigger, time: Time): void {
    if (trigger === 'imbalance') this.wake(time + ANSWER_MS);
  }

  protected override turn(): void {
    const { now, periods } = this;
    if (now >= BELL.close) return;
    this.schedule(now < LAST_MOMENT ? Math.min(LAST_MOMENT, this.timetable.due) : periods.extensionEnd);
    if (!this.takesOrders()) return;
    if (now === LAST_MOMENT) this.priceLadder();
    else if (now < periods.freeze) this.sendMarketOrders(this.unmetFlow(this.usualShare, periods.imbalance));
  }

  /** It meets other members' imbalance at the price that so much volume would reach. */
  protected override react(): void {
    const { context } = this;
    const { imbalance: published } = context.view;
    if (!published?.imbalanceSide || !(published.extension || this.takesOrders())) return;
    const side = opposite(published.imbalanceSide);
    const own = signOf(published.imbalanceSide) * (this.sharesAtMarket('bid') - this.sharesAtMarket('ask'));
    const others = published.imbalance - own;
    const answered = this.orders.reduce(
      (sum, order) => sum + (order.side === side && order.price !== null ? order.left : 0),
      0,
    );
    const lacking = others - answered;
    if (lacking < context.mostAtOnce()) return;
    const quantity = context.inLots(published.extension ? lacking : lacking / 4);
    this.place(side, quantity, this.priceAfter(side, others), this.venue, this.atLimit);
  }
}
