import type { CustomCellRendererProps } from 'ag-grid-react';
import { createContext, useContext, type ReactNode } from 'react';
import { isWorking, type OrderStatus } from '../../../shared/market/orders.ts';
import { isRuleId } from '../../../shared/rules/catalogue.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { classes } from '../../components/classes.ts';
import { Badge, type Tone } from '../../components/marks.tsx';
import { cancelOrder } from '../../services/entry/send.ts';
import { hasChildren } from './children.ts';
import type { OrderRow } from './rows.ts';
import { useText } from './strings.ts';

type CellProps = CustomCellRendererProps<OrderRow, string>;

/** Opens or closes the order with this id. */
export const ToggleContext = createContext<((id: string) => void) | undefined>(undefined);

export function IdCell({ data }: CellProps): ReactNode {
  const t = useText();
  const toggle = useContext(ToggleContext);
  if (!data) return null;
  const { order, parent, under, child, open } = data;
  const { id } = order.request;
  if (child) return <span className={classes('order-child', child.what === 'route' && order.split && 'nested')} />;
  return (
    <span className={classes('order-id', under !== null && 'order-slice')} title={id}>
      {(parent !== null || hasChildren(order)) && (
        <Button
          variant="quiet"
          className="cell-button"
          icon={open ? 'down' : 'right'}
          label={t(parent ? 'children' : 'parts', { id })}
          aria-expanded={open}
          tabIndex={-1}
          onClick={() => toggle?.(id)}
        />
      )}
      {id}
    </span>
  );
}

const TONES: Readonly<Record<OrderStatus, Tone>> = {
  pending: 'warn',
  held: 'warn',
  open: 'accent',
  filled: 'buy',
  cancelled: 'neutral',
  rejected: 'sell',
  expired: 'neutral',
};

export function StatusCell({ data, value }: CellProps): ReactNode {
  return data && value && <Badge tone={TONES[data.order.status]}>{value}</Badge>;
}

/** The details start with the rule, if there is one. */
export function DetailsCell({ value }: CellProps): ReactNode {
  const [first = '', ...rest] = value?.split(' ') ?? [];
  return isRuleId(first) ? (
    <>
      <span data-rule={first}>{first}</span> {rest.join(' ')}
    </>
  ) : (
    value
  );
}

export function CancelCell({ data }: CellProps): ReactNode {
  const t = useText();
  const blocked = useAppSelector(selectTradingBlock) !== null;
  if (!data || data.child || !isWorking(data.order.status)) return null;
  const { id } = data.order.request;
  // After the first half of a double click, another order's row may be under the pointer.
  return (
    <Button
      variant="quiet"
      className="cell-button"
      icon="close"
      label={t('cancel', { id })}
      tabIndex={-1}
      disabled={blocked}
      onClick={(event) => event.detail < 2 && void cancelOrder(id)}
    />
  );
}
