import { isZero, matching, notTaken, type TagReader, type TagReaders } from './tag-values.ts';
import { TAG } from './tags.ts';

/** Tags that would change what is traded, or how, with the values that change nothing. */
const HARMLESS: readonly (readonly [isHarmless: (value: string) => boolean, ...tags: number[]])[] = [
  [isZero, TAG.PegDifference, TAG.DiscretionOffset, TAG.DiscretionInst, TAG.MaxShow, TAG.EffectiveTime],
  [isZero, TAG.CashOrderQty, TAG.OrderQty2, TAG.OrderPercent, TAG.QtyType, TAG.StrikePrice],
  [isZero, TAG.MaturityMonthYear, TAG.MaturityDate, TAG.TargetStrategy, TAG.ParticipationRate],
  [isZero, TAG.DisplayQty, TAG.DisplayRange, TAG.CrossType, TAG.SeekPriceImprovement, TAG.ConditionalOrder],
  [isZero, TAG.TradingSessionID, TAG.PegMoveType],
  [matching(/^CAD$/i), TAG.Currency, TAG.SettlCurrency],
  [matching(/^(CS|PS|MF|ETF|WAR|NONE)$/i), TAG.SecurityType],
  [matching(/^[ECR]/i), TAG.CFICode],
  [matching(/^2$/), TAG.PriceType],
  [matching(/^N$/i), TAG.ForexReq],
];

/** To ignore one of these would be to trade another order than the one that was sent. */
export const UNSIMULATED_READERS: TagReaders = HARMLESS.flatMap(([isHarmless, ...tags]) =>
  tags.map((tag): [number, TagReader] => [tag, (value) => (isHarmless(value) ? {} : notTaken(tag, value))]),
);
