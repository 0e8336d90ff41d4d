import { Fragment, type ReactNode } from 'react';
import type { Explanation, Statement } from '../../../shared/protocol/explanation.ts';
import { RULES } from '../../../shared/rules/catalogue.ts';
import { RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';
import { useText } from './strings.ts';

/** The rule opens to its sentence, for the keyboard and for copying, which a tooltip allows neither of. */
function RuleStatement({ text, rule, children }: Statement & { readonly children?: ReactNode }): ReactNode {
  const language = useLanguage();
  return (
    <>
      <p>{text}</p>
      <details>
        <summary>
          {children}
          <RuleChip rule={rule} />
        </summary>
        <p className="muted">{RULES[rule][language]}</p>
      </details>
    </>
  );
}

export function Story({
  explanation,
  omitted,
}: {
  readonly explanation: Explanation;
  readonly omitted: number;
}): ReactNode {
  const t = useText();
  const format = useFormat();
  const { heading, summary, timeline, waiting } = explanation;
  return (
    <>
      <p className="why-heading">
        <strong>{heading}.</strong> {summary}
      </p>
      {waiting.length > 0 && (
        <ul className="why-waiting" aria-label={t('waiting')}>
          {waiting.map((statement, index) => (
            <li key={index}>
              <RuleStatement {...statement} />
            </li>
          ))}
        </ul>
      )}
      <ol className="why-timeline" aria-label={t('story')}>
        {timeline.map(({ time, about, ...statement }, index) => (
          <Fragment key={index}>
            {omitted > 0 && index === timeline.length / 2 && (
              <li className="muted">{t('omitted', { count: omitted })}</li>
            )}
            <li className={`why-${about}`}>
              <RuleStatement {...statement}>
                <time className="muted">{format.time(time)}</time>
              </RuleStatement>
            </li>
          </Fragment>
        ))}
      </ol>
    </>
  );
}
