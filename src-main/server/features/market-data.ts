import { barsTopic, bookTopic, frameTopic, tapeTopic, xrayTopic } from '../../../shared/protocol/market-data.ts';
import { bookOf, watchRows, xrayOf } from '../../views/books.ts';
import { barsFeed, tapeFeed } from '../../views/feeds.ts';
import type { Feature } from '../feature.ts';

export const feature: Feature = (host) => {
  const { days } = host;
  host.latest(frameTopic, () => ({
    day: days.session.day.id,
    clock: days.session.clock,
    symbols: watchRows(days.session.shown.market),
  }));
  host.latest(bookTopic, ({ symbol }) => bookOf(days.session, symbol));
  host.latest(xrayTopic, ({ symbol }) => xrayOf(days.session.shown.market, symbol));
  host.stream(tapeTopic, ({ symbol }) => tapeFeed(symbol));
  host.stream(barsTopic, ({ symbol }) => barsFeed(symbol));
};
