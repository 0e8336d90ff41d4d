import { DateTime } from 'luxon';
import { Exact, toCents, type Money } from '../../shared/accounts/money.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt, lineError } from '../../shared/wording/lines-error.ts';
import { Spellings, type Row } from '../files/row.ts';
import { readTable, type Table } from '../files/table.ts';
import { participantKey, type Contribution, type NettedTrade } from './finet-loss.ts';

const MOST_DOLLARS = '1000000000000000';
const DATE_FORMS = [
  'yyyy M d',
  'yyyyMMdd',
  'd M yyyy',
  'M d yyyy',
  'd MMM yyyy',
  'd MMMM yyyy',
  'MMM d yyyy',
  'MMMM d yyyy',
];
const EXCEL_EPOCH = DateTime.utc(1899, 12, 30);

const YES_OR_NO = new Spellings({
  yes: ['y', 'true', '1', 'x', 'oui', 'o', 'vrai', 'active', 'actif', 'netted', 'compensée'],
  no: ['n', 'false', '0', 'non', 'faux', 'inactive', 'inactif', 'suspended', 'suspendu'],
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

/** `YYYY-MM-DD`, from a date that can be read only one way. A time after it is left aside, and so is the form `unlike`. */
export function readDate(text: string, unlike?: string): string {
  const shown = excerpt(text);
  const words = shown
    .replace(/[T\s]\d\d?:\d\d(?::[\d.,]+)?(?:\s?[ap]m)?$/i, '')
    .replace(/[-/,\s]+|(?<=\d)\./g, ' ')
    .trim();
  const readings = /^[3-6]\d{4}$/.test(words) ? [EXCEL_EPOCH.plus({ days: Number(words) })] : readingsOf(words, unlike);
  const [date, other] = new Set(readings.flatMap((each) => each.toISODate() ?? []));
  if (date !== undefined && other === undefined) return date;
  throw date === undefined
    ? new InputError(
        `"${shown}" is not a date: write YYYY-MM-DD`,
        `« ${shown} » n’est pas une date : écrivez AAAA-MM-JJ`,
      )
    : new InputError(
        `${shown} is ambiguous: it could be ${date} or ${other}; write YYYY-MM-DD`,
        `${shown} est ambigu : ce peut être ${date} ou ${other}; écrivez AAAA-MM-JJ`,
      );
}

function readingsOf(words: string, unlike?: string): DateTime[] {
  const locales = /\p{L}/u.test(words) ? ['en-US', 'fr-CA'] : ['en-US'];
  return locales.flatMap((locale) =>
    DATE_FORMS.filter((form) => form !== unlike).map((form) =>
      DateTime.fromFormat(words, form, { zone: 'utc', locale }),
    ),
  );
}

/** The order of day and month that a file's own dates rule out, as 13/02/2026 does for month first. */
function formRuledOut(text: string): string | undefined {
  const pairs = Array.from(text.matchAll(/\b(\d\d?)([/.-])(\d\d?)\2\d{4}\b/g), ([, first, , second]) => [
    first,
    second,
  ]);
  const [dayFirst, monthFirst] = [0, 1].map((at) => pairs.some((pair) => Number(pair[at]) > 12));
  return dayFirst === monthFirst ? undefined : dayFirst ? 'M d yyyy' : 'd M yyyy';
}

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
  const dates = new Map<string, string>();
  const unlike = formRuledOut(text);
  const { values, notes } = readTable(text, TRADES, (row) => {
    const date = dates.get(row.text('date')) ?? row.read('date', (cell) => readDate(cell, unlike));
    dates.set(row.text('date'), date);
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
