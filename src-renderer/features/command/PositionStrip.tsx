import { useMemo, type ReactNode } from 'react';
import { sumMoney, type Money } from '../../../shared/accounts/money.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import { useAppSelector } from '../../app/store.ts';
import { useThrottled } from '../../components/use-throttled.ts';
import { useFormat } from '../../locales/format.ts';
import { selectPositions, trendOfMoney } from '../../services/blotter/positions.ts';
import { selectSymbol } from '../../services/day/selection.ts';
import { useText } from './strings.ts';

const SIGNED = { signed: true };

function Result({ label, amount }: { readonly label: string; readonly amount: Money }): ReactNode {
  const format = useFormat();
  return (
    <span>
      <span className="muted">{label}</span> <b className={trendOfMoney(amount)}>{format.money(amount, 2, SIGNED)}</b>
    </span>
  );
}

/** The selected symbol's position and P&L, in view whatever the layout. */
export function PositionStrip(): ReactNode {
  const t = useText();
  const format = useFormat();
  const symbol = useAppSelector(selectSymbol);
  // It follows a frame later, so that an acknowledgement is painted alone.
  const positions = useThrottled(useAppSelector(selectPositions), 0);
  const today = useMemo(() => sumMoney(positions.map((row) => row.today)), [positions]);
  const rows = positions.filter((row) => row.symbol === symbol);
  const open = rows.filter(({ quantity }) => quantity !== 0);
  const [only] = open.length === 1 ? open : [];
  const shares = (quantity: number): string => format.decimal(quantity, 0, SIGNED);
  const each = open.map(({ account, quantity }) => `${account.name} ${shares(quantity)}`);
  const cost =
    only?.averageCost && format.decimal(only.averageCost, Math.min(4, only.averageCost.split('.')[1]?.length ?? 2));
  return (
    <button
      type="button"
      className="position-strip"
      data-testid="position"
      title={[...each, t('positionHint')].join('\n')}
      onClick={() => revealPanel('positions')}
    >
      <span>
        <b>{symbol}</b> {open.length > 0 && <b>{shares(open.reduce((sum, row) => sum + row.quantity, 0))} </b>}
        <span className="muted">
          {only
            ? `@ ${cost} ${only.account.name}`
            : open.length > 0
              ? t('accounts', { count: open.length })
              : t('flat')}
        </span>
      </span>{' '}
      <span className="position-results">
        <Result label={t('result')} amount={sumMoney(rows.map((row) => row.net))} />{' '}
        <Result label={t('today')} amount={today} />
      </span>
    </button>
  );
}
