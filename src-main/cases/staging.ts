import type { Amend } from '../../shared/market/commands.ts';
import { boardLotFor } from '../../shared/market/lots.ts';
import { bookSideOf, type BookSide, type NewCross } from '../../shared/market/orders.ts';
import type { Price } from '../../shared/market/price.ts';
import type { MarketSetup } from '../../shared/market/setup.ts';
import type { PartStanding } from '../../shared/market/standing.ts';
import type { Time } from '../../shared/market/time.ts';
import { BELL, longestDelay, traitsOf, VENUE_INFO, type Venue } from '../../shared/market/venues.ts';
import type { Subject } from '../explain/subject.ts';
import { BOTH_SIDES, restingPrice } from '../market/sides.ts';
import { holdingCues } from './delay.ts';
import type { Life, Sent } from './moments.ts';
import type { Extra, Scene } from './scenes.ts';
import { inOrder, type Cue } from './script.ts';
import { splitDisplay, standInsFor, type StandIn } from './stand-ins.ts';

/** One way to stage the other orders. None suits every case, so several are tried and checked. */
export interface Staging {
  /** `late`: just before they are needed. `true`: when they really joined their queues. */
  readonly timing: 'late' | 'true';
  /** Whether an order needed at several moments stays in the book between them. */
  readonly stay: boolean;
  readonly splitDisplays: boolean;
  readonly wholeBooks: boolean;
}

interface Role {
  readonly id: string;
  exit: Cue;
}

/** When stand-ins are sent, and their rank within that millisecond. */
interface Call {
  readonly time: Time;
  readonly slot: number;
}

const MOST_AMENDMENTS = 30;

/** Turns scenes into the cues of a case. Stand-ins are on stage only while the real orders were, so they cross nothing new. */
export class Stage {
  private readonly subject: Subject;
  private readonly setup: MarketSetup;
  private readonly staging: Staging;
  private readonly cues: Cue[] = [];
  private readonly roles = new Map<string, Role>();
  private readonly ids = new Set<string>();
  private readonly forced: Record<BookSide, boolean | null> = { bid: null, ask: null };
  private curtain: Time = 0;

  constructor(subject: Subject, setup: MarketSetup, staging: Staging) {
    this.subject = subject;
    this.setup = setup;
    this.staging = staging;
    this.ids.add(subject.request.id);
  }

  cuesFor(scenes: readonly Scene[], { commands, delay }: Life): Cue[] {
    const [first, last, spec] = [scenes[0], scenes.at(-1), this.setup.symbols[0]];
    if (!first || !last || !spec) return [];
    this.curtain = this.readyBy(
      first,
      this.castOf(first).map(({ standIn }) => standIn.part),
    );
    for (const scene of scenes) this.stageScene(scene, scene === first);
    const { step } = last.moment;
    for (const venue of first.halted)
      this.send(first.moment.step.time, [first.moment.step.index - 0.2], { type: 'halt', symbol: this.symbol, venue });
    for (const sent of this.ownCommands(commands, scenes)) {
      if (sent.step.index >= first.moment.step.index && sent.step.index <= step.index)
        this.send(sent.step.time, [sent.step.index], sent.command);
    }
    const exits = [...this.roles.values()].map((role) => role.exit).filter((cue) => (cue.rank[0] ?? 0) < step.index);
    const holding = delay ? holdingCues(delay, spec, (name) => this.unusedId(name)) : [];
    const cues = inOrder([...this.cues, ...exits, ...holding.filter(({ time }) => time <= step.time)]);
    return inOrder([...cues, ...this.priceCrosses(scenes, cues[0]?.time ?? this.curtain)]);
  }

  private get symbol(): string {
    return this.subject.request.symbol;
  }

  private send(time: Time, rank: readonly number[], command: Sent['command'], group?: string): void {
    this.cues.push({ do: 'send', time, rank, command, group });
  }

  private unusedId(wanted: string): string {
    let id = wanted;
    for (let count = 2; this.ids.has(id); count++) id = `${wanted.slice(0, 56)}-${count}`;
    this.ids.add(id);
    return id;
  }

  private delayOf(venue: Venue): number {
    return longestDelay(venue, this.setup);
  }

  private hasRandomDelay(venue: Venue): boolean {
    return traitsOf(venue, this.setup.rules.switches).delay?.rule === 'delay.random';
  }

  /** When the stand-ins must be sent, to be in their books before the moment. A venue may stop taking orders before its closing auction. */
  private readyBy({ moment }: Scene, parts: readonly PartStanding[]): Time {
    const { time, input } = moment.step;
    const lead = Math.max(input || moment.role === 'end' ? 0 : 1, ...parts.map((part) => this.delayOf(part.venue)));
    const lastEntries = parts
      .map(({ venue }) => VENUE_INFO[venue])
      .flatMap(({ hours, closingAuction }) => ((closingAuction ?? 0) > hours.to ? hours.to - 1 : []));
    return Math.min(time - lead, ...lastEntries);
  }

  private castOf(scene: Scene): { extra: Extra; standIn: StandIn }[] {
    const { timing, splitDisplays, wholeBooks } = this.staging;
    return scene.others
      .filter((extra) => extra.essential || wholeBooks)
      .flatMap((extra) =>
        standInsFor(extra.standing, timing === 'true')
          .flatMap((standIn) => (splitDisplays ? splitDisplay(extra.standing, standIn) : standIn))
          .map((standIn) => ({ extra, standIn })),
      )
      .sort((a, b) => a.standIn.part.stamp - b.standIn.part.stamp);
  }

  private stageScene(scene: Scene, first: boolean): void {
    const { time, index } = scene.moment.step;
    const cast = this.castOf(scene);
    const ready = this.readyBy(
      scene,
      cast.map(({ standIn }) => standIn.part),
    );
    const call: Call = { time: ready, slot: ready === time ? index - 0.5 : -1 };
    const playing = new Map<string, string>();
    for (const [place, { extra, standIn }] of cast.entries()) {
      const { part, request } = standIn;
      const side = request.type === 'order' ? bookSideOf(request.side) : 'bid';
      const ahead = isAhead(scene, side, part);
      const key = `${request.id} ${part.stamp} ${this.staging.stay || ahead ? '' : index}`;
      const known = this.roles.get(key);
      const id = known?.id ?? this.unusedId(request.id);
      // Quotes go in best first and come out best last, so that the NBBO passes through no false prices.
      const depth =
        part.shown > 0 && part.price !== null ? part.price * (side === 'bid' ? -1 : 1) : Number.MAX_SAFE_INTEGER;
      if (known)
        this.cues.push({ do: 'resize', id, left: request.quantity, time: ready, rank: [call.slot], group: id });
      else {
        const own = !first && (ahead || this.staging.timing === 'true') ? { time: this.curtain, slot: -1 } : call;
        // Random delays could swap two orders of one queue, so each is given its own turn.
        const turns = this.hasRandomDelay(part.venue)
          ? cast.slice(place + 1).filter((other) => sameQueue(other.standIn.part, part)).length
          : 0;
        const shut = part.venue === scene.delayed && !this.setup.rules.switches['live-opening'];
        const called = (shut ? Math.min(own.time, BELL.open - 1) : own.time) - turns * this.delayOf(part.venue);
        // Never before the real order joined its queue.
        const joined = Math.min((extra.since?.time ?? 0) - this.delayOf(part.venue), ready);
        const slot = Math.min(extra.since?.index ?? 0, index - 0.5) - 0.1;
        if (joined > called || (joined === called && own.slot < 0))
          this.send(joined, [slot, 0, part.stamp], { ...request, id }, id);
        else
          this.send(called, [own.slot, this.staging.timing === 'true' ? 0 : depth, part.stamp], { ...request, id }, id);
      }
      // A cancel for a book with a fixed delay is sent early, to arrive just after the moment.
      const leaves = this.hasRandomDelay(part.venue) ? time : time - Math.max(0, this.delayOf(part.venue) - 1);
      this.roles.set(key, { id, exit: { do: 'retire', id, time: leaves, rank: [index + 0.5, -depth], group: id } });
      if (!playing.has(request.id)) playing.set(request.id, id);
    }
    this.forceSignals(scene, call);
    for (const cause of scene.moment.causes) this.stageCause(scene, cause, playing);
    this.cues.push({ do: 'wait', time, rank: [index] });
  }

  private stageCause(
    { moment, others }: Scene,
    { step, command, note }: Sent,
    playing: ReadonlyMap<string, string>,
  ): void {
    if (!('id' in command)) return;
    const at = { time: step.time, rank: [step.index] };
    const standing = others.find((extra) => extra.standing.request.id === command.id)?.standing;
    if (command.type === 'order' || command.type === 'cross') {
      const id = this.unusedId(command.id);
      // Of a routed order, only the part that was still on its way belongs to this moment.
      const part = command.venue === 'smart' ? standing?.parts.find((each) => each.place === 'transit') : undefined;
      const sent = part
        ? {
            ...command,
            venue: part.venue,
            quantity: part.quantity,
            instructions: { ...command.instructions, post: undefined },
          }
        : command;
      this.cues.push({ do: 'send', command: { ...sent, id }, note, ...at, group: id });
      this.roles.set(id, {
        id,
        exit: { do: 'retire', id, time: moment.step.time, rank: [moment.step.index + 0.4], group: id },
      });
      return;
    }
    const id = playing.get(command.id);
    if (id === undefined || !standing) return;
    if (command.type === 'cancel') this.cues.push({ do: 'retire', id, ...at, group: id });
    else
      this.cues.push({
        do: 'resize',
        id,
        left: command.quantity === undefined ? standing.left : Math.max(1, command.quantity - standing.filled),
        amend: command,
        ...at,
        group: id,
      });
  }

  /** The signal depends on books that the case leaves out, so it is set by hand where it can matter. */
  private forceSignals({ moment, signals, others }: Scene, { time: ready, slot }: Call): void {
    const { request } = this.subject;
    const pegs = others.some(({ standing, essential }) => essential && standing.request.kind === 'smart-peg');
    if (request.kind !== 'smart-limit' && request.kind !== 'smart-peg' && !pegs && this.forced.bid === null) return;
    const { time, index, input } = moment.step;
    const force = (side: BookSide, on: boolean, at: Time, rank: number): void => {
      if (this.forced[side] !== on)
        this.send(at, [rank], { type: 'signal', symbol: this.symbol, side, mode: on ? 'on' : 'off' });
      this.forced[side] = on;
    };
    for (const side of BOTH_SIDES) {
      if (this.forced[side] === null) force(side, false, Math.min(ready, time - 1), -2);
      force(
        side,
        signals[side],
        input ? time : Math.max(ready, time - 1),
        input ? index - 0.3 : Math.max(slot, index - 0.3),
      );
      force(side, moment.signalsAfter[side], time, index + 0.2);
    }
  }

  /** Of a long run of amendments, only those just before a moment shape it. */
  private ownCommands(commands: readonly Sent[], scenes: readonly Scene[]): readonly Sent[] {
    const amendments = commands.filter(({ command }) => command.type === 'amend');
    if (amendments.length <= MOST_AMENDMENTS) return commands;
    const kept = new Set(
      scenes.flatMap(({ moment }) => amendments.filter(({ step }) => step.index <= moment.step.index).slice(-2)),
    );
    let soFar: Partial<Amend> = {};
    return commands.flatMap((sent) => {
      if (sent.command.type !== 'amend') return [sent];
      const command = { ...soFar, ...sent.command };
      soFar = command;
      return kept.has(sent) ? [{ ...sent, command }] : [];
    });
  }

  /** A cross on an empty book is the language's way to give a venue its last sale. */
  private priceCrosses(scenes: readonly Scene[], start: Time): Cue[] {
    const { request } = this.subject;
    const [spec] = this.setup.symbols;
    const [first] = scenes;
    if (!spec || !first) return [];
    const cross = (name: string, venue: Venue, price: Price, time: Time, note: string): Cue => {
      const id = this.unusedId(name);
      const command: NewCross = {
        type: 'cross',
        id,
        kind: 'regular',
        symbol: spec.name,
        quantity: boardLotFor(spec.close),
        price,
        venue,
        broker: 999,
        account: 'client',
        client: null,
        instructions: {},
      };
      return { do: 'send', command, note, time, rank: [-3], group: id };
    };
    const cues: Cue[] = [];
    const closing = scenes
      .flatMap(({ moment }) => moment.auctions)
      .find((auction) => auction.closeReference !== null)?.closeReference;
    const reference =
      closing ?? (request.venue === 'smart' || VENUE_INFO[request.venue].extendedHours ? first.closingPrice : null);
    if (reference !== null && reference !== spec.close) {
      const latest = BELL.close - 2 - this.delayOf(spec.listing) * 50;
      const time =
        this.staging.timing === 'true'
          ? Math.min(latest, Math.max(BELL.open, start - 1 - this.delayOf(spec.listing)))
          : latest;
      cues.push(cross('close', spec.listing, reference, time, 'sets the price that the close starts from'));
    }
    const last = restingPrice(request.type === 'order' ? bookSideOf(request.side) : 'bid', first.last);
    if (first.last !== spec.close && start >= BELL.earlyOpen)
      cues.push(cross('last', 'omega', last, start, 'sets the last sale'));
    return cues;
  }
}

function sameQueue(a: PartStanding, b: PartStanding): boolean {
  return a.venue === b.venue && a.place === b.place && a.price === b.price;
}

/** An order that the subject queues behind must be in the book first. */
function isAhead({ own }: Scene, side: BookSide, part: PartStanding): boolean {
  if (own?.request.type !== 'order' || bookSideOf(own.request.side) !== side) return false;
  return own.parts.some((each) => each.venue === part.venue && each.price === part.price && each.stamp > part.stamp);
}
