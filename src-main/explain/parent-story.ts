import type { Instant } from '../../shared/market/day.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import { isWorking } from '../../shared/market/orders.ts';
import { ruleOfParent } from '../../shared/market/parents.ts';
import type { DayRecord } from '../../shared/market/record.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Cost, ParentFigures } from '../../shared/parents/benchmarks.ts';
import { ParentBook } from '../../shared/parents/book.ts';
import type { Explanation, Statement, TimelineEntry } from '../../shared/protocol/explanation.ts';
import { STATUS_LABELS } from '../../shared/reports/labels.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { describeParent } from '../../shared/wording/parent.ts';
import { sentenceFor } from '../../shared/wording/sentence.ts';
import { capitalised, sentences, Voice } from '../../shared/wording/voice.ts';
import { figuresIn } from '../agents/algorithms/figures.ts';
import { Replay } from '../market/replay.ts';
import { leftSentence, tradedSentence } from './summary.ts';

interface Entry {
  readonly event: MarketEvent;
  /** Null for the parent's own events. */
  readonly child: string | null;
}

/** A parent's life: its commands, its algorithm's decisions as they were stored, and what its children did. */
export class ParentStory {
  private readonly id: string;
  private readonly children = new Set<string>();
  private readonly entries: Entry[] = [];
  /** The child that the latest decision was about, which needs no second telling. */
  private announced: string | null = null;

  constructor(id: string) {
    this.id = id;
  }

  get length(): number {
    return this.entries.length;
  }

  /** `of` names the one order that a stored row is about: a trade between two of the member's has a row for each. */
  hear(event: MarketEvent, of?: string | null): void {
    const { children, entries } = this;
    if (event.type === 'trade') {
      for (const { id } of [event.buyer, event.seller])
        if (id !== null && children.has(id) && id === (of ?? id)) entries.push({ event, child: id });
      return;
    }
    if (!('id' in event) || event.id === null) return;
    if (event.id === this.id) {
      entries.push({ event, child: null });
      const decision = event.type === 'parent' && event.command.type === 'parent-note' ? event.command.decision : null;
      this.announced = decision && 'child' in decision ? decision.child : null;
      return;
    }
    if ((event.type === 'accepted' || event.type === 'rejected') && event.request.parent === this.id)
      children.add(event.id);
    const told =
      event.type === 'rejected' ||
      event.type === 'expired' ||
      (event.type === 'accepted' && event.id !== this.announced) ||
      (event.type === 'cancelled' && event.rule !== 'order.cancel');
    if (told && children.has(event.id)) entries.push({ event, child: event.id });
  }

  /** Of a life longer than `most`, it tells the start and the end. */
  tell(figures: ParentFigures, now: Time, language: Language, most = Infinity): Explanation {
    const v = new Voice(language);
    const { request, status, updated } = figures;
    const { entries } = this;
    const kept = entries.length > most ? [...entries.slice(0, most / 2), ...entries.slice(-most / 2)] : entries;
    const timeline = kept.map(({ event, child }): TimelineEntry => {
      const text = sentenceFor(event, child, language);
      return {
        time: event.time,
        rule: event.rule,
        text: child === null ? text : v.say(`${child}: ${text}`, `${child} : ${text}`),
        about: event.type === 'trade' ? 'fill' : 'order',
      };
    });
    return {
      id: request.id,
      symbol: request.symbol,
      status,
      heading: capitalised(describeParent(request, v)),
      summary: summaryOf(figures, v),
      asOf: isWorking(status) ? now : updated,
      timeline,
      waiting: isWorking(status) ? [standingOf(figures, v)] : [],
    };
  }
}

function costClause(cost: Cost | null, name: string, v: Voice): string[] {
  if (!cost || cost.bps === null) return [];
  const [bps, price] = [v.decimal(String(Math.abs(cost.bps))), v.decimal(cost.price)];
  if (cost.bps === 0) return [v.say(`level with ${name} (${price})`, `autant que ${name} (${price})`)];
  const how = cost.bps > 0 ? v.say('worse', 'de moins bien') : v.say('better', 'de mieux');
  return [
    v.say(`${bps} basis points ${how} than ${name} (${price})`, `${bps} points de base ${how} que ${name} (${price})`),
  ];
}

function summaryOf(figures: ParentFigures, v: Voice): string {
  const { request, status, paused, filled, quantity, average, left, arrival, vwap, close } = figures;
  const costs = [
    ...costClause(arrival, v.say('the arrival price', 'le cours d’arrivée'), v),
    ...costClause(vwap, v.say('the interval’s VWAP', 'le VWAP de l’intervalle'), v),
    ...costClause(close, v.say('the close', 'la clôture'), v),
  ];
  return sentences(
    `${paused ? v.say('Paused', 'En pause') : STATUS_LABELS[status][v.language]}.`,
    tradedSentence(filled, quantity, average, v),
    costs.length > 0 &&
      !request.exit &&
      v.say(`Before fees, that is ${v.list(costs)}.`, `Avant les frais, c’est ${v.list(costs)}.`),
    leftSentence(left, v),
  );
}

function standingOf({ request, paused, quantity, working, left, due }: ParentFigures, v: Voice): Statement {
  const { id, exit } = request;
  if (paused) {
    const text = v.say(`It sends nothing until "resume ${id}".`, `Il n’envoie rien avant « resume ${id} ».`);
    return { rule: 'parent.control', text };
  }
  const text =
    exit && quantity === 0
      ? v.say(`It waits for ${exit.of} to fill.`, `Il attend une exécution de ${exit.of}.`)
      : sentences(
          v.say(
            `Its children are working ${v.shares(working)}, and ${v.count(left - working)} more are at the desk.`,
            `Ses enfants travaillent ${v.shares(working)}; il en reste ${v.count(left - working)} au pupitre.`,
          ),
          due !== null &&
            v.say(
              `Its schedule calls for ${v.count(due)} by now.`,
              `Son calendrier en prévoit ${v.count(due)} à cette heure.`,
            ),
        );
  return { rule: ruleOfParent(request), text };
}

export interface ParentEntry {
  readonly id: string;
  readonly symbol: string;
  readonly entered: Time;
}

/** Null if the id is not that of a parent order by then. */
export function findParent(record: DayRecord, id: string, until: Instant): ParentEntry | null {
  for (const { time, command } of record.inputs(0)) {
    if (time > until.time) break;
    if ('instructions' in command && command.id === id)
      return command.type === 'parent' ? { id, symbol: command.symbol, entered: time } : null;
  }
  return null;
}

/** Anyone's parent, by a replay of its symbol. */
export function replayParent(
  record: DayRecord,
  { id, symbol, entered }: ParentEntry,
  until: Instant,
): { story: ParentStory; figures: ParentFigures } {
  const [story, book] = [new ParentStory(id), new ParentBook()];
  const { market } = new Replay(record, { before: entered, symbol }).runTo(until, (event) => {
    book.hear(event);
    story.hear(event);
  });
  const parent = book.get(id);
  if (!parent) throw new Error(`the parent order ${id} had no event`);
  return { story, figures: figuresIn(market, parent) };
}
