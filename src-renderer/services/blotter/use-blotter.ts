import { useContext, useEffect, useState } from 'react';
import { store, watch } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { redrawIn } from '../../components/redraw.ts';
import { selectRewound } from '../day/day.ts';
import type { MemberBlotter } from './blotter.ts';
import { selectBlotter } from './state.ts';

// A grid sorts and filters all of its rows on every change, so the longer it is the less often it changes.
const ROWS_PER_MS = 100;
const LONGEST_PAUSE_MS = 1_000;
/** In a rewind each change is one that the user has asked for, and is waiting to see. */
const LONGEST_REWOUND_PAUSE_MS = 250;

/** The blotter, throttled for a grid. It does not change while `held` is true or the panel is behind another tab. */
export function useBlotter(held = false): MemberBlotter {
  const live = useContext(PanelVisible) && !held;
  const [blotter, setBlotter] = useState(() => selectBlotter(store.getState()));
  useEffect(() => {
    if (!live) return;
    let cancel: (() => void) | undefined;
    let due = 0;
    const show = (): void => {
      const latest = selectBlotter(store.getState());
      cancel = undefined;
      const longest = selectRewound(store.getState()) ? LONGEST_REWOUND_PAUSE_MS : LONGEST_PAUSE_MS;
      due = performance.now() + Math.min((latest.orders.length + latest.fills.length) / ROWS_PER_MS, longest);
      setBlotter(latest);
    };
    const stop = watch(selectBlotter, () => {
      cancel ??= redrawIn(due - performance.now(), show);
    });
    return () => {
      stop();
      cancel?.();
    };
  }, [live]);
  return blotter;
}
