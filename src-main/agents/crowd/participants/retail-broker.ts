import type { BookSide, Instructions } from '../../../../shared/market/orders.ts';
import type { Price } from '../../../../shared/market/price.ts';
import { MINUTE_MS, type Time } from '../../../../shared/market/time.ts';
import { BELL, type Destination } from '../../../../shared/market/venues.ts';
import { Participant, PLAIN, type Identity } from '../participant.ts';
import { shortOf } from '../prices.ts';

const GUARANTEED: Instructions = { mgf: true };
const CLIENTS = 9_000_000;
const MOST_ORDERS = 12;
const PATIENCE_MS = 15 * MINUTE_MS;

/** Small orders in board, odd and mixed lots. Board lots that want to trade now try IntraSpread first. */
export class RetailBroker extends Participant<null> {
  readonly hours = this.context.tradingHours;
  protected readonly account = 'retail';
  protected memory = null;

  protected pauseMs(time: Time): number {
    return this.flowPause(20_000, time, time < BELL.open || time >= BELL.close ? 240_000 : 60_000);
  }

  protected turn(): void {
    const { context } = this;
    const { random, view } = context;
    this.prune(MOST_ORDERS, PATIENCE_MS);
    const side = context.clientSide();
    const far = side && context.farTouch(side);
    if (!side || !far) return;
    const patient = random.chance(0.2);
    const price = patient ? shortOf(side, context.priceBehind(side, Math.floor(2 * random.size())), far) : far;
    const lots = context.anySize(0.45);
    const draw = random.unit();
    const oddVenue = draw < 0.4 ? this.oddLotVenue() : null;
    if (oddVenue) this.place(side, (draw < 0.28 ? 0 : lots) + this.oddShares(), price, oddVenue);
    else if (patient) this.sendLit(side, lots, price);
    else if (view.phase('intraspread') === 'continuous') this.seekDarkFirst(side, lots, price);
    else this.sendLit(side, lots, price);
  }

  protected override identity(): Identity {
    return { accountName: `R${this.context.random.integer(1, CLIENTS)}` };
  }

  private seekDarkFirst(side: BookSide, quantity: number, price: Price): void {
    const { filled } = this.place(side, quantity, price, 'intraspread', PLAIN, 'sdl');
    if (filled < quantity) this.sendLit(side, quantity - filled, price);
  }

  private sendLit(side: BookSide, quantity: number, price: Price): void {
    const { context } = this;
    const drawn = context.anyVenue();
    // On a venue that does not route, the order might not get the price that the client saw.
    const venue = drawn && !context.view.traits(drawn).words.includes('opr=route') ? context.protectedVenue() : drawn;
    if (venue)
      this.place(side, quantity, price, venue, context.view.traits(venue).words.includes('mgf') ? GUARANTEED : PLAIN);
  }

  /** Null where nobody takes odd lots now. */
  private oddLotVenue(): Destination | null {
    const { context } = this;
    const { listing } = context.spec;
    if (context.view.traits(listing).oddLots === 'both' && context.isTrading(listing) && context.random.chance(0.6))
      return listing;
    const alpha = context.view.dealer !== null && context.isTrading('alpha');
    const omega = context.switches['omega-2013'] && context.isTrading('omega');
    if (!alpha || !omega) return alpha ? 'alpha' : omega ? 'omega' : null;
    return context.random.pick(['alpha', 'omega', context.isTrading(context.spec.listing) ? 'smart' : 'alpha']);
  }

  /** People like round numbers, even below a board lot. */
  private oddShares(): number {
    const { random, view } = this.context;
    return random.chance(0.5) ? (random.integer(1, 19) * view.boardLot) / 20 : random.integer(1, view.boardLot - 1);
  }
}
