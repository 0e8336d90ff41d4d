import { useState, type ReactNode } from 'react';
import { retrySaving } from '../../../shared/protocol/day.ts';
import { ask } from '../../app/connection.ts';
import { selectDayState, selectPractice, selectTradingBlock } from '../../services/day/day.ts';
import { attempt } from '../../app/notices.ts';
import { useAppSelector } from '../../app/store.ts';
import { Button } from '../../components/Button.tsx';
import { useLanguage } from '../../locales/strings.ts';
import './status.css';
import { endPractice } from '../../services/practice/practice.ts';
import { useText } from './strings.ts';

/** It floats, so that nothing shifts under the pointer when trading comes back. */
export function BlockedAlert(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const block = useAppSelector(selectTradingBlock);
  const { fault } = useAppSelector(selectDayState);
  if (block === null || block === 'rewound') return null;
  return (
    <div role="alert" className="alarm" data-block={block}>
      <strong>{t(block)}</strong>
      <span>{block === 'stopped' ? fault?.[language] : t(`${block}Hint`)}</span>
      {block === 'stopped' && <Button onClick={() => attempt(ask(retrySaving, {}))}>{t('retry')}</Button>}
    </div>
  );
}

export function Banners(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { warnings, day } = useAppSelector(selectDayState);
  const practice = useAppSelector(selectPractice);
  const [dismissed, setDismissed] = useState<readonly string[]>([]);
  return (
    <>
      {warnings
        .filter(({ en }) => !dismissed.includes(en))
        .map((warning) => (
          <div key={warning.en} role="alert" className="banner tone-warn">
            <span>{warning[language]}</span>
            <Button variant="quiet" onClick={() => setDismissed([...dismissed, warning.en])}>
              {t('dismiss')}
            </Button>
          </div>
        ))}
      {practice !== null && (
        <div role="status" className="banner tone-accent">
          <strong>{day.title || t('practice')}</strong>
          <span>{t('practiceHint')}</span>
          <Button variant="quiet" onClick={endPractice}>
            {t('back')}
          </Button>
        </div>
      )}
    </>
  );
}
