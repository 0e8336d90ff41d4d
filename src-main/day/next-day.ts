import { markOf, valueHolding } from '../../shared/accounts/holdings.ts';
import { NO_MONEY, sumMoney } from '../../shared/accounts/money.ts';
import { MAX_SEED } from '../../shared/language/set-up.ts';
import { nextBusinessDay } from '../../shared/market/calendar.ts';
import type { Carried, Day, DayKind } from '../../shared/market/day.ts';
import type { NewOrder } from '../../shared/market/orders.ts';
import type { Standing } from '../../shared/market/standing.ts';
import { clock } from '../../shared/market/time.ts';
import { BELL } from '../../shared/market/venues.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { dayOf } from './new-day.ts';
import type { Session } from './session.ts';

/** A minute before the open, so that carried orders can be looked over before the opening auction. */
export const NEXT_DAY_START = clock(9, 29);

/** The other kinds each tell of one event, which does not come back every morning. */
const LASTING_KINDS: readonly (DayKind | null)[] = [null, 'quiet', 'normal', 'volatile'];

/** What is left of an order, as amended, without the words that spoke only of its first entry or of its own day. */
function carriedOrder({ request, left, limit, stop }: Standing): NewOrder[] {
  if (request.type !== 'order' || request.instructions.duration !== 'gtc') return [];
  const instructions = { ...request.instructions, stop, postOnly: undefined };
  return [{ ...request, quantity: left, price: limit, instructions, parent: undefined, bracket: undefined }];
}

function carriedFrom({ day, market, ledger }: Session): Carried {
  const holdings = [...ledger.holdings.values()];
  const results = holdings.map((each) => valueHolding(each, market.view(each.symbol).level1()).today);
  const standings = ledger.working().flatMap(({ request }) => market.standing(request.symbol, request.id) ?? []);
  const stampOf = ({ parts }: Standing): number => parts[0]?.stamp ?? 0;
  return {
    from: day.id,
    days: (day.carried?.days ?? 0) + 1,
    result: sumMoney([day.carried?.result ?? NO_MONEY, ...results]),
    positions: holdings
      .filter(({ position }) => position.quantity !== 0)
      .map(({ account, symbol, position: { quantity, cost } }) => ({ account, symbol, quantity, cost })),
    orders: standings.sort((a, b) => stampOf(a) - stampOf(b)).flatMap(carriedOrder),
  };
}

/** The business day after one that has ended: the same rules, accounts and limits, from its closing prices. */
export function dayAfter(session: Session): Day {
  const { day, market, limits } = session;
  if (market.time < BELL.end)
    throw new InputError('the day goes on until 17:00', 'la séance se poursuit jusqu’à 17:00');
  const symbols = day.setup.symbols.map((spec) => {
    const view = market.view(spec.name);
    return { ...spec, close: markOf(view.level1()), dealer: view.dealer };
  });
  const { title, kind, member, accounts, setup } = day;
  return dayOf({
    title,
    member,
    accounts,
    limits,
    date: nextBusinessDay(day.date),
    kind: LASTING_KINDS.includes(kind) ? kind : 'normal',
    setup: { ...setup, symbols, seed: (setup.seed + 1) % (MAX_SEED + 1) },
    carried: carriedFrom(session),
  });
}
