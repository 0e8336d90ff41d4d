import { asPrice, floorToTick, UNITS_PER_DOLLAR, type Price } from '../../shared/market/price.ts';
import type { Time } from '../../shared/market/time.ts';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { InputError } from '../../shared/wording/input-error.ts';

interface Guess {
  /** The lowest is the most trusted. */
  readonly rank: number;
  readonly time: Time;
  readonly price: Price;
  readonly why: string | Bilingual;
}

const SOURCES = {
  quote: { rank: 1, why: { en: 'its first quote', fr: 'sa première cote' } },
  fill: { rank: 2, why: { en: 'its first fill', fr: 'sa première exécution' } },
  price: { rank: 3, why: { en: 'its first price', fr: 'son premier prix' } },
} as const;
const NO_PRICE: Guess = {
  rank: 4,
  time: 0,
  price: asPrice(10 * UNITS_PER_DOLLAR),
  why: { en: 'the file has no price for it', fr: 'le fichier ne lui donne aucun prix' },
};

/** Each symbol's previous close: the user's, or else the best guess that the files allow. */
export class Closes {
  private readonly given: ReadonlyMap<string, Price>;
  private readonly guesses = new Map<string, Guess>();
  private readonly settled = new Map<string, Price>();

  /** `*` stands for every other symbol. */
  constructor(given: ReadonlyMap<string, Price>) {
    this.given = given;
  }

  suggest(symbol: string, price: Price, why: Guess['why']): void {
    this.guess(symbol, { rank: 0, time: 0, price, why });
  }

  see(symbol: string, source: keyof typeof SOURCES, time: Time, price: Price): void {
    this.guess(symbol, { ...SOURCES[source], time, price: floorToTick(price) || price });
  }

  /** A guess is told once, and then stands. */
  of(symbol: string, tell: (price: Price, why: Guess['why']) => void): Price {
    const known = this.settled.get(symbol) ?? this.given.get(symbol) ?? this.given.get('*');
    if (known !== undefined) return known;
    const { price, why } = this.guesses.get(symbol) ?? NO_PRICE;
    this.settled.set(symbol, price);
    tell(price, why);
    return price;
  }

  checkGiven(symbols: ReadonlySet<string>): void {
    const stray = [...this.given.keys()].find((symbol) => symbol !== '*' && !symbols.has(symbol));
    if (stray === undefined) return;
    throw new InputError(
      `a previous close is given for ${stray}, which is not in the file`,
      `une clôture précédente est donnée pour ${stray}, qui n’est pas dans le fichier`,
    );
  }

  private guess(symbol: string, guess: Guess): void {
    const old = this.guesses.get(symbol) ?? NO_PRICE;
    if (guess.rank < old.rank || (guess.rank === old.rank && guess.time < old.time)) this.guesses.set(symbol, guess);
  }
}
