import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { isWorking } from '../../../shared/market/orders.ts';
import { isAlgorithm } from '../../../shared/market/parents.ts';
import { reasonSentence } from '../../../shared/wording/sentence.ts';
import { notify } from '../../app/notices.ts';
import { store, watch, type RootState } from '../../app/store.ts';
import { redrawIn } from '../../components/redraw.ts';
import type { MemberBlotter } from '../../services/blotter/blotter.ts';
import { asOrder, selectParents } from '../../services/blotter/parents.ts';
import { selectBlotter } from '../../services/blotter/state.ts';
import { selectDayId, selectRewound } from '../../services/day/day.ts';
import { inBothLanguages } from '../../services/entry/outcome.ts';
import { announcementOf, ToldOrders } from './changes.ts';
import { chime } from './sound.ts';
import { textIn } from './strings.ts';

/** However fast the clock runs, there is one notice, and it stays long enough to be read. */
const CALM_MS = 2_000;
/** The fills of one sweep, or the expiries of one bell, are told together. */
const GATHER_MS = 150;

/** An algorithm fills all day, so it is told of once, when it finishes, and its children never. */
function announced(state: RootState): MemberOrder[] {
  const parents = selectParents(state);
  const byAlgorithm = (id = ''): boolean => isAlgorithm(parents.get(id)?.request.strategy ?? 'by-hand');
  const finished = [...parents.values()].filter(({ request, status }) => byAlgorithm(request.id) && !isWorking(status));
  const { orders, version } = selectBlotter(state);
  // The parents can arrive before the first history, which is no news.
  if (version === 0) return [];
  return [
    ...(parents.size === 0 ? orders : orders.filter(({ request }) => !byAlgorithm(request.parent))),
    ...finished.map(asOrder),
  ];
}

/** Nobody asked it to stop, so the trader must hear of it. */
function announceGivingUp(): void {
  let known = new Set<string>();
  watch(selectParents, (parents) => {
    const stopped = [...parents].flatMap(([id, { gaveUp }]) => (gaveUp ? [{ id, gaveUp }] : []));
    for (const { id, gaveUp } of stopped) {
      if (known.has(id) || selectRewound(store.getState())) continue;
      const text = inBothLanguages((_, to) => textIn(to)('gaveUp', { id, reason: reasonSentence(gaveUp, to) }));
      notify(text, 'error', { rule: gaveUp.rule });
    }
    known = new Set(stopped.map(({ id }) => id));
  });
}

export function announceOrders(): void {
  announceGivingUp();
  let told = new ToldOrders();
  let seen = { day: '', version: 0 };
  let due = false;
  let lastTold = -Infinity;

  function tell(): void {
    due = false;
    const state = store.getState();
    if (selectRewound(state)) return;
    const changes = told.changesIn(announced(state));
    const unasked = changes.filter(({ onEntry }) => !onEntry);
    const traded = changes.some((change) => change.traded > 0);
    if (unasked.length === 0 && !traded) return;
    lastTold = performance.now();
    chime(traded ? 'fill' : 'ending');
    if (unasked.length === 0) return;
    const [only] = unasked;
    const rule = (unasked.length === 1 && only?.ended && only.order.rule) || undefined;
    notify(
      inBothLanguages((_, language) => announcementOf(unasked, language)),
      'info',
      { subject: 'orders', rule },
    );
  }

  watch(selectBlotter, ({ version, orders }: MemberBlotter) => {
    const day = selectDayId(store.getState());
    // The first history of a day is no news.
    if (version !== seen.version && day !== seen.day) {
      seen = { day, version };
      told = new ToldOrders();
      told.noteArrivals(orders);
      told.changesIn(announced(store.getState()));
    } else {
      seen = { ...seen, version };
      told.noteArrivals(orders);
      if (!due) redrawIn(Math.max(GATHER_MS, lastTold + CALM_MS - performance.now()), tell);
      due = true;
    }
  });
}
