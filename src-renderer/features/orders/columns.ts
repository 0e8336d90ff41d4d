import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { perShare } from '../../../shared/accounts/money.ts';
import { formatInstructions } from '../../../shared/language/format.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { asPrice, type Price } from '../../../shared/market/price.ts';
import { statusLabel, strategyLabel } from '../../../shared/reports/benchmark-columns.ts';
import { RULES } from '../../../shared/rules/catalogue.ts';
import type { Language } from '../../../shared/wording/bilingual.ts';
import { reasonSentence } from '../../../shared/wording/sentence.ts';
import { priceText } from '../../locales/numbers.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import { store } from '../../app/store.ts';
import type { Column } from '../../components/Grid.tsx';
import { FORMATS } from '../../locales/format.ts';
import { wordsIn } from '../../locales/words.ts';
import { columnMakers } from '../../components/blotter/columns.ts';
import type { Widths } from '../../components/blotter/widths.ts';
import { typeName, venueName } from '../../services/entry/names.ts';
import { entryTextIn } from '../../services/entry/strings.ts';
import { AmendEditor } from './AmendEditor.tsx';
import { CancelCell, DetailsCell, IdCell, StatusCell } from './cells.tsx';
import type { OrderRow } from './rows.ts';
import { textIn } from './strings.ts';

const ARROW_PX = 16;

function isAmendable(row: OrderRow | undefined): boolean {
  return row?.child === null && row.order.request.type === 'order' && isWorking(row.order.status);
}

export function stopOf(order: MemberOrder): Price | null {
  return order.stop ?? order.request.instructions.stop ?? null;
}

function hasWaitingStop(row: OrderRow | undefined): boolean {
  return (
    isAmendable(row) &&
    row !== undefined &&
    (row.order.status === 'held' || row.parent !== null) &&
    stopOf(row.order) !== null
  );
}

/** The editor holds text, which is read as on the ticket once Enter is pressed. */
function amendable(column: Column<OrderRow>, text: (row: OrderRow) => string, allows = isAmendable): Column<OrderRow> {
  return {
    ...column,
    editable: ({ data }) => allows(data) && selectTradingBlock(store.getState()) === null,
    cellClassRules: { 'order-amendable': ({ data }) => allows(data) },
    cellEditor: AmendEditor,
    cellEditorParams: ({ data }: { data: OrderRow }) => ({ text: text(data) }),
  };
}

/** The order's words in the scenario language, and the rule that ended it unless that was the member's own cancel. */
function detailsOf({ order, child }: OrderRow): string | null {
  if (child) return child.rule;
  const { request, rule } = order;
  const words = { ...request.instructions, stop: undefined, offset: order.offset ?? request.instructions.offset };
  const client = request.type === 'cross' && request.client && `client=${request.client}`;
  const parent = request.parent !== undefined && `parent=${request.parent}`;
  return [rule !== 'order.cancel' && rule, client, parent, formatInstructions(words)].filter(Boolean).join(' ');
}

function explanationOf({ order, child }: OrderRow, language: Language): string | null {
  if (order.reason && !child) return reasonSentence(order.reason, language);
  const { rule } = child ?? order;
  return rule && RULES[rule][language];
}

/** The Stop column takes room only once there are `stops`. */
export function orderColumns(language: Language, widths: Widths, stops: boolean): Column<OrderRow>[] {
  const [t, words, entry] = [textIn(language), wordsIn(language), entryTextIn(language)];
  const make = columnMakers<OrderRow>(FORMATS[language]);
  const own =
    (text: (order: OrderRow['order'], parent: OrderRow['parent']) => string) =>
    ({ order, parent, child }: OrderRow): string | null =>
      child ? null : text(order, parent);
  const sideOf = (row: OrderRow | undefined): string | null =>
    row?.order.request.type === 'order' ? row.order.request.side : null;
  return [
    {
      ...make.id('id', t('id'), widths.id + ARROW_PX, ({ order }) => order.request.id),
      cellRenderer: IdCell,
      // The arrow is no part of the value, so the cell is redrawn whenever its row is.
      equals: () => false,
    },
    make.time('time', words('time'), 97, ({ order, child }) => child?.time ?? order.entered),
    make.text(
      'symbol',
      words('symbol'),
      60,
      own(({ request }) => request.symbol),
    ),
    {
      ...make.text(
        'side',
        words('side'),
        language === 'en' ? 48 : widths.short ? 82 : 62,
        own(({ request }) => (request.type === 'order' ? words(`side.${request.side}`) : t('cross'))),
      ),
      cellClassRules: {
        buy: ({ data }) => sideOf(data) === 'buy',
        sell: ({ data }) => sideOf(data) === 'sell' || sideOf(data) === 'short',
      },
    },
    make.text('type', t('type'), 86, ({ order, parent, child }) =>
      child ? t(`child.${child.what}`) : parent ? strategyLabel(parent, language) : typeName(order.request, entry),
    ),
    make.text('venue', words('venue'), 80, ({ order, parent, child }) =>
      parent ? t('desk') : venueName((child ?? order.request).venue, entry),
    ),
    amendable(
      make.shares('quantity', words('quantity'), widths.shares, ({ order, child }) => (child ?? order).quantity),
      ({ order }) => String(order.quantity),
    ),
    amendable(
      make.price('price', words('price'), 70, ({ order, child }) => (child ?? order).price),
      ({ order }) => (order.price === null ? '' : priceText(order.price)),
    ),
    {
      ...amendable(
        make.price('stop', t('stop'), 62, ({ order, child }) => (child ? null : stopOf(order))),
        ({ order }) => priceText(stopOf(order) ?? asPrice(0)),
        hasWaitingStop,
      ),
      hide: !stops,
    },
    make.shares('filled', t('filled'), widths.shares, ({ order, child }) => (child ?? order).filled),
    make.shares('left', t('left'), widths.shares, ({ order, child }) => (child ?? order).left),
    make.average('average', t('average'), 70, ({ order, child }) =>
      child ? child.average : perShare(order.value, order.filled),
    ),
    {
      ...make.text(
        'status',
        t('status'),
        74,
        own(({ status, filled }, parent) =>
          parent?.paused
            ? statusLabel(parent, language)
            : status === 'open' && filled > 0
              ? t('partial')
              : words(`status.${status}`),
        ),
      ),
      cellRenderer: StatusCell,
    },
    make.text(
      'account',
      words('account'),
      60,
      own(({ request }) => request.accountName ?? words(`account.${request.account}`)),
    ),
    {
      ...make.text('details', t('details'), 56, detailsOf),
      initialFlex: 130,
      cellClass: 'order-details',
      cellRenderer: DetailsCell,
      tooltipValueGetter: ({ data }) =>
        data && [detailsOf(data), explanationOf(data, language)].filter(Boolean).join('\n'),
    },
    {
      colId: 'cancel',
      headerName: t('actions'),
      headerClass: 'blotter-unheaded',
      cellClass: 'blotter-action',
      width: 28,
      minWidth: 28,
      pinned: 'right',
      lockPosition: 'right',
      sortable: false,
      resizable: false,
      valueGetter: ({ data }) => data?.order.status,
      getQuickFilterText: () => '',
      cellRenderer: CancelCell,
      context: { csv: false },
    },
  ];
}
