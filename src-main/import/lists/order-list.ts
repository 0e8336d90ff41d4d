import type { OrderWords } from '../../../shared/language/order-words.ts';
import { crossOf, orderOf, type OrderHead } from '../../../shared/language/requests.ts';
import type { Command } from '../../../shared/market/commands.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import type { Price } from '../../../shared/market/price.ts';
import { MAX_BROKER } from '../../../shared/market/setup.ts';
import type { Time } from '../../../shared/market/time.ts';
import { BELL, exchangeOf, HOME_OF } from '../../../shared/market/venues.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt, readEach } from '../../../shared/wording/lines-error.ts';
import { DESTINATIONS, SIDE_WORDS, SYMBOL_HEADERS, VENUE_HEADERS } from '../../files/market-words.ts';
import { Spellings, type Row } from '../../files/row.ts';
import { readTable } from '../../files/table.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { readOrderType, type OrderType } from './order-type.ts';
import { inTimeOrder, ListClock, TIME_COLUMNS } from './timed-rows.ts';

export const ORDER_FORM = {
  columns: {
    ...TIME_COLUMNS,
    symbol: SYMBOL_HEADERS,
    side: [
      'buy/sell',
      'b/s',
      'direction',
      'sens',
      'côté',
      'opération',
      'achat/vente',
      'a/v',
      'buy or sell',
      'achat ou vente',
      'type d’opération',
    ],
    quantity: [
      'qty',
      'shares',
      'size',
      'volume',
      'order qty',
      'order quantity',
      'quantité',
      'qté',
      'taille',
      'nombre',
      'nb',
      'actions',
    ],
    price: [
      'limit',
      'limit price',
      'limit px',
      'lmt price',
      'px',
      'order price',
      'prix',
      'cours',
      'limite',
      'prix limite',
      'cours limite',
    ],
    venue: VENUE_HEADERS,
    id: [
      'order id',
      'order',
      'clordid',
      'client order id',
      'order no',
      'order number',
      'ref',
      'reference',
      'identifiant',
      'no',
      'numéro',
      'ordre',
      'id ordre',
      'no d’ordre',
      'numéro d’ordre',
      'n°',
      'n° d’ordre',
    ],
    type: ['order type', 'ord type', 'kind', 'type d’ordre', 'genre'],
    duration: ['tif', 'time in force', 'durée', 'validité'],
    stop: ['stop price', 'stop px', 'seuil', 'prix stop'],
    show: ['display', 'display size', 'max floor', 'quantité affichée'],
    broker: ['courtier'],
    account: ['account type', 'compte', 'type de compte'],
  },
  // "Action" is a side in English and a stock in French.
  lastResorts: [
    ['action', 'side'],
    ['action', 'symbol'],
    ['transaction', 'side'],
    ['valeur', 'symbol'],
    ['mkt', 'venue'],
    ['entered', 'time'],
  ],
  required: ['time', 'symbol', 'side', 'quantity', 'price'],
  numbers: ['price', 'stop'],
} as const;
type OrderCells = Row<keyof typeof ORDER_FORM.columns>;

const ACCOUNTS = new Spellings({
  retail: ['détail', 'particulier'],
  client: ['cl'],
  principal: ['inventory', 'contrepartiste'],
});
const CROSS = new Spellings({ cross: ['x', 'application'] });
const AT_MARKET = new Spellings({ market: ['mkt', 'marché', 'au marché', 'au mieux'] });
const PLAIN = readOrderType('');

interface Listed {
  readonly line: number;
  readonly time: Time;
  readonly row: OrderCells;
  readonly type: OrderType;
}

function typeOf(row: OrderCells): OrderType {
  const cells = (['type', 'duration'] as const).filter((column) => row.has(column));
  return cells.length === 0 ? PLAIN : readOrderType(cells.map((column) => row.text(column)).join(' '));
}

function limitOf({ row, type }: Listed): Price | null {
  // A spreadsheet's failed look-up is a price gone missing, and must not become a market order.
  if (row.text('price').startsWith('#') && !type.says.has('market')) return row.price('price');
  if (!row.has('price') || AT_MARKET.find(row.text('price'))) {
    if (!type.says.has('limit')) return null;
    throw new InputError('a limit order needs a price', 'un ordre à cours limité exige un prix');
  }
  if (!type.says.has('market')) return row.price('price');
  if (row.price('price', { allowZero: true }) === 0) return null;
  throw new InputError(
    'a market order has no price: empty the price, or make it a limit order',
    'un ordre au marché n’a pas de prix : videz le prix ou faites-en un ordre à cours limité',
  );
}

function wordsOf(listed: Listed, builder: ScenarioBuilder): OrderWords {
  const { row, type } = listed;
  const account = ACCOUNTS.find(row.text('account'));
  if (row.has('account') && !account)
    builder.assume({
      en: `the account "${excerpt(row.text('account'))}" is of the usual type.`,
      fr: `le compte « ${excerpt(row.text('account'))} » est du type habituel.`,
    });
  const words: OrderWords = {
    price: limitOf(listed),
    ...(row.has('venue') && { venue: row.choice('venue', DESTINATIONS) }),
    ...(row.has('stop') && row.price('stop', { allowZero: true }) > 0 && { stop: row.price('stop') }),
    ...(row.has('show') && row.quantity('show', { allowZero: true }) > 0 && { show: row.quantity('show') }),
    ...(row.has('broker') && { broker: row.wholeNumber('broker', 1, MAX_BROKER) }),
    ...(account && { account }),
    ...type.words,
  };
  if (type.says.has('stop') && words.stop === undefined)
    throw new InputError(
      'a stop order needs its stop: add a "stop" column, or write stop=PRICE as its type',
      'un ordre stop exige un seuil : ajoutez une colonne « seuil » ou écrivez stop=PRIX comme type',
    );
  if (type.says.has('iceberg') && words.show === undefined)
    throw new InputError(
      'an iceberg needs its display size: add a "show" column, or write show=N as its type',
      'un iceberg exige une quantité affichée : ajoutez une colonne « show » ou écrivez show=N comme type',
    );
  return words;
}

/** Fills in what a list usually leaves out, and says so. */
function completed(given: OrderWords, { row, type }: Listed, builder: ScenarioBuilder): OrderWords {
  const words = { ...given };
  const intraspread = words.kind === 'dark' || words.kind === 'sdl';
  if (intraspread && words.venue === exchangeOf(HOME_OF.dark)) {
    builder.assume({
      en: 'Dark and SDL orders sent to Alpha go to its IntraSpread facility.',
      fr: 'les ordres Dark et SDL envoyés à Alpha vont à son service IntraSpread.',
    });
    words.venue = HOME_OF.dark;
  } else if (words.venue === HOME_OF.dark && words.kind === undefined) {
    builder.assume({
      en: 'an IntraSpread order with no type is a Dark order.',
      fr: 'un ordre IntraSpread sans type est un ordre Dark.',
    });
    words.kind = 'dark';
  } else if (words.venue === undefined && words.kind === undefined && words.crossKind === undefined) {
    builder.assume({ en: 'an order with no venue goes to the router.', fr: 'un ordre sans marché va au routeur.' });
  }
  if (words.kind === 'sdl' && words.account === undefined) {
    builder.assume({
      en: 'an SDL order is for a retail account.',
      fr: 'un ordre SDL est passé pour un compte de détail.',
    });
    words.account = 'retail';
  }
  if (!row.has('price') && type === PLAIN && words.kind === undefined)
    builder.assume({
      en: 'an order with no price is a market order.',
      fr: 'un ordre sans prix est un ordre au marché.',
    });
  return words;
}

function requestOf(listed: Listed, id: string, builder: ScenarioBuilder): OrderRequest {
  const { row } = listed;
  const head: OrderHead = {
    id,
    symbol: builder.symbolFor(row.read('symbol', String)),
    quantity: row.quantity('quantity'),
    broker: builder.member,
    account: 'client',
  };
  const words = completed(wordsOf(listed, builder), listed, builder);
  if (words.crossKind !== undefined || CROSS.find(row.text('side'))) return crossOf(head, words);
  return orderOf(head, row.choice('side', SIDE_WORDS), words);
}

interface Earlier {
  readonly line: number;
  readonly symbol: string;
}

function changeOf({ row, type }: Listed, id: string, earlier: Earlier | undefined): Command {
  if (!earlier)
    throw new InputError(
      'no earlier order has this row’s id',
      'aucun ordre antérieur ne porte l’identifiant de cette ligne',
    );
  const target = { id, symbol: earlier.symbol };
  if (type.says.has('cancel')) return { type: 'cancel', ...target };
  const changes = {
    ...(row.has('quantity') && { quantity: row.quantity('quantity') }),
    ...(row.has('price') && { price: row.price('price') }),
    ...(type.words.offset && { offset: type.words.offset }),
  };
  if (Object.keys(changes).length > 0) return { type: 'amend', ...target, ...changes };
  throw new InputError('an amendment needs a quantity or a price', 'une modification exige une quantité ou un prix');
}

/** Adds a CSV list's orders to a scenario, and returns the list's date if it has one. */
export function importOrderList(text: string, builder: ScenarioBuilder): string | null {
  const clock = new ListClock(builder.date ?? undefined);
  const table = readTable(text, ORDER_FORM, (row): Listed | null => {
    const time = clock.timeOf(row);
    return time === null ? null : { line: row.line, time, row, type: typeOf(row) };
  });
  for (const { line, text: note } of [...table.notes, ...clock.notes]) builder.noteLine(line, note);
  const { rows, moved } = inTimeOrder(table.values.filter((row) => row !== null));
  if (rows.length === 0) throw new InputError('the list holds no order', 'la liste ne contient aucun ordre');
  if (moved)
    builder.assume({
      en: 'the orders happened in the order of their times, which is not the file’s.',
      fr: 'les ordres suivent leurs heures, et non l’ordre du fichier.',
    });
  for (const { row } of rows) if (row.has('id')) builder.idFor(row.text('id'));
  const orders = new Map<string, Earlier>();
  readEach(rows, (listed) => {
    const { line, time, row, type } = listed;
    const id = row.has('id') ? builder.idFor(row.text('id')) : builder.newId('o');
    const earlier = orders.get(id);
    if (time < BELL.preopen || time >= BELL.end)
      builder.assume({
        en: 'times are Toronto’s, on a 24-hour clock. Every venue is closed before 07:00 and from 17:00.',
        fr: 'les heures sont celles de Toronto, sur 24 heures. Tous les marchés sont fermés avant 07:00 et dès 17:00.',
      });
    if (type.says.has('cancel') || type.says.has('amend')) {
      builder.command(time, changeOf(listed, id, earlier));
      return;
    }
    if (earlier)
      throw new InputError(
        `the id ${id} is already in use on line ${earlier.line}`,
        `l’identifiant ${id} est déjà utilisé à la ligne ${earlier.line}`,
      );
    orders.set(id, { line, symbol: builder.symbolFor(row.read('symbol', String)) });
    const request = requestOf(listed, id, builder);
    // The terminal lists only the member's orders, so the list's own broker becomes the member.
    if (orders.size === 1) builder.member = request.broker;
    builder.command(time, request);
  });
  return clock.date;
}
