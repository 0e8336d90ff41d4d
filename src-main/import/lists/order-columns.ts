import type { OrderColumn } from '../../../shared/protocol/columns.ts';
import type { TableForm } from '../../files/header.ts';
import { SIDE_WORDS, SYMBOL_HEADERS, VENUE_HEADERS } from '../../files/market-words.ts';
import { keyOf, type Row } from '../../files/row.ts';
import { eventOf } from './order-events.ts';
import { TIME_COLUMNS } from './timed-rows.ts';

export type OrderCells = Row<OrderColumn>;

const names = (text: string): string[] => text.split(/,\s*/);

/** Figures and labels that follow from an order, or only describe it. As `keyOf` writes them. */
const DESCRIBES =
  /comm|fee|frais|proceeds|amount|montant|value|valeur|total$|cost|basis|pnl|^pl|tax|liq|settle|reglement|^(net|close|closing|c|mark|market|last|current|trading|open|orig|origtrade|bid|ask)(price|px)$|poseffect|openclose|positionopening|listing|name$|^nom|note|memo|remark|spread|discriminator|idtype|accounttype|transactiontype|remain|leaves|openq|cancell?edq|report|update|source|origtrade|origorder|origtrans|holding|^whenre|^opendate|changein|^filledavg|^buysell$|lvsqty|consideration|underlying|commodity|delivery/;
/** Words of a header whose column could make another order of a row. */
const INSTRUCTS =
  /stop|trig|trail|peg|limit|lmt|price|prix|px$|offset|discretion|^min|minimum|minq|display|hidden|iceberg|reserve|visible|expir|echeance|good|until|gtd|tif$|inforce|valid|condition|instruct|handling|special|qualifier|postonly|passive|bypass|anon|short|oco$|bracket|takeprofit|target|^[st][lp]$|algo|leg$|aon|fok|ioc|allornone|status|state|etat|event|cancel|annul|side|qty|quantit|shares|lots|type|route|venue|destination|seuil|declench|session|outsiderth|extended|premarket|dark/;
const NEUTRAL =
  /^(n|no|non|false|faux|none|aucun|0+([.,]0*)?|-+|n\/a|null|regular|normal|day|rth|regular trading hours)?$/i;
const ORDER_WORD =
  /^(aon|fok|fak|ioc|gtc|gtd|moc|moo|loc|loo|opg|lmt|mkt|stp|stop|stop ?limit|trail.*|iceberg|post[ -]?only|all or none|fill or kill|tout ou rien|bypass|hidden)$/i;

function couldChangeOrders(heading: string, values: readonly string[], read: readonly (string | undefined)[]): boolean {
  const given = values.filter((value) => !NEUTRAL.test(value));
  const key = keyOf(heading);
  if (given.length === 0) return false;
  if (given.some((value) => ORDER_WORD.test(value))) return true;
  // With several levels, the same shares stand once as an order and again as its trades.
  if (key === 'levelofdetail') return given.length > 1;
  // Beside a strike it is an option's, and options are passed over.
  if (DESCRIBES.test(key) || (key.startsWith('expir') && read.includes('strike'))) return false;
  const isMeant = (value: string): boolean =>
    value.length > 2 && (SIDE_WORDS.find(value) ?? eventOf(value)) !== undefined;
  return INSTRUCTS.test(key) || given.every(isMeant);
}

export const ORDER_FORM: TableForm<OrderColumn> = {
  columns: {
    time: [
      // Beside another time, it is when a trade's order was sent. By itself it still counts, as a wordy name.
      ...TIME_COLUMNS.time.filter((name) => name !== 'order time'),
      ...names(
        'time placed, placed time, placing time, placed, submitted, submit time, time submitted, created, created at, creation time, time entered, order date time, transact time, event time',
      ),
    ],
    date: [
      ...TIME_COLUMNS.date,
      ...names('t/d, transaction date, activity date, exec date, date de transaction, date d’opération'),
    ],
    symbol: [...SYMBOL_HEADERS, ...names('symb')],
    side: names(
      'buy/sell, b/s, direction, sens, côté, opération, achat/vente, a/v, buy or sell, achat ou vente, type d’opération',
    ),
    quantity: names(
      'qty, shares, size, volume, order qty, order quantity, total qty, total quantity, original qty, quantité, qté, taille, nombre, nb, actions',
    ),
    price: names('px, order price, prix, cours'),
    limit: names('limit price, limit px, lmt price, lmt, limite, prix limite, cours limite'),
    venue: VENUE_HEADERS.filter((name) => name !== 'route'),
    route: ['order route', 'routing'],
    id: names(
      'order id, order, clordid, cloid, client order id, ib order id, order no, order number, order ref, identifiant, no, numéro, ordre, id ordre, no d’ordre, numéro d’ordre, n°, n° d’ordre',
    ),
    type: ['kind', 'genre'],
    'order type': names('ord type, type d’ordre, price type'),
    duration: names('tif, time in force, durée, validité, good till, good til, term'),
    stop: names(
      'stop price, stop px, stp price, trigger, trigger price, trigger px, aux price, seuil, prix stop, prix de déclenchement',
    ),
    show: names(
      'display, display size, display qty, max floor, iceberg qty, iceberg quantity, visible qty, quantité affichée',
    ),
    instructions: names('instruction, condition, conditions, special instructions, handling, exec inst, qualifier'),
    'all or none': ['aon', 'is all or none', 'tout ou rien'],
    anonymous: ['anon', 'is anonymous', 'anonyme'],
    'post only': ['passive only'],
    short: ['short sale', 'à découvert'],
    broker: ['courtier'],
    account: ['compte'],
    'account type': ['type de compte'],
    event: names('event type, exec type, message type, événement'),
    status: names('order status, ord status, state, statut, état'),
    filled: names(
      'fill qty, filled qty, fill quantity, filled quantity, exec qty, executed qty, executed quantity, quantity filled, qty filled, cum qty, quantité exécutée',
    ),
    'fill price': names(
      'exec price, execution price, executed price, filled price, trade price, t. price, prix d’exécution',
    ),
    'average price': names('avg price, avg px, avg fill price, average fill price, avg exec price, prix moyen'),
    'fill time': names(
      'exec time, execution time, executed time, filled time, time filled, trade time, heure d’exécution',
    ),
    reason: names('reject reason, rejection reason, motif'),
    currency: names('currency primary, ccy, devise'),
    asset: names('asset class, asset category, sec type, security type, instrument type, activity type'),
    strike: ['strike price', 'prix de levée'],
  },
  // "Action" is a side in English and a stock in French.
  lastResorts: [
    ['action', 'side'],
    ['action', 'symbol'],
    ['action', 'event'],
    ['transaction', 'side'],
    ['transaction type', 'side'],
    ['trans code', 'side'],
    ['valeur', 'symbol'],
    ['financial instrument', 'symbol'],
    ['fin instrument', 'symbol'],
    ['closing time', 'fill time'],
    ['mkt', 'venue'],
    ['entered', 'time'],
    ['time canceled', 'time'],
    ['ref', 'id'],
    ['reference', 'id'],
    ['note', 'reason'],
  ],
  required: ['time', 'symbol', 'side', 'quantity', 'price'],
  alternatives: {
    time: ['fill time', 'date'],
    side: ['type', 'fill price'],
    quantity: ['filled'],
    price: ['limit', 'fill price', 'average price'],
  },
  preferred: ['order id', 'stop price', 'side'],
  repeatable: ['currency', 'asset', 'account', 'reason'],
  numbers: ['price', 'limit', 'stop', 'fill price', 'average price'],
  mustBeRead: couldChangeOrders,
};

/** Whether each row is a trade, and not an order. */
export function listsTrades(has: (column: OrderColumn) => boolean, headings: readonly string[]): boolean {
  if (has('event')) return false;
  const ofOrders = has('time') && has('quantity') && (has('price') || has('limit'));
  if (has('status') && (ofOrders || has('duration'))) return false;
  if (ofOrders && (has('filled') || has('fill price') || has('average price'))) return false;
  const ofTrades =
    /^(ecnfee|liq|liqtype|(gross|net)?proceeds|(gross|net)amount|tradeid|execid|executionid|pl|commissionamount|feescomm|ex)$/;
  return (
    (has('fill time') && !has('time')) ||
    ((has('fill price') || has('average price')) && !has('price') && !has('limit')) ||
    headings.some((heading) => ofTrades.test(keyOf(heading)))
  );
}
