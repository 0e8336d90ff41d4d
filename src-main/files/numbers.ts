import { Decimal } from 'decimal.js';
import { InputError } from '../../shared/wording/input-error.ts';
import { excerpt } from '../../shared/wording/lines-error.ts';

export type DecimalMark = '.' | ',';

const LONGEST = 40;
const CURRENCY = /^(?:CAD|CA?\$|\$)\s*|\s*(?:CAD|CA?\$|\$\s*(?:CAD?)?)$/gi;
/** Reads as a thousand or as three decimals, such as `1,234`. */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const SCIENTIFIC = /^[1-9](?:[.,](\d+))?e([+-]?\d\d?)$/i;
/** What a binary fraction leaves after a price that a program has worked out, as in `10.050000000000001`. */
const BINARY_NOISE = /^(?=.{16})\d+\.\d*(0{6}|9{6})\d{1,3}$/;
const FORMS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[\s,'’]\d{3})+)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[\s.'’]\d{3})+)(?:,(\d*))?$/,
};

function split(text: string): { sign: string; digits: string } {
  const bare = text.length > LONGEST ? '' : text.normalize('NFKC').replace(/^@\s*/, '').replace(CURRENCY, '');
  const [, bracketed] = /^\((.*)\)$/.exec(bare) ?? [];
  const digits = (bracketed ?? bare.replace(/^[-−+]/, '')).replace(CURRENCY, '');
  return { sign: bracketed !== undefined || /^[-−]/.test(bare) ? '-' : '', digits };
}

function readAs(digits: string, mark: DecimalMark): string | null {
  const [, whole, fraction = ''] = FORMS[mark].exec(digits) ?? [];
  if (whole === undefined || whole + fraction === '') return null;
  const decimals = fraction.replace(/0+$/, '');
  return (whole.replace(/\D/g, '') || '0') + (decimals && `.${decimals}`);
}

/** The decimal mark that this text proves, if it is a number that reads only one way. */
export function markShownBy(text: string): DecimalMark | null {
  if (!/[.,]/.test(text)) return null;
  const { digits } = split(text);
  const marks = (['.', ','] as const).filter((mark) => readAs(digits, mark) !== null);
  return marks.length === 1 ? (marks[0] ?? null) : null;
}

/**
 * Exact decimal text, such as `-1234.5`, from a number as a spreadsheet or a person writes it.
 * `mark` is the file's own decimal mark, if known; it settles `1,234` and `1.234` where it can.
 */
export function readNumber(text: string, mark: DecimalMark | null, kind: 'amount' | 'count'): string {
  const { sign, digits } = split(text);
  if (SCIENTIFIC.test(digits)) return sign + fromScientific(digits, kind);
  const value = TWO_WAYS.test(digits) ? settle(digits, mark, kind) : (readAs(digits, '.') ?? readAs(digits, ','));
  if (value !== null && BINARY_NOISE.test(value)) return sign + new Decimal(value).toSignificantDigits(13).toFixed();
  if (value !== null) return value === '0' ? value : sign + value;
  const shown = excerpt(text);
  throw new InputError(`"${shown}" is not a number`, `« ${shown} » n’est pas un nombre`);
}

/** Excel rounds what it shows in this form, so it is taken only if it still has every share, or every cent. */
function fromScientific(digits: string, kind: 'amount' | 'count'): string {
  const [, decimals = '', exponent] = SCIENTIFIC.exec(digits) ?? [];
  if (decimals.length - Number(exponent) >= (kind === 'amount' ? 2 : 0))
    return new Decimal(digits.replace(',', '.')).toFixed();
  throw new InputError(
    `${digits} may have been rounded by a spreadsheet: give the column a number format and save again`,
    `${digits} a peut-être été arrondi par un tableur : donnez à la colonne un format de nombre et enregistrez de nouveau`,
  );
}

function settle(digits: string, mark: DecimalMark | null, kind: 'amount' | 'count'): string | null {
  const written = digits.includes(',') ? ',' : '.';
  // Canada groups with commas or spaces, and never with points; a count has no decimals.
  if (kind === 'count' && (mark ?? '.') !== written) return digits.replace(written, '');
  if (kind === 'amount' && (mark ?? '.') === written) return readAs(digits, written);
  if (kind === 'amount' && mark === '.') return readAs(digits, mark);
  const [thousands, decimals] = [digits.replace(written, ''), readAs(digits, written) ?? ''];
  const plain = kind === 'count' ? decimals : `${digits}0`;
  throw new InputError(
    `${digits} is ambiguous: it could be ${thousands} or ${decimals}; write ${thousands} or ${plain}`,
    `${digits} est ambigu : ce peut être ${thousands} ou ${decimals}; écrivez ${thousands} ou ${plain}`,
  );
}
