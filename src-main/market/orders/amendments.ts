import type { Amend, Cancel, Command } from '../../../shared/market/commands.ts';
import type { Lot } from '../../../shared/market/lots.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Reason } from '../../../shared/market/reasons.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { RuleId } from '../../../shared/rules/catalogue.ts';
import { resize, removeFromBook } from '../books/book.ts';
import { bookRejection, entryRejection, venueOf } from './checks.ts';
import type { SymbolState } from '../symbol-state.ts';
import type { Order, Part } from './order.ts';
import { termsOf, type OrderEntry } from './entry.ts';
import { announceArrival, delayRequest, followEarlierRequest, isDelayed } from './speed-bump.ts';
import type { Venues } from '../venues/index.ts';
import type { TradingVenue } from '../venues/trading-venue.ts';

export function refuse(state: SymbolState, request: Command['type'], id: string | null, reason: Reason): void {
  state.emit({ type: 'refused', time: state.now, symbol: state.symbol, rule: reason.rule, id, request, reason });
}

const isInTransit = (part: Part): boolean => part.place === 'transit';

/** Amendments and cancels of working orders. */
export class Amendments {
  private readonly state: SymbolState;
  private readonly venues: Venues;
  private readonly entry: OrderEntry;

  constructor(state: SymbolState, venues: Venues, entry: OrderEntry) {
    this.state = state;
    this.venues = venues;
    this.entry = entry;
  }

  /** `arrived` is true when the request has already been through its speed bump. */
  receive(command: Amend | Cancel, arrived: boolean): void {
    const { state } = this;
    const order = state.orders.get(command.id);
    if (!order) {
      refuse(state, command.type, command.id, { rule: 'order.done' });
      return;
    }
    const slow = arrived || order.lastArrival === 0 ? null : (this.ifDelayed(order.board) ?? this.ifDelayed(order.odd));
    // A routed order's slow part may be gone while an earlier request is still on its way.
    const waits = slow !== null || (!arrived && order.lastArrival > state.now);
    const amends = command.type === 'amend' && !(command.ifFilled && (command.quantity ?? Infinity) <= order.filled);
    const reason =
      this.venues.tsx.changeRefusal(order, command) ??
      (amends ? (command.breach ?? this.amendRejection(order, command, !waits)) : null);
    if (reason) refuse(state, command.type, command.id, reason);
    else if (slow) this.delay(order, slow, command);
    else if (waits) followEarlierRequest(state, this.slowVenue(order), order, command);
    else if (amends) this.amend(order, command);
    else state.cancel(order, 'order.cancel');
  }

  private hasDealerOnly(venue: Destination): boolean {
    return venue !== 'smart' && this.venues[venue].traits.oddLots === 'dealer';
  }

  private ifDelayed(part: Part | null): Part | null {
    return part && isDelayed(this.state, this.venues[part.venue], part.order.request) ? part : null;
  }

  private slowVenue(order: Order): TradingVenue {
    const post = this.entry.router.postVenue(order.request);
    return post.traits.delay === null ? this.venues.alpha : post;
  }

  private delay(order: Order, slow: Part, command: Amend | Cancel): void {
    // The router's other part may rest on a venue with no speed bump, where a cancel acts at once.
    const prompt = command.type === 'cancel' ? order.parts.find((part) => !this.ifDelayed(part)) : undefined;
    if (prompt && order.lastArrival <= this.state.now) this.state.endPart(prompt, 'cancelled', 'order.cancel');
    delayRequest(this.state, this.venues[slow.venue], order, command);
  }

  private amendRejection(order: Order, { quantity, price, offset, stop }: Amend, atBook: boolean): Reason | null {
    if (order.request.type === 'cross') return { rule: 'order.unsupported', cause: 'amend-cross' };
    if (order.parts.some(({ place }) => place === 'overnight')) return { rule: 'order.gtc' };
    const newStop = stop !== undefined && stop !== order.stop;
    if (newStop && (order.stop === null || order.activated)) return { rule: 'order.unsupported', cause: 'amend-stop' };
    const tooSmall = quantity !== undefined && quantity <= order.filled;
    const left = quantity === undefined || tooSmall ? order.left : quantity - order.filled;
    let terms = termsOf(order, left, price ?? order.limit);
    const newOffset = offset ?? order.offset;
    if (newOffset !== null) terms = { ...terms, instructions: { ...terms.instructions, offset: newOffset } };
    if (newStop) terms = { ...terms, instructions: { ...terms.instructions, stop } };
    // The last odd shares of an iceberg are no odd-lot iceberg.
    if (left < this.state.boardLot && order.filled >= this.state.boardLot)
      terms = { ...terms, instructions: { ...terms.instructions, show: undefined } };
    const rejection = entryRejection(this.state, this.venues, terms, this.hoursRejection(order, terms));
    if (tooSmall && (!rejection || rejection.rule !== 'session.hours'))
      return { rule: 'amend.quantity', quantity, filled: order.filled };
    // An order that keeps its place meets nobody, even if its limit lies beyond the price at which it is booked.
    const stays = terms.price === order.limit && !order.odd && left % this.state.boardLot === 0 && left <= order.left;
    return rejection ?? (atBook && !stays ? bookRejection(this.state, venueOf(this.venues, terms), terms) : null);
  }

  /** Every venue that holds a part must be taking amendments. A held OLBO may be amended for as long as it is held. */
  private hoursRejection({ board, odd }: Order, terms: OrderRequest): Reason | null {
    const asked: OrderRequest = terms.kind === 'olbo' ? { ...terms, kind: 'regular' } : terms;
    return (
      (board && this.venues[board.venue].hoursRejection(asked)) ?? (odd && this.venues[odd.venue].hoursRejection(asked))
    );
  }

  private amend(order: Order, { quantity, price, offset, stop }: Amend): void {
    const { state } = this;
    const left = quantity === undefined ? order.left : quantity - order.filled;
    const samePrice = price === undefined || price === order.limit;
    order.quantity = quantity ?? order.quantity;
    order.limit = price ?? order.limit;
    order.offset = offset ?? order.offset;
    if (left >= state.boardLot && this.hasDealerOnly(order.request.venue)) state.oddLotsDue = true;

    const { board } = order;
    if (board?.place === 'dark' || board?.place === 'held') {
      this.amendInPlace(board, left, samePrice, stop === order.stop ? undefined : stop);
      return;
    }
    const odd = left % state.boardLot;
    const travelling = order.parts.find(isInTransit);
    const grew = left - odd > (board?.left ?? 0);
    const kept = this.resplit(order, { board: left - odd, odd }, samePrice, price);
    // The amendment has caught up with a routed part, whose journey ends here.
    if (travelling && !order.parts.some(isInTransit)) announceArrival(state, this.venues[travelling.venue], order);
    if (kept.includes('board') && board && this.hasDealerOnly(board.venue) && board.place !== 'transit')
      state.oddLotsDue = true;
    const inReserve = grew && kept.includes('board');
    this.announce(order, kept, inReserve ? 'amend.reserve' : samePrice ? 'amend.quantity' : 'amend.priority');
    if (odd > 0 && left > odd && quantity !== undefined) this.entry.announceSplit(order, left - odd, odd);
    this.entry.enter(order);
  }

  /** A Dark or held order does not enter again; at most it goes to the back of its queue. */
  private amendInPlace(part: Part, left: number, samePrice: boolean, stop?: Price): void {
    const grew = left > part.left;
    resize(part, left, 0);
    if (part.place === 'dark') {
      this.venues.intraspread.refile(part, grew);
      this.announce(part.order, grew ? [] : ['board'], 'dark.round-robin');
      return;
    }
    const keeps = samePrice && !grew && stop === undefined;
    if (!keeps) {
      removeFromBook(part);
      part.order.amendedStop = stop ?? part.order.amendedStop;
      part.price = part.order.limit;
      part.stamp = this.state.nextStamp();
      this.venues[part.venue].addToBook(part);
    }
    this.announce(part.order, keeps ? ['board'] : [], 'amend.priority', stop);
  }

  /** `amend.priority`. Returns the lots that keep their place; the others become incoming parts. */
  private resplit(order: Order, shares: Readonly<Record<Lot, number>>, samePrice: boolean, price?: Price): Lot[] {
    const home = (order.board ?? order.odd)?.venue ?? this.state.spec.listing;
    const kept: Lot[] = [];
    for (const lot of ['board', 'odd'] as const) {
      const part = order[lot];
      const wanted = shares[lot];
      // A routed order's parts rest on different venues, and each may have been given a price of its own.
      const unmoved = order.request.venue === 'smart' && price !== undefined ? price === part?.price : samePrice;
      if (part && unmoved && wanted > 0 && (wanted <= part.left || this.growsInReserve(part))) {
        resize(part, wanted, Math.min(part.shown, wanted));
        kept.push(lot);
        continue;
      }
      if (part) removeFromBook(part);
      order[lot] = null;
      if (wanted > 0) order.addPart(lot, wanted, home);
    }
    return kept;
  }

  /** `amend.reserve`: whether more shares would leave this part's display as it is. */
  private growsInReserve({ order, lot, venue, shown, left }: Part): boolean {
    const { show } = order.instructions;
    const iceberg = show !== undefined && lot === 'board' && shown > 0 && (shown < left || shown === show);
    return iceberg && this.venues[venue].traits.reserveKeepsPlace;
  }

  private announce(order: Order, kept: readonly Lot[], rule: RuleId, stop?: Price): void {
    const { now: time, symbol } = this.state;
    const { id, quantity, offset, left } = order;
    const price = order.board ? order.board.price : order.limit;
    this.state.emit({
      type: 'amended',
      time,
      symbol,
      rule,
      id,
      quantity,
      price,
      offset,
      left,
      kept,
      ...(stop && { stop }),
    });
  }
}
