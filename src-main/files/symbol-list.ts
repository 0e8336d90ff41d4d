import { DEFAULT_DEALER, MAX_BROKER, symbolSpec, type SymbolSpec } from '../../shared/market/setup.ts';
import { MAX_SYMBOLS } from '../../shared/protocol/day.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, type Remark } from '../../shared/wording/lines-error.ts';
import { readSymbolName, spellingsOf, SYMBOL_HEADERS } from './market-words.ts';
import { Spellings, type Row } from './row.ts';
import { readTable } from './table.ts';

const LONGEST_ISSUER = 80;

const COLUMNS = {
  symbol: SYMBOL_HEADERS,
  close: [
    'previous close',
    'prev close',
    'closing price',
    'close price',
    'clôture',
    'clôture précédente',
    'cours de clôture',
    'fermeture',
    'price',
    'prix',
    'cours',
  ],
  listing: ['listing market', 'exchange', 'market', 'inscription', 'marché', 'bourse', 'cote', 'marché d’inscription'],
  dealer: ['odd-lot dealer', 'courtier', 'négociant', 'courtier en lots irréguliers', 'mainteneur'],
  'cop-band': ['band', 'bande', 'bande cop', 'fourchette cop'],
  'delay-exempt-size': ['exempt size', 'taille exemptée'],
  issuer: ['name', 'company', 'description', 'émetteur', 'nom', 'société'],
  kind: ['type', 'genre', 'catégorie'],
  liquidity: ['liquidity level', 'liquidité', 'niveau de liquidité'],
};
type Column = keyof typeof COLUMNS;

const LISTINGS = new Spellings({ tsx: spellingsOf('tsx'), alpha: spellingsOf('alpha') });
const KINDS = new Spellings({
  equity: ['stock', 'share', 'common', 'action', 'actions'],
  etf: ['fnb', 'fund', 'fonds'],
});
const LEVELS = new Spellings({ 1: ['high', 'élevée'], 2: ['medium', 'moyenne'], 3: ['low', 'faible'] });
const DEALERS = new Spellings({
  none: ['no', 'false', 'aucun', 'non', 'faux'],
  default: ['yes', 'true', 'oui', 'vrai'],
});

function dealerOf(row: Row<Column>): number | null {
  const word = row.has('dealer') ? DEALERS.find(row.text('dealer')) : 'none';
  if (word === undefined) return row.wholeNumber('dealer', 1, MAX_BROKER);
  return word === 'none' ? null : DEFAULT_DEALER;
}

function liquidityOf(row: Row<Column>): SymbolSpec['liquidity'] {
  return Number(LEVELS.find(row.text('liquidity')) ?? row.wholeNumber('liquidity', 1, 3)) as SymbolSpec['liquidity'];
}

function specOf(row: Row<Column>): SymbolSpec {
  return symbolSpec(row.read('symbol', readSymbolName), row.price('close'), {
    issuer: excerpt(row.text('issuer'), LONGEST_ISSUER),
    ...(row.has('listing') && { listing: row.choice('listing', LISTINGS) }),
    ...(row.text('dealer') !== '' && { dealer: dealerOf(row) }),
    ...(row.has('cop-band') && { copBand: row.price('cop-band', { allowZero: true }) }),
    ...(row.has('delay-exempt-size') && { delayExemptSize: row.quantity('delay-exempt-size', { allowZero: true }) }),
    ...(row.has('kind') && { kind: row.choice('kind', KINDS) }),
    ...(row.has('liquidity') && { liquidity: liquidityOf(row) }),
  });
}

export interface SymbolList {
  readonly symbols: readonly SymbolSpec[];
  /** The lines and columns that were passed over. */
  readonly notes: readonly Remark[];
}

export function parseSymbolList(text: string): SymbolList {
  const lines = new Map<string, number>();
  const form = { columns: COLUMNS, required: ['symbol', 'close'], numbers: ['close', 'cop-band'] } as const;
  const { values: symbols, notes } = readTable(text, form, (row) => {
    const spec = specOf(row);
    const earlier = lines.get(spec.name);
    if (earlier !== undefined)
      throw new InputError(
        `${spec.name} is already on line ${earlier}`,
        `${spec.name} figure déjà à la ligne ${earlier}`,
      );
    lines.set(spec.name, row.line);
    return spec;
  });
  if (symbols.length === 0) throw new InputError('the list holds no symbol', 'la liste ne contient aucun symbole');
  if (symbols.length > MAX_SYMBOLS) {
    throw new InputError(
      `the list holds ${symbols.length} symbols, and the limit is ${MAX_SYMBOLS}`,
      `la liste contient ${symbols.length} symboles, alors que la limite est de ${MAX_SYMBOLS}`,
    );
  }
  return { symbols, notes };
}
