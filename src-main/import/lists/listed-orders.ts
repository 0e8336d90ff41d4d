import { crossOf, orderOf, type OrderHead } from '../../../shared/language/requests.ts';
import { SAME_TIME_MS } from '../../../shared/market/client-record.ts';
import { MAX_QUANTITY } from '../../../shared/market/lots.ts';
import { bookSideOf, type OrderRequest } from '../../../shared/market/orders.ts';
import { ceilToTick, floorToTick, type Price } from '../../../shared/market/price.ts';
import type { Time } from '../../../shared/market/time.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { DESTINATIONS } from '../../files/market-words.ts';
import { reaches } from '../../market/sides.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';
import type { ListedOrder, RecordedEvent } from './listed-order.ts';
import { quantityColumn, sideOf, type ListedRow } from './order-rows.ts';
import { completed, hasVenue, isAverage, limitColumn, ownerOf, priceIn, termsOf, venueOf } from './order-terms.ts';
import type { ListClock } from './timed-rows.ts';

const UNKNOWN = { logged: 'unknown' } as const;

function sharesIn({ row }: ListedRow, column = quantityColumn(row)): number {
  return row.quantity(column, { signed: true });
}

function textIn({ row }: ListedRow): string | undefined {
  const [reason, status] = [row.text('reason'), row.text('status').replace(/^\w+:?\s*/, '')];
  return (
    excerpt(/^cancell?ed$/i.test(reason) ? '' : reason || (/^reject/i.test(row.text('status')) ? status : ''), 200) ||
    undefined
  );
}

/** Gathers a list's rows into orders. The rows come in order of time. */
export class ListedOrders {
  readonly orders: ListedOrder[] = [];
  private readonly builder: ScenarioBuilder;
  private readonly clock: ListClock;
  private readonly byId = new Map<string, ListedOrder>();
  /** The orders that later rows can still be about, by symbol and side. */
  private readonly open = new Map<string, Set<ListedOrder>>();

  constructor(builder: ScenarioBuilder, clock: ListClock) {
    this.builder = builder;
    this.clock = clock;
  }

  take(listed: ListedRow): void {
    const { is, said, type } = listed;
    if (type.says.has('cancel') || type.says.has('amend')) this.request(listed);
    else if (is === 'order') this.order(listed);
    else if (said === 'fill' || said === 'part' || (is === 'trade' && !said)) this.trade(listed);
    else if (is === 'event') this.event(listed);
    else this.passOver(listed);
  }

  /** Call it once all rows are in. */
  settle(): void {
    for (const order of this.orders) order.outcome?.(order);
    const next = new Map<string, Time>();
    for (const order of this.orders.toReversed()) {
      const { said, request, time } = order;
      const end = said.findIndex(({ what, logged }) => what !== 'fill' && what !== 'rejected' && logged === 'unknown');
      const last = Math.max(time, ...said.map((each) => each.time)) + 2 * EPSILON_MS;
      const until = Math.max(last, (next.get(request.symbol) ?? last) - EPSILON_MS);
      const ending = said[end];
      if (ending) said[end] = { ...ending, time: until };
      next.set(request.symbol, time);
    }
  }

  private idIn({ row }: ListedRow): string | null {
    return row.has('id') ? this.builder.idFor(row.text('id')) : null;
  }

  private openOn(listed: ListedRow): Set<ListedOrder> {
    const side = sideOf(listed);
    const key = `${this.builder.symbolFor(listed.row.read('symbol', String))} ${side === 'short' ? 'sell' : side}`;
    const orders = this.open.get(key) ?? new Set<ListedOrder>();
    this.open.set(key, orders);
    return orders;
  }

  /** `price` is for an order that only its trade shows. */
  private enter(listed: ListedRow, price?: Price): ListedOrder {
    const { builder } = this;
    const { row, type, line, time, stop } = listed;
    const given = this.idIn(listed);
    const id =
      given === null ? builder.newId('o') : this.byId.has(given) ? builder.newId(`${given.slice(0, 50)}.`) : given;
    const head: OrderHead = {
      id,
      symbol: builder.symbolFor(row.read('symbol', String)),
      quantity: sharesIn(listed, price && row.has('filled') && listed.is === 'trade' ? 'filled' : undefined),
      broker: builder.member,
      account: 'client',
    };
    const venue = price && row.has('route') ? venueOf(row, builder) : undefined;
    const words = price
      ? completed({ price, ...(venue && { venue }), ...ownerOf(row, type, builder) }, row, builder)
      : termsOf(row, type, stop, builder);
    const side = sideOf(listed);
    const request: OrderRequest = side === 'cross' ? crossOf(head, words) : orderOf(head, side, words);
    // The terminal lists only the member's orders, so the list's own broker becomes the member.
    if (this.orders.length === 0) builder.member = request.broker;
    const { quantity, price: limit } = request;
    const state = { quantity, limit, filled: 0, accepted: false, saidFilled: false, said: [], asked: [] };
    const order: ListedOrder = { request, line, time, implied: price !== undefined, ...state };
    this.orders.push(order);
    this.byId.set(given ?? id, order);
    return order;
  }

  private request(listed: ListedRow): void {
    const { row, type, time } = listed;
    const order = this.byId.get(this.idIn(listed) ?? '');
    if (!order)
      throw new InputError(
        'no earlier order has this row’s id',
        'aucun ordre antérieur ne porte l’identifiant de cette ligne',
      );
    if (type.says.has('cancel')) return void order.asked.push({ time, change: null });
    const change = {
      ...(row.has('quantity') && { quantity: sharesIn(listed) }),
      ...(row.has(limitColumn(row)) && { price: row.price(limitColumn(row)) }),
      ...(priceIn(row, 'stop') && { stop: row.price('stop') }),
      ...(type.words.offset && { offset: type.words.offset }),
    };
    if (Object.keys(change).length === 0)
      throw new InputError(
        'an amendment needs a quantity or a price',
        'une modification exige une quantité ou un prix',
      );
    order.asked.push({ time, change });
  }

  /** A row that is a whole order, with its final state if the list gives one. */
  private order(listed: ListedRow): void {
    const { row, said, time } = listed;
    const id = this.idIn(listed);
    const earlier = this.byId.get(id ?? '');
    if (earlier)
      throw new InputError(
        `the id ${id} is already in use on line ${earlier.line}`,
        `l’identifiant ${id} est déjà utilisé à la ligne ${earlier.line}`,
      );
    const order = this.enter(listed);
    const priced = row.isColumn('limit') && !row.isColumn('fill price') ? 'price' : 'fill price';
    const [price, average] = [priceIn(row, priced), priceIn(row, 'average price')];
    const counted = row.has('filled') ? row.quantity('filled', { signed: true, allowZero: true }) : null;
    const whole = said === 'fill' || (!said && priced === 'fill price' && (price ?? average) !== null);
    const shares = Math.min(order.quantity, counted ?? (whole ? order.quantity : 0));
    const filledAt = shares > 0 && row.has('fill time') ? this.clock.laterTime(row, 'fill time') : null;
    order.saidFilled = said === 'fill';
    if (said === 'fill' || said === 'part' || said === 'cancelled') this.openOn(listed).add(order);
    order.outcome = ({ said: entries, filled }) => {
      const when =
        filledAt === null ? { time: time + EPSILON_MS, ...UNKNOWN } : { time: Math.max(filledAt, time + EPSILON_MS) };
      const terms =
        price && !isAverage(row, priced)
          ? { price }
          : (price ?? average)
            ? { average: price ?? average ?? undefined }
            : {};
      if (shares > filled) entries.push({ what: 'fill', quantity: shares - filled, ...terms, ...when });
      if (said === 'rejected') entries.push({ what: said, time: time + EPSILON_MS, text: textIn(listed), ...UNKNOWN });
      else if (said === 'cancelled' || said === 'expired' || said === 'amended') {
        this.builder.assume({
          en: 'an order that ended at an unknown time is cancelled just before the client’s next order in its symbol.',
          fr: 'un ordre terminé à une heure inconnue est annulé juste avant l’ordre suivant du client sur ce symbole.',
        });
        entries.push({ what: said === 'expired' ? said : 'cancelled', time, text: textIn(listed), ...UNKNOWN });
      } else if (said && entries.length === 0) entries.push({ what: 'accepted', time: time + EPSILON_MS });
    };
  }

  /** The open order that a row is about: by its id, or else the one whose terms are nearest. */
  private find(listed: ListedRow, fits: (order: ListedOrder) => number): ListedOrder | undefined {
    const id = this.idIn(listed);
    const named = this.byId.get(id ?? '');
    const open = this.openOn(listed);
    if (named ? open.has(named) : id !== null && listed.said !== 'amended')
      return named && fits(named) >= 0 ? named : undefined;
    let best: { order: ListedOrder; score: number } | undefined;
    for (const order of named ? [] : open) {
      const score = order.implied ? -1 : fits(order);
      if (score >= 0 && score > (best?.score ?? -1)) best = { order, score };
    }
    if (best)
      this.builder.assume({
        en: 'a row with no order id belongs to the earliest open order of its symbol and side whose terms fit it best.',
        fr: 'une ligne sans identifiant d’ordre se rapporte au plus ancien ordre en cours, de même symbole et de même sens, dont les conditions lui conviennent le mieux.',
      });
    return best?.order;
  }

  private event(listed: ListedRow): void {
    const { row, said = 'accepted', time } = listed;
    if (said === 'pending') return;
    const price = priceIn(row, limitColumn(row));
    const shares = row.has(quantityColumn(row))
      ? row.quantity(quantityColumn(row), { signed: true, allowZero: true })
      : 0;
    const likeness = ({ limit, quantity, filled }: ListedOrder): number =>
      2 * Number(limit === price) + Number(quantity === shares || quantity - filled === shares);
    const opens = said === 'sent' || said === 'accepted' || said === 'working';
    const known = (order: ListedOrder): boolean =>
      row.has('id') || (said !== 'sent' && !order.accepted && likeness(order) === 3);
    let order = this.find(listed, (each) => (opens || said === 'rejected' ? (known(each) ? 1 : -1) : likeness(each)));
    if (!order && !opens && said !== 'rejected') return this.passOver(listed);
    if (!order) this.openOn(listed).add((order = this.enter(listed)));
    const after = { time: Math.max(time, order.time + EPSILON_MS), text: textIn(listed) };
    if (said === 'amended') {
      [order.quantity, order.limit] = [shares || order.quantity, price ?? order.limit];
      order.said.push({ what: said, ...after, quantity: order.quantity, ...(price && { price }) });
      const id = this.idIn(listed);
      if (id !== null) this.byId.set(id, order);
    } else if (said === 'cancelled' || said === 'expired' || said === 'rejected') {
      order.said.push({ what: said, ...after });
      this.openOn(listed).delete(order);
    } else if (said !== 'sent' && !order.accepted) {
      order.accepted = true;
      order.said.push({ what: 'accepted', ...after });
    }
  }

  private trade(listed: ListedRow): void {
    const { row, time, timed } = listed;
    const column =
      (['fill price', 'average price', 'price'] as const).find((each) => priceIn(row, each)) ?? limitColumn(row);
    const price = priceIn(row, column) ?? row.price(column);
    const side = sideOf(listed);
    const book = side === 'cross' ? 'bid' : bookSideOf(side);
    const limit = book === 'bid' ? ceilToTick(price) : floorToTick(price) || price;
    const fits = (each: ListedOrder): number => {
      if (each.implied) return time - each.time <= SAME_TIME_MS ? 0 : -1;
      return row.has('id') || reaches(book, each.limit, price)
        ? Number(each.limit === price) + 2 * Number(each.saidFilled)
        : -1;
    };
    const found = this.find(listed, fits);
    const order = found ?? this.enter(listed, limit);
    let quantity = sharesIn(listed, row.has('filled') ? 'filled' : undefined);
    // In a list of steps, the filled quantity is a running total, and the quantity may be the whole order's.
    if (listed.is === 'event' && found && row.has('filled') && row.isColumn('quantity')) quantity -= order.filled;
    if (found && !found.implied) quantity = Math.min(quantity, order.quantity - order.filled);
    if (quantity <= 0) return this.passOver(listed);
    if (order.implied) {
      this.builder.assume({
        en: 'the file has trades without their orders. Each is taken as a limit order at its price, sent at its time; trades with one order id are one order.',
        fr: 'le fichier a des transactions sans leurs ordres. Chacune est prise pour un ordre limité à son prix, envoyé à son heure; celles d’un même identifiant forment un seul ordre.',
      });
      order.quantity = Math.min(MAX_QUANTITY, order.filled + quantity);
      order.limit = reaches(book, order.limit, limit) ? order.limit : limit;
      order.request = { ...order.request, quantity: order.quantity, price: order.limit };
    }
    const venue = hasVenue(row) ? (DESTINATIONS.find(row.text('venue')) ?? excerpt(row.text('venue'), 30)) : undefined;
    const said: RecordedEvent = {
      what: 'fill',
      time: Math.max(time, order.time + EPSILON_MS),
      quantity,
      ...(!timed && UNKNOWN),
    };
    order.said.push({
      ...said,
      [isAverage(row, column) ? 'average' : 'price']: price,
      ...(venue !== 'smart' && { venue }),
    });
    order.filled += quantity;
    if (order.implied ? row.has('id') : order.filled < order.quantity) this.openOn(listed).add(order);
    else this.openOn(listed).delete(order);
  }

  private passOver({ line, row }: ListedRow): void {
    const said = excerpt(row.text('event') || row.text('status'));
    this.builder.noteLine(line, {
      en: `"${said}" is about no open order of the list, and is passed over`,
      fr: `« ${said} » ne concerne aucun ordre en cours de la liste, et n’est pas lu`,
    });
  }
}
