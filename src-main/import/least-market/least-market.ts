import { formatCommand } from '../../../shared/language/format.ts';
import { SAME_TIME_MS, type RecordEntry } from '../../../shared/market/client-record.ts';
import type { Command } from '../../../shared/market/commands.ts';
import { bookSideOf, isOnClose, isWorking, type NewOrder } from '../../../shared/market/orders.ts';
import { formatPrice, type Price } from '../../../shared/market/price.ts';
import type { Rules } from '../../../shared/market/profiles.ts';
import type { SymbolSpec } from '../../../shared/market/setup.ts';
import { SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { reaches } from '../../market/sides.ts';
import { fillIn, idIn, type Entry } from '../entry.ts';
import type { ImportRules } from '../rules.ts';
import { homeOf, recordedOrders, restingVenueOf, type Fill, type Recorded } from './fills.ts';
import { StandIns, type Print, type StandIn } from './stand-ins.ts';
import { addShares, fillKey, hasBothSides, Trial } from './trial.ts';

export interface Context {
  readonly broker: number;
  /** The scenario's, with the switches that its orders need. */
  readonly rules: Rules;
  readonly importRules: ImportRules;
  newId(): string;
  say(text: Bilingual): string;
  assume(text: Bilingual): void;
  record(entry: RecordEntry): void;
}

type Step = Entry | { readonly time: Time; readonly due: Fill; readonly recorded: Recorded };

/** Less than what separates two messages of one millisecond. */
const JUST_BEFORE_MS = 1e-8;

/** Runs one symbol's entries, and adds a stand-in wherever a fill in the record would lack its other side. */
class LeastMarket {
  readonly written: Entry[] = [];
  private readonly trial: Trial;
  private readonly symbol: string;
  private readonly context: Context;
  private readonly orders: Map<string, Recorded>;
  private readonly needsStandIns: boolean;
  /** The stand-ins that each order has, to be cancelled once it has traded. */
  private readonly waiting = new Map<string, string[]>();
  /** Shares on their way to an order, behind its venue's delay. */
  private readonly coming = new Map<string, number>();
  private readonly fillsAt: Map<Price, Fill[]>;
  private readonly leftOut = new Set<string>();

  constructor(spec: SymbolSpec, entries: readonly Entry[], context: Context) {
    this.trial = new Trial(spec, context.rules);
    this.symbol = spec.name;
    this.context = context;
    this.orders = recordedOrders(entries, context.importRules);
    this.needsStandIns = !hasBothSides(spec, context.rules, entries);
    const recorded = this.needsStandIns ? [...this.orders.values()] : [];
    for (const each of recorded) this.settleRoute(each);
    this.fillsAt = Map.groupBy(
      recorded.flatMap(({ fills }) => fills).sort((a, b) => a.time - b.time),
      ({ price }) => price,
    );
    const steps: Step[] = [
      ...entries.map((entry) => this.afterDelay(entry)),
      ...recorded.flatMap((each) => this.duesOf(each)),
    ];
    steps.sort((a, b) => a.time - b.time);
    for (const step of steps) {
      this.trial.run(step.time);
      if ('due' in step) this.provide(step.time, step.due, step.recorded);
      else if (step.command) this.act(step, step.command);
      else this.expect(step);
    }
  }

  private delayOf(order: NewOrder): number {
    return this.context.importRules.delayOn(homeOf(order));
  }

  /** When each fill needs its other side. One that was `taken` is looked at again, in case it could not be. */
  private duesOf(recorded: Recorded): Step[] {
    const delay = this.delayOf(recorded.order);
    // A fill's time already allows for the delay of the order as the record has it.
    const waited = recorded.order === recorded.entry.command ? delay : 0;
    // A limit order meets a market-on-close stand-in, which must come before the freeze.
    const { moc } = this.context.importRules.traits(homeOf(recorded.order));
    const lastEntry = moc && !isOnClose(recorded.order.instructions.duration) ? moc.freeze : BELL.close;
    return recorded.fills.map((due): Step => {
      const after = due.request.time + JUST_BEFORE_MS;
      const bell = due.time < BELL.close ? BELL.open : lastEntry;
      const time = due.how === 'auction' ? bell - 1 : due.time - waited - JUST_BEFORE_MS;
      return { time: Math.max(time, after), due, recorded };
    });
  }

  private settleRoute(recorded: Recorded): void {
    const post = restingVenueOf(recorded, this.trial.market.view(this.symbol).boardLot, this.context.importRules);
    if (!post) return;
    recorded.order = { ...recorded.order, instructions: { ...recorded.order.instructions, post } };
    this.context.assume({
      en: 'a routed order rests on a venue that can give it the fills in the record (post=).',
      fr: 'un ordre acheminé attend sur un marché qui peut lui donner les exécutions du relevé (post=).',
    });
  }

  /** An order that was given a delayed venue to rest on is looked at when it has got there. */
  private afterDelay(entry: Entry): Entry {
    const recorded = entry.command ? undefined : this.orders.get(idIn(entry) ?? '');
    const changed = recorded && recorded.order !== recorded.entry.command;
    return changed ? { ...entry, time: entry.time + this.delayOf(recorded.order) } : entry;
  }

  private act(entry: Entry, given: Command): void {
    const recorded = 'id' in given ? this.orders.get(given.id) : undefined;
    const command = given.type === 'order' && recorded ? recorded.order : given;
    if (recorded && this.leftOut.has(recorded.order.id)) return;
    if (command.type === 'order' && recorded?.end === 'rejected' && this.wouldTrade(command))
      return this.leaveOut(entry.time, command);
    if (recorded && this.needsStandIns) this.placeWaiting(entry, recorded);
    this.write({ ...entry, command });
    if (recorded && this.delayOf(recorded.order) === 0) this.withdraw(entry.time, recorded.order.id);
  }

  private wouldTrade(order: NewOrder): boolean {
    const { side, price, broker } = order;
    const { market } = this.trial;
    const { nbbo } = market.view(this.symbol);
    const far = side === 'buy' ? nbbo.ask : nbbo.bid;
    if (far === null || !reaches(bookSideOf(side), price, far)) return false;
    return market.preview(order, broker).some(({ type }) => type === 'trade');
  }

  private leaveOut(time: Time, order: NewOrder): void {
    const line = formatCommand(order);
    const comment = this.context.say({
      en: `"${line}" is left out: the record rejects it, and here it would trade with another of the client’s orders`,
      fr: `« ${line} » est omis : le relevé le rejette, et ici il se négocierait avec un autre ordre du client`,
    });
    this.leftOut.add(order.id);
    this.written.push({ time, comment });
    this.context.record({ id: order.id, time, what: 'left-out', text: comment });
  }

  private placeWaiting(request: Entry, { order, fills }: Recorded): void {
    const taken = fills.filter((fill) => fill.how === 'taken' && fill.request === request);
    const state = this.trial.blotter.get(order.id);
    if (state && !isWorking(state.status) && state.status !== 'rejected') return;
    const total = request.command?.type === 'amend' ? request.command.quantity : undefined;
    const left = (total ?? state?.quantity ?? order.quantity) - (state?.filled ?? 0);
    const standIns = new StandIns(this.trial.market, order);
    for (const same of Map.groupBy(taken, ({ price, venue }) => `${price} ${venue}`).values()) {
      const [fill] = same;
      if (!fill || !reaches(bookSideOf(order.side), fill.limit, fill.price)) continue;
      const shares = same.reduce((sum, each) => sum + each.quantity, 0) - this.ownShares(fill, order, true);
      if (shares > 0) this.place(request.time, fill, shares, standIns.waiting(fill, shares, left));
    }
  }

  /** The shares that the record gives to the client's own orders on the other side, at this price and moment. */
  private ownShares({ price, time, venue }: Fill, { side }: NewOrder, resting: boolean): number {
    const fills = this.fillsAt.get(price) ?? [];
    let [low, high] = [0, fills.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((fills[middle]?.time ?? 0) < time - SECOND_MS) low = middle + 1;
      else high = middle;
    }
    let shares = 0;
    for (let other = fills[low]; other && other.time <= time + SECOND_MS; other = fills[++low]) {
      const theirs = this.orders.get(other.id)?.order;
      if (!theirs || bookSideOf(theirs.side) === bookSideOf(side) || (venue ?? other.venue) !== (other.venue ?? venue))
        continue;
      const state = this.trial.blotter.get(other.id);
      const meets = resting
        ? this.trial.isWorking(other.id) && state?.price === price
        : !state && other.how === 'taken';
      if (meets) shares += other.quantity;
    }
    return shares;
  }

  private provide(time: Time, fill: Fill, { order, fills }: Recorded): void {
    const { trial } = this;
    const key = fillKey(fill.id, fill.price);
    const state = trial.blotter.get(fill.id);
    const standIns = new StandIns(trial.market, order);
    addShares(trial.surplus, key, -fill.quantity);
    const delayed = this.delayOf(order) > 0;
    if (fill.how === 'taken' && delayed) return;
    if (!state || (!isWorking(state.status) && state.status !== 'rejected')) return;
    if (!reaches(bookSideOf(order.side), fill.limit, fill.price)) return;
    if (fill.how === 'auction')
      return this.place(time, fill, fill.quantity, standIns.inAuction(fill, time > BELL.open));
    const shares = Math.min(fill.quantity, -(trial.surplus.get(key) ?? 0) - (this.coming.get(key) ?? 0));
    if (shares <= 0 || this.ownShares(fill, order, false) >= shares) return;
    const parts = trial.market.standing(this.symbol, fill.id)?.parts ?? [];
    if (state.status === 'held') {
      const together = fills.filter((each) => each.time - fill.time <= SAME_TIME_MS && each !== fill);
      for (const each of together)
        this.place(time, each, each.quantity, standIns.waiting(each, each.quantity, state.left));
      this.place(time, fill, shares, standIns.triggering(fill, shares, state));
    } else this.place(time, fill, shares, standIns.incoming(fill.price, shares, parts));
    if (delayed) addShares(this.coming, key, shares);
  }

  private place(time: Time, { id, price }: Fill, shares: number, standIns: readonly (StandIn | Print)[]): void {
    const { context, symbol } = this;
    const terms = `${shares} @ ${formatPrice(price)}`;
    const comment = context.say({
      en: `stand-in, for the fill of ${id}: ${terms}`,
      fr: `substitut, pour l’exécution de ${id} : ${terms}`,
    });
    for (const standIn of standIns) {
      const head = {
        id: context.newId(),
        symbol,
        broker: context.broker,
        account: 'client',
        instructions: {},
      } as const;
      const command: Command =
        'type' in standIn
          ? { ...head, kind: 'regular', client: null, ...standIn }
          : { ...head, type: 'order', kind: 'regular', ...standIn };
      this.write({ time, command, comment });
      if (this.trial.isWorking(head.id)) this.waiting.set(id, [...(this.waiting.get(id) ?? []), head.id]);
    }
  }

  private withdraw(time: Time, id: string): void {
    for (const standIn of this.waiting.get(id) ?? []) {
      const command = { type: 'cancel', symbol: this.symbol, id: standIn } as const;
      if (this.trial.isWorking(standIn)) this.write({ time, command, comment: '' });
    }
    this.waiting.delete(id);
  }

  private expect(entry: Entry): void {
    const { expectation, time } = entry;
    const fill = fillIn(entry);
    const id = fill?.id ?? (expectation?.what === 'order' ? expectation.id : '');
    const recorded = this.orders.get(id);
    if (this.leftOut.has(id)) return;
    if (fill && recorded) return this.expectFill(entry, recorded);
    if (expectation?.what !== 'order' || !recorded) return void this.written.push(entry);
    if (isWorking(expectation.status)) {
      const early = this.needsStandIns && recorded.fills.some((each) => isMadeEarly(each, time));
      if (!early) this.written.push(entry);
      return;
    }
    this.written.push(entry);
    // After the close it can trade no more.
    if (time >= BELL.close || !this.trial.isWorking(id)) return;
    const comment = this.context.say({
      en: 'not the client’s: the record has ended the order, so it must not trade later',
      fr: 'ne vient pas du client : le relevé a mis fin à l’ordre, qui ne doit donc plus se négocier',
    });
    this.write({ time, command: { type: 'cancel', symbol: this.symbol, id }, comment });
    this.context.record({ id, time, what: 'left-out' });
  }

  private expectFill(entry: Entry, { order }: Recorded): void {
    const fill = fillIn(entry);
    if (!fill) return;
    const key = fillKey(fill.id, fill.price);
    this.coming.set(key, Math.max(0, (this.coming.get(key) ?? 0) - fill.quantity));
    const elsewhere = fill.venue !== null && this.trial.venues.get(key)?.has(fill.venue) === false;
    if (elsewhere && entry.expectation && order.venue === 'smart' && this.needsStandIns) {
      this.context.assume({
        en: 'the broker’s router is not the simulator’s, so a routed order’s fill may come from another venue than the record’s.',
        fr: 'le routeur du courtier n’est pas celui du simulateur : l’exécution d’un ordre acheminé peut venir d’un autre marché que celui du relevé.',
      });
      this.written.push({ ...entry, expectation: { ...fill, venue: null } });
    } else this.written.push(entry);
    const closing = this.context.importRules.traits(homeOf(order)).closingAuction ?? 0;
    if (entry.time < BELL.close || entry.time >= closing) this.withdraw(entry.time, fill.id);
  }

  private write(entry: Entry): void {
    this.written.push(entry);
    this.trial.run(entry.time, entry.command);
  }
}

/** The simulator trades at once what a broker reported over time, so the states in between are not its own. */
function isMadeEarly({ how, request, time }: Fill, now: Time): boolean {
  return how === 'taken' && request.time <= now && now < time;
}

/** The entries of a symbol that has no quotes, with the least market that its record implies. */
export function withLeastMarket(spec: SymbolSpec, entries: readonly Entry[], context: Context): Entry[] {
  return new LeastMarket(spec, entries, context).written;
}
