import type { MarketEvent } from '../../../shared/market/events.ts';
import { printOf, type PublicPrint } from '../../day/tape.ts';
import type { FixMessage, OutgoingField } from '../codec/message.ts';
import { ruleText, type FixRule } from '../codec/refusal.ts';
import { ENTRY_TYPE, MARKET_DATA_REJECT, MSG, SUBSCRIPTION, TAG, UPDATE_ACTION } from '../codec/tags.ts';
import { bookEntries, entryFields, tradeEntry, updatesBetween, type Entry, type Update } from './book-entries.ts';
import { LIMITS } from './limits.ts';
import { readMarketDataRequest, type Refusal, type Wanted } from './market-data-request.ts';
import type { Send } from './replies.ts';
import { routeBack, type Route } from './route.ts';
import { isListed, type Trading } from './trading.ts';

const ENTRIES_A_MESSAGE = 100;

/** One symbol of one request. */
interface Feed extends Wanted {
  readonly compId: string;
  readonly requestId: string;
  readonly route: Route;
  /** The book as the client has been told it. */
  book: readonly Entry[];
  trades: Entry[];
  stale: boolean;
}

export interface Publisher {
  readonly send: Send;
  trading(): Trading;
  /** Whether a client has yet to read what it was last sent. */
  isBehind(compId: string): boolean;
}

/**
 * Snapshots and updates. The market only marks a feed as stale, and a book is compared with what was last sent once
 * its client has caught up. So a slow reader costs the market nothing, and gets fewer updates but every trade.
 */
export class MarketData {
  private readonly publisher: Publisher;
  private feeds: Feed[] = [];
  private bySymbol = new Map<string, Feed[]>();
  private listening: { readonly to: Trading; readonly stop: () => void } | null = null;

  constructor(publisher: Publisher) {
    this.publisher = publisher;
  }

  request(compId: string, message: FixMessage): void {
    const asker = { compId, requestId: message.get(TAG.MDReqID) ?? '', route: routeBack(message) };
    const own = this.feeds.filter((feed) => feed.compId === compId);
    const isKnown = own.some(({ requestId }) => requestId === asker.requestId);
    const how = message.get(TAG.SubscriptionRequestType);
    if (how === SUBSCRIPTION.Unsubscribe)
      return isKnown
        ? this.end(compId, asker.requestId)
        : this.refuse(asker, { reason: null, why: 'no such subscription' });
    if (isKnown)
      return this.refuse(asker, { reason: MARKET_DATA_REJECT.DuplicateMDReqID, why: 'this MDReqID is in use' });
    const trading = this.publisher.trading();
    const wanted = readMarketDataRequest(message, trading);
    if (!Array.isArray(wanted)) return this.refuse(asker, wanted);
    const subscribes = how === SUBSCRIPTION.Subscribe;
    if (wanted.length + (subscribes ? own.length : 0) > LIMITS.feeds) {
      const why = `${LIMITS.feeds} subscribed symbols`;
      return this.refuse(asker, { reason: MARKET_DATA_REJECT.InsufficientBandwidth, why }, 'fix.limit');
    }
    const feeds = wanted.map((each): Feed => {
      const book = bookEntries(trading.market.view(each.symbol), each);
      return { ...each, ...asker, book, trades: [], stale: false };
    });
    for (const feed of feeds) this.snapshot(feed, lastPrint(trading, feed));
    if (subscribes) this.keep([...this.feeds, ...feeds]);
  }

  /** Ends one of a client's subscriptions, or all. */
  end(compId: string, requestId?: string): void {
    this.keep(this.feeds.filter((feed) => feed.compId !== compId || feed.requestId !== (requestId ?? feed.requestId)));
  }

  /** Listens to the trading day, whichever it now is, for as long as anyone has subscribed. */
  follow(): void {
    const trading = this.feeds.length > 0 ? this.publisher.trading() : null;
    if (trading === (this.listening?.to ?? null)) return;
    this.listening?.stop();
    this.listening = trading && {
      to: trading,
      stop: trading.listen({ events: (events) => this.hear(trading, events) }),
    };
    for (const feed of this.feeds) feed.stale = true;
  }

  publish(): void {
    const trading = this.listening?.to;
    if (!trading) return;
    const clients = [...new Set(this.feeds.map(({ compId }) => compId))];
    const behind = new Set(clients.filter((compId) => this.publisher.isBehind(compId)));
    for (const feed of this.feeds) {
      if (!feed.stale || !this.feeds.includes(feed)) continue;
      if (feed.trades.length > LIMITS.waitingTrades) {
        const why = `more than ${LIMITS.waitingTrades} trades were waiting to be read`;
        this.cancel(feed, { reason: MARKET_DATA_REJECT.InsufficientBandwidth, why }, 'fix.limit');
      } else if (!isListed(trading, feed.symbol))
        this.cancel(feed, { reason: MARKET_DATA_REJECT.UnknownSymbol, why: `this day has no ${feed.symbol}` });
      else if (!behind.has(feed.compId)) this.update(feed, trading);
    }
  }

  private hear({ market, day }: Trading, events: readonly MarketEvent[]): void {
    for (const event of events) {
      for (const feed of this.bySymbol.get(event.symbol) ?? []) {
        feed.stale = true;
        if (event.type === 'trade' && !event.suppressed && wantsTrade(feed, event))
          feed.trades.push(tradeEntry(printOf(event, market.view(event.symbol).boardLot), day.date));
      }
    }
  }

  private update(feed: Feed, { market }: Trading): void {
    const book = bookEntries(market.view(feed.symbol), feed);
    const { trades } = feed;
    const updates = [...trades.map((trade): Update => [UPDATE_ACTION.New, trade]), ...updatesBetween(feed.book, book)];
    [feed.book, feed.trades, feed.stale] = [book, [], false];
    if (updates.length === 0) return;
    // A book's changes stay in one message, so that it is whole after each. Only trades go ahead of it.
    while (trades.length > ENTRIES_A_MESSAGE) {
      const [early, asUpdates] = [trades.splice(0, ENTRIES_A_MESSAGE), updates.splice(0, ENTRIES_A_MESSAGE)];
      if (feed.refreshes) this.snapshot(feed, early);
      else this.increment(feed, asUpdates);
    }
    if (feed.refreshes) this.snapshot(feed, trades);
    else this.increment(feed, updates);
  }

  private snapshot({ compId, requestId, route, symbol, book }: Feed, trades: readonly Entry[]): void {
    this.publisher.send(compId, MSG.MarketDataSnapshot, [
      ...route,
      [TAG.MDReqID, requestId],
      [TAG.Symbol, symbol],
      [TAG.NoMDEntries, book.length + trades.length],
      ...[...book, ...trades].flatMap((entry) => entryFields(entry)),
    ]);
  }

  private increment({ compId, requestId, route, symbol }: Feed, updates: readonly Update[]): void {
    this.publisher.send(compId, MSG.MarketDataUpdate, [
      ...route,
      [TAG.MDReqID, requestId],
      [TAG.NoMDEntries, updates.length],
      ...updates.flatMap(([action, entry]): OutgoingField[] => [
        [TAG.MDUpdateAction, action],
        ...entryFields(entry, symbol),
      ]),
    ]);
  }

  private cancel(feed: Feed, refusal: Refusal, rule?: FixRule): void {
    this.end(feed.compId, feed.requestId);
    this.refuse(feed, refusal, rule);
  }

  private refuse(
    { compId, requestId, route }: Pick<Feed, 'compId' | 'requestId' | 'route'>,
    { reason, why }: Refusal,
    rule: FixRule = 'fix.bad-input',
  ): void {
    this.publisher.send(compId, MSG.MarketDataRequestReject, [
      ...route,
      [TAG.MDReqID, requestId],
      [TAG.MDReqRejReason, reason],
      [TAG.Text, ruleText(rule, why)],
    ]);
  }

  private keep(feeds: Feed[]): void {
    this.feeds = feeds;
    this.bySymbol = Map.groupBy(feeds, ({ symbol }) => symbol);
    this.follow();
  }
}

function wantsTrade({ types, venues }: Wanted, { venue }: Pick<PublicPrint, 'venue'>): boolean {
  return types.includes(ENTRY_TYPE.Trade) && (venues?.includes(venue) ?? true);
}

function lastPrint({ tape, day }: Trading, wanted: Wanted): Entry[] {
  const print = tape.of(wanted.symbol).prints.findLast((each) => wantsTrade(wanted, each));
  return print ? [tradeEntry(print, day.date)] : [];
}
