import type { Amend, Cancel } from '../../../shared/market/commands.ts';
import { wordsTaken } from '../../../shared/market/order-words.ts';
import type { OrderRequest } from '../../../shared/market/orders.ts';
import { parsePrice } from '../../../shared/market/price.ts';
import { DEFAULT_MEMBER } from '../../../shared/market/setup.ts';
import { DEFAULT_LISTING, isLitVenue, type LitVenue } from '../../../shared/market/venues.ts';
import { GATEWAY_COMP_ID } from '../../../shared/protocol/fix.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { InputError } from '../../../shared/wording/input-error.ts';
import { FixMessage, type Field } from '../../fix/codec/message.ts';
import { readTag, type OnFault } from '../../fix/codec/order-tags.ts';
import { TagError } from '../../fix/codec/refusal.ts';
import { checkSameOrder, readReplace } from '../../fix/codec/replace.ts';
import { readOrder, symbolOf } from '../../fix/codec/requests.ts';
import { describeTag, TAG } from '../../fix/codec/tags.ts';
import { destinationsNamed, venuesNamed } from '../../fix/codec/venues.ts';
import type { ScenarioBuilder } from '../builder.ts';
import { mayTake, WIDEST } from '../rules.ts';

/** A request as a command, or why it cannot be one. */
export type Reading<C> =
  { readonly command: C; readonly problem: null } | { readonly command: null; readonly problem: Bilingual };

/** Without one of these the order would be another order altogether. */
const REQUIRED_TAGS: readonly number[] = [TAG.Price, TAG.StopPx, TAG.OrderWords];
const TERMS: readonly number[] = [
  TAG.Symbol,
  TAG.Side,
  TAG.OrderQty,
  TAG.OrdType,
  TAG.Price,
  TAG.TimeInForce,
  TAG.ExDestination,
];

const INSTEAD = new Map<number, Bilingual>([
  [TAG.ExDestination, { en: 'such an order goes to the router', fr: 'un tel ordre va au routeur' }],
  [TAG.TimeInForce, { en: 'such an order lasts for the day', fr: 'un tel ordre vaut pour la journée' }],
  [
    TAG.ExecBroker,
    { en: `such an order is broker ${DEFAULT_MEMBER}’s`, fr: `un tel ordre est celui du courtier ${DEFAULT_MEMBER}` },
  ],
]);
const IGNORED: Bilingual = { en: 'the tag is ignored', fr: 'ce champ est ignoré' };

function attempt<C>(
  builder: ScenarioBuilder,
  instead: (problem: TagError) => Bilingual,
  read: (onFault: OnFault) => C,
  required: readonly number[] = REQUIRED_TAGS,
): Reading<C> {
  try {
    const command = read((problem) => {
      if (required.includes(problem.tag)) throw problem;
      const { en, fr } = instead(problem);
      builder.assume({ en: `${problem.text.en}; ${en}.`, fr: `${problem.text.fr}; ${fr}.` });
    });
    return { command, problem: null };
  } catch (error) {
    if (error instanceof InputError) return { command: null, problem: error.text };
    throw error;
  }
}

/** A separator inside Text can make the rest of it look like a field. */
function noteRepeatedTerms(message: FixMessage, id: string, builder: ScenarioBuilder): void {
  for (const tag of TERMS) {
    const first = message.get(tag) ?? '';
    if (message.fields.every(([each, value]) => each !== tag || value === first)) continue;
    builder.assume({
      en: `of the values that ${id} has for ${describeTag(tag)}, the first counts.`,
      fr: `des valeurs de ${describeTag(tag)} pour ${id}, la première compte.`,
    });
  }
}

function withFields(message: FixMessage, fields: readonly Field[]): FixMessage {
  return fields.length === 0 ? message : new FixMessage([...fields, ...message.fields]);
}

/** FIX 4.4 may name a security by its id alone. */
function inFix42Terms(message: FixMessage): FixMessage {
  const security = message.get(TAG.SecurityID);
  const unnamed = security !== undefined && /^(\[N\/A\])?$/i.test(message.get(TAG.Symbol) ?? '');
  return withFields(message, unnamed ? [[TAG.Symbol, security]] : []);
}

/**
 * A venue for an order that names none, where the router would reject its terms: a client's iceberg or MOC
 * went to some venue. Boardlot's own gateway did send such an order to the router.
 */
function assumedVenue(message: FixMessage): LitVenue | null {
  const parties = [message.get(TAG.TargetCompID) ?? '', message.get(TAG.SenderCompID) ?? ''];
  if (destinationsNamed(message.get(TAG.ExDestination) ?? '').length > 0 || parties.includes(GATEWAY_COMP_ID))
    return null;
  const venue = parties.flatMap(venuesNamed).find(isLitVenue) ?? DEFAULT_LISTING;
  const context = { id: '', symbol: '', broker: DEFAULT_MEMBER, account: 'client' } as const;
  const order = readOrder(withFields(message, [[TAG.ExDestination, venue]]), context, () => undefined);
  if (order.kind !== 'regular' || order.venue !== venue) return null;
  const { type, instructions } = order;
  return type === 'cross' || (!mayTake('smart', instructions) && mayTake(venue, instructions)) ? venue : null;
}

function withVenue(message: FixMessage, builder: ScenarioBuilder): FixMessage {
  const venue = assumedVenue(message);
  if (!venue) return message;
  builder.assume({
    en: `an order with no simulated venue (tag 100), and terms that the router does not take, goes to ${venue}.`,
    fr: `un ordre sans marché simulé (champ 100), et dont le routeur refuse les conditions, va à ${venue}.`,
  });
  return withFields(message, [[TAG.ExDestination, venue]]);
}

/** Good till cancelled changes nothing within a day, so an order that cannot be so here is still read. */
function withinItsLife(order: OrderRequest, onFault: OnFault): OrderRequest {
  const { duration, bypass, until } = order.instructions;
  const taken =
    order.type === 'order' && wordsTaken(order.kind, order.venue, WIDEST).includes('gtc') && !bypass && !until;
  if (duration !== 'gtc' || taken) return order;
  const text = { en: '"1" is not simulated on every order', fr: '« 1 » n’est pas simulé sur tous les ordres' };
  onFault(new TagError(TAG.TimeInForce, 'order.not-simulated', text));
  return { ...order, instructions: { ...order.instructions, duration: undefined } };
}

export function readLoggedOrder(logged: FixMessage, id: string, builder: ScenarioBuilder): Reading<OrderRequest> {
  noteRepeatedTerms(logged, id, builder);
  const message = inFix42Terms(logged);
  return attempt(
    builder,
    ({ tag }) => INSTEAD.get(tag) ?? IGNORED,
    (onFault) => {
      const named = symbolOf(message);
      if (!named) throw new InputError('Symbol (55) is missing', 'il manque Symbol (55)');
      const symbol = builder.symbolFor(named);
      const read = readOrder(
        withVenue(message, builder),
        { id, symbol, broker: DEFAULT_MEMBER, account: 'client' },
        onFault,
      );
      const order = withinItsLife(read, onFault);
      if (order.venue === 'smart' && message.get(TAG.ExDestination) === undefined)
        builder.assume({
          en: 'an order with no venue (tag 100) goes to the router.',
          fr: 'un ordre sans marché (champ 100) va au routeur.',
        });
      const close = attempt(
        builder,
        () => IGNORED,
        () => readTag(message, TAG.PrevClosePx, parsePrice),
      ).command;
      if (close) builder.suggestClose(symbol, close, 'PrevClosePx');
      return order;
    },
  );
}

export function readLoggedChange(
  logged: FixMessage,
  type: 'amend' | 'cancel',
  order: OrderRequest,
  builder: ScenarioBuilder,
): Reading<Amend | Cancel> {
  noteRepeatedTerms(logged, order.id, builder);
  const message = inFix42Terms(logged);
  const kept = { en: `${order.id} keeps what it had`, fr: `${order.id} garde ce qu’il avait` };
  return attempt(
    builder,
    // If the request only repeats a problem of its order, the same note is given, and so appears once.
    ({ tag, rule }) => (rule === 'order.unsupported' ? kept : (INSTEAD.get(tag) ?? kept)),
    (onFault) => {
      const named = symbolOf(message);
      const isSame = named === undefined || builder.symbolFor(named) === order.symbol;
      checkSameOrder(message, isSame && named ? { ...order, symbol: named } : order, onFault);
      return type === 'amend' ? readReplace(message, order, onFault) : { type, symbol: order.symbol, id: order.id };
    },
    [TAG.Price],
  );
}
