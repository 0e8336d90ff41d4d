import type { ReactNode } from 'react';
import { capitalised } from '../../../shared/wording/voice.ts';
import { Badge, RuleChip, type Tone } from '../../components/marks.tsx';
import { useLanguage } from '../../locales/strings.ts';
import './outcome.css';
import type { Outcome } from './outcome.ts';
import { useEntryText } from './strings.ts';

const TONES: Readonly<Record<Outcome['state'], Tone>> = {
  accepted: 'accent',
  rejected: 'sell',
  unsent: 'warn',
  failed: 'sell',
};

export function OutcomeText({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const t = useEntryText();
  const language = useLanguage();
  const text = capitalised(outcome.text[language]);
  return (
    <p className="outcome" data-state={outcome.state} title={text}>
      <Badge tone={TONES[outcome.state]}>{outcome.id ?? t(`state.${outcome.state}`)}</Badge>{' '}
      {outcome.warning && <span className="warn">{outcome.warning[language]} </span>}
      {text} {outcome.rule && <RuleChip rule={outcome.rule} />}
    </p>
  );
}
