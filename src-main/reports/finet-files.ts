import { Exact, toCents, type Money } from '../../shared/accounts/money.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, lineError } from '../../shared/wording/lines-error.ts';
import { dateOrderIn, readDate } from '../files/dates.ts';
import { NO, Spellings, YES, type Row } from '../files/row.ts';
import { readTable, type Table } from '../files/table.ts';
import { participantKey, type Contribution, type NettedTrade } from './finet-loss.ts';

const MOST_DOLLARS = '1000000000000000';
const YES_OR_NO = new Spellings({
  yes: [...YES, 'active', 'actif', 'netted', 'compensée'],
  no: [...NO, 'inactive', 'inactif', 'suspended', 'suspendu'],
});

const PARTICIPANT = ['name', 'member', 'firm', 'survivor', 'adhérent', 'nom', 'membre'];

const TRADES = {
  columns: {
    date: ['netted on', 'netting date', 'trade date', 'day', 'jour', 'date de compensation', 'date de l’opération'],
    buyer: ['acheteur'],
    seller: ['vendeur'],
    counterparty: ['participant', 'contrepartie', ...PARTICIPANT],
    value: ['amount', 'dollar value', 'trade value', 'valeur', 'montant'],
    netted: ['compensée', 'compensé'],
  },
  required: ['date', 'value'],
  numbers: ['value'],
} as const;

const CONTRIBUTIONS = {
  columns: {
    participant: PARTICIPANT,
    contribution: ['amount', 'value', 'fund contribution', 'montant', 'valeur', 'cotisation'],
    active: ['status', 'actif', 'statut', 'état'],
  },
  required: ['participant', 'contribution'],
  numbers: ['contribution'],
} as const;

/** Dollars and cents from exact decimal text. */
export function readAmount(decimal: string): Money {
  const dollars = new Exact(decimal);
  if (dollars.gte(0) && dollars.lt(MOST_DOLLARS) && dollars.decimalPlaces() <= 2) return toCents(dollars);
  throw new InputError(
    `${decimal} must be dollars and cents, from 0 and under a thousand trillion`,
    `${decimal} doit être en dollars et en cents, de 0 à moins d’un million de milliards`,
  );
}

function amountIn<Column extends string>(row: Row<Column>, column: Column): Money {
  const decimal = row.decimal(column);
  return row.read(column, () => readAmount(decimal));
}

function nameIn<Column extends string>(row: Row<Column>, column: Column): string {
  return row.read(column, (text) => {
    if (!/^(?:grand |sub|sous-)?tota(?:l|ls|ux)$/i.test(text)) return text.replace(/\s+/g, ' ');
    throw new InputError(
      'a row of totals is no participant: remove it',
      'une ligne de totaux n’est pas un adhérent : retirez-la',
    );
  });
}

/** An empty cell means yes, like a missing column. */
function isYes<Column extends string>(row: Row<Column>, column: Column): boolean {
  return !row.has(column) || row.choice(column, YES_OR_NO) === 'yes';
}

/** A row names its buyer and seller, or, in a list of the defaulter's own trades, only the counterparty. */
export function readTrades(text: string, defaulter: string): Pick<Table<string, NettedTrade>, 'values' | 'notes'> {
  const order = dateOrderIn(text);
  const { values, notes } = readTable(text, TRADES, (row) => {
    const date = row.read('date', (cell) => readDate(cell, order));
    const sides = row.has('buyer') || row.has('seller');
    if (!sides && !row.has('counterparty')) {
      throw new InputError(
        'the trade names nobody: it needs a buyer and a seller, or a counterparty',
        'l’opération ne nomme personne : il lui faut un acheteur et un vendeur, ou une contrepartie',
      );
    }
    const [buyer, seller] = sides
      ? [nameIn(row, 'buyer'), nameIn(row, 'seller')]
      : [defaulter, nameIn(row, 'counterparty')];
    const trade = { date, buyer, seller, value: amountIn(row, 'value') };
    return isYes(row, 'netted') ? [trade] : [];
  });
  return { values: values.flat(), notes };
}

export function readContributions(text: string): Pick<Table<string, Contribution>, 'values' | 'notes'> {
  const lines = new Map<string, number>();
  return readTable(text, CONTRIBUTIONS, (row) => {
    const participant = nameIn(row, 'participant');
    const first = lines.get(participantKey(participant));
    if (first !== undefined) {
      const shown = excerpt(participant);
      throw lineError(row.line, `${shown} is already on line ${first}`, `${shown} figure déjà à la ligne ${first}`);
    }
    lines.set(participantKey(participant), row.line);
    return { participant, amount: amountIn(row, 'contribution'), active: isYes(row, 'active') };
  });
}
