import { isOnTick } from '../../../../shared/market/price.ts';
import { BELL } from '../../../../shared/market/venues.ts';
import { Participant } from '../participant.ts';

const PATIENCE_MS = 90_000;

/** Clients who missed the close, and trade at its price in Alpha's extended session. */
export class ExtendedTrader extends Participant<null> {
  readonly hours = { from: BELL.extended, to: BELL.end };
  protected readonly account = 'client';
  protected memory = null;

  protected pauseMs(): number {
    return 20_000 / Math.sqrt(Math.sqrt(this.pit.character.pace));
  }

  protected turn(): void {
    const { pit } = this;
    const { closingPrice } = pit.view.level1();
    if (closingPrice === null || !isOnTick(closingPrice) || pit.view.phase('alpha') !== 'extended') return;
    if (pit.arrivesAfter('alpha', this.now, BELL.end)) return;
    this.place(pit.anySide(), pit.anySize(1), closingPrice, 'alpha', { until: this.now + PATIENCE_MS });
  }
}
