import type { Trade } from '../../../shared/market/events.ts';
import { MINUTE_MS, type Time } from '../../../shared/market/time.ts';
import type { AlertLog } from './alert-log.ts';
import type { Watched } from './watched.ts';

/** Two accounts' trades with each other are read together while they come this close. */
const PAIR_MS = 5 * MINUTE_MS;
const MOST_INNOCENT = 2;

/** The trades between two accounts of one broker. */
interface Pair {
  latest: Time;
  buyer: string;
  orders: Watched[];
  /** The trades that gave the shares back, or printed outside the NBBO. */
  doubtful: number;
}

function isOutsideQuote({ price, nbbo: { bid, ask } }: Trade): boolean {
  return bid !== null && ask !== null && (price > Math.max(bid, ask) || price < Math.min(bid, ask));
}

/** `surveillance.wash-trade`, in one symbol. */
export class WashTrades {
  private readonly log: AlertLog;
  private readonly pairs = new Map<string, Pair>();

  constructor(log: AlertLog) {
    this.log = log;
  }

  /** A trade of board lots. A cross has one order on both sides. */
  traded(buy: Watched, sell: Watched, trade: Trade): void {
    const { request, owner: buyer } = buy;
    const { owner: seller } = sell;
    if (buyer === null || seller === null || (request.type === 'cross' && request.client !== null)) return;
    if (buyer === seller) this.log.raise('self-trade', buyer, trade.time, [buy, sell]);
    else if (request.broker === sell.request.broker && trade.taker !== null) {
      const suspect = [buyer, seller].sort().join('\n');
      const known = this.pairs.get(suspect);
      const pair = known && trade.time - known.latest < PAIR_MS ? known : { latest: 0, buyer, orders: [], doubtful: 0 };
      this.pairs.set(suspect, pair);
      const doubtful = pair.buyer !== buyer || isOutsideQuote(trade);
      pair.latest = trade.time;
      pair.buyer = buyer;
      pair.orders.push(buy, sell);
      if (doubtful && ++pair.doubtful > MOST_INNOCENT)
        this.log.raise('matched-orders', suspect, trade.time, pair.orders.splice(0));
    }
  }
}
