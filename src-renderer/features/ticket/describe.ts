import { formatInstructions } from '../../../shared/language/format.ts';
import type { Instructions, OrderRequest } from '../../../shared/market/orders.ts';
import { orderLike, type NewParent } from '../../../shared/market/parents.ts';
import { formatShortTime } from '../../../shared/market/time.ts';
import { STRATEGY_LABELS } from '../../../shared/reports/benchmark-columns.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { FORMATS, type Format } from '../../locales/format.ts';
import { typeName, typeOf, venueName } from '../../services/entry/names.ts';
import { entryTextIn } from '../../services/entry/strings.ts';
import { textIn, type TicketText } from './strings.ts';

/** An instruction with no wording here is named as the command line names it, so that none can go unsaid. */
function instructionName(one: Instructions, t: TicketText, format: Format): string {
  if (one.duration) return one.duration.toUpperCase();
  if (one.until !== undefined) return t('send.until', { time: formatShortTime(one.until) });
  if (one.show) return t('send.show', { shares: format.quantity(one.show) });
  if (one.offset) return `${t('offset')} ${format.percent(one.offset, 0)}`;
  if (one.maq) return `${t('maq')} ${format.quantity(one.maq)}`;
  if (one.opr) return `${t('opr')} ${t(`opr.${one.opr}`).replace(/^.(?=\p{Ll})/u, (first) => first.toLowerCase())}`;
  if (one.route) return t(`route.${one.route}`);
  if (one.postOnly) return t('postOnly');
  if (one.bypass) return t('bypass');
  return one.anonymous ? t('anonymous') : formatInstructions(one);
}

export interface Description {
  /** Side, size, symbol and prices. */
  readonly headline: string;
  /** The type, the venue, each instruction and the account. */
  readonly terms: readonly string[];
}

/** An order as the send button names it. */
export function describeOrder(sent: OrderRequest | NewParent, account: string, language: Language): Description {
  const request = sent.type === 'parent' ? orderLike(sent) : sent;
  const { target, stopLoss } = (request.type === 'order' && request.bracket) || {};
  const [t, entry, format] = [textIn(language), entryTextIn(language), FORMATS[language]];
  const { stop, ...instructions } = request.instructions;
  const figures = [
    format.quantity(request.quantity),
    request.symbol,
    stop && t('send.stop', { price: format.price(stop) }),
    request.price
      ? `@ ${format.price(request.price)}`
      : sent === request && typeOf(request) === 'market' && t('send.market'),
  ];
  return {
    headline: t(`send.${request.type === 'cross' ? 'cross' : request.side}`, {
      terms: figures.filter(Boolean).join(' '),
    }),
    terms: [
      ...(sent.type === 'parent'
        ? [STRATEGY_LABELS[sent.strategy][language], ...(sent.rate ? [format.percent(sent.rate, 0)] : [])]
        : [typeName(request, entry), venueName(request.venue, entry)]),
      ...(request.parent === undefined ? [] : [t('send.slice', { id: request.parent })]),
      ...(target ? [`${t('target')} ${format.price(target)}`] : []),
      ...(stopLoss ? [`${t('stopLoss')} ${format.price(stopLoss)}`] : []),
      ...(request.type === 'cross' ? [t(`client.${request.client ?? 'none'}`)] : []),
      ...Object.entries(instructions).map(([name, value]) => instructionName({ [name]: value }, t, format)),
      account,
    ],
  };
}
