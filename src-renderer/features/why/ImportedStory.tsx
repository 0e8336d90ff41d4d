import type { ReactNode } from 'react';
import { IMPORTED_HEADINGS, type Imported } from '../../../shared/protocol/explanation.ts';
import { capitalised } from '../../../shared/wording/voice.ts';
import { RuleChip } from '../../components/marks.tsx';
import { useFormat } from '../../locales/format.ts';
import { useLanguage } from '../../locales/strings.ts';

function Part({ name, children }: { name: keyof typeof IMPORTED_HEADINGS; children: ReactNode }): ReactNode {
  const title = IMPORTED_HEADINGS[name][useLanguage()];
  return (
    <section className={`why-part why-${name}`} aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

/** An order from a client's file. `children` is the simulator's own story of it. */
export function ImportedStory({ imported, children }: { imported: Imported; children: ReactNode }): ReactNode {
  const format = useFormat();
  const { record, simulated, agrees, comparison, unknown, assumed } = imported;
  return (
    <>
      {record.length > 0 && (
        <Part name="record">
          {record.map(({ time, text }, index) => (
            <p key={index}>
              {time !== null && <time className="muted">{format.time(time)} </time>}
              {text}
            </p>
          ))}
        </Part>
      )}
      <Part name="simulated">
        <p>{simulated}</p>
        {children}
      </Part>
      <Part name="comparison">
        {comparison.map(({ text, rule }, index) => (
          <p key={index} className={agrees === false && index === 0 ? 'warn' : undefined}>
            {text} {rule && <RuleChip rule={rule} />}
          </p>
        ))}
      </Part>
      <Part name="unknown">
        {unknown.map((text) => (
          <p key={text}>{text}</p>
        ))}
      </Part>
      {assumed.length > 0 && (
        <Part name="assumed">
          {assumed.map((text) => (
            <p key={text}>{capitalised(text)}</p>
          ))}
        </Part>
      )}
    </>
  );
}
