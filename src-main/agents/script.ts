import type { Command } from '../../shared/market/commands.ts';
import type { MarketEvent } from '../../shared/market/events.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Market } from '../market/market.ts';
import type { Agent, AgentKind, Send } from './agent.ts';
import { isCrowdId } from './crowd/order-ids.ts';

export interface ScriptLine {
  readonly time: Time;
  /** Made when it is due, so that it can go by the market's prices. A line without one only stops the clock there. */
  readonly command?: (market: Market) => Command | null;
}

interface SavedScript {
  readonly done: number;
  readonly ids: readonly (readonly [string, string])[];
  readonly used: readonly string[];
}

/** Commands at set times, as in a lesson or the demo. */
export class Script implements Agent {
  /** The id that each of its orders got: the one written, unless the user had taken it. */
  readonly ids: Map<string, string>;
  private readonly used: Set<string>;
  private readonly market: Market;
  private readonly lines: readonly ScriptLine[];
  private done: number;

  constructor(market: Market, lines: readonly ScriptLine[], saved?: SavedScript) {
    this.market = market;
    this.lines = lines;
    this.done = saved?.done ?? lines.filter(({ time }) => time < market.time).length;
    this.ids = new Map(saved?.ids);
    this.used = new Set(saved?.used);
  }

  get nextDue(): Time {
    return this.lines[this.done]?.time ?? Infinity;
  }

  act(now: Time, send: Send): void {
    while (this.nextDue <= now) this.sendNext(send);
  }

  sendNext(send: Send): void {
    const command = this.lines[this.done++]?.command?.(this.market);
    if (command) send(this.withFreeId(command));
  }

  hear(events: readonly MarketEvent[]): void {
    const [first] = events;
    if ((first?.type === 'accepted' || first?.type === 'rejected' || first?.type === 'parent') && !isCrowdId(first.id))
      this.used.add(first.id);
  }

  save(): SavedScript {
    return { done: this.done, ids: [...this.ids], used: [...this.used] };
  }

  private withFreeId(command: Command): Command {
    if (!('id' in command)) return command;
    if (command.type === 'order' || command.type === 'cross' || command.type === 'parent') {
      let { id } = command;
      while (this.used.has(id)) id += '+';
      this.ids.set(command.id, id);
    }
    return { ...command, id: this.ids.get(command.id) ?? command.id };
  }
}

/** The lines must be in order of time. */
export function scriptKind(name: string, lines: readonly ScriptLine[]): AgentKind<Script> {
  return {
    name,
    start: (market) => new Script(market, lines),
    restore: (market, saved) => new Script(market, lines, saved as SavedScript),
  };
}
