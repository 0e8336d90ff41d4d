import { MAX_NAME_LENGTH } from '../../../shared/language/values.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { MarketEvent } from '../../../shared/market/events.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL } from '../../../shared/market/venues.ts';
import { ParentBook } from '../../../shared/parents/book.ts';
import { endOf, MOST_REJECTIONS, type Parent } from '../../../shared/parents/parent.ts';
import type { Market } from '../../market/market.ts';
import { reaches } from '../../market/sides.ts';
import type { Agent, AgentKind, Send } from '../agent.ts';
import { isCrowdId } from '../crowd/order-ids.ts';
import { Random, streamOf } from '../crowd/random.ts';
import { workBracket } from './bracket.ts';
import { leaveHaltedVenues } from './placing.ts';
import { finishOf, hoursOf } from './schedule.ts';
import { workSchedule } from './scheduled.ts';
import { workSeek } from './seek.ts';
import { Turn } from './turn.ts';
import { Vetting } from './vetting.ts';

export const ALGORITHMS_AGENT = 'algorithms';

const LOOK_MS = 2 * SECOND_MS;
const SEEK_LOOK_MS = 5 * SECOND_MS;
const FINISH_LOOK_MS = SECOND_MS / 2;

/**
 * Works every parent order. All that it remembers is in the book, which a replay of the stored inputs rebuilds, so it
 * goes on after a restart or in a branch without being run again.
 */
export class Algorithms implements Agent {
  readonly book: ParentBook;
  nextDue: Time = Infinity;
  private readonly market: Market;
  private readonly isTaken: (id: string) => boolean;
  private readonly vetting: Vetting;
  private readonly looks = new Map<Parent, Time>();

  /** `isTaken` says whether someone else has an id that a child would get. */
  constructor(market: Market, book = new ParentBook(), isTaken: (id: string) => boolean = () => false) {
    this.market = market;
    this.book = book;
    this.isTaken = isTaken;
    this.vetting = new Vetting(book, this.freeId);
    for (const parent of book.all()) this.plan(parent, market.time);
    this.findDue();
    book.onUrgent = (parent) => {
      this.looks.set(parent, market.time);
      this.nextDue = market.time;
    };
  }

  vet(command: Command): readonly Command[] | null {
    return this.vetting.vet(command, this.market.time);
  }

  act(now: Time, send: Send): void {
    const { market, freeId } = this;
    // In order of entry, whatever order they were stirred in.
    const due = [...this.looks].flatMap(([parent, time]) => (time <= now ? [parent] : []));
    for (const parent of due.length > 1 ? this.book.all().filter((each) => due.includes(each)) : due) {
      const view = market.view(parent.request.symbol);
      if (isWorking(parent.status)) work(new Turn(parent, now, { setup: market.setup, view, send, freeId }));
      this.plan(parent, now);
    }
    this.findDue();
  }

  hear(events: readonly MarketEvent[]): void {
    for (const event of events) this.book.hear(event);
  }

  save(): Parent[] {
    return this.book.save();
  }

  private readonly freeId = (stem: string, suffix: string): string => {
    let id = `${stem.slice(0, MAX_NAME_LENGTH - 12)}.${suffix}`;
    while (isCrowdId(id) || this.book.get(id) || this.book.parentOf(id) || this.isTaken(id)) id += '+';
    return id;
  };

  private plan(parent: Parent, now: Time): void {
    const times = [endOf(parent), ...parent.children.map(({ busyUntil }) => busyUntil), this.nextLook(parent, now)];
    if (isWorking(parent.status)) this.looks.set(parent, Math.min(...times.filter((time) => time > now)));
    else this.looks.delete(parent);
  }

  /** One look in each period, at an instant that nobody could set a watch by. */
  private nextLook(parent: Parent, now: Time): Time {
    const { strategy, id } = parent.request;
    if (strategy === 'by-hand' || parent.status !== 'open' || parent.ending || now >= BELL.close) return Infinity;
    if (now < BELL.open) return BELL.open;
    const timed = strategy === 'twap' || strategy === 'vwap';
    const finish = timed ? finishOf(parent) : Infinity;
    if (now >= finish) return now + FINISH_LOOK_MS - ((now - finish) % FINISH_LOOK_MS);
    const { from, to } = hoursOf(parent);
    const period = strategy === 'seek' ? SEEK_LOOK_MS : Math.max(50, Math.min(LOOK_MS, Math.floor((to - from) / 30)));
    const stream = streamOf(this.market.setup.seed, `looks of ${id}`);
    const lookIn = (start: Time): Time => start + new Random(stream, start).integer(Math.floor(period / 4), period - 1);
    const start = now - ((now - from) % period);
    return Math.min(finish, lookIn(start) > now ? lookIn(start) : lookIn(start + period));
  }

  private findDue(): void {
    this.nextDue = Infinity;
    for (const time of this.looks.values()) this.nextDue = Math.min(this.nextDue, time);
  }
}

function work(turn: Turn): void {
  const { parent, now, view } = turn;
  const { strategy } = parent.request;
  // The closing auction can be extended.
  const awaitsClose = now >= parent.closingAuction && turn.children('close').length > 0;
  if (!parent.ending && now >= endOf(parent) && !awaitsClose) turn.note({ what: 'expire' });
  else if (parent.rejections >= MOST_REJECTIONS && parent.rejectedFor && !parent.paused)
    turn.note({ what: 'give-up', reason: parent.rejectedFor });
  withdrawUnwanted(turn);
  if (parent.ending || parent.status !== 'open' || strategy === 'by-hand' || now >= BELL.close) return;
  const listing = view.phase(view.spec.listing);
  if (strategy === 'bracket') workBracket(turn);
  else if (now < BELL.open || listing === 'preopen' || listing === 'delayed') turn.wait('open');
  else if (turn.litVenues().length === 0) turn.wait('halt');
  else if (!turn.busy) {
    // Catching up at once on the time that nobody could trade would move the price.
    if (parent.waiting === 'open' || parent.waiting === 'halt') turn.note({ what: 'replan' });
    leaveHaltedVenues(turn);
    if (strategy === 'seek') workSeek(turn);
    else workSchedule(turn);
  }
}

/** Children that the parent's state or terms no longer allow, the latest first. */
function withdrawUnwanted(turn: Turn): void {
  const { parent, side } = turn;
  const byHand = parent.request.strategy === 'by-hand';
  for (const child of parent.children.toReversed()) {
    const leaving = parent.children.reduce((sum, { cancelling, left }) => sum + (cancelling ? left : 0), 0);
    const outsideLimit = parent.price !== null && (child.price === null || !reaches(side, parent.price, child.price));
    // These carry the limit itself, so they are sent again when it is loosened too.
    const oldLimit = (child.role === 'dark' || child.role === 'close') && child.price !== parent.price;
    if (parent.ending) turn.withdraw(child, 'ended');
    // A trader may pause an algorithm to take over by hand.
    else if (parent.paused && (byHand || child.role !== 'hand')) turn.withdraw(child, 'paused');
    else if (outsideLimit || oldLimit || turn.unsent + leaving < 0) turn.withdraw(child, 'amended');
  }
}

/** For a `Sequencer` outside a `LiveDay`, which always has the agent. List it after the others. */
export const algorithmsKind: AgentKind<Algorithms> = {
  name: ALGORITHMS_AGENT,
  start: (market) => new Algorithms(market),
  restore: (market, saved) => new Algorithms(market, new ParentBook(saved as Parent[] | undefined)),
};
