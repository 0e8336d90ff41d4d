import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { Exact, perShare } from '../../../shared/accounts/money.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { sentences } from '../../../shared/wording/voice.ts';
import { FORMATS } from '../../locales/format.ts';
import { entryTextIn } from './strings.ts';

/** Changes whenever what was said of an order may have stopped being true. */
export function progressKey({ status, updated, filled, left, price, stop }: MemberOrder): string {
  return [status, updated, filled, left, price, stop].join();
}

/** Where an order stands, and what it has traded so far. */
export function progressSentence(order: MemberOrder, language: Language): string {
  const [t, format] = [entryTextIn(language), FORMATS[language]];
  const { request, status, filled } = order;
  const { symbol } = request;
  const average = new Exact(perShare(order.value, filled) ?? 0).toDecimalPlaces(4);
  const price = format.decimal(average, Math.max(2, average.decimalPlaces()));
  const verb = request.type === 'cross' ? 'cross' : request.side === 'buy' ? 'buy' : 'sell';
  const shares = format.quantity(isWorking(status) ? order.left : order.quantity - filled);
  return sentences(
    t(`progress.${status}`, { shares, symbol }),
    filled > 0 && t(`progress.${verb}`, { filled: format.quantity(filled), symbol, price }),
  );
}
