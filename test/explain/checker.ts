// Holds an explanation to the day's events. It keeps its own books, and shares no code with the explainer.
import { parsePrice } from '../../shared/market/price.ts';
import { parseTime } from '../../shared/market/time.ts';
import { VENUE_INFO } from '../../shared/market/venues.ts';

const HIDDEN = ['dark', 'drk', 'midpoint'];
const UNSHOWN = [...HIDDEN, 'olob', 'attached', 'moc'];
const [PRICE, TIME] = [String.raw`(\d+\.\d+)`, String.raw`(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)`];
const RANGE = `at ${PRICE}(?: to ${PRICE})?`;
const TRADED = new RegExp(`traded [\\d,]+ shares? ${RANGE} on (.+?)(?:, up to ${TIME})?\\. `);
const QUOTED = new RegExp(`^(.+?) (?:offered|bid) .*?${RANGE}`);
const CAME = new RegExp(`did not trade with yours\\.(?:.* up to ${TIME}\\.$)?`);
const SINCE = new RegExp(`(?:from ${TIME} on|after its fill at ${TIME})`, 'i');

const buys = (request) => request.side === 'buy';
const meets = (request, own, price) => (buys(request) ? price <= own : price >= own);
const between = (price, low, high = low) => parsePrice(low) <= price && price <= parsePrice(high);

/** Every trade, quote and order that the owner of this order would point at, found in the steps' events. */
export function pointsOf(steps, id, boardLot) {
  const orders = new Map();
  const halted = new Map();
  const points = [];
  const seen = [];
  for (const events of steps) {
    const own = orders.get(id);
    const isOwn = (event) => [event.id, event.buyer?.id, event.seller?.id].includes(id);
    const waited = !events.some(isOwn) && own?.left > 0 && !own.onItsWay ? (own.board ?? own.odd) : null;
    for (const event of events) follow(event, orders, halted, boardLot);
    const self = orders.get(id);
    if (!self || self.request.type !== 'order') continue;
    const priceOf = (part) => (HIDDEN.includes(part.place) ? self.limit : part.price);
    const opposed = (order) => order?.request.type === 'order' && buys(order.request) !== buys(self.request);
    const booked = events.findLast((event) => event.type === 'booked' && event.id === id);
    const resting = self.board ?? self.odd;
    if (booked && resting && !self.onItsWay && priceOf(resting) !== null) {
      const standing = [...orders.values()].filter(opposed).flatMap(({ board }) => board ?? []);
      const shown = standing.filter(({ place, price }) => !UNSHOWN.includes(place) && price !== null);
      for (const [venue, parts] of Map.groupBy(shown, (part) => part.venue)) {
        const price = (buys(self.request) ? Math.min : Math.max)(...parts.map((part) => part.price));
        seen.push({ what: 'quote', time: booked.time, price, place: resting.place });
        if (meets(self.request, priceOf(resting), price))
          points.push({ what: 'quote', time: booked.time, venue, price });
      }
    }
    if (!waited) continue;
    const limit = priceOf(waited);
    for (const event of events) {
      if (event.suppressed) continue;
      const { time, venue, price } = event;
      const other = orders.get(event.id);
      const isLot = event.quantity >= boardLot;
      if (event.type === 'trade' && isLot) seen.push({ what: 'trade', time, price });
      const quotes = event.type === 'booked' && opposed(other) && !UNSHOWN.includes(event.place) && price !== null;
      if (quotes && isLot) seen.push({ what: 'quote', time, price });
      const partPrice = !isLot && self.odd && self.odd.place !== 'attached' ? self.odd.price : limit;
      if ((event.type === 'trade' || quotes) && partPrice !== null && meets(self.request, partPrice, price))
        points.push({ what: quotes ? 'quote' : 'trade', time, venue, price });
      const put = events.some((each) => each.id === event.id && ['delayed', 'held'].includes(each.type));
      const sentTo = event.type === 'accepted' ? event.request.venue : event.type === 'arrived' && venue;
      const came = sentTo === waited.venue && !put;
      if (!came || !opposed(other) || halted.get(waited.venue) || waited.place === 'moc') continue;
      const theirs = other.sent;
      const tradable =
        !['moc', 'loc'].includes(other.request.instructions.duration) &&
        other.request.quantity >= boardLot &&
        self.board;
      if (tradable && (theirs === null || limit === null || meets(self.request, limit, theirs)))
        points.push({ what: 'order', time, venue: waited.venue, id: event.id });
    }
  }
  return { points, seen };
}

function follow(event, orders, halted, boardLot) {
  if (event.type === 'phase') halted.set(event.venue, !['continuous', 'extended'].includes(event.phase));
  if (event.type === 'accepted') {
    const { request } = event;
    orders.set(event.id, { request, left: request.quantity, limit: request.price, sent: request.price });
  }
  for (const party of event.type === 'trade' ? [event.buyer, event.seller] : [event]) {
    const order = orders.get(party.id);
    if (!order) continue;
    if (party.left !== undefined) order.left = party.left;
    if (event.type === 'rejected') order.left = 0;
    if (event.type === 'delayed' && event.request === 'order') order.onItsWay = true;
    if (event.type === 'arrived') order.onItsWay = false;
    if (event.until === 'next-day')
      for (const lot of ['board', 'odd']) if (order[lot]?.venue === event.venue) order[lot] = undefined;
    if (event.type === 'booked') order[event.quantity < boardLot ? 'odd' : 'board'] = { ...event };
    if (event.type === 'repriced')
      for (const part of [event.from || event.rule === 'auction.remainder' ? order.board : null, order.odd])
        if (part?.price === event.from) part.price = event.to;
    if (event.type === 'amended' || event.type === 'activated') order.limit = order.sent = event.price;
    if (event.type === 'amended' && !event.kept.includes('odd')) order.odd = undefined;
    if (event.type === 'amended' && !event.kept.includes('board') && order.board?.place !== 'dark')
      order.board = undefined;
    if (order.left < boardLot) order.board = undefined;
    if (order.left % boardLot === 0) order.odd = undefined;
  }
}

function tells({ time: from, text, rule }, { what, time, venue, price }) {
  if (from > time) return false;
  const { name } = VENUE_INFO[venue];
  const [, low, high, venues, upTo] = TRADED.exec(text) ?? [];
  const traded = venues?.split(/, | and /).includes(name) && time <= (upTo ? parseTime(upTo) : from);
  if (what === 'trade') return traded && between(price, low, high);
  if (what === 'quote') {
    const [, quoter, least, most] = QUOTED.exec(text) ?? [];
    return quoter === name && between(price, least, most);
  }
  const came = CAME.exec(text);
  const keptApart = ['dark.maq', 'dark.self-trade'].includes(rule) && from === time;
  return traded || keptApart || (came && time <= (came[1] ? parseTime(came[1]) : from));
}

/** What an explanation leaves untold, and what it denies though the events show it. */
export function faultsIn({ timeline }, request, { points, seen }) {
  const faults = points.filter((point) => !timeline.some((entry) => tells(entry, point)));
  const said = faults.map((point) => `untold: ${JSON.stringify(point)}`);
  for (const { text, time: end } of timeline) {
    const [, from, filled] = SINCE.exec(text) ?? [];
    if (!from && !filled) continue;
    const during = (all) => all.filter(({ time }) => time > parseTime(from ?? filled) && time < end);
    const deny = (pattern, found) => {
      const match = pattern.exec(text);
      if (match && found(match).length > 0) said.push(`false: ${text} ${JSON.stringify(found(match)[0])}`);
    };
    const nearer = (what, bound) =>
      during(seen).filter((each) => each.what === what && (!bound || !meets(request, each.price, parsePrice(bound))));
    deny(new RegExp(`did not come (?:back )?to your ${PRICE}`), ([, own]) =>
      during(points).filter(({ price }) => price === undefined || meets(request, parsePrice(own), price)),
    );
    deny(/no (?!odd).*that could trade with it came to (.+)\.$/, ([, name]) =>
      during(points).filter(({ what, venue }) => what === 'order' && VENUE_INFO[venue].name === name),
    );
    deny(/there was no (?:offer|bid)/, () => nearer('quote'));
    deny(new RegExp(`was never (?:below|above) ${PRICE}`), ([, bound]) => nearer('quote', bound));
    deny(new RegExp(`and no board lot traded(?: (?:below|above) ${PRICE})?`), ([, bound]) => nearer('trade', bound));
  }
  return said;
}
