import type { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { Exact, sumMoney, toCents } from '../../shared/accounts/money.ts';
import type { TermName } from '../../shared/market/makers.ts';
import type {
  Assessment,
  Benefit,
  BenefitKind,
  DatedMakerDay,
  MakerMonth,
  Obligation,
  Scorecard,
} from '../../shared/reports/scorecard.ts';
import { obligation } from './obligation.ts';

const REVIEW_MONTHS = 3;
const REVENUE_TERMS = ['revenue-percent-1', 'revenue-percent-2', 'revenue-percent-3'] as const;

type Months = ReadonlyMap<string | null, readonly DatedMakerDay[]>;

/** One role on one symbol over a month. Its latest day's terms stand for the month. */
interface RoleMonth {
  readonly latest: Scorecard;
  readonly cards: readonly Scorecard[];
}

/** `maker.benefits`, for each calendar month in which the member held a role, the earliest first. */
export function makerMonths(days: readonly DatedMakerDay[]): MakerMonth[] {
  const held = days.filter(({ scorecards }) => scorecards.length > 0);
  const sorted = held.toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? '', 'en'));
  const months = Map.groupBy(sorted, ({ date }) => date?.slice(0, 7) ?? null);
  return [...months.keys()].map((month) => assess(month, months));
}

function assess(month: string | null, months: Months): MakerMonth {
  const days = daysBefore(month, 0, months);
  const reviewed = Array.from({ length: REVIEW_MONTHS }, (_, back) => daysBefore(month, back, months)).flat();
  const roles = [
    ...Map.groupBy(
      days.flatMap(({ scorecards }) => scorecards),
      keyOf,
    ).values(),
  ].flatMap((cards) => cards.slice(-1).map((latest) => ({ latest, cards })));
  const assessments = roles.map(({ latest, cards }): Assessment => {
    const result = criterion(latest, cards);
    return {
      symbol: latest.symbol,
      role: latest.role,
      days: cards.length,
      rule: latest.alphaListed ? 'maker.presence' : 'maker.volume',
      month: result,
      review: criterion(latest, cardsLike(latest, reviewed)),
      passiveRebateNextMonth: latest.alphaListed && result.met === true,
    };
  });
  const benefits = [
    ...roles.flatMap((held) => [
      ...(held.latest.alphaListed ? onAlphaListing(held, daysBefore(month, 1, months)) : onOtherSymbol(held, days)),
      ...openingRebate(held),
    ]),
    ...etfActiveRate(roles, days),
  ];
  return { month, days: days.length, assessments, benefits, total: sumMoney(benefits.map(({ amount }) => amount)) };
}

function daysBefore(month: string | null, back: number, months: Months): readonly DatedMakerDay[] {
  if (back === 0) return months.get(month) ?? [];
  if (month === null) return [];
  return (
    months.get(DateTime.fromISO(month, { zone: 'utc' }).minus({ months: back }).toISODate()?.slice(0, 7) ?? '') ?? []
  );
}

function keyOf({ symbol, role, alphaListed }: Scorecard): string {
  return `${symbol} ${role} ${alphaListed}`;
}

function cardsLike(card: Scorecard, days: readonly DatedMakerDay[]): Scorecard[] {
  return days.flatMap(({ scorecards }) => scorecards.filter((each) => keyOf(each) === keyOf(card)));
}

function sum<T>(items: readonly T[], count: (item: T) => number): number {
  return items.reduce((total, item) => total + count(item), 0);
}

/** The days are pooled, so that a long session or a busy one weighs more. */
function criterion(latest: Scorecard, cards: readonly Scorecard[]): Obligation {
  const owed = latest.alphaListed ? 'presence' : 'volume';
  const part = sum(cards, (card) => card[owed].part);
  return obligation(
    part,
    sum(cards, (card) => card[owed].whole),
    latest[owed].target,
  );
}

function isMet({ latest, cards }: RoleMonth): boolean {
  return criterion(latest, cards).met === true;
}

function dealtShares({ cards }: RoleMonth): number {
  return sum(cards, ({ oddLots }) => oddLots.bought + oddLots.sold);
}

function lumpSum({ latest }: RoleMonth, kind: BenefitKind, earned: boolean, dollars: Decimal.Value): Benefit {
  return { symbol: latest.symbol, kind, earned, shares: null, amount: toCents(earned ? dollars : 0) };
}

function byShare(held: RoleMonth, kind: BenefitKind, earned: boolean, shares: number, rate: TermName): Benefit {
  return { ...lumpSum(held, kind, earned, new Exact(held.latest.terms[rate]).times(shares)), shares };
}

function onAlphaListing(held: RoleMonth, lastMonth: readonly DatedMakerDay[]): Benefit[] {
  const { latest, cards } = held;
  const before = lastMonth.flatMap(({ scorecards }) =>
    scorecards.filter(({ symbol, alphaListed }) => alphaListed && symbol === latest.symbol),
  );
  const metLastMonth = isMet({ latest: before.at(-1) ?? latest, cards: before });
  const passive = sum(cards, ({ volume }) => volume.part);
  const benefits = [byShare(held, 'passive-rebate', metLastMonth, passive, 'passive-rebate')];
  if (latest.role === 'lead' || latest.dealer)
    benefits.push(byShare(held, 'odd-lot-rebate', isMet(held), dealtShares(held), 'odd-lot-rebate'));
  if (latest.role !== 'lead') return benefits;
  const term = REVENUE_TERMS[latest.year - 1];
  const revenue = Exact.max(0, sumMoney(cards.map((card) => card.revenue)));
  const share = revenue.times(term ? latest.terms[term] : 0).div(100);
  return [...benefits, lumpSum(held, 'revenue-share', isMet(held) && term !== undefined, share)];
}

/** Each share dealt as an odd lot buys the better rate for one active share in the symbol. */
function onOtherSymbol(held: RoleMonth, days: readonly DatedMakerDay[]): Benefit[] {
  const { symbol, credit } = held.latest;
  const dealt = dealtShares(held);
  const active = sum(days, ({ traded }) => traded.find((each) => each.symbol === symbol)?.active ?? 0);
  return [
    lumpSum(held, 'credit', isMet(held), credit),
    byShare(held, 'odd-lot-active-rate', dealt > 0, Math.min(dealt, active), 'active-discount'),
  ];
}

function openingRebate(held: RoleMonth): Benefit[] {
  if (held.latest.opening.outcome === 'second-tier') return [];
  const earned = held.cards.filter(({ opening }) => opening.outcome === 'earned');
  const shares = sum(earned, ({ opening }) => opening.part);
  return [byShare(held, 'opening-rebate', earned.length > 0, shares, 'opening-rebate')];
}

function etfActiveRate(roles: readonly RoleMonth[], days: readonly DatedMakerDay[]): Benefit[] {
  const assignments = roles.filter(({ latest }) => latest.etf && latest.role === 'lead');
  const rateOf = ({ latest }: RoleMonth): Decimal => new Exact(latest.terms['active-discount']);
  const [best] = assignments.toSorted((a, b) => Number(isMet(b)) - Number(isMet(a)) || rateOf(b).cmp(rateOf(a)));
  if (!best) return [];
  const most = assignments.length < 10 ? 20 : assignments.length <= 100 ? 50 : 100;
  const symbols = [
    ...Map.groupBy(
      days.flatMap(({ traded }) => traded),
      ({ symbol }) => symbol,
    ).values(),
  ]
    .map((each) => ({ shares: sum(each, ({ shares }) => shares), active: sum(each, ({ active }) => active) }))
    .sort((a, b) => b.shares - a.shares || b.active - a.active);
  const shares = sum(symbols.slice(0, most), ({ active }) => active);
  return [{ ...byShare(best, 'etf-active-rate', isMet(best), shares, 'active-discount'), symbol: null }];
}
