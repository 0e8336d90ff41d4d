import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import type { Venue } from '../../../shared/market/venues.ts';
import { firstFault, lockedBy, quoteFault, sessionFault, takesNow } from './checks.ts';
import { enterDrk, enterIntraSpread, takeDark } from './dark.ts';
import * as lit from './lit.ts';
import * as oddLots from './odd-lots.ts';
import { modeOf, other, reaches, total, type Piece, type Ticket, type World } from './world.ts';

export type Schedule = (time: number, kind: 'expiry' | 'arrival', run: () => void) => void;

/** The life of an order: entry, delay, the router, amendment and cancel. */
export class Orders {
  private readonly world: World;
  private readonly schedule: Schedule;

  constructor(world: World, schedule: Schedule) {
    this.world = world;
    this.schedule = schedule;
  }

  receive(request: OrderRequest): void {
    const { world } = this;
    const { instructions, quantity, price, venue } = request;
    const unnamed = venue === 'omega' && world.on['omega-2024'] && !instructions.attributed;
    const words = unnamed ? { ...instructions, anonymous: true } : instructions;
    const sign = request.type === 'order' && request.side !== 'buy' ? -1 : 1;
    const state = { quantity, filled: 0, limit: price, offset: words.offset ?? 50, lastArrival: 0 };
    const ticket: Ticket = { request, words, sign, entered: ++world.moment, sentAt: world.now, ...state };
    world.tickets.set(request.id, ticket);
    const piece = world.addPiece(ticket, false, quantity, venue === 'smart' ? this.post(request) : venue);
    const check = (atBook: boolean) => {
      const refusal = venue === 'smart' ? this.routerRefusal(ticket) : this.refusal(venue, request);
      const fault = firstFault(world, request, refusal) ?? (atBook && quoteFault(world, ticket, quantity, price));
      if (fault) world.end(ticket, fault, 'rejected');
      return !fault;
    };
    const slow = venue !== 'smart' && this.isSlow(piece);
    if (!check(!slow)) return;
    if (words.until !== undefined) {
      this.schedule(words.until, 'expiry', () => {
        if (world.piecesOf(ticket).length > 0) world.end(ticket, 'session.expiry', 'expired');
      });
    }
    if (slow) this.travel(piece, () => check(true) && this.admit(piece));
    else this.admit(piece);
  }

  wakeStop(piece: Piece): void {
    const { ticket } = piece;
    if (this.world.halt && !takesNow(this.world, piece.venue, ticket.request)) {
      this.world.waitingStops.push(piece);
      return;
    }
    ticket.woken = true;
    piece.spot = 'new';
    const fault = quoteFault(this.world, ticket, piece.left, ticket.limit);
    if (fault) this.world.end(ticket, fault, 'rejected');
    else this.admit(piece);
  }

  request(command: Amend | Cancel, arrived = false): void {
    const { world } = this;
    const ticket = world.tickets.get(command.id);
    const pieces = ticket ? world.piecesOf(ticket) : [];
    const slow = arrived ? undefined : pieces.find((piece) => this.isSlow(piece));
    const waits = !arrived && (slow !== undefined || (ticket?.lastArrival ?? 0) > world.now);
    const fault =
      !ticket || pieces.length === 0
        ? 'order.done'
        : (lockedBy(world, ticket, command) ?? (command.type === 'amend' && this.fault(ticket, command, !waits)));
    if (fault || !ticket) world.tape.push(`refused ${command.id} ${fault}`);
    else if (waits) {
      const prompt = command.type === 'cancel' && pieces.find((piece) => !this.isSlow(piece));
      if (prompt && ticket.lastArrival <= world.now) world.endPiece(prompt, 'order.cancel');
      this.schedule(this.arrival(ticket, slow?.venue), 'arrival', () => this.request(command, true));
    } else if (command.type === 'cancel') world.end(ticket, 'order.cancel');
    else this.amend(ticket, command);
  }

  private isSlow({ venue, ticket }: Piece): boolean {
    return this.world.isSlow(venue) && !(ticket.words.postOnly && ticket.request.quantity > 500);
  }

  /** The comparison fixes the random delay, since any generator may draw it. */
  private arrival(ticket: Ticket, venue?: Venue): number {
    const { now, setup } = this.world;
    const delay = !venue
      ? 0
      : venue !== 'alpha'
        ? 3
        : this.world.on['alpha-2024']
          ? 1
          : setup.settings['random-delay-min-ms'];
    return (ticket.lastArrival = Math.max(ticket.lastArrival, now + delay));
  }

  private travel(piece: Piece, then: () => unknown): void {
    piece.spot = 'transit';
    this.schedule(this.arrival(piece.ticket, piece.venue), 'arrival', () => {
      if (piece.left === 0) return;
      piece.spot = 'new';
      this.world.arrival = this.world.last;
      then();
    });
  }

  private admit(piece: Piece): boolean {
    const { world } = this;
    const { ticket } = piece;
    const { request, words } = ticket;
    const odd = piece.left % world.lot;
    if (request.venue === 'alpha' && piece.left >= world.lot) world.oddLotsDue = true;
    if (request.type === 'cross' && piece.price)
      world.trade(piece.venue, piece, piece, piece.left, piece.price, 'cross');
    else if (request.type === 'cross' || request.kind === 'olbo' || (words.stop && !ticket.woken)) {
      world.book(piece, 'held');
    } else {
      if (odd === piece.left) piece.odd = true;
      else if (odd > 0) piece.left -= world.addPiece(ticket, true, odd, piece.venue).left;
      this.enter(ticket);
    }
    return true;
  }

  private enter(ticket: Ticket): void {
    const { world } = this;
    const { request, words } = ticket;
    world.arrival = world.last;
    const pieces = world.piecesOf(ticket);
    const [board, odd] = [pieces.find((piece) => !piece.odd), pieces.find((piece) => piece.odd)];
    if (request.venue === 'alpha' && odd && board) odd.spot = 'attached';
    else if (odd?.spot === 'attached') Object.assign(odd, { spot: 'new', price: ticket.limit });
    if (request.venue === 'alpha' && board) this.pegShort(board, odd !== undefined);
    if (request.kind === 'smart-limit' && board?.spot === 'new') {
      const price = lit.retreat(world, ticket, board.price);
      ticket.moved = price !== null;
      board.price = price ?? board.price;
    }
    const whole = words.duration === 'fok' || (words.duration === 'aon' && board);
    if (whole && !pieces.every((piece) => this.fills(piece))) world.end(ticket, 'lit.fok');
    const promised = whole && odd?.venue === 'tsx' && odd.left > 0 ? oddLots.tsxOddFill(world, odd) : null;
    for (const piece of pieces) {
      if (piece.left === 0 || piece.spot !== 'new') continue;
      if (request.venue !== 'smart') this.place(piece, promised);
      else if (piece.odd) this.routeOddLot(piece);
      else this.routeBoardLots(piece);
    }
  }

  private pegShort(board: Piece, mixed: boolean): void {
    const { ticket } = board;
    const pegged = lit.isShortPeg(this.world, ticket, mixed);
    const price = pegged ? lit.shortPegPrice(this.world, ticket.limit) : ticket.moved ? ticket.limit : null;
    ticket.moved = pegged;
    if (price === null || price === board.price) return;
    this.world.touch(board);
    Object.assign(board, { price, spot: 'new' });
  }

  /** The dark books judge a fill-or-kill order themselves. */
  private fills(piece: Piece): boolean {
    const { world } = this;
    const { ticket, venue, price } = piece;
    if (piece.spot === 'attached' || venue === 'intraspread' || venue === 'alpha-drk') return true;
    if (!piece.odd) return lit.boardLotsFill(world, piece);
    if (venue === 'tsx') return oddLots.tsxOddFill(world, piece) !== null;
    if (venue === 'omega') return lit.fills(world, piece, lit.queue(world, ticket, true, venue, price));
    return oddLots.dealerPrice(world, piece) !== null;
  }

  private place(piece: Piece, promised: (() => void) | null = null): void {
    if (piece.venue === 'intraspread') enterIntraSpread(this.world, piece);
    else if (piece.venue === 'alpha-drk') enterDrk(this.world, piece);
    else if (piece.odd) oddLots.enterOddLot(this.world, piece, promised);
    else lit.enterBoardLots(this.world, piece);
  }

  private fault(ticket: Ticket, { quantity, price, offset, stop: asked }: Amend, atBook: boolean): string | undefined {
    const { world } = this;
    const { request, filled } = ticket;
    if (request.type === 'cross') return 'order.unsupported';
    const pieces = world.piecesOf(ticket);
    const left = quantity !== undefined && quantity > filled ? quantity - filled : total(pieces);
    const limit = (price ?? ticket.limit) as Price | null;
    if (asked && asked !== ticket.words.stop && (ticket.woken || !ticket.words.stop)) return 'order.unsupported';
    const stop = ticket.woken ? undefined : (asked ?? ticket.words.stop);
    const words = { ...ticket.words, stop, offset: offset ?? (ticket.offset === 10 ? 10 : undefined) };
    const plain = { ...request, quantity: left, price: limit, instructions: words, kind: 'regular' } as const;
    const terms = ticket.woken ? plain : { ...plain, kind: request.kind };
    const inHours = pieces.every((piece) => takesNow(world, piece.venue, terms.kind === 'olbo' ? plain : terms));
    const fault = firstFault(world, terms, inHours ? null : 'session.hours', filled);
    if (quantity !== undefined && quantity <= filled && fault !== 'session.hours') return 'amend.quantity';
    const shrinks = left % world.lot === 0 && left <= total(pieces.filter((piece) => !piece.odd));
    const stays = limit === ticket.limit && shrinks && pieces.length === 1;
    return fault ?? (atBook && !stays ? quoteFault(world, ticket, left, limit) : undefined);
  }

  private amend(ticket: Ticket, { quantity, price, offset, stop }: Amend): void {
    const { world } = this;
    const pieces = world.piecesOf(ticket);
    const left = quantity === undefined ? total(pieces) : quantity - ticket.filled;
    const routed = ticket.request.venue === 'smart';
    const before = ticket.limit;
    const samePrice = (piece: Piece) => price === undefined || price === (routed ? piece.price : before);
    Object.assign(ticket, { quantity: quantity ?? ticket.quantity, limit: price ?? before });
    ticket.offset = offset ?? ticket.offset;
    const [first] = pieces;
    if (!first) return;
    if (ticket.request.venue === 'alpha' && left >= world.lot) world.oddLotsDue = true;
    if (first.spot === 'dark' || first.spot === 'held') {
      if (left > first.left || (first.spot === 'held' && !samePrice(first))) first.time = ++world.moment;
      if (stop && stop !== ticket.words.stop) {
        ticket.words = { ...ticket.words, stop };
        first.time = ++world.moment;
      }
      Object.assign(first, { left, price: ticket.limit });
      return;
    }
    for (const odd of [false, true]) {
      const wanted = odd ? left % world.lot : left - (left % world.lot);
      const piece = pieces.find((each) => each.odd === odd);
      const hasReserve = piece?.spot === 'lit' && (piece.shown < piece.left || piece.shown === ticket.words.show);
      const inReserve = hasReserve && world.on['tsx-2024'] && ['tsx', 'alpha', 'alpha-x'].includes(piece.venue);
      if (piece && wanted > 0 && (wanted <= piece.left || inReserve) && samePrice(piece)) {
        Object.assign(piece, { left: wanted, shown: Math.min(piece.shown, wanted) });
        world.touch(piece);
        if (!odd && piece.venue === 'alpha' && piece.spot !== 'transit') world.oddLotsDue = true;
        continue;
      }
      if (piece) world.remove(piece);
      if (wanted > 0) world.addPiece(ticket, odd, wanted, first.venue);
    }
    this.enter(ticket);
  }

  private post(request: OrderRequest): Venue {
    return request.instructions.post ?? this.world.spec.listing;
  }

  private refusal(venue: Venue, request: OrderRequest): string | null {
    if (!takesNow(this.world, venue, request)) return 'session.hours';
    return sessionFault(this.world, venue, request);
  }

  private routerRefusal({ request, sign }: Ticket): string | null {
    const { world } = this;
    if (request.quantity < world.lot) return this.refusal(this.oddLotVenue(request), request);
    const [post, far] = [this.post(request), world.best(other(sign))];
    return !world.beforeOpen(post) && far && reaches(sign, request.price, far) ? null : this.refusal(post, request);
  }

  private oddLotVenue(request: OrderRequest): Venue {
    const { world } = this;
    const alphaShut = !world.beforeOpen('alpha') && this.refusal('alpha', request);
    return !world.hasDealer || (alphaShut && world.on['omega-2013'] && !this.refusal('omega', request))
      ? 'omega'
      : 'alpha';
  }

  private routeBoardLots(piece: Piece): void {
    const { world } = this;
    const { request, sign, words } = piece.ticket;
    if (!world.beforeOpen(this.post(request))) {
      if (request.account === 'retail') takeDark(world, piece);
      for (let far; piece.left > 0 && (far = world.best(other(sign))) && reaches(sign, piece.price, far);) {
        lit.takeDisplayed(world, piece, far, modeOf(piece));
      }
    }
    if (piece.left > 0 && words.duration === 'fak') world.endPiece(piece, 'lit.fak');
    if (piece.left > 0) this.send(piece, this.post(request));
  }

  private routeOddLot(piece: Piece): void {
    const { world } = this;
    const { ticket } = piece;
    const far = world.best(other(ticket.sign));
    const rows = world.phase('omega') === 'continuous' ? lit.queue(world, ticket, true, 'omega', piece.price) : [];
    const better = rows.filter((row) => far === null || !reaches(ticket.sign, row.price, far));
    lit.sweep(world, piece, better);
    if (piece.left > 0) this.send(piece, this.oddLotVenue(termsOf(piece)));
  }

  private send(piece: Piece, venue: Venue): void {
    const deliver = () => {
      const refusal = this.refusal(venue, termsOf(piece));
      if (!refusal && venue === 'alpha' && !piece.odd) this.world.oddLotsDue = true;
      if (refusal) this.world.endPiece(piece, refusal);
      else this.place(piece);
    };
    piece.venue = venue;
    if (this.world.isSlow(venue)) this.travel(piece, deliver);
    else deliver();
  }
}

function termsOf({ ticket, left, price }: Piece): OrderRequest {
  return { ...ticket.request, quantity: left, price: price as Price | null };
}
