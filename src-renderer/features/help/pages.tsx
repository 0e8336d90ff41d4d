import type { ReactNode } from 'react';
import { searchable, searchGlossary } from '../../../shared/glossary/glossary.ts';
import { RULE_IDS, RULES, type RuleId } from '../../../shared/rules/catalogue.ts';
import { EmptyState, RuleChip } from '../../components/marks.tsx';
import { useProse } from '../../locales/prose.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useWords } from '../../locales/words.ts';
import { useText } from './strings.ts';

export function Glossary({ search }: { readonly search: string }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const prose = useProse();
  const entries = searchGlossary(search, language);
  if (entries.length === 0) return <EmptyState title={t('noTerm')} hint={t('noTermHint')} />;
  return (
    <dl className="help-list">
      {entries.map((entry) => (
        <div key={entry.term.en}>
          <dt>
            <b>{entry.term[language]}</b>
            <span className="caption">{entry.also?.filter((name) => name === name.toUpperCase()).join(' ')}</span>
          </dt>
          <dd>
            {prose(entry)} {entry.rule && <RuleChip rule={entry.rule} />}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** It waits a frame for the dialog, which opens after its content is drawn. */
function bringIntoView(rule: HTMLElement | null): void {
  rule?.ownerDocument.defaultView?.requestAnimationFrame(() => rule.scrollIntoView({ block: 'center' }));
}

export function Rules({ search, shown }: { readonly search: string; readonly shown: RuleId | null }): ReactNode {
  const t = useText();
  const words = useWords();
  const language = useLanguage();
  const prose = useProse();
  const wanted = searchable(search).split(/\s+/);
  const ids = RULE_IDS.filter((id) =>
    wanted.every((word) => searchable(`${id} ${RULES[id][language]}`).includes(word)),
  );
  if (ids.length === 0) return <EmptyState title={t('noRule')} />;
  return (
    <>
      <p className="help-origins caption">{t('origins')}</p>
      <dl className="help-list">
        {ids.map((id) => (
          <div key={id} aria-current={id === shown} ref={id === shown ? bringIntoView : undefined}>
            <dt>
              <code>{id}</code>
              <span className="caption">{RULES[id].origins.map((origin) => words(`origin.${origin}`)).join(' ')}</span>
            </dt>
            <dd>{prose(RULES[id])}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
