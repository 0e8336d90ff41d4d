import type { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { Exact, toCents, type Money } from '../../shared/accounts/money.ts';
import type { Percent } from '../../shared/reports/quality.ts';
import { InputError } from '../../shared/wording/input-error.ts';

export const DEFAULT_PERIOD_DAYS = 30;
const COVER_MULTIPLE = 5;

/** An original trade that FINet netted. */
export interface NettedTrade {
  /** `YYYY-MM-DD` */
  readonly date: string;
  readonly buyer: string;
  readonly seller: string;
  readonly value: Money;
}

export interface Contribution {
  readonly participant: string;
  readonly amount: Money;
  readonly active: boolean;
}

export interface Default {
  readonly defaulter: string;
  /** `YYYY-MM-DD` */
  readonly date: string;
  readonly loss: Money;
  readonly collateral: Money;
  /** The value of the defaulter's open positions that were replaced. */
  readonly replaced: Money;
  readonly mostDays: number;
}

export interface LossShare {
  readonly participant: string;
  /** Its trades with the defaulter in the period, or its contribution. */
  readonly weight: Money;
  readonly percent: Percent;
  readonly amount: Money;
}

export interface LossAllocation {
  readonly defaulter: string;
  /** The loss beyond the collateral. */
  readonly shared: Money;
  readonly basis: 'trades' | 'contributions';
  readonly period: { readonly from: string; readonly to: string; readonly days: number };
  readonly target: Money;
  readonly traded: Money;
  readonly reached: boolean;
  /** Of the trades given: the others are outside the period, or not with the defaulter. */
  readonly trades: { readonly counted: number; readonly given: number };
  readonly shares: readonly LossShare[];
}

interface Weight {
  readonly participant: string;
  readonly weight: Decimal;
}

/** Names match whatever their case, accents, spacing and full stops. */
export function participantKey(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}\s.,]/gu, '')
    .toLowerCase();
}

/** `finet.loss` */
export function allocateLoss(
  event: Default,
  trades: readonly NettedTrade[],
  contributions: readonly Contribution[],
): LossAllocation {
  const isDefaulter = (name: string): boolean => participantKey(name) === participantKey(event.defaulter);
  const byDate = Map.groupBy(
    trades.filter(({ buyer, seller }) => isDefaulter(buyer) !== isDefaulter(seller)),
    ({ date }) => date,
  );
  const dayBefore = (days: number): string =>
    DateTime.fromISO(event.date, { zone: 'utc' }).minus({ days }).toISODate() ?? '';
  const target = new Exact(event.replaced).times(COVER_MULTIPLE);
  const counted: Weight[] = [];
  let traded = new Exact(0);
  let days = 0;
  do {
    for (const { buyer, seller, value } of byDate.get(dayBefore(++days)) ?? []) {
      counted.push({ participant: isDefaulter(buyer) ? seller : buyer, weight: new Exact(value) });
      traded = traded.plus(value);
    }
  } while (days < event.mostDays && traded.lt(target));

  const survivors = contributions
    .filter(({ participant, active }) => active && !isDefaulter(participant))
    .map(({ participant, amount }) => ({ participant, weight: new Exact(amount) }));
  const shared = toCents(Exact.max(0, new Exact(event.loss).minus(event.collateral)));
  return {
    defaulter: event.defaulter,
    shared,
    basis: traded.gt(0) ? 'trades' : 'contributions',
    period: { from: dayBefore(days), to: dayBefore(1), days },
    target: toCents(target),
    traded: toCents(traded),
    reached: traded.gte(target),
    trades: { counted: counted.length, given: trades.length },
    shares: shareOut(shared, byParticipant(traded.gt(0) ? counted : survivors)),
  };
}

/** The heaviest first, then by name, so that the order of a file's rows never moves a cent. */
function byParticipant(weights: readonly Weight[]): Weight[] {
  const sums = new Map<string, Weight>();
  for (const { participant, weight } of weights) {
    const known = sums.get(participantKey(participant));
    sums.set(participantKey(participant), {
      participant: known?.participant ?? participant,
      weight: weight.plus(known?.weight ?? 0),
    });
  }
  return [...sums]
    .filter(([, { weight }]) => weight.gt(0))
    .sort(([aKey, a], [bKey, b]) => b.weight.cmp(a.weight) || (aKey < bKey ? -1 : 1))
    .map(([, each]) => each);
}

/** Largest remainder: everyone pays whole cents rounded down, and the cents left go to those who were cut most. */
function shareOut(loss: Money, weights: readonly Weight[]): LossShare[] {
  const cents = new Exact(loss).times(100);
  if (weights.length === 0 && cents.gt(0)) {
    throw new InputError(
      'nobody can bear the loss: the period has no trade with the defaulter, and no active survivor has a contribution to the fund (is the contributions file given?)',
      'personne ne peut assumer la perte : la période ne compte aucune opération avec le défaillant, et aucun survivant actif ne contribue au fonds (le fichier des contributions est-il fourni?)',
    );
  }
  const total = weights.reduce((sum, { weight }) => sum.plus(weight), new Exact(0));
  const parts = weights.map((each) => {
    const due = cents.times(each.weight);
    return { ...each, cents: due.divToInt(total), remainder: due.mod(total) };
  });
  const left = parts.reduce((rest, part) => rest.minus(part.cents), cents).toNumber();
  for (const part of parts.toSorted((a, b) => b.remainder.cmp(a.remainder)).slice(0, left))
    part.cents = part.cents.plus(1);
  return parts.map(({ participant, weight, cents: owed }) => ({
    participant,
    weight: toCents(weight),
    percent: weight.times(100).div(total).toFixed(2),
    amount: toCents(owed.div(100)),
  }));
}
