import type { OrderExpectation } from '../../../shared/language/expectations.ts';
import { MAX_QUANTITY } from '../../../shared/market/lots.ts';
import type { OrderRequest, OrderStatus } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { LAST_INSTANT, SECOND_MS, type Time } from '../../../shared/market/time.ts';
import { BELL, VENUES, type Venue } from '../../../shared/market/venues.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { ruleIn } from '../../fix/codec/refusal.ts';
import { CANCEL_REJECT, RESTATEMENT, STATE } from '../../fix/codec/tags.ts';
import { venuesNamed } from '../../fix/codec/venues.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { EPSILON_MS } from '../entry.ts';
import type { ImportRules } from '../rules.ts';
import type { LoggedRequest } from './chains.ts';
import { isPending, type Report } from './reports.ts';

/** A venue sends in several reports what the simulator does in one instant. Reports this close may be one event. */
const SETTLE_MS = 5 * SECOND_MS;
const WORKING: readonly string[] = [STATE.New, STATE.PartiallyFilled, STATE.Replaced];

export function delayOf({ venue, instructions }: OrderRequest, rules: ImportRules): number {
  return rules.delayOn(venue === 'smart' ? (instructions.post ?? venue) : venue);
}

/** The rule under which the log says that a cancel or a replace was refused, where it says. */
export function refusalRule({ kind, text, reason }: Report): ReturnType<typeof ruleIn> {
  if (kind !== 'refusal') return null;
  return (
    ruleIn(text) ??
    (reason === CANCEL_REJECT.TooLateToCancel || reason === CANCEL_REJECT.UnknownOrder ? 'order.done' : null)
  );
}

/** Writes what one order's reports say, each at a place where the simulator should say the same. */
export class Expectations {
  private readonly order: OrderRequest;
  private readonly requests: readonly LoggedRequest[];
  private readonly answered: ReadonlyMap<Report | null, LoggedRequest>;
  private readonly builder: ScenarioBuilder;
  private status: string | undefined;
  private filled = 0;
  /** Shares that a bust or a correction took out of the log's CumQty. In the simulator they stay traded. */
  private busted = 0;
  private left: number | undefined;
  private limit: Price | null;
  /** How a part of the order ended, while the rest went on. */
  private declined: OrderStatus | null = null;
  private ended: OrderExpectation | null = null;
  /** How many requests the simulator has had by now, and how many of those the log has yet to answer. */
  private sent = 0;
  private readonly unanswered = new Set<LoggedRequest>();
  private readonly settled = new Set<LoggedRequest>();

  constructor(order: OrderRequest, requests: readonly LoggedRequest[], builder: ScenarioBuilder) {
    this.order = order;
    this.requests = requests;
    this.answered = new Map(requests.map((logged) => [logged.answer, logged]));
    this.builder = builder;
    this.limit = order.price;
  }

  write(reports: readonly Report[]): void {
    const informative = reports.filter((report) => report.kind !== 'pending');
    for (const report of reports) {
      if (report.kind === 'pending')
        this.builder.comment(report.time, {
          en: `the log has a request for ${this.order.id} pending`,
          fr: `le journal indique une demande en attente pour ${this.order.id}`,
        });
    }
    for (const [index, report] of informative.entries()) {
      const time = Math.min(report.time + delayOf(this.order, this.builder.rules), LAST_INSTANT + 1 - EPSILON_MS);
      const logged = this.answered.get(report);
      this.follow(report, logged, time);
      if (report.kind === 'correction') {
        this.builder.comment(time, {
          en: `the log cancels or corrects a trade of ${this.order.id}, which is not simulated: it stands as first reported`,
          fr: `le journal annule ou corrige une transaction de ${this.order.id}, ce qui n’est pas simulé : elle reste telle que déclarée`,
        });
        continue;
      }
      const state = this.stateAfter(report, logged);
      if (state && state.status !== 'open' && state.status !== 'held') this.ended = state;
      if (state && (this.ended || this.isAtRest(report, informative[index + 1])))
        this.builder.expect(time, state, excerpt(report.kind === 'fill' ? '' : (report.text ?? ''), 200));
    }
  }

  private follow(report: Report, logged: LoggedRequest | undefined, time: Time): void {
    if (logged) this.settled.add(logged);
    for (let next = this.requests[this.sent]; next && next.time <= time; next = this.requests[++this.sent])
      if (!this.settled.has(next)) this.unanswered.add(next);
    if (logged) this.unanswered.delete(logged);
    if (report.kind === 'fill') this.expectFill(report, time);
    if (report.filled === undefined) this.filled += report.kind === 'fill' ? (report.lastShares ?? 0) : 0;
    else if (report.kind === 'correction') this.busted = this.filled - report.filled;
    else this.filled = report.filled + this.busted;
    // A damaged log can add up to what the language cannot say.
    this.filled = Math.min(MAX_QUANTITY, Math.max(0, this.filled));
    // A refusal's OrdStatus is often a placeholder, such as Rejected for an order that the venue has forgotten.
    if (report.kind === 'refusal' || (logged && logged.type !== 'order' && report.execType === STATE.Rejected)) return;
    this.left = report.left;
    const stated = [report.status, report.execType].find(
      (state) => state !== undefined && !isPending(state) && state !== STATE.Restated,
    );
    this.status =
      stated === STATE.Trade ? (report.left === 0 ? STATE.Filled : STATE.PartiallyFilled) : (stated ?? this.status);
    if (logged?.command?.type === 'amend') this.limit = logged.command.price ?? this.limit;
    if (logged?.command?.type === 'amend' && logged.command.ifFilled) this.declined = 'cancelled';
    if (report.reason === RESTATEMENT.Repricing) this.limit = report.price ?? null;
    if (report.reason === RESTATEMENT.PartialDecline)
      this.declined = ruleIn(report.text) === 'session.expiry' ? 'expired' : 'cancelled';
  }

  /** Whether nothing was under way, in the log, that the simulator would already have done. */
  private isAtRest(report: Report, next: Report | undefined): boolean {
    const { kind, instructions } = this.order;
    const immediate = kind === 'sdl' || instructions.duration === 'fak' || instructions.duration === 'fok';
    if (this.unanswered.size > 0 || (immediate && instructions.stop === undefined)) return false;
    return !next || next.time - report.time >= SETTLE_MS || this.answered.has(next);
  }

  private expectFill(report: Report, time: Time): void {
    const { id } = this.order;
    const quantity = report.lastShares ?? (report.filled ?? 0) + this.busted - this.filled;
    const price = report.lastPrice ?? (this.filled === 0 ? report.average : undefined);
    if (price !== undefined && quantity > 0 && quantity <= MAX_QUANTITY)
      return this.builder.expect(time, { what: 'fill', id, quantity, price, venue: this.venueOf(report) });
    this.builder.comment(time, {
      en: `a fill of ${id} has no readable LastShares (32) and LastPx (31), so only the order’s total is checked`,
      fr: `une exécution de ${id} n’a pas de LastShares (32) et LastPx (31) lisibles : seul le total de l’ordre est vérifié`,
    });
  }

  /** Null where any venue will do. */
  private venueOf({ lastMarket, text }: Report): Venue | null {
    if (lastMarket === undefined) return null;
    const { venue, account } = this.order;
    const named = venuesNamed(lastMarket);
    if (named.length === 0) {
      const name = excerpt(lastMarket);
      this.builder.assume({
        en: `LastMkt "${name}" is not simulated, so its fills may come from any venue.`,
        fr: `LastMkt « ${name} » n’est pas simulé : ses exécutions peuvent venir de tout marché.`,
      });
    }
    const [usual = null] = named;
    if (named.length < 2) return usual;
    const spelled = VENUES.find((each) => text?.endsWith(` on ${each}`) && named.includes(each));
    // The router tries IntraSpread, which has Alpha's MIC, only for a retail order.
    return (
      spelled ?? named.find((each) => each === venue) ?? (venue === 'smart' && account === 'retail' ? null : usual)
    );
  }

  private stateAfter(report: Report, logged: LoggedRequest | undefined): OrderExpectation | null {
    if (this.ended && report.kind !== 'fill') return report.kind === 'status' ? this.ended : null;
    const status = this.statusAfter(report, logged);
    if (!status) return null;
    const known = { what: 'order', id: this.order.id, status, filled: this.filled } as const;
    if (status !== 'open' && status !== 'held') {
      const rule = report.kind === 'change' ? ruleIn(report.text) : null;
      return { ...known, ...(rule && { rule }) };
    }
    const aboutPrice = report.reason === RESTATEMENT.Repricing || (logged?.type === 'amend' && this.restsAtItsLimit());
    return {
      ...known,
      ...(this.left !== undefined && { left: this.left }),
      ...(aboutPrice && this.limit && { price: this.limit }),
    };
  }

  private restsAtItsLimit(): boolean {
    const { order } = this;
    const { opr, postOnly, stop } = order.instructions;
    return (
      order.type === 'order' &&
      order.kind === 'regular' &&
      order.side !== 'short' &&
      delayOf(order, this.builder.rules) === 0 &&
      !opr &&
      !postOnly &&
      !stop
    );
  }

  private statusAfter(report: Report, logged: LoggedRequest | undefined): OrderStatus | null {
    const { kind, instructions, id } = this.order;
    const { status } = this;
    if (status === STATE.Filled) return this.declined ?? 'filled';
    if (status === STATE.Rejected) return 'rejected';
    if (status === STATE.Canceled || status === STATE.Expired || status === STATE.DoneForDay)
      return this.endingOf(report, logged);
    if (!WORKING.includes(status ?? '')) {
      const state = excerpt(status ?? '');
      if (report.kind !== 'refusal')
        this.builder.comment(report.time, {
          en: `the log gives ${id} the OrdStatus "${state}", which is not simulated`,
          fr: `le journal donne à ${id} l’OrdStatus « ${state} », qui n’est pas simulé`,
        });
      return null;
    }
    if (kind === 'x-moc' || ((kind === 'olbo' || kind === 'x-cop') && report.time < BELL.open)) return 'held';
    if (instructions.stop === undefined || this.filled > 0) return 'open';
    // No report tells of a stop's trigger, so only its first state is known.
    return logged?.type === 'order' ? 'held' : null;
  }

  /** Venues differ on whether an order that runs out is cancelled or expired; the simulator has one word for each case. */
  private endingOf(report: Report, logged: LoggedRequest | undefined): OrderStatus | null {
    const { kind, instructions, id } = this.order;
    const rule = ruleIn(report.text);
    if (rule) return rule === 'session.expiry' ? 'expired' : 'cancelled';
    // A log's order that is good till cancelled is only done for the day.
    if (instructions.duration === 'gtc' && this.status !== STATE.Canceled) return null;
    if (logged?.type === 'cancel' || instructions.duration !== undefined || instructions.bypass || kind === 'sdl')
      return 'cancelled';
    if (report.time >= (instructions.until ?? BELL.close) || this.status === STATE.Expired) return 'expired';
    if (this.status === STATE.Canceled) {
      this.builder.comment(report.time, {
        en: `the log has ${id} cancelled with no request. If that was by telephone or on a disconnection, add "cancel ${id}" here`,
        fr: `le journal annule ${id} sans demande. Si c’était par téléphone ou sur une déconnexion, ajoutez ici « cancel ${id} »`,
      });
      return 'cancelled';
    }
    this.builder.comment(report.time, {
      en: `the log has ${id} done for the day before the close, which is not simulated`,
      fr: `le journal met fin à la journée de ${id} avant la clôture, ce qui n’est pas simulé`,
    });
    return null;
  }
}
