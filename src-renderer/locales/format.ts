import { Decimal } from 'decimal.js';
import { floorToTick, formatPrice, type Price } from '../../shared/market/price.ts';
import { formatTime, type Time } from '../../shared/market/time.ts';
import type { Language } from '../../shared/wording/bilingual.ts';
import { LOCALES, useLanguage } from './strings.ts';

/** Stands for a figure that does not exist, such as the bid of an empty book. */
export const NO_FIGURE = '–';

const NO_BREAK_SPACE = '\u00a0';
const MINUS = '−';

interface Style {
  /** Writes + before a figure above zero. */
  readonly signed?: boolean;
}

export interface Format {
  readonly decimalMark: string;
  /** `1,500` or `1 500`. */
  readonly quantity: (shares: number) => string;
  /** For a narrow column: exact below 100,000, then cut to `141K` or `1.24M`. */
  readonly shortQuantity: (shares: number) => string;
  /** Two to four decimals: `10.005` or `10,005`. */
  readonly price: (price: Price | null | undefined, style?: Style) => string;
  /** An exact value, rounded half up to `places`; with no `places`, as it is. */
  readonly decimal: (value: Decimal.Value, places?: number, style?: Style) => string;
  /** `$1,234.50` or `1 234,50 $`. */
  readonly money: (dollars: Decimal.Value, places?: number, style?: Style) => string;
  /** 12.5 gives `12.50%` or `12,50 %`. */
  readonly percent: (percent: Decimal.Value, places?: number, style?: Style) => string;
  /** Toronto's wall clock, to the millisecond. */
  readonly time: (time: Time) => string;
  /** Toronto's wall clock, to the second. */
  readonly seconds: (time: Time) => string;
  /** A real instant, such as when a day was saved, as a date and time in Toronto. */
  readonly instant: (instant: number | string) => string;
  /** `007`. */
  readonly broker: (broker: number) => string;
}

function formatOf(language: Language): Format {
  const french = language === 'fr';
  const decimalMark = french ? ',' : '.';
  const groupMark = french ? NO_BREAK_SPACE : ',';
  const dates = new Intl.DateTimeFormat(LOCALES[language], {
    dateStyle: 'medium',
    timeStyle: 'short',
    hourCycle: 'h23',
    timeZone: 'America/Toronto',
  });

  function localise(exact: string, style?: Style, before = '', after = ''): string {
    const [whole = '', fraction] = exact.replace('-', '').split('.');
    const sign = !/[1-9]/.test(exact) ? '' : exact.startsWith('-') ? MINUS : style?.signed ? '+' : '';
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, groupMark);
    return sign + before + (fraction === undefined ? grouped : grouped + decimalMark + fraction) + after;
  }
  const fixed = (value: Decimal.Value, places?: number): string =>
    places === undefined ? new Decimal(value).toFixed() : new Decimal(value).toFixed(places, Decimal.ROUND_HALF_UP);

  function shortQuantity(shares: number): string {
    if (shares < 100_000) return localise(String(shares));
    const unit = (en: string, fr: string): string => (french ? NO_BREAK_SPACE + fr : en);
    if (shares < 1_000_000) return Math.floor(shares / 1_000) + unit('K', 'k');
    const millions = new Decimal(shares).div(1_000_000);
    return (
      localise(millions.toFixed(millions.lt(10) ? 2 : millions.lt(100) ? 1 : 0, Decimal.ROUND_DOWN)) + unit('M', 'M')
    );
  }

  return {
    decimalMark,
    quantity: (shares) => localise(String(shares)),
    shortQuantity,
    price: (price, style) => (price === null || price === undefined ? NO_FIGURE : localise(formatPrice(price), style)),
    decimal: (value, places, style) => localise(fixed(value, places), style),
    money: (dollars, places = 2, style) =>
      localise(fixed(dollars, places), style, french ? '' : '$', french ? `${NO_BREAK_SPACE}$` : ''),
    percent: (percent, places = 2, style) =>
      localise(fixed(percent, places), style, '', french ? `${NO_BREAK_SPACE}%` : '%'),
    time: (time) => formatTime(Math.floor(time)),
    seconds: (time) => formatTime(Math.floor(time)).slice(0, 8),
    instant: (instant) => dates.format(new Date(instant)),
    broker: (broker) => String(broker).padStart(3, '0'),
  };
}

export const FORMATS: Readonly<Record<Language, Format>> = { en: formatOf('en'), fr: formatOf('fr') };

export function useFormat(): Format {
  return FORMATS[useLanguage()];
}

/** How many decimals short of `places` a price is written. */
export function missingDecimals(price: Price | null | undefined, places: number): number {
  const units = price ?? 0;
  return Math.max(0, places - (units % 100 === 0 ? 2 : units % 10 === 0 ? 3 : 4));
}

/** How many characters wider than `999.99` a price is written, for a column that must make room. */
export function extraWidth(price: Price): number {
  return Math.max(0, FORMATS.en.price(floorToTick(price)).length - '999.99'.length);
}

/** The characters, and no fewer than `least`, that a column needs for the largest of these quantities. */
export function sharesWidth(quantities: readonly number[], least: number): number {
  const digits = String(Math.max(0, ...quantities)).length;
  return Math.max(least, digits + 0.6 * Math.ceil(digits / 3));
}
