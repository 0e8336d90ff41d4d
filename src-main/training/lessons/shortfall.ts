import type { Clause, Comparison, Counting, Filter } from '../../../shared/lessons/condition.ts';
import { sharesIn } from '../../../shared/market/lots.ts';
import { ORDER_KINDS } from '../../../shared/market/orders.ts';
import { asPrice } from '../../../shared/market/price.ts';
import type { Destination } from '../../../shared/market/venues.ts';
import type { Voice } from '../../../shared/wording/voice.ts';
import type { Fact, Facts } from './facts.ts';
import { factsMeasured, figureOf, passes } from './measure.ts';

const MOST_GROUPS = 3;
const KINDS = [...ORDER_KINDS, 'x-cop', 'x-moc'] as const;

const VERBS = {
  bought: ['bought', 'achat de'],
  sold: ['sold', 'vente de'],
  crossed: ['crossed', 'application de'],
  ordered: ['ordered', 'ordres pour'],
  working: ['still working:', 'encore en attente :'],
  orders: ['entered', 'saisie de'],
  rejected: ['rejected:', 'rejet de'],
} as const;

const BOUNDS: Readonly<Record<Comparison, readonly [string, string]>> = {
  '=': ['', ''],
  '!=': ['anything but ', 'tout sauf '],
  '<': ['less than ', 'moins de '],
  '<=': ['at most ', 'au plus '],
  '>': ['more than ', 'plus de '],
  '>=': ['at least ', 'au moins '],
};

const PHRASES = new Map<string, readonly [string, string]>([
  ['auction', ['in the auction', 'dans l’enchère']],
  ['outside-nbbo', ['outside the NBBO', 'hors du NBBO']],
  ['client=buy', ['with the client buying', 'avec le client acheteur']],
  ['client=sell', ['with the client selling', 'avec le client vendeur']],
  ['market', ['at market', 'au marché']],
  ['limit', ['with a limit', 'avec une limite']],
]);

function traitPhrase(trait: string, fact: Fact | null, v: Voice): string {
  const [name, value = ''] = trait.split('=');
  const kind = KINDS.find((each) => each === trait);
  const phrase = PHRASES.get(trait);
  if (phrase) return v.say(...phrase);
  if (kind === 'regular' && fact?.traits.includes('cross')) return v.say('at a set price', 'à prix fixé');
  if (kind === 'x-cop' || kind === 'x-moc') return `${v.say('as an', 'en')} ${kind.toUpperCase()}`;
  if (kind) return `${v.say('as', 'par')} ${v.kind(kind)}`;
  if (name !== 'on' && name !== 'to') return v.say(`with "${trait}"`, `avec « ${trait} »`);
  const venue = v.venue(value as Destination);
  return name === 'on' ? v.say(`on ${venue}`, `sur ${venue}`) : v.say(`through ${venue}`, `par ${venue}`);
}

/** What a filter asks for, leaving its `not` aside. */
function wanted(filter: Filter, pieces: string, v: Voice): string {
  if ('trait' in filter) return traitPhrase(filter.trait, null, v);
  const { bound, value } = filter;
  if (bound === 'before') return v.say(`before ${v.time(value)}`, `avant ${v.time(value)}`);
  if (bound === 'after') return v.say(`after ${v.time(value)}`, `après ${v.time(value)}`);
  if (bound === 'smaller') return `${pieces} ${v.say('under', 'de moins de')} ${v.count(value)}`;
  if (bound === 'larger') return `${pieces} ${v.say('over', 'de plus de')} ${v.count(value)}`;
  const price = v.price(asPrice(value));
  if (bound === 'at') return v.at(asPrice(value));
  return bound === 'above'
    ? v.say(`above ${price}`, `au-dessus de ${price}`)
    : v.say(`below ${price}`, `sous ${price}`);
}

/** What a fact has where a filter looks. */
function actual(filter: Filter, fact: Fact, pieces: string, v: Voice): string {
  if ('trait' in filter) {
    const { trait } = filter;
    const name = /^(?!rule=).+=/.exec(trait)?.[0];
    const kinds: readonly string[] = KINDS;
    const own = fact.traits.find((each) =>
      name ? each.startsWith(name) : kinds.includes(trait) ? kinds.includes(each) : each === trait,
    );
    if (own) return traitPhrase(own, fact, v);
    if (name === 'client=') return v.say('between two clients', 'entre deux clients');
    return PHRASES.has(trait)
      ? `${v.say('not', 'pas')} ${wanted(filter, pieces, v)}`
      : v.say(`without "${trait}"`, `sans « ${trait} »`);
  }
  if (filter.bound === 'before' || filter.bound === 'after')
    return v.say(`at ${v.time(fact.time)}`, `à ${v.time(fact.time)}`);
  if (filter.bound === 'smaller' || filter.bound === 'larger')
    return `${pieces} ${v.say('of', 'de')} ${v.count(fact.quantity)}`;
  return fact.price === null ? v.say('with no limit', 'sans limite') : v.at(fact.price);
}

const isOfFills = (measure: Counting['measure']): boolean => ['bought', 'sold', 'crossed', 'average'].includes(measure);

function piecesOf(measure: Counting['measure'], v: Voice): string {
  return isOfFills(measure) ? v.say('in fills', 'en exécutions') : v.say('in orders', 'en ordres');
}

/** Too few shares traded, and the size or price of what did not is then the figure to look at. */
function stillWorking({ working }: Facts, v: Voice): string {
  const prices = [...Map.groupBy(working, ({ price }) => price)].slice(0, MOST_GROUPS);
  const parts = prices.map(([price, some]) => `${v.count(sharesIn(some))}${price === null ? '' : ` ${v.at(price)}`}`);
  return parts.length === 0
    ? ''
    : v.say(`, with ${v.list(parts)} still working`, `, et ${v.list(parts)} encore en attente`);
}

function amountOf(count: number, measure: Counting['measure'], v: Voice): string {
  if (measure !== 'orders' && measure !== 'rejected') return v.shares(count);
  return v.say(`${count} order${count === 1 ? '' : 's'}`, `${count} ordre${count > 1 ? 's' : ''}`);
}

/** The facts added up by what they have where the filters look: "200 shares on TSX and 300 shares on Omega". */
function amounts(facts: readonly Fact[], { measure, filters }: Counting, v: Voice): string {
  const sizeOf = (some: readonly Fact[]): number =>
    measure === 'orders' || measure === 'rejected' ? some.length : sharesIn(some);
  const groups = [
    ...Map.groupBy(facts, (fact) =>
      [...new Set(filters.map((each) => actual(each, fact, piecesOf(measure, v), v)))].join(', '),
    ),
  ];
  const rest = groups.slice(MOST_GROUPS).flatMap(([, some]) => some);
  const told = groups
    .slice(0, MOST_GROUPS)
    .map(([terms, some]) => `${amountOf(sizeOf(some), measure, v)} ${terms}`.trim());
  if (rest.length > 0) told.push(`${amountOf(sizeOf(rest), measure, v)} ${v.say('otherwise', 'autrement')}`);
  return facts.length === 0 ? amountOf(0, measure, v) : v.list(told);
}

function termsOf({ measure, filters }: Counting, none: boolean, v: Voice): string {
  const phrases = (negated: boolean): string[] =>
    filters.filter((each) => each.negated === negated).map((each) => wanted(each, piecesOf(measure, v), v));
  const excepted = phrases(true).join(v.say(' or ', ' ou '));
  const but = excepted && `${none ? v.say('except', 'sauf') : v.say('not', 'pas')} ${excepted}`;
  return [phrases(false).join(', '), but].map((part, index) => part && `${index === 0 ? ' ' : ', '}${part}`).join('');
}

function against(did: string, goal: string, v: Voice): string {
  return v.say(`${did}; the goal was ${goal}`, `${did}; objectif : ${goal}`);
}

/** How an attempt missed a clause: what it did and what was asked, in just the terms in which the two differ. */
export function shortfallOf(clause: Clause, facts: Facts, v: Voice): string {
  const figure = figureOf(clause, facts);
  const bound = v.say(...BOUNDS[clause.comparison]);
  if (clause.measure === 'presence') {
    const [did, goal] = [v.decimal(figure ?? '0'), bound + v.decimal(clause.target)];
    return against(
      v.say(`quoted ${did}% of the time`, `cotation ${did} % du temps`),
      v.say(`${goal}%`, `${goal} %`),
      v,
    );
  }
  const { measure, filters, comparison, target } = clause;
  if (measure === 'average') {
    if (figure === null) return v.say('no fill', 'aucune exécution');
    const did = v.say(`an average price of ${figure}`, `prix moyen de ${v.decimal(figure)}`);
    return against(did, bound + v.decimal(target) + termsOf(clause, false, v), v);
  }
  const all = factsMeasured(measure, facts);
  const tooMany = Number(figure) > Number(target) || comparison === '<';
  const shown = tooMany ? all.filter((fact) => filters.every((each) => passes(fact, each))) : all;
  const none = tooMany && Number(target) === 0;
  // A filter that every fact passes is not what went wrong.
  const telling =
    none || all.length === 0 ? filters : filters.filter((each) => !all.every((fact) => passes(fact, each)));
  const [en, fr] = VERBS[measure];
  const told = { ...clause, filters: telling };
  const did = `${v.say(en, fr)} ${amounts(shown, told, v)}${isOfFills(measure) && !tooMany ? stillWorking(facts, v) : ''}`;
  return against(did, (none ? v.say('none', 'rien') : bound + v.count(Number(target))) + termsOf(told, none, v), v);
}
