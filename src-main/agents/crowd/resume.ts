import type { Command, Input } from '../../../shared/market/commands.ts';
import type { Checkpoint } from '../../../shared/market/record.ts';
import { Market } from '../../market/market.ts';
import { Crowd, CROWD_FORMAT, type CrowdOptions, type SavedCrowd } from './crowd.ts';
import { isCrowdId } from './order-ids.ts';
import { runCrowd } from './run-crowd.ts';

/** The last checkpoint of a day, and what came after it. */
export interface Past {
  /** Null for midnight. */
  readonly checkpoint: Checkpoint | null;
  /** The crowd as saved with the checkpoint, if it was. */
  readonly saved: SavedCrowd | null;
  /** Everyone's inputs from the checkpoint up to where the market stands now. */
  readonly inputs: readonly Input[];
}

type Options = Omit<CrowdOptions, 'setup' | 'view'>;

/**
 * The crowd of a market that was rebuilt from stored inputs, after a restart or for a branch. It is the very crowd that
 * sent them if it can be found again. If not, as in a day from another version, a new one takes over its orders.
 */
export function resumeCrowd(market: Market, options: Options, past: Past): Crowd {
  const seated = { ...options, setup: market.setup, view: (symbol: string) => market.view(symbol) };
  let saved: SavedCrowd | null = null;
  try {
    saved = catchUp(market, options, past);
  } catch {
    // Whatever a crowd that no longer fits its past runs into, the day itself is whole and can go on.
  }
  if (saved) return new Crowd(seated, saved);
  const crowd = new Crowd({ ...seated, start: market.time });
  const working = market.setup.symbols.flatMap(({ name }) => market.workingOrders(name, ({ id }) => isCrowdId(id)));
  crowd.takeOver(working, (past.checkpoint?.position ?? 0) + past.inputs.length);
  return crowd;
}

/** Plays the saved crowd on, in a market of its own. Null unless it sends exactly what was stored. */
function catchUp(
  { setup, time: end }: Market,
  options: Options,
  { checkpoint, saved, inputs }: Past,
): SavedCrowd | null {
  if (checkpoint && saved?.format !== CROWD_FORMAT) return null;
  const market = checkpoint ? Market.restore(setup, checkpoint.snapshot) : new Market(setup);
  const crowd = new Crowd({ ...options, setup, view: (symbol) => market.view(symbol) }, saved ?? undefined);
  let position = 0;
  let faithful = true;
  const compare = (_events: unknown, command: Command | null): void => {
    if (!command) return;
    const stored = inputs[position++];
    faithful &&= stored?.time === market.time && isSame(stored.command, command);
  };
  for (let next = inputs[0]; next && faithful; next = inputs[position]) {
    runCrowd(market, crowd, next.time, compare);
    if (inputs[position] !== next) continue;
    // The crowd has had its say up to this instant, so the input must be someone else's.
    if ((next.command.type === 'order' || next.command.type === 'cross') && isCrowdId(next.command.id)) return null;
    crowd.hear(market.submit(next.command));
    position++;
  }
  if (faithful) runCrowd(market, crowd, end, compare);
  return faithful ? crowd.save() : null;
}

function isSame(stored: Command, sent: Command): boolean {
  const field = (command: Command, name: string): unknown => Reflect.get(command, name);
  return ['type', 'symbol', 'id', 'side', 'quantity', 'price', 'venue'].every(
    (name) => field(stored, name) === field(sent, name),
  );
}
