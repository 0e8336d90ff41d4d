import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { alertsTopic, type AlertNews } from '../../../shared/protocol/reports.ts';
import { PATTERN_RULES } from '../../../shared/reports/day-report.ts';
import { PATTERN_LABELS, PATTERN_REASONS } from '../../../shared/reports/labels.ts';
import type { Bilingual } from '../../../shared/wording/bilingual.ts';
import { subscribe } from '../../app/connection.ts';
import { revealPanel } from '../../app/dock/dock.ts';
import { notify } from '../../app/notices.ts';
import { addSlice, store, useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { viewPreference } from './state.ts';
import { useText } from './strings.ts';

const slice = createSlice({
  name: 'ownAlerts',
  initialState: 0,
  reducers: { counted: (_, { payload }: PayloadAction<number>) => payload },
});
const selectCount = addSlice(slice);

function noticeOf({ pattern, symbol }: AlertNews): Bilingual {
  const [label, reason] = [PATTERN_LABELS[pattern], PATTERN_REASONS[pattern]];
  return {
    en: `Surveillance alert in ${symbol}: ${label.en.toLowerCase()}. ${reason.en}`,
    fr: `Alerte de surveillance sur ${symbol}\u00a0: ${label.fr.toLowerCase()}. ${reason.fr}`,
  };
}

export function followAlerts(): void {
  subscribe(alertsTopic, {}, ({ count, fresh }) => {
    store.dispatch(slice.actions.counted(count));
    // One at a time: several would stack up over the ticket.
    for (const alert of fresh)
      notify(noticeOf(alert), 'error', { subject: 'surveillance', rule: PATTERN_RULES[alert.pattern] });
  });
}

/** Stays in the header after the notice has gone, and leads to the list. */
export function AlertsButton(): ReactNode {
  const t = useText();
  const count = useAppSelector(selectCount);
  if (count === 0) return null;

  function show(): void {
    viewPreference.set('alerts');
    revealPanel('reports');
  }

  return (
    <Button variant="danger" icon="warning" label={t('alerts.own', { count })} onClick={show}>
      {count}
    </Button>
  );
}
