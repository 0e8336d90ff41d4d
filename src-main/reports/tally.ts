import type { Decimal } from 'decimal.js';
import { Exact, perShare, toCents, worth, type Money } from '../../shared/accounts/money.ts';
import { byHorizon, HORIZONS, type Measure, type Quality } from '../../shared/reports/quality.ts';

const ZERO = new Exact(0);

/** Keeps the cents of its rows for the amount, and the unrounded dollars for the figure a share. */
class MeasureSum {
  private shares = 0;
  private cents: Decimal = ZERO;
  private exact: Decimal = ZERO;

  /** Returns the row's amount. */
  add(quantity: number, priceUnits: number): Money {
    const dollars = worth(quantity, priceUnits);
    const amount = toCents(dollars);
    this.shares += quantity;
    this.cents = this.cents.plus(amount);
    this.exact = this.exact.plus(dollars);
    return amount;
  }

  merge(other: MeasureSum): void {
    this.shares += other.shares;
    this.cents = this.cents.plus(other.cents);
    this.exact = this.exact.plus(other.exact);
  }

  get measure(): Measure {
    const { shares } = this;
    return { shares, amount: shares === 0 ? null : toCents(this.cents), perShare: perShare(this.exact, shares) };
  }
}

/** The running sums behind one row of execution quality. */
export class Tally {
  unfilled = 0;
  /** Received as the odd-lot dealer. */
  dealt = 0;
  fills = 0;
  readonly value = new MeasureSum();
  readonly improvement = new MeasureSum();
  readonly slippage = new MeasureSum();
  readonly markouts = byHorizon(() => new MeasureSum());
  private feesPaid: Decimal = ZERO;
  private rebates: Decimal = ZERO;

  charge(fee: Money): void {
    if (fee.startsWith('-')) this.rebates = this.rebates.minus(fee);
    else this.feesPaid = this.feesPaid.plus(fee);
  }

  forgetFees(): void {
    this.feesPaid = this.rebates = ZERO;
  }

  merge(other: Tally): this {
    this.unfilled += other.unfilled;
    this.dealt += other.dealt;
    this.fills += other.fills;
    this.feesPaid = this.feesPaid.plus(other.feesPaid);
    this.rebates = this.rebates.plus(other.rebates);
    for (const name of ['value', 'improvement', 'slippage'] as const) this[name].merge(other[name]);
    for (const horizon of HORIZONS) this.markouts[horizon].merge(other.markouts[horizon]);
    return this;
  }

  get quality(): Quality {
    const { shares: filled, amount } = this.value.measure;
    const ordered = filled - this.dealt + this.unfilled;
    return {
      ordered,
      filled,
      dealt: this.dealt,
      fills: this.fills,
      fillRate: ordered === 0 ? null : new Exact(filled - this.dealt).times(100).div(ordered).toFixed(2),
      value: toCents(amount ?? 0),
      improvement: this.improvement.measure,
      slippage: this.slippage.measure,
      feesPaid: toCents(this.feesPaid),
      rebates: toCents(this.rebates),
      fees: toCents(this.feesPaid.minus(this.rebates)),
      markouts: byHorizon((horizon) => this.markouts[horizon].measure),
    };
  }
}
