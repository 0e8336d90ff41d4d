import type { ReactNode } from 'react';
import type { MemberOrder } from '../../../shared/accounts/member.ts';
import { capitalised } from '../../../shared/wording/voice.ts';
import { useAppSelector, type RootState } from '../../app/store.ts';
import { Badge, RuleChip, type Tone } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import { findOrder } from '../blotter/state.ts';
import { HoursOffer } from './HoursOffer.tsx';
import './outcome.css';
import type { Outcome } from './outcome.ts';
import { progressKey, progressSentence } from './progress.ts';
import { useEntryText } from './strings.ts';

const TONES: Readonly<Record<Outcome['state'], Tone>> = {
  accepted: 'accent',
  rejected: 'sell',
  unsent: 'warn',
  failed: 'sell',
};

/** The outcome's order, once it has moved on from what the outcome says. */
function selectMovedOn(state: RootState, { id, state: answer, time, progress }: Outcome): MemberOrder | undefined {
  const order = id === undefined || answer !== 'accepted' ? undefined : findOrder(state, id);
  if (!order) return undefined;
  const later = time !== undefined && order.updated > time;
  return later || (progress !== undefined && progressKey(order) !== progress) ? order : undefined;
}

export function OutcomeText({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const t = useEntryText();
  const language = useLanguage();
  const order = useAppSelector((state) => selectMovedOn(state, outcome));
  const text = order ? progressSentence(order, language) : capitalised(outcome.text[language]);
  const rule = order ? order.rule : outcome.rule;
  return (
    <p className="outcome" data-state={outcome.state} title={text}>
      <Badge tone={TONES[outcome.state]}>{outcome.id ?? t(`state.${outcome.state}`)}</Badge>{' '}
      {outcome.warning && <span className="warn">{outcome.warning[language]} </span>}
      {text} {rule && <RuleChip rule={rule} />} {outcome.reason && <HoursOffer reason={outcome.reason} />}
    </p>
  );
}
