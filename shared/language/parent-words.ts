import { wordsOf } from '../market/order-words.ts';
import type { Bracket, NewOrder } from '../market/orders.ts';
import { MAX_RATE, type NewParent, type Strategy } from '../market/parents.ts';
import { IDENTITY_WORDS } from '../market/venue-table.ts';
import { givenTwice, needValue, pairOf, WordError, type Word } from './line.ts';
import { conflict } from './order-words.ts';
import { orderIdOf, priceOf, wholeNumberOf } from './values.ts';

/** In a symbol's place, each of these is the symbol of that name if the day has one. */
export const STRATEGY_WORDS = ['twap', 'vwap', 'seek', 'by-hand'] as const;
export const PARENT_VALUED_WORDS = ['pov', 'parent', 'target', 'stop-loss'] as const;

const PARENT_TAKES: readonly string[] = ['until', ...IDENTITY_WORDS];

export function rateOf(word: Word): number {
  return wholeNumberOf({ ...word, text: word.text.replace(/(?<=\d)%$/, '') }, 1, MAX_RATE);
}

/** The words that make an order a parent or a slice, or give it a bracket. */
export class ParentWords {
  private strategy: { readonly name: Strategy; readonly word: Word } | null = null;
  private readonly values = new Map<string, Word>();

  get parent(): string | undefined {
    const word = this.values.get('parent');
    return word && orderIdOf(word);
  }

  /** Says whether the word is one of these. */
  readonly read = (word: Word): boolean => {
    const pair = pairOf(word);
    const valued = PARENT_VALUED_WORDS.find((each) => each === pair.name.lower);
    const name = valued === 'pov' ? valued : STRATEGY_WORDS.find((each) => each === word.lower);
    if (valued && this.values.has(valued)) throw givenTwice(pair.name);
    if (valued) this.values.set(valued, needValue(pair));
    if (!name) return valued !== undefined;
    if (this.strategy?.name === name) throw givenTwice(word);
    if (this.strategy) throw conflict(word, this.strategy.word);
    this.strategy = { name, word };
    return true;
  };

  /** The order with these words. */
  applyTo(plain: NewOrder): NewOrder | NewParent {
    const [target, stopLoss, rate] = ['target', 'stop-loss', 'pov'].map((name) => this.values.get(name));
    const bracket: Bracket = {
      ...(target && { target: priceOf(target) }),
      ...(stopLoss && { stopLoss: priceOf(stopLoss) }),
    };
    const { parent } = this;
    const order = { ...plain, ...((target ?? stopLoss) && { bracket }), ...(parent !== undefined && { parent }) };
    if (!this.strategy) return order;
    const { kind, venue, ...terms } = order;
    const { name, word } = this.strategy;
    const foreign =
      (kind !== 'regular' && kind) ||
      (venue !== 'smart' && `on ${venue}`) ||
      (parent !== undefined && 'parent=') ||
      wordsOf(order.instructions).find((each) => !PARENT_TAKES.includes(each));
    if (foreign) {
      throw new WordError(
        word,
        `a parent order does not take "${foreign}": its children have their own venues and instructions`,
        `un ordre parent n’accepte pas « ${foreign} » : ses enfants ont leurs propres marchés et instructions`,
      );
    }
    return { ...terms, type: 'parent', strategy: name, ...(rate && { rate: rateOf(rate) }) };
  }
}
