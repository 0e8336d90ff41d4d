import type { BookSide } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../../shared/market/venues.ts';
import { Participant, PLAIN, type Identity } from '../participant.ts';
import { shortOf } from '../prices.ts';

const CLIENTS = 50_000;
const MOST_ORDERS = 12;
const PATIENCE_MS = 15 * MINUTE_MS;

/** Small orders in board, odd and mixed lots. Board lots that want to trade now try IntraSpread first. */
export class RetailBroker extends Participant<null> {
  readonly hours = { from: BELL.earlyOpen, to: BELL.end };
  protected readonly account = 'retail';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(12_000, time, time < BELL.open || time >= BELL.close ? 240_000 : 40_000);
  }

  protected turn(): void {
    const { pit } = this;
    const { random, view } = pit;
    this.prune(MOST_ORDERS, PATIENCE_MS);
    const side = pit.anySide();
    const far = pit.farTouch(side);
    if (far === null) return;
    const patient = random.chance(0.2);
    const price = patient ? shortOf(side, pit.priceBehind(side, 0.5 + 2 * random.size()), far) : far;
    const lots = pit.anySize(0.45);
    const draw = random.unit();
    const oddVenue = draw < 0.4 ? this.oddLotVenue() : null;
    if (oddVenue) this.place(side, (draw < 0.28 ? 0 : lots) + this.oddShares(), price, oddVenue);
    else if (patient) this.sendLit(side, lots, price);
    else if (view.phase('intraspread') === 'continuous') this.seekDarkFirst(side, lots, price);
    else this.sendLit(side, lots, price);
  }

  protected override identity(): Identity {
    return { accountName: `R${this.pit.random.integer(1, CLIENTS)}` };
  }

  private seekDarkFirst(side: BookSide, quantity: number, price: Price): void {
    const { filled } = this.place(side, quantity, price, 'intraspread', PLAIN, 'sdl');
    if (filled < quantity) this.sendLit(side, quantity - filled, price);
  }

  private sendLit(side: BookSide, quantity: number, price: Price): void {
    const venue = this.pit.anyVenue();
    // Alpha-X does not route, so an order sent there might not get the price that the client saw.
    if (venue) this.place(side, quantity, price, venue === 'alpha-x' && this.pit.isTrading('chi-x') ? 'chi-x' : venue);
  }

  /** Null where nobody takes odd lots now. */
  private oddLotVenue(): Destination | null {
    const { pit } = this;
    const alpha = pit.view.dealer !== null && pit.isTrading('alpha');
    const omega = pit.switches['omega-2013'] && pit.isTrading('omega');
    if (!alpha || !omega) return alpha ? 'alpha' : omega ? 'omega' : null;
    return pit.random.pick(['alpha', 'omega', pit.isTrading(pit.spec.listing) ? 'smart' : 'alpha']);
  }

  /** People like round numbers, even below a board lot. */
  private oddShares(): number {
    const { random, view } = this.pit;
    return random.chance(0.5) ? (random.integer(1, 19) * view.boardLot) / 20 : random.integer(1, view.boardLot - 1);
  }
}
