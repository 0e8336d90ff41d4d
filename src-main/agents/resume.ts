import { breachIn, type Command, type Input } from '../../shared/market/commands.ts';
import type { Checkpoint } from '../../shared/market/record.ts';
import { Market } from '../market/market.ts';
import type { Agent, AgentKind } from './agent.ts';
import { Sequencer } from './sequencer.ts';

/** The last checkpoint of a day, and what came after it. */
export interface Past {
  /** Null for midnight. */
  readonly checkpoint: Checkpoint | null;
  /** What each agent saved with the checkpoint, by its name. */
  readonly saved: Readonly<Record<string, unknown>>;
  /** Everyone's inputs from the checkpoint up to where the market stands now. */
  readonly inputs: readonly Input[];
}

/**
 * The agents of a market that was rebuilt from stored inputs, after a restart or for a branch. Each is the very agent
 * that sent its inputs if it can be found again. If not, as in a day from another version, a new one takes over.
 */
export function resumeAgents(market: Market, kinds: readonly AgentKind[], past: Past): [string, Agent][] {
  const position = (past.checkpoint?.position ?? 0) + past.inputs.length;
  // Format 1 did not record who sent an input.
  let found = past.inputs.every(({ sender }) => sender !== undefined) ? kinds : [];
  for (;;) {
    const { saved, lost } = found.length > 0 ? catchUp(market, found, past) : { saved: {}, lost: null };
    if (lost === null)
      return kinds.map((kind) => [
        kind.name,
        found.includes(kind) ? kind.restore(market, saved[kind.name]) : kind.start(market, position),
      ]);
    found = found.filter(({ name }) => name !== lost);
  }
}

interface CaughtUp {
  readonly saved: Readonly<Record<string, unknown>>;
  /** The first agent that failed, or did not send exactly what was stored. */
  readonly lost: string | null;
}

/** Plays the saved agents on, in a market of their own. Everyone else's inputs are sent as they were stored. */
function catchUp({ setup, time: end }: Market, kinds: readonly AgentKind[], past: Past): CaughtUp {
  const { checkpoint, inputs } = past;
  const market = checkpoint ? Market.restore(setup, checkpoint.snapshot) : new Market(setup);
  let lost: string | null = null;
  let position = 0;
  const watched = ({ name, start, restore }: AgentKind): [string, Agent] => {
    // Whatever an agent that no longer fits its past runs into, the day itself is whole and can go on.
    const attempt = <Result>(step: () => Result): Result | null => {
      try {
        return step();
      } catch {
        lost ??= name;
        return null;
      }
    };
    const agent = attempt(() => (checkpoint ? restore(market, past.saved[name]) : start(market, 0)));
    return [
      name,
      {
        get nextDue() {
          return agent && lost === null ? agent.nextDue : Infinity;
        },
        act: (now, send) => void attempt(() => agent?.act(now, send)),
        hear: (events) => void attempt(() => agent?.hear(events)),
        save: () => attempt(() => agent?.save()),
      },
    ];
  };
  const sequencer = new Sequencer(market, kinds.map(watched), {
    // A hard limit stops again what it stopped then, whatever the limits are now.
    check(command) {
      const stored = inputs[position]?.command;
      const breach = stored?.type === command.type ? breachIn(stored) : undefined;
      return breach ? Object.assign({ breach }, command) : command;
    },
    input(command, sender) {
      const stored = inputs[position++];
      if (stored?.sender !== sender || stored.time !== market.time || !isSame(stored.command, command)) lost ??= sender;
    },
  });
  for (let next = inputs[0]; next && lost === null; next = inputs[position]) {
    const { time, command, sender = '' } = next;
    sequencer.runTo(time, () => inputs[position] !== next);
    if (inputs[position] !== next) continue;
    if (sequencer.agents.has(sender)) lost ??= sender;
    else sequencer.submit(command, sender);
  }
  // A turn that is due at the last instant may not have been taken yet, and is left to the live day.
  if (lost === null) sequencer.runTo(end - 1);
  return { saved: sequencer.save(), lost };
}

function isSame(stored: Command, sent: Command): boolean {
  const field = (command: Command, name: string): unknown => Reflect.get(command, name);
  return ['type', 'symbol', 'id', 'side', 'quantity', 'price', 'venue'].every(
    (name) => field(stored, name) === field(sent, name),
  );
}
