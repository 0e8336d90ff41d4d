import { wordAt } from '../../../shared/language/line.ts';
import { ParentWords } from '../../../shared/language/parent-words.ts';
import type { Amend } from '../../../shared/market/commands.ts';
import type { NewOrder, OrderRequest } from '../../../shared/market/orders.ts';
import type { NewParent, ParentChange } from '../../../shared/market/parents.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { FixMessage, fromWire, type Field } from './message.ts';
import { readTag, readTerms } from './order-tags.ts';
import { readReplace, type KnownOrder } from './replace.ts';
import { readOrder, throwFault, type OrderContext } from './requests.ts';
import { TAG } from './tags.ts';

/** Separates the words of parent orders and brackets from the rest of tag 9100, which is read as for any order. */
function split(message: FixMessage): { plain: FixMessage; words: ParentWords | null } {
  const words = new ParentWords();
  const given = message.get(TAG.OrderWords)?.split(' ') ?? [];
  const rest = readTag(message, TAG.OrderWords, () => given.filter((word) => !words.read(wordAt(fromWire(word), 0))));
  if (!rest || rest.length === given.length) return { plain: message, words: null };
  const fields = message.fields.map((field): Field =>
    field[0] === TAG.OrderWords ? [field[0], rest.join(' ')] : field,
  );
  return { plain: new FixMessage(fields), words };
}

function applied(message: FixMessage, words: ParentWords, order: OrderRequest): NewOrder | NewParent | undefined {
  return readTag(message, TAG.OrderWords, () => {
    if (order.type === 'order') return words.applyTo(order);
    throw new InputError(
      'a cross cannot be a parent or a slice, or have a bracket',
      'une application ne peut être ni un parent ni une tranche, ni avoir un encadrement',
    );
  });
}

/** A NewOrderSingle that may be a parent or a slice, or have a bracket. `parent=` is still as the client wrote it. */
export function readOrderOrParent(message: FixMessage, context: OrderContext): OrderRequest | NewParent {
  const { plain, words } = split(message);
  const order = readOrder(plain, context);
  return (words && applied(message, words, order)) ?? order;
}

function refuse(message: FixMessage, en: string, fr: string): void {
  readTag(message, TAG.OrderWords, () => {
    throw new InputError(en, fr);
  });
}

/**
 * A replace, which may repeat the words that the order came with. That of a `parent` can also move its end and its
 * percentage, and that of a bracket its target and its stop.
 */
export function readAnyReplace(
  message: FixMessage,
  request: OrderRequest,
  parent: NewParent | undefined,
  known: KnownOrder,
): Amend | ParentChange {
  const { plain, words } = split(message);
  const until = parent ? readTerms(plain, throwFault, {}, known.date).until : request.instructions.until;
  const amend = readReplace(plain, { ...request, instructions: { ...request.instructions, until } }, throwFault, known);
  const said = words && applied(message, words, request);
  if (said?.type === 'parent' && said.strategy !== parent?.strategy)
    refuse(
      message,
      'a replace cannot change how an order is worked',
      'un remplacement ne change pas la façon de travailler un ordre',
    );
  const { symbol, id, quantity, price } = amend;
  const change = { type: 'parent-change', change: 'amend', symbol, id } as const;
  if (parent?.exit) return { ...change, target: price, ...said?.bracket };
  if (request.type === 'order' && said && JSON.stringify(said.bracket) !== JSON.stringify(request.bracket))
    refuse(message, 'a bracket is replaced as an order of its own', 'un encadrement se remplace comme un ordre à part');
  return parent ? { ...change, quantity, price, until, rate: said?.type === 'parent' ? said.rate : undefined } : amend;
}
