import type { MemberFill } from '../../../shared/accounts/member.ts';
import { isDarkVenue, VENUE_INFO } from '../../../shared/market/venues.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import type { Column } from '../../components/Grid.tsx';
import { FORMATS } from '../../locales/format.ts';
import { wordsIn } from '../../locales/words.ts';
import { columnMakers } from '../../components/blotter/columns.ts';
import type { Widths } from '../../components/blotter/widths.ts';
import { textIn } from './strings.ts';

export function fillColumns(language: Language, widths: Widths): Column<MemberFill>[] {
  const [t, words, format] = [textIn(language), wordsIn(language), FORMATS[language]];
  const make = columnMakers<MemberFill>(format);
  const conditionOf = ({ mark, venue }: MemberFill): string | null =>
    mark ? t(`mark.${mark}`) : isDarkVenue(venue) ? t('mark.dark') : null;
  return [
    make.time('time', words('time'), 98, (fill) => fill.time),
    make.id('order', t('order'), widths.id + 8, (fill) => fill.orderId),
    make.text('symbol', words('symbol'), 62, (fill) => fill.symbol),
    {
      ...make.text('side', words('side'), widths.short ? 84 : 52, (fill) => words(`side.${fill.side}`)),
      cellClassRules: { buy: ({ data }) => data?.side === 'buy', sell: ({ data }) => data?.side !== 'buy' },
    },
    make.shares('quantity', words('quantity'), widths.shares, (fill) => fill.quantity),
    make.price('price', words('price'), 76, (fill) => fill.price),
    make.text('venue', words('venue'), 82, (fill) => VENUE_INFO[fill.venue].name),
    make.text('liquidity', t('liquidity'), 78, (fill) => words(`liquidity.${fill.liquidity}`)),
    make.text('condition', t('condition'), 70, conditionOf),
    make.text('contra', t('contra'), 60, (fill) => format.broker(fill.contra)),
    make.text('account', words('account'), 66, (fill) => fill.accountName ?? words(`account.${fill.account}`)),
    { ...make.money('fee', t('fee'), 64, (fill) => fill.fee), headerTooltip: t('feeHint') },
    {
      ...make.money('improvement', t('improvement'), 90, (fill) => fill.improvement),
      headerTooltip: t('improvementHint'),
    },
  ];
}
