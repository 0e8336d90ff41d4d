import type { ReactNode } from 'react';
import type { Bilingual } from '../../shared/wording/bilingual.ts';
import { useProse } from '../locales/prose.ts';
import { defineStrings, useLanguage } from '../locales/strings.ts';
import { Icon } from './Icon.tsx';
import { reveal } from './reveal.ts';
import './training.css';

const { useText } = defineStrings(
  'training',
  { leftOut: 'Left out of the list', hint: 'Hint {{number}}', met: 'Met:', missed: 'Missed:' },
  { leftOut: 'Exclu de la liste', hint: 'Indice {{number}}', met: 'Atteint :', missed: 'Manqué :' },
);

/** Why some of a trainer's files are not in the list of lessons or exercises. */
export function LeftOut({ problems }: { readonly problems: readonly Bilingual[] }): ReactNode {
  const t = useText();
  const language = useLanguage();
  if (problems.length === 0) return null;
  return (
    <div role="alert" className="lesson-note tone-warn lessons-problems">
      <h3>{t('leftOut')}</h3>
      {problems.map((problem) => (
        <p key={problem.en}>{problem[language]}</p>
      ))}
    </div>
  );
}

export function Hints({ hints }: { readonly hints: readonly Bilingual[] }): ReactNode {
  const t = useText();
  const prose = useProse();
  return hints.map((hint, index) => (
    <section key={index} ref={reveal} role="status" className="lesson-note tone-warn">
      <h3>{t('hint', { number: index + 1 })}</h3>
      <p>{prose(hint)}</p>
    </section>
  ));
}

interface GoalProps {
  readonly text: Bilingual;
  readonly met: boolean;
  readonly measured: string | null | undefined;
}

export function Goal({ text, met, measured }: GoalProps): ReactNode {
  const t = useText();
  const prose = useProse();
  return (
    <li>
      <span className={met ? 'buy' : 'sell'}>
        <Icon name={met ? 'check' : 'close'} />
        <span className="visually-hidden">{t(met ? 'met' : 'missed')}</span>
      </span>
      <span>
        {prose(text)}
        {measured && <small className="muted">{measured}</small>}
      </span>
    </li>
  );
}
