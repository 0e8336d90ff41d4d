import { memo, type ReactNode } from 'react';
import type { Cost, ParentFigures } from '../../../shared/parents/benchmarks.ts';
import { statusLabel, strategyLabel } from '../../../shared/reports/benchmark-columns.ts';
import { classes } from '../../components/classes.ts';
import { NO_FIGURE, useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { chooseOrder } from '../../services/day/selection.ts';
import { useText } from './strings.ts';

const COSTS = ['arrival', 'vwap', 'close'] as const;

function Progress({ parent: { quantity, filled, working, due } }: { readonly parent: ParentFigures }): ReactNode {
  const t = useText();
  const format = useFormat();
  const percent = (shares: number): string => `${(100 * shares) / Math.max(1, quantity)}%`;
  const [done, out, all] = [format.quantity(filled), format.quantity(working), format.quantity(quantity)];
  const label = t('progressOf', { filled: done, working: out, quantity: all });
  return (
    <span className="parents-bar" role="img" aria-label={label} title={label}>
      <i className="parents-filled" style={{ width: percent(filled) }} />
      <i className="parents-working" style={{ width: percent(working) }} />
      {due !== null && <i className="parents-due" style={{ left: percent(due) }} />}
    </span>
  );
}

function CostCell({ cost }: { readonly cost: Cost | null }): ReactNode {
  const t = useText();
  const format = useFormat();
  if (!cost || cost.bps === null || cost.dollars === null) return <td className="number muted">{NO_FIGURE}</td>;
  const title = t('against', {
    price: format.decimal(cost.price, 4),
    dollars: format.money(cost.dollars, 2, { signed: true }),
  });
  return (
    <td className={classes('number', cost.bps > 0 && 'sell', cost.bps < 0 && 'buy')} title={title}>
      {format.decimal(cost.bps, 1, { signed: true })}
    </td>
  );
}

const Row = memo(function Row({ parent, chosen }: { readonly parent: ParentFigures; readonly chosen: boolean }) {
  const words = useWords();
  const format = useFormat();
  const language = useLanguage();
  const { request, quantity, filled, due, average, participation } = parent;
  const measured = !request.exit;
  return (
    <tr className={classes(chosen && 'chosen')} onClick={() => chooseOrder(request.id)}>
      <td>
        <button type="button" aria-pressed={chosen}>
          {request.id}
        </button>
      </td>
      <td>
        <span className={request.side === 'buy' ? 'buy' : 'sell'}>{words(`side.${request.side}`)}</span>{' '}
        {format.quantity(quantity)} {request.symbol}
      </td>
      <td>{strategyLabel(parent, language)}</td>
      <td className={classes(parent.paused && 'warn')}>{statusLabel(parent, language)}</td>
      <td>
        <Progress parent={parent} />
      </td>
      <td className="number">{format.quantity(filled)}</td>
      <td className="number">{due === null ? NO_FIGURE : format.decimal(filled - due, 0, { signed: true })}</td>
      <td className="number">{average === null ? NO_FIGURE : format.decimal(average, 4)}</td>
      <td className="number">{measured && participation !== null ? format.decimal(participation, 1) : NO_FIGURE}</td>
      {COSTS.map((name) => (
        <CostCell key={name} cost={measured ? parent[name] : null} />
      ))}
    </tr>
  );
});

interface ParentTableProps {
  readonly parents: readonly ParentFigures[];
  readonly chosen: ParentFigures;
}

export function ParentTable({ parents, chosen }: ParentTableProps): ReactNode {
  const t = useText();
  const hints: Partial<Record<string, string>> = { ahead: t('ahead.hint'), participation: t('participation.hint') };
  return (
    <div className="scroll" role="group" aria-label={t('title')} tabIndex={0}>
      <table className="table parents-table">
        <thead>
          <tr>
            {(['parent', 'order', 'type', 'status', 'progress'] as const).map((name) => (
              <th key={name} scope="col">
                {t(name)}
              </th>
            ))}
            {(['filled', 'ahead', 'average', 'participation', ...COSTS] as const).map((name) => (
              <th key={name} scope="col" className="number" title={hints[name]}>
                {t(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {parents.map((parent) => (
            <Row key={parent.request.id} parent={parent} chosen={parent === chosen} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
