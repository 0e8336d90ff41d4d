import type { Accepted, Booked, MarketEvent, Party, Trade } from '../../../../shared/market/events.ts';
import type { Instructions } from '../../../../shared/market/orders.ts';
import type { Nbbo } from '../../../../shared/market/quotes.ts';

const NONE = -1;

/** Hashes the values of a field that often repeats. */
class Field {
  private text = '';
  private word = hash('');

  hash(text: string): number {
    if (text === this.text) return this.word;
    this.text = text;
    return (this.word = hash(text));
  }
}

/**
 * A 64-bit fingerprint of every field of every event, in order. It tells runs apart, and is no defence against forgery.
 * Turning each event into text would cost more than the whole market, so the common kinds are read field by field.
 */
export class Digest {
  private readonly words = Int32Array.of(0x243f6a88, 0x13198a2e);
  /** Most orders share a few sets of instructions. */
  private readonly instructions = new WeakMap<Instructions, number>();
  private readonly symbol = new Field();
  private readonly id = new Field();
  private readonly venue = new Field();
  private readonly kind = new Field();
  private readonly account = new Field();
  private readonly known = new Map<string, number>();

  add(event: MarketEvent): void {
    this.mix(event.time, this.symbol.hash(event.symbol), this.wordOf(event.rule), this.wordOf(event.type));
    switch (event.type) {
      case 'accepted':
        this.addAccepted(event);
        break;
      case 'booked':
        this.addBooked(event);
        break;
      case 'cancelled':
        this.mix(this.id.hash(event.id), event.quantity, event.left, hashJson(event.facts));
        break;
      case 'trade':
        this.addTrade(event);
        break;
      case 'delayed':
        this.mix(this.id.hash(event.id), hash(event.request), this.venue.hash(event.venue), event.arrives);
        break;
      case 'arrived':
        this.addQuote(event.nbbo, this.id.hash(event.id), this.venue.hash(event.venue));
        break;
      case 'quote':
        this.addQuote(event.nbbo, NONE, NONE);
        break;
      default:
        this.mix(hashJson(event), NONE, NONE, NONE);
    }
  }

  toString(): string {
    return Array.from(this.words, (word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  }

  private addAccepted({ id, request, nbbo }: Accepted): void {
    if (request.type === 'cross') {
      this.addQuote(nbbo, this.id.hash(id), hashJson(request));
      return;
    }
    let instructions = this.instructions.get(request.instructions);
    if (instructions === undefined)
      this.instructions.set(request.instructions, (instructions = hashJson(request.instructions)));
    this.addQuote(nbbo, this.id.hash(id), instructions);
    this.mix(
      this.id.hash(request.id),
      this.symbol.hash(request.symbol),
      this.kind.hash(request.kind),
      hash(request.side),
    );
    this.mix(request.quantity, request.price ?? NONE, this.venue.hash(request.venue), request.broker);
    this.mix(this.account.hash(request.account), hash(request.accountName), hash(request.trader), hash(request.type));
  }

  /** For the rules and types, which are long and few. */
  private wordOf(text: string): number {
    let word = this.known.get(text);
    if (word === undefined) this.known.set(text, (word = hash(text)));
    return word;
  }

  private addBooked(event: Booked): void {
    this.addQuote(event.nbbo, this.id.hash(event.id), this.venue.hash(event.venue) ^ hash(event.place));
    this.mix(event.quantity, event.shown, event.price ?? NONE, event.ahead);
  }

  private addTrade(trade: Trade): void {
    this.addQuote(trade.nbbo, trade.quantity, trade.price);
    this.mix(this.venue.hash(trade.venue), hash(trade.taker), hash(trade.mark), hash(trade.precedence));
    this.mix(Number(trade.setsLastSale), hashJson(trade.darkPricing), NONE, NONE);
    this.addParty(trade.buyer);
    this.addParty(trade.seller);
  }

  private addParty({ id, side, broker, anonymous, left }: Party): void {
    this.mix(hash(id), hash(side), anonymous ? -broker : broker, left);
  }

  private addQuote({ bid, ask }: Nbbo, third: number, fourth: number): void {
    this.mix(bid ?? NONE, ask ?? NONE, third, fourth);
  }

  private mix(first: number, second: number, third: number, fourth: number): void {
    const { words } = this;
    const one = stir(stir(words[0] ?? 0, first), second);
    const other = stir(stir(words[1] ?? 0, third), fourth);
    words[0] = stir(other, one);
    words[1] = one;
  }
}

function stir(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hash(text: string | null | undefined): number {
  if (typeof text !== 'string') return NONE;
  let word = text.length;
  for (let index = 0; index < text.length; index++) word = Math.imul(word ^ text.charCodeAt(index), 0x01000193);
  return word;
}

function hashJson(value: object | null): number {
  return value === null ? NONE : hash(JSON.stringify(value));
}
