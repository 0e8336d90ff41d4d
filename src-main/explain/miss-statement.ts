import type { BookSide } from '../../shared/market/orders.ts';
import { asPrice } from '../../shared/market/price.ts';
import type { Statement } from '../../shared/protocol/explanation.ts';
import { counterparty } from '../../shared/wording/fill.ts';
import { capitalised, type Voice } from '../../shared/wording/voice.ts';
import { missReason, type Misses } from './miss-reasons.ts';

/** Tells several misses as one. `named` gives the other orders' ids. */
export function missStatement(misses: Misses, side: BookSide, named: boolean, v: Voice): Statement {
  const [first] = misses;
  const trades = misses.map((miss) => miss.trade);
  const shares = v.shares(trades.reduce((sum, trade) => sum + trade.quantity, 0));
  const low = asPrice(trades.reduce((price, trade) => Math.min(price, trade.price), Infinity));
  const high = asPrice(trades.reduce((price, trade) => Math.max(price, trade.price), 0));
  const prices =
    low === high ? v.at(low) : v.say(`at ${v.price(low)} to ${v.price(high)}`, `de ${v.price(low)} à ${v.price(high)}`);
  const where = v.list([...new Set(trades.map((trade) => v.venue(trade.venue)))]);
  const parties = trades.map((trade) => (side === 'bid' ? trade.buyer : trade.seller));
  const ids = [...new Set(parties.map((party) => party.id))];
  const [party] = parties;
  const names = named && ids.length <= 4 && !ids.includes(null) ? v.list(ids.map(String)) : null;
  const who =
    party && ids.length === 1
      ? names
        ? v.say(
            `order ${names} (${counterparty(party, v)})`,
            `l’ordre ${names} (${counterparty(party, v).replace(/^le /, '')})`,
          )
        : counterparty(party, v)
      : names
        ? v.say(`orders ${names}`, `les ordres ${names}`)
        : v.say(`${v.count(ids.length)} other orders`, `${v.count(ids.length)} autres ordres`);
  const last = trades.at(-1)?.time ?? first.trade.time;
  const span = last === first.trade.time ? '' : v.say(`, up to ${v.time(last)}`, `, jusqu’à ${v.time(last)}`);
  const [rule, reason] = missReason(misses, v);
  const traded = v.say(
    `${who} traded ${shares} ${prices} on ${where}${span}.`,
    `${who} ${ids.length > 1 ? 'ont' : 'a'} négocié ${shares} ${prices} sur ${where}${span}.`,
  );
  return { rule, text: `${capitalised(traded)} ${reason}` };
}
