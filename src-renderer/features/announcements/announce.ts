import { notify } from '../../app/notices.ts';
import { store, watch } from '../../app/store.ts';
import type { MemberBlotter } from '../../services/blotter/blotter.ts';
import { selectBlotter } from '../../services/blotter/state.ts';
import { selectDayId, selectRewound } from '../../services/day/day.ts';
import { inBothLanguages } from '../../services/entry/outcome.ts';
import { announcementOf, ToldOrders } from './changes.ts';
import { chime } from './sound.ts';

/** However fast the clock runs, there is one notice, and it stays long enough to be read. */
const CALM_MS = 2_000;
/** The fills of one sweep, or the expiries of one bell, are told together. */
const GATHER_MS = 150;

export function announceOrders(): void {
  let told = new ToldOrders();
  let seen = { day: '', version: 0 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastTold = -Infinity;

  function tell(): void {
    timer = undefined;
    const state = store.getState();
    const changes = told.changesIn(selectBlotter(state).orders);
    const unasked = changes.filter(({ onEntry }) => !onEntry);
    const traded = changes.some((change) => change.traded > 0);
    if (selectRewound(state) || (unasked.length === 0 && !traded)) return;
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
      told.changesIn(orders);
    } else {
      seen = { ...seen, version };
      timer ??= setTimeout(tell, Math.max(GATHER_MS, lastTold + CALM_MS - performance.now()));
    }
  });
}
