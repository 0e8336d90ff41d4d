import { Fragment, type ReactNode } from 'react';
import type { Explanation, Statement } from '../../../shared/protocol/explanation.ts';
import { RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { ImportedStory } from './ImportedStory.tsx';
import { useText } from './strings.ts';

function RuleStatement({ text, rule, children }: Statement & { readonly children?: ReactNode }): ReactNode {
  return (
    <>
      <p>{text}</p>
      <div className="why-rule">
        {children}
        <RuleChip rule={rule} />
      </div>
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
  const { heading, summary, timeline, waiting, imported } = explanation;
  const story = (
    <>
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
  return (
    <>
      <p className="why-heading">
        <strong>{heading}.</strong> {summary}
      </p>
      {imported ? <ImportedStory imported={imported}>{story}</ImportedStory> : story}
    </>
  );
}
