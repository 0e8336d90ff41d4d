import { wordAt } from '../../shared/language/line.ts';
import { priceOf, quantityOf } from '../../shared/language/values.ts';
import { formatPrice, type Price } from '../../shared/market/price.ts';
import { InputError } from '../../shared/wording/input-error.ts';
import { FORMATS } from './format.ts';
import { currentLanguage } from './strings.ts';

// `\s` takes in the no-break spaces that French puts between thousands.
const SPACED_THOUSANDS = /^[1-9]\d{0,2}(\s\d{3})+([.,]\d*)?$/;
const COMMA_THOUSANDS_WITH_POINT = /^[1-9]\d{0,2}(,\d{3})+\.\d*$/;

/** Takes `0.50`, `0,50`, `1 250,50` and `$1,250.50`, but not `1,250`, which could be either. */
export function readPrice(field: string): Price {
  const text = field.trim().replace(/^\$\s*|\s*\$$/, '');
  if (text === '') throw new InputError('enter a price', 'entrez un prix');
  if (SPACED_THOUSANDS.test(text)) return priceOf(wordAt(text.replace(/\s/g, '').replace(',', '.'), 0));
  return priceOf(wordAt(COMMA_THOUSANDS_WITH_POINT.test(text) ? text.replaceAll(',', '') : text, 0));
}

/** Takes `1000`, `1,000`, `1 000` and `1k`, but not `1.000` or `1,00`. */
export function readQuantity(field: string): number {
  const text = field.trim();
  if (text === '') throw new InputError('enter a number of shares', 'entrez un nombre d’actions');
  if (/^[1-9]\d*k$/i.test(text)) return quantityOf(wordAt(`${text.slice(0, -1)}000`, 0));
  return quantityOf(wordAt(/^[1-9]\d{0,2}(\s\d{3})+$/.test(text) ? text.replace(/\s/g, '') : text, 0));
}

/** A price as a field holds it, which `readPrice` reads back. */
export function priceText(price: Price): string {
  return formatPrice(price).replace('.', FORMATS[currentLanguage()].decimalMark);
}
