import { useState, type ReactNode } from 'react';
import { isWorking } from '../../../shared/market/orders.ts';
import type { ParentFigures } from '../../../shared/parents/benchmarks.ts';
import { parentHistoryTopic } from '../../../shared/protocol/reports.ts';
import { BENCHMARKS_NOTE } from '../../../shared/reports/benchmark-columns.ts';
import { useAppSelector, type RootState } from '../../app/store.ts';
import { useTopic } from '../../app/topics.ts';
import { Button } from '../../components/Button.tsx';
import { FillsChart } from '../../components/FillsChart.tsx';
import { EmptyState } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { selectParents } from '../../services/blotter/parents.ts';
import { findOrder } from '../../services/blotter/state.ts';
import { selectTradingBlock } from '../../services/day/day.ts';
import { selectOrderId } from '../../services/day/selection.ts';
import { cancelOrder, pauseParent } from '../../services/entry/send.ts';
import { loadSlice } from '../../services/ticket/state.ts';
import { AmendDialog } from './AmendDialog.tsx';
import './parents.css';
import { ParentTable } from './ParentTable.tsx';
import { useText } from './strings.ts';

/** Beyond these, only the working ones are listed. Orders and the reports have them all. */
const MOST_FINISHED = 100;

/** The chosen order if it is a parent, or else its parent, or else the latest. */
function selectChosen(state: RootState): ParentFigures | undefined {
  const parents = selectParents(state);
  const id = selectOrderId(state) ?? '';
  if (parents.size === 0) return undefined;
  return parents.get(id) ?? parents.get(findOrder(state, id)?.request.parent ?? '') ?? [...parents.values()].at(-1);
}

function Controls({ parent }: { readonly parent: ParentFigures }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [amending, setAmending] = useState<ParentFigures | null>(null);
  const { request, paused, status } = parent;
  const idle = useAppSelector(selectTradingBlock) !== null || !isWorking(status);
  return (
    <div className="toolbar">
      <Button
        icon={paused ? 'play' : 'pause'}
        disabled={idle}
        onClick={(event) => event.detail < 2 && void pauseParent(request.id, !paused)}
      >
        {t(paused ? 'resume' : 'pause')}
      </Button>
      <Button disabled={idle} onClick={() => setAmending(parent)}>
        {t('amend')}…
      </Button>
      <Button disabled={idle || request.exit !== undefined} onClick={() => loadSlice(parent)}>
        {t('slice')}…
      </Button>
      <Button variant="danger" disabled={idle} onClick={(event) => event.detail < 2 && void cancelOrder(request.id)}>
        {t('cancel', { id: request.id })}
      </Button>
      <span className="spacer" />
      <span className="caption" title={BENCHMARKS_NOTE[language]}>
        {t('bps')}
      </span>
      {amending && <AmendDialog parent={amending} onClose={() => setAmending(null)} />}
    </div>
  );
}

function Chart({ parent }: { readonly parent: ParentFigures }): ReactNode {
  const t = useText();
  const { id, exit, breach } = parent.request;
  const history = useTopic(parentHistoryTopic, exit || breach ? null : { id });
  if (history) return <FillsChart parent={parent} history={history} />;
  return <p className="muted parents-note">{exit && t('noChart')}</p>;
}

export function Parents(): ReactNode {
  const t = useText();
  const parents = useAppSelector(selectParents);
  const chosen = useAppSelector(selectChosen);
  if (!chosen) return <EmptyState title={t('empty')} hint={t('emptyHint')} />;
  const listed = [...parents.values()]
    .reverse()
    .filter((parent, place) => place < MOST_FINISHED || isWorking(parent.status) || parent === chosen);
  return (
    <div className="parents">
      <Controls parent={chosen} />
      <ParentTable parents={listed} chosen={chosen} />
      <Chart parent={chosen} />
    </div>
  );
}
