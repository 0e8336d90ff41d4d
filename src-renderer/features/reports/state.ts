import { useContext, useEffect, useEffectEvent, useState } from 'react';
import { z } from 'zod';
import type { FeeSchedule } from '../../../shared/market/fees.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { failureIn } from '../../app/connection.ts';
import { selectPractice } from '../../services/day/day.ts';
import { definePreference } from '../../app/preferences.ts';
import type { RootState } from '../../app/store.ts';
import { PanelVisible } from '../../app/topics.ts';
import { feesPreference } from '../../services/fees/state.ts';

export const VIEWS = ['quality', 'benchmarks', 'whatIf', 'maker', 'month', 'alerts'] as const;
export const viewPreference = definePreference('reports.view', z.enum(VIEWS), 'quality');

/** Null for the day's own schedule. A lesson, the demo or a scenario always keeps its own. */
export function selectReportFees(state: RootState): FeeSchedule | null {
  return selectPractice(state) === null ? feesPreference.select(state) : null;
}

export interface Answer<Result> {
  /** Undefined while the host works it out. */
  readonly result?: Result;
  readonly problem?: Bilingual;
  readonly again: () => void;
}

/** Asks the host when the panel comes into sight, and again when `key` changes. */
export function useAnswer<Result>(key: string, question: () => Promise<Result>): Answer<Result> {
  const visible = useContext(PanelVisible);
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<Omit<Answer<Result>, 'again'> & { readonly to: string }>();
  const to = `${round} ${key}`;
  const askNow = useEffectEvent(question);
  useEffect(() => {
    if (!visible) return;
    let wanted = true;
    askNow().then(
      (result) => wanted && setAnswer({ to, result }),
      (error: unknown) => wanted && setAnswer({ to, problem: failureIn(error).text }),
    );
    return () => void (wanted = false);
  }, [to, visible]);
  return { ...(answer?.to === to ? answer : {}), again: () => setRound(round + 1) };
}
