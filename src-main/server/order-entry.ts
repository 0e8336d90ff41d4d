import { accountNamed, accountOf } from '../../shared/accounts/account.ts';
import { parseAction, unusedId, type Action } from '../../shared/language/actions.ts';
import { Line, pairOf } from '../../shared/language/line.ts';
import { isParentCommand, type Command } from '../../shared/market/commands.ts';
import type { Account } from '../../shared/market/day.ts';
import { concerns, type MarketEvent } from '../../shared/market/events.ts';
import { bookSideOf, isWorking } from '../../shared/market/orders.ts';
import type { cancelAll, enter, Entered, Preview, preview } from '../../shared/protocol/orders.ts';
import type { ParamsOf } from '../../shared/protocol/wire.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { refuseCrowdId } from '../day/ids.ts';
import type { Session } from '../day/session.ts';
import { visibleEvents } from '../views/masking.ts';

type Typed = ParamsOf<typeof preview>;

function findAccount({ day }: Session, name: string | undefined): Account | undefined {
  return name === undefined ? day.accounts[0] : accountNamed(day.accounts, name);
}

function namesAccountType(text: string): boolean {
  const line = new Line(text);
  while (!line.done) if (pairOf(line.next()).name.lower === 'account') return true;
  return false;
}

/** An order goes to the account that its line names, else to the selected one, else to the first of the type it names. */
function withAccount(session: Session, command: Command, selected: Account, line: string): Command {
  if (!('instructions' in command) || command.broker !== session.day.member) return command;
  if (command.accountName === undefined) {
    const account = [selected, ...session.day.accounts].find(({ type }) => type === command.account);
    return account ? { ...command, accountName: account.name } : command;
  }
  const named = findAccount(session, command.accountName);
  if (!named) return command;
  return { ...command, accountName: named.name, account: namesAccountType(line) ? command.account : named.type };
}

function readLine(session: Session, { line, symbol, account: name }: Typed): Action {
  const { market, day } = session;
  const account = findAccount(session, name);
  if (!account) throw new InputError(`unknown account ${name}`, `compte inconnu : ${name}`);
  const action = parseAction(line, {
    symbols: day.setup.symbols.map((spec) => spec.name),
    symbol,
    broker: day.member,
    account: account.type,
    now: market.time,
    symbolOfOrder: (id) => session.ledger.symbolOfOrder(id),
    newId: () => unusedId(session.ledger.orderCount, (id) => session.hasOrder(id)),
  });
  if (action.type === 'command' && 'id' in action.command) refuseCrowdId(day, action.command.id);
  return action.type === 'clock' ? action : { ...action, command: withAccount(session, action.command, account, line) };
}

function refuseInThePast(session: Session): void {
  if (!session.rewound) return;
  throw new InputError(
    'the screen shows the past: go back to the present, or branch from here, to trade',
    'l’écran montre le passé : revenez au présent, ou créez une branche ici, pour négocier',
  );
}

function eventsOf(command: Command, events: readonly MarketEvent[]): MarketEvent[] {
  return events.filter((event) => ('id' in command ? concerns(event, command.id) : !('id' in event && event.id)));
}

/** Carries out a line from the ticket or the command bar, once. */
export async function enterLine(session: Session, { key, ...typed }: ParamsOf<typeof enter>): Promise<Entered> {
  const { answer, repeated } = await session.once(key, (): Entered => {
    refuseInThePast(session);
    const action = readLine(session, typed);
    if (action.type === 'clock') return action;
    const { command } = action;
    return { type: 'command', time: session.market.time, command, events: eventsOf(command, session.submit(command)) };
  });
  if (answer.type === 'command') {
    const { command } = answer;
    return { ...answer, events: visibleEvents(session.store, answer.events, 'id' in command ? command.id : null) };
  }
  if (!repeated) await session.jumpTo(answer.time);
  return answer;
}

export function previewLine(session: Session, typed: Typed): Preview {
  refuseInThePast(session);
  const action = readLine(session, typed);
  if (action.type === 'clock') return { command: null, events: [] };
  const { command } = action;
  const sent = session.checked(command);
  // The market only repeats a parent's command, so sending one changes nothing.
  if (isParentCommand(sent)) return { command, events: session.market.submit(sent) };
  if (sent.type !== 'order' && sent.type !== 'cross' && sent.type !== 'amend') return { command, events: [] };
  const events = session.market.preview(sent, session.day.member);
  return { command, events: visibleEvents(session.store, events, sent.id) };
}

export async function cancelWorking(session: Session, params: ParamsOf<typeof cancelAll>): Promise<{ count: number }> {
  const { answer } = await session.once(params.key, () => {
    refuseInThePast(session);
    const account = params.account?.toUpperCase();
    const parents = session.parents
      .all()
      .filter(({ request, status, ending }) => isWorking(status) && !ending && session.store.isOwn(request.id));
    const ids = new Set(parents.map(({ request }) => request.id));
    const orders = session.ledger.working().filter(({ request }) => !ids.has(request.parent ?? ''));
    const requests = [...parents, ...orders]
      .map(({ request }) => request)
      .filter(({ symbol }) => symbol === (params.symbol ?? symbol))
      .filter((request) => !account || accountOf(session.day.accounts, request).name.toUpperCase() === account)
      .filter((request) => !params.side || (request.type !== 'cross' && bookSideOf(request.side) === params.side));
    // A parent takes its children with it. Left working, it would send them again.
    for (const { symbol, id } of requests) session.submit({ type: 'cancel', symbol, id });
    return { count: requests.length };
  });
  return answer;
}
