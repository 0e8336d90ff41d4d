import { Decimal } from 'decimal.js';
import type { OrderWords } from '../../../shared/language/order-words.ts';
import { parsePrice, type Price } from '../../../shared/market/price.ts';
import { MAX_BROKER } from '../../../shared/market/setup.ts';
import { DEFAULT_LISTING, exchangeOf, HOME_OF, type Destination } from '../../../shared/market/venues.ts';
import type { OrderColumn } from '../../../shared/protocol/columns.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { excerpt } from '../../../shared/wording/lines-error.ts';
import { DESTINATIONS } from '../../files/market-words.ts';
import { NO, Spellings, YES } from '../../files/row.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { mayTake } from '../rules.ts';
import type { OrderCells } from './order-columns.ts';
import { readOrderType, type OrderType } from './order-type.ts';

const ACCOUNTS = new Spellings({
  retail: ['détail', 'particulier'],
  client: ['cl'],
  principal: ['inventory', 'contrepartiste'],
});
const AT_MARKET = new Spellings({ market: ['mkt', 'marché', 'au marché', 'au mieux'] });
const FLAG = new Spellings({ yes: [...YES, 'aon'], no: NO });
const FLAG_COLUMNS = [
  ['all or none', 'aon'],
  ['anonymous', 'anonymous'],
  ['post only', 'post-only'],
] as const;
const PLAIN = readOrderType('');

export function isSet(row: OrderCells, column: 'all or none' | 'anonymous' | 'post only' | 'short'): boolean {
  return row.has(column) && row.choice(column, FLAG) === 'yes';
}

/** DAS heads an order's type "Market". */
export function hasVenue(row: OrderCells): boolean {
  return row.has('venue') && !/^(lmt|mkt)$/i.test(row.text('venue'));
}

/** `otherType` is for a list whose column "Type" says something else, such as buy or sell. */
export function typeOf(row: OrderCells, otherType: boolean): OrderType {
  const cells = (['type', 'order type', 'duration', 'instructions', 'venue'] as const)
    .filter((column) => row.has(column) && !(otherType && column === 'type') && !(column === 'venue' && hasVenue(row)))
    .map((column) => row.text(column));
  const text = [...cells, ...FLAG_COLUMNS.flatMap(([column, word]) => (isSet(row, column) ? word : []))].join(' ');
  return text === '' ? PLAIN : readOrderType(text);
}

/** The column that has the row's limit. */
export function limitColumn(row: OrderCells): 'limit' | 'price' {
  return row.isColumn('limit') && (row.has('limit') || !row.isColumn('price')) ? 'limit' : 'price';
}

/** Null for a cell that is empty, zero, or a word for the market. */
export function priceIn(
  row: OrderCells,
  column: 'limit' | 'price' | 'stop' | 'fill price' | 'average price',
): Price | null {
  const text = row.text(column);
  if (!row.has(column) || text === '~' || AT_MARKET.find(text)) return null;
  return (
    (isAverage(row, column)
      ? parsePrice(new Decimal(row.decimal(column)).toFixed(4))
      : row.price(column, { allowZero: true })) || null
  );
}

/** A statement adds up an order's trades, and their price then has more decimals than any trade's. */
export function isAverage(row: OrderCells, column: OrderColumn): boolean {
  const traded = column === 'fill price' || column === 'average price';
  return (
    traded &&
    row.has(column) &&
    /^[1-9]|^0\.0{0,3}[1-9]/.test(row.decimal(column)) &&
    (column === 'average price' || /\.\d{5}/.test(row.decimal(column)))
  );
}

function limitOf(row: OrderCells, type: OrderType, builder: ScenarioBuilder): Price | null {
  const column = limitColumn(row);
  const isMarket = type.says.has('market') || (type.says.has('stop-market') && !type.says.has('limit'));
  // A spreadsheet's failed look-up is a price gone missing, and must not become a market order.
  if (row.text(column).startsWith('#') && !isMarket) return row.price(column);
  const price = priceIn(row, column);
  if (price === null) {
    if (type.says.has('limit'))
      throw new InputError('a limit order needs a price', 'un ordre à cours limité exige un prix');
    return row.has(column) && /\d/.test(row.text(column)) && !isMarket ? row.price(column) : null;
  }
  if (!isMarket) return price;
  if (type.says.has('market')) {
    builder.assume({
      en: 'the price beside a market order is no limit, and only helps to guess the previous close.',
      fr: 'le prix inscrit pour un ordre au marché n’est pas une limite, et ne sert qu’à deviner la clôture précédente.',
    });
  }
  builder.seePrice(builder.symbolFor(row.text('symbol')), price);
  return null;
}

/** Undefined where the list names none of the simulator's. */
export function venueOf(row: OrderCells, builder: ScenarioBuilder): Destination | undefined {
  const column = row.has('route') ? 'route' : 'venue';
  if (!row.has('route') && !hasVenue(row)) return undefined;
  const venue = DESTINATIONS.find(row.text(column));
  const name = excerpt(row.text(column));
  if (!venue) {
    builder.assume({
      en: `the venue or route "${name}" is not simulated, so its orders go to the router.`,
      fr: `le marché ou la route « ${name} » n’est pas simulé : ses ordres vont au routeur.`,
    });
  }
  return venue;
}

/** Whose order it is. */
export function ownerOf(row: OrderCells, type: OrderType, builder: ScenarioBuilder): OrderWords {
  const account = ACCOUNTS.find(row.text('account type')) ?? ACCOUNTS.find(row.text('account'));
  const named = excerpt(row.has('account type') ? row.text('account type') : row.text('account'));
  if ((row.has('account') || row.has('account type')) && !account)
    builder.assume({
      en: `the account "${named}" is of the usual type.`,
      fr: `le compte « ${named} » est du type habituel.`,
    });
  if (type.says.has('margin'))
    builder.assume({
      en: 'a type such as "Margin" or "Cash" is the account’s, and does not change the order.',
      fr: 'un type comme « Margin » ou « Cash » est celui du compte, et ne change pas l’ordre.',
    });
  const isNumber = row.has('broker') && !/\p{L}/u.test(row.text('broker'));
  if (row.has('broker') && !isNumber)
    builder.assume({
      en: 'a broker that is given by name, not by number, is the member.',
      fr: 'un courtier désigné par un nom, et non par un numéro, est le membre.',
    });
  return { ...(isNumber && { broker: row.wholeNumber('broker', 1, MAX_BROKER) }), ...(account && { account }) };
}

/** `stop` is one that the statement gives on a line of its own. */
export function termsOf(row: OrderCells, type: OrderType, stop: Price | null, builder: ScenarioBuilder): OrderWords {
  const venue = venueOf(row, builder);
  const isPriceStop = type.says.has('stop-market') && !type.says.has('limit') && !row.has('stop');
  const trigger = stop ?? priceIn(row, isPriceStop ? limitColumn(row) : 'stop');
  const words: OrderWords = {
    price: limitOf(row, type, builder),
    ...(venue && { venue }),
    ...(trigger && { stop: trigger }),
    ...(row.has('show') && row.quantity('show', { allowZero: true }) > 0 && { show: row.quantity('show') }),
    ...ownerOf(row, type, builder),
    ...type.words,
  };
  if ((type.says.has('stop') || type.says.has('stop-market')) && words.stop === undefined)
    throw new InputError(
      'a stop order needs its stop: add a "stop" column, or write stop=PRICE as its type',
      'un ordre stop exige un seuil : ajoutez une colonne « seuil » ou écrivez stop=PRIX comme type',
    );
  if (type.says.has('iceberg') && words.show === undefined)
    throw new InputError(
      'an iceberg needs its display size: add a "show" column, or write show=N as its type',
      'un iceberg exige une quantité affichée : ajoutez une colonne « show » ou écrivez show=N comme type',
    );
  if (!row.has(limitColumn(row)) && type === PLAIN)
    builder.assume({
      en: 'an order with no price is a market order.',
      fr: 'un ordre sans prix est un ordre au marché.',
    });
  return completed(withinTheDay(words, type, builder), row, builder);
}

function withinTheDay(words: OrderWords, { says }: OrderType, builder: ScenarioBuilder): OrderWords {
  if (says.has('opening')) return { ...words, duration: words.price ? 'loo' : 'moo' };
  if (!says.has('lasting')) return words;
  builder.assume({
    en: 'a scenario is one day, so an order that is good till cancelled, till a date or in extended hours is a day order.',
    fr: 'un scénario couvre un seul jour : un ordre valable jusqu’à révocation, jusqu’à une date ou hors séance vaut donc pour la journée.',
  });
  return words;
}

/** Fills in what a list usually leaves out, and says so. */
export function completed(given: OrderWords, row: OrderCells, builder: ScenarioBuilder): OrderWords {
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
  } else if ((words.venue ?? 'smart') === 'smart' && words.kind === undefined && words.crossKind === undefined) {
    if (!mayTake('smart', words) && mayTake(DEFAULT_LISTING, words)) {
      builder.assume({
        en: `an order with no simulated venue, and terms that the router does not take, goes to ${DEFAULT_LISTING}.`,
        fr: `un ordre sans marché simulé, et dont le routeur refuse les conditions, va à ${DEFAULT_LISTING}.`,
      });
      words.venue = DEFAULT_LISTING;
    } else if (!row.has('venue') && !row.has('route'))
      builder.assume({ en: 'an order with no venue goes to the router.', fr: 'un ordre sans marché va au routeur.' });
  }
  if (words.kind === 'sdl' && words.account === undefined) {
    builder.assume({
      en: 'an SDL order is for a retail account.',
      fr: 'un ordre SDL est passé pour un compte de détail.',
    });
    words.account = 'retail';
  }
  return words;
}
