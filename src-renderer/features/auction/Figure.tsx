import type { ReactNode } from 'react';
import type { BookSide } from '../../../shared/market/orders.ts';
import { useFormat } from '../../locales/format.ts';
import { useText } from './strings.ts';

interface FigureProps {
  readonly name: string;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Figure({ name, className, children }: FigureProps): ReactNode {
  return (
    <div>
      <dt className="caption">{name}</dt>
      <dd className={className}>{children}</dd>
    </div>
  );
}

interface ImbalanceProps {
  readonly name: string;
  readonly shares: number;
  readonly side: BookSide | null;
}

export function ImbalanceFigure({ name, shares, side }: ImbalanceProps): ReactNode {
  const t = useText();
  const format = useFormat();
  return (
    <Figure name={name} className={side === 'bid' ? 'buy' : side ? 'sell' : undefined}>
      {side ? t(`imbalance.${side}`, { shares: format.quantity(shares) }) : t('balanced')}
    </Figure>
  );
}
