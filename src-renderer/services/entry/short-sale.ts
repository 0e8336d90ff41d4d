import { accountOf } from '../../../shared/accounts/account.ts';
import { holdingKey } from '../../../shared/accounts/holdings.ts';
import type { Command } from '../../../shared/market/commands.ts';
import { isWorking, type NewOrder } from '../../../shared/market/orders.ts';
import type { NewParent } from '../../../shared/market/parents.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { FORMATS } from '../../locales/format.ts';
import type { MemberBlotter } from '../blotter/blotter.ts';
import { inBothLanguages } from './outcome.ts';

/** The shares that a command would leave for sale, as an order. An amendment counts only if it adds some. */
function saleBy(command: Command, { orders }: MemberBlotter): NewOrder | NewParent | null {
  if (command.type === 'order' || command.type === 'parent') return command;
  if (command.type !== 'amend' || command.quantity === undefined) return null;
  const order = orders.findLast(({ request }) => request.id === command.id);
  if (order?.request.type !== 'order' || command.quantity <= order.quantity) return null;
  return { ...order.request, quantity: command.quantity - order.filled };
}

/** The warning for a sale, not marked short, of shares that its account does not hold or is already selling. */
export function shortSaleWarning(command: Command, blotter: MemberBlotter, member: number): Bilingual | null {
  const sale = saleBy(command, blotter);
  if (sale?.side !== 'sell' || sale.broker !== member || sale.instructions.sme) return null;
  const { symbol, id } = sale;
  const { name: account } = accountOf(blotter.accounts, sale);
  const held = Math.max(0, blotter.holdings.get(holdingKey(account, symbol))?.position.quantity ?? 0);
  // A stop and a limit that guard the same shares are not meant to trade both.
  const isStop = (order: NewOrder | NewParent): boolean => order.instructions.stop !== undefined;
  let offered = 0;
  for (const { request, status, left } of blotter.orders) {
    if (!isWorking(status) || request.type !== 'order' || request.side !== 'sell' || request.id === id) continue;
    const alike = request.symbol === symbol && isStop(request) === isStop(sale);
    if (alike && accountOf(blotter.accounts, request).name === account) offered += left;
  }
  if (sale.quantity + offered <= held) return null;
  const key = held === 0 ? 'none' : sale.quantity > held ? 'fewer' : 'offered';
  return inBothLanguages((t, language) => {
    const { quantity } = FORMATS[language];
    return t(`short.${key}`, { account, symbol, held: quantity(held), offered: quantity(offered) });
  });
}
